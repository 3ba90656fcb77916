if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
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
--- The words by which an id, a path or a URL names a database.
local NAMES = {}
for ____, words in ipairs({
    "mysql tidb",
    "mariadb",
    "postgresql postgres postgre pgsql psql pg",
    "oracle",
    "sqlserver mssql jtds",
    "h2",
    "sqlite",
    "hsqldb hsql",
    "db2",
    "derby",
    "dm dameng",
    "kingbase kingbasees",
    "opengauss gaussdb gauss",
    "oceanbase",
    "cockroachdb crdb",
    "informix",
    "sybase",
    "firebird firebirdsql",
    "doris",
    "starrocks"
}) do
    for word in pairs(wordSet(words)) do
        NAMES[word] = capture(words, "^%S+")
    end
end
--- Their languages go beyond what our parser could pass over.
local FOREIGN = wordSet("clickhouse taos tdengine iotdb influxdb hive impala spark presto trino phoenix duckdb bigquery snowflake\n  odps neo4j nebula cassandra elasticsearch mongodb")
for word in pairs(FOREIGN) do
    NAMES[word] = word
end
--- Of these we know the catalogs, and that a WHERE cannot name a label.
function ____exports.isStrictDialect(dialect)
    return __TS__ArrayIncludes({
        "mysql",
        "mariadb",
        "postgresql",
        "oracle",
        "sqlserver",
        "h2"
    }, dialect)
end
function ____exports.isForeign(dialect)
    return FOREIGN[dialect] ~= nil
end
--- As `postgresql` in `mapper/postgres/A.xml` or `APostgreSQLMapper`.
function ____exports.dialectsNamedIn(text)
    local words = {}
    for word in string.gmatch(
        replaced(
            replaced(text, "([%l%d])(%u)", "%1 %2"),
            "(%u)(%u%l)",
            "%1 %2"
        ),
        "%a+%d*"
    ) do
        words[#words + 1] = string.lower(word)
    end
    local function named(word)
        return NAMES[word] or NAMES[replaced(word, "%d+$", "")]
    end
    return distinct(gather(
        __TS__ArrayMap(
            words,
            function(____, word, index) return named(word .. (words[index + 1 + 1] or "")) or named(word) or "" end
        ),
        function(name) return name == "" and ({}) or ({name}) end
    ))
end
--- Those of a statement: by its `databaseId`, else by its file's path, else by the project's URLs.
function ____exports.dialectsOf(view, path, databaseId)
    local function known(name)
        return ____exports.dialectsNamedIn(name)[1] or name
    end
    if databaseId ~= nil then
        return {known(databaseId)}
    end
    return remember(
        view,
        ____exports.dialectsOf,
        path,
        function()
            local named = ____exports.dialectsNamedIn(path)
            return #named > 0 and named or cached(
                view,
                "dialects",
                function(noted) return distinct(__TS__ArrayMap(
                    ____exports.databasesOf(noted),
                    function(____, name) return known(name) end
                )) end
            )
        end
    )
end
return ____exports
