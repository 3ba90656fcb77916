if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local alone, bindOnSubclasses, hasRivalType, bindOnClass, containerMemberTypes, refusalOf, absentMethod, findMember, OF_COLLECTIONS, OF_EVERY_ENUM, MEMOS
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local isUnsure = ____jars.isUnsure
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local TOO_MANY = ____jar_2Dkeys.TOO_MANY
local ____view = require("mybatis.index.view")
local memoWithin = ____view.memoWithin
local ____binding = require("mybatis.resolver.binding")
local distinctTargets = ____binding.distinctTargets
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local descendantsOf = ____classes.descendantsOf
local ____jdk = require("mybatis.resolver.java.jdk")
local MARKERS = ____jdk.MARKERS
local OPAQUE = ____jdk.OPAQUE
local SCALARS = ____jdk.SCALARS
local ____jdk_2Dmethods = require("mybatis.resolver.java.jdk-methods")
local JDK_METHODS = ____jdk_2Dmethods.JDK_METHODS
local OF_ARRAYS = ____jdk_2Dmethods.OF_ARRAYS
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____lookup = require("mybatis.resolver.java.lookup")
local isNarrowerOrSame = ____lookup.isNarrowerOrSame
local memberBinding = ____lookup.memberBinding
local methodBinding = ____lookup.methodBinding
local propertyBinding = ____lookup.propertyBinding
local ____members = require("mybatis.resolver.java.members")
local mayGenerate = ____members.mayGenerate
local membersOf = ____members.membersOf
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local anyTyped = ____typed_2Dbinding.anyTyped
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local jdkNameOf = ____types.jdkNameOf
local libraryType = ____types.libraryType
local lineageOf = ____types.lineageOf
local OBJECT = ____types.OBJECT
local typeLabel = ____types.typeLabel
--- Why a class may have more members than we see.
function ____exports.blindSpot(view, ____bindingPattern0)
    local libraryTypes
    local ancestors
    ancestors = ____bindingPattern0.ancestors
    libraryTypes = ____bindingPattern0.libraryTypes
    local library = __TS__ArrayFind(
        libraryTypes,
        function(____, each) return not (MARKERS[jdkNameOf(each)] ~= nil) end
    )
    if library ~= nil then
        return ("its supertype " .. library.name) .. " is not in the project"
    end
    for ____, owner in ipairs(ancestors) do
        local ____opt_0 = owner.source.java
        if (____opt_0 and ____opt_0.isBroken) == true then
            return owner.type.name .. " has a syntax error"
        end
        if isUnsure(view, owner.source.path) then
            return "the build may use another version of " .. owner.type.name
        end
        if membersOf(view, owner).isOpen then
            return owner.type.name .. " delegates to another class"
        end
    end
    return nil
end
function alone(declared)
    return {
        ancestors = {__TS__ObjectAssign({}, declared, {typeArguments = {}})},
        libraryTypes = {}
    }
