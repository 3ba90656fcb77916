if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
--- Stands for all scripts in `versionOf`.
____exports.SCRIPTS = "/"
function ____exports.sourcesAt(view, paths)
    return gather(
        paths,
        function(path) return listOf(view.sourceAt(path)) end
    )
end
function ____exports.sourcesWith(view, key)
    return ____exports.sourcesAt(
        view,
        view.pathsWith(key)
    )
end
--- A table that lives as long as the view. It ends with the question, so it cannot go stale.
function ____exports.memoOf(view, owner)
    local memo = view.memos[owner]
    if memo == nil then
        memo = {}
        view.memos[owner] = memo
    end
    return memo
end
--- Runs `compute` once for each `key` in a view.
function ____exports.remember(view, owner, key, compute)
    local ____opt_0 = view.memos[owner]
    local known = ____opt_0 and ____opt_0[key]
    if known ~= nil then
        return known
    end
    local value = compute()
    ____exports.memoOf(view, owner)[key] = value
    return value
end
--- As `remember`, for what is asked at every name: it needs no closure. `key` must stand for all of `argument`.
function ____exports.rememberCall(view, compute, argument, key)
    local ____opt_2 = view.memos[compute]
    local known = ____opt_2 and ____opt_2[key]
    if known ~= nil then
        return known
    end
    local value = compute(view, argument)
    ____exports.memoOf(view, compute)[key] = value
    return value
end
--- As `memoOf`, with a table for each `scope`.
function ____exports.memoWithin(view, owner, scope)
    local memos = ____exports.memoOf(view, owner)
    local memo = memos[scope]
    if memo == nil then
        memo = {}
        memos[scope] = memo
    end
    return memo
end
return ____exports
