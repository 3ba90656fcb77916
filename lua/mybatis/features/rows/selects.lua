if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____mappers = require("mybatis.features.uses.mappers")
local mapperPathsOf = ____mappers.mapperPathsOf
local ____maps = require("mybatis.features.rows.maps")
local rowsOf = ____maps.rowsOf
local rowsOfResultMap = ____maps.rowsOfResultMap
local ____readers = require("mybatis.features.rows.readers")
local readersOf = ____readers.readersOf
--- `paths` are the files to start from.
function ____exports.selectsMaking(view, classes, paths)
    local function makers(____bindingPattern0)
        local maps
        maps = ____bindingPattern0.maps
        return __TS__ArrayFilter(
            maps,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                local ____opt_0 = ____type
                return (____opt_0 and __TS__ArraySome(
                    ____type and ____type.classes,
                    function(____, made) return __TS__ArraySome(
                        classes,
                        function(____, each) return each.type.binaryName == made.type.binaryName end
                    ) end
                )) == true
            end
        )
    end
    local selects = gather(
        gather(
            gather(
                sourcesAt(
                    view,
                    distinct(paths)
                ),
                mapperFilesIn
            ),
            topLevelIn
        ),
        function(declared)
            breathe()
            local ____declared_element_4 = declared.element
            local name = ____declared_element_4.name
            if name ~= "resultMap" or #makers(rowsOfResultMap(view, declared)) == 0 then
                return name == "select" and ({declared}) or ({})
            end
            return __TS__ArrayMap(
                readersOf(view, declared),
                function(____, ____bindingPattern0)
                    local select
                    select = ____bindingPattern0.select
                    return select
                end
            )
        end
    )
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            distinct(
                selects,
                function(____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element
                end
            ),
            function(____, select) return {
                select = select,
                rows = rowsOf(view, select),
                maps = makers(rowsOf(view, select))
            } end
        ),
        function(____, ____bindingPattern0)
            local maps
            maps = ____bindingPattern0.maps
            return #maps > 0
        end
    )
end
function ____exports.resultMapsOf(view, owner)
    local declared = gather(
        gather(
            sourcesAt(
                view,
                distinct(mapperPathsOf(view, {owner}))
            ),
            mapperFilesIn
        ),
        topLevelIn
    )
    local function makesIt(each)
        local ____opt_5 = rowsOfResultMap(view, each).maps[1].owner
        return (____opt_5 and ____opt_5.type) == owner.type
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            declared,
            function(____, each) return each.element.name == "resultMap" and makesIt(each) end
        ),
        function(____, each) return idTarget(each) end
    )
end
return ____exports
