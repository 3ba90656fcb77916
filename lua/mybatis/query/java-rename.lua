if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local wordsIn = ____text.wordsIn
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local columnAt = ____units.columnAt
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____plan = require("mybatis.features.rename.plan")
local placeOf = ____plan.placeOf
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____jdtls = require("mybatis.project.editor.jdtls")
local askJdtls = ____jdtls.askJdtls
local jdtlsClient = ____jdtls.jdtlsClient
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local ____binding = require("mybatis.resolver.binding")
local isSameTarget = ____binding.isSameTarget
local ____editing = require("mybatis.query.editing")
local readyBuffers = ____editing.readyBuffers
local ____jdtls = require("mybatis.query.jdtls")
local listed = ____jdtls.listed
local PATIENCE_MILLISECONDS = 120000
--- jdtls reads a file from disk unless its buffer is attached.
function ____exports.shareWithJdtls(client, buffer)
    local ____opt_0 = fileOf(buffer)
    local isJava = (____opt_0 and __TS__StringEndsWith(
        fileOf(buffer),
        ".java"
    )) == true
    if isJava and jdtlsClient(buffer) == nil then
        vim.lsp.buf_attach_client(buffer, client.id)
    end
end
local function paramsFor(____bindingPattern0, client, ____bindingPattern1)
    local root
    root = ____bindingPattern0.root
    local from
    local source
    source = ____bindingPattern1.source
    from = ____bindingPattern1.from
    local shown = asShown(root, source)
    local ____shown_positionOf_result_2 = shown.positionOf(from)
    local line = ____shown_positionOf_result_2.line
    local column = ____shown_positionOf_result_2.column
    local position = {
        line = line - 1,
        character = characterAt(
            lineAt(shown, line),
            column,
            client.offset_encoding
        )
    }
    return {
        textDocument = {uri = vim.uri_from_fname(pathIn(root, source.path))},
        position = position
    }
end
local function pathOf(____bindingPattern0, uri)
    local root
    root = ____bindingPattern0.root
    local ____uri_startsWith_result_3
    if __TS__StringStartsWith(uri, "file:") then
        ____uri_startsWith_result_3 = relativeTo(
            root,
            realPath(vim.uri_to_fname(uri))
        )
    else
        ____uri_startsWith_result_3 = nil
    end
    return ____uri_startsWith_result_3
