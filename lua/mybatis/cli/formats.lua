local ____lualib = require("mybatis.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local function asText(____bindingPattern0)
    local code
    local message
    local severity
    local col
    local line
    local file
    file = ____bindingPattern0.file
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    severity = ____bindingPattern0.severity
    message = ____bindingPattern0.message
    code = ____bindingPattern0.code
    return replaced(
        ((((((((((file .. ":") .. tostring(line)) .. ":") .. tostring(col)) .. ": ") .. severity) .. ": ") .. message) .. " [") .. code) .. "]",
        "%c+",
        " "
    ) .. "\n"
end
local function asJson(____bindingPattern0)
    local message
    local code
    local severity
    local col
    local line
    local file
    file = ____bindingPattern0.file
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    severity = ____bindingPattern0.severity
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    local function quoted(text)
        return table.concat(
            __TS__ArrayMap(
                __TS__StringSplit(text, "/"),
                function(____, part) return string.sub(
                    vim.json.encode(part),
                    2,
                    -2
                ) end
            ),
            "/"
        )
    end
    return ((((((((((("{\"file\":\"" .. quoted(file)) .. "\",\"line\":") .. tostring(line)) .. ",\"col\":") .. tostring(col)) .. ",\"severity\":\"") .. severity) .. "\",\"code\":\"") .. code) .. "\",\"message\":\"") .. quoted(message)) .. "\"}"
end
local function escaped(text, special)
    local result = string.gsub(
        text,
        special,
        function(character) return string.format(
            "%%%02X",
            string.byte(character)
        ) end
    )
    return result
end
local function asAnnotation(____bindingPattern0)
    local message
    local code
    local severity
    local col
    local line
    local fileInWorkspace
    fileInWorkspace = ____bindingPattern0.fileInWorkspace
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    severity = ____bindingPattern0.severity
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    local level = severity == "hint" and "notice" or severity
    local place = (((("file=" .. escaped(fileInWorkspace, "[%%%c:,]")) .. ",line=") .. tostring(line)) .. ",col=") .. tostring(col)
    return ((((((((("::" .. level) .. " ") .. place) .. ",title=") .. code) .. "::") .. escaped(message, "[%%%c]")) .. " [") .. code) .. "]\n"
end
____exports.FORMATS = {
    text = function(lines) return table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return asText(line) end
        ),
        ""
    ) end,
    json = function(lines) return #lines == 0 and "[]\n" or ("[\n  " .. table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return asJson(line) end
        ),
        ",\n  "
    )) .. "\n]\n" end,
    github = function(lines) return table.concat(
        __TS__ArrayMap(
            lines,
            function(____, line) return asAnnotation(line) end
        ),
        ""
    ) end
}
return ____exports
