if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____manual = require("mybatis.project.manual")
local addressOfCode = ____manual.addressOfCode
local ____escaping = require("mybatis.cli.escaping")
local jsonLines = ____escaping.jsonLines
local jsonString = ____escaping.jsonString
local percentEncoded = ____escaping.percentEncoded
local printable = ____escaping.printable
local ____rules = require("mybatis.cli.rules")
local RULES = ____rules.RULES
local function asText(____bindingPattern0)
    local code
    local message
    local severity
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    severity = ____bindingPattern0.severity
    message = ____bindingPattern0.message
    code = ____bindingPattern0.code
    return printable(((((((((((file .. ":") .. tostring(start.line)) .. ":") .. tostring(start.column)) .. ": ") .. severity) .. ": ") .. message) .. " [") .. code) .. "]") .. "\n"
end
local function asJson(____bindingPattern0)
    local message
    local code
    local severity
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    severity = ____bindingPattern0.severity
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    return ((((((((((("{\"file\":" .. jsonString(file)) .. ",\"line\":") .. tostring(start.line)) .. ",\"col\":") .. tostring(start.column)) .. ",\"severity\":\"") .. severity) .. "\",\"code\":\"") .. code) .. "\",\"message\":") .. jsonString(message)) .. "}"
end
--- The runner decodes only these escapes, and would show any other as it stands.
local function asAnnotation(____bindingPattern0)
    local message
    local code
    local severity
    local start
    local fileInWorkspace
    fileInWorkspace = ____bindingPattern0.fileInWorkspace
    start = ____bindingPattern0.start
    severity = ____bindingPattern0.severity
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    local level = severity == "hint" and "notice" or severity
    local place = (((("file=" .. percentEncoded(fileInWorkspace, "[%%\r\n:,]")) .. ",line=") .. tostring(start.line)) .. ",col=") .. tostring(start.column)
    return printable(((((((((("::" .. level) .. " ") .. place) .. ",title=") .. code) .. "::") .. percentEncoded(message, "[%%\r\n]")) .. " [") .. code) .. "]") .. "\n"
end
--- In SARIF a single brace starts a placeholder.
local function sarifText(text)
    return ("{\"text\":" .. jsonString(replaced(text, "[{}]", "%0%0"))) .. "}"
end
local function asSarifRule(code)
    local says, cure = unpack(RULES[code], 1, 2)
    local help = sarifText(((cure .. " In Neovim, see :help mybatis-") .. code) .. ".")
    local address = addressOfCode(code)
    local link = address == nil and "" or ",\"helpUri\":" .. jsonString(address)
    return (((((((("{\"id\":\"" .. code) .. "\",\"shortDescription\":") .. sarifText(says)) .. ",\"fullDescription\":") .. sarifText((says .. " ") .. cure)) .. ",\"help\":") .. help) .. link) .. "}"
end
local function asSarifResult(____bindingPattern0)
    local message
    local code
    local severity
    local units
    local ____end
    local start
    local fileInWorkspace
    fileInWorkspace = ____bindingPattern0.fileInWorkspace
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    units = ____bindingPattern0.units
    severity = ____bindingPattern0.severity
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    local uri = percentEncoded(fileInWorkspace, "[^A-Za-z0-9/._~-]")
    local region = (((((("\"startLine\":" .. tostring(start.line)) .. ",\"startColumn\":") .. tostring(units[1])) .. ",\"endLine\":") .. tostring(____end.line)) .. ",\"endColumn\":") .. tostring(units[2])
    local location = ((("{\"physicalLocation\":{\"artifactLocation\":{\"uri\":\"" .. uri) .. "\"},\"region\":{") .. region) .. "}}}"
    local level = severity == "hint" and "note" or severity
    return ((((((("{\"ruleId\":\"" .. code) .. "\",\"level\":\"") .. level) .. "\",\"message\":") .. sarifText(message)) .. ",\"locations\":[") .. location) .. "]}"
end
local function asSarif(lines)
    local rules = __TS__ArrayMap(
        distinct(__TS__ArrayMap(
            lines,
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0.code
                return code
            end
        )),
        function(____, code) return asSarifRule(code) end
    )
    return ((("{\n  \"$schema\": \"https://json.schemastore.org/sarif-2.1.0.json\",\n  \"version\": \"2.1.0\",\n  \"runs\": [{\n    \"tool\": {\"driver\": {\"name\": \"mybatis-check\", \"rules\": [" .. table.concat(rules, ",")) .. "]}},\n    \"columnKind\": \"utf16CodeUnits\",\n    \"results\": ") .. jsonLines(
        __TS__ArrayMap(
            lines,
            function(____, line) return asSarifResult(line) end
        ),
        "    "
    )) .. "\n  }]\n}\n"
end
____exports.FORMATS = {
    text = function(lines) return table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return asText(line) end
        ),
        ""
    ) end,
    json = function(lines) return jsonLines(__TS__ArrayMap(
        lines,
        function(____, line) return asJson(line) end
    )) .. "\n" end,
    github = function(lines) return table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return asAnnotation(line) end
        ),
        ""
    ) end,
    sarif = asSarif
}
return ____exports
