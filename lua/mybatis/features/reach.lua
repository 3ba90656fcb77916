if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local simpleName = ____text.simpleName
local ____held_2Dtypes = require("mybatis.index.held-types")
local eachHeldType = ____held_2Dtypes.eachHeldType
local UBIQUITOUS = ____held_2Dtypes.UBIQUITOUS
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local aliasOf = ____alias_2Dregistry.aliasOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOfAll = ____classes.ancestorsOfAll
local childrenOf = ____classes.childrenOf
local classesIn = ____classes.classesIn
local ____members = require("mybatis.resolver.java.members")
local propertyNamesOf = ____members.propertyNamesOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
--- What mappers may call a class.
function ____exports.typeNamesOf(view, declared)
    local registered = gather(
        sourcesWith(
            view,
            Key.alias(declared.type.name)
        ),
        function(source)
            local ____gather_9 = gather
            local ____opt_7 = source.settings
            return ____gather_9(
                ____opt_7 and ____opt_7.factories or ({}),
                function(____bindingPattern0)
                    local aliases
                    aliases = ____bindingPattern0.aliases
                    return aliases
                end
            )
        end
    )
    local ____declared_type_10 = declared.type
    local name = ____declared_type_10.name
    return distinct(__TS__ArrayConcat(
        __TS__ArrayMap(
            registered,
            function(____, ____bindingPattern0)
                local alias
                alias = ____bindingPattern0.alias
                return alias or name
            end
        ),
        {
            name,
            aliasOf(view, declared)
        }
    ))
end
local MOST_TO_OPEN = 200
local function payFor(search, paths)
    for ____, path in ipairs(paths) do
        if not (search.opened[path] ~= nil) then
            search.allowance = search.allowance - 1
        end
        search.opened[path] = true
    end
end
local function payForKey(search, key)
    if search.allowance < 0 or search.view.hasMoreThan(key, MOST_TO_OPEN) then
        search.allowance = -1
    else
        payFor(
            search,
            search.view.pathsWith(key)
        )
    end
end
local function open(search, paths)
    payFor(search, paths)
    return search.allowance < 0 and ({}) or sourcesAt(search.view, paths)
end
--- The names under which a file may write a class.
local function spellingsIn(____bindingPattern0, name)
    local java
    java = ____bindingPattern0.java
    local renamed = __TS__ArrayFilter(
        java and java.imports or ({}),
        function(____, entry) return simpleName(entry.name) == name end
    )
    return __TS__ArrayConcat(
        {name},
        gather(
            renamed,
            function(____bindingPattern0)
                local alias
                alias = ____bindingPattern0.alias
                return listOf(alias)
            end
        )
    )
end
local function spells(____bindingPattern0, names)
    local typeArguments
    local name
    name = ____bindingPattern0.name
    typeArguments = ____bindingPattern0.typeArguments
    return __TS__ArrayIncludes(
        names,
        simpleName(name)
    ) or __TS__ArraySome(
        typeArguments,
        function(____, argument) return spells(argument, names) end
    )
end
--- A path goes through a member only where some mapper has its name.
local function isNamedByMapper(view, owner, member)
    local field = __TS__ArrayFind(
        owner.type.fields,
        function(____, each) return each == member end
    )
    local property = capture(member.name, "^[gs]et(.+)") or capture(member.name, "^is(.+)") or capture(member.name, "^has(.+)")
    return __TS__ArraySome(
        __TS__ArrayConcat(
            field == nil and ({member.name}) or propertyNamesOf(owner, field),
            listOf(property)
        ),
        function(____, name) return view.has(Mention.word(wordOf(name))) end
    )
