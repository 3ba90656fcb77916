if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local ____tokens = require("mybatis.parser.ognl.tokens")
local isOgnlKeyword = ____tokens.isOgnlKeyword
local JAVA_KEYWORDS = wordSet("_ abstract assert boolean break byte case catch char class const continue default do\n  double else enum extends false final finally float for goto if implements import instanceof int interface long native\n  new null package private protected public return short static strictfp super switch synchronized this throw throws\n  transient true try void volatile while")
local IDENTIFIER = ("^[" .. WORD_BYTES) .. "$]+$"
local function whyNot(name, kind)
    if kind == "id" then
        local ____matches_result_0
        if matches(name, ("^[" .. WORD_BYTES) .. "$-]+$") then
            ____matches_result_0 = nil
        else
            ____matches_result_0 = "an id holds letters, digits, _ and -"
        end
        return ____matches_result_0
    end
    if kind == "key" then
        local ____matches_result_1
        if matches(name, ("^[" .. WORD_BYTES) .. ".-]+$") then
            ____matches_result_1 = nil
        else
            ____matches_result_1 = "it holds letters, digits, _, . and -"
        end
        return ____matches_result_1
    end
    if not matches(name, IDENTIFIER) or matches(name, "^%d") then
        return "it is no identifier"
    end
    if kind == "java" then
        return JAVA_KEYWORDS[name] ~= nil and "it is a keyword of Java" or nil
    end
    if isOgnlKeyword(name) then
        return "it is a keyword of OGNL"
    end
    return (name == "_parameter" or name == "_databaseId") and "MyBatis sets it" or nil
end
function ____exports.checkName(plan, ...)
    local kinds = {...}
    for ____, why in ipairs(gather(
        kinds,
        function(kind) return listOf(whyNot(plan.newName, kind)) end
    )) do
        local ____plan_obstacles_2 = plan.obstacles
        ____plan_obstacles_2[#____plan_obstacles_2 + 1] = (("\"" .. plan.newName) .. "\" is a bad name: ") .. why
    end
end
return ____exports
