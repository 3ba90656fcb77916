if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local canonical, classesNamed, ownClassesSeenFrom, jarClassesSeenFrom, parentsOf, reachable, memberType, qualified, imported, inScopeOfFile, resolveSimpleName
local ____copies = require("mybatis.application.copies")
local nearest = ____copies.nearest
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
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
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local TOO_MANY = ____jar_2Dkeys.TOO_MANY
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local sourcesWith = ____view.sourcesWith
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____jdk_2Dclasses = require("mybatis.resolver.java.jdk-classes")
local isJdkName = ____jdk_2Dclasses.isJdkName
function ____exports.classesIn(source)
    local ____opt_0 = source.java
    return __TS__ArrayMap(
        ____opt_0 and ____opt_0.types or ({}),
        function(____, ____type) return {source = source, type = ____type} end
    )
end
function canonical(name)
    return replaced(name, "%$", ".")
end
function classesNamed(view, name)
    return remember(
        view,
        classesNamed,
        name,
        function() return __TS__ArrayFilter(
            gather(
                sourcesWith(
                    view,
                    Key.type(name)
                ),
                ____exports.classesIn
            ),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.binaryName == name or canonical(____type.binaryName) == canonical(name)
            end
        ) end
    )
end
function ownClassesSeenFrom(view, source, name)
    local ____opt_4 = source.java
    if ____opt_4 ~= nil then
        local ____opt_5 = source.java
        ____opt_4 = __TS__ArrayFind(
            ____opt_5 and ____opt_5.types,
            function(____, ____bindingPattern0)
                local binaryName
                binaryName = ____bindingPattern0.binaryName
                return binaryName == name
            end
        )
    end
    local own = ____opt_4
    return own == nil and nearest(
        view,
        source.path,
        classesNamed(view, name)
    ) or ({{source = source, type = own}})
end
function jarClassesSeenFrom(view, source, name)
    if not matches(name, "%.%u") or __TS__StringStartsWith(name, "java.") then
        return {}
    end
    local inJars = gather(
        sourcesAt(
            view,
            askJars(
                view,
                source.path,
                "type",
                canonical(name)
            )
        ),
        ____exports.classesIn
    )
    return __TS__ArrayFilter(
        inJars,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return canonical(____type.binaryName) == canonical(name)
        end
    )
end
--- Jars are read only for a name that is not in the sources.
function ____exports.classesSeenFrom(view, source, name)
    local own = ownClassesSeenFrom(view, source, name)
    return #own > 0 and own or jarClassesSeenFrom(view, source, name)
