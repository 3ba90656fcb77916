if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local versionOf = ____dependencies.versionOf
local ____libraries = require("mybatis.application.libraries")
local versionNumber = ____libraries.versionNumber
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local matches = ____text.matches
local wordSet = ____text.wordSet
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____entities = require("mybatis.resolver.java.entities")
local importsFrom = ____entities.importsFrom
local underscored = ____entities.underscored
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local isEnum = ____types.isEnum
local resolveType = ____types.resolveType
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____mappings = require("mybatis.features.mappings")
local declaredColumn = ____mappings.declaredColumn
local ____library_2Doptions = require("mybatis.features.rename.library-options")
local COMPUTED = ____library_2Doptions.COMPUTED
local PLUS = ____library_2Doptions.PLUS
local statesOfOption = ____library_2Doptions.statesOfOption
local TK = ____library_2Doptions.TK
local valuesOfOption = ____library_2Doptions.valuesOfOption
local UNTOLD = "by options that the sources do not settle"
local PLUS_PACKAGE = "com.baomidou.mybatisplus.annotation."
local FLEX_PACKAGE = "com.mybatisflex.annotation."
--- What tk.mybatis takes for a column without an annotation.
local TK_SIMPLE_TYPES = wordSet("String Byte Short Character Integer Long Float Double Boolean Date Timestamp Class\n  BigInteger BigDecimal Instant LocalDateTime LocalDate LocalTime OffsetDateTime OffsetTime ZonedDateTime Year Month\n  YearMonth")
local TK_ON_JAKARTA = 50000
local function argumentOf(source, declaration, annotation, key)
    local found = annotationNamed(declaration, annotation)
    return found and argumentsOf(
        codeOf(source),
        found
    )[key] or ({})
end
local function isNamed(source, declaration, annotation, key)
    if key == nil then
        key = "value"
    end
    return __TS__ArraySome(
        argumentOf(source, declaration, annotation, key),
        function(____, value)
            local ____opt_0 = literalOf(value)
            return (____opt_0 and ____opt_0.name) ~= ""
        end
    )
end
local function pinBy(rules, oldName, newName, pin)
    if #rules > 0 and __TS__ArrayEvery(
        rules,
        function(____, rule) return rule(oldName) == rule(newName) end
    ) then
        return nil
    end
    local names = distinct(__TS__ArrayMap(
        rules,
        function(____, rule) return rule(oldName) end
    ))
    return #names == 1 and __TS__ObjectAssign({}, pin, {name = names[1]}) or UNTOLD
end
local function plusRules(view, ____bindingPattern0, underscoreOption, otherwise)
    local madeBy
    madeBy = ____bindingPattern0.madeBy
    if importsFrom(madeBy, "com.baomidou.mybatisplus.mapper.") then
        return {}
    end
    return gather(
        statesOfOption(
            view,
            madeBy.path,
            PLUS,
            underscoreOption,
            true
        ),
        function(hasUnderscores) return __TS__ArrayMap(
            statesOfOption(
                view,
                madeBy.path,
                PLUS,
                "capitalMode",
                false
            ),
            function(____, isCapital) return function(name)
                local derived = hasUnderscores and underscored("plus", name) or otherwise(name)
                return isCapital and string.upper(derived) or derived
            end end
        ) end
    )
end
local function isSetForPlus(view, ____bindingPattern0, option)
    local madeBy
    madeBy = ____bindingPattern0.madeBy
    return __TS__ArraySome(
        valuesOfOption(view, madeBy.path, PLUS, option),
        function(____, value) return value ~= "" end
    )
