local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isOnClasspath = ____copies.isOnClasspath
local nearest = ____copies.nearest
local ____locations = require("mybatis.application.locations")
local classpathName = ____locations.classpathName
local isLocatedAt = ____locations.isLocatedAt
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local foundOr = ____binding.foundOr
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
