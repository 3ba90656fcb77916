if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local ____legacy = require("mybatis.parser.xml.legacy")
local DECLARATIONS = ____legacy.DECLARATIONS
local ____content = require("mybatis.parser.strict.content")
local CDATA_OPENER = ____content.CDATA_OPENER
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local removal = ____fault.removal
local spanAt = ____fault.spanAt
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local afterSpace = ____scanner.afterSpace
local malformed = ____scanner.malformed
local function complain(builder, fault, hidesTags)
    local ____builder_0 = builder
    local greedySection = ____builder_0.greedySection
    local open = ____builder_0.open
    local root = ____builder_0.root
    if builder.silence == nil then
        local unclosed = greedySection and malformed(greedySection, "this CDATA section is never closed by \"]]>\"")
        local ____builder_faults_1 = builder.faults
        ____builder_faults_1[#____builder_faults_1 + 1] = unclosed or fault
    end
    builder.silence = (hidesTags == true or greedySection ~= nil) and "file" or (builder.silence or "declaration")
    if root ~= nil then
        builder.damaged[root] = true
    end
    if (open and open.top) ~= nil then
        builder.damaged[open.top] = true
    end
end
--- Where an element that was left open most likely ends: before the first line that is indented no deeper.
local function closingEdit(____bindingPattern0, node, latest)
    local scanner
    local lined
    lined = ____bindingPattern0.lined
    scanner = ____bindingPattern0.scanner
    local rule = scanner.dtd[node.name]
    if rule ~= nil and not rule.holdsText and (#rule.slots == 0 or node.name == "include") then
        return __TS__ObjectAssign(
            {},
            changeTo(
                spanAt(node.contentAt - 1),
                "/>"
            ),
            {title = "Close it with \"/>\""}
        )
    end
    local endTag, indentation = ("</" .. node.name) .. ">", indentationAt(lined, node.from)
    local content = string.sub(lined.text, node.contentAt, latest - 1)
    local length = (after(content, "^[^\r\n]*", 1) or 1) - 1
    local firstLength = length
    do
        while true do
            local ____, last, lineIndentation = string.find(content, "^%s*\n([ \t]*)%S[^\r\n]*", length + 1)
            if last == nil or #lineIndentation <= #indentation then
                break
            end
            length = last
        end
    end
    return insertion(node.contentAt + length, length > firstLength and ("\n" .. indentation) .. endTag or endTag, "Add " .. endTag)
end
local function complainOfOpen(builder, open, at)
    if builder.silence ~= nil then
        complain(
            builder,
            malformed(open, "")
        )
        return
    end
    local culprit = __TS__ArrayFind(
        builder.suspects,
        function(____, ____bindingPattern0)
            local from
            local name
            name = ____bindingPattern0.name
            from = ____bindingPattern0.from
            return name == open.name and from > open.from
        end
    ) or open
    local edit = closingEdit(builder, culprit, culprit.endTagAt or at)
    local fault = malformed(
        {
            from = culprit.from,
            to = tagNameSpan(culprit).to
        },
        ("<" .. open.name) .. "> is never closed",
        edit
    )
    complain(
        builder,
        __TS__ObjectAssign({}, fault, {construct = {from = culprit.from, to = culprit.endTagAt or at}})
    )
end
local function isLineStart(____bindingPattern0, at)
    local lined
    lined = ____bindingPattern0.lined
    return #indentationAt(lined, at) + 1 == positionAt(lined, at).column
end
local function linesUp(builder, start, ____end)
    local ____builder_4 = builder
    local lined = ____builder_4.lined
    if positionAt(lined, start).line == positionAt(lined, ____end).line then
        return true
    end
    return isLineStart(builder, ____end) and indentationAt(lined, start) == indentationAt(lined, ____end)
end
local function close(builder, node, to)
    node.to = to
    builder.open = node.parent
end
local function addStart(builder, node, isBalanced)
    local ____builder_5 = builder
    local root = ____builder_5.root
    if not isBalanced and (root and root.name) == "mapper" and DECLARATIONS[node.name] ~= nil and builder.open ~= nil then
        if builder.open ~= root then
            complainOfOpen(builder, builder.open, node.from)
        end
        while builder.open ~= nil and builder.open ~= root do
            close(builder, builder.open, node.from)
        end
        if builder.silence == "declaration" then
            builder.silence = nil
        end
        builder.suspects = {}
    end
    local parent = builder.open
    if parent == nil and root ~= nil then
        complain(
            builder,
            malformed(
                tagNameSpan(node),
                ("nothing but comments may follow </" .. root.name) .. ">"
            ),
            true
        )
        return
    end
    local ____temp_8
    if parent == nil then
        ____temp_8 = nil
    else
        ____temp_8 = parent.top or node
    end
    local ____temp_9 = {parent, ____temp_8}
    local ____node_10 = node
    ____node_10.parent = ____temp_9[1]
    local ____node_11 = node
    ____node_11.top = ____temp_9[2]
    if builder.root == nil then
        builder.root = node
    end
    local ____builder_nodes_12 = builder.nodes
    ____builder_nodes_12[#____builder_nodes_12 + 1] = node
    local ____opt_13 = parent
    if ____opt_13 ~= nil then
        local ____temp_16 = parent and parent.children
        ____temp_16[#____temp_16 + 1] = node
    end
    if not node.isSelfClosed then
        builder.open = node
    end
end
local function addMismatchedEnd(builder, open, ____end)
    local ____builder_scanner_18 = builder.scanner
    local dtd = ____builder_scanner_18.dtd
    local ____end_19 = ____end
    local name = ____end_19.name
    local isMisspelt = dtd[name] == nil or dtd[open.name] == nil or nearestName(name, {open.name}) ~= nil
    if not isMisspelt and not linesUp(builder, open.from, ____end.from) then
        complain(
            builder,
            malformed(
                ____end,
                ((("</" .. name) .. "> closes nothing: no <") .. name) .. "> is open",
                removal(____end, "Remove it")
            )
        )
        return
    end
    if dtd[open.name] == nil and dtd[name] ~= nil then
        local span = tagNameSpan(open)
        complain(
            builder,
            malformed(
                span,
                ((("<" .. open.name) .. "> is closed by </") .. name) .. ">",
                changeTo(span, name)
            )
        )
    else
        complain(
            builder,
            malformed(
                ____end,
                ((("</" .. name) .. "> does not close <") .. open.name) .. ">",
                changeTo(____end, ("</" .. open.name) .. ">")
            )
        )
    end
    close(builder, open, ____end.to)
end
local function addEnd(builder, ____end, isBalanced)
    local ____builder_20 = builder
    local open = ____builder_20.open
    if open == nil then
        complain(
            builder,
            malformed(
                ____end,
                ("</" .. ____end.name) .. "> closes nothing",
                removal(____end, "Remove it")
            ),
            true
        )
        return
    end
    local closed = open
    do
        local steps = 0
        while closed ~= nil and closed.name ~= ____end.name do
            local ____temp_21
            if steps < 100 then
                ____temp_21 = closed.parent
            else
                ____temp_21 = nil
            end
            closed = ____temp_21
            steps = steps + 1
        end
    end
    if closed == nil then
        addMismatchedEnd(builder, open, ____end)
        return
    end
    if closed ~= open then
        complainOfOpen(builder, open, ____end.from)
    else
        local ____temp_24 = not isBalanced
        if ____temp_24 then
            local ____opt_22 = open.parent
            ____temp_24 = (____opt_22 and ____opt_22.name) == open.name
        end
        if ____temp_24 and not linesUp(builder, open.from, ____end.from) then
            local ____builder_suspects_25 = builder.suspects
            ____builder_suspects_25[#____builder_suspects_25 + 1] = open
        end
    end
    while builder.open ~= nil and builder.open ~= closed do
        close(builder, builder.open, ____end.from)
    end
    closed.endTagAt = ____end.from
    close(builder, closed, ____end.to)
end
--- In a file whose tags do not pair, a bare tag inside an open one of its name was most likely meant to close it.
local function lacksSlash(builder, ____bindingPattern0)
    local isSelfClosed
    local attributes
    local from
    local name
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    attributes = ____bindingPattern0.attributes
    isSelfClosed = ____bindingPattern0.isSelfClosed
    local ____builder_26 = builder
    local open = ____builder_26.open
    if (open and open.name) ~= name or #attributes > 0 or isSelfClosed then
        return false
    end
    return #open.attributes > 0 or linesUp(builder, open.from, from)
end
local function addSlashlessEnd(builder, ____bindingPattern0)
    local to
    local from
    local name
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    complain(
        builder,
        malformed(
            {from = from, to = to},
            ("the end tag of <" .. name) .. "> lacks its \"/\"",
            changeTo({from = from, to = to}, ("</" .. name) .. ">")
        )
    )
    addEnd(builder, {name = name, from = from, to = to}, false)
end
local function addText(builder, piece, isBalanced)
    local ____builder_scanner_29 = builder.scanner
    local text = ____builder_scanner_29.text
    if not isBalanced and piece.isCdata and includes(
        slice(text, piece),
        CDATA_OPENER
    ) then
        if builder.greedySection == nil then
            builder.greedySection = spanAt(piece.from - #CDATA_OPENER, #CDATA_OPENER)
        end
    end
    if builder.open ~= nil then
        local ____builder_open_texts_30 = builder.open.texts
        ____builder_open_texts_30[#____builder_open_texts_30 + 1] = piece
    else
        complain(
            builder,
            malformed(
                spanAt(afterSpace(text, piece.from)),
                "text cannot stand outside the root element"
            )
        )
    end
end
local function pairUp(pieces)
    local names = {}
    for ____, piece in ipairs(pieces) do
        if piece.kind == "broken" or piece.kind == "end" and table.remove(names) ~= piece.name then
            return false
        end
        if piece.kind == "start" and not piece.node.isSelfClosed then
            names[#names + 1] = piece.node.name
        end
    end
    return #names == 0
end
function ____exports.treeOf(scanner)
    local ____scanner_31 = scanner
    local text = ____scanner_31.text
    local pieces = ____scanner_31.pieces
    local builder = {
        scanner = scanner,
        lined = {text = text},
        nodes = {},
        faults = {},
        damaged = {},
        suspects = {}
    }
    local isBalanced = pairUp(pieces)
    for ____, piece in ipairs(pieces) do
        breathe()
        if piece.kind == "start" and not isBalanced and lacksSlash(builder, piece.node) then
            addSlashlessEnd(builder, piece.node)
        elseif piece.kind == "start" then
            addStart(builder, piece.node, isBalanced)
        elseif piece.kind == "end" then
            addEnd(builder, piece, isBalanced)
        elseif piece.kind == "text" then
            addText(builder, piece, isBalanced)
        else
            if builder.silence == "declaration" and piece.fault.construct ~= nil then
                builder.silence = nil
            end
            complain(builder, piece.fault, piece.hidesTags)
        end
    end
    if builder.open ~= nil then
        complainOfOpen(builder, builder.open, #text + 1)
    end
    return builder
end
return ____exports
