if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____trust = require("mybatis.application.schema.trust")
local isTrusted = ____trust.isTrusted
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____tables = require("mybatis.features.entities.tables")
local columnsOfEntity = ____tables.columnsOfEntity
local isExcludedField = ____tables.isExcludedField
local tableOfEntity = ____tables.tableOfEntity
local ____code = require("mybatis.features.schema.code")
local knownEntities = ____code.knownEntities
local wrapperNames = ____code.wrapperNames
local ____lacks = require("mybatis.features.diagnostics.lacks")
local lackingColumn = ____lacks.lackingColumn
local lackingTable = ____lacks.lackingTable
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function lackingIn(____table, name)
    return lackingColumn(
        name,
        {____table},
        __TS__ArrayMap(
            ____table.list,
            function(____, column) return column.name end
        )
    )
end
--- Only a name that a string spells can be mended in its place.
local function problemOf(source, span, written, ____bindingPattern0)
    local lack
    local meant
    local message
    message = ____bindingPattern0.message
    meant = ____bindingPattern0.meant
    lack = ____bindingPattern0.lack
    local isSpelled = string.sub(source.text, span.from - 1, span.to) == ("\"" .. written) .. "\""
    local code = lack.column == nil and "unknown-table" or "unknown-column"
    return __TS__ObjectAssign(
        {},
        problemAt(span, code, message),
        {
            lack = lack,
            edits = isSpelled and meant ~= nil and ({changeTo(span, meant)}) or ({})
        }
    )
end
local function fullyKnown(view, entity)
    local ____temp_0 = {
        tableOfEntity(view, entity),
        schemaOf(view)
    }
    local ____table = ____temp_0[1].table
    local isPlain = ____temp_0[1].isPlain
    local schema = ____temp_0[2]
    return schema ~= nil and isPlain and (____table and ____table.isOpen) == false and isTrusted(schema, ____table, entity.source.path) and ____table or nil
end
local function entityProblems(view, entity)
    local ____entity_3 = entity
    local source = ____entity_3.source
    local ____type = ____entity_3.type
    local ____temp_4 = {
        schemaOf(view),
        tableOfEntity(view, entity)
    }
    local schema = ____temp_4[1]
    local stored = ____temp_4[2].table
    local isPlain = ____temp_4[2].isPlain
    local written = ____temp_4[2].written
    if schema ~= nil and stored == nil and isPlain and written ~= nil then
        local lacking = lackingTable(schema, written.name)
        return lacking.lack.isNear and ({problemOf(source, written, written.name, lacking)}) or ({})
    end
    local ____table = fullyKnown(view, entity)
    if ____table == nil then
        return {}
    end
    local lacks = __TS__ArrayFilter(
        columnsOfEntity(view, entity),
        function(____, ____bindingPattern0)
            local names
            names = ____bindingPattern0.names
            return not __TS__ArraySome(
                names,
                function(____, name) return ____table.columns[string.lower(name)] ~= nil end
            )
        end
    )
    local inherited = __TS__ArrayFilter(
        lacks,
        function(____, each) return each.type ~= ____type end
    )
    local fields = table.concat(
        __TS__ArrayMap(
            inherited,
            function(____, each) return (each.type.name .. ".") .. each.field.name end
        ),
        ", "
    )
    local message = (____table.name .. " has no column for ") .. fields
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                lacks,
                function(____, each) return each.type == ____type end
            ),
            function(____, ____bindingPattern0)
                local names
                local place
                place = ____bindingPattern0.place
                names = ____bindingPattern0.names
                return problemOf(
                    source,
                    place,
                    names[1],
                    lackingIn(____table, names[1])
                )
            end
        ),
        #inherited == 0 and ({}) or ({__TS__ObjectAssign(
            {},
            problemAt(
                spanOfName(____type),
                "unknown-column",
                message
            ),
            {edits = {}}
        )})
    )
end
local OF_WRAPPERS = {"customsqlsegment", "sqlsegment", "sqlselect", "sqlset"}
--- A statement of the project's own that takes the wrapper may join any table, and give any label.
local function mayBeInOwnSql(view, ____bindingPattern0)
    local ____type
    ____type = ____bindingPattern0.type
    local takers = remember(
        view,
        mayBeInOwnSql,
        "",
        function()
            local sources = sourcesAt(
                view,
                gather(
                    OF_WRAPPERS,
                    function(word) return view.pathsWith(Mention.word(word)) end
                )
            )
            return gather(
                gather(sources, mapperFilesIn),
                function(file) return __TS__ArrayMap(
                    interfacesOf(view, file),
                    function(____, ____bindingPattern0)
                        local source
                        source = ____bindingPattern0.source
                        return source.text
                    end
                ) end
            )
        end
    )
    return __TS__ArraySome(
        takers,
        function(____, text) return includes(text, ____type.name) or matches(text, "Wrapper%s+%l") or includes(text, "Wrapper<?") end
    )
end
--- As `n` in `select("count(*) as n")`.
local function isAlias(____bindingPattern0, name)
    local text
    text = ____bindingPattern0.text
    return __TS__ArraySome(
        capturesIn(text, "[%w_)`]%s+[`']?()([%w_]+)[`']?%s*[\",]"),
        function(____, each) return string.lower(each.name) == string.lower(name) end
    )
end
local function wrapperProblems(view, source, ____bindingPattern0)
    local to
    local from
    local property
    local name
    local entity
    entity = ____bindingPattern0.entity
    name = ____bindingPattern0.name
    property = ____bindingPattern0.property
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    if property ~= nil then
        local field = fieldOf(view, entity, property)
        local message = ((entity.type.name .. ".") .. property) .. " is no column, so MyBatis-Plus throws here"
        return field ~= nil and isExcludedField(entity, field) and ({__TS__ObjectAssign(
            {},
            problemAt({from = from, to = to}, "unknown-column", message),
            {edits = {}}
        )}) or ({})
    end
    local ____table = fullyKnown(view, entity)
    if ____table == nil or ____table.columns[string.lower(name)] ~= nil or isAlias(source, name) or mayBeInOwnSql(view, entity) then
        return {}
    end
    return {problemOf(
        source,
        {from = from, to = to},
        name,
        lackingIn(____table, name)
    )}
end
function ____exports.codeProblems(view, source)
    local owners = __TS__ArrayFilter(
        classesIn(source),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return view.has(Key.mapperOf(____type.name))
        end
    )
    local entities = __TS__ArrayFilter(
        gather(
            owners,
            function(owner) return knownEntities(view, owner) end
        ),
        function(____, ____bindingPattern0)
            local madeBy
            madeBy = ____bindingPattern0.madeBy
            return madeBy ~= source or #classesIn(source) > 1
        end
    )
    return __TS__ArrayConcat(
        gather(
            entities,
            function(entity) return entityProblems(view, entity) end
        ),
        gather(
            wrapperNames(view, source),
            function(each) return wrapperProblems(view, source, each) end
        )
    )
end
return ____exports
