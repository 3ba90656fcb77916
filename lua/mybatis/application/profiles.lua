if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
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
local ____document = require("mybatis.parser.settings.document")
local itemsOf = ____document.itemsOf
local ____facts = require("mybatis.parser.settings.facts")
local relaxedKey = ____facts.relaxedKey
local ____source = require("mybatis.parser.source")
local documentsOf = ____source.documentsOf
local ____programs = require("mybatis.application.programs")
local holds = ____programs.holds
local isBootFile = ____programs.isBootFile
local ____libraries = require("mybatis.application.libraries")
local REMOTE_KEYS = ____libraries.REMOTE_KEYS
local ____locations = require("mybatis.application.locations")
local matchesFileName = ____locations.matchesFileName
local matchesResource = ____locations.matchesResource
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____resources = require("mybatis.application.resources")
local resourcesAt = ____resources.resourcesAt
local function valuesOf(document, key)
    return __TS__ArrayMap(
        gather(
            listOf(document[key]),
            itemsOf
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
--- Of several files with one name on the classpath, the program's own comes first, and its tests' before that.
local function firstOnClasspath(____bindingPattern0, paths)
    local host
    local view
    view = ____bindingPattern0.view
    host = ____bindingPattern0.host
    return __TS__ArraySlice(
        lowest(
            paths,
            function(path) return moduleOf(view, path) ~= host.module and 2 or (isTest(view, path) and 0 or 1) end
        ),
        0,
        1
    )
end
local function filesAt(finder, setting)
    local ____finder_0 = finder
    local view = ____finder_0.view
    local roots = ____finder_0.roots
    local host = ____finder_0.host
    return gather(
        finder.locationsOf(setting),
        function(location)
            local paths = __TS__ArrayFilter(
                view.pathsWith(Key.anyProperties),
                function(____, path) return matchesFileName(location, path) and holds(view, host, path) and __TS__ArraySome(
                    resourcesAt(view, roots, path),
                    function(____, resource) return matchesResource(location, resource) end
                ) end
            )
            return location.isPattern and paths or firstOnClasspath(finder, paths)
        end
    )
end
--- From the weakest to the strongest.
local function bootFiles(finder)
    local ____finder_1 = finder
    local view = ____finder_1.view
    local roots = ____finder_1.roots
    local host = ____finder_1.host
    local byName = {}
    local names = {}
    local guessed, placedNames = {}, {}
    for ____, path in ipairs(view.pathsWith(Key.anyProperties)) do
        do
            local __continue11
            repeat
                if not isBootFile(path) or not holds(view, host, path) then
                    __continue11 = true
                    break
                end
                local resource = __TS__ArrayFind(
                    resourcesAt(view, roots, path),
                    function(____, ____bindingPattern0)
                        local isRootUnknown
                        local name
                        name = ____bindingPattern0.name
                        isRootUnknown = ____bindingPattern0.isRootUnknown
                        return isRootUnknown == true or not includes(
                            replaced(name, "^config/", ""),
                            "/"
                        )
                    end
                )
                if resource == nil then
                    __continue11 = true
                    break
                end
                local fileName = afterLast(path, "/")
                if resource.isRootUnknown == true or resource.mayMove == true then
                    guessed[path] = true
                else
                    placedNames[fileName] = true
                end
                local rank = {
                    __TS__StringStartsWith(fileName, "application"),
                    includes(fileName, "-"),
                    __TS__StringStartsWith(resource.name, "config/"),
                    __TS__StringEndsWith(fileName, ".properties")
                }
                local name = table.concat(
                    __TS__ArrayMap(
                        rank,
                        function(____, isStronger) return isStronger and "1" or "0" end
                    ),
                    ""
                ) .. fileName
                if not (byName[name] ~= nil) then
                    names[#names + 1] = name
                end
                byName[name] = __TS__ArrayConcat(byName[name] or ({}), {path})
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    table.sort(names)
    local function isCopy(path)
        return guessed[path] ~= nil and placedNames[afterLast(path, "/")] ~= nil
    end
    return gather(
        names,
        function(name) return firstOnClasspath(
            finder,
            __TS__ArrayFilter(
                byName[name] or ({}),
                function(____, path) return not isCopy(path) end
            )
        ) end
    )
end
local function addLayers(finder, into, layers, path, outerProfiles)
    if __TS__ArrayIncludes(into.paths, path) then
        return
    end
    local ____into_paths_2 = into.paths
    ____into_paths_2[#____into_paths_2 + 1] = path
    local sources = sourcesAt(finder.view, {path})
    local documents = gather(sources, documentsOf)
    if __TS__ArraySome(
        sources,
        function(____, ____bindingPattern0)
            local isCut
            local skipped
            skipped = ____bindingPattern0.skipped
            isCut = ____bindingPattern0.isCut
            return skipped ~= nil or isCut == true
        end
    ) then
        if into.gap == nil then
            into.gap = path .. " is not read whole"
        end
    end
    for ____, document in ipairs(documents) do
        breathe()
        local own = __TS__ArrayConcat(
            valuesOf(document, "spring.config.activate.onprofile"),
            valuesOf(document, "spring.profiles")
        )
        local profiles = #own > 0 and own or outerProfiles
        layers[#layers + 1] = {document = document, profiles = profiles}
        for key in pairs(document) do
            if __TS__ArraySome(
                REMOTE_KEYS,
                function(____, prefix) return __TS__StringStartsWith(key, prefix) end
            ) and not __TS__StringEndsWith(key, ".enabled") then
                if into.gap == nil then
                    into.gap = path .. " takes settings from elsewhere"
                end
            end
        end
        for ____, item in ipairs(gather(
            listOf(document["spring.config.import"]),
            itemsOf
        )) do
            local imported = filesAt(
                finder,
                __TS__ObjectAssign(
                    {},
                    item,
                    {name = replaced(item.name, "^optional:", "")}
                )
            )
            if #imported == 0 then
                if into.gap == nil then
                    into.gap = (path .. " imports settings from ") .. item.name
                end
            end
            for ____, file in ipairs(imported) do
                addLayers(
                    finder,
                    into,
                    layers,
                    file,
                    profiles
                )
            end
        end
    end
end
local function merged(layers, active)
    local document = {}
    for ____, layer in ipairs(layers) do
        do
            local __continue38
            repeat
                if #layer.profiles > 0 and not __TS__ArraySome(
                    layer.profiles,
                    function(____, name) return __TS__ArrayIncludes(active, name) end
                ) then
                    __continue38 = true
                    break
                end
                for key, property in pairs(layer.document) do
                    document[key] = property
                end
                breathe()
                __continue38 = true
            until true
            if not __continue38 then
                break
            end
        end
    end
    return document
end
--- Each adds as many factories.
local MOST_PROFILES = 50
function ____exports.profilesOf(finder, propertyFiles)
    local files = bootFiles(finder)
    local profiles = {choices = {}, paths = {}, hasBootFile = #files > 0}
    local layers = {}
    for ____, path in ipairs(gather(
        propertyFiles,
        function(setting) return filesAt(finder, setting) end
    )) do
        addLayers(
            finder,
            profiles,
            layers,
            path,
            {}
        )
    end
    for ____, path in ipairs(files) do
        addLayers(
            finder,
            profiles,
            layers,
            path,
            listOf(capture(
                afterLast(path, "/"),
                "^%a+%-(.+)%."
            ))
        )
    end
    local base = merged(layers, {})
    local named = distinct(gather(
        layers,
        function(layer) return layer.profiles end
    ))
    local byDefault = valuesOf(base, "spring.profiles.active")
    local absent = __TS__ArrayFind(
        byDefault,
        function(____, name) return not matches(name, "[$@]") and not __TS__ArrayIncludes(named, name) end
    )
    if absent ~= nil then
        profiles.gapInUnset = "no file has the settings of the active profile " .. absent
    end
    if #named > MOST_PROFILES then
        if profiles.gap == nil then
            profiles.gap = ("there are over " .. tostring(MOST_PROFILES)) .. " profiles"
        end
    end
    local function choose(chosen)
        local grouped = __TS__ArrayConcat(
            chosen,
            gather(
                chosen,
                function(name) return valuesOf(
                    base,
                    "spring.profiles.group." .. relaxedKey(name)
                ) end
            )
        )
        local included = gather(
            {
                base,
                merged(layers, grouped)
            },
            function(document) return valuesOf(document, "spring.profiles.include") end
        )
        local ____profiles_choices_3 = profiles.choices
        ____profiles_choices_3[#____profiles_choices_3 + 1] = {
            name = table.concat(chosen, ", "),
            document = merged(
                layers,
                __TS__ArrayConcat(grouped, included)
            )
        }
    end
    local isLeftToBuild = #named > 0 and __TS__ArraySome(
        byDefault,
        function(____, name) return matches(name, "[$@]") end
    )
    if not isLeftToBuild then
        choose(#byDefault > 0 and byDefault or ({"default"}))
    end
    for ____, name in ipairs(__TS__ArraySlice(named, 0, MOST_PROFILES)) do
        choose({name})
    end
    return profiles
end
return ____exports
