if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local typeAttribute, lenient, propertyType, collectionType, ignoresContent, computeOwner, borrowersOf, isMeantForBorrower, setsColumn, NESTING
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local remember = ____view.remember
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____paths = require("mybatis.parser.mapper.paths")
local parsePropertyPath = ____paths.parsePropertyPath
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local childrenNamed = ____elements.childrenNamed
local closest = ____elements.closest
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____jdk = require("mybatis.resolver.java.jdk")
local ROW_WRAPPERS = ____jdk.ROW_WRAPPERS
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local hasNowhereToWrite = ____properties.hasNowhereToWrite
local isReadOnly = ____properties.isReadOnly
local ____typed_2Dbinding = require("mybatis.resolver.java.typed-binding")
local anyTyped = ____typed_2Dbinding.anyTyped
local isSureOf = ____typed_2Dbinding.isSureOf
local typed = ____typed_2Dbinding.typed
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local mentionsOfId = ____ids.mentionsOfId
local ____mangling = require("mybatis.resolver.statements.mangling")
local passedType = ____mangling.passedType
local ____methods = require("mybatis.resolver.statements.methods")
local signaturesInHeirs = ____methods.signaturesInHeirs
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local ____steps = require("mybatis.resolver.paths.steps")
local followSteps = ____steps.followSteps
local typesAfter = ____steps.typesAfter
--- The type of one row of what a method returns.
function ____exports.rowType(view, scope)
    local ____scope_0 = scope
    local method = ____scope_0.method
    local ____opt_1 = __TS__ArrayFind(
        method.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == "ResultHandler"
        end
    )
    local handler = ____opt_1 and ____opt_1.type.typeArguments[1]
    local ____temp_5
    local ____opt_3 = method.returnType
    if (____opt_3 and ____opt_3.name) == "void" then
        ____temp_5 = handler
    else
        ____temp_5 = method.returnType
    end
    local written = ____temp_5
    if written == nil then
        return nil
    end
    local ____type = passedType(view, scope, written)
    if ROW_WRAPPERS[____type.name] ~= nil and #____type.typeArguments == 1 then
        return ____type.typeArguments[1]
    end
    local contents = contentsOf(view, ____type)
    local ____temp_8
    if (contents and contents.container) == "map" then
        ____temp_8 = annotationNamed(method, "MapKey") == nil
    else
        ____temp_8 = ____type.name == "byte[]"
    end
    local isOneRow = ____temp_8
    return (contents == nil or isOneRow) and ____type or contents.element
end
function typeAttribute(view, ____bindingPattern0, element, attribute)
    local source
    source = ____bindingPattern0.source
    local name = valueOf(element, attribute)
    local ____temp_9
    if name == nil then
        ____temp_9 = nil
    else
        ____temp_9 = bindTypeName(
            view,
            contextAt(source, element.from),
            name,
            true
        )
    end
    return ____temp_9
end
function lenient(types, reason)
    return typed(
        unknown(reason),
        types
    )
end
function propertyType(view, file, element)
    local property = attributeOf(element, "property")
    if property == nil then
        return lenient({}, ("this " .. element.name) .. " has no type")
    end
    local ____parsePropertyPath_12 = parsePropertyPath
    local ____opt_10 = property.expanded
    local path = ____parsePropertyPath_12(
        __TS__ObjectAssign({}, property, {name = ____opt_10 and ____opt_10.text or property.value}),
        "property"
    )
    local last = #path.steps - 1
    local result = ____exports.bindResultProperty(view, file, element, path)[last + 1]
    return __TS__ObjectAssign(
        {},
        result,
        {types = typesAfter(view, path.steps[last + 1], result)}
    )
