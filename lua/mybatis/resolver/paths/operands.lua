if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____binding = require("mybatis.resolver.binding")
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local descendantsOf = ____classes.descendantsOf
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local isAbstract = ____properties.isAbstract
local ____types = require("mybatis.resolver.java.types")
local isEnum = ____types.isEnum
local jdkNameOf = ____types.jdkNameOf
local lineageOf = ____types.lineageOf
local typeLabel = ____types.typeLabel
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____sites = require("mybatis.resolver.paths.sites")
local acrossSites = ____sites.acrossSites
local stepBindingsAt = ____sites.stepBindingsAt
local ____steps = require("mybatis.resolver.paths.steps")
local typesAfter = ____steps.typesAfter
--- The type that a step's value is sure to have at one site.
function ____exports.sureTypeAt(view, site, reference)
    local ____reference_0 = reference
    local path = ____reference_0.path
    local index = ____reference_0.index
    local name = ____reference_0.name
    local binding = stepBindingsAt(view, site, reference, path)[index + 1]
    local types = typesAfter(view, path.steps[index + 1], binding)
    local isLoneValue = index == 0 and binding.parameter ~= nil and name ~= "bytes" and name ~= "empty"
    local isTyped = binding.status == "found" and (binding.isLenient ~= true or isLoneValue) and #types > 0
    return isTyped and __TS__ArrayEvery(
        types,
        function(____, ____type) return ____type.name == types[1].name end
    ) and types[1] or nil
end
--- Whether a subclass or an interceptor may put a value of another type in a step's place.
function ____exports.mayBeOfOtherType(view, site, reference)
    local binding = stepBindingsAt(view, site, reference, reference.path)[reference.index + 1]
    local ____opt_1 = binding.mayVary
    return (____opt_1 and ____opt_1()) == true or mayBeSupplied(view, site.source, reference.name, "addsParameters")
end
--- `objection` says why a type cannot serve.
local function judged(view, file, reference, code, objection)
    return acrossSites(
        view,
        file,
        reference,
        function(site)
            local ____type = ____exports.sureTypeAt(view, site, reference)
            local reason = ____type and objection(____type)
            return (reason == nil or ____exports.mayBeOfOtherType(view, site, reference)) and unknown("it may serve") or missing(code, reason)
        end
    )
end
--- Neither it nor a subclass has a supertype in a library, so it is no collection, Map or Iterable.
local function isPlainBean(view, ____bindingPattern0)
    local classes
    classes = ____bindingPattern0.classes
    return #classes > 0 and __TS__ArrayEvery(
        classes,
        function(____, declared) return not isAbstract(declared) and __TS__ArrayEvery(
            {
                declared,
                unpack(descendantsOf(view, declared))
            },
            function(____, each) return blindSpot(
                view,
                lineageOf(view, each)
            ) == nil end
        ) end
    )
end
--- `reference` is the last step of a loop's `collection`.
function ____exports.bindIterated(view, file, reference)
    return judged(
        view,
        file,
        reference,
        "not-iterable",
        function(____type)
            if valueKindOf(____type) == nil and not isPlainBean(view, ____type) then
                return nil
            end
            local cure = ____type.name == "String" and ("; to loop over its parts, write " .. reference.name) .. ".split(',')" or ""
            return (((("\"" .. reference.name) .. "\" is of type ") .. typeLabel(____type)) .. ", which is no collection, array or Map") .. cure
        end
    )
end
--- `reference` is the last step of what is compared with `literal`, which OGNL reads as a char.
function ____exports.bindComparedWithChar(view, file, reference, literal)
    local reason = ((("OGNL reads " .. literal) .. " as a char, which never equals the String \"") .. reference.name) .. "\""
    return judged(
        view,
        file,
        reference,
        "char-comparison",
        function(____type) return valueKindOf(____type) == "String" and reason or nil end
    )
end
--- `reference` is the last step of what is compared with `''`. `asksForZero` where its test does that on purpose.
function ____exports.bindComparedWithEmpty(view, file, reference, asksForZero)
    return judged(
        view,
        file,
        reference,
        "empty-comparison",
        function(____type)
            local kind = valueKindOf(____type)
            local subject = (("\"" .. reference.name) .. "\" is of type ") .. ____type.name
            if kind == "Date" or isEnum(____type) or jdkNameOf(____type) == "UUID" then
                return subject .. ", so comparing it with '' throws whenever it has a value"
            end
            if kind == nil or kind == "String" or kind == "Character" or asksForZero then
                return nil
            end
            local zero = kind == "Boolean" and "false" or "0"
            return ((((subject .. ", and to OGNL ") .. zero) .. " equals '', so this test treats ") .. zero) .. " as no value"
        end
    )
end
return ____exports
