if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local wordsIn = ____text.wordsIn
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local tokensIn = ____placeholders.tokensIn
local ____roles = require("mybatis.parser.mapper.roles")
local roleOf = ____roles.roleOf
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local constantText = ____constants.constantText
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local expansionOf = ____expansion.expansionOf
local sitesOf = ____expansion.sitesOf
local ____ids = require("mybatis.resolver.statements.ids")
local mentionsOfId = ____ids.mentionsOfId
local ____includes = require("mybatis.resolver.statements.includes")
local propertyFor = ____includes.propertyFor
local withoutDefault = ____includes.withoutDefault
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesWithNamesIn = ____namespaces.filesWithNamesIn
local ____java_2Dsql = require("mybatis.resolver.statements.java-sql")
local constantsIn = ____java_2Dsql.constantsIn
local ____uses = require("mybatis.features.uses.uses")
local firstStepsIn = ____uses.firstStepsIn
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local respell = ____plan.respell
local ____sharing = require("mybatis.features.rename.sharing")
local exclusiveUses = ____sharing.exclusiveUses
local Group = ____sharing.Group
local readingsOf = ____sharing.readingsOf
local function spells(text, name)
    return __TS__ArraySome(
        wordsIn(text),
        function(____, word) return word.name == name end
    )
end
--- The expressions of an element that an include's property has a part in, as they come out.
local function filledExpressions(site, element)
    local expressions = __TS__ArrayMap(
        __TS__ArrayFilter(
            element.attributes,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return roleOf(element, name) == "ognl"
            end
        ),
        function(____, ____bindingPattern0)
            local value
            value = ____bindingPattern0.value
            return value
        end
    )
    for ____, span in ipairs(element.texts) do
        for ____, ____value in ipairs(tokensIn(
            slice(site.mapper.text, span),
            span.from,
            "#{"
        )) do
            local content = ____value.content
            expressions[#expressions + 1] = content.name
        end
    end
    return __TS__ArrayMap(
        gather(
            expressions,
            function(text) return tokensIn(text, 1, "${") end
        ),
        function(____, ____bindingPattern0)
            local content
            content = ____bindingPattern0.content
            local ____opt_0 = propertyFor(site, content.name)
            return ____opt_0 and ____opt_0.value or ""
        end
    )
end
--- Looks for the uses in these statements that no reference stands for.
function ____exports.checkHiddenUses(view, plan, statements)
    for ____, statement in ipairs(statements) do
        local ____expand_result_2 = expand(view, statement)
        local sites = ____expand_result_2.sites
        local isPartial = ____expand_result_2.isPartial
        if isPartial then
            obstruct(plan, statement.source, statement.element, "has a part that cannot be read")
        end
        for ____, site in ipairs(sites) do
            local ____plan_nearby_3 = plan.nearby
            ____plan_nearby_3[#____plan_nearby_3 + 1] = site.source.path
            walk(
                site.element,
                function(element)
                    if __TS__ArraySome(
                        filledExpressions(site, element),
                        function(____, value) return spells(value, plan.oldName) end
                    ) then
                        obstruct(plan, site.source, element, ("is given \"" .. plan.oldName) .. "\" by an include's property")
                    end
                end
            )
            for ____, part in ipairs(constantsIn(site)) do
                local text = constantText(
                    view,
                    contextAt(site.source, part.from),
                    __TS__ObjectAssign({}, part, {parts = {part}})
                )
                if text == nil then
                    obstruct(plan, site.source, part, ("takes SQL from " .. part.name) .. ", which may use it")
                end
            end
        end
    end
end
local function holdersOf(view, ____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    local file = __TS__ArrayFind(
        filesWithNamesIn(source),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return element ~= nil and mapper.root == topLevelOf(element).parent
        end
    )
    local sites = (file == nil or element == nil) and ({}) or sitesOf(view, file, element)
    return __TS__ArrayMap(
        sites,
        function(____, site) return expansionOf(view, site).sites[1] end
    )
end
--- `${alias}` and `${alias:default}` name a property as a whole, however many names OGNL would see in them.
local function keyOf(____bindingPattern0)
    local token
    token = ____bindingPattern0.token
    return token and withoutDefault(token.content.name)
end
--- Every include of a fragment must pass the property under one name, also one that no statement reaches.
local function joinIncludes(view, plan, group, ____bindingPattern0)
    local reference
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    reference = ____bindingPattern0.reference
    local fragment = {
        source = source,
        mapper = mapper,
        element = topLevelOf(reference.element)
    }
    for ____, user in ipairs(occurrencesOf(
        view,
        mentionsOfId(fragment),
        fragment
    )) do
        local passed = __TS__ArrayFilter(
            childrenNamed(user.reference.element, "property"),
            function(____, each) return valueOf(each, "name") == plan.oldName end
        )
        if #passed > 0 and __TS__ArraySome(
            bind(view, user, user.reference).targets,
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element == fragment.element
            end
        ) then
            for ____, property in ipairs(passed) do
                group:add(attributeTarget(user, property, "name"))
            end
        end
    end
end
function ____exports.planVariable(view, plan, variable)
    local ____opt_4 = variable.element
    local isProperty = (____opt_4 and ____opt_4.name) == "property"
    checkName(plan, isProperty and "key" or "value")
    local group = __TS__New(Group)
    group:add(variable)
    local holders = {}
    local namesakes = {}
    do
        local known = 0
        while known < #group.targets do
            known = #group.targets
            holders = distinct(
                gather(
                    group.targets,
                    function(target) return holdersOf(view, target) end
                ),
                function(____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element
                end
            )
            namesakes = __TS__ArrayFilter(
                firstStepsIn(gather(
                    holders,
                    function(holder) return expand(view, holder).sites end
                )),
                function(____, ____bindingPattern0)
                    local reference
                    reference = ____bindingPattern0.reference
                    local ____isProperty_6
                    if isProperty then
                        ____isProperty_6 = keyOf(reference)
                    else
                        ____isProperty_6 = reference.name
                    end
                    return ____isProperty_6 == plan.oldName
                end
            )
            for ____, occurrence in ipairs(namesakes) do
                local readings = readingsOf(view, occurrence)
                local meant = __TS__ArrayFilter(
                    readings,
                    function(____, reading) return group:isMeantBy(reading) end
                )
                if isProperty and #meant > 0 then
                    joinIncludes(view, plan, group, occurrence)
                end
                local joined = isProperty and #meant > 0 and readings or meant
                for ____, target in ipairs(gather(
                    joined,
                    function(____bindingPattern0)
                        local binding
                        binding = ____bindingPattern0.binding
                        return binding.targets
                    end
                )) do
                    local ____opt_7 = target.element
                    local ____temp_11 = ____opt_7 and ____opt_7.name
                    local ____opt_9 = variable.element
                    if ____temp_11 == (____opt_9 and ____opt_9.name) then
                        group:add(target)
                    end
                end
            end
        end
    end
    for ____, ____value in ipairs(group.targets) do
        local source = ____value.source
        local from = ____value.from
        local element = ____value.element
        respell(plan, source, from)
        local ____isProperty_16
        if isProperty then
            local ____opt_12 = element and element.parent
            ____isProperty_16 = ____opt_12 and ____opt_12.children or ({})
        else
            ____isProperty_16 = listOf(element)
        end
        local siblings = ____isProperty_16
        if __TS__ArraySome(
            siblings,
            function(____, each) return __TS__ArraySome(
                {"item", "index", "name"},
                function(____, name) return valueOf(each, name) == plan.newName end
            ) end
        ) then
            obstruct(plan, source, {from = from, to = from}, ("already declares \"" .. plan.newName) .. "\"")
        end
    end
    for ____, ____value in ipairs(exclusiveUses(view, plan, namesakes, group)) do
        local source = ____value.source
        local reference = ____value.reference
        local ____respell_22 = respell
        local ____plan_20 = plan
        local ____source_21 = source
        local ____isProperty_19
        if isProperty then
            local ____opt_17 = reference.token
            ____isProperty_19 = ____opt_17 and ____opt_17.content.from or reference.from
        else
            ____isProperty_19 = reference.from
        end
        ____respell_22(____plan_20, ____source_21, ____isProperty_19)
    end
    if not isProperty then
        ____exports.checkHiddenUses(view, plan, holders)
    else
        for ____, holder in ipairs(holders) do
            for ____, site in ipairs(expand(view, holder).sites) do
                local ____plan_nearby_23 = plan.nearby
                ____plan_nearby_23[#____plan_nearby_23 + 1] = site.source.path
            end
        end
    end
end
return ____exports
