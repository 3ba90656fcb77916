if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____loading = require("mybatis.application.loading")
local areLoadedTogether = ____loading.areLoadedTogether
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local factoriesOf = ____deployment.factoriesOf
local loading = ____deployment.loading
local runtimesOf = ____deployment.runtimesOf
local ____ids = require("mybatis.resolver.statements.ids")
local kindLabel = ____ids.kindLabel
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function clash(view, a, b)
    if a.java == nil and b.java == nil then
        return areLoadedTogether(
            view,
            deployment(view),
            a,
            b
        )
    end
    if a.java ~= nil and b.java ~= nil then
        return false
    end
    local xml, java = unpack(a.java == nil and ({a, b}) or ({b, a}), 1, 2)
    local isItsInterface = __TS__ArraySome(
        interfacesOf(view, {source = xml, mapper = xml.mappers[1]}),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source.path == java.path
        end
    )
    return isItsInterface and isTest(view, xml.path) == isTest(view, java.path) and loading(view, xml).status == "loaded"
end
--- Where the build does not tell, the imports of the project's mappers do.
local function keepsFirstStatement(view, source)
    local flavours = gather(
        factoriesOf(view, source),
        function(____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return listOf(flavour)
        end
    )
    local told = #flavours > 0 and flavours or gather(
        runtimesOf(view, source),
        function(____bindingPattern0)
            local flavour
            flavour = ____bindingPattern0.flavour
            return listOf(flavour)
        end
    )
    local ____temp_0
    if #told > 0 then
        ____temp_0 = __TS__ArrayIncludes(told, "plus")
    else
        ____temp_0 = view.has(Key.anyMyBatisPlus)
    end
    return ____temp_0
end
local function duplicateOf(view, declared, kind)
    local ____declared_1 = declared
    local source = ____declared_1.source
    local mapper = ____declared_1.mapper
    local element = ____declared_1.element
    local id = idOf(declared)
    local function isDuplicate(other)
        return valueOf(other, "databaseId") == valueOf(element, "databaseId")
    end
    local ____opt_2 = mapper.declared[kind][id]
    local first = ____opt_2 and __TS__ArrayFind(
        mapper.declared[kind][id],
        function(____, other) return isDuplicate(other) end
    )
    if first ~= nil and first ~= element then
        return {source = source, mapper = mapper, element = first}
    end
    local others = __TS__ArrayFilter(
        filesOfNamespace(view, mapper.namespace),
        function(____, file) return file.source.path ~= source.path end
    )
    return __TS__ArrayFind(
        declaredIn(others, kind, id),
        function(____, other) return isDuplicate(other.element) and clash(view, source, other.source) end
    )
end
function ____exports.duplicateProblems(view, declared, kind)
    local id = idOf(declared)
    if id == "" or includes(id, "${") then
        return {}
    end
    local duplicate = duplicateOf(view, declared, kind)
    if duplicate == nil then
        return {}
    end
    local where = duplicate.source == declared.source and "above" or "in " .. afterLast(duplicate.source.path, "/")
    local message = (((("the " .. kindLabel(kind)) .. " \"") .. id) .. "\" is also declared ") .. where
    return kind == "statement" and keepsFirstStatement(view, declared.source) and ({problemAt(
        idTarget(declared),
        "ignored-statement",
        message .. "; MyBatis-Plus keeps only the first"
    )}) or ({problemAt(
        idTarget(declared),
        "duplicate-id",
        message
    )})
end
return ____exports
