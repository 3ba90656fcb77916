if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____placeholders = require("mybatis.application.placeholders")
local withWildcards = ____placeholders.withWildcards
local function withoutScheme(text)
    return replaced(
        replaced(text, "^%a+%*?:", ""),
        "^[./]+",
        ""
    )
end
function ____exports.locationOf(filled)
    local scheme = capture(filled.text, "^(classpath%*?):") or capture(filled.text, "^(file):") or "none"
    local pattern = matches(
        withoutScheme(filled.text),
        "^%$%b{}$"
    ) and "" or withWildcards(withoutScheme(filled.text))
    return __TS__ObjectAssign(
        {},
        filled,
        {
            scheme = scheme,
            pattern = pattern,
            isPattern = matches(pattern, "[*?]")
        }
    )
end
function ____exports.matchesFileName(____bindingPattern0, path)
    local pattern
    pattern = ____bindingPattern0.pattern
    return __TS__StringEndsWith(pattern, "**") or matchesName(
        afterLast(pattern, "/"),
        afterLast(path, "/")
    )
end
function ____exports.matchesResource(____bindingPattern0, ____bindingPattern1)
    local scheme
    local isPattern
    local pattern
    pattern = ____bindingPattern0.pattern
    isPattern = ____bindingPattern0.isPattern
    scheme = ____bindingPattern0.scheme
    local isRootUnknown
    local name
    name = ____bindingPattern1.name
    isRootUnknown = ____bindingPattern1.isRootUnknown
    if scheme == "file" then
        return false
    end
    if not isPattern then
        return name == pattern or isRootUnknown == true and __TS__StringEndsWith(name, "/" .. pattern)
    end
    return matchesSegments(isRootUnknown == true and "**/" .. pattern or pattern, name, "/")
end
--- We know neither the working folder nor where the project is deployed, so either path may end in the other.
function ____exports.matchesOnDisk(____bindingPattern0, path)
    local scheme
    local pattern
    pattern = ____bindingPattern0.pattern
    scheme = ____bindingPattern0.scheme
    if scheme ~= "file" and not (scheme == "none" and __TS__StringStartsWith(pattern, "WEB-INF/")) then
        return false
    end
    return matchesSegments("**/" .. pattern, path, "/") or __TS__StringEndsWith("/" .. pattern, "/" .. path)
end
--- The folders before its first wildcard.
function ____exports.fixedFolderOf(____bindingPattern0)
    local pattern
    pattern = ____bindingPattern0.pattern
    return beforeLast(
        capture(pattern, "^[^*?]*") or "",
        "/"
    )
end
--- The longest text that the first placeholder may stand for in the name of a file. Empty where it has none.
function ____exports.choiceFor(location, resource)
    if not includes(location.text, "${") then
        return ""
    end
    local before, after = string.match(
        withoutScheme(location.text),
        "^(.-)%$%b{}(.*)$"
    )
    local longest = ""
    for segment in string.gmatch(resource.name, "[^/]+") do
        for first = 1, #segment do
            for last = first + #longest, #segment do
                local value = string.sub(segment, first, last)
                if ____exports.matchesResource(
                    __TS__ObjectAssign(
                        {},
                        location,
                        {pattern = withWildcards((before .. value) .. after)}
                    ),
                    resource
                ) then
                    longest = value
                end
            end
        end
    end
    return longest
end
return ____exports
