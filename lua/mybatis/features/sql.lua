if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local breakLine, write, withWordsMended, piecesOf, writeInclude, writeElement, writeContent, LONGEST_SQL
local ____limits = require("mybatis.base.limits")
local MAX_EXPANSIONS = ____limits.MAX_EXPANSIONS
local MAX_NESTING = ____limits.MAX_NESTING
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local splitNames = ____text.splitNames
local ____elements = require("mybatis.parser.xml.elements")
local startTagOf = ____elements.startTagOf
local valueOf = ____elements.valueOf
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
local ____pieces = require("mybatis.resolver.sql.pieces")
local annotationText = ____pieces.annotationText
local ____includes = require("mybatis.resolver.statements.includes")
local includedSites = ____includes.includedSites
local isCyclic = ____includes.isCyclic
local rootSite = ____includes.rootSite
local substituted = ____includes.substituted
function breakLine(page, indentation)
    if #page.words > 0 then
        local ____page_lines_0 = page.lines
        ____page_lines_0[#____page_lines_0 + 1] = page.indentation .. table.concat(page.words, " ")
    end
    local ____temp_1 = {{}, indentation}
    page.words = ____temp_1[1]
    page.indentation = ____temp_1[2]
end
function write(page, text)
    page.bytes = page.bytes + (#text + #page.indentation)
    if page.bytes <= LONGEST_SQL and text ~= "" then
        local ____page_words_2 = page.words
        ____page_words_2[#____page_words_2 + 1] = text
    end
end
function withWordsMended(text, pieces)
    local mended = {}
    for ____, piece in ipairs(pieces) do
        local last = mended[#mended]
        local gap = slice(text, {from = last and last.to or piece.from, to = piece.from})
        if (last and last.text) ~= nil and piece.text ~= nil and replaced(gap, "<!%-%-.-%-%->", "") == "" then
            local ____temp_7 = {last.text .. piece.text, piece.to}
            last.text = ____temp_7[1]
            last.to = ____temp_7[2]
        else
            mended[#mended + 1] = piece
        end
    end
    return mended
end
function piecesOf(____bindingPattern0, element)
    local text
    text = ____bindingPattern0.text
    local pieces = {}
    for ____, child in ipairs(element.children) do
        if child.name ~= "selectKey" then
            pieces[#pieces + 1] = {from = child.from, to = child.to, element = child}
        end
    end
    for ____, span in ipairs(element.texts) do
        for ____, ____value in ipairs(splitNames(
            slice(text, span),
            span.from,
            "\n"
        )) do
            local name = ____value.name
            local from = ____value.from
            local to = ____value.to
            if name ~= "" then
                pieces[#pieces + 1] = {
                    from = from,
                    to = to,
                    text = span.isCdata and name or decodeEntities(name)
                }
            end
        end
    end
    table.sort(
        pieces,
        function(a, b) return a.from < b.from end
    )
    return withWordsMended(text, pieces)
end
function writeInclude(view, page, block, include)
    local fragments = __TS__ArrayFilter(
        includedSites(view, block.site, include),
        function(____, site) return not isCyclic(site) end
    )
    page.expansions = page.expansions + #fragments
    if #fragments == 0 or page.expansions > MAX_EXPANSIONS then
        return false
    end
    for ____, site in ipairs(fragments) do
        if #fragments > 1 then
            breakLine(page, page.indentation)
            write(
                page,
                ("/* " .. (valueOf(site.element, "databaseId") or "otherwise")) .. ": */"
            )
        end
        writeContent(view, page, {site = site, lined = site.source, depth = block.depth + 1}, site.element)
    end
    return true
end
function writeElement(view, page, block, element)
    local ____block_8 = block
    local site = ____block_8.site
    local lined = ____block_8.lined
    local depth = ____block_8.depth
    if element.name == "include" and depth < MAX_NESTING and writeInclude(view, page, block, element) then
        return
    end
    write(
        page,
        substituted(
            site,
            decodeEntities(startTagOf(lined.text, element))
        )
    )
    if element.contentAt >= element.to then
        return
    end
    local ____page_9 = page
    local indentation = ____page_9.indentation
    local isTall = positionAt(lined, element.contentAt).line ~= positionAt(lined, element.to - 1).line
    if isTall then
        breakLine(page, indentation .. "  ")
    end
    writeContent(view, page, {site = site, lined = lined, depth = depth + 1}, element)
    if isTall then
        breakLine(page, indentation)
    end
    write(page, ("</" .. element.name) .. ">")
end
function writeContent(view, page, block, element)
    local ____block_10 = block
    local site = ____block_10.site
    local lined = ____block_10.lined
    local ____page_11 = page
    local indentation = ____page_11.indentation
    local pieces = piecesOf(lined, element)
    local margin = math.huge
    local lastLine
    local tagLine = positionAt(lined, element.contentAt).line
    local function widthAt(offset)
        return #replaced(
            indentationAt(lined, offset),
            "\t",
            "    "
        )
    end
    for ____, ____value in ipairs(pieces) do
        local from = ____value.from
        if positionAt(lined, from).line > tagLine then
            margin = math.min(
                margin,
                widthAt(from)
            )
        end
    end
    for ____, piece in ipairs(pieces) do
        breathe()
        if page.bytes > LONGEST_SQL then
            return
        end
        if lastLine ~= nil and positionAt(lined, piece.from).line > lastLine then
            breakLine(
                page,
                indentation .. string.rep(
                    " ",
                    widthAt(piece.from) - margin
                )
            )
        end
        if piece.element == nil then
            write(
                page,
                substituted(site, piece.text or "")
            )
        else
            writeElement(view, page, block, piece.element)
        end
        lastLine = positionAt(lined, piece.to - 1).line
    end
end
LONGEST_SQL = 1024 * 1024
--- With a line for each of its strings.
local function annotationSql(view, declared)
    if declared.mapper.annotated == nil then
        return nil
    end
    local ____opt_12 = annotationText(
        view,
        declared,
        "\n",
        function(name) return ("/* " .. name) .. " */" end
    )
    local sql = "\n" .. (____opt_12 and ____opt_12.text or "")
    local text = matches(sql, "^%s*<script>") and sql or ("<script>" .. replaced(
        replaced(sql, "&", "&amp;"),
        "<",
        "&lt;"
    )) .. "</script>"
    return {
        text = text,
        root = parseXml(text).root
    }
end
--- The lines of a statement or a fragment.
function ____exports.sqlOf(view, declared)
    local page = {
        lines = {},
        words = {},
        indentation = "",
        bytes = 0,
        expansions = 0
    }
    local annotated = annotationSql(view, declared)
    writeContent(
        view,
        page,
        {
            site = rootSite(declared),
            lined = annotated or declared.source,
            depth = 0
        },
        annotated and annotated.root or declared.element
    )
    breakLine(page, "")
    if page.bytes > LONGEST_SQL or page.expansions > MAX_EXPANSIONS then
        local ____page_lines_16 = page.lines
        ____page_lines_16[#____page_lines_16 + 1] = "-- cut short: the includes multiply"
    end
    return page.lines
end
return ____exports
