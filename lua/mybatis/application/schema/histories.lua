if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____dialects = require("mybatis.application.dialects")
local dialectsNamedIn = ____dialects.dialectsNamedIn
local ____modules = require("mybatis.application.modules")
local sharedDepth = ____modules.sharedDepth
--- Scripts often lie outside every module, so their paths alone tell these two.
function ____exports.isTestScript(path)
    return matches("/" .. path, "/src/[%w-]*[tT]est%w*/") or matches("/" .. path, "/tests?/") or includes(path, "src/it/")
end
function ____exports.homeOf(path)
    return capture("/" .. path, "^/(.-)/?%f[^/]src/") or beforeLast(path, "/")
end
--- Text that sorts as its numbers do, so that V2 comes before V10.
function ____exports.naturalKey(name)
    return (string.gsub(
        name,
        "%d+",
        function(digits) return string.rep("0", 24 - #digits) .. digits end
    ))
end
local function flywayVersion(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local version = capture(
        afterLast(path, "/"),
        "^V(%d[%d._]-)__"
    )
    local ____temp_0
    if version == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.naturalKey(replaced(version, "_", "."))
    end
    return ____temp_0
end
local function grouped(scripts, keyOf)
    local byKey = {}
    local groups = {}
    for ____, script in ipairs(scripts) do
        local key = keyOf(script)
        addTo(byKey, key, script)
        local ____opt_1 = byKey[key]
        if (____opt_1 and #____opt_1) == 1 then
            groups[#groups + 1] = byKey[key] or ({})
        end
    end
    return groups
end
--- Sub-folders share one order, unless they are for different databases or repeat a version.
local function addFlyway(scripts, turns)
    local migrations = __TS__ArrayFilter(
        scripts,
        function(____, each) return flywayVersion(each) ~= nil and not (turns[each] ~= nil) end
    )
    local function versionOf(script)
        return flywayVersion(script) or ""
    end
    local byHome = grouped(
        migrations,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            local home = includes(path, "src/") and ____exports.homeOf(path) or (capture(path, "^([^/]*)/") or "")
            return (((home .. " ") .. tostring(____exports.isTestScript(path))) .. " ") .. table.concat(
                dialectsNamedIn(beforeLast(path, "/")),
                " "
            )
        end
    )
    local runs = gather(
        byHome,
        function(group) return #grouped(group, versionOf) < #group and grouped(
            group,
            function(____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return beforeLast(path, "/")
            end
        ) or ({group}) end
    )
    for ____, run in ipairs(runs) do
        local history = {hasGap = false}
        local keyed = __TS__ArrayMap(
            run,
            function(____, script) return {
                script = script,
                key = (versionOf(script) .. " ") .. script.path
            } end
        )
        table.sort(
            keyed,
            function(a, b) return a.key < b.key end
        )
        __TS__ArrayForEach(
            keyed,
            function(____, ____bindingPattern0, rank)
                local script
                script = ____bindingPattern0.script
                if not history.hasGap then
                    history.hasGap = script.skipped ~= nil
                end
                addTo(turns, script, {history = history, from = 1, rank = rank})
            end
        )
    end
end
local function includedBy(all, byName, from, include)
    local written = replaced(include.path, "^classpath%*?:", "")
    local ____include_isRelative_3
    if include.isRelative then
        ____include_isRelative_3 = joined(
            beforeLast(from.path, "/"),
            written
        )
    else
        ____include_isRelative_3 = joined(
            "",
            replaced(written, "^/", "")
        )
    end
    local path = ____include_isRelative_3
    local function isMeant(each)
        return each == path or not include.isRelative and __TS__StringEndsWith(each, "/" .. (path or ""))
    end
    if not include.isFolder and includes(path or "", "${") then
        local pattern = (include.isRelative and "" or "**/") .. replaced(path or "", "%$%b{}", "*")
        return __TS__ArrayFilter(
            all,
            function(____, each) return matchesSegments(pattern, each.path, "/") end
        )
    end
    if not include.isFolder then
        local named = __TS__ArrayFilter(
            byName[afterLast(path or "", "/")] or ({}),
            function(____, each) return isMeant(each.path) end
        )
        return __TS__ArraySlice(
            lowest(
                named,
                function(each) return -sharedDepth(from.path, each.path) end
            ),
            0,
            1
        )
    end
    local inside = __TS__ArrayFilter(
        all,
        function(____, each) return each ~= from and includes("/" .. each.path, ("/" .. (path or "\n")) .. "/") end
    )
    return lowest(
        inside,
        function(each) return ____exports.homeOf(each.path) == ____exports.homeOf(from.path) and 0 or 1 end
    )
end
local function addLiquibase(scripts, turns)
    local byName = {}
    for ____, script in ipairs(scripts) do
        addTo(
            byName,
            afterLast(script.path, "/"),
            script
        )
    end
    local inner = {}
    local isIncluded = {}
    for ____, script in ipairs(scripts) do
        for ____, include in ipairs(script.includes) do
            breathe()
            inner[include] = includedBy(scripts, byName, script, include)
            for ____, each in ipairs(inner[include] or ({})) do
                isIncluded[each] = true
            end
        end
    end
    for ____, root in ipairs(__TS__ArrayFilter(
        scripts,
        function(____, each) return each.isChangelog and not (isIncluded[each] ~= nil) end
    )) do
        local history, seen = {hasGap = false}, {}
        local rank = 0
        local run
        run = function(script)
            if seen[script] ~= nil then
                return
            end
            seen[script] = true
            breathe()
            if not history.hasGap then
                history.hasGap = script.skipped ~= nil
            end
            local ____addTo_7 = addTo
            local ____turns_5 = turns
            local ____script_6 = script
            local ____history_4 = history
            rank = rank + 1
            ____addTo_7(____turns_5, ____script_6, {history = ____history_4, from = 1, rank = rank})
            for ____, include in ipairs(script.includes) do
                local included = inner[include] or ({})
                if not history.hasGap then
                    history.hasGap = #included == 0 and not include.isFolder
                end
                for ____, each in ipairs(included) do
                    run(each)
                end
                local ____addTo_12 = addTo
                local ____turns_10 = turns
                local ____script_11 = script
                local ____history_8 = history
                local ____include_at_9 = include.at
                rank = rank + 1
                ____addTo_12(____turns_10, ____script_11, {history = ____history_8, from = ____include_at_9, rank = rank})
            end
        end
        run(root)
    end
end
function ____exports.turnsOf(scripts)
    local turns = {}
    if __TS__ArraySome(
        scripts,
        function(____, ____bindingPattern0)
            local isChangelog
            isChangelog = ____bindingPattern0.isChangelog
            return isChangelog
        end
    ) then
        addLiquibase(scripts, turns)
    end
    addFlyway(scripts, turns)
    return turns
end
--- One for each history that runs the script.
function ____exports.turnsAt(turns, script, offset)
    local own = __TS__ArrayFilter(
        turns[script] or ({}),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from <= offset
        end
    )
    return __TS__ArrayFilter(
        own,
        function(____, turn, index)
            local ____opt_13 = own[index + 1 + 1]
            return (____opt_13 and ____opt_13.history) ~= turn.history
        end
    )
end
return ____exports
