if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local FRAMEWORKS = ____libraries.FRAMEWORKS
local LIBRARY_MAPPERS = ____libraries.LIBRARY_MAPPERS
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____jdk = require("mybatis.resolver.java.jdk")
local MARKERS = ____jdk.MARKERS
local ____types = require("mybatis.resolver.java.types")
local jdkNameOf = ____types.jdkNameOf
local lineageOf = ____types.lineageOf
local qualifiedNamesOf = ____types.qualifiedNamesOf
function ____exports.isOfLibrary(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return isInJar(source.path) or LIBRARY_MAPPERS[____type.binaryName] ~= nil
end
local function frameworkOf(fullNames)
    return __TS__ArrayFind(
        FRAMEWORKS,
        function(____, ____bindingPattern0)
            local packages
            packages = ____bindingPattern0.packages
            return __TS__ArraySome(
                packages,
                function(____, prefix) return __TS__ArraySome(
                    fullNames,
                    function(____, name) return __TS__StringStartsWith(name, prefix) end
                ) end
            )
        end
    )
end
function ____exports.isFrameworkClass(____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return ____exports.isOfLibrary({source = source, type = ____type}) and frameworkOf({____type.binaryName}) ~= nil
end
--- The same whether or not its jar has been read.
function ____exports.libraryParentsOf(view, owner, typeArguments)
    if typeArguments == nil then
        typeArguments = {}
    end
    local ____lineageOf_result_0 = lineageOf(view, owner, typeArguments)
    local ancestors = ____lineageOf_result_0.ancestors
    local libraryTypes = ____lineageOf_result_0.libraryTypes
    local read = __TS__ArrayMap(
        __TS__ArrayFilter(
            ancestors,
            function(____, each) return ____exports.isOfLibrary(each) end
        ),
        function(____, each) return {
            name = each.type.name,
            typeArguments = each.typeArguments,
            framework = frameworkOf({each.type.binaryName})
        } end
    )
    local unread = __TS__ArrayMap(
        __TS__ArrayFilter(
            libraryTypes,
            function(____, each) return not (MARKERS[jdkNameOf(each)] ~= nil) end
        ),
        function(____, each) return {
            name = each.name,
            typeArguments = each.typeArguments,
            framework = frameworkOf(qualifiedNamesOf(each))
        } end
    )
    return __TS__ArrayConcat(read, unread)
end
--- The mapper that a library's service class calls `member`.
function ____exports.mapperOfService(view, service, member)
    local frameworks = __TS__ArrayFilter(
        FRAMEWORKS,
        function(____, ____bindingPattern0)
            local mapperMembers
            mapperMembers = ____bindingPattern0.mapperMembers
            return __TS__ArrayIncludes(mapperMembers, member)
        end
    )
    local parents = gather(
        #frameworks == 0 and ({}) or service.classes,
        function(owner) return ____exports.libraryParentsOf(view, owner, service.typeArguments) end
    )
    local holder = __TS__ArrayFind(
        parents,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArraySome(
                frameworks,
                function(____, ____bindingPattern0)
                    local services
                    services = ____bindingPattern0.services
                    return __TS__ArrayIncludes(services, name)
                end
            )
        end
    )
    return listOf(holder and holder.typeArguments[1])
end
function ____exports.isPlusWrapper(____type)
    local names = #____type.classes > 0 and __TS__ArrayMap(
        ____type.classes,
        function(____, each) return each.type.binaryName end
    ) or qualifiedNamesOf(____type)
    return __TS__StringEndsWith(____type.name, "Wrapper") and __TS__ArraySome(
        names,
        function(____, name) return __TS__StringStartsWith(name, "com.baomidou.mybatisplus.") end
    )
end
return ____exports
