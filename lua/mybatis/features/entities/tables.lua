if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local literalOf = ____values.literalOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____tables = require("mybatis.resolver.sql.tables")
local storedTable = ____tables.storedTable
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
local ____derived_2Dnames = require("mybatis.features.entities.derived-names")
local argumentOf = ____derived_2Dnames.argumentOf
local columnDerivation = ____derived_2Dnames.columnDerivation
local isPersistent = ____derived_2Dnames.isPersistent
local tableDerivation = ____derived_2Dnames.tableDerivation
local ____library_2Doptions = require("mybatis.features.entities.library-options")
local COMPUTED = ____library_2Doptions.COMPUTED
local PLUS = ____library_2Doptions.PLUS
local valuesOfOption = ____library_2Doptions.valuesOfOption
local OF_TABLES = {{"TableName", "value"}, {"Table", "value"}, {"Table", "name"}}
local OF_COLUMNS = {
    {"TableId", "value"},
    {"TableField", "value"},
    {"Column", "value"},
    {"Column", "name"},
    {"ColumnType", "column"}
}
local function unquoted(name)
    return replaced(name, "[`\"\\%[%]]", "")
end
--- It spans the argument. Its name is empty where that is a constant out of sight.
local function writtenName(view, owner, declaration, where)
    local values = gather(
        where,
        function(____bindingPattern0)
            local key
            local annotation
            annotation = ____bindingPattern0[1]
            key = ____bindingPattern0[2]
            return argumentOf(owner.source, declaration, annotation, key)
        end
    )
    local value = __TS__ArrayFind(
        values,
        function(____, each)
            local ____opt_0 = literalOf(each)
            return (____opt_0 and ____opt_0.name) ~= ""
        end
    )
    local ____temp_2 = literalOf(value) or value or declaration
    local from = ____temp_2.from
    local to = ____temp_2.to
    local ____value_6 = value
    if ____value_6 then
        local ____unquoted_5 = unquoted
        local ____opt_3 = literalOf(value)
        ____value_6 = {
            name = ____unquoted_5(____opt_3 and ____opt_3.name or constantText(view, owner, value) or ""),
            from = from,
            to = to
        }
    end
    return ____value_6
end
local function prefixesOf(view, entity, isNamed)
    local ____opt_9 = argumentOf(entity.source, entity.type, "TableName", "keepGlobalPrefix")[1]
    local ____opt_7 = ____opt_9 and ____opt_9.parts[1]
    local keeps = (____opt_7 and ____opt_7.name) == "true"
    local given = entity.flavour == "plus" and (not isNamed or keeps) and valuesOfOption(view, entity.madeBy.path, PLUS, "tablePrefix") or ({})
    return #given == 0 and ({""}) or given
end
local function findTable(view, entity)
    local ____entity_11 = entity
    local source = ____entity_11.source
    local ____type = ____entity_11.type
    local written = writtenName(view, entity, ____type, OF_TABLES)
    local ____temp_12
    if written == nil then
        ____temp_12 = tableDerivation(view, entity)
    else
        ____temp_12 = nil
    end
    local derivation = ____temp_12
    local stems = type(derivation) == "table" and __TS__ArrayMap(
        derivation.rules,
        function(____, rule) return rule(____type.name) end
    ) or listOf(written and written.name)
    local prefixes = prefixesOf(view, entity, written ~= nil)
    local schemaName = unpack(
        __TS__ArrayMap(
            gather(
                {"TableName", "Table"},
                function(name) return argumentOf(source, ____type, name, "schema") end
            ),
            function(____, value)
                local ____opt_15 = literalOf(value)
                return ____opt_15 and ____opt_15.name or "${}"
            end
        ),
        1,
        1
    )
    local candidates = gather(
        __TS__ArrayIncludes(prefixes, COMPUTED) and ({}) or prefixes,
        function(prefix) return __TS__ArrayMap(
            __TS__ArrayFilter(
                distinct(stems),
                function(____, stem) return stem ~= "" end
            ),
            function(____, stem)
                local qualifier = includes(stem, ".") and beforeLast(stem, ".") or schemaName
                local ____storedTable_20 = storedTable
                local ____schemaOf_result_18 = schemaOf(view)
                local ____temp_19 = prefix .. afterLast(stem, ".")
                local ____temp_17
                if qualifier == "" then
                    ____temp_17 = nil
                else
                    ____temp_17 = qualifier
                end
                return ____storedTable_20(____schemaOf_result_18, ____temp_19, ____temp_17)
            end
        ) end
    )
    local found = __TS__ArrayFilter(
        candidates,
        function(____, ____bindingPattern0)
            local ____table
            ____table = ____bindingPattern0.table
            return ____table ~= nil
        end
    )
    local stored = unpack(
        #found > 1 and ({}) or __TS__ArrayConcat(found, candidates),
        1,
        1
    )
    if stored == nil then
        stored = {isPlain = false}
    end
    return __TS__ObjectAssign({}, stored, {written = written})
