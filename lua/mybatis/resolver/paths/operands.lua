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
local lineageOf = ____types.lineageOf
local typeLabel = ____types.typeLabel
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____sites = require("mybatis.resolver.paths.sites")
local acrossSites = ____sites.acrossSites
local stepBindingsAt = ____sites.stepBindingsAt
local ____steps = require("mybatis.resolver.paths.steps")
local typesAfter = ____steps.typesAfter
local function judged(view, file, reference, code, isUnfit, reason)
    local ____reference_0 = reference
    local path = ____reference_0.path
    local index = ____reference_0.index
    local name = ____reference_0.name
    return acrossSites(
        view,
        file,
        reference,
        function(site)
            local binding = stepBindingsAt(view, site, reference, path)[index + 1]
            local types = typesAfter(view, path.steps[index + 1], binding)
            local isLoneValue = index == 0 and binding.parameter ~= nil and name ~= "bytes" and name ~= "empty"
            local isTyped = binding.status == "found" and (binding.isLenient ~= true or isLoneValue) and #types > 0
            local ____temp_3 = isTyped and __TS__ArrayEvery(
                types,
                function(____, ____type) return isUnfit(____type) end
            )
            if ____temp_3 then
                local ____opt_1 = binding.mayVary
                ____temp_3 = (____opt_1 and ____opt_1()) ~= true
            end
            local isSure = ____temp_3 and not mayBeSupplied(view, file.source, name, "addsParameters")
            return isSure and missing(
                code,
                reason(types[1])
            ) or unknown("it may serve")
        end
    )
end
--- Neither it nor a subclass has a supertype in a library, so it is no collection, Map or Iterable.
function ____exports.isPlainBean(view, ____bindingPattern0)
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
    local function isUnfit(____type)
        return valueKindOf(____type) ~= nil or ____exports.isPlainBean(view, ____type)
    end
    return judged(
        view,
        file,
        reference,
        "not-iterable",
        isUnfit,
        function(____type)
            local cure = ____type.name == "String" and ("; to loop over its parts, write " .. reference.name) .. ".split(',')" or ""
            return (((("\"" .. reference.name) .. "\" is of type ") .. typeLabel(____type)) .. ", which is no collection, array or Map") .. cure
        end
    )
end
--- `reference` is the last step of what is compared with `literal`, which OGNL reads as a char.
function ____exports.bindComparedWithChar(view, file, reference, literal)
    local function reason()
        return ((("OGNL reads " .. literal) .. " as a char, which never equals the String \"") .. reference.name) .. "\""
    end
    return judged(
        view,
        file,
        reference,
        "char-comparison",
        function(____type) return valueKindOf(____type) == "String" end,
        reason
    )
end
return ____exports
