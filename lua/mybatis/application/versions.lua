if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local versionOf = ____dependencies.versionOf
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local ____libraries = require("mybatis.application.libraries")
local distributionOf = ____libraries.distributionOf
local versionNumber = ____libraries.versionNumber
local ____module_2Dbuild = require("mybatis.application.module-build")
local buildOf = ____module_2Dbuild.buildOf
--- What a distribution's release brings, and from how far.
function ____exports.broughtBy(____bindingPattern0, written)
    local name
    name = ____bindingPattern0.name
    local own = versionNumber(written) or -1
    local ____opt_0 = distributionOf({name = name})
    local row = table.remove(__TS__ArrayFilter(
        ____opt_0 and ____opt_0.brings or ({}),
        function(____, ____bindingPattern0)
            local since
            since = ____bindingPattern0[1]
            return own >= (versionNumber(since) or 0)
        end
    ))
    local depth = row and row[3] or 1
    return {
        version = versionNumber(row and row[2]),
        depth = includes(name, "starter") and depth or (__TS__StringEndsWith(name, "-core") and 1 or depth - 1)
    }
end
local function offerOf(view, module, library)
    local ____library_6 = library
    local name = ____library_6.name
    local of = ____library_6.of
    local excluded = ____library_6.excluded
    if excluded == nil then
        excluded = {}
    end
    if name ~= "mybatis" and distributionOf(library) == nil then
        return nil
    end
    local function managed(managedName)
        return versionOf(view, {name = managedName, of = module})
    end
    local ____temp_7
    if of == module then
        ____temp_7 = nil
    else
        ____temp_7 = managed(name)
    end
    local written = ____temp_7 or versionOf(view, library)
    if name == "mybatis" then
        return {
            of = of,
            depth = 0,
            version = versionNumber(written),
            shownAs = "mybatis " .. (written or "")
        }
    end
    local distribution = distributionOf(library)
    if distribution == nil or __TS__StringStartsWith(name, "mybatisplus") then
        return nil
    end
    local through = distribution.through
    if through == nil then
        through = "mybatis"
    end
    if __TS__ArraySome(
        excluded,
        function(____, each) return each == "mybatis" or each == through or each == "*" end
    ) then
        return nil
    end
    local ____exports_broughtBy_result_8 = ____exports.broughtBy(library, written)
    local version = ____exports_broughtBy_result_8.version
    local depth = ____exports_broughtBy_result_8.depth
    local core, inner = managed("mybatis") or versionOf(view, {name = "mybatis", of = of}), managed(through)
    if core ~= nil then
        return {
            of = of,
            depth = depth,
            version = versionNumber(core),
            shownAs = "mybatis " .. core
        }
    end
    if inner ~= nil then
        return __TS__ObjectAssign(
            {},
            ____exports.broughtBy({name = through}, inner),
            {of = of, depth = depth, shownAs = (through .. " ") .. inner}
        )
    end
    return {of = of, depth = depth, version = version, shownAs = written == nil and name or (name .. " ") .. written}
end
--- Maven takes the nearest, and of those the first. Gradle takes the newest.
function ____exports.declaredVersion(view, module, withTests)
    local ____classpathOf_result_9 = classpathOf(view, module, withTests)
    local libraries = ____classpathOf_result_9.libraries
    local distances = ____classpathOf_result_9.distances
    local offers = gather(
        libraries,
        function(library) return listOf(offerOf(view, module, library)) end
    )
    local best = lowest(
        offers,
        function(____bindingPattern0)
            local version
            local depth
            local of
            of = ____bindingPattern0.of
            depth = ____bindingPattern0.depth
            version = ____bindingPattern0.version
            if version == nil then
                version = math.huge
            end
            return buildOf(view, module).tool == "gradle" and -version or (distances[of] or 0) + depth
        end
    )
    if #best == 0 then
        return {}
    end
    local version = best[1].version
    local shownAs = best[1].shownAs
    local isTie = __TS__ArraySome(
        distinct(
            best,
            function(____bindingPattern0)
                local of
                of = ____bindingPattern0.of
                return of
            end
        ),
        function(____, other) return other.version ~= version end
    )
    local ____isTie_10
    if isTie then
        ____isTie_10 = nil
    else
        ____isTie_10 = version
    end
    return {version = ____isTie_10, shownAs = shownAs}
end
--- The downloaded poms know better than our table.
function ____exports.versionIn(view, ____bindingPattern0)
    local version
    local module
    module = ____bindingPattern0.module
    version = ____bindingPattern0.version
    return versionNumber(askJars(
        view,
        joined(module, "pom.xml") or "",
        "mybatis"
    )[1]) or version
end
return ____exports
