local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isOnClasspath = ____copies.isOnClasspath
local nearest = ____copies.nearest
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local foundOr = ____binding.foundOr
--- A file's name on the classpath, where Maven's layout tells.
local function classpathName(path)
    local rooted = "/" .. path
    for ____, folder in ipairs({"resources", "java", "kotlin", "webapp"}) do
        local name = capture(rooted, ("/src/[^/]+/" .. folder) .. "/(.+)$")
        if name ~= nil then
            return name
        end
    end
    return nil
end
local function isLocatedAt(location, path)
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
    local name = classpathName(path)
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
            return isLocatedAt(name, mapper.path)
        end
    )
end
function ____exports.bindLocation(view, from, location, of)
    local paths = __TS__ArrayFilter(
        view.pathsWith(of == "mapper" and Key.anyMapper or Key.anyConfig),
        function(____, path)
            breathe()
            return not includes(location, "${") and matches(
                string.lower(path),
                "%.xml$"
            ) and isLocatedAt(location, path)
        end
    )
    local visible = preferring(
        paths,
        function(path) return isOnClasspath(view, from.path, path) end
    )
    local copies = {}
    local names = {}
    for ____, source in ipairs(sourcesAt(view, visible)) do
        local name = matches(location, "[*?]") and (classpathName(source.path) or source.path) or ""
        if not (copies[name] ~= nil) then
            names[#names + 1] = name
        end
        addTo(copies, name, {source = source})
    end
    local targets = gather(
        names,
        function(name) return gather(
            nearest(view, from.path, copies[name] or ({})),
            function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return __TS__ArrayMap(
                    source.mappers,
                    function(____, mapper) return attributeTarget({source = source, mapper = mapper}, mapper.root, "namespace") end
                )
            end
        ) end
    )
    return foundOr(targets, (("no " .. of) .. " file of the project is at ") .. location)
end
return ____exports