end
--- Those that hold or extend a type of this name. `own` declares it.
local function addHolders(search, name, own)
    if UBIQUITOUS[name] ~= nil then
        search.allowance = -1
    end
    for ____, source in ipairs(open(
        search,
        distinct(__TS__ArrayConcat(
            own,
            search.view.pathsWith(Key.holderOf(name))
        ))
    )) do
        local names = spellingsIn(source, name)
        local ____opt_2 = source.java
        for ____, alias in ipairs(____opt_2 and ____opt_2.typeAliases or ({})) do
            if spells(alias.type, names) then
                search.allowance = -1
            end
        end
        for ____, holder in ipairs(classesIn(source)) do
            breathe()
            eachHeldType(
                holder.type,
                function(written, member)
                    if not __TS__ArrayIncludes(
                        names,
                        simpleName(written.name)
                    ) then
                        return
                    end
                    if holder.type.kind == "interface" then
                        local ____search_interfaces_4 = search.interfaces
                        ____search_interfaces_4[#____search_interfaces_4 + 1] = holder
                    end
                    if member == nil or isNamedByMapper(search.view, holder, member) then
                        local ____search_classes_5 = search.classes
                        ____search_classes_5[#____search_classes_5 + 1] = holder
                    end
                end
            )
        end
    end
end
--- A value of any of these types may turn out to be of the class: by inheritance, or as the one subclass that fits.
local function familyOf(search, start)
    local ____search_6 = search
    local view = ____search_6.view
    local heirs = {start}
    local isHeir = {}
    for ____, heir in ipairs(heirs) do
        payForKey(
            search,
            Key.subtypeOf(heir.type.name)
        )
        if search.allowance < 0 then
            return {}
        end
        for ____, child in ipairs(childrenOf(view, heir)) do
            if not (isHeir[child.type] ~= nil) then
                heirs[#heirs + 1] = child
            end
            isHeir[child.type] = true
        end
    end
    return ancestorsOfAll(view, heirs)
end
--- The mappers that name the class, by any alias.
local function mappersNaming(view, declared)
    return gather(
        ____exports.typeNamesOf(view, declared),
        function(name) return view.pathsWith(Mention.type(wordOf(name))) end
    )
end
--- The files whose statements or resultMaps start from a type that may lead to the class.
local function startingPaths(search, owner)
    local ____search_11 = search
    local view = ____search_11.view
    local paths, followed, typed = {}, {}, {}
    for ____, reached in ipairs(search.classes) do
        do
            local __continue45
            repeat
                if followed[reached.type] ~= nil then
                    __continue45 = true
                    break
                end
                followed[reached.type] = true
                local family = familyOf(search, reached)
                for ____, ____value in ipairs(family) do
                    local ____type = ____value.type
                    payForKey(
                        search,
                        Key.holderOf(____type.name)
                    )
                end
                for ____, each in ipairs(search.allowance < 0 and ({}) or family) do
                    do
                        local __continue49
                        repeat
                            if typed[each.type] ~= nil then
                                __continue49 = true
                                break
                            end
                            typed[each.type] = true
                            local isInSources = not isInJar(each.source.path)
                            if not isInSources and reached == owner then
                                search.allowance = -1
                            end
                            addHolders(search, each.type.name, isInSources and ({each.source.path}) or ({}))
                            for ____, path in ipairs(mappersNaming(view, each)) do
                                paths[#paths + 1] = path
                            end
                            if each.type.kind == "interface" then
                                local ____search_interfaces_12 = search.interfaces
                                ____search_interfaces_12[#____search_interfaces_12 + 1] = each
                            end
                            __continue49 = true
                        until true
                        if not __continue49 then
                            break
                        end
                    end
                end
                __continue45 = true
            until true
            if not __continue45 then
                break
            end
        end
    end
    local interfaces = gather(
        distinct(
            search.interfaces,
            function(____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type
            end
        ),
        function(each) return familyOf(search, each) end
    )
    return distinct(__TS__ArrayConcat(
        paths,
        gather(
            interfaces,
            function(____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return view.pathsWith(Key.namespace(____type.binaryName))
            end
        )
    ))
end
--- With fewer mappers that have a name, it is quicker to bind it in all.
local FEWEST_TO_NARROW = 4
--- Undefined where it would cost more to tell than to bind a name in so many mappers.
function ____exports.reachOf(view, owner, mapperCount)
    if mapperCount < FEWEST_TO_NARROW then
        return nil
    end
    local allowance = math.min(2 * mapperCount, MOST_TO_OPEN)
    local search = {
        view = view,
        allowance = allowance,
        opened = {},
        classes = {owner},
        interfaces = {}
    }
    local starts = gather(
        open(
            search,
            startingPaths(search, owner)
        ),
        mapperFilesIn
    )
    local siblings = gather(
        starts,
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return view.pathsWith(Key.namespace(mapper.namespace))
        end
    )
    local files = distinct(
        __TS__ArrayConcat(
            starts,
            gather(
                open(search, siblings),
                mapperFilesIn
            )
        ),
        function(____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper
        end
    )
    if search.allowance < 0 then
        return nil
    end
    local reach = {statements = {}, paths = {}}
    for ____, ____value in ipairs(files) do
        local source = ____value.source
        reach.paths[source.path] = true
    end
    for ____, declared in ipairs(gather(files, topLevelIn)) do
        local kind = declarationKind(declared.element)
        if kind == "statement" then
            local ____reach_statements_13 = reach.statements
            ____reach_statements_13[#____reach_statements_13 + 1] = declared
        end
        local borrowers = kind == "resultMap" and view.pathsWith(Mention.id((declared.mapper.namespace .. ".") .. idOf(declared))) or ({})
        for ____, path in ipairs(borrowers) do
            reach.paths[path] = true
        end
    end
    return reach
end
return ____exports