end
--- jdtls replaces all from a file's first use to its last. Undefined where more differs than the names.
local function changedWords(plan, client, source, shown, ____bindingPattern0)
    local newText
    local range
    range = ____bindingPattern0.range
    newText = ____bindingPattern0.newText
    local function offsetOf(____bindingPattern0)
        local character
        local line
        line = ____bindingPattern0.line
        character = ____bindingPattern0.character
        return shown.offsetOf({
            line = line + 1,
            column = columnAt(
                lineAt(shown, line + 1),
                character,
                client.offset_encoding
            )
        })
    end
    local span = {
        from = offsetOf(range.start),
        to = offsetOf(range["end"])
    }
    local before, after = wordsIn(
        slice(source.text, span),
        span.from
    ), wordsIn(newText, 1)
    if #before ~= #after or #before == 0 then
        return nil
    end
    local changes = {}
    for index = 0, #before - 1 do
        do
            local __continue9
            repeat
                local ____temp_4 = {before[index + 1], after[index + 1].name}
                local name = ____temp_4[1].name
                local from = ____temp_4[1].from
                local to = ____temp_4[1].to
                local text = ____temp_4[2]
                if name == text then
                    __continue9 = true
                    break
                end
                if plan.spellings[name] ~= text then
                    return nil
                end
                changes[#changes + 1] = {source = source, from = from, to = to, text = text}
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return changes
end
local function editsByUri(____bindingPattern0)
    local documentChanges
    local changes
    changes = ____bindingPattern0.changes
    if changes == nil then
        changes = {}
    end
    documentChanges = ____bindingPattern0.documentChanges
    if documentChanges == nil then
        documentChanges = {}
    end
    local versioned = gather(
        documentChanges,
        function(____bindingPattern0)
            local edits
            local textDocument
            textDocument = ____bindingPattern0.textDocument
            edits = ____bindingPattern0.edits
            if edits == nil then
                edits = {}
            end
            return textDocument == nil and ({}) or ({{textDocument.uri, edits}})
        end
    )
    return #versioned > 0 and versioned or __TS__ObjectEntries(changes)
end
local function renameOne(project, client, plan, declaration, isRetry)
    if isRetry == nil then
        isRetry = false
    end
    local params = __TS__ObjectAssign(
        {},
        paramsFor(project, client, declaration),
        {newName = declaration.text}
    )
    local ____askJdtls_result_5 = askJdtls(client, "textDocument/rename", params, PATIENCE_MILLISECONDS)
    local result = ____askJdtls_result_5.result
    local failure = ____askJdtls_result_5.failure
    if failure ~= nil then
        fail("jdtls refuses: " .. failure)
    end
    local files = __TS__ArrayMap(
        editsByUri(type(result) == "table" and result or ({})),
        function(____, ____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0[1]
            edits = ____bindingPattern0[2]
            return {
                path = pathOf(project, uri) or fail(afterLast(uri, "/") .. " uses it, and is not in the project"),
                edits = edits
            }
        end
    )
    local sources = ask(
        project,
        {answer = function(view) return __TS__ArrayMap(
            files,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return view.textAt(path) or fail(path .. " cannot be read")
            end
        ) end}
    )
    local misread = {}
    local changes = {}
    __TS__ArrayForEach(
        files,
        function(____, ____bindingPattern0, index)
            local edits
            edits = ____bindingPattern0.edits
            breatheDeeply()
            local source, shown = sources[index + 1], asShown(project.root, sources[index + 1])
            for ____, edit in ipairs(edits) do
                local words = changedWords(
                    plan,
                    client,
                    source,
                    shown,
                    edit
                )
                if words == nil then
                    misread[#misread + 1] = source
                end
                for ____, word in ipairs(words or ({})) do
                    changes[#changes + 1] = word
                end
            end
        end
    )
    if #misread > 0 and isRetry then
        fail("jdtls would change more than the name in " .. afterLast(misread[1].path, "/"))
    end
    if #misread == 0 then
        return changes
    end
    for ____, ____value in ipairs(readyBuffers(
        project,
        __TS__ArrayMap(
            misread,
            function(____, source) return {source = source, changes = {}} end
        )
    )) do
        local buffer = ____value.buffer
        ____exports.shareWithJdtls(client, buffer)
    end
    return renameOne(
        project,
        client,
        plan,
        declaration,
        true
    )
end
local function leadsToDeclarations(project, client, plan, call)
    local ____askJdtls_result_6 = askJdtls(
        client,
        "textDocument/definition",
        paramsFor(project, client, call),
        PATIENCE_MILLISECONDS
    )
    local result = ____askJdtls_result_6.result
    local first = unpack(
        listed(result),
        1,
        1
    )
    local uri = first and first.uri or first and first.targetUri or fail(placeOf(call) .. " may call its accessor; does jdtls run with Lombok?")
    return __TS__ArraySome(
        plan.declarations,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.path == pathOf(project, uri)
        end
    )
end
--- Call it in a task.
function ____exports.javaChanges(project, client, plan)
    for ____, ____value in ipairs(vim.fn.getbufinfo({bufmodified = 1})) do
        local bufnr = ____value.bufnr
        if overlayOf(project, bufnr) ~= nil then
            ____exports.shareWithJdtls(client, bufnr)
        end
    end
    local changes = {}
    local function isDone(wanted)
        return __TS__ArraySome(
            changes,
            function(____, change) return isSameTarget(change, wanted) end
        )
    end
    for ____, declaration in ipairs(plan.declarations) do
        if not isDone(declaration) then
            changes = __TS__ArrayConcat(
                changes,
                renameOne(project, client, plan, declaration)
            )
        end
        if not isDone(declaration) then
            fail(("jdtls does not rename " .. placeOf(declaration)) .. "; it may still be starting")
        end
    end
    return __TS__ArrayConcat(
        changes,
        __TS__ArrayFilter(
            plan.possibleCalls,
            function(____, call) return not isDone(call) and leadsToDeclarations(project, client, plan, call) end
        )
    )
end
return ____exports
