if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local splitNames = ____text.splitNames
local wordSet = ____text.wordSet
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____changelog_2Dtree = require("mybatis.parser.schema.changelog-tree")
local changelogTree = ____changelog_2Dtree.changelogTree
local ____changes = require("mybatis.parser.schema.changes")
local renaming = ____changes.renaming
local ____cutting = require("mybatis.parser.schema.cutting")
local cutStatements = ____cutting.cutStatements
local ____ddl = require("mybatis.parser.schema.ddl")
local readDdl = ____ddl.readDdl
local function filled(____bindingPattern0, element, attribute)
    local properties
    properties = ____bindingPattern0.properties
    local value = valueOf(element, attribute)
    local ____temp_0
    if value == nil then
        ____temp_0 = nil
    else
        ____temp_0 = (string.gsub(
            value,
            "%${([^{}]*)}",
            function(key) return properties[key] or ("${" .. key) .. "}" end
        ))
    end
    return ____temp_0
end
local function nameIn(reader, element, attribute)
    local span = attributeOf(element, attribute)
    return span and ({
        name = filled(reader, element, attribute) or "",
        from = span.from,
        to = span.to
    })
end
local function defaultIn(____bindingPattern0)
    local attributes
    attributes = ____bindingPattern0.attributes
    local given = __TS__ArrayFind(
        attributes,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, "defaultValue") and name ~= "defaultValueConstraintName"
        end
    )
    return (given and given.name) == "defaultValue" and ("'" .. given.value) .. "'" or given and given.value
end
local function definitionOf(reader, element, attribute)
    local name = nameIn(reader, element, attribute)
    local constraints = unpack(
        childrenNamed(element, "constraints"),
        1,
        1
    )
    if constraints == nil then
        constraints = element
    end
    local isKey = valueOf(constraints, "primaryKey") == "true" or nil
    local ____type = unpack(
        gather(
            {"type", "newDataType", "columnDataType"},
            function(each) return listOf(filled(reader, element, each)) end
        ),
        1,
        1
    )
    local ____name_8 = name
    if ____name_8 then
        local ____type_6 = ____type
        local ____isKey_7 = isKey
        local ____temp_5
        if isKey == true or valueOf(constraints, "nullable") == "false" then
            ____temp_5 = false
        else
            ____temp_5 = nil
        end
        ____name_8 = __TS__ObjectAssign(
            {},
            name,
            {
                type = ____type_6,
                isKey = ____isKey_7,
                isNullable = ____temp_5,
                isGenerated = valueOf(element, "autoIncrement") == "true" or nil,
                default = defaultIn(element),
                comment = valueOf(element, "remarks")
            }
        )
    end
    return ____name_8
end
local function columnsOf(reader, element)
    return gather(
        childrenNamed(element, "column"),
        function(column) return listOf(definitionOf(reader, column, "name")) end
    )
end
local function creation(columns, isOpen, comment)
    return {
        kind = "create",
        columns = columns,
        borrowed = {},
        isOpen = isOpen,
        comment = comment
    }
end
local AMENDMENTS = {
    modifyDataType = {},
    setColumnRemarks = {},
    addDefaultValue = {},
    dropDefaultValue = {default = ""},
    addNotNullConstraint = {isNullable = false},
    dropNotNullConstraint = {isNullable = true},
    addAutoIncrement = {isGenerated = true}
}
--- They leave the columns as they are.
local HARMLESS = wordSet("createIndex dropIndex addUniqueConstraint dropUniqueConstraint dropPrimaryKey insert update delete\n  loadData loadUpdateData dropForeignKeyConstraint addCheckConstraint dropCheckConstraint createTrigger dropTrigger")
local function actionsOf(reader, element, kind)
    local column = definitionOf(reader, element, "columnName")
    local amendment = AMENDMENTS[kind]
    if kind == "createTable" then
        return {creation(
            columnsOf(reader, element),
            false,
            valueOf(element, "remarks")
        )}
    end
    if kind == "addColumn" then
        return __TS__ArrayMap(
            columnsOf(reader, element),
            function(____, each) return {kind = "add", column = each} end
        )
    end
    if kind == "dropColumn" then
        return __TS__ArrayMap(
            __TS__ArrayConcat(
                listOf(column),
                columnsOf(reader, element)
            ),
            function(____, each) return {kind = "dropColumn", column = each} end
        )
    end
    if kind == "dropTable" or kind == "dropView" then
        return {{kind = "drop"}}
    end
    if kind == "setTableRemarks" then
        return {{
            kind = "comment",
            comment = valueOf(element, "remarks") or ""
        }}
    end
    if amendment ~= nil and column ~= nil then
        return {{
            kind = "amend",
            column = __TS__ObjectAssign({}, column, amendment)
        }}
    end
    local old, renamed = nameIn(reader, element, "oldColumnName"), definitionOf(reader, element, "newColumnName")
    if kind == "renameColumn" and old ~= nil and renamed ~= nil then
        return {{kind = "renameColumn", column = old, renamed = renamed}}
    end
    local ____temp_9
    if kind == "addPrimaryKey" then
        ____temp_9 = attributeOf(element, "columnNames")
    else
        ____temp_9 = nil
    end
    local keys = ____temp_9
    if keys == nil then
        return HARMLESS[kind] ~= nil and ({}) or ({{kind = "open"}})
    end
    return __TS__ArrayMap(
        splitNames(keys.value, keys.from, ","),
        function(____, key) return {
            kind = "amend",
            column = __TS__ObjectAssign({}, key, {isKey = true, isNullable = false})
        } end
    )
