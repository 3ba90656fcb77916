if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local ____mangling = require("mybatis.resolver.statements.mangling")
local manglerOf = ____mangling.manglerOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____changes = require("mybatis.features.changes")
local changedText = ____changes.changedText
local ____layout = require("mybatis.features.writing.layout")
local indentationOf = ____layout.indentationOf
local ____method_2Dnames = require("mybatis.features.writing.method-names")
local tagsFor = ____method_2Dnames.tagsFor
local ____new_2Dfile = require("mybatis.features.fixes.new-file")
local draftFor = ____new_2Dfile.draftFor
local MOST_CHOICES = 12
--- At the end of the file, indented as `model` is.
local function appended(view, file, wanted, model)
    if model == nil then
        model = file
    end
    local ____file_0 = file
    local source = ____file_0.source
    local root = ____file_0.mapper.root
    local outer, step = unpack(
        indentationOf(model),
        1,
        2
    )
    local ____require_result_1 = require("mybatis.features.writing.statement-sql")
    local bodyOf = ____require_result_1.bodyOf
    local statements, firstBody, emptyBody = "", 0, 0
    for ____, ____value in ipairs(wanted) do
        local signature = ____value.signature
        local tag = ____value.tag
        local ____bodyOf_result_2 = bodyOf(
            view,
            file,
            model,
            signature,
            tag
        )
        local attributes = ____bodyOf_result_2.attributes
        local lines = ____bodyOf_result_2.lines
        statements = statements .. ((((((((((statements == "" and "" or "\n") .. outer) .. "<") .. tag) .. " id=\"") .. signature.method.name) .. "\"") .. attributes) .. ">\n") .. outer) .. step
        if firstBody == 0 then
            firstBody = #statements
        end
        if emptyBody == 0 and #lines == 0 then
            emptyBody = #statements
        end
        statements = statements .. ((((table.concat(
            __TS__ArrayMap(
                lines,
                function(____, line) return replaced(line, "\t", step) end
            ),
            ("\n" .. outer) .. step or ","
        ) .. "\n") .. outer) .. "</") .. tag) .. ">\n"
    end
    local function change(from, to, before, after)
        if after == nil then
            after = ""
        end
        return {
            source = source,
            from = from,
            to = to,
            text = (before .. statements) .. after,
            cursorAt = #before + (emptyBody == 0 and firstBody or emptyBody) + 1
        }
    end
    if root.contentAt >= root.to and string.sub(source.text, root.to - 2, root.to - 1) == "/>" then
        return change(root.to - 2, root.to, ">\n", "</mapper>")
    end
    local ____string_find_6 = string.find
    local ____source_text_5 = source.text
    local ____opt_3 = root.children[#root.children]
    local closerAt = ____string_find_6(____source_text_5, "</mapper", ____opt_3 and ____opt_3.to or root.contentAt, true)
    local at = closerAt or root.to
    local ____positionAt_result_7 = positionAt(source, at)
    local line = ____positionAt_result_7.line
    local column = ____positionAt_result_7.column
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
local function titleFor(wanted, total, ____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local ____wanted_8 = wanted
    local signature = ____wanted_8[1].signature
    local tag = ____wanted_8[1].tag
    local what = #wanted == 1 and ((("<" .. tag) .. " id=\"") .. signature.method.name) .. "\">" or (((#wanted == total and "all" or tostring(#wanted) .. " of") .. " ") .. tostring(total)) .. " missing statements"
    return (("Create " .. what) .. " in ") .. afterLast(path, "/")
end
local function inNewFile(view, owner, wanted, total)
    local ____draftFor_result_9 = draftFor(view, owner)
    local draft = ____draftFor_result_9.draft
    local sibling = ____draftFor_result_9.sibling
    local ____draft_source_10 = draft.source
    local path = ____draft_source_10.path
    local ____opt_11 = view.sourceAt(path)
    if (____opt_11 and ____opt_11.text or "") ~= "" then
        return {}
    end
    local change = appended(view, draft, wanted, sibling)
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
        title = titleFor(wanted, total, draft.source) .. " (new file)",
        changes = {whole}
    }}
end
local function fixesCreating(view, owner, wanted, total)
    local files = inBestModule(
        view,
        owner.source.path,
        xmlFilesOfClass(view, owner)
    )
    if #files == 0 then
        return inNewFile(view, owner, wanted, total)
    end
    return __TS__ArrayMap(
        files,
        function(____, file)
            local folder = #files > 1 and (" (" .. afterLast(
                beforeLast(file.source.path, "/"),
                "/"
            )) .. ")" or ""
            return {
                title = titleFor(wanted, total, file.source) .. folder,
                changes = {appended(view, file, wanted)}
            }
        end
    )
end
--- One fix for each XML file of the interface. A method whose kind is unclear has one for each kind, and is in no other.
function ____exports.newStatementFixes(view, owner, methods)
    local choices = __TS__ArrayMap(
        methods,
        function(____, method) return __TS__ArrayMap(
            tagsFor(method),
            function(____, tag) return {
                tag = tag,
                signature = __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method})
            } end
        ) end
    )
    local clear = gather(
        choices,
        function(each) return #each == 1 and each or ({}) end
    )
    local unclear = __TS__ArraySlice(
        gather(
            choices,
            function(each) return #each == 1 and ({}) or each end
        ),
        0,
        MOST_CHOICES
    )
    local groups = __TS__ArrayConcat(
        #clear == 0 and ({}) or ({clear}),
        __TS__ArrayMap(
            unclear,
            function(____, each) return {each} end
        )
    )
    return gather(
        groups,
        function(wanted) return fixesCreating(view, owner, wanted, #methods) end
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
