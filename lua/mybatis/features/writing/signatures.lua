if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local namedAfter
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____parameter_2Dnames = require("mybatis.application.parameter-names")
local dropsParameterNames = ____parameter_2Dnames.dropsParameterNames
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local replaced = ____text.replaced
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____classes = require("mybatis.resolver.java.classes")
local inherits = ____classes.inherits
local ____entities = require("mybatis.resolver.java.entities")
local entityClassesOf = ____entities.entityClassesOf
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentsOfMethod = ____arguments.argumentsOfMethod
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local rowType = ____results.rowType
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local topLevelIn = ____namespaces.topLevelIn
local ____fields = require("mybatis.features.writing.fields")
local isColumnType = ____fields.isColumnType
local ____tables = require("mybatis.features.writing.tables")
local storageOf = ____tables.storageOf
function namedAfter(view, ____bindingPattern0, stem)
    local source
    source = ____bindingPattern0.source
    local classes = inBestModule(
        view,
        source.path,
        classesCalled(view, stem)
    )
    return #classes == 1 and classes[1] or nil
end
function ____exports.givenTo(view, signature)
    local all = argumentsOfMethod(view, signature)
    return __TS__ArrayMap(
        all,
        function(____, ____bindingPattern0, index)
            local isAnnotated
            local ____type
            local name
            name = ____bindingPattern0.name
            if name == nil then
                name = ""
            end
            ____type = ____bindingPattern0.type
            isAnnotated = ____bindingPattern0.isAnnotated
            local ____temp_0
            if ____type.name == "byte[]" then
                ____temp_0 = nil
            else
                ____temp_0 = contentsOf(view, ____type)
            end
            local contents = ____temp_0
            local isList = contents ~= nil and contents.container ~= "map"
            local isLone = #all == 1 and not isAnnotated
            local isLost = not isAnnotated and not isLone and dropsParameterNames(
                view,
                moduleOf(view, signature.source.path)
            )
            local wrapped = ((contents and contents.container) == "array" or (contents and contents.container) == "list") and contents.container or "collection"
            local path = isLone and isList and wrapped or (isLost and "param" .. tostring(index + 1) or name)
            local ____name_6 = name
            local ____path_7 = path
            local ____isList_5
            if isList then
                ____isList_5 = contents.element
            else
                ____isList_5 = nil
            end
            return {
                name = ____name_6,
                path = ____path_7,
                type = ____isList_5 or ____type,
                isList = isList,
                isLone = isLone
            }
        end
    )
end
function ____exports.beanOf(view, ____type)
    local ____temp_8
    if ____type == nil or isColumnType(____type) or contentsOf(view, ____type) ~= nil then
        ____temp_8 = nil
    else
        ____temp_8 = ____type.classes[1]
    end
    return ____temp_8
end
--- The class that a mapper is about: its entity, else the one that it is called after or names most.
local function mainClassOf(view, file, owner)
    local entities = entityClassesOf(view, owner)
    if #entities > 0 then
        return entities[1]
    end
    local inXml = gather(
        topLevelIn(file),
        function(each) return each.element.name == "resultMap" and ownerOf(view, each, each.element).types or ({}) end
    )
    local inJava = gather(
        owner.type.methods,
        function(method) return __TS__ArrayConcat(
            listOf(rowType(
                view,
                __TS__ObjectAssign({}, owner, {method = method})
            )),
            __TS__ArrayMap(
                ____exports.givenTo(
                    view,
                    __TS__ObjectAssign({}, owner, {method = method})
                ),
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type
                end
            )
        ) end
    )
    local beans = gather(
        __TS__ArrayConcat(inXml, inJava),
        function(____type) return listOf(____exports.beanOf(view, ____type)) end
    )
    local stem = replaced(owner.type.name, "%u%l+$", "")
    local kinds = distinct(
        beans,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.binaryName
        end
    )
    local usual = commonest(__TS__ArrayMap(
        beans,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name
        end
    ))
    local function isClear(name)
        return name == usual and (#kinds == 1 or __TS__StringStartsWith(owner.type.name, name))
    end
    return __TS__ArrayFind(
        kinds,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == stem
        end
    ) or __TS__ArrayFind(
        kinds,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isClear(____type.name)
        end
    ) or namedAfter(view, owner, stem)
end
function ____exports.ownerFor(view, file, signature, passed)
    local main = mainClassOf(view, file, signature)
    if main == nil or passed == nil then
        return passed or main
    end
    local function tableOf(owner)
        local ____opt_9 = storageOf(view, owner, file)
        return ____opt_9 and ____opt_9.table.written
    end
    return inherits(view, passed, main) and tableOf(main) ~= nil and tableOf(passed) ~= tableOf(main) and main or passed
end
--- The type of a select's rows.
function ____exports.resultOf(view, signature)
    local ____signature_11 = signature
    local method = ____signature_11.method
    return rowType(
        view,
        __TS__ObjectAssign(
            {},
            signature,
            {method = __TS__ObjectAssign({}, method, {returnType = method.awaited or method.returnType})}
        )
    )
end
function ____exports.givesMany(view, signature)
    local returned = signature.method.awaited or signature.method.returnType
    local ____temp_16 = returned ~= nil and returned.name ~= "Optional"
    if ____temp_16 then
        local ____temp_15 = returned.dimensions > 0
        if not ____temp_15 then
            local ____afterLast_result_14 = afterLast(returned.name, ".")
            local ____opt_12 = ____exports.resultOf(view, signature)
            ____temp_15 = ____afterLast_result_14 ~= (____opt_12 and ____opt_12.name)
        end
        ____temp_16 = ____temp_15
    end
    return ____temp_16
end
return ____exports
