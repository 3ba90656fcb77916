if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local shareFiles
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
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
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____jdtls = require("mybatis.project.editor.jdtls")
local askJdtls = ____jdtls.askJdtls
local NO_ANSWER = ____jdtls.NO_ANSWER
local ____editing = require("mybatis.query.editing")
local readyBuffers = ____editing.readyBuffers
local ____jdtls = require("mybatis.query.jdtls")
local listed = ____jdtls.listed
local ____jdtls_2Dsync = require("mybatis.query.jdtls-sync")
local shareWithJdtls = ____jdtls_2Dsync.shareWithJdtls
local syncJdtls = ____jdtls_2Dsync.syncJdtls
function shareFiles(project, client, sources)
    local files = __TS__ArrayMap(
        distinct(
            sources,
            function(____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        ),
        function(____, source) return {source = source, changes = {}} end
    )
    for ____, ____value in ipairs(readyBuffers(project, files)) do
        local buffer = ____value.buffer
        shareWithJdtls(client, buffer)
    end
end
local PATIENCE_SECONDS = 30
local function request(client, method, params)
    local answer = askJdtls(client, method, params, PATIENCE_SECONDS * 1000)
    if answer.failure == NO_ANSWER then
        fail(("jdtls gave no answer in " .. tostring(PATIENCE_SECONDS)) .. " s, so nothing was renamed; try again when it is less busy")
    end
    return answer
end
local function offsetIn(client, shown, ____bindingPattern0)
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
local function paramsFor(____bindingPattern0, client, ____bindingPattern1)
    local root
    root = ____bindingPattern0.root
    local from
    local source
    source = ____bindingPattern1.source
    from = ____bindingPattern1.from
    local shown = asShown(root, source)
    local ____shown_positionOf_result_0 = shown.positionOf(from)
    local line = ____shown_positionOf_result_0.line
    local column = ____shown_positionOf_result_0.column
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
    local ____uri_startsWith_result_1
    if __TS__StringStartsWith(uri, "file:") then
        ____uri_startsWith_result_1 = relativeTo(
            root,
            realPath(vim.uri_to_fname(uri))
        )
    else
        ____uri_startsWith_result_1 = nil
    end
    return ____uri_startsWith_result_1
end
--- jdtls replaces all from a file's first use to its last. Undefined where more differs than the names.
local function changedWords(plan, client, source, shown, ____bindingPattern0)
    local newText
    local range
    range = ____bindingPattern0.range
    newText = ____bindingPattern0.newText
    local span = {
        from = offsetIn(client, shown, range.start),
        to = offsetIn(client, shown, range["end"])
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
                local ____temp_2 = {before[index + 1], after[index + 1].name}
                local name = ____temp_2[1].name
                local from = ____temp_2[1].from
                local to = ____temp_2[1].to
                local text = ____temp_2[2]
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
    local ____request_result_3 = request(client, "textDocument/rename", params)
    local result = ____request_result_3.result
    local failure = ____request_result_3.failure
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
    shareFiles(project, client, misread)
    return renameOne(
        project,
        client,
        plan,
        declaration,
        true
    )
end
--- Where jdtls says that a word is declared: "elsewhere" for a library, and undefined where it does not know. Call it in a task.
function ____exports.declarationFor(project, client, word)
    local ____request_result_4 = request(
        client,
        "textDocument/definition",
        paramsFor(project, client, word)
    )
    local result = ____request_result_4.result
    local ____listed_result__1_5 = listed(result)[1]
    if ____listed_result__1_5 == nil then
        ____listed_result__1_5 = {}
    end
    local uri = ____listed_result__1_5.uri
    local range = ____listed_result__1_5.range
    local targetUri = ____listed_result__1_5.targetUri
    local targetSelectionRange = ____listed_result__1_5.targetSelectionRange
    local ____opt_6 = range or targetSelectionRange
    local start = ____opt_6 and ____opt_6.start
    if start == nil then
        return nil
    end
    local path = pathOf(project, uri or targetUri or "")
    local ____temp_9
    if path == word.source.path then
        ____temp_9 = word.source
    else
        local ____temp_8
        if path == nil then
            ____temp_8 = nil
        else
            ____temp_8 = ask(
                project,
                {answer = function(view) return view.sourceAt(path) end}
            )
        end
        ____temp_9 = ____temp_8
    end
    local source = ____temp_9
    return source == nil and "elsewhere" or ({
        source = source,
        from = offsetIn(
            client,
            asShown(project.root, source),
            start
        )
    })
end
local function keyOf(____bindingPattern0)
    local from
    local source
    source = ____bindingPattern0.source
    from = ____bindingPattern0.from
    return (tostring(from) .. " ") .. source.path
end
local function renameAll(project, client, plan)
    local changes, done = {}, {}
    local function isLeft(wanted)
        return not (done[keyOf(wanted)] ~= nil)
    end
    for ____, declaration in ipairs(plan.declarations) do
        for ____, change in ipairs(isLeft(declaration) and renameOne(project, client, plan, declaration) or ({})) do
            changes[#changes + 1] = change
            done[keyOf(change)] = true
        end
        if isLeft(declaration) then
            return {changes = changes, lacking = {declaration}}
        end
    end
    local declared = __TS__ArrayMap(
        plan.declarations,
        function(____, each) return keyOf(each) end
    )
    local lacking = __TS__ArrayFilter(
        plan.javaUses,
        function(____, use)
            local ____isLeft_result_10
            if isLeft(use) then
                ____isLeft_result_10 = ____exports.declarationFor(project, client, use)
            else
                ____isLeft_result_10 = "elsewhere"
            end
            local place = ____isLeft_result_10
            return place == nil or place ~= "elsewhere" and __TS__ArrayIncludes(
                declared,
                keyOf(place)
            )
        end
    )
    for ____, call in ipairs(__TS__ArrayFilter(
        plan.possibleCalls,
        function(____, each) return isLeft(each) end
    )) do
        local place = ____exports.declarationFor(project, client, call) or fail(placeOf(call) .. " may call its accessor; does jdtls run with Lombok?")
        if place ~= "elsewhere" and __TS__ArraySome(
            plan.declarations,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source.path == place.source.path
            end
        ) then
            changes[#changes + 1] = call
        end
    end
    return {changes = changes, lacking = lacking}
end
--- Call it in a task.
function ____exports.javaChanges(project, client, plan)
    syncJdtls(project, client)
    local first = renameAll(project, client, plan)
    if #first.lacking == 0 then
        return first.changes
    end
    shareFiles(
        project,
        client,
        __TS__ArrayMap(
            first.lacking,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source
            end
        )
    )
    local ____renameAll_result_11 = renameAll(project, client, plan)
    local changes = ____renameAll_result_11.changes
    local lacking = ____renameAll_result_11.lacking
    if #lacking == 0 then
        return changes
    end
    local cause = "it may still be importing the project, or the file may lie outside what it builds"
    return fail((("nothing was renamed, since jdtls would leave out " .. placeOf(lacking[1])) .. "; ") .. cause)
end
return ____exports
