local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local replaced = ____text.replaced
--- A file's name on the classpath, where Maven's layout tells.
function ____exports.classpathName(path)
    local rooted = "/" .. path
    for ____, folder in ipairs({"resources", "java", "kotlin", "webapp"}) do
        local name = capture(rooted, ("/src/[^/]+/" .. folder) .. "/(.+)$")
        if name ~= nil then
            return name
        end
    end
    return nil
end
function ____exports.isLocatedAt(location, path)
    if not matchesName(
        afterLast(
            afterLast(location, "/"),
            ":"
        ),
        afterLast(path, "/")
    ) and not __TS__StringEndsWith(location, "**") then
        return false
    end
    local file = capture(location, "^file:/*(.*)$")
    if file ~= nil then
        local relative = replaced(file, "^[./]+", "")
        return matchesSegments("**/" .. relative, path, "/") or __TS__StringEndsWith("/" .. relative, "/" .. path)
    end
    local pattern = replaced(location, "^classpath%*?:", "")
    local name = ____exports.classpathName(path)
    local ____temp_0
    if name == nil then
        ____temp_0 = matchesSegments("**/" .. pattern, path, "/")
    else
        ____temp_0 = matchesSegments(pattern, name, "/")
    end
    return ____temp_0
end
function ____exports.loadsMapper(settings, mapper)
    local ____opt_1 = settings.settings
    return __TS__ArraySome(
        ____opt_1 and ____opt_1.mapperLocations or ({}),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return ____exports.isLocatedAt(name, mapper.path)
        end
    )
end
return ____exports
