if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____text = require("mybatis.base.text")
local splitNames = ____text.splitNames
--- Matches two sequences, where a wildcard stands for any run of items. It backs up to the last wildcard only.
local function matchesRun(patternLength, textLength, isWildcard, isSame)
    local patternAt, textAt, wildcardAt, resumeAt = 0, 0, -1, 0
    while textAt < textLength do
        if patternAt < patternLength and isWildcard(patternAt) then
            wildcardAt, resumeAt, patternAt = patternAt, textAt, patternAt + 1
        elseif patternAt < patternLength and isSame(patternAt, textAt) then
            patternAt, textAt = patternAt + 1, textAt + 1
        elseif wildcardAt >= 0 then
            patternAt, textAt, resumeAt = wildcardAt + 1, resumeAt + 1, resumeAt + 1
        else
            return false
        end
    end
    while patternAt < patternLength and isWildcard(patternAt) do
        patternAt = patternAt + 1
    end
    return patternAt == patternLength
end
--- `*` and `?` within one name.
function ____exports.matchesName(pattern, name)
    local star, ending = string.match(pattern, "^(%*?)([^*?]*)$")
    if ending ~= nil then
        local ____temp_0
        if star == "" then
            ____temp_0 = name == ending
        else
            ____temp_0 = __TS__StringEndsWith(name, ending)
        end
        return ____temp_0
    end
    local function at(text, index)
        return string.sub(text, index + 1, index + 1)
    end
    return matchesRun(
        #pattern,
        #name,
        function(index) return at(pattern, index) == "*" end,
        function(patternAt, nameAt) return at(pattern, patternAt) == "?" or at(pattern, patternAt) == at(name, nameAt) end
    )
end
--- `**` stands for any number of folders or packages.
function ____exports.matchesSegments(pattern, path, separator)
    local function segmentsOf(text)
        return __TS__ArrayFilter(
            splitNames(text, 1, separator),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name ~= ""
            end
        )
    end
    local wanted, given = segmentsOf(pattern), segmentsOf(path)
    return matchesRun(
        #wanted,
        #given,
        function(index) return wanted[index + 1].name == "**" end,
        function(patternAt, pathAt) return ____exports.matchesName(wanted[patternAt + 1].name, given[pathAt + 1].name) end
    )
end
return ____exports
