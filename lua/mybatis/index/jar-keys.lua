if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
____exports.MAVEN_LOCAL = "mavenLocal()"
function ____exports.encodeDependent(dependent)
    return table.concat(
        {
            dependent.tool,
            dependent.module,
            unpack(dependent.tool == "gradle" and dependent.libraries or ({}))
        },
        "\n"
    )
end
function ____exports.decodeDependent(text)
    local ____TS__StringSplit_result_0 = __TS__StringSplit(text, "\n")
    local tool = ____TS__StringSplit_result_0[1]
    local module = ____TS__StringSplit_result_0[2]
    local libraries = __TS__ArraySlice(____TS__StringSplit_result_0, 2)
    return {tool = tool, module = module, libraries = libraries}
end
--- `type` takes a full name, `called` one whose last segment is in lower case, and `heirs` a binary name. `packages` gives
-- names in place of paths, and `unsure` its jar where the build may use another version. `artifact` takes its name, `setUp`
-- gives the jars that configure MyBatis, and `mybatis` its version. `dependent` is encoded.
function ____exports.jarKey(question, name, dependent)
    return (((("@" .. question) .. " ") .. name) .. "\t") .. dependent
end
function ____exports.isJarKey(key)
    return string.byte(key) == 64
end
function ____exports.partsOfJarKey(key)
    local question, name, dependent = string.match(key, "^@(%a+) ([^\t]*)\t(.*)$")
    return {question = question, name = name, dependent = dependent}
end
--- The answer to `heirs` where a jar has too many classes to search.
____exports.TOO_MANY = "?"
return ____exports
