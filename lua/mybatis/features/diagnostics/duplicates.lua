local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____locations = require("mybatis.application.locations")
local loadsMapper = ____locations.loadsMapper
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local wordSet = ____text.wordSet
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____ids = require("mybatis.resolver.statements.ids")
local kindLabel = ____ids.kindLabel
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfNamespace = ____namespaces.filesOfNamespace
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local DIALECTS = wordSet("mysql mariadb oracle postgres postgresql pg pgsql sqlserver mssql db2 h2 hsql hsqldb sqlite\n  derby dm dameng kingbase gauss gaussdb opengauss oceanbase tidb clickhouse sybase informix highgo")
--- Whether a file or folder is named for a database, as in `mysql/` or `UserMapperOracle.xml`.
local function namesDialect(path)
    for name in string.gmatch(
        string.lower(path),
        "%w+"
    ) do
        if DIALECTS[name] ~= nil then
            return true
        end
        for dialect in pairs(DIALECTS) do
            if #dialect > 3 and includes(name, dialect) then
                return true
            end
        end
    end
    return false
end
--- The part of `path` after the folders that it shares with `other`.
local function ownPart(path, other)
    local shared = beforeLast(path, "/")
    while shared ~= "" and not __TS__StringStartsWith(other, shared .. "/") do
        shared = beforeLast(shared, "/")
    end
    return string.sub(path, #shared + 1)
end
local function areLoadedTogether(view, a, b)
    if a == b then
        return true
    end
    if moduleOf(view, a.path) ~= moduleOf(view, b.path) or isTest(view, a.path) ~= isTest(view, b.path) then
        return false
    end
    if a.java ~= nil or b.java ~= nil then
        return a.java == nil or b.java == nil
    end
    if namesDialect(ownPart(a.path, b.path)) or namesDialect(ownPart(b.path, a.path)) then
        return false
    end
    local loaders = __TS__ArrayFilter(
        sourcesWith(view, Key.anyMapperLocation),
        function(____, each) return loadsMapper(each, a) or loadsMapper(each, b) end
    )
    if #loaders > 0 then
        return __TS__ArraySome(
            loaders,
            function(____, each) return loadsMapper(each, a) and loadsMapper(each, b) end
        )
    end
    return beforeLast(a.path, "/") == beforeLast(b.path, "/")
end
local function duplicateOf(view, declared, kind)
    local ____declared_0 = declared
    local source = ____declared_0.source
    local mapper = ____declared_0.mapper
    local element = ____declared_0.element
    local id = idOf(declared)
    local function isDuplicate(other)
        return valueOf(other.element, "databaseId") == valueOf(element, "databaseId")
    end
    local first = __TS__ArrayFind(
        declaredIn({declared}, kind, id),
        function(____, other) return isDuplicate(other) end
    )
    if first ~= nil and first.element ~= element then
        return first
    end
    local others = __TS__ArrayFilter(
        filesOfNamespace(view, mapper.namespace),
        function(____, file) return file.source.path ~= source.path end
    )
    return __TS__ArrayFind(
        declaredIn(others, kind, id),
        function(____, other) return isDuplicate(other) and areLoadedTogether(view, source, other.source) end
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
    return kind == "statement" and view.has(Key.anyMyBatisPlus) and ({problemAt(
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
