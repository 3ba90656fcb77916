if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local PLUS_STATEMENTS = ____libraries.PLUS_STATEMENTS
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local descendantsOf = ____classes.descendantsOf
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local ____methods = require("mybatis.resolver.statements.methods")
local heirsOf = ____methods.heirsOf
local methodsNamed = ____methods.methodsNamed
local needsStatement = ____methods.needsStatement
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfClass = ____namespaces.filesOfClass
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____providers = require("mybatis.resolver.statements.providers")
local providerTargets = ____providers.providerTargets
local ____ids = require("mybatis.features.rename.ids")
local planIds = ____ids.planIds
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____plan = require("mybatis.features.rename.plan")
local leaveToJdtls = ____plan.leaveToJdtls
local obstruct = ____plan.obstruct
local respell = ____plan.respell
local ____sharing = require("mybatis.features.rename.sharing")
local exclusiveUses = ____sharing.exclusiveUses
local Group = ____sharing.Group
--- The interfaces that share a statement id, by inheriting or overriding a method of that name.
local function familyOf(view, owner, name)
    local family = {owner}
    for ____, member in ipairs(family) do
        local related = __TS__ArrayConcat(
            __TS__ArrayFilter(
                ancestorsOf(view, member),
                function(____, parent) return #methodsNamed(view, parent, name) > 0 end
            ),
            heirsOf(view, member)
        )
        for ____, each in ipairs(related) do
            if not __TS__ArraySome(
                family,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type == each.type
                end
            ) then
                family[#family + 1] = each
            end
        end
    end
    return family
end
function ____exports.planMapperMethod(view, plan, owner)
    checkName(plan, "java", "id")
    local ____plan_0 = plan
    local oldName = ____plan_0.oldName
    local newName = ____plan_0.newName
    local family = familyOf(view, owner, oldName)
    for ____, member in ipairs(family) do
        local source = member.source
        local ____type = member.type
        local clash = unpack(
            methodsNamed(view, member, newName),
            1,
            1
        )
        if clash ~= nil then
            obstruct(plan, clash.source, clash.method, ("already has a method \"" .. newName) .. "\"")
        end
        local written = __TS__ArrayFind(
            {oldName, newName},
            function(____, name) return extendsLibraryMapper(view, member) and PLUS_STATEMENTS[name] ~= nil end
        )
        if written ~= nil then
            obstruct(
                plan,
                source,
                spanOfName(____type),
                ("inherits \"" .. written) .. "\" from a library"
            )
        end
        if mayBeSupplied(view, source, oldName, "addsStatements") then
            local ____plan_obstacles_1 = plan.obstacles
            ____plan_obstacles_1[#____plan_obstacles_1 + 1] = ("code of the project adds a statement \"" .. oldName) .. "\""
        end
        for ____, method in ipairs(____type.methods) do
            if method.name == oldName and needsStatement(method) then
                leaveToJdtls(plan, source, method)
            end
        end
    end
    local statements = gather(
        family,
        function(member) return declaredIn(
            filesOfClass(view, member),
            "statement",
            oldName
        ) end
    )
    if #statements > 0 then
        planIds(view, plan, statements)
    end
    for ____, statement in ipairs(statements) do
        local isByName = valueOf(statement.element, "providerMethod") == nil
        for ____, ____value in ipairs(isByName and providerTargets(view, statement) or ({})) do
            local source = ____value.source
            local declaration = ____value.declaration
            if (declaration and declaration.name) == oldName then
                leaveToJdtls(plan, source, declaration)
            end
        end
    end
end
--- For a constant, or a method that OGNL or a provider annotation names.
function ____exports.planMember(view, plan, owner, member)
    checkName(plan, "java", "value")
    local ____plan_4 = plan
    local oldName = ____plan_4.oldName
    local newName = ____plan_4.newName
    local group = __TS__New(Group)
    for ____, each in ipairs(__TS__ArrayConcat(
        ancestorsOf(view, owner),
        descendantsOf(view, owner)
    )) do
        local isMethod = member.parameters ~= nil
        local members = isMethod and each.type.methods or each.type.fields
        for ____, declaration in ipairs(members) do
            do
                local __continue29
                repeat
                    if declaration.name == newName then
                        obstruct(plan, each.source, declaration, ("already has \"" .. newName) .. "\"")
                    end
                    if declaration.name ~= oldName or not isMethod and declaration ~= member then
                        __continue29 = true
                        break
                    end
                    group:add(declarationTarget(each.source, declaration))
                    leaveToJdtls(plan, each.source, declaration)
                    __continue29 = true
                until true
                if not __continue29 then
                    break
                end
            end
        end
    end
    for ____, statement in ipairs(gather(
        gather(
            sourcesWith(view, Key.anyProvider),
            mapperFilesIn
        ),
        topLevelIn
    )) do
        if valueOf(statement.element, "providerMethod") == nil and __TS__ArraySome(
            providerTargets(view, statement),
            function(____, target) return group:has(target) end
        ) then
            obstruct(plan, statement.source, statement.element, "finds its provider's method by this very name")
        end
    end
    for ____, ____value in ipairs(exclusiveUses(
        view,
        plan,
        occurrencesOf(
            view,
            {Mention.word(wordOf(oldName))}
        ),
        group
    )) do
        local source = ____value.source
        local reference = ____value.reference
        respell(plan, source, reference.from)
    end
end
return ____exports
