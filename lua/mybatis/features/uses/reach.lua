if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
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
local ____span = require("mybatis.base.span")
local contains = ____span.contains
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
            local ____gather_17 = gather
            local ____opt_15 = source.settings
            return ____gather_17(
                ____opt_15 and ____opt_15.factories or ({}),
                function(____bindingPattern0)
                    local aliases
                    aliases = ____bindingPattern0.aliases
                    return aliases
                end
            )
        end
    )
    local ____declared_type_18 = declared.type
    local name = ____declared_type_18.name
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
--- Whether a file gives a type another name, which we do not follow.
local function renames(____bindingPattern0, name)
    local java
    java = ____bindingPattern0.java
    local isSpelledIn
    isSpelledIn = function(____type) return simpleName(____type.name) == name or __TS__ArraySome(
        ____type.typeArguments,
        function(____, argument) return isSpelledIn(argument) end
    ) end
    local ____opt_0 = java
    local ____temp_10 = (____opt_0 and __TS__ArraySome(
        java and java.imports,
        function(____, entry) return entry.alias ~= nil and simpleName(entry.name) == name end
    )) == true
    if not ____temp_10 then
        local ____opt_4 = java and java.typeAliases
        ____temp_10 = (____opt_4 and __TS__ArraySome(
            java and java.typeAliases,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return isSpelledIn(____type)
            end
        )) == true
    end
    return ____temp_10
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
--- Those that hold a type of this name. `own` declares it.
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
        if renames(source, name) then
            search.allowance = -1
        end
        for ____, holder in ipairs(classesIn(source)) do
            breathe()
            eachHeldType(
                holder.type,
                function(written, member)
                    if simpleName(written.name) ~= name then
                        return
                    end
                    if holder.type.kind == "interface" then
                        local ____search_interfaces_11 = search.interfaces
                        ____search_interfaces_11[#____search_interfaces_11 + 1] = holder
                    end
                    if member ~= nil and isNamedByMapper(search.view, holder, member) then
                        local ____search_classes_12 = search.classes
                        ____search_classes_12[#____search_classes_12 + 1] = holder
                    end
                    for ____, each in ipairs(member == nil and classesIn(source) or ({})) do
                        if contains(holder.type, each.type.at) then
                            local ____search_classes_13 = search.classes
                            ____search_classes_13[#____search_classes_13 + 1] = each
                        end
                    end
                end
            )
        end
    end
end
--- A value of any of these types may turn out to be of the class: by inheritance, or as the one subclass that fits.
local function familyOf(search, start)
    local ____search_14 = search
    local view = ____search_14.view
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
    local ____search_19 = search
    local view = ____search_19.view
    local paths, followed, typed = {}, {}, {}
    for ____, reached in ipairs(search.classes) do
        do
            local __continue46
            repeat
                if followed[reached.type] ~= nil then
                    __continue46 = true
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
                        local __continue50
                        repeat
                            if typed[each.type] ~= nil then
                                __continue50 = true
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
                                local ____search_interfaces_20 = search.interfaces
                                ____search_interfaces_20[#____search_interfaces_20 + 1] = each
                            end
                            __continue50 = true
                        until true
                        if not __continue50 then
                            break
                        end
                    end
                end
                __continue46 = true
            until true
            if not __continue46 then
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
--- Undefined where it would cost more to tell than to bind a name in so many mappers.
function ____exports.reachOf(view, owner, mapperCount)
    local allowance = math.min(2 * mapperCount, MOST_TO_OPEN)
    local search = {
        view = view,
        allowance = allowance,
        opened = {},
        classes = {owner},
        interfaces = {}
    }
    local paths = startingPaths(search, owner)
    local starts = gather(
        open(search, paths),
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
    for ____, path in ipairs(__TS__ArrayConcat(paths, siblings)) do
        reach.paths[path] = true
    end
    for ____, declared in ipairs(gather(files, topLevelIn)) do
        local kind = declarationKind(declared.element)
        if kind == "statement" then
            local ____reach_statements_21 = reach.statements
            ____reach_statements_21[#____reach_statements_21 + 1] = declared
        end
        local borrowers = kind == "resultMap" and view.pathsWith(Mention.id((declared.mapper.namespace .. ".") .. idOf(declared))) or ({})
        for ____, path in ipairs(borrowers) do
            reach.paths[path] = true
        end
    end
    return reach
end
return ____exports
