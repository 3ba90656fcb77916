local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local preferring = ____lists.preferring
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____source = require("mybatis.parser.source")
local parseSource = ____source.parseSource
local ____deployment = require("mybatis.resolver.java.deployment")
local loading = ____deployment.loading
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____results = require("mybatis.resolver.paths.results")
local rowType = ____results.rowType
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local VERBS = {insert = {"insert", "add", "create", "save"}, update = {
    "update",
    "modify",
    "edit",
    "change",
    "set",
    "reset",
    "mark"
}, delete = {
    "delete",
    "remove",
    "del",
    "clear",
    "clean",
    "purge",
    "truncate"
}}
local function tagFor(method)
    local name = capture(method.name, "^batch(%u.*)") or capture(method.name, "^bulk(%u.*)") or method.name
    local verb = string.lower(capture(name, "^%a%l*") or "")
    for tag, verbs in pairs(VERBS) do
        if __TS__ArrayIncludes(verbs, verb) then
            return tag
        end
    end
    local ____opt_0 = method.returnType
    local givesNothing = (____opt_0 and ____opt_0.name) == "void" and not __TS__ArraySome(
        method.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == "ResultHandler"
        end
    )
    return givesNothing and "update" or "select"
end
local PACKAGES_ON_DEMAND = {
    LocalDate = "java.time",
    LocalDateTime = "java.time",
    LocalTime = "java.time",
    Instant = "java.time",
    UUID = "java.util"
}
local function resultTypeName(view, ____bindingPattern0, ____type)
    local source
    source = ____bindingPattern0.source
    if #____type.classes > 0 then
        return ____type.classes[1].type.binaryName
    end
    local ____opt_2 = contentsOf(view, ____type)
    if (____opt_2 and ____opt_2.container) == "map" then
        return "map"
    end
    local ____opt_4 = source.java
    if ____opt_4 ~= nil then
        local ____opt_5 = source.java
        ____opt_4 = __TS__ArrayFind(
            ____opt_5 and ____opt_5.imports,
            function(____, ____bindingPattern0)
                local isOnDemand
                local name
                name = ____bindingPattern0.name
                isOnDemand = ____bindingPattern0.isOnDemand
                return not isOnDemand and afterLast(name, ".") == ____type.name
            end
        )
    end
    local imported = ____opt_4
    if imported ~= nil then
        return imported.name
    end
    if isBuiltInAlias(____type.name) then
        return ____type.name == "byte[]" and "_byte[]" or string.lower(____type.name)
    end
    local known = PACKAGES_ON_DEMAND[____type.name]
    return known == nil and ____type.name or (known .. ".") .. ____type.name
