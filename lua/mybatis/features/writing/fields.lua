if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capitalized = ____text.capitalized
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local SCALARS = ____jdk.SCALARS
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local isEnum = ____types.isEnum
local lineageOf = ____types.lineageOf
local resolveType = ____types.resolveType
local ____derived_2Dnames = require("mybatis.features.entities.derived-names")
local isPersistent = ____derived_2Dnames.isPersistent
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
function ____exports.isColumnType(____type)
    return isEnum(____type) or #____type.classes == 0 and (SCALARS[____type.name] ~= nil or __TS__ArrayIncludes({"byte[]", "UUID"}, ____type.name))
end
--- Those of superclasses first. Some need a type handler.
function ____exports.storedFields(view, owner, typeArguments)
    local fields = gather(
        __TS__ArrayReverse(__TS__ArraySlice(lineageOf(view, owner, typeArguments).ancestors)),
        function(each) return gather(
            each.type.kind == "interface" and ({}) or each.type.fields,
            function(field)
                local own = {source = each.source, type = each.type, field = field}
                if not isPersistent(own) or declaredColumn(each.source, field) == false then
                    return {}
                end
                local names = propertyNamesOf(each, field)
                local property = field.type.name == "boolean" and field.name or names[#names]
                return {__TS__ObjectAssign(
                    {},
                    own,
                    {
                        held = resolveType(view, each, field.type),
                        property = property
                    }
                )}
            end
        ) end
    )
    return distinct(
        fields,
        function(____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property
        end
    )
end
function ____exports.isMarkedAsKey(____bindingPattern0)
    local field
    field = ____bindingPattern0.field
    return (annotationNamed(field, "TableId") or annotationNamed(field, "Id")) ~= nil
end
function ____exports.boxedName(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    return name == "int" and "Integer" or (name == "char" and "Character" or capitalized(name))
end
function ____exports.isPrimitive(____type)
    return SCALARS[____type.name] ~= nil and ____exports.boxedName(____type) ~= ____type.name
end
local JDBC_TYPES = {
    String = "VARCHAR",
    Character = "CHAR",
    Boolean = "BOOLEAN",
    Byte = "TINYINT",
    Short = "SMALLINT",
    Integer = "INTEGER",
    Long = "BIGINT",
    BigInteger = "BIGINT",
    Float = "REAL",
    Double = "DOUBLE",
    BigDecimal = "DECIMAL",
    LocalDate = "DATE",
    LocalTime = "TIME",
    Time = "TIME",
    Date = "TIMESTAMP",
    Timestamp = "TIMESTAMP",
    LocalDateTime = "TIMESTAMP",
    Instant = "TIMESTAMP",
    OffsetDateTime = "TIMESTAMP_WITH_TIMEZONE",
    ZonedDateTime = "TIMESTAMP_WITH_TIMEZONE",
    ["Byte[]"] = "BLOB",
    UUID = "OTHER"
}
--- Undefined for an enum, which a project may store by name or by number.
function ____exports.jdbcTypeOf(____type)
    return JDBC_TYPES[____exports.boxedName(____type)]
end
local PACKAGES_ON_DEMAND = {
    LocalDate = "java.time",
    LocalDateTime = "java.time",
    LocalTime = "java.time",
    Instant = "java.time",
    UUID = "java.util"
}
--- For `resultType` and `javaType`. The type is written in `source`.
function ____exports.typeNameInMapper(view, ____bindingPattern0, ____type)
    local source
    source = ____bindingPattern0.source
    if #____type.classes > 0 then
        return ____type.classes[1].type.binaryName
    end
    local ____opt_0 = contentsOf(view, ____type)
    if (____opt_0 and ____opt_0.container) == "map" then
        return "map"
    end
    local ____opt_2 = source.java
    if ____opt_2 ~= nil then
        local ____opt_3 = source.java
        ____opt_2 = __TS__ArrayFind(
            ____opt_3 and ____opt_3.imports,
            function(____, ____bindingPattern0)
                local isOnDemand
                local name
                name = ____bindingPattern0.name
                isOnDemand = ____bindingPattern0.isOnDemand
                return not isOnDemand and afterLast(name, ".") == ____type.name
            end
        )
    end
    local imported = ____opt_2
    if imported ~= nil then
        return imported.name
    end
    if isBuiltInAlias(____type.name) then
        return ____type.name == "byte[]" and "_byte[]" or string.lower(____type.name)
    end
    local known = PACKAGES_ON_DEMAND[____type.name]
    return known == nil and ____type.name or (known .. ".") .. ____type.name
end
return ____exports