end
local function sqlChanges(reader, ____bindingPattern0)
    local ____end
    local start
    start = ____bindingPattern0.from
    ____end = ____bindingPattern0.to
    local changes = {}
    cutStatements(
        slice(reader.text, {from = start, to = ____end}),
        true,
        function(from, to, isRows)
            if not isRows then
                __TS__ArrayPushArray(
                    changes,
                    readDdl(reader.text, {from = start + from - 1, to = start + to - 1}).changes
                )
            end
        end
    )
    return changes
end
--- Its query is read as the end of a statement that makes it.
local function viewOf(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local texts
    texts = ____bindingPattern1.texts
    local query = unpack(texts, 1, 1)
    local head = "create view v as "
    local before = string.rep(
        " ",
        math.max((query and query.from or 0) - 1 - #head, 0)
    ) .. head
    local whole = before .. (query == nil and "" or slice(text, query))
    local made = unpack(
        readDdl(whole, {from = #before - #head + 1, to = #whole + 1}).changes,
        1,
        1
    )
    return (made and made.kind) == "create" and made or creation({}, true)
end
local function changesOf(reader, element)
    local kind = afterLast(element.name, ":")
    local function named(suffix)
        return nameIn(reader, element, suffix == "" and "tableName" or suffix .. "TableName") or nameIn(reader, element, suffix == "" and "viewName" or suffix .. "ViewName")
    end
    local ____table, old, renamed = named(""), named("old"), named("new")
    if kind == "sql" or kind == "createProcedure" then
        return gather(
            element.texts,
            function(span) return sqlChanges(reader, span) end
        )
    end
    if old ~= nil and renamed ~= nil then
        return renaming(old, renamed)
    end
    if renamed ~= nil then
        return {__TS__ObjectAssign(
            {},
            creation({}, true),
            {table = renamed}
        )}
    end
    if kind == "customChange" then
        local values = gather(
            __TS__ArrayConcat({element}, element.children),
            function(____bindingPattern0)
                local attributes
                attributes = ____bindingPattern0.attributes
                return attributes
            end
        )
        return __TS__ArrayMap(
            values,
            function(____, ____bindingPattern0)
                local to
                local from
                local value
                value = ____bindingPattern0.value
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return {kind = "open", table = {name = value, from = from, to = to}, isUnsure = true}
            end
        )
    end
    if ____table == nil then
        return {}
    end
    local actions = kind == "createView" and ({viewOf(reader, element)}) or actionsOf(reader, element, kind)
    local isBroken = false
    walk(
        element,
        function(each)
            isBroken = isBroken or (each.isBroken == true or includes(
                filled(reader, each, "name") or "",
                "${"
            ))
            return isBroken
        end
    )
    local schema = filled(reader, element, "schemaName")
    return __TS__ArrayMap(
        __TS__ArrayConcat(actions, isBroken and #actions > 0 and ({{kind = "open"}}) or ({})),
        function(____, action)
            local ____action_15 = action
            local ____table_16 = ____table
            local ____temp_14
            if schema == nil then
                ____temp_14 = nil
            else
                ____temp_14 = string.lower(schema)
            end
            return __TS__ObjectAssign({}, ____action_15, {table = ____table_16, qualifier = ____temp_14})
        end
    )
end
local INCLUDES = {include = "file", includeAll = "path", sqlFile = "path"}
local NOT_RUN = wordSet("rollback preConditions comment validCheckSum modifySql")
local CONDITIONS = {
    "dbms",
    "context",
    "contexts",
    "contextFilter",
    "labels",
    "ignore"
}
local function readChildren(reader, parent)
    local isUnsure = __TS__ArraySome(
        CONDITIONS,
        function(____, name) return attributeOf(parent, name) ~= nil end
    )
    for ____, element in ipairs(parent.children) do
        breathe()
        local path = filled(reader, element, INCLUDES[element.name] or "")
        if element.name == "property" then
            local ____reader_properties_17, ____temp_18 = reader.properties, valueOf(element, "name") or ""
            if ____reader_properties_17[____temp_18] == nil then
                ____reader_properties_17[____temp_18] = filled(reader, element, "value")
            end
        elseif element.name == "changeSet" or element.name == "modifyChangeSets" then
            readChildren(reader, element)
        elseif path ~= nil then
            local isRelative = valueOf(element, "relativeToChangelogFile") == "true"
            local ____reader_includes_19 = reader.includes
            ____reader_includes_19[#____reader_includes_19 + 1] = {at = element.from, path = path, isRelative = isRelative, isFolder = element.name == "includeAll"}
        elseif not (NOT_RUN[element.name] ~= nil) then
            for ____, change in ipairs(changesOf(reader, element)) do
                local ____reader_changes_20 = reader.changes
                ____reader_changes_20[#____reader_changes_20 + 1] = (isUnsure or attributeOf(element, "dbms") ~= nil) and __TS__ObjectAssign({}, change, {isUnsure = true}) or change
            end
        end
    end
end
function ____exports.readChangelog(text, isXml)
    local reader = {
        text = text,
        properties = {},
        changes = {},
        databases = {},
        includes = {}
    }
    local root = changelogTree(text, isXml)
    if root ~= nil then
        readChildren(reader, root)
    end
    return reader
end
return ____exports
