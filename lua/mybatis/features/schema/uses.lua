if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local changesOf = ____schema.changesOf
local schemaOf = ____schema.schemaOf
local shardStem = ____schema.shardStem
local ____tables = require("mybatis.application.schema.tables")
local tableIn = ____tables.tableIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____changes = require("mybatis.parser.schema.changes")
local tableKey = ____changes.tableKey
local ____reading = require("mybatis.parser.sql.reading")
local readNames = ____reading.readNames
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____binding = require("mybatis.resolver.binding")
local distinctTargets = ____binding.distinctTargets
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____names = require("mybatis.resolver.sql.names")
local namesIn = ____names.namesIn
local ____readings = require("mybatis.resolver.sql.readings")
local sqlOfStatement = ____readings.sqlOfStatement
local ____rendered = require("mybatis.resolver.sql.rendered")
local targetOf = ____rendered.targetOf
local ____tables = require("mybatis.resolver.sql.tables")
local queryOf = ____tables.queryOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfNamespace = ____namespaces.filesOfNamespace
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____tables = require("mybatis.features.entities.tables")
local columnsOfEntity = ____tables.columnsOfEntity
local tableOfEntity = ____tables.tableOfEntity
local ____code = require("mybatis.features.schema.code")
local knownEntities = ____code.knownEntities
local senseOfWrapperName = ____code.senseOfWrapperName
local wrapperNames = ____code.wrapperNames
local ____results = require("mybatis.features.schema.results")
local senseOfAttribute = ____results.senseOfAttribute
local ____spots = require("mybatis.features.schema.spots")
local columnNamesIn = ____spots.columnNamesIn
local ____statements = require("mybatis.features.schema.statements")
local statementsAround = ____statements.statementsAround
local function spells(____bindingPattern0, text)
    local stems
    stems = ____bindingPattern0.stems
    local lower = string.lower(text)
    return __TS__ArraySome(
        stems,
        function(____, stem) return includes(lower, stem) end
    )
end
local function isUse(____bindingPattern0, sense, written)
    local column
    local keys
    local schema
    schema = ____bindingPattern0.schema
    keys = ____bindingPattern0.keys
    column = ____bindingPattern0.column
    local function isOwn(name)
        return __TS__ArrayIncludes(
            keys,
            tableKey(name)
        )
    end
    local function hasOwn(tables)
        return __TS__ArraySome(
            tables,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return isOwn(name)
            end
        )
    end
    if #sense.aliases > 0 or sense.of ~= (column == nil and "table" or "column") then
        return false
    end
    if column == nil then
        return hasOwn(sense.tables) or isOwn(written) and tableIn(
            schema,
            tableKey(written)
        ) == nil
    end
    return hasOwn(sense.lacking) or __TS__ArraySome(
        sense.columns,
        function(____, ____bindingPattern0)
            local ____table
            ____table = ____bindingPattern0.table
            return isOwn(____table)
        end
    )
end
local function usesInSql(view, wanted, statement)
    local ____wanted_0 = wanted
    local schema = ____wanted_0.schema
    local column = ____wanted_0.column
    local elements = __TS__ArrayConcat(
        {statement.element},
        childrenNamed(statement.element, "selectKey")
    )
    local variants = gather(
        elements,
        function(element)
            local ____opt_1 = sqlOfStatement(view, statement, element)
            return ____opt_1 and ____opt_1.variants or ({})
        end
    )
    return gather(
        variants,
        function(rendering)
            local ____rendering_3 = rendering
            local text = ____rendering_3.text
            local reading = ____rendering_3.reading
            if not spells(wanted, text) then
                return {}
            end
            local rendered = {
                statement = statement,
                rendering = rendering,
                names = reading.names or readNames(text),
                query = queryOf(
                    text,
                    function() return schema end
                )
            }
            local names = namesIn(
                rendered,
                function(token)
                    local ____temp_4
                    if column == nil then
                        ____temp_4 = spells(
                            wanted,
                            keyOf(text, token)
                        )
                    else
                        ____temp_4 = keyOf(text, token) == column
                    end
                    return ____temp_4
                end
            )
            return gather(
                names,
                function(name) return isUse(wanted, name, name.name) and listOf(targetOf(rendering, name)) or ({}) end
            )
        end
    )
