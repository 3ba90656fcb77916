if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local decapitalized, hasLombok, unprefixed, findMembers, LOMBOK_ACCESSORS
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
function decapitalized(name)
    return matches(name, "^.%u") and name or string.lower(string.sub(name, 1, 1)) .. string.sub(name, 2)
end
function ____exports.getterProperty(methodName)
    local rest = capture(methodName, "^get(.+)") or capture(methodName, "^is(.+)")
    local ____temp_0
    if rest == nil then
        ____temp_0 = nil
    else
        ____temp_0 = decapitalized(rest)
    end
    return ____temp_0
end
function ____exports.accessorProperty(method)
    if #method.parameters == 0 then
        return ____exports.getterProperty(method.name)
    end
    local ____temp_1
    if #method.parameters == 1 then
        ____temp_1 = capture(method.name, "^set(.+)")
    else
        ____temp_1 = nil
    end
    local rest = ____temp_1
    local ____temp_2
    if rest == nil then
        ____temp_2 = nil
    else
        ____temp_2 = decapitalized(rest)
    end
    return ____temp_2
end
function hasLombok(____bindingPattern0)
    local annotations
    annotations = ____bindingPattern0.annotations
    return __TS__ArraySome(
        annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return LOMBOK_ACCESSORS[name] ~= nil
        end
    )
end
function unprefixed(____bindingPattern0, field)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local accessors = annotationNamed(field, "Accessors") or annotationNamed(____type, "Accessors")
    for ____, value in ipairs(accessors and argumentsOf(source.text, accessors).prefix or ({})) do
        local ____opt_3 = literalOf(value)
        local prefix = ____opt_3 and ____opt_3.name or ""
        local rest = string.sub(field.name, #prefix + 1)
        if __TS__StringStartsWith(field.name, prefix) and (not matches(prefix, "%a$") or matches(rest, "^%u")) then
            return rest
        end
    end
    return field.name
end
--- The names under which a field is a property. Lombok's accessors may add a second one.
function ____exports.propertyNamesOf(owner, field)
    if field.isStatic or not hasLombok(owner.type) and not hasLombok(field) then
        return {field.name}
    end
    local base = unprefixed(owner, field)
    local ____temp_5
    if field.type.name == "boolean" then
        ____temp_5 = capture(base, "^is(%u.*)")
    else
        ____temp_5 = nil
    end
    local stem = ____temp_5 or capitalized(base)
    return {
        field.name,
        decapitalized(stem)
    }
end
function findMembers(_, owner)
    local ____owner_6 = owner
    local ____type = ____owner_6.type
    local members = {fields = {}, accessors = {}, isOpen = false}
    for ____, field in ipairs(____type.fields) do
        for ____, name in ipairs(____exports.propertyNamesOf(owner, field)) do
            if name == field.name or not (members.fields[name] ~= nil) then
                members.fields[name] = field
            end
        end
        if not members.isOpen then
            members.isOpen = annotationNamed(field, "Delegate") ~= nil
        end
    end
    for ____, parameterCount in ipairs({0, 1}) do
        for ____, method in ipairs(____type.methods) do
            do
                local __continue31
                repeat
                    if #method.parameters ~= parameterCount then
                        __continue31 = true
                        break
                    end
                    local name = ____exports.accessorProperty(method)
                    if name ~= nil then
                        addTo(members.accessors, name, method)
                    end
                    if ____type.kind == "record" and parameterCount == 0 then
                        addTo(members.accessors, method.name, method)
                    end
                    __continue31 = true
                until true
                if not __continue31 then
                    break
                end
            end
        end
    end
    return members
end
LOMBOK_ACCESSORS = wordSet("Data Value Getter Setter")
local LOMBOK_METHODS = wordSet("builder toBuilder canEqual")
--- Whether Lombok may give the class a method of this name other than a getter.
function ____exports.mayGenerate(____bindingPattern0, name)
    local source
    source = ____bindingPattern0.source
    local isItsKind = matches(name, "^set%u") or matches(name, "^with%u") or LOMBOK_METHODS[name] ~= nil
    return isItsKind and includes(source.text, "lombok.")
end
--- Lombok's builders and static constructors start in lower case, and its names of fields need their annotation.
function ____exports.mayGenerateStatic(____bindingPattern0, name)
    local source
    source = ____bindingPattern0.source
    return includes(source.text, "lombok.") and (matches(name, "^%l") or includes(source.text, "FieldNameConstants"))
end
--- The parameters of the constructors that a record or Lombok makes from the fields.
function ____exports.impliedConstructors(____type)
    local function has(name)
        return annotationNamed(____type, name) ~= nil
    end
    local isValue = has("Value")
    local assignable = __TS__ArrayFilter(
        ____type.fields,
        function(____, ____bindingPattern0)
            local valueAt
            local isFinal
            local isStatic
            isStatic = ____bindingPattern0.isStatic
            isFinal = ____bindingPattern0.isFinal
            valueAt = ____bindingPattern0.valueAt
            return not isStatic and (valueAt == nil or not (isFinal or isValue))
        end
    )
    local lists = {}
    if ____type.kind == "record" or isValue or has("AllArgsConstructor") or has("Builder") then
        lists[#lists + 1] = assignable
    end
    if has("RequiredArgsConstructor") or has("Data") and #____type.constructors == 0 then
        local function isRequired(field)
            return field.isFinal or annotationNamed(field, "NonNull") ~= nil
        end
        lists[#lists + 1] = __TS__ArrayFilter(
            assignable,
            function(____, field) return field.valueAt == nil and isRequired(field) end
        )
    end
    return lists
end
function ____exports.membersOf(view, owner)
    return rememberCall(view, findMembers, owner, owner.type)
end
return ____exports
