if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____entities = require("mybatis.resolver.java.entities")
local importsFrom = ____entities.importsFrom
local underscored = ____entities.underscored
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local isEnum = ____types.isEnum
local resolveType = ____types.resolveType
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
local ____library_2Doptions = require("mybatis.features.entities.library-options")
local COMPUTED = ____library_2Doptions.COMPUTED
local PLUS = ____library_2Doptions.PLUS
local statesOfOption = ____library_2Doptions.statesOfOption
local TK = ____library_2Doptions.TK
local valuesOfOption = ____library_2Doptions.valuesOfOption
____exports.UNTOLD = "by options that the sources do not settle"
local PLUS_PACKAGE = "com.baomidou.mybatisplus.annotation."
local FLEX_PACKAGE = "com.mybatisflex.annotation."
--- What tk.mybatis takes for a column without an annotation.
local TK_SIMPLE_TYPES = wordSet("String Byte Short Character Integer Long Float Double Boolean Date Timestamp Class\n  BigInteger BigDecimal Instant LocalDateTime LocalDate LocalTime OffsetDateTime OffsetTime ZonedDateTime Year Month\n  YearMonth")
function ____exports.argumentOf(source, declaration, annotation, key)
    local found = annotationNamed(declaration, annotation)
    return found and argumentsOf(
        codeOf(source),
        found
    )[key] or ({})
end
local function isNamed(source, declaration, annotation, key)
    if key == nil then
        key = "value"
    end
    return __TS__ArraySome(
        ____exports.argumentOf(source, declaration, annotation, key),
        function(____, value)
            local ____opt_0 = literalOf(value)
            return (____opt_0 and ____opt_0.name) ~= ""
        end
    )
end
local function plusRules(view, ____bindingPattern0, underscoreOption, otherwise)
    local madeBy
    madeBy = ____bindingPattern0.madeBy
    if importsFrom(madeBy, "com.baomidou.mybatisplus.mapper.") then
        return {}
    end
    return gather(
        statesOfOption(
            view,
            madeBy.path,
            PLUS,
            underscoreOption,
            true
        ),
        function(hasUnderscores) return __TS__ArrayMap(
            statesOfOption(
                view,
                madeBy.path,
                PLUS,
                "capitalMode",
                false
            ),
            function(____, isCapital) return function(name)
                local derived = hasUnderscores and underscored("plus", name) or otherwise(name)
                return isCapital and string.upper(derived) or derived
            end end
        ) end
    )
end
local function isSetForPlus(view, ____bindingPattern0, option)
    local madeBy
    madeBy = ____bindingPattern0.madeBy
    return __TS__ArraySome(
        valuesOfOption(view, madeBy.path, PLUS, option),
        function(____, value) return value ~= "" end
    )
