if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local holdsFault, readElement, readAttribute, readContent, checkSpan, CLOSERS
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local NONE = ____lists.NONE
local ____treesitter = require("mybatis.parser.treesitter")
local childOfType = ____treesitter.childOfType
local endOf = ____treesitter.endOf
local field = ____treesitter.field
local hasGrammar = ____treesitter.hasGrammar
local partsOf = ____treesitter.partsOf
local readTree = ____treesitter.readTree
local spanOf = ____treesitter.spanOf
local startOf = ____treesitter.startOf
local textOf = ____treesitter.textOf
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
function holdsFault(element)
    return element.isBroken == true or __TS__ArraySome(
        element.children,
        function(____, child) return holdsFault(child) end
    )
end
function readElement(text, node, parent)
    local tag = unpack(
        partsOf(node),
        1,
        1
    )
    local tagParts = partsOf(tag)
    local element = {
        name = textOf(text, tagParts[1]),
        from = startOf(node),
        to = endOf(node),
        contentAt = endOf(tag),
        attributes = __TS__ArrayMap(
            __TS__ArrayFilter(
                tagParts,
                function(____, part) return part:type() == "Attribute" end
            ),
            function(____, part) return readAttribute(text, part) end
        ),
        children = NONE,
        texts = NONE,
        parent = parent
    }
    local content = childOfType(node, "content")
    if content ~= nil then
        readContent(text, content, element)
    end
    return element
end
function readAttribute(text, node)
    local name, quoted = unpack(
        partsOf(node),
        1,
        2
    )
    local span = {
        from = startOf(quoted) + 1,
        to = endOf(quoted) - 1
    }
    return {
        name = textOf(text, name),
        value = slice(text, span),
        from = span.from,
        to = span.to
    }
end
function readContent(text, content, element)
    local function addText(from, to, isCdata)
        if skipBlanks(text, from) < to then
            element.texts = appended(element.texts, {from = from, to = to, isCdata = isCdata})
        end
    end
    local textFrom = element.contentAt
    for ____, node in ipairs(partsOf(content)) do
        local ____type = node:type()
        local closer = CLOSERS[____type]
        if ____type == "element" or closer ~= nil then
            local ____spanOf_result_1 = spanOf(node)
            local from = ____spanOf_result_1.from
            local to = ____spanOf_result_1.to
            addText(textFrom, from, false)
            textFrom = to
            if closer == nil then
                element.children = appended(
                    element.children,
                    readElement(text, node, element)
                )
            else
                checkSpan(text, from, to, closer)
            end
            if ____type == "CDSect" then
                addText(from + #"<![CDATA[", to - #"]]>", true)
            end
        end
    end
    addText(
        textFrom,
        endOf(content),
        false
    )
end
function checkSpan(text, from, to, closer)
    local ____, last = string.find(text, closer, from, true)
    if last ~= to - 1 or string.sub(text, from, from) ~= "<" then
        error("the tree disagrees with the text")
    end
end
CLOSERS = {CDSect = "]]>", Comment = "-->", PI = "?>"}
--- Undefined where the legacy parser must answer instead.
function ____exports.parseXmlTree(text)
    if not hasGrammar("xml") then
        return nil
    end
    local ____parseXml_result_0 = parseXml(text)
    local root = ____parseXml_result_0.root
    if root == nil or holdsFault(root) then
        return nil
    end
    return readTree(
        text,
        "xml",
        function(document) return {
            root = readElement(
                text,
                field(document, "root"),
                nil
            ),
            isTooDeep = false
        } end
    )
end
return ____exports