end
local function tkRules(view, ____bindingPattern0)
    local madeBy
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    madeBy = ____bindingPattern0.madeBy
    local own = __TS__ArrayMap(
        argumentOf(source, ____type, "NameStyle", "value"),
        function(____, ____bindingPattern0)
            local parts
            parts = ____bindingPattern0.parts
            local ____afterLast_4 = afterLast
            local ____opt_2 = parts[1]
            return ____afterLast_4(____opt_2 and ____opt_2.name or "", ".")
        end
    )
    local styles = annotationNamed(____type, "NameStyle") == nil and valuesOfOption(view, madeBy.path, TK, "style") or ({own[1] or "normal"})
    return __TS__ArrayMap(
        __TS__ArrayIncludes(styles, COMPUTED) and ({}) or (#styles == 0 and ({"camelhump"}) or styles),
        function(____, written) return function(name)
            local style = string.lower(written)
            local derived = __TS__StringStartsWith(style, "camelhump") and underscored("tk", name) or name
            return __TS__StringEndsWith(style, "uppercase") and string.upper(derived) or (__TS__StringEndsWith(style, "lowercase") and string.lower(derived) or derived)
        end end
    )
end
--- tk.mybatis reads only those annotations of JPA that its version was built on.
local function jpaPackage(view, ____bindingPattern0)
    local madeBy
    local source
    source = ____bindingPattern0.source
    madeBy = ____bindingPattern0.madeBy
    local javax, jakarta = "javax.persistence.", "jakarta.persistence."
    local imported = __TS__ArrayFind(
        {javax, jakarta},
        function(____, name) return importsFrom(source, name) end
    )
    if imported ~= nil then
        return imported
    end
    local ____classpathOf_result_5 = classpathOf(
        view,
        moduleOf(view, madeBy.path),
        false
    )
    local libraries = ____classpathOf_result_5.libraries
    local version = unpack(
        gather(
            libraries,
            function(each)
                local ____listOf_7 = listOf
                local ____temp_6
                if each.group == "tk.mybatis" then
                    ____temp_6 = versionNumber(versionOf(view, each))
                else
                    ____temp_6 = nil
                end
                return ____listOf_7(____temp_6)
            end
        ),
        1,
        1
    )
    local ____temp_8
    if version == nil then
        ____temp_8 = #pathsThatSpell(
            view,
            javaPaths(view),
            {jakarta}
        ) > 0
    else
        ____temp_8 = version >= TK_ON_JAKARTA
    end
    local isNew = ____temp_8
    return isNew and jakarta or javax
end
function ____exports.tablePinOf(view, entity, newName)
    local ____entity_9 = entity
    local source = ____entity_9.source
    local ____type = ____entity_9.type
    local flavour = ____entity_9.flavour
    if flavour == "tk" then
        if isNamed(source, ____type, "Table", "name") then
            return nil
        end
        return pinBy(
            tkRules(view, entity),
            ____type.name,
            newName,
            {
                annotation = jpaPackage(view, entity) .. "Table",
                key = "name"
            }
        )
    end
    if flavour == "flex" then
        if isNamed(source, ____type, "Table") or annotationNamed(____type, "TableRef") ~= nil then
            return nil
        end
        return pinBy(
            {function(name) return underscored("flex", name) end},
            ____type.name,
            newName,
            {annotation = FLEX_PACKAGE .. "Table", key = "value"}
        )
    end
    if isNamed(source, ____type, "TableName") then
        return nil
    end
    if flavour == nil then
        local ____isNamed_result_10
        if isNamed(source, ____type, "Table", "name") then
            ____isNamed_result_10 = nil
        else
            ____isNamed_result_10 = UNTOLD
        end
        return ____isNamed_result_10
    end
    local holder = unpack(
        __TS__ArrayFilter(
            ancestorsOf(view, entity),
            function(____, each) return annotationNamed(each.type, "TableName") ~= nil end
        ),
        1,
        1
    )
    if holder ~= nil and holder.type ~= ____type then
        return "unless its version of the library inherits the @TableName of " .. holder.type.name
    end
    local ____opt_13 = argumentOf(source, ____type, "TableName", "keepGlobalPrefix")[1]
    local ____opt_11 = ____opt_13 and ____opt_13.parts[1]
    local keepsPrefix = ____opt_11 and ____opt_11.name
    local needsPrefix = keepsPrefix ~= "true" and isSetForPlus(view, entity, "tablePrefix")
    if needsPrefix and keepsPrefix ~= nil then
        return UNTOLD
    end
    local rules = plusRules(
        view,
        entity,
        "tableUnderline",
        function(name) return string.lower(string.sub(name, 1, 1)) .. string.sub(name, 2) end
    )
    local also = needsPrefix and "keepGlobalPrefix = true" or nil
    return pinBy(rules, ____type.name, newName, {annotation = PLUS_PACKAGE .. "TableName", key = "value", also = also})
end
local function plusColumnPin(view, entity, ____bindingPattern0, newName)
    local field
    local source
    source = ____bindingPattern0.source
    field = ____bindingPattern0.field
    local hasKey = __TS__ArraySome(
        ancestorsOf(view, entity),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return __TS__ArraySome(
                ____type.fields,
                function(____, each) return annotationNamed(each, "TableId") ~= nil end
            )
        end
    )
    local wasKey, willBeKey = unpack(
        __TS__ArrayMap(
            {field.name, newName},
            function(____, name) return not hasKey and string.lower(name) == "id" end
        ),
        1,
        2
    )
    if willBeKey and not wasKey then
        return "and would become the key by the name id"
    end
    local isKey = wasKey or annotationNamed(field, "TableId") ~= nil
    local isExcluded = __TS__ArraySome(
        argumentOf(entity.source, entity.type, "TableName", "excludeProperty"),
        function(____, value)
            local ____opt_15 = literalOf(value)
            return (____opt_15 and ____opt_15.name) == field.name
        end
    )
    if isExcluded or declaredColumn(source, field) == false or isNamed(source, field, isKey and "TableId" or "TableField") then
        return nil
    end
    local isFormatted = (isKey or annotationNamed(field, "TableField") == nil) and isSetForPlus(view, entity, "columnFormat")
    if isFormatted and isKey then
        return "through the option column-format"
    end
    local rules = plusRules(
        view,
        entity,
        "mapUnderscoreToCamelCase",
        function(name) return name end
    )
    local annotation = PLUS_PACKAGE .. (isKey and "TableId" or "TableField")
    return pinBy(rules, field.name, newName, {annotation = annotation, key = "value", also = isFormatted and "keepGlobalFormat = true" or nil})
