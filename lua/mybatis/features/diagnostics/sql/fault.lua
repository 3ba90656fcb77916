if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local briefly = ____text.briefly
local includes = ____text.includes
--- In one statement. More would tell nothing new, and each is compared with the others.
____exports.MOST_FAULTS = 50
function ____exports.faultAt(____bindingPattern0, code, message)
    local branch
    local piece
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    piece = ____bindingPattern0.piece
    branch = ____bindingPattern0.branch
    return {
        from = from,
        to = to,
        code = code,
        message = message,
        script = piece.script,
        branches = listOf(branch)
    }
end
function ____exports.isSamePlace(a, b)
    return (a and a.piece) == (b and b.piece) and (a and a.from) == (b and b.from)
end
function ____exports.holds(____bindingPattern0, branches)
    local taken
    taken = ____bindingPattern0.taken
    return __TS__ArrayEvery(
        branches,
        function(____, branch) return taken[branch] ~= nil end
    )
end
--- It and those around it, the outermost first.
function ____exports.chainOf(branch)
    local chain = {}
    do
        local each = branch
        while each ~= nil do
            chain[#chain + 1] = each
            each = each.outer
        end
    end
    return __TS__ArrayReverse(chain)
end
--- The branches that decide whether one of two places is there, but not the other.
function ____exports.branchesApart(a, b)
    local first, second = ____exports.chainOf(a), ____exports.chainOf(b)
    local shared = 0
    while shared < #first and first[shared + 1] == second[shared + 1] do
        shared = shared + 1
    end
    return {
        __TS__ArraySlice(first, shared),
        __TS__ArraySlice(second, shared)
    }
end
--- Whether it is taken depends on all the tests up to its own.
function ____exports.decidingTests(branch)
    local ____branch_choice_8 = branch.choice
    local branches = ____branch_choice_8.branches
    return __TS__ArraySlice(
        branches,
        0,
        __TS__ArrayIndexOf(branches, branch) + 1
    )
end
--- Whether their tests may be tied to each other in a way that we do not see.
function ____exports.isOpaque(branches)
    local all = gather(branches, ____exports.decidingTests)
    local function isAskedFor(name, own)
        return __TS__ArraySome(
            all,
            function(____, ____bindingPattern0)
                local written
                written = ____bindingPattern0.written
                return written ~= own.written and includes(
                    string.lower(written),
                    string.lower(name)
                )
            end
        )
    end
    return __TS__ArraySome(
        all,
        function(____, each) return each.test.isOpaque == true or __TS__ArraySome(
            each.test.equated,
            function(____, name) return isAskedFor(name, each) end
        ) end
    )
end
function ____exports.described(branch)
    local ____branch_choice_9 = branch.choice
    local branches = ____branch_choice_9.branches
    if branch.written ~= "" then
        return ("\"" .. briefly(branch.written)) .. "\""
    end
    return #branches == 2 and "not " .. ____exports.described(branches[1]) or "no <when> holds"
end
local MOST_TESTS_NAMED = 4
function ____exports.testsOf(branches)
    return __TS__ArraySlice(
        distinct(__TS__ArrayMap(
            gather(branches, ____exports.chainOf),
            function(____, branch) return ____exports.described(branch) end
        )),
        -MOST_TESTS_NAMED
    )
end
return ____exports
