if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____variables = require("mybatis.resolver.paths.variables")
local surroundings = ____variables.surroundings
local CONDITIONS = {"if", "when", "otherwise", "foreach"}
local SHORT_CIRCUITS = {
    "%f[%w_]and%f[^%w_]",
    "%f[%w_]or%f[^%w_]",
    "&amp;&amp;",
    "&&",
    "||",
    "%?"
}
--- A branch of a `choose` also depends on those before it.
local function testsOf(element)
    local ____opt_0 = element.parent
    local branches = (____opt_0 and ____opt_0.name) == "choose" and element.parent.children or ({element})
    return gather(
        branches,
        function(branch) return branch.from <= element.from and listOf(valueOf(branch, "test")) or ({}) end
    )
end
local function guardsOf(place)
    local conditions = __TS__ArrayFilter(
        surroundings(place),
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return __TS__ArrayIncludes(CONDITIONS, element.name)
        end
    )
    local guards = __TS__ArrayMap(
        conditions,
        function(____, ____bindingPattern0)
            local element
            local site
            site = ____bindingPattern0.site
            element = ____bindingPattern0.element
            return {
                site = site,
                tests = testsOf(element)
            }
        end
    )
    local ____place_2 = place
    local site = ____place_2.site
    local element = ____place_2.element
    local attribute = ____place_2.attribute
    local offset = ____place_2.offset
    if attribute == nil then
        return guards
    end
    local before = string.sub(attribute.value, 1, offset - attribute.from)
    if __TS__ArraySome(
        SHORT_CIRCUITS,
        function(____, pattern) return matches(before, pattern) end
    ) then
        guards[#guards + 1] = {site = site, tests = {before}}
    end
    local earlier = element.name == "when" and __TS__ArraySlice(
        testsOf(element),
        0,
        -1
    ) or ({})
    if #earlier > 0 then
        guards[#guards + 1] = {site = site, tests = earlier}
    end
    return guards
end
--- Whether a fragment's own condition stands before the place. One statement may never enter what is there for another.
function ____exports.hasSharedGuard(place)
    return __TS__ArraySome(
        guardsOf(place),
        function(____, ____bindingPattern0)
            local site
            site = ____bindingPattern0.site
            return site.includedBy ~= nil
        end
    )
end
--- A test with one of these looks at what kind of parameter it has, or is settled at load time.
local SETTLED = {
    "instanceof",
    "getClass%(",
    "%.class%f[^%w_]",
    "_parameter%.containsKey",
    "_parameter%.keySet",
    "%${"
}
--- Whether a test before the place may well come out the same on every call of its statement.
function ____exports.mayBeUnreachable(place)
    return __TS__ArraySome(
        gather(
            guardsOf(place),
            function(____bindingPattern0)
                local tests
                tests = ____bindingPattern0.tests
                return tests
            end
        ),
        function(____, test) return trimmed(test) == "false" or __TS__ArraySome(
            SETTLED,
            function(____, sign) return matches(test, sign) end
        ) end
    )
end
return ____exports
