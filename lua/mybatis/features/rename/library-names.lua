if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local WORD_BYTES = ____text.WORD_BYTES
local wordsIn = ____text.wordsIn
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local importsFrom = ____entities.importsFrom
local underscored = ____entities.underscored
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local isMapperInterface = ____interfaces.isMapperInterface
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local eachJavaThatSpells = ____call_2Dsites.eachJavaThatSpells
local ____uses = require("mybatis.features.uses.uses")
local usesOfClass = ____uses.usesOfClass
local ____library_2Doptions = require("mybatis.features.entities.library-options")
local PAGE_HELPER = ____library_2Doptions.PAGE_HELPER
local PLUS = ____library_2Doptions.PLUS
local statesOfOption = ____library_2Doptions.statesOfOption
local valuesOfOption = ____library_2Doptions.valuesOfOption
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local respell = ____plan.respell
--- Each option of PageHelper's `params`, and the name that it reads by default.
local PAGING_NAMES = {
    pageNum = "pageNum",
    pageSize = "pageSize",
    count = "countSql",
    orderBy = "orderBy",
    reasonable = "reasonable",
    pageSizeZero = "pageSizeZero"
}
--- The annotations whose arguments name fields of their class in strings.
local FIELD_LISTS = {ToString = {"of", "exclude"}, EqualsAndHashCode = {"of", "exclude"}, TableName = {"excludeProperty"}}
local function mayHavePageHelper(view)
    local builds = __TS__ArrayMap(
        view.pathsWith(Key.anyBuild),
        function(____, path) return moduleOf(view, path) end
    )
    return not __TS__ArraySome(
        builds,
        function(____, module) return runtimeOf(view, module).flavour ~= nil end
    ) or __TS__ArraySome(
        builds,
        function(____, module) return runtimeOf(view, module).insider ~= nil or __TS__ArraySome(
            classpathOf(view, module, false).libraries,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return includes(name, "pagehelper")
            end
        ) end
    )