end
function collectionType(view, file, element)
    local declared = typeAttribute(view, file, element, "ofType")
    if declared ~= nil then
        return declared
    end
    local javaType = typeAttribute(view, file, element, "javaType")
    local ____opt_13 = javaType
    if (____opt_13 and __TS__ArraySome(
        javaType and javaType.types,
        function(____, ____type) return #____type.classes > 0 and contentsOf(view, ____type) == nil end
    )) == true then
        return javaType
    end
    local ____propertyType_result_17 = propertyType(view, file, element)
    local types = ____propertyType_result_17.types
    local reason = ____propertyType_result_17.reason
    return lenient(
        gather(
            types,
            function(____type)
                local ____listOf_20 = listOf
                local ____opt_18 = contentsOf(view, ____type)
                return ____listOf_20(____opt_18 and ____opt_18.element)
            end
        ),
        reason or "this collection has no ofType"
    )
end
function ignoresContent(file, element)
    if __TS__ArrayIncludes(NESTING, element.name) then
        return (valueOf(element, "resultMap") or valueOf(element, "select")) ~= nil
    end
    local ____temp_23
    if element.name == "resultMap" then
        local ____opt_21 = file.mapper.annotated
        ____temp_23 = ____opt_21 and ____opt_21.methods[element]
    else
        ____temp_23 = nil
    end
    local method = ____temp_23
    if method == nil then
        return false
    end
    return #declaredIn({file}, "statement", method.name) == 0 or annotationNamed(method, "ResultMap") ~= nil
