if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__New = ____lualib.__TS__New
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ancestorsOfAll = ____classes.ancestorsOfAll
local descendantsOf = ____classes.descendantsOf
local ____lookup = require("mybatis.resolver.java.lookup")
local propertyBinding = ____lookup.propertyBinding
local ____members = require("mybatis.resolver.java.members")
local membersOf = ____members.membersOf
local propertyNamesOf = ____members.propertyNamesOf
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____columns = require("mybatis.features.rename.columns")
local keepMappingsByName = ____columns.keepMappingsByName
local ____library_2Dnames = require("mybatis.features.rename.library-names")
local followPropertyNames = ____library_2Dnames.followPropertyNames
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____pins = require("mybatis.features.rename.pins")
local keepColumns = ____pins.keepColumns
local ____plan = require("mybatis.features.rename.plan")
local leaveToJdtls = ____plan.leaveToJdtls
local obstruct = ____plan.obstruct
local respell = ____plan.respell
local ____sharing = require("mybatis.features.rename.sharing")
local exclusiveUses = ____sharing.exclusiveUses
local Group = ____sharing.Group
local renameColumnKeys = ____sharing.renameColumnKeys
local PREFIXES = {"get", "is", "set", "with"}
--- The classes that declare the property, and that a common subclass or superclass ties together.
local function ownersOf(view, owner, name)
    local function declares(each)
        local ____membersOf_result_0 = membersOf(view, each)
        local fields = ____membersOf_result_0.fields
        local accessors = ____membersOf_result_0.accessors
        local ____opt_1 = fields[name]
        return (____opt_1 and ____opt_1.isStatic) == false or accessors[name] ~= nil
    end
    local owners = {owner}
    for ____, known in ipairs(owners) do
        local related = ancestorsOfAll(
            view,
            __TS__ArrayConcat(
                {known},
                descendantsOf(view, known)
            )
        )
        for ____, each in ipairs(related) do
            if declares(each) and not __TS__ArraySome(
                owners,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type == each.type
                end
            ) then
                owners[#owners + 1] = each
            end
        end
    end
    return owners
end
--- Each way to write the property, old and new: `name`, `Name`, `getName`, and what Lombok makes of `isActive`.
local function spellingsOf(view, ____bindingPattern0, owners)
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    local spellings = {}
    local function add(before, after)
        spellings[capitalized(before)] = capitalized(after)
        for ____, prefix in ipairs(PREFIXES) do
            spellings[prefix .. capitalized(before)] = prefix .. capitalized(after)
        end
        spellings[before] = after
    end
    for ____, owner in ipairs(owners) do
        local field = membersOf(view, owner).fields[oldName]
        local ____, second = unpack(
            field == nil and ({}) or propertyNamesOf(owner, field),
            1,
            2
        )
        if field ~= nil and second ~= nil then
            add(
                second,
                propertyNamesOf(
                    owner,
                    __TS__ObjectAssign({}, field, {name = newName})
                )[2]
            )
        end
    end
    add(oldName, newName)
    return spellings
end
local function generatedNames(plan, owners)
    local withLombok = __TS__ArrayFilter(
        owners,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return includes(source.text, "lombok.")
        end
    )
    local isFluent = __TS__ArraySome(
        withLombok,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return matches(source.text, "@%a*Builder") or includes(source.text, "fluent")
        end
    )
    local names = {}
    for name in pairs(plan.spellings) do
        local ____temp_3
        if name == plan.oldName and not __TS__StringStartsWith(name, "is") then
            ____temp_3 = isFluent
        else
            ____temp_3 = __TS__ArraySome(
                PREFIXES,
                function(____, prefix) return matches(name, ("^" .. prefix) .. "%u") end
            )
        end
        local isAccessor = ____temp_3
        local isGenerated = __TS__ArraySome(
            withLombok,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return not __TS__ArraySome(
                    ____type.methods,
                    function(____, method) return method.name == name end
                )
            end
        )
        if isAccessor and isGenerated then
            names[#names + 1] = name
        end
    end
    return names
end
function ____exports.planProperty(view, plan, owner)
    checkName(plan, "java", "value")
    local owners = ownersOf(view, owner, plan.oldName)
    local family = distinct(
        __TS__ArrayConcat(
            owners,
            gather(
                owners,
                function(each) return descendantsOf(view, each) end
            )
        ),
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type
        end
    )
    local ____spellingsOf_result_4 = spellingsOf(view, plan, owners)
    plan.spellings = ____spellingsOf_result_4
    local spellings = ____spellingsOf_result_4
    local group = __TS__New(Group)
    for ____, each in ipairs(owners) do
        local source = each.source
        local ____type = each.type
        if isInJar(source.path) then
            obstruct(
                plan,
                source,
                spanOfName(____type),
                "is in a jar"
            )
        end
        local field = membersOf(view, each).fields[plan.oldName]
        local names = field == nil and ({plan.oldName}) or propertyNamesOf(each, field)
        local accessors = distinct(gather(
            names,
            function(name) return membersOf(view, each).accessors[name] or ({}) end
        ))
        for ____, member in ipairs(__TS__ArrayConcat(
            listOf(field),
            accessors
        )) do
            group:add(declarationTarget(source, member))
            leaveToJdtls(plan, source, member, spellings[member.name])
            local isOfLibrary = ____type.kind ~= "record" and not __TS__ArraySome(
                __TS__ArraySlice(
                    ancestorsOf(view, each),
                    1
                ),
                function(____, parent) return __TS__ArraySome(
                    owners,
                    function(____, known) return known.type == parent.type end
                ) end
            )
            if isOfLibrary and annotationNamed(member, "Override") ~= nil then
                obstruct(plan, source, member, "overrides a method of a library")
            end
        end
    end
    for ____, each in ipairs(family) do
        local ____opt_5 = propertyBinding(
            view,
            lineageOf(view, each),
            plan.newName
        )
        local clash = ____opt_5 and ____opt_5.targets[1]
        if clash ~= nil then
            obstruct(plan, clash.source, clash, ("already has a property \"" .. plan.newName) .. "\"")
        end
    end
    local mentions = {}
    for name in pairs(spellings) do
        mentions[#mentions + 1] = Mention.word(wordOf(name))
    end
    for ____, use in ipairs(exclusiveUses(
        view,
        plan,
        occurrencesOf(view, mentions),
        group
    )) do
        do
            local __continue41
            repeat
                local source = use.source
                local reference = use.reference
                local text = spellings[reference.name]
                if text ~= nil then
                    respell(
                        plan,
                        source,
                        reference.from,
                        reference.name,
                        text
                    )
                end
                if reference.kind ~= "step" or reference.index > 0 or reference.path.syntax == "property" then
                    __continue41 = true
                    break
                end
                for ____, ____value in ipairs(sitesOf(view, use, reference.element)) do
                    local statement = ____value.statement
                    if statement ~= nil then
                        renameColumnKeys(view, plan, statement)
                    end
                end
                __continue41 = true
            until true
            if not __continue41 then
                break
            end
        end
    end
    plan.isProperty = true
    plan.generated = generatedNames(plan, owners)
    keepMappingsByName(view, plan, family)
    keepColumns(view, plan, family)
    followPropertyNames(view, plan, family)
end
return ____exports
