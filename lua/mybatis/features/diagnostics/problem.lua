if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
function ____exports.problemAt(____bindingPattern0, code, message)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {from = from, to = to, code = code, message = message}
end
function ____exports.problemsOf(span, ____bindingPattern0)
    local correction
    local reason
    local code
    local status
    status = ____bindingPattern0.status
    code = ____bindingPattern0.code
    reason = ____bindingPattern0.reason
    if reason == nil then
        reason = ""
    end
    correction = ____bindingPattern0.correction
    return status == "missing" and code ~= nil and ({__TS__ObjectAssign(
        {},
        ____exports.problemAt(span, code, reason),
        {correction = correction}
    )}) or ({})
end
--- In the order of the text, each once.
function ____exports.inOrder(problems)
    local sorted = __TS__ArraySlice(distinct(
        problems,
        function(____bindingPattern0)
            local code
            local from
            from = ____bindingPattern0.from
            code = ____bindingPattern0.code
            return (tostring(from) .. " ") .. code
        end
    ))
    table.sort(
        sorted,
        function(a, b) return a.from < b.from or a.from == b.from and a.code < b.code end
    )
    return sorted
end
return ____exports
