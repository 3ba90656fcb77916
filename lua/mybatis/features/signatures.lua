if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local function oneLine(text)
    return trimmed(replaced(text, "%s+", " "))
end
function ____exports.writtenType(source, ____type)
    return oneLine(slice(source.text, ____type)) .. string.rep(
        "[]",
        isKotlin(source) and 0 or ____type.dimensions
    )
end
function ____exports.signatureOf(source, method)
    local written = __TS__ArrayFilter(
        method.parameters,
        function(____, parameter) return parameter.written ~= "" end
    )
    local parameters = __TS__ArrayMap(
        written,
        function(____, parameter) return oneLine(slice(source.text, parameter)) end
    )
    if isKotlin(source) then
        local result = method.returnType == nil and "" or ____exports.writtenType(source, method.awaited or method.returnType)
        return (((("fun " .. method.name) .. "(") .. table.concat(parameters, ", ")) .. ")") .. (result == "" and "" or ": " .. result)
    end
    local returned = method.returnType == nil and "" or ____exports.writtenType(source, method.returnType) .. " "
    return (((returned .. method.name) .. "(") .. table.concat(parameters, ", ")) .. ")"
end
local LONGEST_COMMENT_LINES = 60
local function withoutCommentMarks(line)
    return trimmed(replaced(
        replaced(line, "%*+/%s*$", ""),
        "^%s*/?[/*]+",
        ""
    ))
end
--- The comment above a declaration, else the one that ends its line.
function ____exports.commentOf(source, declaration)
    local ____positionAt_result_0 = positionAt(source, declaration.from)
    local line = ____positionAt_result_0.line
    local column = ____positionAt_result_0.column
    local before = string.sub(
        lineAt(source, line),
        1,
        column - 1
    )
    local inline = capture(before, "^%s*(/%*.*%*/)%s*$")
    if inline ~= nil then
        return withoutCommentMarks(inline)
    end
    local lines = {}
    local isBlock = matches(
        lineAt(
            source,
            math.max(line - 1, 1)
        ),
        "^%s*[/*].*/%s*$"
    ) or matches(
        lineAt(
            source,
            math.max(line - 1, 1)
        ),
        "^[^/]*%*/%s*$"
    )
    do
        local above = line - 1
        while above >= 1 and trimmed(before) == "" and #lines < LONGEST_COMMENT_LINES do
            local text = lineAt(source, above)
            if not isBlock and not matches(text, "^%s*//") then
                break
            end
            __TS__ArrayUnshift(
                lines,
                withoutCommentMarks(text)
            )
            if isBlock and matches(text, "^%s*/[*/]") then
                break
            end
            above = above - 1
        end
    end
    if #lines > 0 then
        return trimmed(table.concat(lines, "\n"))
    end
    return withoutCommentMarks(capture(source.text, "^[ \t]*(/[/*][^\r\n]*)", declaration.to) or "")
end
return ____exports
