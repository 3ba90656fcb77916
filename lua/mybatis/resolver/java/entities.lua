if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
function ____exports.importsFrom(____bindingPattern0, prefix)
    local java
    java = ____bindingPattern0.java
    local ____opt_0 = java
    return (____opt_0 and __TS__ArraySome(
        java and java.imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__StringStartsWith(name, prefix)
        end
    )) == true
end
local function annotatedFor(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    if annotationNamed(____type, "TableName") ~= nil then
        return "plus"
    end
    return annotationNamed(____type, "Table") ~= nil and ____exports.importsFrom(source, "com.mybatisflex.") and "flex" or nil
end
--- One for each library that takes the class for an entity.
function ____exports.entitiesOf(view, owner)
    local heirs = __TS__ArrayConcat(
        gather(
            sourcesWith(
                view,
                Key.mapperOf(owner.type.name)
            ),
            classesIn
        ),
        {owner}
    )
    local entities = gather(
        heirs,
        function(heir) return __TS__ArrayMap(
            __TS__ArrayFilter(
                __TS__ArrayFilter(
                    libraryParentsOf(view, heir),
                    function(____, ____bindingPattern0)
                        local typeArguments
                        typeArguments = ____bindingPattern0.typeArguments
                        local ____opt_6 = typeArguments[1]
                        if ____opt_6 ~= nil then
                            local ____opt_7 = typeArguments[1]
                            ____opt_6 = __TS__ArraySome(
                                ____opt_7 and ____opt_7.classes,
                                function(____, ____bindingPattern0)
                                    local ____type
                                    ____type = ____bindingPattern0.type
                                    return ____type == owner.type
                                end
                            )
                        end
                        return ____opt_6
                    end
                ),
                function(____, ____bindingPattern0)
                    local name
                    local framework
                    framework = ____bindingPattern0.framework
                    name = ____bindingPattern0.name
                    return framework ~= nil or __TS__StringEndsWith(name, "Mapper")
                end
            ),
            function(____, ____bindingPattern0)
                local framework
                framework = ____bindingPattern0.framework
                return __TS__ObjectAssign({}, owner, {flavour = framework and framework.flavour, madeBy = heir.source})
            end
        ) end
    )
    local annotated = annotatedFor(owner)
    if annotated ~= nil then
        entities[#entities + 1] = __TS__ObjectAssign({}, owner, {flavour = annotated, madeBy = owner.source})
    end
    local known = __TS__ArrayFilter(
        entities,
        function(____, ____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour ~= nil
        end
    )
    return distinct(
        #known > 0 and known or entities,
        function(____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return flavour or ""
        end
    )
end
--- The class for whose table a library writes this mapper's SQL.
function ____exports.entityClassesOf(view, mapper)
    local parents = __TS__ArrayFilter(
        libraryParentsOf(view, mapper),
        function(____, ____bindingPattern0)
            local framework
            framework = ____bindingPattern0.framework
            return framework ~= nil
        end
    )
    return gather(
        parents,
        function(____bindingPattern0)
            local typeArguments
            typeArguments = ____bindingPattern0.typeArguments
            local ____opt_10 = typeArguments[1]
            return ____opt_10 and ____opt_10.classes or ({})
        end
    )
end
--- `homeURL` is `home_url` to Flex, and `home_u_r_l` to the others.
function ____exports.underscored(flavour, name)
    local first, rest = string.sub(name, 1, 1), string.sub(name, 2)
    return string.lower(flavour == "flex" and replaced(name, "([^%u_])(%u)", "%1_%2") or first .. replaced(rest, "%u", "_%0"))
end
return ____exports
