--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local matches = ____text.matches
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
--- A guess from the text alone, for choices that must come before parsing.
function ____exports.seemsToDeclareInterface(java)
    local at = string.find(java, "interface", 1, true)
    while at ~= nil do
        local after = capture(java, "^%s+[^%s<{]+%f[%s<{]%s*([<{e]%l*)", at + #"interface")
        if after == "extends" or matches(after or "", "^[<{]") then
            return true
        end
        at = string.find(java, "interface", at + 1, true)
    end
    return false
end
return ____exports
