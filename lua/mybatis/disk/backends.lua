if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local seemsToDeclareInterface = ____file_2Dkinds.seemsToDeclareInterface
--- Tree-sitter cannot be suspended, and would hold up the editor on a larger text. The facts are the same.
____exports.LARGEST_FOR_EDITOR = 32 * 1024
--- Why the legacy parser serves a domain, or undefined where tree-sitter does.
function ____exports.whyLegacy(options, domain)
    if not options.enabled then
        return "parser.treesitter.enabled is false"
    end
    if not options[domain] then
        return ("parser.treesitter." .. domain) .. " is false"
    end
    local language = domain == "xml" and "xml" or "java"
    local ____require_result_0 = require("mybatis.parser.treesitter")
    local hasGrammar = ____require_result_0.hasGrammar
    local ____hasGrammar_result_1
    if hasGrammar(language) then
        ____hasGrammar_result_1 = nil
    else
        ____hasGrammar_result_1 = ("no tree-sitter grammar for " .. language) .. " is installed"
    end
    return ____hasGrammar_result_1
end
--- Only parsing could tell for sure, but either parser gives the same facts.
function ____exports.javaDomain(text)
    return seemsToDeclareInterface(text) and "java" or "java_type"
end
function ____exports.treesitterBackends(options, largest)
    return {
        java = function(text)
            if #text > largest then
                return nil
            end
            if ____exports.whyLegacy(
                options,
                ____exports.javaDomain(text)
            ) ~= nil then
                return nil
            end
            return require("mybatis.parser.java.treesitter.file").parseJavaTree(text)
        end,
        xml = function(text)
            if #text > largest or ____exports.whyLegacy(options, "xml") ~= nil then
                return nil
            end
            return require("mybatis.parser.xml.treesitter").parseXmlTree(text)
        end
    }
end
return ____exports
