if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local KIND_OF_EXTENSION = {
    java = "java",
    xml = "xml",
    properties = "properties",
    yml = "yaml",
    yaml = "yaml",
    gradle = "gradle",
    classpath = "eclipse",
    kt = "kotlin",
    groovy = "foreign",
    scala = "foreign",
    sh = "script",
    bat = "script",
    cmd = "script",
    ps1 = "script",
    service = "script"
}
function ____exports.fileKind(fileName)
    local extension = afterLast(fileName, ".")
    if extension == fileName then
        return fileName == "Dockerfile" and "script" or nil
    end
    if fileName == "gradlew.bat" or fileName == "mvnw.cmd" then
        return nil
    end
    if extension == "kts" then
        return __TS__StringEndsWith(fileName, ".gradle.kts") and "gradle" or nil
    end
    if extension == "toml" then
        return fileName == "libs.versions.toml" and "catalog" or nil
    end
    return KIND_OF_EXTENSION[extension] or KIND_OF_EXTENSION[string.lower(extension)]
end
--- The index holds no SQL scripts. It only lists them.
function ____exports.isSqlFile(name)
    return string.byte(name, -4) == 46 and string.lower(string.sub(name, -3)) == "sql"
end
--- Java or Kotlin, as against XML.
function ____exports.isCodePath(path)
    return __TS__StringEndsWith(path, ".java") or __TS__StringEndsWith(path, ".kt")
end
--- As Flyway names its classes.
function ____exports.isCodeMigration(path)
    return includes(path, "__") and matches(
        afterLast(path, "/"),
        "^[VR][%d_]*__"
    )
end
--- The folders inside an output folder that Maven's and Gradle's generators write sources to.
____exports.GENERATED_FOLDERS = {"generated", "generated-sources", "generated-test-sources"}
--- Whether a build file makes a module of its folder. Other Gradle scripts only add to those.
function ____exports.marksModule(fileName)
    return fileName == "pom.xml" or fileName == ".classpath" or matches(fileName, "^build%.gradle") or matches(fileName, "^settings%.gradle")
end
--- A guess from the text alone, for choices that must come before parsing.
function ____exports.seemsToDeclareInterface(java)
    local at = string.find(java, "interface", 1, true)
    while at ~= nil do
        local after = capture(java, "^%s+[^%s<{:]+%f[%s<{:]%s*([<{:e]%l*)", at + #"interface")
        if after == "extends" or matches(after or "", "^[<{:]") then
            return true
        end
        at = string.find(java, "interface", at + 1, true)
    end
    return false
end
return ____exports
