if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____libraries = require("mybatis.application.libraries")
local FLAVOUR_NAMES = ____libraries.FLAVOUR_NAMES
local ____loading = require("mybatis.application.loading")
local resourcesOf = ____loading.resourcesOf
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local replaced = ____text.replaced
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasGap = ____alias_2Dregistry.aliasGap
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local loading = ____deployment.loading
local ____unloaded = require("mybatis.features.diagnostics.unloaded")
local unloadedVerdict = ____unloaded.unloadedVerdict
local function nameOf(____bindingPattern0)
    local host
    local profile
    local path
    local name
    local kind
    kind = ____bindingPattern0.kind
    name = ____bindingPattern0.name
    path = ____bindingPattern0.path
    profile = ____bindingPattern0.profile
    host = ____bindingPattern0.host
    local what = kind == "boot" and ("the keys " .. replaced(name, "^mybatis(%a)", "mybatis-%1")) .. ".* in " or (kind == "config" and "" or name .. " in ")
    local program = host.module == "" and ({}) or ({"module " .. host.module})
    local notes = __TS__ArrayConcat(program, host.isTest and ({"tests"}) or ({}), profile == nil and ({}) or ({"profile " .. profile}))
    return (what .. path) .. (#notes == 0 and "" or (" (" .. table.concat(notes, ", ")) .. ")")
end
local MOST_LOCATIONS = 3
local function describe(view, factory)
    local ____factory_0 = factory
    local mapperLocations = ____factory_0.mapperLocations
    local aliasPackages = ____factory_0.aliasPackages
    local aliases = ____factory_0.aliases
    local configPaths = ____factory_0.configPaths
    local flavour = ____factory_0.flavour
    local whyIgnored = ____factory_0.whyIgnored
    local host = ____factory_0.host
    local locations = __TS__ArrayMap(
        __TS__ArraySlice(mapperLocations, 0, MOST_LOCATIONS),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text
        end
    )
    if #mapperLocations > MOST_LOCATIONS then
        locations[#locations + 1] = ("and " .. tostring(#mapperLocations - MOST_LOCATIONS)) .. " more"
    end
    local named = __TS__ArrayConcat(
        gather(aliasPackages, packagesIn),
        #aliases > 0 and ({counted(#aliases, "class", "classes") .. " by name"}) or ({})
    )
    local stray = factory.isStray == true and "no program of the project is seen to read " .. factory.path or nil
    local mappersGap, aliasesGap = gapIn(view, factory, "mappers") or stray, aliasGap(view, factory) or stray
    local ____temp_1
    if flavour == nil then
        ____temp_1 = nil
    else
        ____temp_1 = table.concat(
            __TS__ArrayConcat(
                {FLAVOUR_NAMES[flavour]},
                listOf(host.runtime.shownAs)
            ),
            ", from "
        )
    end
    local ____array_3 = __TS__SparseArrayNew(
        {"runs on", ____temp_1},
        {
            "reads",
            #configPaths > 0 and table.concat(configPaths, ", ") or nil
        },
        {
            "loads",
            #locations > 0 and table.concat(locations, ", ") or "only the XML at each interface's own path"
        },
        {
            "aliases",
            #named > 0 and table.concat(named, ", ") or "none"
        },
        {"not used", whyIgnored},
        {mappersGap == aliasesGap and "may have more mappers and aliases" or "may have more mappers", mappersGap}
    )
    local ____temp_2
    if mappersGap == aliasesGap then
        ____temp_2 = nil
    else
        ____temp_2 = aliasesGap
    end
    __TS__SparseArrayPush(____array_3, {"may have more aliases", ____temp_2})
    local facts = {__TS__SparseArraySpread(____array_3)}
    local lines = gather(
        facts,
        function(____bindingPattern0)
            local text
            local label
            label = ____bindingPattern0[1]
            text = ____bindingPattern0[2]
            return text == nil and ({}) or ({(label .. ": ") .. text})
        end
    )
    return table.concat(
        __TS__ArrayConcat(
            {"factory: " .. nameOf(factory)},
            lines
        ),
        "\n"
    )
end
--- Those of main code first.
function ____exports.describeFactories(view)
    local factories = __TS__ArrayFilter(
        deployment(view).factories,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind ~= "addition"
        end
    )
    local ordered = __TS__ArrayConcat(
        __TS__ArrayFilter(
            factories,
            function(____, ____bindingPattern0)
                local host
                host = ____bindingPattern0.host
                return not host.isTest
            end
        ),
        __TS__ArrayFilter(
            factories,
            function(____, ____bindingPattern0)
                local host
                host = ____bindingPattern0.host
                return host.isTest
            end
        )
    )
    return __TS__ArrayMap(
        ordered,
        function(____, factory) return describe(view, factory) end
    )
end
--- Undefined for a file that is no mapper XML.
function ____exports.describeLoading(view, source)
    local mapper = unpack(source.mappers, 1, 1)
    if source.java ~= nil or (mapper and mapper.root.name) ~= "mapper" then
        return nil
    end
    local ____loading_result_6 = loading(view, source)
    local status = ____loading_result_6.status
    local loads = ____loading_result_6.loads
    local judges = ____loading_result_6.judges
    if status == "unloaded" then
        local ____opt_7 = unloadedVerdict(view, {source = source, mapper = mapper})
        local problem = unpack(____opt_7 and ____opt_7.problems or ({}), 1, 1)
        return {text = (source.path .. ": ") .. (problem and problem.message or "nothing loads this file"), isLoaded = false}
    end
    if status == "unknown" then
        local mayMove = __TS__ArraySome(
            resourcesOf(
                view,
                deployment(view),
                source.path
            ),
            function(____, each) return each.mayMove == true end
        )
        local gap = gather(
            judges,
            function(each) return listOf(gapIn(view, each, "mappers")) end
        )[1] or (mayMove and "a step of the build or a start script may put it on the classpath" or "no program of the project is seen to hold it")
        return {text = (source.path .. " may or may not be loaded: ") .. gap}
    end
    local ways = distinct(__TS__ArrayMap(
        loads,
        function(____, ____bindingPattern0)
            local location
            local factory
            factory = ____bindingPattern0.factory
            location = ____bindingPattern0.location
            return ((location and location.text or "its interface's own path") .. ", through ") .. nameOf(factory)
        end
    ))
    return {
        text = table.concat(
            __TS__ArrayConcat(
                {(source.path .. " is loaded by") .. (#ways == 0 and " its interface" or "")},
                __TS__ArraySlice(ways, 0, 10)
            ),
            "\n"
        ),
        isLoaded = true
    }
end
return ____exports
