if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____dependencies = require("mybatis.application.dependencies")
local dependenciesOf = ____dependencies.dependenciesOf
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
--- These only pass a URL on to the real driver.
local WRAPPERS = {
    "p6spy",
    "log4jdbc",
    "tc",
    "otel",
    "tracing",
    "aws-wrapper",
    "wrap-jdbc"
}
local DRIVERS = {
    ["mysql-connector-java"] = "mysql",
    ["mysql-connector-j"] = "mysql",
    ["mariadb-java-client"] = "mariadb",
    postgresql = "postgresql",
    ["mssql-jdbc"] = "sqlserver",
    ["sqlite-jdbc"] = "sqlite"
}
local function inUrls(view, path)
    local ____replaced_3 = replaced
    local ____replaced_2 = replaced
    local ____opt_0 = view.textAt(path)
    local text = ____replaced_3(
        ____replaced_2("\n" .. (____opt_0 and ____opt_0.text or ""), "\n%s*#[^\n]*", ""),
        "<!%-%-.-%-%->",
        ""
    )
    local names = {}
    for first, second in string.gmatch(
        replaced(text, "\\:", ":"),
        "jdbc:([%w-]+):([%w-]*)"
    ) do
        names[#names + 1] = string.lower(__TS__ArrayIncludes(WRAPPERS, first) and second or first)
    end
    return names
end
--- As JDBC URLs call them, such as `mysql`. H2 mostly stands in for another, and the drivers count only where no URL does.
function ____exports.databasesOf(view)
    local paths = __TS__ArrayFilter(
        distinct(gather({Key.anyProperties, Key.anySetUp}, view.pathsWith)),
        function(____, path) return not isTest(view, path) end
    )
    local named = distinct(gather(
        paths,
        function(path) return inUrls(view, path) end
    ))
    if __TS__ArraySome(
        named,
        function(____, name) return name ~= "h2" end
    ) then
        return __TS__ArrayFilter(
            named,
            function(____, name) return name ~= "h2" end
        )
    end
    local libraries = gather(
        view.pathsWith(Key.anyBuild),
        function(path) return dependenciesOf(
            view,
            moduleOf(view, path)
        ) end
    )
    local driven = gather(
        libraries,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            local database = __TS__StringStartsWith(name, "ojdbc") and "oracle" or DRIVERS[name]
            return database == nil and ({}) or ({database})
        end
    )
    return #driven > 0 and distinct(driven) or named
end
return ____exports
