if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local lowest = ____lists.lowest
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____jdk = require("mybatis.resolver.java.jdk")
local isBuiltInAlias = ____jdk.isBuiltInAlias
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local rowType = ____results.rowType
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local ____mangling = require("mybatis.resolver.statements.mangling")
local manglerOf = ____mangling.manglerOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local topLevelIn = ____namespaces.topLevelIn
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____changes = require("mybatis.features.changes")
local changedText = ____changes.changedText
local ____new_2Dfile = require("mybatis.features.fixes.new-file")
local draftFor = ____new_2Dfile.draftFor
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
function ____exports.indentationOf(____bindingPattern0)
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
--- A resultType would leave null each property whose column has another name. The most used one is the usual one.
local function resultMapFor(view, file, row)
    local declared = topLevelIn(file)
    local fitting = __TS__ArrayFilter(
        declared,
        function(____, each) return each.element.name == "resultMap" and idOf(each) ~= "" and __TS__ArraySome(
            ownerOf(view, each, each.element).types,
            function(____, ____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return __TS__ArraySome(
                    classes,
                    function(____, ____bindingPattern0)
                        local ____type
                        ____type = ____bindingPattern0.type
                        local ____type_10 = ____type
                        local ____opt_8 = row.classes[1]
                        return ____type_10 == (____opt_8 and ____opt_8.type)
                    end
                )
            end
        ) end
    )
    local function uses(resultMap)
        return #__TS__ArrayFilter(
            declared,
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return valueOf(element, "resultMap") == idOf(resultMap)
            end
        )
    end
    return __TS__ArrayMap(
        lowest(
            fitting,
            function(each) return -uses(each) end
        ),
        function(____, each) return idOf(each) end
    )[1]
end
local function resultAttribute(view, file, signature)
    local ____temp_11
    if tagFor(signature.method) == "select" then
        ____temp_11 = rowType(
            view,
            __TS__ObjectAssign(
                {},
                signature,
                {method = __TS__ObjectAssign({}, signature.method, {returnType = signature.method.awaited or signature.method.returnType})}
            )
        )
    else
        ____temp_11 = nil
    end
    local row = ____temp_11
    if row == nil then
        return ""
    end
    local resultMap = resultMapFor(view, file, row)
    return resultMap == nil and (" resultType=\"" .. resultTypeName(view, signature, row)) .. "\"" or (" resultMap=\"" .. resultMap) .. "\""
end
--- At the end of the file, indented as `model` is.
local function appended(view, file, signatures, model)
    if model == nil then
        model = file
    end
    local ____file_12 = file
    local source = ____file_12.source
    local root = ____file_12.mapper.root
    local outer, step = unpack(
        ____exports.indentationOf(model),
        1,
        2
    )
    local openings = __TS__ArrayMap(
        signatures,
        function(____, each) return ((((((((outer .. "<") .. tagFor(each.method)) .. " id=\"") .. each.method.name) .. "\"") .. resultAttribute(view, file, each)) .. ">\n") .. outer) .. step end
    )
    local statements = table.concat(
        __TS__ArrayMap(
            openings,
            function(____, opening, index) return ((((opening .. "\n") .. outer) .. "</") .. tagFor(signatures[index + 1].method)) .. ">\n" end
        ),
        "\n"
    )
    local function change(from, to, before, after)
        if after == nil then
            after = ""
        end
        return {
            source = source,
            from = from,
            to = to,
            text = (before .. statements) .. after,
            cursorAt = #before + #openings[1] + 1
        }
    end
    if root.contentAt >= root.to and string.sub(source.text, root.to - 2, root.to - 1) == "/>" then
        return change(root.to - 2, root.to, ">\n", "</mapper>")
    end
    local ____string_find_16 = string.find
    local ____source_text_15 = source.text
    local ____opt_13 = root.children[#root.children]
    local closerAt = ____string_find_16(____source_text_15, "</mapper", ____opt_13 and ____opt_13.to or root.contentAt, true)
    local at = closerAt or root.to
    local ____positionAt_result_17 = positionAt(source, at)
    local line = ____positionAt_result_17.line
    local column = ____positionAt_result_17.column
    if trimmed(string.sub(
        lineAt(source, line),
        1,
        column - 1
    )) ~= "" then
        return change(at, at, "\n")
    end
    local isSpaced = trimmed(lineAt(source, line - 1)) == ""
    return change(at - column + 1, at - column + 1, (isSpaced or #root.children == 0) and "" or "\n", isSpaced and "\n" or "")
end
local function titleFor(signatures, ____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local ____signatures_18 = signatures
    local method = ____signatures_18[1].method
    local what = #signatures == 1 and ((("<" .. tagFor(method)) .. " id=\"") .. method.name) .. "\">" or ("all " .. tostring(#signatures)) .. " missing statements"
    return (("Create " .. what) .. " in ") .. afterLast(path, "/")
end
local function inNewFile(view, owner, signatures)
    local ____draftFor_result_19 = draftFor(view, owner)
    local draft = ____draftFor_result_19.draft
    local sibling = ____draftFor_result_19.sibling
    local ____draft_source_20 = draft.source
    local path = ____draft_source_20.path
    local ____opt_21 = view.sourceAt(path)
    if (____opt_21 and ____opt_21.text or "") ~= "" then
        return {}
    end
    local change = appended(view, draft, signatures, sibling)
    local text = replaced(
        changedText({source = draft.source, changes = {change}}),
        "\n$",
        ""
    )
    local whole = {
        source = {path = path, text = "", mappers = {}},
        from = 1,
        to = 1,
        text = text,
        cursorAt = change.from - 1 + (change.cursorAt or 1)
    }
    return {{
        title = titleFor(signatures, draft.source) .. " (new file)",
        changes = {whole}
    }}
end
--- One fix for each XML file of the interface.
function ____exports.newStatementFixes(view, owner, methods)
    local signatures = __TS__ArrayMap(
        methods,
        function(____, method) return __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method}) end
    )
    local files = inBestModule(
        view,
        owner.source.path,
        xmlFilesOfClass(view, owner)
    )
    if #files == 0 then
        return inNewFile(view, owner, signatures)
    end
    return __TS__ArrayMap(
        files,
        function(____, file)
            local folder = #files > 1 and (" (" .. afterLast(
                beforeLast(file.source.path, "/"),
                "/"
            )) .. ")" or ""
            return {
                title = titleFor(signatures, file.source) .. folder,
                changes = {appended(view, file, signatures)}
            }
        end
    )
end
--- Overloads share one statement.
function ____exports.methodsWithoutStatement(view, owner)
    local missing = __TS__ArrayFilter(
        owner.type.methods,
        function(____, method) return bindMethod(view, owner, method).status == "missing" and manglerOf(view, owner, method) == nil end
    )
    return distinct(
        missing,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
return ____exports
