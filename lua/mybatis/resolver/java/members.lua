if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local decapitalized, hasLombok, unprefixed, findMembers, isSameList, LOMBOK_ACCESSORS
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
                local __continue28
                repeat
                    if #method.parameters ~= parameterCount then
                        __continue28 = true
                        break
                    end
                    local name = ____exports.accessorProperty(method)
                    if name ~= nil then
                        addTo(members.accessors, name, method)
                    end
                    if ____type.kind == "record" and parameterCount == 0 then
                        addTo(members.accessors, method.name, method)
                    end
                    __continue28 = true
                until true
                if not __continue28 then
                    break
                end
            end
        end
    end
    return members
end
function isSameList(a, b)
    return #a == #b and __TS__ArrayEvery(
        a,
        function(____, ____bindingPattern0, index)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == b[index + 1].type.name
        end
    )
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
local function fieldsToConstruct(____type)
    local isValue = annotationNamed(____type, "Value") ~= nil
    local all = __TS__ArrayFilter(
        ____type.fields,
        function(____, field) return not field.isStatic and (field.valueAt == nil or not (field.isFinal or isValue) or annotationNamed(field, "Default") ~= nil) end
    )
    local function isRequired(field)
        return field.isFinal or annotationNamed(field, "NonNull") ~= nil
    end
    return {
        all = all,
        required = __TS__ArrayFilter(
            all,
            function(____, field) return field.valueAt == nil and isRequired(field) end
        )
    }
end
function ____exports.membersOf(view, owner)
    return rememberCall(view, findMembers, owner, owner.type)
end
local MAKING_CONSTRUCTORS = {"NoArgsConstructor", "AllArgsConstructor", "RequiredArgsConstructor"}
--- The parameters of each constructor that the compiled class has, with Lombok's. That of `@SuperBuilder` takes no row, and is left out.
function ____exports.compiledConstructors(____type)
    local function has(name)
        return annotationNamed(____type, name) ~= nil
    end
    local lists = __TS__ArrayMap(
        ____type.constructors,
        function(____, ____bindingPattern0)
            local parameters
            parameters = ____bindingPattern0.parameters
            return parameters
        end
    )
    local isWritten = __TS__ArraySome(
        ____type.constructors,
        function(____, each) return annotationNamed(each, "Tolerate") == nil end
    )
    local isPlain = not isWritten and not __TS__ArraySome(
        MAKING_CONSTRUCTORS,
        function(____, name) return has(name) end
    ) and not has("SuperBuilder")
    local ____fieldsToConstruct_result_7 = fieldsToConstruct(____type)
    local all = ____fieldsToConstruct_result_7.all
    local required = ____fieldsToConstruct_result_7.required
    if ____type.kind == "record" then
        return __TS__ArraySome(
            lists,
            function(____, list) return isSameList(list, all) end
        ) and lists or ({
            all,
            unpack(lists)
        })
    end
    if has("NoArgsConstructor") then
        lists[#lists + 1] = {}
    end
    if has("AllArgsConstructor") or isPlain and (has("Value") or has("Builder")) then
        lists[#lists + 1] = all
    elseif isPlain and has("Data") then
        lists[#lists + 1] = required
    end
    if has("RequiredArgsConstructor") then
        lists[#lists + 1] = required
    end
    return #lists == 0 and not has("SuperBuilder") and ({{}}) or lists
end
return ____exports