end
local function tkRules(view, ____bindingPattern0)
    local madeBy
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    madeBy = ____bindingPattern0.madeBy
    local own = __TS__ArrayMap(
        ____exports.argumentOf(source, ____type, "NameStyle", "value"),
        function(____, ____bindingPattern0)
            local parts
            parts = ____bindingPattern0.parts
            local ____afterLast_4 = afterLast
            local ____opt_2 = parts[1]
            return ____afterLast_4(____opt_2 and ____opt_2.name or "", ".")
        end
    )
    local styles = annotationNamed(____type, "NameStyle") == nil and valuesOfOption(view, madeBy.path, TK, "style") or ({own[1] or "normal"})
    return __TS__ArrayMap(
        __TS__ArrayIncludes(styles, COMPUTED) and ({}) or (#styles == 0 and ({"camelhump"}) or styles),
        function(____, written) return function(name)
            local style = string.lower(written)
            local derived = __TS__StringStartsWith(style, "camelhump") and underscored("tk", name) or name
            return __TS__StringEndsWith(style, "uppercase") and string.upper(derived) or (__TS__StringEndsWith(style, "lowercase") and string.lower(derived) or derived)
        end end
    )
end
function ____exports.tableDerivation(view, entity)
    local ____entity_5 = entity
    local source = ____entity_5.source
    local ____type = ____entity_5.type
    local flavour = ____entity_5.flavour
    if flavour == "tk" then
        if isNamed(source, ____type, "Table", "name") then
            return nil
        end
        return {
            rules = tkRules(view, entity),
            annotation = "Table",
            key = "name"
        }
    end
    if flavour == "flex" then
        if isNamed(source, ____type, "Table") or annotationNamed(____type, "TableRef") ~= nil then
            return nil
        end
        return {
            rules = {function(name) return underscored("flex", name) end},
            annotation = FLEX_PACKAGE .. "Table",
            key = "value"
        }
    end
    if isNamed(source, ____type, "TableName") then
        return nil
    end
    if flavour == nil then
        local ____isNamed_result_6
        if isNamed(source, ____type, "Table", "name") then
            ____isNamed_result_6 = nil
        else
            ____isNamed_result_6 = ____exports.UNTOLD
        end
        return ____isNamed_result_6
    end
    local holder = unpack(
        __TS__ArrayFilter(
            ancestorsOf(view, entity),
            function(____, each) return annotationNamed(each.type, "TableName") ~= nil end
        ),
        1,
        1
    )
    if holder ~= nil and holder.type ~= ____type then
        return "unless its version of the library inherits the @TableName of " .. holder.type.name
    end
    local ____opt_9 = ____exports.argumentOf(source, ____type, "TableName", "keepGlobalPrefix")[1]
    local ____opt_7 = ____opt_9 and ____opt_9.parts[1]
    local keepsPrefix = ____opt_7 and ____opt_7.name
    local needsPrefix = keepsPrefix ~= "true" and isSetForPlus(view, entity, "tablePrefix")
    if needsPrefix and keepsPrefix ~= nil then
        return ____exports.UNTOLD
    end
    local rules = plusRules(
        view,
        entity,
        "tableUnderline",
        function(name) return string.lower(string.sub(name, 1, 1)) .. string.sub(name, 2) end
    )
    local also = needsPrefix and "keepGlobalPrefix = true" or nil
    return {rules = rules, annotation = PLUS_PACKAGE .. "TableName", key = "value", also = also}
end
local function plusColumn(view, entity, ____bindingPattern0, newName)
    local field
    local source
    source = ____bindingPattern0.source
    field = ____bindingPattern0.field
    local hasKey = __TS__ArraySome(
        ancestorsOf(view, entity),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return __TS__ArraySome(
                ____type.fields,
                function(____, each) return annotationNamed(each, "TableId") ~= nil end
            )
        end
    )
    local wasKey, willBeKey = unpack(
        __TS__ArrayMap(
            {field.name, newName},
            function(____, name) return not hasKey and string.lower(name) == "id" end
        ),
        1,
        2
    )
    if willBeKey and not wasKey then
        return "and would become the key by the name id"
    end
    local isKey = wasKey or annotationNamed(field, "TableId") ~= nil
    local isExcluded = __TS__ArraySome(
        ____exports.argumentOf(entity.source, entity.type, "TableName", "excludeProperty"),
        function(____, value)
            local ____opt_11 = literalOf(value)
            return (____opt_11 and ____opt_11.name) == field.name
        end
    )
    if isExcluded or declaredColumn(source, field) == false or isNamed(source, field, isKey and "TableId" or "TableField") then
        return nil
    end
    local isFormatted = (isKey or annotationNamed(field, "TableField") == nil) and isSetForPlus(view, entity, "columnFormat")
    if isFormatted and isKey then
        return "through the option column-format"
    end
    local rules = plusRules(
        view,
        entity,
        "mapUnderscoreToCamelCase",
        function(name) return name end
    )
    local annotation = PLUS_PACKAGE .. (isKey and "TableId" or "TableField")
    return {rules = rules, annotation = annotation, key = "value", also = isFormatted and "keepGlobalFormat = true" or nil}
end
--- An annotation would make a column of any field, so only one that is a column already gets it.
local function tkColumn(view, entity, owner)
    local ____owner_13 = owner
    local source = ____owner_13.source
    local field = ____owner_13.field
    if declaredColumn(source, field) == false or isNamed(source, field, "Column", "name") or isNamed(source, field, "ColumnType", "column") then
        return nil
    end
    local function states(option, byDefault)
        return statesOfOption(
            view,
            entity.madeBy.path,
            TK,
            option,
            byDefault
        )
    end
    local ____field_type_14 = field.type
    local name = ____field_type_14.name
    local dimensions = ____field_type_14.dimensions
    local resolved = resolveType(view, owner, field.type)
    local ____temp_15
    if dimensions == 0 then
        ____temp_15 = TK_SIMPLE_TYPES[afterLast(name, ".")] ~= nil
    else
        ____temp_15 = name == "byte"
    end
    local isSimple = ____temp_15 or __TS__ArraySome(
        {"Column", "ColumnType"},
        function(____, each) return annotationNamed(field, each) ~= nil end
    )
    local optional = matches(name, "^%l+$") and states("usePrimitiveType", false) or (isEnum(resolved) and states("enumAsSimpleType", false) or ({false}))
    local isVariable = __TS__ArraySome(
        owner.type.typeParameters,
        function(____, each) return each.name == name end
    )
    local answers = isSimple and ({true}) or gather(
        states("useSimpleType", true),
        function(isStrict) return isStrict and optional or ({true}) end
    )
    if isVariable or __TS__ArrayIncludes(answers, true) and __TS__ArrayIncludes(answers, false) or __TS__ArrayIncludes(
        states("enableMethodAnnotation", false),
        true
    ) then
        return ____exports.UNTOLD
    end
    return answers[1] and ({
        rules = tkRules(view, entity),
        annotation = "Column",
        key = "name"
    }) or nil
end
local function flexColumn(view, entity, owner)
    local ____owner_16 = owner
    local source = ____owner_16.source
    local field = ____owner_16.field
    local resolved = resolveType(view, owner, field.type)
    local isNested = field.type.dimensions == 0 and contentsOf(view, resolved) ~= nil or #resolved.classes > 0 and not isEnum(resolved)
    local hasHandler = #____exports.argumentOf(source, field, "Column", "typeHandler") > 0
    if declaredColumn(source, field) == false or isNamed(source, field, "Column") or isNested and not hasHandler then
        return nil
    end
    local ____opt_19 = ____exports.argumentOf(entity.source, entity.type, "Table", "camelToUnderline")[1]
    local ____opt_17 = ____opt_19 and ____opt_19.parts[1]
    local isPlain = (____opt_17 and ____opt_17.name) == "false"
    local function rule(name)
        return isPlain and name or underscored("flex", name)
    end
    return {rules = {rule}, annotation = FLEX_PACKAGE .. "Column", key = "value"}
end
function ____exports.isPersistent(____bindingPattern0)
    local field
    local source
    source = ____bindingPattern0.source
    field = ____bindingPattern0.field
    return not field.isStatic and not matches(
        slice(source.text, {from = field.from, to = field.at}),
        "%f[%w]transient%f[%W]"
    )
end
--- `newName` is what the field is about to be called.
function ____exports.columnDerivation(view, entity, owner, newName)
    if newName == nil then
        newName = owner.field.name
    end
    local ____owner_21 = owner
    local source = ____owner_21.source
    local field = ____owner_21.field
    if not ____exports.isPersistent(owner) then
        return nil
    end
    if entity.flavour == "plus" then
        return plusColumn(view, entity, owner, newName)
    end
    if entity.flavour == "flex" then
        return flexColumn(view, entity, owner)
    end
    if entity.flavour == "tk" then
        return tkColumn(view, entity, owner)
    end
    return declaredColumn(source, field) == nil and ____exports.UNTOLD or nil
end
return ____exports
