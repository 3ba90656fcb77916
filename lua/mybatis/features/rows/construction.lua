if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local isInJar = ____paths.isInJar
local joined = ____paths.joined
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local sourcesWith = ____view.sourcesWith
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local outerOf = ____classes.outerOf
local ____members = require("mybatis.resolver.java.members")
local compiledConstructors = ____members.compiledConstructors
local ____properties = require("mybatis.resolver.java.properties")
local isAbstract = ____properties.isAbstract
--- The build may add an empty constructor that the source does not show.
local function mayGetEmptyOne(view, ____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    if #____type.annotations == 0 then
        return false
    end
    if isKotlin(source) then
        return __TS__ArraySome(
            sourcesWith(view, Key.anyBuild),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return matches(
                    string.lower(text),
                    "no%-?arg"
                ) or matches(text, "[.>\"']jpa[<\"']")
            end
        )
    end
    return __TS__ArraySome(
        foldersUpFrom(beforeLast(source.path, "/")),
        function(____, folder) return matches(
            view.unindexedText(joined(folder, "lombok.config") or ""),
            "extraPrivate%s*=%s*true"
        ) end
    )
end
--- Its constructors all take the object around it first.
function ____exports.isInner(owner)
    local ____owner_0 = owner
    local source = ____owner_0.source
    local ____type = ____owner_0.type
    local isStatic = matches(
        slice(source.text, {from = ____type.from, to = ____type.at}),
        "%f[%w]static%s"
    )
    local ____temp_4 = ____type.kind == "class" and not isKotlin(source) and not isStatic
    if ____temp_4 then
        local ____temp_3 = {"class", "enum", "record"}
        local ____opt_1 = outerOf(owner)
        ____temp_4 = __TS__ArrayIncludes(____temp_3, ____opt_1 and ____opt_1.type.kind or "")
    end
    return ____temp_4
end
local function findConstructors(view, owner)
    local ____owner_5 = owner
    local source = ____owner_5.source
    local ____type = ____owner_5.type
    local isPlain = (____type.kind == "class" or ____type.kind == "record") and not isAbstract(owner) and not isInJar(source.path)
    local ____temp_8 = not isPlain
    if not ____temp_8 then
        local ____opt_6 = source.java
        ____temp_8 = (____opt_6 and ____opt_6.isBroken) == true
    end
    if ____temp_8 then
        return false
    end
    local lists = compiledConstructors(____type)
    if __TS__ArraySome(
        lists,
        function(____, list) return #list == 0 end
    ) and not ____exports.isInner(owner) then
        return lists
    end
    local isMadeOtherwise = __TS__ArraySome(
        ancestorsOf(view, owner),
        function(____, each) return view.has(Key.handlerFor(each.type.name)) end
    ) or includes(source.text, "JvmOverloads") or ____type.wraps ~= nil or mayGetEmptyOne(view, owner)
    return not isMadeOtherwise and lists
end
--- Undefined where we may not see them all, or where a type handler may make the object.
function ____exports.constructorsOf(view, owner)
    local lists = rememberCall(view, findConstructors, owner, owner.type)
    local ____temp_9
    if lists == false then
        ____temp_9 = nil
    else
        ____temp_9 = lists
    end
    return ____temp_9
end
--- Those among which MyBatis picks one to fill from the row. Undefined where it takes the empty one, or we cannot tell.
function ____exports.fillableConstructors(view, owner)
    local lists = ____exports.constructorsOf(view, owner)
    if lists == nil or __TS__ArraySome(
        lists,
        function(____, list) return #list == 0 end
    ) then
        return nil
    end
    local marked = __TS__ArrayFilter(
        owner.type.constructors,
        function(____, each) return annotationNamed(each, "AutomapConstructor") ~= nil end
    )
    return #marked > 0 and __TS__ArrayMap(
        marked,
        function(____, ____bindingPattern0)
            local parameters
            parameters = ____bindingPattern0.parameters
            return parameters
        end
    ) or lists
end
--- The one that takes so many columns by position, where that is certain.
function ____exports.constructorFor(lists, columns)
    local fitting = __TS__ArrayFilter(
        lists,
        function(____, list)
            local ____temp_10
            if #lists == 1 then
                ____temp_10 = #list <= columns
            else
                ____temp_10 = #list == columns
            end
            return ____temp_10
        end
    )
    return #fitting == 1 and fitting[1] or nil
end
return ____exports
