if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____factory = require("mybatis.application.factory")
local gapIn = ____factory.gapIn
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local includes = ____text.includes
local matches = ____text.matches
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local stringMentions = ____keys.stringMentions
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____binding = require("mybatis.resolver.binding")
local missing = ____binding.missing
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasGap = ____alias_2Dregistry.aliasGap
local aliasOf = ____alias_2Dregistry.aliasOf
local classesCalled = ____alias_2Dregistry.classesCalled
local definitionsIn = ____alias_2Dregistry.definitionsIn
local isSameAlias = ____alias_2Dregistry.isSameAlias
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local classesSeenFrom = ____classes.classesSeenFrom
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local loading = ____deployment.loading
local ____jdk = require("mybatis.resolver.java.jdk")
local COMMON_ALIASES = ____jdk.COMMON_ALIASES
--- The factories of a mapper XML, where it is certain that none of them has the alias.
function ____exports.factoriesWithoutAlias(view, xml, name)
    local ____loading_result_0 = loading(view, xml)
    local loads = ____loading_result_0.loads
    local judges = ____loading_result_0.judges
    local loaders = __TS__ArrayMap(
        loads,
        function(____, ____bindingPattern0)
            local factory
            factory = ____bindingPattern0.factory
            return factory
        end
    )
    local namesakes = classesCalled(view, name)
    local function defines(factory)
        return #definitionsIn(view, factory, name, namesakes) > 0
    end
    if not __TS__ArraySome(
        judges,
        function(____, each) return __TS__ArrayIncludes(loaders, each) and each.isStray ~= true end
    ) or __TS__ArraySome(
        loaders,
        function(____, each) return defines(each) end
    ) then
        return {}
    end
    local factories = __TS__ArrayFilter(
        judges,
        function(____, factory) return __TS__ArrayIncludes(loaders, factory) or factory.kind == "boot" or gapIn(view, factory, "mappers") ~= nil end
    )
    return __TS__ArraySome(
        factories,
        function(____, factory) return defines(factory) or aliasGap(view, factory) ~= nil end
    ) and ({}) or factories
end
--- An `@Alias` that takes a constant has no key in the index, and neither has the class of a skipped file.
local function mayBeHidden(view, name)
    local namesakes = classesCalled(view, name)
    return view.has(Key.skipped(name)) or __TS__ArraySome(
        gather(
            sourcesWith(view, Key.anyAliasAnnotation),
            classesIn
        ),
        function(____, declared) return isSameAlias(
            aliasOf(view, declared),
            name
        ) and not __TS__ArraySome(
            namesakes,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type == declared.type
            end
        ) end
    )
end
--- Whether any class has the name, also a library's that the project's Java uses, or any code spells it as an alias.
local function isNamedAnywhere(view, ____bindingPattern0, name)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local keys = {
        Key.typeCalled(name),
        Key.alias(name),
        Key.holderOf(capitalized(name)),
        unpack(stringMentions(name))
    }
    local users = __TS__ArrayConcat(
        sourcesWith(view, Key.anySetUp),
        __TS__ArrayMap(
            classesSeenFrom(view, source, mapper.namespace),
            function(____, each) return each.source end
        )
    )
    return __TS__ArraySome(
        keys,
        function(____, key) return view.has(key) end
    ) or __TS__ArraySome(
        users,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return includes(text, ("\"" .. name) .. "\"") or includes(
                text,
                ("." .. capitalized(name)) .. ";"
            )
        end
    )
end
--- The class or alias that a name misses by one slip.
local function intendedAlias(view, ____bindingPattern0, name)
    local path
    path = ____bindingPattern0.path
    local known = remember(
        view,
        intendedAlias,
        "",
        function()
            local names = __TS__ArrayConcat(
                view.keysAfter(Key.typeCalled("")),
                view.keysAfter(Key.alias(""))
            )
            for alias in pairs(COMMON_ALIASES) do
                names[#names + 1] = alias
            end
            return names
        end
    )
    local ____temp_1
    if #name < 4 then
        ____temp_1 = nil
    else
        ____temp_1 = nearestName(
            string.lower(name),
            known,
            1
        )
    end
    local near = ____temp_1
    if near == nil or COMMON_ALIASES[near] ~= nil then
        return near
    end
    local meant = unpack(
        __TS__ArrayFilter(
            classesCalled(view, near),
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return isRelated(view, path, source.path)
            end
        ),
        1,
        1
    )
    local ____temp_2
    if meant == nil then
        ____temp_2 = view.has(Key.alias(near)) and near or nil
    else
        ____temp_2 = aliasOf(view, meant)
    end
    return ____temp_2
end
--- A class of that name is still where a jump goes.
function ____exports.withAliasVerdict(view, file, ____bindingPattern0, binding)
    local allowsAlias
    local name
    name = ____bindingPattern0.name
    allowsAlias = ____bindingPattern0.allowsAlias
    local ____file_3 = file
    local source = ____file_3.source
    local mapper = ____file_3.mapper
    local isAlias = allowsAlias and binding.isFinal ~= true and matches(name, ("^[" .. WORD_BYTES) .. "]+$") and not view.has(Key.type(name))
    if not isAlias or __TS__ArraySome(
        binding.targets,
        function(____, target) return isInJar(target.source.path) end
    ) or mapper.annotated ~= nil or mapper.root.name ~= "mapper" then
        return binding
    end
    local factories = ____exports.factoriesWithoutAlias(view, source, name)
    if #factories == 0 then
        local isUnexplained = #binding.targets == 0 and not isNamedAnywhere(view, file, name)
        local ____isUnexplained_4
        if isUnexplained then
            ____isUnexplained_4 = intendedAlias(view, source, name)
        else
            ____isUnexplained_4 = nil
        end
        local correction = ____isUnexplained_4
        if correction == nil or mayBeHidden(view, name) then
            return binding
        end
        return __TS__ObjectAssign(
            {},
            binding,
            missing("unknown-alias", ((("no class is called \"" .. name) .. "\"; did you mean ") .. correction) .. "?"),
            {correction = correction}
        )
    end
    if mayBeHidden(view, name) then
        return binding
    end
    local ignored = __TS__ArrayFind(
        deployment(view).factories,
        function(____, each) return each.whyIgnored ~= nil and #definitionsIn(
            view,
            each,
            name,
            classesCalled(view, name)
        ) > 0 end
    )
    local packages = distinct(gather(
        factories,
        function(____bindingPattern0)
            local aliasPackages
            aliasPackages = ____bindingPattern0.aliasPackages
            return gather(aliasPackages, packagesIn)
        end
    ))
    local why = ignored and ignored.whyIgnored or (#packages == 0 and "no package is scanned for aliases" or ("only " .. table.concat(packages, ", ")) .. " is scanned")
    return __TS__ObjectAssign(
        {},
        binding,
        missing("unknown-alias", (("no alias is called \"" .. name) .. "\": ") .. why, binding.targets)
    )
end
return ____exports