end
--- The file itself, and those whose resultMaps it uses or extends.
local function filesWithMaps(view, start)
    local files = {start}
    for ____, ____value in ipairs(files) do
        local mapper = ____value.mapper
        walk(
            mapper.root,
            function(element)
                local namespace = beforeLast(
                    valueOf(element, "resultMap") or valueOf(element, "extends") or "",
                    "."
                )
                for ____, other in ipairs(namespace == "" and ({}) or filesOfNamespace(view, namespace)) do
                    if not __TS__ArraySome(
                        files,
                        function(____, each) return each.mapper == other.mapper end
                    ) then
                        files[#files + 1] = other
                    end
                end
            end
        )
    end
    return files
end
local function usesInAttributes(view, wanted, file)
    local uses = {}
    walk(
        file.mapper.root,
        function(element)
            for ____, ____value in ipairs(columnNamesIn(element)) do
                local name = ____value.name
                local from = ____value.from
                local to = ____value.to
                if string.lower(name) == wanted.column and isUse(
                    wanted,
                    senseOfAttribute(view, file, element, name),
                    name
                ) then
                    uses[#uses + 1] = {source = file.source, from = from, to = to}
                end
            end
        end
    )
    return uses
end
local function usesInMapper(view, wanted, file)
    local statements = gather(
        topLevelIn(file),
        function(declared)
            local kind = declarationKind(declared.element)
            if kind ~= "fragment" then
                return kind == "statement" and ({declared}) or ({})
            end
            return spells(
                wanted,
                slice(file.source.text, declared.element)
            ) and statementsAround(view, file, declared.element) or ({})
        end
    )
    return __TS__ArrayConcat(
        gather(
            distinct(
                statements,
                function(____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element
                end
            ),
            function(statement) return usesInSql(view, wanted, statement) end
        ),
        gather(
            wanted.column == nil and ({}) or filesWithMaps(view, file),
            function(each) return usesInAttributes(view, wanted, each) end
        )
    )
end
local function pathsThatHold(view, paths, test)
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            breathe()
            local ____test_7 = test
            local ____opt_5 = view.textAt(path)
            return ____test_7(____opt_5 and ____opt_5.text or "")
        end
    )
end
local function usesInCode(view, wanted)
    local ____wanted_8 = wanted
    local keys = ____wanted_8.keys
    local column = ____wanted_8.column
    local folded = __TS__ArrayMap(
        keys,
        function(____, key) return replaced(key, "_", "") end
    )
    local paths = gather(
        view.keysAfter(Key.mapperOf("")),
        function(name)
            local named = view.pathsWith(Key.typeCalled(name))
            return __TS__ArraySome(
                folded,
                function(____, key) return __TS__StringEndsWith(
                    key,
                    string.lower(name)
                ) end
            ) and named or pathsThatHold(
                view,
                named,
                function(text) return spells(wanted, text) end
            )
        end
    )
    local entities = __TS__ArrayFilter(
        gather(
            gather(
                sourcesAt(
                    view,
                    distinct(paths)
                ),
                classesIn
            ),
            function(owner) return knownEntities(view, owner) end
        ),
        function(____, entity)
            local ____keys_15 = keys
            local ____tableKey_14 = tableKey
            local ____opt_9 = tableOfEntity(view, entity).table
            local ____temp_13 = ____opt_9 and ____opt_9.name
            if ____temp_13 == nil then
                local ____opt_11 = tableOfEntity(view, entity).written
                ____temp_13 = ____opt_11 and ____opt_11.name
            end
            return __TS__ArrayIncludes(
                ____keys_15,
                ____tableKey_14(____temp_13 or "")
            )
        end
    )
    local function at(source, ____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return {source = source, from = from, to = to}
    end
    if column == nil then
        return __TS__ArrayMap(
            entities,
            function(____, entity) return at(
                entity.source,
                tableOfEntity(view, entity).written or spanOfName(entity.type)
            ) end
        )
    end
    local ofFields = gather(
        entities,
        function(entity) return __TS__ArrayMap(
            __TS__ArrayFilter(
                columnsOfEntity(view, entity),
                function(____, ____bindingPattern0)
                    local names
                    names = ____bindingPattern0.names
                    return __TS__ArraySome(
                        names,
                        function(____, name) return string.lower(name) == column end
                    )
                end
            ),
            function(____, ____bindingPattern0)
                local place
                local source
                source = ____bindingPattern0.source
                place = ____bindingPattern0.place
                return at(source, place)
            end
        ) end
    )
    local users = #entities == 0 and ({}) or view.pathsWith(Key.anyWrapperUser)
    local ofWrappers = gather(
        sourcesAt(
            view,
            pathsThatHold(
                view,
                users,
                function(text) return __TS__ArraySome(
                    entities,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        return includes(text, ____type.name)
                    end
                ) end
            )
        ),
        function(source) return __TS__ArrayMap(
            __TS__ArrayFilter(
                wrapperNames(view, source),
                function(____, each)
                    local sense = senseOfWrapperName(view, each)
                    local isNamed = __TS__ArraySome(
                        sense.columns,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return string.lower(name) == column
                        end
                    ) or #sense.columns == 0 and replaced(column, "_", "") == replaced(
                        string.lower(each.property or each.name),
                        "_",
                        ""
                    )
                    return isNamed and isUse(wanted, sense, each.name)
                end
            ),
            function(____, each) return at(source, each) end
        ) end
    )
    return __TS__ArrayConcat(ofFields, ofWrappers)
end
local FILES_PER_VIEW = 8
function ____exports.usesInProject(view, ____table, column)
    local schema = schemaOf(view)
    if schema == nil then
        return {}
    end
    local keys = {tableKey(____table)}
    for ____, key in ipairs(keys) do
        for ____, ____value in ipairs(changesOf(schema, key)) do
            local change = ____value.change
            if change.kind == "drop" and change.movedTo ~= nil and not __TS__ArrayIncludes(keys, change.movedTo) then
                keys[#keys + 1] = change.movedTo
            end
        end
    end
    local first = schema.shards[shardStem(keys[1]) or ""]
    local isShard = first ~= nil and not (schema.names[shardStem(keys[1]) or ""] ~= nil)
    local ____schema_17 = schema
    local ____temp_18 = isShard and __TS__ArrayConcat(keys, first) or keys
    local ____TS__ArrayMap_result_19 = __TS__ArrayMap(
        keys,
        function(____, key) return shardStem(key) or key end
    )
    local ____temp_16
    if column == nil then
        ____temp_16 = nil
    else
        ____temp_16 = string.lower(column)
    end
    local wanted = {schema = ____schema_17, keys = ____temp_18, stems = ____TS__ArrayMap_result_19, column = ____temp_16}
    local paths = pathsThatHold(
        view,
        view.pathsWith(Key.anyMapper),
        function(text) return spells(wanted, text) end
    )
    local uses = usesInCode(view, wanted)
    do
        local done = 0
        while done < #paths do
            view.afresh(
                function(fresh)
                    for ____, file in ipairs(gather(
                        sourcesAt(
                            fresh,
                            __TS__ArraySlice(paths, done, done + FILES_PER_VIEW)
                        ),
                        mapperFilesIn
                    )) do
                        for ____, use in ipairs(usesInMapper(fresh, wanted, file)) do
                            uses[#uses + 1] = use
                        end
                    end
                end,
                true
            )
            done = done + FILES_PER_VIEW
        end
    end
    return distinctTargets(uses)
end
return ____exports