end
function ____exports.tableOfEntity(view, entity)
    return rememberCall(view, findTable, entity, entity.type)
end
--- An annotation of the project's own may stand for the library's.
local function hasOwnMark(view, owner)
    return __TS__ArraySome(
        owner.field.annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArraySome(
                resolveClassName(view, owner, name),
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return annotationNamed(____type, "TableField") ~= nil
                end
            )
        end
    )
end
function ____exports.isExcludedField(entity, owner)
    local listed = argumentOf(entity.source, entity.type, "TableName", "excludeProperty")
    return not isPersistent(owner) or declaredColumn(owner.source, owner.field) == false or __TS__ArraySome(
        listed,
        function(____, value)
            local ____opt_21 = literalOf(value)
            return (____opt_21 and ____opt_21.name) == owner.field.name
        end
    )
end
function ____exports.columnOfField(view, entity, owner)
    local ____owner_23 = owner
    local field = ____owner_23.field
    if ____exports.isExcludedField(entity, owner) or hasOwnMark(view, owner) then
        return nil
    end
    local derivation = columnDerivation(view, entity, owner)
    local ____temp_24
    if derivation == nil then
        ____temp_24 = writtenName(view, owner, field, OF_COLUMNS)
    else
        ____temp_24 = nil
    end
    local written = ____temp_24
    local names = type(derivation) == "table" and __TS__ArrayMap(
        derivation.rules,
        function(____, rule) return rule(field.name) end
    ) or listOf(written and written.name)
    if #names == 0 or __TS__ArraySome(
        names,
        function(____, name) return name == "" or matches(name, "[%s(.$]") end
    ) then
        return nil
    end
    return __TS__ObjectAssign(
        {},
        owner,
        {
            names = distinct(names),
            place = written or __TS__ObjectAssign(
                {},
                spanOfName(field),
                {name = field.name}
            )
        }
    )
end
--- Those of its superclasses too, as far as they are in the sources.
function ____exports.columnsOfEntity(view, entity)
    local owners = __TS__ArrayFilter(
        ancestorsOf(view, entity),
        function(____, ____bindingPattern0)
            local ____type
            local source
            source = ____bindingPattern0.source
            ____type = ____bindingPattern0.type
            return ____type.kind ~= "interface" and not isInJar(source.path)
        end
    )
    local fields = gather(
        owners,
        function(owner) return __TS__ArrayMap(
            owner.type.fields,
            function(____, field) return {source = owner.source, type = owner.type, field = field} end
        ) end
    )
    return gather(
        distinct(
            fields,
            function(____bindingPattern0)
                local field
                field = ____bindingPattern0.field
                return field.name
            end
        ),
        function(owner) return listOf(____exports.columnOfField(view, entity, owner)) end
    )
end
return ____exports
