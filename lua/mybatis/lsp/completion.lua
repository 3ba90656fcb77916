if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local simpleName = ____text.simpleName
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____completion = require("mybatis.query.completion")
local completionAt = ____completion.completionAt
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local ITEM_KINDS = {
    method = 2,
    attribute = 5,
    column = 5,
    variable = 6,
    class = 7,
    namespace = 9,
    property = 10,
    keyword = 14,
    tag = 14,
    id = 18,
    table = 22
}
local FORMATS = {plainText = 1, snippet = 2}
--- What is local to the statement comes before what is far away.
local function rankOf(____bindingPattern0)
    local isLessLikely
    local kind
    local name
    name = ____bindingPattern0.name
    kind = ____bindingPattern0.kind
    isLessLikely = ____bindingPattern0.isLessLikely
    if isLessLikely == true then
        return 3
    end
    return kind == "variable" and 0 or (__TS__StringIncludes(name, ".") and 2 or 1)
end
--- The 'omnifunc' of Neovim 0.10 shows only what starts with the typed text, so the package is put in afterwards.
local function qualifyWhenDone(buffer)
    local function qualify()
        local ____vim_v_completed_item_0 = vim.v.completed_item
        local word = ____vim_v_completed_item_0.word
        if word == nil then
            word = ""
        end
        local user_data = ____vim_v_completed_item_0.user_data
        local ____temp_9
        if type(user_data) == "table" then
            local ____opt_7 = user_data.nvim
            local ____opt_5 = ____opt_7 and ____opt_7.lsp
            local ____opt_3 = ____opt_5 and ____opt_5.completion_item
            local ____opt_1 = ____opt_3 and ____opt_3.data
            ____temp_9 = ____opt_1 and ____opt_1.mybatisFullName
        else
            ____temp_9 = nil
        end
        local fullName = ____temp_9
        local line, column = unpack(
            vim.api.nvim_win_get_cursor(0),
            1,
            2
        )
        if fullName == nil or not __TS__StringEndsWith(
            string.sub(
                vim.api.nvim_get_current_line(),
                1,
                column
            ),
            word
        ) then
            return
        end
        vim.api.nvim_buf_set_text(
            buffer,
            line - 1,
            column - #word,
            line - 1,
            column,
            {fullName}
        )
        vim.api.nvim_win_set_cursor(0, {line, column - #word + #fullName})
    end
    vim.api.nvim_clear_autocmds({
        group = ourGroup(),
        buffer = buffer,
        event = "CompleteDone"
    })
    vim.api.nvim_create_autocmd(
        "CompleteDone",
        {
            group = ourGroup(),
            buffer = buffer,
            desc = "Give a class its package",
            callback = qualify
        }
    )
end
function ____exports.completion(params)
    local buffer = bufferOf(params)
    local ____params_position_10 = params.position
    local line = ____params_position_10.line
    local character = ____params_position_10.character
    local position = fromLsp(buffer, params.position)
    local text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[1] or ""
    local ____completionAt_14 = completionAt
    local ____originOf_result_13 = originOf(buffer)
    local ____opt_11 = params.context
    local ____temp_15 = ____completionAt_14(____originOf_result_13, position, ____opt_11 and ____opt_11.triggerCharacter) or ({startColumn = 1, candidates = {}})
    local startColumn = ____temp_15.startColumn
    local candidates = ____temp_15.candidates
    local replacesNext = ____temp_15.replacesNext
    local start, typed = characterAt(text, startColumn), string.sub(text, startColumn, position.column - 1)
    local isOldOmnifunc = params.context == nil and vim.fn.has("nvim-0.11") == 0 and __TS__StringStartsWith(
        vim.api.nvim_get_mode().mode,
        "i"
    )
    if isOldOmnifunc then
        qualifyWhenDone(buffer)
    end
    local items = __TS__ArrayMap(
        candidates,
        function(____, candidate)
            local ____candidate_16 = candidate
            local name = ____candidate_16.name
            local kind = ____candidate_16.kind
            local detail = ____candidate_16.detail
            local isBySimpleName = kind == "class" and includes(name, ".") and not __TS__StringStartsWith(
                string.lower(name),
                string.lower(typed)
            )
            local filterText = isBySimpleName and simpleName(name) or nil
            local isDeferred = isBySimpleName and isOldOmnifunc
            local ____temp_17
            if params.context == nil then
                ____temp_17 = nil
            else
                ____temp_17 = candidate.snippet
            end
            local snippet = ____temp_17
            local ____snippet_19 = snippet
            if ____snippet_19 == nil then
                local ____isDeferred_18
                if isDeferred then
                    ____isDeferred_18 = filterText
                else
                    ____isDeferred_18 = candidate.text or name
                end
                ____snippet_19 = ____isDeferred_18
            end
            local newText = ____snippet_19
            return {
                label = name,
                kind = ITEM_KINDS[kind],
                detail = detail,
                filterText = filterText,
                sortText = tostring(rankOf(candidate)) .. name,
                textEdit = {range = {start = {line = line, character = start}, ["end"] = {line = line, character = character + (replacesNext == true and 1 or 0)}}, newText = newText},
                insertTextFormat = snippet == nil and FORMATS.plainText or FORMATS.snippet,
                data = isDeferred and ({mybatisFullName = name}) or nil
            }
        end
    )
    local isIncomplete = __TS__ArraySome(
        candidates,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return __TS__ArrayIncludes({"class", "id", "namespace", "keyword"}, kind)
        end
    )
    return {isIncomplete = isIncomplete, items = items}
end
return ____exports
