if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local isStrictDialect = ____dialects.isStrictDialect
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
--- The databases' own, and those in which the tools for migrations keep their books.
local OF_SYSTEMS = {
    "^dual$",
    "^#",
    "^pg_",
    "^sqlite_",
    "^g?v%$",
    "^flyway_",
    "^schema_version$",
    "^databasechangelog"
}
--- These catalogs need no schema before their names.
local OF_CATALOGS = {{
    "oracle",
    "^user_",
    "^all_",
    "^dba_",
    "^nls_"
}, {"sqlserver", "^sys%l+$"}}
--- Where the database is not known, a name that just misses one of the project's is no catalog's.
function ____exports.isOfSystem(key, isNear, dialects)
    local function isAmong(patterns)
        return __TS__ArraySome(
            patterns,
            function(____, each) return matches(key, each) end
        )
    end
    local function mayBe(dialect)
        local ____temp_0
        if #dialects() == 0 then
            ____temp_0 = not isNear
        else
            ____temp_0 = __TS__ArraySome(
                dialects(),
                function(____, each) return each == dialect or not isStrictDialect(each) end
            )
        end
        return ____temp_0
    end
    return isAmong(OF_SYSTEMS) or __TS__ArraySome(
        OF_CATALOGS,
        function(____, ____bindingPattern0)
            local patterns
            local dialect
            dialect = ____bindingPattern0[1]
            patterns = __TS__ArraySlice(____bindingPattern0, 1)
            return isAmong(patterns) and mayBe(dialect)
        end
    )
end
function ____exports.isMadeInCode(____bindingPattern0, key)
    local mentions
    mentions = ____bindingPattern0.mentions
    local ____opt_1 = mentions[key]
    return (____opt_1 and __TS__ArraySome(
        mentions[key],
        function(____, ____bindingPattern0)
            local script
            script = ____bindingPattern0.script
            return isCodePath(script.path)
        end
    )) == true
end
return ____exports
