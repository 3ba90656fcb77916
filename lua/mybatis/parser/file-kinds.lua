--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local KIND_OF_EXTENSION = {
    java = "java",
    xml = "xml",
    properties = "properties",
    yml = "yaml",
    yaml = "yaml",
    kt = "foreign",
    groovy = "foreign",
    scala = "foreign"
}
function ____exports.fileKind(fileName)
    if fileName == "build.gradle" or fileName == "build.gradle.kts" then
        return "gradle"
    end
    local extension = afterLast(fileName, ".")
    if extension == fileName then
        return nil
    end
    return KIND_OF_EXTENSION[extension] or KIND_OF_EXTENSION[string.lower(extension)]
end
return ____exports
