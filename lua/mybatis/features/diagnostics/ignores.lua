if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local lineAt = ____lines.lineAt
local offsetAt = ____lines.offsetAt
local positionAt = ____lines.positionAt
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____fault = require("mybatis.parser.strict.fault")
local insertion = ____fault.insertion
local ____elements = require("mybatis.parser.xml.elements")
local elementAt = ____elements.elementAt
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
local ____changes = require("mybatis.features.changes")
local fixOf = ____changes.fixOf
local WORD = "mybatis-ignore"
local WHOLE_FILE = 0
local function isXml(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    return __TS__StringEndsWith(
        string.lower(path),
        ".xml"
    )
end
--- Each line and code that is silenced, as "LINE CODE".
local function silencedIn(source)
    local ____source_0 = source
    local text = ____source_0.text
    local silenced = {}
    local opener = isXml(source) and "<!%-%-%s*$" or (source.java == nil and "#[ \t]*$" or "[/<!][/*-]+%s*$")
    local at = string.find(text, WORD, 1, true)
    do
        while at ~= nil do
            do
                local __continue5
                repeat
                    breathe()
                    local suffix, codes = string.match(text, "^(%S*)([%l%s,-]*)", at + #WORD)
                    if not matches(
                        string.sub(
                            text,
                            math.max(1, at - 80),
                            at - 1
                        ),
                        opener
                    ) or suffix ~= "" and suffix ~= "-file" then
                        __continue5 = true
                        break
                    end
                    local closerAt = isXml(source) and (string.find(text, "-->", at, true)) or nil
                    local line = positionAt(source, closerAt or at).line + 1
                    while suffix == "" and matches(
                        lineAt(source, line),
                        "^%s*[/<!#*-]+%s*mybatis%-ignore"
                    ) do
                        line = line + 1
                    end
                    for code in string.gmatch(
                        isXml(source) and codes or (capture(codes, "^[^\n]*") or ""),
                        "%l[%l-]*%l"
                    ) do
                        silenced[(tostring(suffix == "" and line or WHOLE_FILE) .. " ") .. code] = true
                    end
                    __continue5 = true
                until true
                if not __continue5 then
                    break
                end
            end
            at = string.find(text, WORD, at + 1, true)
        end
    end
    return silenced
end
--- Gives the start of the tag, CDATA section or text block around an offset. No comment can stand inside those.
local function enclosures(source)
    local ____source_1 = source
    local text = ____source_1.text
    if isXml(source) then
        local root = #source.mappers > 0 and source.mappers[1].root or parseXml(text).root
        return function(offset)
            local element = root and elementAt(root, offset)
            if element == nil or offset > element.from and offset < element.contentAt then
                return element and element.from
            end
            local ____opt_4 = __TS__ArrayFind(
                element.texts,
                function(____, ____bindingPattern0)
                    local isCdata
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    isCdata = ____bindingPattern0.isCdata
                    return isCdata and from <= offset and offset <= to
                end
            )
            return ____opt_4 and ____opt_4.from
        end
    end
    if source.java == nil then
        return function(offset) return matches(
            string.sub(
                text,
                math.max(1, offset - 3),
                offset - 1
            ),
            "\\\r?\n$"
        ) and offset - 2 or nil end
    end
    local blocks = {}
    local lexer = lexerAt(
        codeOf(source),
        includes(text, "\"\"\"") and 1 or #text + 1
    )
    while lexer.kind ~= 0 do
        breathe()
        if lexer.kind == 3 then
            blocks[#blocks + 1] = {from = lexer.from + 1, to = lexer.to}
        end
        advance(lexer)
    end
    return function(offset)
        local ____opt_6 = __TS__ArrayFind(
            blocks,
            function(____, block) return contains(block, offset) end
        )
        return ____opt_6 and ____opt_6.from
    end
end
--- The nearest line, from that of `offset` up, above which a comment may stand.
local function commentLine(source, enclosureOf, offset)
    local ____positionAt_result_8 = positionAt(source, offset)
    local line = ____positionAt_result_8.line
    do
        while true do
            local start = enclosureOf(offsetAt(source, {line = line, column = 1}))
            local above = start == nil and line or positionAt(source, start).line
            if above >= line then
                return line
            end
            line = above
        end
    end
end
function ____exports.withoutIgnored(source, problems)
    if #problems == 0 or not includes(source.text, WORD) then
        return problems
    end
    local silenced, enclosureOf = silencedIn(source), enclosures(source)
    return __TS__ArrayFilter(
        problems,
        function(____, ____bindingPattern0)
            local code
            local from
            from = ____bindingPattern0.from
            code = ____bindingPattern0.code
            breathe()
            local lines = {
                WHOLE_FILE,
                positionAt(source, from).line,
                commentLine(source, enclosureOf, from)
            }
            return not __TS__ArraySome(
                lines,
                function(____, line) return silenced[(tostring(line) .. " ") .. code] ~= nil end
            )
        end
    )
end
function ____exports.ignoringFixes(source, ____bindingPattern0)
    local code
    local from
    from = ____bindingPattern0.from
    code = ____bindingPattern0.code
    local line = commentLine(
        source,
        enclosures(source),
        from
    )
    local text, at = lineAt(source, line), offsetAt(source, {line = line, column = 1})
    local isYamlText = matches(source.path, "%.ya?ml$") and not matches(text, "^%s*[%w_.-]+:%s") and not matches(text, "^%s*%- ")
    if __TS__StringStartsWith(text, "<?xml") or isYamlText then
        return {}
    end
    local comment = isXml(source) and ((("<!-- " .. WORD) .. " ") .. code) .. " -->" or ((((source.java == nil and "#" or "//") .. " ") .. WORD) .. " ") .. code
    return {fixOf(
        source,
        insertion(
            at,
            (indentationAt(source, at) .. comment) .. "\n",
            ("Ignore " .. code) .. " on this line"
        )
    )}
end
return ____exports
