if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local preferring = ____lists.preferring
local ____dependencies = require("mybatis.application.dependencies")
local dependsOn = ____dependencies.dependsOn
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local sharedDepth = ____modules.sharedDepth
--- What the module of `path` is to the module of `from`.
local function relationOf(view, from, path)
    local own, other = moduleOf(view, from), moduleOf(view, path)
    if own == other then
        return 0
    end
    if dependsOn(view, own, other) then
        return 1
    end
    return dependsOn(view, other, own) and 2 or 3
end
function ____exports.isOnClasspath(view, from, path)
    return relationOf(view, from, path) <= 1
end
--- Whether one program may hold both files.
function ____exports.isRelated(view, from, path)
    return relationOf(view, from, path) ~= 3
end
--- The copies in the best module, variants in its several folders included.
function ____exports.inBestModule(view, from, copies)
    if #copies < 2 then
        return copies
    end
    local module = moduleOf(view, from)
    local function isOwn(path)
        return moduleOf(view, path) == module
    end
    local bySourceSet = lowest(
        copies,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.source.path
            return not isTest(view, path) and 1 or (isOwn(path) and isTest(view, from) and 0 or 2)
        end
    )
    local own = __TS__ArrayFilter(
        bySourceSet,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return isOwn(source.path)
        end
    )
    if #own > 0 then
        return preferring(
            own,
            function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return not isGenerated(view, source.path)
            end
        )
    end
    local related = lowest(
        bySourceSet,
        function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return relationOf(view, from, source.path)
        end
    )
    return lowest(
        related,
        function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return -sharedDepth(
                module .. "/",
                moduleOf(view, source.path) .. "/"
            )
        end
    )
end
--- The copy in the same file, else the nearest in the best module. Only true ties give several.
function ____exports.nearest(view, from, copies)
    if #copies < 2 then
        return copies
    end
    local sameFile = __TS__ArrayFilter(
        copies,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.path == from
        end
    )
    if #sameFile > 0 then
        return sameFile
    end
    return lowest(
        ____exports.inBestModule(view, from, copies),
        function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return -sharedDepth(from, source.path)
        end
    )
end
return ____exports