end
--- An annotation would make a column of any field, so only one that is a column already gets it.
local function tkColumnPin(view, entity, owner, newName)
    local ____owner_17 = owner
    local source = ____owner_17.source
    local field = ____owner_17.field
    if declaredColumn(source, field) == false or isNamed(source, field, "Column", "name") or isNamed(source, field, "ColumnType", "column") then
        return nil
    end
    local function states(option, byDefault)
        return statesOfOption(
            view,
            entity.madeBy.path,
            TK,
            option,
            byDefault
        )
    end
    local ____field_type_18 = field.type
    local name = ____field_type_18.name
    local dimensions = ____field_type_18.dimensions
    local resolved = resolveType(view, owner, field.type)
    local ____temp_19
    if dimensions == 0 then
        ____temp_19 = TK_SIMPLE_TYPES[afterLast(name, ".")] ~= nil
    else
        ____temp_19 = name == "byte"
    end
    local isSimple = ____temp_19 or __TS__ArraySome(
        {"Column", "ColumnType"},
        function(____, each) return annotationNamed(field, each) ~= nil end
    )
    local optional = matches(name, "^%l+$") and states("usePrimitiveType", false) or (isEnum(resolved) and states("enumAsSimpleType", false) or ({false}))
    local isVariable = __TS__ArraySome(
        owner.type.typeParameters,
        function(____, each) return each.name == name end
    )
    local answers = isSimple and ({true}) or gather(
        states("useSimpleType", true),
        function(isStrict) return isStrict and optional or ({true}) end
    )
    if isVariable or __TS__ArrayIncludes(answers, true) and __TS__ArrayIncludes(answers, false) or __TS__ArrayIncludes(
        states("enableMethodAnnotation", false),
        true
    ) then
        return UNTOLD
    end
    local pin = {
        annotation = jpaPackage(view, entity) .. "Column",
        key = "name"
    }
    local ____answers__0_20
    if answers[1] then
        ____answers__0_20 = pinBy(
            tkRules(view, entity),
            field.name,
            newName,
            pin
        )
    else
        ____answers__0_20 = nil
    end
    return ____answers__0_20
end
local function flexColumnPin(view, entity, owner, newName)
    local ____owner_21 = owner
    local source = ____owner_21.source
    local field = ____owner_21.field
    local resolved = resolveType(view, owner, field.type)
    local isNested = field.type.dimensions == 0 and contentsOf(view, resolved) ~= nil or #resolved.classes > 0 and not isEnum(resolved)
    local hasHandler = #argumentOf(source, field, "Column", "typeHandler") > 0
    if declaredColumn(source, field) == false or isNamed(source, field, "Column") or isNested and not hasHandler then
        return nil
    end
    local ____opt_24 = argumentOf(entity.source, entity.type, "Table", "camelToUnderline")[1]
    local ____opt_22 = ____opt_24 and ____opt_24.parts[1]
    local isPlain = (____opt_22 and ____opt_22.name) == "false"
    local function rule(name)
        return isPlain and name or underscored("flex", name)
    end
    return pinBy({rule}, field.name, newName, {annotation = FLEX_PACKAGE .. "Column", key = "value"})
end
function ____exports.columnPinOf(view, entity, owner, newName)
    local ____owner_26 = owner
    local source = ____owner_26.source
    local field = ____owner_26.field
    if field.isStatic or matches(
        slice(source.text, {from = field.from, to = field.at}),
        "%f[%w]transient%f[%W]"
    ) then
        return nil
    end
    if entity.flavour == "plus" then
        return plusColumnPin(view, entity, owner, newName)
    end
    if entity.flavour == "flex" then
        return flexColumnPin(view, entity, owner, newName)
    end
    if entity.flavour == "tk" then
        return tkColumnPin(view, entity, owner, newName)
    end
    return declaredColumn(source, field) == nil and UNTOLD or nil
end
return ____exports
