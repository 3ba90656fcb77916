local ____lualib = require("mybatis.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local ____completion = require("mybatis.query.completion")
local completionAt = ____completion.completionAt
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local ITEM_KINDS = {
    method = 2,
    variable = 6,
    class = 7,
    namespace = 9,
    property = 10,
    keyword = 14,
    id = 18
}
local PLAIN_TEXT = 1
function ____exports.completion(params)
    local buffer = bufferOf(params)
    local ____params_position_0 = params.position
    local line = ____params_position_0.line
    local character = ____params_position_0.character
    local position = fromLsp(buffer, params.position)
    local text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[1] or ""
    local ____temp_1 = completionAt(
        originOf(buffer),
        position
    ) or ({startColumn = 1, candidates = {}})
    local startColumn = ____temp_1.startColumn
    local candidates = ____temp_1.candidates
    local start = characterAt(text, startColumn)
    local items = __TS__ArrayMap(
        candidates,
        function(____, ____bindingPattern0)
            local detail
            local kind
            local name
            name = ____bindingPattern0.name
            kind = ____bindingPattern0.kind
            detail = ____bindingPattern0.detail
            return {
                label = name,
                kind = ITEM_KINDS[kind],
                detail = detail,
                sortText = tostring(kind == "variable" and 0 or (__TS__StringIncludes(name, ".") and 2 or 1)) .. name,
                textEdit = {range = {start = {line = line, character = start}, ["end"] = {line = line, character = character}}, newText = name},
                insertTextFormat = PLAIN_TEXT
            }
        end
    )
    local isIncomplete = __TS__ArraySome(
        candidates,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "property" and kind ~= "variable" and kind ~= "method"
        end
    )
    return {isIncomplete = isIncomplete, items = items}
end
return ____exports
