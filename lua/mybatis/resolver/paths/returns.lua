if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local splitNames = ____text.splitNames
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____damage = require("mybatis.parser.mapper.damage")
local hasStrangeAttribute = ____damage.hasStrangeAttribute
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____deployment = require("mybatis.resolver.java.deployment")
local holdsForVersion = ____deployment.holdsForVersion
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local isAbstract = ____properties.isAbstract
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local jdkNameOf = ____types.jdkNameOf
local lineageOf = ____types.lineageOf
local typeLabel = ____types.typeLabel
local typeOf = ____types.typeOf
local ____value_2Dkinds = require("mybatis.resolver.java.value-kinds")
local valueKindOf = ____value_2Dkinds.valueKindOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local ____mangling = require("mybatis.resolver.statements.mangling")
local passedType = ____mangling.passedType
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local rowType = ____results.rowType
local function isMap(view, ____type)
    local ____temp_0
    if #____type.classes == 0 then
        ____temp_0 = contentsOf(view, ____type)
    else
        ____temp_0 = nil
    end
    local contents = ____temp_0
    return (contents and contents.container) == "map" and contents.isGuess ~= true
end
--- A bean of the project that is no Map, list or other library type.
local function isOwnBean(view, ____bindingPattern0)
    local classes
    classes = ____bindingPattern0.classes
    return #classes > 0 and __TS__ArrayEvery(
        classes,
        function(____, each) return blindSpot(
            view,
            lineageOf(view, each)
        ) == nil end
    )
end
--- True only where no `row` can be a `wanted`.
local function cannotHold(view, wanted, row)
    local wantedKind, rowKind = valueKindOf(wanted), valueKindOf(row)
    if #wanted.classes == 0 then
        if wantedKind == nil then
            return isMap(view, wanted) and (rowKind ~= nil or isOwnBean(view, row))
        end
        local ____temp_3
        if rowKind == nil then
            ____temp_3 = isMap(view, row) or isOwnBean(view, row)
        else
            ____temp_3 = rowKind ~= wantedKind
        end
        return ____temp_3
    end
    if #row.classes == 0 then
        return rowKind ~= nil or isMap(view, row)
    end
    local names = __TS__ArrayMap(
        wanted.classes,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.binaryName
        end
    )
    return __TS__ArrayEvery(
        row.classes,
        function(____, each) return not isAbstract(each) and __TS__ArrayEvery(
            ancestorsOf(view, each),
            function(____, ____bindingPattern0)
                local ____type
                local source
                source = ____bindingPattern0.source
                ____type = ____bindingPattern0.type
                local ____opt_4 = source.java
                return (____opt_4 and ____opt_4.isBroken) ~= true and not __TS__ArrayIncludes(names, ____type.binaryName)
            end
        ) end
    )
end
--- A plugin may wrap the rows in a page, or put others in their place.
local function mayBeMadeByPlugin(view, wanted)
    if #wanted.classes == 0 then
        return false
    end
    return __TS__ArraySome(
        wanted.classes,
        function(____, ____bindingPattern0)
            local ____type
            local source
            source = ____bindingPattern0.source
            ____type = ____bindingPattern0.type
            return #____type.typeParameters > 0 or isInJar(source.path)
        end
    ) or __TS__ArraySome(
        gather(
            {"Interceptor", "ObjectFactory", "DefaultObjectFactory"},
            function(name) return sourcesWith(
                view,
                Key.subtypeOf(name)
            ) end
        ),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return includes(text, wanted.name)
        end
    )
end
--- The type of each row, where the statement names just one.
local function declaredRow(view, statement)
    local ____statement_6 = statement
    local element = ____statement_6.element
    local resultType, resultMap = valueOf(element, "resultType"), valueOf(element, "resultMap")
    if resultMap == nil then
        local ____temp_7
        if resultType == nil then
            ____temp_7 = nil
        else
            ____temp_7 = __TS__ObjectAssign(
                {},
                bindTypeName(view, statement, resultType, true),
                {isAlias = not includes(resultType, ".")}
            )
        end
        return ____temp_7
    end
    local isSingle = #splitNames(resultMap, 1, ",") == 1 and #__TS__ArrayFilter(
        element.attributes,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "resultMap"
        end
    ) == 1
    local maps = isSingle and declarationsNamed(view, statement, "resultMap", resultMap) or ({})
    if #maps ~= 1 or #childrenNamed(maps[1].element, "discriminator") > 0 then
        return nil
    end
    return __TS__ObjectAssign(
        {},
        ownerOf(view, maps[1], maps[1].element),
        {isAlias = not includes(
            valueOf(maps[1].element, "type") or ".",
            "."
        )}
    )
end
local function isArrayOfPrimitives(____bindingPattern0)
    local method
    method = ____bindingPattern0.method
    return method.returnType ~= nil and method.returnType.dimensions > 0 and matches(method.returnType.name, "^%l+$")