end
function ____exports.isAbstract(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return ____type.kind == "interface" or __TS__ArraySome(
        {"abstract", "sealed"},
        function(____, word) return matches(
            slice(source.text, {from = ____type.from, to = ____type.at}),
            ("%f[%w]" .. word) .. "%s"
        ) end
    )
end
function bindOnSubclasses(view, owner, member, access, absent)
    local lineages = __TS__ArrayMap(
        descendantsOf(view, owner),
        function(____, heir)
            breathe()
            local own = alone(heir)
            local addsNothing = #heir.type.supertypes == 1 and memberBinding(view, own, member, access) == nil
            return addsNothing and own or lineageOf(view, heir)
        end
    )
    local bindings = gather(
        lineages,
        function(lineage)
            breathe()
            return listOf(memberBinding(view, lineage, member, access))
        end
    )
    if #bindings > 0 then
        local targets = distinctTargets(gather(
            bindings,
            function(each) return each.targets end
        ))
        local isGuess = #targets > 1
        local types = isGuess and ({}) or bindings[1].types
        return __TS__ObjectAssign(
            {},
            unknown(absent .. ", but a subclass has", targets),
            {types = types, isGuess = isGuess}
        )
    end
    local ____owner_source_2 = owner.source
    local path = ____owner_source_2.path
    local ____isInJar_result_3
    if isInJar(path) then
        ____isInJar_result_3 = ____exports.isAbstract(owner) or __TS__ArrayIncludes(
            askJars(view, path, "heirs", owner.type.binaryName),
            TOO_MANY
        )
    else
        ____isInJar_result_3 = ____exports.isAbstract(owner) and #lineages == 0
    end
    local isImplementedElsewhere = ____isInJar_result_3
    local isHidden = isImplementedElsewhere or __TS__ArraySome(
        lineages,
        function(____, lineage) return ____exports.blindSpot(view, lineage) ~= nil end
    )
    return typed(isHidden and unknown(absent) or missing("unknown-property", absent))
end
function hasRivalType(view, owner, ____bindingPattern0, name, types)
    local ancestors
    ancestors = ____bindingPattern0.ancestors
    local setters = gather(
        ancestors,
        function(each) return gather(
            membersOf(view, each).accessors[name] or ({}),
            function(method) return #method.parameters == 1 and methodBinding(view, each, method).types or ({}) end
        ) end
    )
    local inHeirs = gather(
        descendantsOf(view, owner),
        function(heir)
            breathe()
            local ____opt_4 = propertyBinding(
                view,
                alone(heir),
                name
            )
            return ____opt_4 and ____opt_4.types or ({})
        end
    )
    local function isCovered(rival, ____type)
        return typeLabel(rival) == typeLabel(____type) or #____type.classes > 0 and #____type.typeArguments == 0 and isNarrowerOrSame(view, rival, ____type)
    end
    return __TS__ArraySome(
        __TS__ArrayConcat(setters, inHeirs),
        function(____, rival) return not __TS__ArraySome(
            types,
            function(____, ____type) return isCovered(rival, ____type) end
        ) end
    )
end
function bindOnClass(view, owner, typeArguments, member, access)
    local lineage = lineageOf(view, owner, typeArguments)
    local own = memberBinding(view, lineage, member, access)
    if own ~= nil then
        own.mayVary = function() return hasRivalType(
            view,
            owner,
            lineage,
            member.name,
            own.types
        ) end
        return own
    end
    local ____member_6 = member
    local name = ____member_6.name
    local isCall = ____member_6.isCall
    local isInherent = owner.type.kind == "enum" and OF_EVERY_ENUM[name] ~= nil
    if isInherent or (isCall or access == "ognl") and ____exports.OF_EVERY_OBJECT[name] ~= nil then
        return typed(unknown(("\"" .. name) .. "\" comes from the JDK"))
    end
    if isCall and __TS__ArraySome(
        lineage.ancestors,
        function(____, each) return mayGenerate(each, name) end
    ) then
        return typed(unknown(("\"" .. name) .. "\" may come from Lombok"))
    end
    local absent = ((((owner.type.name .. " has no ") .. (isCall and "method" or "property")) .. " \"") .. name) .. "\""
    local hidden = ____exports.blindSpot(view, lineage)
    if hidden ~= nil then
        return typed(unknown((absent .. " in the sources; ") .. hidden))
    end
    return bindOnSubclasses(
        view,
        owner,
        member,
        access,
        absent
    )
end
function containerMemberTypes(contents, ____bindingPattern0, access)
    local isCall
    local name
    name = ____bindingPattern0.name
    isCall = ____bindingPattern0.isCall
    local ____contents_7 = contents
    local container = ____contents_7.container
    local key = ____contents_7.key
    if key == nil then
        key = OBJECT
    end
    local element = ____contents_7.element
    if element == nil then
        element = OBJECT
    end
    if isCall and (name == "get" or name == "getFirst" or name == "getLast") then
        return {element}
    end
    if container ~= "map" then
        return {}
    end
    if access == "reflector" and not isCall then
        return nil
    end
    if name == "values" then
        return {libraryType("Collection", {element})}
    end
    if name == "keys" or name == "keySet" then
        return {libraryType("Set", {key})}
    end
    if isCall and name == "entrySet" then
        return {libraryType(
            "Set",
            {libraryType("Entry", {key, element})}
        )}
    end
    return (isCall or name == "size" or name == "isEmpty") and ({}) or nil
end
function refusalOf(view, ____type, contents, ____bindingPattern0, access)
    local isCall
    local name
    name = ____bindingPattern0.name
    isCall = ____bindingPattern0.isCall
    local ____contents_8 = contents
    local container = ____contents_8.container
    local element = ____contents_8.element
    local isGuess = ____contents_8.isGuess
    if isGuess == true or container == "iterable" or name == "class" then
        return nil
    end
    local size = container == "array" and "length" or "size"
    if isCall then
        local ____temp_9
        if container == "array" then
            ____temp_9 = not (OF_ARRAYS[name] ~= nil)
        else
            ____temp_9 = name == "length" or nearestName(name, {"size", "isEmpty"}, 1) ~= nil
        end
        local isAbsent = ____temp_9
        local cure = container == "array" and "length" or "size()"
        return isAbsent and access == "ognl" and (((typeLabel(____type) .. " has no method \"") .. name) .. "\"; it has ") .. cure or nil
    end
    if container == "map" then
        return nil
    end
    if access == "reflector" then
        local cure = (name == "size" or name == "length") and "; only a test, a bind or a ${} can read its " .. size or ""
        return (((typeLabel(____type) .. " has no property \"") .. name) .. "\"") .. cure
    end
    local function isOfElement()
        return element ~= nil and not (OF_COLLECTIONS[name] ~= nil) and ____exports.bindMember(view, element, {name = name, isCall = isCall}, access).status == "found"
    end
    local ____temp_11 = name ~= size
    if ____temp_11 then
        local ____temp_10
        if container == "array" then
            ____temp_10 = not (____exports.OF_EVERY_OBJECT[name] ~= nil)
        else
            ____temp_10 = name == "length" or nearestName(name, {size}) ~= nil or isOfElement()
        end
        ____temp_11 = ____temp_10
    end
    local isWrong = ____temp_11
    return isWrong and (((typeLabel(____type) .. " has no property \"") .. name) .. "\"; it has ") .. size or nil
end
function absentMethod(____type, ____bindingPattern0, access)
    local isCall
    local name
    name = ____bindingPattern0.name
    isCall = ____bindingPattern0.isCall
    local ____temp_12
    if isCall and access == "ognl" then
        ____temp_12 = JDK_METHODS[valueKindOf(____type) or ""]
    else
        ____temp_12 = nil
    end
    local methods = ____temp_12
    local ____temp_13
    if methods == nil or methods[name] ~= nil then
        ____temp_13 = nil
    else
        ____temp_13 = ((____type.name .. " has no method \"") .. name) .. "\""
    end
    return ____temp_13
end
--- A mapper reads the same few names on the same type again and again.
function ____exports.bindMember(view, ____type, member, access)
    if member.isCall then
        return findMember(view, ____type, member, access)
    end
    local isPlain = #____type.classes == 1 and #____type.typeArguments == 0
    local memo = memoWithin(view, MEMOS[access], isPlain and ____type.classes[1].type or ____type)
    local binding = memo[member.name] or findMember(view, ____type, member, access)
    memo[member.name] = binding
    return binding
end
function findMember(view, ____type, member, access)
    local contents = contentsOf(view, ____type)
    local types = contents and containerMemberTypes(contents, member, access)
    if contents ~= nil and types == nil then
        return typed(
            unknown(("\"" .. member.name) .. "\" is a key of a Map"),
            listOf(contents.element)
        )
    end
    if #____type.classes == 0 then
        local ____temp_14
        if contents == nil then
            ____temp_14 = absentMethod(____type, member, access)
        else
            ____temp_14 = refusalOf(
                view,
                ____type,
                contents,
                member,
                access
            )
        end
        local refusal = ____temp_14
        if refusal ~= nil then
            return typed(missing("unknown-property", refusal))
        end
        local isJdk = contents ~= nil or SCALARS[jdkNameOf(____type)] ~= nil or OPAQUE[jdkNameOf(____type)] ~= nil
        local reason = isJdk and (("the sources cannot tell what \"" .. member.name) .. "\" is on ") .. ____type.name or ____type.name .. " is not in the project"
        return typed(
            unknown(reason),
            types
        )
    end
    local result = anyTyped(__TS__ArrayMap(
        ____type.classes,
        function(____, owner) return bindOnClass(
            view,
            owner,
            ____type.typeArguments,
            member,
            access
        ) end
    ))
    return #result.types == 0 and types ~= nil and __TS__ObjectAssign({}, result, {types = types}) or result
end
____exports.OF_EVERY_OBJECT = wordSet("class getClass toString hashCode equals")
OF_COLLECTIONS = wordSet("isEmpty empty iterator first last array stream toString hashCode")
OF_EVERY_ENUM = wordSet("name ordinal compareTo declaringClass getDeclaringClass values valueOf")
--- Whether reading `member` on a value of `type` looks up a key.
function ____exports.isMapKey(view, ____type, member, access)
    local contents = contentsOf(view, ____type)
    return contents ~= nil and containerMemberTypes(contents, member, access) == nil
end
MEMOS = {reflector = {}, ognl = {}}
--- Every property name of a type, for completion.
function ____exports.propertyNames(view, ____type)
    local names = {}
    local ____opt_15 = contentsOf(view, ____type)
    if (____opt_15 and ____opt_15.container) == "map" then
        return names
    end
    for ____, owner in ipairs(gather(
        ____type.classes,
        function(declared) return lineageOf(view, declared, ____type.typeArguments).ancestors end
    )) do
        local ____membersOf_result_17 = membersOf(view, owner)
        local fields = ____membersOf_result_17.fields
        local accessors = ____membersOf_result_17.accessors
        for name, field in pairs(fields) do
            if not field.isStatic then
                names[#names + 1] = name
            end
        end
        for name, methods in pairs(accessors) do
            if not methods[1].isStatic then
                names[#names + 1] = name
            end
        end
    end
    return names
end
--- Whether the sources prove that a getter is all there is of a property.
function ____exports.isReadOnly(view, ____bindingPattern0, name)
    local classes
    classes = ____bindingPattern0.classes
    local function hasOnlyGetter(owner)
        local lineage = lineageOf(view, owner)
        local function isWritten(each)
            local ____membersOf_result_18 = membersOf(view, each)
            local fields = ____membersOf_result_18.fields
            local accessors = ____membersOf_result_18.accessors
            return fields[name] ~= nil or __TS__ArraySome(
                accessors[name] or ({}),
                function(____, ____bindingPattern0)
                    local parameters
                    parameters = ____bindingPattern0.parameters
                    return #parameters > 0
                end
            )
        end
        if __TS__ArraySome(
            lineage.ancestors,
            function(____, each) return isWritten(each) or mayGenerate(
                each,
                "set" .. capitalized(name)
            ) end
        ) then
            return false
        end
        local isWhole = not isInJar(owner.source.path) and not ____exports.isAbstract(owner) and ____exports.blindSpot(view, lineage) == nil
        return isWhole and #descendantsOf(view, owner) == 0
    end
    return #classes > 0 and __TS__ArrayEvery(
        classes,
        function(____, owner) return hasOnlyGetter(owner) end
    )
end
--- A library's interface may add getters to a class, but no field for a column to go into.
function ____exports.hasNowhereToWrite(view, ____bindingPattern0, name)
    local classes
    classes = ____bindingPattern0.classes
    local function lacksIt(owner)
        local lineage = lineageOf(view, owner)
        local libraryTypes = __TS__ArrayFilter(
            lineage.libraryTypes,
            function(____, each) return each.isInterface ~= true end
        )
        return memberBinding(view, lineage, {name = name, isCall = false}, "reflector") == nil and ____exports.blindSpot(
            view,
            __TS__ObjectAssign({}, lineage, {libraryTypes = libraryTypes})
        ) == nil
    end
    return #classes > 0 and __TS__ArrayEvery(
        classes,
        function(____, owner) return not ____exports.isAbstract(owner) and not isInJar(owner.source.path) and __TS__ArrayEvery(
            {
                owner,
                unpack(descendantsOf(view, owner))
            },
            function(____, each) return lacksIt(each) end
        ) end
    )
end
return ____exports
