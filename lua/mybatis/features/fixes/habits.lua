if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
--- Their one cure needs no judgement.
local HABITS = {
    "bind-in-loop",
    "char-comparison",
    "empty-comparison",
    "faulty-test",
    "sql-injection",
    "unbound-placeholder",
    "unmapped-column",
    "unnamed-parameter",
    "wrong-dialect"
}
local function isApart(changes)
    return __TS__ArrayEvery(
        byFile(changes),
        function(____, file) return __TS__ArrayEvery(
            file.changes,
            function(____, ____bindingPattern0, index)
                local from
                from = ____bindingPattern0.from
                local ____from_2 = from
                local ____opt_0 = file.changes[index]
                return ____from_2 >= (____opt_0 and ____opt_0.to or 0)
            end
        ) end
    )
end
--- `all` are the file's findings, and `cures` gives the fixes of one.
function ____exports.fixAll(code, all, cures)
    local fixes = gather(
        __TS__ArrayIncludes(HABITS, code) and all or ({}),
        function(problem)
            breathe()
            local own = problem.code == code and cures(problem) or ({})
            return #own == 1 and own or ({})
        end
    )
    local changes = distinct(
        gather(
            fixes,
            function(fix) return fix.changes end
        ),
        function(____bindingPattern0)
            local text
            local to
            local from
            local source
            source = ____bindingPattern0.source
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            text = ____bindingPattern0.text
            return (((((tostring(from) .. " ") .. tostring(to)) .. " ") .. text) .. " ") .. source.path
        end
    )
    local isOneEach = #gather(
        byFile(changes),
        function(file) return file.changes end
    ) == #changes
    return #fixes > 1 and isOneEach and isApart(changes) and ({
        title = ((("Fix all " .. tostring(#fixes)) .. " ") .. code) .. " in this file",
        changes = changes
    }) or nil
end
return ____exports
