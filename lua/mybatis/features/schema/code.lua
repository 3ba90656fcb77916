if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local WORD_BYTES = ____text.WORD_BYTES
local ____file_2Dkeys = require("mybatis.index.file-keys")
local mayUseWrappers = ____file_2Dkeys.mayUseWrappers
local ____wrapper_2Dcalls = require("mybatis.parser.java.wrapper-calls")
local wrapperArguments = ____wrapper_2Dcalls.wrapperArguments
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local contextAt = ____classes.contextAt
local descendantsOf = ____classes.descendantsOf
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local ____members = require("mybatis.resolver.java.members")
local getterProperty = ____members.getterProperty
local ____names = require("mybatis.resolver.sql.names")
local joinedSense = ____names.joinedSense
local senseOf = ____names.senseOf
local ____tables = require("mybatis.features.entities.tables")
local columnOfField = ____tables.columnOfField
local tableOfEntity = ____tables.tableOfEntity
local ____statements = require("mybatis.features.schema.statements")
local MOST_STATEMENTS = ____statements.MOST_STATEMENTS
local function senseInTable(____table, names)
    local columns = gather(
        names,
        function(name) return listOf(____table and ____table.columns[string.lower(name)]) end
    )
    return senseOf(
        "column",
        {
            columns = columns,
            lacking = #columns == 0 and listOf(____table) or ({})
        }
    )
end
function ____exports.knownEntities(view, owner)
    return __TS__ArrayFilter(
        entitiesOf(view, owner),
        function(____, ____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour ~= nil
        end
    )
end
--- A superclass's field is a column in the table of each entity below it.
local function entityNames(view, owner, offset)
    local own = ____exports.knownEntities(view, owner)
    local field = __TS__ArrayFind(
        __TS__ArrayFilter(
            owner.type.fields,
            function(____, each) return contains(each, offset) end
        ),
        function(____, each, index, all)
            local ____opt_2 = all[index + 1 + 1]
            return (____opt_2 and ____opt_2.at or math.huge) > offset
        end
    )
    if field == nil then
        return gather(
            own,
            function(entity)
                local ____tableOfEntity_result_4 = tableOfEntity(view, entity)
                local ____table = ____tableOfEntity_result_4.table
                local written = ____tableOfEntity_result_4.written
                local ____array_5 = __TS__SparseArrayNew(unpack(listOf(written)))
                __TS__SparseArrayPush(
                    ____array_5,
                    __TS__ObjectAssign(
                        {},
                        spanOfName(owner.type),
                        {name = owner.type.name}
                    )
                )
                local name = __TS__ArrayFind(
                    {__TS__SparseArraySpread(____array_5)},
                    function(____, ____bindingPattern0)
                        local to
                        local from
                        from = ____bindingPattern0.from
                        to = ____bindingPattern0.to
                        return from - 1 <= offset and offset <= to
                    end
                )
                return listOf(name and __TS__ObjectAssign(
                    {},
                    senseOf(
                        "table",
                        {tables = listOf(____table)}
                    ),
                    name
                ))
            end
        )
    end
    local entities = #own > 0 and own or gather(
        __TS__ArraySlice(
            descendantsOf(view, owner),
            0,
            MOST_STATEMENTS
        ),
        function(heir) return ____exports.knownEntities(view, heir) end
    )
    return gather(
        entities,
        function(entity) return __TS__ArrayMap(
            listOf(columnOfField(
                view,
                entity,
                __TS__ObjectAssign({}, owner, {field = field})
            )),
            function(____, ____bindingPattern0)
                local place
                local names
                names = ____bindingPattern0.names
                place = ____bindingPattern0.place
                return __TS__ObjectAssign(
                    {},
                    senseInTable(
                        tableOfEntity(view, entity).table,
                        names
                    ),
                    place
                )
            end
        ) end
    )
end
local function wrapperName(view, source, argument)
    local ____argument_6 = argument
    local from = ____argument_6.from
    local to = ____argument_6.to
    local isGetter = ____argument_6.isGetter
    local name = replaced(argument.name, "^`(.*)`$", "%1")
    if not matches(name, ("^[" .. WORD_BYTES) .. "]+$") or matches(name, "^%d+$") then
        return {}
    end
    local classes = __TS__ArraySlice(
        resolveClassName(
            view,
            contextAt(source, from),
            argument.entity
        ),
        0,
        1
    )
    local entities = __TS__ArrayFilter(
        gather(
            classes,
            function(owner) return entitiesOf(view, owner) end
        ),
        function(____, ____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour == "plus"
        end
    )
    local quotes = (#argument.name - #name) / 2
    return __TS__ArrayMap(
        entities,
        function(____, entity) return {
            name = name,
            from = from + quotes,
            to = to - quotes,
            entity = entity,
            property = isGetter == true and (getterProperty(name) or name) or nil
        } end
    )
end
--- Only those that are one plain name.
function ____exports.wrapperNames(view, source, offset)
    if not mayUseWrappers(source) then
        return {}
    end
    local services = __TS__ArrayFilter(
        gather(
            classesIn(source),
            function(____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.supertypes
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringEndsWith(name, "ServiceImpl")
        end
    )
    local ____temp_9
    if #services == 1 then
        local ____opt_7 = services[1].typeArguments[2]
        ____temp_9 = ____opt_7 and ____opt_7.name
    else
        ____temp_9 = nil
    end
    local own = ____temp_9
    local all = __TS__ArrayFilter(
        wrapperArguments(
            codeOf(source),
            own
        ),
        function(____, each) return offset == nil or contains(each, offset) end
    )
    return gather(
        all,
        function(argument) return wrapperName(view, source, argument) end
    )
end
function ____exports.senseOfWrapperName(view, ____bindingPattern0)
    local property
    local name
    local entity
    entity = ____bindingPattern0.entity
    name = ____bindingPattern0.name
    property = ____bindingPattern0.property
    local ____temp_10
    if property == nil then
        ____temp_10 = nil
    else
        ____temp_10 = fieldOf(view, entity, property)
    end
    local field = ____temp_10
    local ____temp_13
    if property == nil then
        ____temp_13 = {name}
    else
        local ____opt_11 = field and columnOfField(view, entity, field)
        ____temp_13 = ____opt_11 and ____opt_11.names or ({})
    end
    local names = ____temp_13
    local ____senseInTable_15 = senseInTable
    local ____temp_14
    if #names == 0 then
        ____temp_14 = nil
    else
        ____temp_14 = tableOfEntity(view, entity).table
    end
    return ____senseInTable_15(____temp_14, names)
end
function ____exports.nameInCode(view, source, offset)
    local ____contextAt_result_16 = contextAt(source, offset)
    local ____type = ____contextAt_result_16.type
    local ofWrappers = __TS__ArrayMap(
        ____exports.wrapperNames(view, source, offset),
        function(____, each) return __TS__ObjectAssign(
            {},
            ____exports.senseOfWrapperName(view, each),
            {name = each.name, from = each.from, to = each.to}
        ) end
    )
    local ____opt_17 = ____type
    local isInMethod = (____opt_17 and __TS__ArraySome(
        ____type and ____type.methods,
        function(____, method) return contains(method, offset) and method.bodyAt ~= nil end
    )) == true
    local names = (#ofWrappers > 0 or ____type == nil or isInMethod) and ofWrappers or entityNames(view, {source = source, type = ____type}, offset)
    local ____temp_21
    if #names == 0 then
        ____temp_21 = nil
    else
        ____temp_21 = __TS__ObjectAssign(
            {},
            names[1],
            joinedSense(names[1].of, names)
        )
    end
    return ____temp_21
end
return ____exports