end
--- With `supportMethodsArguments`, PageHelper looks for these names in a query's parameter.
function ____exports.checkPaging(view, plan, near, isParameter)
    if isParameter == nil then
        isParameter = function() return true end
    end
    if not mayHavePageHelper(view) or not __TS__ArrayIncludes(
        statesOfOption(
            view,
            near,
            PAGE_HELPER,
            "supportMethodsArguments",
            false
        ),
        true
    ) then
        return
    end
    local names = __TS__ObjectAssign({}, PAGING_NAMES)
    for ____, params in ipairs(valuesOfOption(view, near, PAGE_HELPER, "params")) do
        for option, name in string.gmatch(params, "(%a+)%s*=%s*([%w_]+)") do
            names[option] = name
        end
    end
    local read = __TS__ArrayFind(
        {plan.oldName, plan.newName},
        function(____, name) return __TS__ArrayIncludes(
            __TS__ObjectValues(names),
            name
        ) end
    )
    if read ~= nil and isParameter() then
        local ____plan_obstacles_0 = plan.obstacles
        ____plan_obstacles_0[#____plan_obstacles_0 + 1] = (("PageHelper reads \"" .. read) .. "\" under support-methods-arguments, so paging would ") .. (read == plan.oldName and "stop" or "change")
    end
end
local function isKnownToMappers(view, owner)
    local holders = gather(
        sourcesWith(
            view,
            Key.holderOf(owner.type.name)
        ),
        classesIn
    )
    return __TS__ArraySome(
        holders,
        function(____, each) return isMapperInterface(view, each) end
    ) or #usesOfClass(view, owner) > 0
end
--- Refuses at each word `name` in the Java for which `isMeant` holds. It gets the few bytes before the word.
local function refuseWord(view, plan, ____bindingPattern0, name, why, isMeant)
    local path
    path = ____bindingPattern0.source.path
    eachJavaThatSpells(
        view,
        path,
        {name},
        function(_, source)
            for ____, word in ipairs(wordsIn(source.text)) do
                if word.name == name and isMeant(
                    source,
                    string.sub(
                        source.text,
                        math.max(1, word.from - 80),
                        word.from - 1
                    )
                ) then
                    obstruct(plan, source, word, why)
                end
            end
        end
    )
end
local function stringsOf(____bindingPattern0, declaration, annotation, keys)
    local source
    source = ____bindingPattern0.source
    local values = gather(
        listOf(annotationNamed(declaration, annotation)),
        function(found) return gather(
            keys,
            function(key) return argumentsOf(source.text, found)[key] or ({}) end
        ) end
    )
    return gather(
        values,
        function(value) return listOf(literalOf(value)) end
    )
end
local function checkLombok(view, plan, owner, family)
    local ____owner_1 = owner
    local source = ____owner_1.source
    local ____type = ____owner_1.type
    local field = __TS__ArrayFind(
        ____type.fields,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == plan.oldName
        end
    )
    if field == nil then
        return
    end
    if annotationNamed(field, "Singular") ~= nil then
        obstruct(plan, source, field, "has @Singular, which makes more methods from its name")
    end
    if annotationNamed(____type, "FieldNameConstants") == nil then
        return
    end
    local ____opt_2 = stringsOf(owner, ____type, "FieldNameConstants", {"innerTypeName"})[1]
    local holder = ____opt_2 and ____opt_2.name or "Fields"
    local function isMeant(user, before)
        local ____TS__ArraySome_result_11 = __TS__ArraySome(
            family,
            function(____, each) return includes(user.text, each.type.name) end
        )
        if ____TS__ArraySome_result_11 then
            local ____opt_4 = capturesIn(before, ("()([" .. WORD_BYTES) .. "]+)%s*%.%s*$")[1]
            local ____temp_10 = (____opt_4 and ____opt_4.name) == holder
            if not ____temp_10 then
                local ____opt_6 = user.java
                if ____opt_6 ~= nil then
                    local ____opt_7 = user.java
                    ____opt_6 = __TS__ArraySome(
                        ____opt_7 and ____opt_7.imports,
                        function(____, ____bindingPattern0)
                            local isOnDemand
                            local name
                            name = ____bindingPattern0.name
                            isOnDemand = ____bindingPattern0.isOnDemand
                            return isOnDemand and __TS__StringEndsWith(name, (____type.name .. ".") .. holder)
                        end
                    )
                end
                ____temp_10 = ____opt_6 == true
            end
            ____TS__ArraySome_result_11 = ____temp_10
        end
        return ____TS__ArraySome_result_11
    end
    for ____, name in ipairs({
        plan.oldName,
        string.upper(underscored("flex", plan.oldName))
    }) do
        refuseWord(
            view,
            plan,
            owner,
            name,
            ((("uses Lombok's " .. holder) .. ".") .. name) .. ", whose text would change too",
            isMeant
        )
    end
end
local function checkEntity(view, plan, owner)
    local ____plan_12 = plan
    local oldName = ____plan_12.oldName
    local newName = ____plan_12.newName
    local ____owner_type_13 = owner.type
    local name = ____owner_type_13.name
    local function refuseString(why, isMeant)
        refuseWord(
            view,
            plan,
            owner,
            oldName,
            why,
            function(source, before) return __TS__StringEndsWith(before, "\"") and isMeant(source) end
        )
    end
    for ____, ____value in ipairs(entitiesOf(view, owner)) do
        local flavour = ____value.flavour
        local madeBy = ____value.madeBy
        if flavour == "tk" then
            refuseString(
                "may name it to tk.mybatis in a string",
                function(source) return includes(source.text, name) and __TS__ArraySome(
                    {"tk.mybatis.mapper.entity", "tk.mybatis.mapper.util"},
                    function(____, prefix) return importsFrom(source, prefix) end
                ) end
            )
        elseif flavour == "flex" then
            refuseString(
                "may name it in a relation of MyBatis-Flex",
                function(____bindingPattern0)
                    local text
                    text = ____bindingPattern0.text
                    return includes(text, "@Relation") and includes(text, name)
                end
            )
            refuseWord(
                view,
                plan,
                owner,
                string.upper(underscored("flex", oldName)),
                ("uses the constant that " .. name) .. "TableDef has for it",
                function(____bindingPattern0, before)
                    local text
                    text = ____bindingPattern0.text
                    return __TS__StringEndsWith(before, ".") and includes(text, name .. "TableDef")
                end
            )
        elseif flavour == "plus" then
            refuseString(
                "fills it by its name",
                function(source) return importsFrom(source, "com.baomidou.") and includes(source.text, "MetaObjectHandler") end
            )
            local flag = __TS__ArrayFind(
                valuesOfOption(view, madeBy.path, PLUS, "logicDeleteField"),
                function(____, each) return each == oldName or each == newName end
            )
            if flag ~= nil then
                local ____plan_obstacles_14 = plan.obstacles
                ____plan_obstacles_14[#____plan_obstacles_14 + 1] = ("MyBatis-Plus knows deleted rows by \"" .. flag) .. "\", under logic-delete-field"
            end
        end
    end
end
--- `family` holds every class that has the property.
function ____exports.followPropertyNames(view, plan, family)
    for ____, owner in ipairs(family) do
        for ____, ____value in ipairs(__TS__ObjectEntries(FIELD_LISTS)) do
            local annotation = ____value[1]
            local keys = ____value[2]
            if keys == nil then
                keys = {}
            end
            for ____, ____value in ipairs(stringsOf(owner, owner.type, annotation, keys)) do
                local name = ____value.name
                local from = ____value.from
                if name == plan.oldName then
                    respell(plan, owner.source, from)
                end
            end
        end
        checkLombok(view, plan, owner, family)
        checkEntity(view, plan, owner)
    end
    ____exports.checkPaging(
        view,
        plan,
        family[1].source.path,
        function() return __TS__ArraySome(
            family,
            function(____, each) return isKnownToMappers(view, each) end
        ) end
    )
end
--- The classes that Lombok and MyBatis-Flex name after a class.
function ____exports.checkGeneratedClasses(view, plan, owner)
    local ____owner_15 = owner
    local source = ____owner_15.source
    local ____type = ____owner_15.type
    local hasBuilder = importsFrom(source, "lombok") and includes(source.text, "Builder") and not includes(source.text, "builderClassName")
    local isFlex = __TS__ArraySome(
        entitiesOf(view, owner),
        function(____, ____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour == "flex"
        end
    )
    for ____, suffix in ipairs(__TS__ArrayConcat(hasBuilder and ({"Builder"}) or ({}), isFlex and ({"TableDef"}) or ({}))) do
        refuseWord(
            view,
            plan,
            owner,
            ____type.name .. suffix,
            (("uses " .. ____type.name) .. suffix) .. ", which is generated from its name",
            function() return true end
        )
    end
end
return ____exports
