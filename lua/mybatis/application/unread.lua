if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local isCodePath = ____file_2Dkinds.isCodePath
local marksModule = ____file_2Dkinds.marksModule
local ____kinds = require("mybatis.parser.xml.kinds")
local xmlKind = ____kinds.xmlKind
local ____programs = require("mybatis.application.programs")
local isBootFile = ____programs.isBootFile
local ____loading = require("mybatis.application.loading")
local factoriesAround = ____loading.factoriesAround
local isLocated = ____loading.isLocated
local resourcesOf = ____loading.resourcesOf
local tellAllMappers = ____loading.tellAllMappers
local ____locations = require("mybatis.application.locations")
local fixedFolderOf = ____locations.fixedFolderOf
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____resources = require("mybatis.application.resources")
local unlistedIn = ____resources.unlistedIn
--- Whether a skipped file may be a mapper, or set MyBatis up. Its text is its start, or empty where it cannot be read.
function ____exports.mayMatter(view, deployment, ____bindingPattern0)
    local text
    local path
    path = ____bindingPattern0.path
    text = ____bindingPattern0.text
    local name = afterLast(path, "/")
    local kind = fileKind(name)
    if isGenerated(view, path) then
        return false
    end
    if isCodePath(path) then
        return text == "" or includes(text, "batis") or __TS__ArraySome(
            view.keysAfter(Key.namespace("")),
            function(____, each) return afterLast(each, ".") == stemOf(path) end
        )
    end
    if kind == "yaml" or kind == "properties" then
        return isBootFile(path) or matches("\n" .. text, "\nmybatis")
    end
    if kind ~= "xml" or marksModule(name) then
        return marksModule(name)
    end
    if text ~= "" then
        return xmlKind(path, text) ~= nil or isLocated(view, deployment, path)
    end
    local isOnClasspath = #resourcesOf(view, deployment, path) > 0
    return view.has(Key.typeCalled(stemOf(path))) or isLocated(view, deployment, path) or isOnClasspath and not tellAllMappers(
        view,
        factoriesAround(view, deployment, path)
    )
end
local function mayHoldMappers(view, deployment, folder)
    if matches("/" .. folder, "/src$") or matches("/" .. folder, "/src/main$") or matches("/" .. folder, "/src/main/java") then
        return true
    end
    local inside = folder .. "/Mapper.xml"
    local locations = gather(
        factoriesAround(view, deployment, inside),
        function(____bindingPattern0)
            local mapperLocations
            mapperLocations = ____bindingPattern0.mapperLocations
            return mapperLocations
        end
    )
    return __TS__ArraySome(
        resourcesOf(view, deployment, inside),
        function(____, ____bindingPattern0)
            local isRootUnknown
            local name
            name = ____bindingPattern0.name
            isRootUnknown = ____bindingPattern0.isRootUnknown
            local own = beforeLast(name, "/")
            local function leadsThere(fixed)
                return below(own, fixed .. "/") ~= nil or below(fixed, own) ~= nil
            end
            local packages = view.keysAfter(Key.interfaceIn(replaced(own, "/", ".")))
            return isRootUnknown ~= true and (__TS__ArraySome(
                locations,
                function(____, each) return leadsThere(fixedFolderOf(each)) end
            ) or __TS__ArraySome(
                packages,
                function(____, rest) return own == "" or matches(rest .. ".", "^%.") end
            ))
        end
    )
end
--- The links that lead out or nowhere and the closed folders, where mappers may be.
function ____exports.hidingPlaces(view, deployment)
    return remember(
        view,
        ____exports.hidingPlaces,
        "",
        function() return gather(
            unlistedIn(view),
            function(____bindingPattern0)
                local target
                local path
                path = ____bindingPattern0.path
                target = ____bindingPattern0.target
                if target ~= nil then
                    return {}
                end
                local isFile = fileKind(afterLast(path, "/")) ~= nil
                local ____isFile_0
                if isFile then
                    ____isFile_0 = ____exports.mayMatter(view, deployment, {path = path, text = "", mappers = {}})
                else
                    ____isFile_0 = mayHoldMappers(view, deployment, path)
                end
                local hides = ____isFile_0
                return hides and ({path}) or ({})
            end
        ) end
    )
end
return ____exports
