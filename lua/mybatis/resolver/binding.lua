if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
function ____exports.found(targets)
    return {status = "found", targets = targets}
end
function ____exports.missing(code, reason, targets)
    if targets == nil then
        targets = {}
    end
    return {status = "missing", targets = targets, code = code, reason = reason}
end
function ____exports.unknown(reason, targets)
    if targets == nil then
        targets = {}
    end
    return {status = "unknown", targets = targets, reason = reason}
end
function ____exports.nothing(reason)
    return {status = "unknown", targets = {}, reason = reason, isFinal = true}
end
function ____exports.foundOr(targets, otherwise)
    return #targets > 0 and ____exports.found(targets) or ____exports.unknown(otherwise)
end
--- The same answer, but no longer a fault that we are sure of.
function ____exports.unproven(binding)
    return binding.status == "missing" and __TS__ObjectAssign({}, binding, {status = "unknown"}) or binding
end
function ____exports.declarationTarget(source, declaration)
    local ____spanOfName_result_0 = spanOfName(declaration)
    local from = ____spanOfName_result_0.from
    local to = ____spanOfName_result_0.to
    return {source = source, from = from, to = to, declaration = declaration}
end
--- The value of an attribute, or the tag's name where it has no such attribute.
function ____exports.attributeTarget(____bindingPattern0, element, name)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local ____temp_1 = attributeOf(element, name) or tagNameSpan(element)
    local from = ____temp_1.from
    local to = ____temp_1.to
    local ____source_4 = source
    local ____from_5 = from
    local ____to_6 = to
    local ____element_7 = element
    local ____opt_2 = mapper.annotated
    return {
        source = ____source_4,
        from = ____from_5,
        to = ____to_6,
        element = ____element_7,
        declaration = ____opt_2 and ____opt_2.methods[element]
    }
end
function ____exports.isSameTarget(a, b)
    return a.from == b.from and a.source.path == b.source.path
end
function ____exports.placeKey(____bindingPattern0)
    local from
    local source
    source = ____bindingPattern0.source
    from = ____bindingPattern0.from
    return (tostring(from) .. " ") .. source.path
end
function ____exports.distinctTargets(targets)
    return distinct(
        distinct(targets),
        ____exports.placeKey
    )
end
--- Joins several bindings of one name under the first of the `statuses` that any has.
local function merged(all, statuses)
    if #all == 1 then
        return all[1]
    end
    local bindings = distinct(all)
    local leader = gather(
        statuses,
        function(wanted) return listOf(__TS__ArrayFind(
            bindings,
            function(____, ____bindingPattern0)
                local status
                status = ____bindingPattern0.status
                return status == wanted
            end
        )) end
    )[1]
    local certain = __TS__ArrayFilter(
        bindings,
        function(____, ____bindingPattern0)
            local targets
            local isGuess
            isGuess = ____bindingPattern0.isGuess
            targets = ____bindingPattern0.targets
            return isGuess ~= true and #targets > 0
        end
    )
    return __TS__ObjectAssign(
        {},
        leader,
        {
            targets = ____exports.distinctTargets(gather(
                #certain > 0 and certain or bindings,
                function(____bindingPattern0)
                    local targets
                    targets = ____bindingPattern0.targets
                    return targets
                end
            )),
            through = gather(
                bindings,
                function(____bindingPattern0)
                    local through
                    through = ____bindingPattern0.through
                    return through or NONE
                end
            ),
            isGuess = #certain == 0,
            isFinal = false
        }
    )
end
--- For bindings of which one is enough, such as overloads.
function ____exports.anyOf(bindings)
    return merged(bindings, {"found", "unknown", "missing"})
end
--- For bindings that must all hold, such as the statements that include a fragment.
function ____exports.allOf(bindings)
    return merged(bindings, {"missing", "found", "unknown"})
end
return ____exports