end
function computeOwner(view, file, element)
    local ____element_28 = element
    local name = ____element_28.name
    local parent = ____element_28.parent
    local ____file_mapper_29 = file.mapper
    local annotated = ____file_mapper_29.annotated
    local method = annotated and annotated.methods[element]
    if annotated ~= nil and method ~= nil then
        local statement = declaredIn({file}, "statement", method.name)[1]
        local signature = {source = file.source, type = annotated.type, typeArguments = {}, method = method}
        local signatures = statement == nil and ({signature}) or signaturesInHeirs(view, statement, signature)
        local types = gather(
            signatures,
            function(each) return listOf(____exports.rowType(view, each)) end
        )
        return ignoresContent(file, element) and lenient(types, method.name .. "() returns nothing") or typed(
            found({}),
            types
        )
    end
    if name == "resultMap" or name == "parameterMap" then
        return typeAttribute(view, file, element, "type") or lenient({}, ("this " .. name) .. " has no type")
    end
    if parent == nil then
        return lenient({}, "this is not inside a resultMap")
    end
    local own
    if name == "association" then
        own = typeAttribute(view, file, element, "javaType") or propertyType(view, file, element)
    elseif name == "collection" then
        own = collectionType(view, file, element)
    else
        local ____temp_32
        if name == "case" then
            ____temp_32 = typeAttribute(view, file, element, "resultType")
        else
            ____temp_32 = nil
        end
        own = ____temp_32 or ____exports.ownerOf(view, file, parent)
    end
    if not ignoresContent(file, element) then
        return own
    end
    local nested = valueOf(element, "resultMap")
    local targets = nested == nil and ({}) or declarationsNamed(view, file, "resultMap", nested)
    local types = gather(
        targets,
        function(target) return ____exports.ownerOf(view, target, target.element).types end
    )
    return lenient(#own.types > 0 and own.types or types, "MyBatis ignores mappings beside resultMap or select")
end
--- The type whose properties the children of `element` name.
function ____exports.ownerOf(view, file, element)
    local memo = memoOf(view, ____exports.ownerOf)
    local owner = memo[element] or computeOwner(view, file, element)
    memo[element] = owner
    return owner
end
function borrowersOf(view, start)
    local all = {start}
    local seen = {}
    seen[start.element] = true
    do
        local index = 0
        while index < #all do
            breathe()
            local lender = all[index + 1]
            local cases = gather(
                childrenNamed(lender.element, "discriminator"),
                function(____bindingPattern0)
                    local children
                    children = ____bindingPattern0.children
                    return children
                end
            )
            local users = lender.element.name == "resultMap" and occurrencesOf(
                view,
                mentionsOfId(lender),
                lender
            ) or ({})
            local heirs = __TS__ArrayFilter(
                users,
                function(____, user)
                    local ____opt_33 = user.reference.attribute
                    return (____opt_33 and ____opt_33.name) == "extends" and __TS__ArraySome(
                        declarationsNamed(view, user, "resultMap", user.reference.name),
                        function(____, each) return each.element == lender.element end
                    )
                end
            )
            local borrowers = __TS__ArrayConcat(
                __TS__ArrayMap(
                    cases,
                    function(____, element) return __TS__ObjectAssign({}, lender, {element = element}) end
                ),
                __TS__ArrayMap(
                    heirs,
                    function(____, ____bindingPattern0)
                        local reference
                        local mapper
                        local source
                        source = ____bindingPattern0.source
                        mapper = ____bindingPattern0.mapper
                        reference = ____bindingPattern0.reference
                        return {source = source, mapper = mapper, element = reference.element}
                    end
                )
            )
            for ____, borrower in ipairs(borrowers) do
                if not (seen[borrower.element] ~= nil) then
                    all[#all + 1] = borrower
                end
                seen[borrower.element] = true
            end
            index = index + 1
        end
    end
    return __TS__ArraySlice(all, 1)
end
function isMeantForBorrower(view, lender, step)
    return __TS__ArraySome(
        remember(
            view,
            borrowersOf,
            lender.element,
            function() return borrowersOf(view, lender) end
        ),
        function(____, borrower)
            local ____exports_ownerOf_result_35 = ____exports.ownerOf(view, borrower, borrower.element)
            local types = ____exports_ownerOf_result_35.types
            return #types == 0 or __TS__ArraySome(
                types,
                function(____, ____type) return bindMember(view, ____type, step, "reflector").status ~= "missing" end
            )
        end
    )
end
function setsColumn(element, ____bindingPattern0)
    local steps
    steps = ____bindingPattern0.steps
    local isNested = (valueOf(element, "select") or valueOf(element, "resultMap")) ~= nil
    return __TS__ArrayIncludes({"id", "result"}, element.name) and not isNested and #steps == 1
end
--- A binding for each step of the `property` of `element`.
function ____exports.bindResultProperty(view, file, element, path)
    local holder = {source = file.source, mapper = file.mapper, element = element.parent or element}
    local owner = ____exports.ownerOf(view, file, holder.element)
    local step = unpack(path.steps, 1, 1)
    local onTypes = __TS__ArrayMap(
        owner.types,
        function(____, ____type)
            local member = bindMember(view, ____type, step, "reflector")
            if member.status == "unknown" and setsColumn(element, path) and contentsOf(view, ____type) == nil and hasNowhereToWrite(view, ____type, step.name) then
                return typed(missing("unknown-property", ((____type.name .. " has no property \"") .. step.name) .. "\""))
            end
            if member.status ~= "found" or not setsColumn(element, path) or not isReadOnly(view, ____type, step.name) then
                return member
            end
            local reason = ((____type.name .. " has a getter for \"") .. step.name) .. "\", but no setter or field"
            return __TS__ObjectAssign(
                {},
                member,
                missing("unknown-property", reason),
                {targets = member.targets}
            )
        end
    )
    local first = #onTypes > 0 and anyTyped(onTypes) or typed(unknown(owner.reason or "the sources do not tell its type"))
    local isSure = isSureOf(owner, first) and not (first.status == "missing" and isMeantForBorrower(view, holder, step))
    return followSteps(
        view,
        path.steps,
        isSure and first or __TS__ObjectAssign(
            {},
            unproven(first),
            {isLenient = true}
        ),
        "reflector"
    )
end
NESTING = {"association", "collection", "case"}
--- Whether a name stands in a part of a resultMap that MyBatis never reads.
function ____exports.isIgnoredMapping(file, ____bindingPattern0)
    local attribute
    local element
    element = ____bindingPattern0.element
    attribute = ____bindingPattern0.attribute
    local isAboutContent = (attribute and attribute.name) == "ofType" or (attribute and attribute.name) == "resultType"
    return closest(
        isAboutContent and element or element.parent,
        function(outer) return ignoresContent(file, outer) end
    ) ~= nil
end
return ____exports
