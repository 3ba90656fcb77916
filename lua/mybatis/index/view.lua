--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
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
    local memo = ____exports.memoOf(view, owner)
    local value = memo[key] or compute()
    memo[key] = value
    return value
end
return ____exports