end
--- Why no method of a select can return its rows.
function ____exports.rowMismatch(view, statement)
    local signatures = methodsOf(view, statement)
    local ____temp_8
    if #signatures == 0 then
        ____temp_8 = nil
    else
        ____temp_8 = declaredRow(view, statement)
    end
    local declared = ____temp_8
    if (declared and #declared.types) ~= 1 or declared.status == "missing" or declared.isLenient == true then
        return nil
    end
    local row = unpack(declared.types, 1, 1)
    local namesakes = declared.isAlias and #row.classes > 0 and classesCalled(view, row.name) or ({})
    local rows = __TS__ArrayConcat(
        {row},
        __TS__ArrayMap(
            namesakes,
            function(____, each) return typeOf({each}) end
        )
    )
    local misfits = gather(
        signatures,
        function(signature)
            local ____isArrayOfPrimitives_result_11
            if isArrayOfPrimitives(signature) then
                ____isArrayOfPrimitives_result_11 = nil
            else
                ____isArrayOfPrimitives_result_11 = rowType(view, signature)
            end
            local wanted = ____isArrayOfPrimitives_result_11
            local isUnfit = wanted ~= nil and __TS__ArrayEvery(
                rows,
                function(____, each) return cannotHold(view, wanted, each) end
            )
            return isUnfit and not mayBeMadeByPlugin(view, wanted) and ({wanted}) or ({})
        end
    )
    if #misfits < #signatures then
        return nil
    end
    local function label(____type)
        local ____temp_14
        if misfits[1].name == row.name then
            local ____opt_12 = ____type.classes[1]
            ____temp_14 = ____opt_12 and ____opt_12.type.binaryName or ____type.name
        else
            ____temp_14 = typeLabel(____type)
        end
        return ____temp_14
    end
    return (((("the rows are of type " .. label(row)) .. ", but ") .. signatures[1].method.name) .. "() takes them as ") .. label(misfits[1])
end
--- Why a select that names neither a resultType nor a resultMap cannot map its rows.
function ____exports.absentResultType(view, statement)
    local ____statement_15 = statement
    local element = ____statement_15.element
    local mapper = ____statement_15.mapper
    local source = ____statement_15.source
    local function names(attribute)
        return valueOf(element, attribute) ~= nil
    end
    if mapper.annotated ~= nil or names("resultType") or names("resultMap") or hasStrangeAttribute(element) then
        return nil
    end
    local first = element.texts[1]
    local isQuery = first ~= nil and matches(
        string.lower(slice(mapper.text, first)),
        "^%s*select%f[%W]"
    )
    if not isQuery or names("lang") or valueOf(element, "statementType") == "CALLABLE" then
        return nil
    end
    if #methodsOf(view, statement) > 0 then
        local infersNone = holdsForVersion(
            view,
            source,
            function(version) return version < Since.inferredResultType end
        ) == true
        return infersNone and "a select needs a resultType or a resultMap before MyBatis 3.5.12" or nil
    end
    local owners = interfacesOf(view, statement)
    local ____temp_19
    if #owners == 0 then
        ____temp_19 = not includes(mapper.namespace, ".")
    else
        ____temp_19 = __TS__ArrayEvery(
            owners,
            function(____, owner)
                local ____temp_18 = not extendsLibraryMapper(view, owner)
                if ____temp_18 then
                    local ____opt_16 = owner.source.java
                    ____temp_18 = (____opt_16 and ____opt_16.isBroken) ~= true
                end
                return ____temp_18
            end
        )
    end
    local hasNoMethod = ____temp_19
    return hasNoMethod and "a select needs a resultType or a resultMap, where it has no method to take one from" or nil
end
local ROW_COUNTS = {"Integer", "Long", "Boolean"}
--- Why MyBatis refuses the return type of a method that runs an insert, update or delete.
function ____exports.refusedRowCount(view, signature, tag)
    local ____signature_method_20 = signature.method
    local returnType = ____signature_method_20.returnType
    if returnType == nil then
        return nil
    end
    if signature.method.awaited ~= nil then
        return (("suspend makes it return Object, which MyBatis refuses of " .. (tag == "delete" and "a" or "an")) .. " ") .. tag
    end
    local variables = __TS__ArrayConcat(signature.type.typeParameters, signature.method.typeParameters)
    if __TS__ArraySome(
        variables,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == returnType.name
        end
    ) then
        return nil
    end
    local ____type = passedType(view, signature, returnType)
    local kind = valueKindOf(____type)
    local ____temp_21
    if kind == nil then
        ____temp_21 = #____type.classes > 0 or contentsOf(view, ____type) ~= nil or __TS__ArrayIncludes(
            {"Object", "Void", "Optional"},
            jdkNameOf(____type)
        )
    else
        ____temp_21 = not __TS__ArrayIncludes(ROW_COUNTS, kind)
    end
    local isRefused = ____temp_21
    return isRefused and ((((tag == "delete" and "a" or "an") .. " ") .. tag) .. " returns void, int, long or boolean, not ") .. typeLabel(____type) or nil
end
return ____exports