end
function ____exports.outerOf(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    if (____type and ____type.outerName) == nil then
        return nil
    end
    local ____opt_10 = source.java
    if ____opt_10 ~= nil then
        local ____opt_11 = source.java
        ____opt_10 = __TS__ArrayFind(
            ____opt_11 and ____opt_11.types,
            function(____, ____bindingPattern0)
                local binaryName
                binaryName = ____bindingPattern0.binaryName
                return binaryName == ____type.outerName
            end
        )
    end
    local outer = ____opt_10
    local ____temp_14
    if outer == nil then
        ____temp_14 = nil
    else
        ____temp_14 = {source = source, type = outer}
    end
    return ____temp_14
end
function parentsOf(view, ____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local memo = memoOf(view, parentsOf)
    local known = memo[____type]
    if known ~= nil then
        return known
    end
    memo[____type] = {}
    local around = ____exports.outerOf({source = source, type = ____type}) or ({source = source})
    local parents = gather(
        ____type.supertypes,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return ____exports.resolveClassName(view, around, name)
        end
    )
    memo[____type] = parents
    return parents
end
function reachable(starts, next)
    local reached = {}
    local seen = {}
    local pending = __TS__ArrayReverse(__TS__ArraySlice(starts))
    do
        local current = table.remove(pending)
        while current ~= nil do
            do
                local __continue27
                repeat
                    if seen[current.type] ~= nil then
                        __continue27 = true
                        break
                    end
                    seen[current.type] = true
                    reached[#reached + 1] = current
                    local following = next(current)
                    for index = #following - 1, 0, -1 do
                        pending[#pending + 1] = following[index + 1]
                    end
                    __continue27 = true
                until true
                if not __continue27 then
                    break
                end
            end
            current = table.remove(pending)
        end
    end
    return reached
end
--- The class itself comes first.
function ____exports.ancestorsOf(view, start)
    return ____exports.ancestorsOfAll(view, {start})
end
function ____exports.ancestorsOfAll(view, starts)
    return reachable(
        starts,
        function(current) return parentsOf(view, current) end
    )
end
function memberType(view, owner, name)
    local function declaredIn(____bindingPattern0)
        local ____type
        local source
        source = ____bindingPattern0.source
        ____type = ____bindingPattern0.type
        local ____opt_17 = source.java
        if ____opt_17 ~= nil then
            local ____opt_18 = source.java
            ____opt_17 = __TS__ArrayFind(
                ____opt_18 and ____opt_18.types,
                function(____, inner) return inner.name == name and inner.outerName == ____type.binaryName end
            )
        end
        local member = ____opt_17
        return listOf(member and ({source = source, type = member}))
    end
    return declaredIn(owner)[1] or gather(
        ____exports.ancestorsOf(view, owner),
        declaredIn
    )[1]
end
function qualified(packageName, name)
    return packageName == "" and name or (packageName .. ".") .. name
end
function imported(view, source, owner, name, find)
    if find == nil then
        find = ____exports.classesSeenFrom
    end
    local direct = find(
        view,
        source,
        qualified(owner, name)
    )
    if #direct > 0 or not matches("." .. owner, "%.%u") then
        return direct
    end
    return gather(
        find(view, source, owner),
        function(outer) return listOf(memberType(view, outer, name)) end
    )
end
function inScopeOfFile(view, source, ____bindingPattern0, name, find)
    local imports
    local packageName
    packageName = ____bindingPattern0.packageName
    imports = ____bindingPattern0.imports
    local inPackage = find(
        view,
        source,
        qualified(packageName, name)
    )
    return #inPackage > 0 and inPackage or gather(
        imports,
        function(entry) return entry.isOnDemand and imported(
            view,
            source,
            entry.name,
            name,
            find
        ) or ({}) end
    )
end
--- What a name stands for that another file declares as an alias. One that leads to another alias is left alone.
function ____exports.typeAliasCalled(view, from, name)
    if not view.has(Key.typeAlias(name)) then
        return nil
    end
    local ____temp_21 = from.java or ({})
    local packageName = ____temp_21.packageName
    if packageName == nil then
        packageName = ""
    end
    local imports = ____temp_21.imports
    if imports == nil then
        imports = {}
    end
    local function isVisible(____bindingPattern0)
        local own
        own = ____bindingPattern0.packageName
        return own == packageName or __TS__ArraySome(
            imports,
            function(____, entry) return entry.name == (entry.isOnDemand and own or qualified(own, name)) end
        )
    end
    local aliases = gather(
        sourcesWith(
            view,
            Key.typeAlias(name)
        ),
        function(source) return gather(
            source.java ~= nil and isVisible(source.java) and (source.java.typeAliases or ({})) or ({}),
            function(alias) return alias.name == name and ({{source = source, written = alias.type}}) or ({}) end
        ) end
    )
    local isPlain
    isPlain = function(____bindingPattern0)
        local typeArguments
        local meant
        meant = ____bindingPattern0.name
        typeArguments = ____bindingPattern0.typeArguments
        return not view.has(Key.typeAlias(capture(meant, "^[^.]*") or "")) and __TS__ArrayEvery(
            typeArguments,
            function(____, each) return isPlain(each) end
        )
    end
    return __TS__ArrayFind(
        nearest(view, from.path, aliases),
        function(____, ____bindingPattern0)
            local written
            written = ____bindingPattern0.written
            return isPlain(written)
        end
    )
end
function resolveSimpleName(view, context, name)
    local ____context_22 = context
    local source = ____context_22.source
    local ____source_23 = source
    local java = ____source_23.java
    if java == nil then
        return {}
    end
    local mayBeOwn = view.has(Key.typeCalled(name)) or __TS__ArraySome(
        java.types,
        function(____, ____type) return ____type.name == name end
    )
    if not mayBeOwn and not matches(name, "^%u") then
        return {}
    end
    local ____mayBeOwn_24
    if mayBeOwn then
        ____mayBeOwn_24 = context.type and ({source = source, type = context.type})
    else
        ____mayBeOwn_24 = nil
    end
    local around = ____mayBeOwn_24
    do
        while around ~= nil do
            local member = around.type.name == name and around or memberType(view, around, name)
            if member ~= nil then
                return {member}
            end
            around = ____exports.outerOf(around)
        end
    end
    local aliased = ____exports.typeAliasCalled(view, source, name)
    if aliased ~= nil then
        return ____exports.resolveClassName(view, aliased, aliased.written.name)
    end
    local single = __TS__ArrayFind(
        java.imports,
        function(____, entry) return not entry.isOnDemand and (entry.alias or afterLast(entry.name, ".")) == name end
    )
    if single ~= nil then
        return imported(
            view,
            source,
            beforeLast(single.name, "."),
            afterLast(single.name, ".")
        )
    end
    local own = mayBeOwn and inScopeOfFile(
        view,
        source,
        java,
        name,
        ownClassesSeenFrom
    ) or ({})
    return (#own > 0 or isJdkName(java, name)) and own or inScopeOfFile(
        view,
        source,
        java,
        name,
        jarClassesSeenFrom
    )
end
--- The classes that a name in Java code stands for: none for a library's, and several only for tied copies.
function ____exports.resolveClassName(view, context, name)
    return remember(
        view,
        context.type or context.source,
        name,
        function()
            local first = capture(name, "^[^.]*") or ""
            local classes = resolveSimpleName(view, context, first)
            if #classes == 0 then
                return first == name and ({}) or ____exports.classesSeenFrom(view, context.source, name)
            end
            for member in string.gmatch(name, "%.([^.]+)") do
                classes = gather(
                    classes,
                    function(owner) return listOf(memberType(view, owner, member)) end
                )
            end
            return distinct(
                classes,
                function(____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type
                end
            )
        end
    )
end
function ____exports.classTarget(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return declarationTarget(source, ____type)
end
--- The innermost type around `offset`.
function ____exports.contextAt(source, offset)
    local innermost
    local ____opt_2 = source.java
    for ____, ____type in ipairs(____opt_2 and ____opt_2.types or ({})) do
        if contains(____type, offset) then
            innermost = ____type
        end
    end
    return {source = source, type = innermost}
end
function ____exports.inherits(view, heir, ancestor)
    return __TS__ArraySome(
        ____exports.ancestorsOf(view, heir),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type == ancestor.type
        end
    )
end
--- The classes of a file, under the simple name of each of their supertypes.
local function bySupertype(view, source)
    return remember(
        view,
        bySupertype,
        source,
        function()
            local classes = {}
            for ____, child in ipairs(____exports.classesIn(source)) do
                for ____, ____value in ipairs(child.type.supertypes) do
                    local name = ____value.name
                    addTo(
                        classes,
                        afterLast(name, "."),
                        child
                    )
                end
            end
            return classes
        end
    )
end
function ____exports.childrenOf(view, parent)
    local ____parent_type_15 = parent.type
    local name = ____parent_type_15.name
    local ____parent_source_16 = parent.source
    local path = ____parent_source_16.path
    local inJar = isInJar(path) and parent.type.kind == "class" and askJars(view, path, "heirs", parent.type.binaryName) or ({})
    local candidates = gather(
        distinct(__TS__ArrayConcat(
            sourcesAt(
                view,
                __TS__ArrayConcat(
                    view.pathsWith(Key.subtypeOf(name)),
                    __TS__ArrayFilter(
                        inJar,
                        function(____, each) return each ~= TOO_MANY end
                    )
                )
            ),
            parent.type.outerName == nil and ({}) or ({parent.source})
        )),
        function(source) return bySupertype(view, source)[name] or ({}) end
    )
    return __TS__ArrayFilter(
        candidates,
        function(____, child)
            breathe()
            return __TS__ArraySome(
                parentsOf(view, child),
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type == parent.type
                end
            )
        end
    )
end
--- Without the class itself.
function ____exports.descendantsOf(view, start)
    return remember(
        view,
        ____exports.descendantsOf,
        start.type,
        function() return __TS__ArraySlice(
            reachable(
                {start},
                function(parent) return ____exports.childrenOf(view, parent) end
            ),
            1
        ) end
    )
end
return ____exports