end
--- The indentation of the file's declarations, and what their content adds to it.
local function indentationOf(____bindingPattern0)
    local root
    local source
    source = ____bindingPattern0.source
    root = ____bindingPattern0.mapper.root
    local own = __TS__ArrayFind(
        root.children,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return positionAt(source, from).line ~= positionAt(source, root.from).line
        end
    )
    local outer = own == nil and "  " or indentationAt(source, own.from)
    for ____, ____value in ipairs(root.children) do
        local contentAt = ____value.contentAt
        local to = ____value.to
        local children = ____value.children
        local texts = ____value.texts
        do
            local __continue14
            repeat
                local contentLine = positionAt(source, contentAt).line + 1
                if #children + #texts == 0 or contentLine >= positionAt(source, to - 1).line then
                    __continue14 = true
                    break
                end
                local inner = capture(
                    lineAt(source, contentLine),
                    "^([ \t]*)%S"
                ) or ""
                if #inner > #outer and __TS__StringStartsWith(inner, outer) then
                    return {
                        outer,
                        string.sub(inner, #outer + 1)
                    }
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    return {outer, outer == "" and "  " or outer}
end
local function insertion(view, file, owner, method)
    local ____file_8 = file
    local source = ____file_8.source
    local root = ____file_8.mapper.root
    local tag = tagFor(method)
    local ____temp_9
    if tag == "select" then
        ____temp_9 = rowType(
            view,
            __TS__ObjectAssign({}, owner, {method = method})
        )
    else
        ____temp_9 = nil
    end
    local row = ____temp_9
    local resultType = row == nil and "" or (" resultType=\"" .. resultTypeName(view, owner, row)) .. "\""
    local outer, step = unpack(
        indentationOf(file),
        1,
        2
    )
    local opening = ((((((((outer .. "<") .. tag) .. " id=\"") .. method.name) .. "\"") .. resultType) .. ">\n") .. outer) .. step
    local statement = ((((opening .. "\n") .. outer) .. "</") .. tag) .. ">\n"
    local title = (((("Create <" .. tag) .. " id=\"") .. method.name) .. "\"> in ") .. afterLast(source.path, "/")
    local function edit(from, to, before, after)
        if after == nil then
            after = ""
        end
        return {
            title = title,
            source = source,
            from = from,
            to = to,
            text = (before .. statement) .. after,
            cursorAt = #before + #opening + 1
        }
    end
    if root.contentAt >= root.to and string.sub(source.text, root.to - 2, root.to - 1) == "/>" then
        return edit(root.to - 2, root.to, ">\n", "</mapper>")
    end
    local ____string_find_13 = string.find
    local ____source_text_12 = source.text
    local ____opt_10 = root.children[#root.children]
    local closerAt = ____string_find_13(____source_text_12, "</mapper", ____opt_10 and ____opt_10.to or root.contentAt, true)
    local at = closerAt or root.to
    local ____positionAt_result_14 = positionAt(source, at)
    local line = ____positionAt_result_14.line
    local column = ____positionAt_result_14.column
    if trimmed(string.sub(
        lineAt(source, line),
        1,
        column - 1
    )) ~= "" then
        return edit(at, at, "\n")
    end
    local isSpaced = trimmed(lineAt(source, line - 1)) == ""
    return edit(at - column + 1, at - column + 1, (isSpaced or #root.children == 0) and "" or "\n", isSpaced and "\n" or "")
end
local EMPTY_MAPPER = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE mapper PUBLIC \"-//mybatis.org//DTD Mapper 3.0//EN\" \"https://mybatis.org/dtd/mybatis-3-mapper.dtd\">\n<mapper namespace=\"%s\">\n</mapper>\n"
--- Beside the module's mappers that are loaded, else where MyBatis itself looks: under the interface's own name.
local function newFilePath(view, ____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local module = moduleOf(view, source.path)
    local others = __TS__ArrayFilter(
        view.pathsWith(Key.anyMapper),
        function(____, path) return not __TS__StringEndsWith(path, ".java") and moduleOf(view, path) == module and isTest(view, path) == isTest(view, source.path) end
    )
    local loaded = __TS__ArrayMap(
        __TS__ArrayFilter(
            sourcesAt(view, others),
            function(____, each) return loading(view, each).status ~= "unloaded" end
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    local mirrored = beforeLast(
        replaced("/" .. source.path, "(/src/[^/]+)/java/", "%1/resources/"),
        "/"
    )
    local sibling = preferring(
        loaded,
        function(path) return __TS__ArrayIncludes(
            {
                mirrored,
                "/" .. beforeLast(source.path, "/")
            },
            "/" .. beforeLast(path, "/")
        ) end
    )[1]
    return string.sub(
        (((sibling == nil and mirrored or beforeLast("/" .. sibling, "/")) .. "/") .. afterLast(____type.binaryName, ".")) .. ".xml",
        2
    )
end
local function inNewFile(view, owner, method)
    local path = newFilePath(view, owner)
    if view.sourceAt(path) ~= nil then
        return {}
    end
    local draft = parseSource(
        path,
        string.format(EMPTY_MAPPER, owner.type.binaryName)
    )
    local ____insertion_result_15 = insertion(view, {source = draft, mapper = draft.mappers[1]}, owner, method)
    local title = ____insertion_result_15.title
    local from = ____insertion_result_15.from
    local to = ____insertion_result_15.to
    local text = ____insertion_result_15.text
    local cursorAt = ____insertion_result_15.cursorAt
    if cursorAt == nil then
        cursorAt = 1
    end
    local empty = {path = path, text = "", mappers = {}}
    local whole = (string.sub(draft.text, 1, from - 1) .. text) .. string.sub(draft.text, to, -2)
    return {{
        title = title .. " (new file)",
        source = empty,
        from = 1,
        to = 1,
        text = whole,
        cursorAt = from - 1 + cursorAt
    }}
end
--- One fix for each XML file of the interface.
function ____exports.newStatementFixes(view, owner, method)
    local files = inBestModule(
        view,
        owner.source.path,
        xmlFilesOfClass(view, owner)
    )
    if #files == 0 then
        return inNewFile(view, owner, method)
    end
    local fixes = __TS__ArrayMap(
        files,
        function(____, file) return insertion(view, file, owner, method) end
    )
    if #fixes > 1 then
        for ____, fix in ipairs(fixes) do
            fix.title = fix.title .. (" (" .. afterLast(
                beforeLast(fix.source.path, "/"),
                "/"
            )) .. ")"
        end
    end
    return fixes
end
return ____exports
