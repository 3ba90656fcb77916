if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySetLength = ____lualib.__TS__ArraySetLength
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local pieceOf, textOf, addHole, firstFilled, addBranch, choiceOf, overridesOf, trimOf, loopOf, addInclude, addElement, addContent, MAX_TEMPLATE_STEPS, WHERE_OVERRIDES
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____damage = require("mybatis.parser.mapper.damage")
local hasStrangeAttribute = ____damage.hasStrangeAttribute
local ____mapper = require("mybatis.parser.mapper.mapper")
local localId = ____mapper.localId
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
local valueOf = ____elements.valueOf
local ____includes = require("mybatis.resolver.statements.includes")
local includedSites = ____includes.includedSites
local isCyclic = ____includes.isCyclic
local rootSite = ____includes.rootSite
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local isPossible = ____assumptions.isPossible
local noAssumptions = ____assumptions.noAssumptions
local ____conditions = require("mybatis.resolver.sql.conditions")
local ALWAYS = ____conditions.ALWAYS
local collectionName = ____conditions.collectionName
local is = ____conditions.is
local ____not = ____conditions["not"]
local testOf = ____conditions.testOf
local ____pieces = require("mybatis.resolver.sql.pieces")
local attributePiece = ____pieces.attributePiece
local attributeText = ____pieces.attributeText
local endsLine = ____pieces.endsLine
local gapIn = ____pieces.gapIn
local holeAt = ____pieces.holeAt
local madeAt = ____pieces.madeAt
local scriptOf = ____pieces.scriptOf
local textPieces = ____pieces.textPieces
function pieceOf(____bindingPattern0, element, name)
    local script
    script = ____bindingPattern0.script
    local attribute = attributeOf(element, name)
    return attribute and attributePiece(script, attribute)
end
function textOf(____bindingPattern0, element, name)
    local script
    script = ____bindingPattern0.script
    local attribute = attributeOf(element, name)
    return attribute == nil and "" or attributeText(script, attribute)
end
function addHole(parts, ____bindingPattern0, element)
    local branch
    local script
    script = ____bindingPattern0.script
    branch = ____bindingPattern0.branch
    parts[#parts + 1] = {
        kind = "text",
        piece = holeAt(script, element),
        branch = branch
    }
end
function firstFilled(parts)
    for ____, part in ipairs(parts) do
        if part.kind ~= "text" or part.isGap ~= true then
            return part
        end
    end
    return nil
end
function addBranch(builder, choice, place, written, element, condition)
    local ____place_0 = place
    local variables = ____place_0.variables
    local outer = ____place_0.branch
    local ____builder_1 = builder
    local binds = ____builder_1.binds
    local seen = #binds == 0 and variables or __TS__ObjectAssign(
        {},
        variables,
        {
            binds = binds,
            key = (variables.key .. table.concat(binds, " ")) .. "|"
        }
    )
    local test = condition == nil and testOf(written, seen) or ({condition = condition, indexes = {}, equated = {}})
    if builder.given ~= ALWAYS and not isPossible(
        noAssumptions(),
        {kind = "and", operands = {builder.given, test.condition}}
    ) then
        return
    end
    for ____, index in ipairs(test.indexes) do
        if test.isOpaque == true or #test.equated > 0 or matches(written, "['\"]") then
            builder.unclearIndexes[index] = true
        end
    end
    local branch = {
        test = test,
        written = written,
        element = element,
        script = place.script,
        parts = {},
        choice = choice,
        choices = {},
        outer = outer
    }
    if #choice.branches == 0 then
        local ____table_choices_2 = (outer or builder).choices
        ____table_choices_2[#____table_choices_2 + 1] = choice
    end
    local ____choice_branches_3 = choice.branches
    ____choice_branches_3[#____choice_branches_3 + 1] = branch
    local ____builder_branches_4 = builder.branches
    ____builder_branches_4[#____builder_branches_4 + 1] = branch
    branch.endsLine = addContent(builder, branch.parts, {script = place.script, branch = branch, variables = variables}, element)
    branch.hasText = firstFilled(branch.parts) ~= nil
end
--- In lower case. A `${}` that stands alone counts as AND, which it mostly is.
function ____exports.firstWordOf(parts)
    local first = firstFilled(parts)
    if first == nil or first.kind == "choice" then
        return (first and first.isCondition) == true and "and" or ""
    end
    local ____temp_8
    if first.kind == "text" then
        ____temp_8 = first.piece
    else
        local ____temp_7
        if first.kind == "trim" then
            ____temp_7 = first.prefix
        else
            ____temp_7 = first.open
        end
        ____temp_8 = ____temp_7
    end
    local piece = ____temp_8
    if piece == nil then
        return first.kind == "loop" and ____exports.firstWordOf(first.parts) or ""
    end
    local at = skipBlanks(piece.text, 1)
    return string.lower(capture(piece.text, "^[%w_]+", at) or (capture(piece.text, "^%${[^{}]*}%s", at) == nil and "" or "and"))
end
function ____exports.startsCondition(parts)
    local word = ____exports.firstWordOf(parts)
    return word == "and" or word == "or"
end
function choiceOf(builder, place, elements)
    local choice = {kind = "choice", branches = {}, isCondition = false}
    for ____, element in ipairs(elements) do
        if element.name ~= "otherwise" then
            addBranch(
                builder,
                choice,
                place,
                trimmed(textOf(place, element, "test")),
                element
            )
        end
    end
    for ____, element in ipairs(elements) do
        if element.name == "otherwise" then
            addBranch(
                builder,
                choice,
                place,
                "",
                element,
                ALWAYS
            )
        end
    end
    choice.isCondition = __TS__ArrayEvery(
        choice.branches,
        function(____, ____bindingPattern0)
            local parts
            parts = ____bindingPattern0.parts
            return ____exports.startsCondition(parts)
        end
    )
    return choice
end
function overridesOf(place, element, name)
    return __TS__ArrayFilter(
        __TS__StringSplit(
            string.upper(textOf(place, element, name)),
            "|"
        ),
        function(____, each) return each ~= "" end
    )
end
function trimOf(builder, place, element)
    local ____element_9 = element
    local name = ____element_9.name
    local ____place_10 = place
    local script = ____place_10.script
    local branch = ____place_10.branch
    local trim = {
        kind = "trim",
        element = element,
        script = script,
        branch = branch,
        parts = {},
        prefixOverrides = WHERE_OVERRIDES,
        suffixOverrides = {}
    }
    local ____temp_11
    if name == "trim" then
        ____temp_11 = pieceOf(place, element, "prefix")
    else
        ____temp_11 = madeAt(
            script,
            tagNameSpan(element),
            string.upper(name)
        )
    end
    trim.prefix = ____temp_11
    if name == "set" then
        local ____temp_12 = {{","}, {","}}
        trim.prefixOverrides = ____temp_12[1]
        trim.suffixOverrides = ____temp_12[2]
    elseif name == "trim" then
        trim.suffix = pieceOf(place, element, "suffix")
        trim.prefixOverrides = overridesOf(place, element, "prefixOverrides")
        trim.suffixOverrides = overridesOf(place, element, "suffixOverrides")
    end
    addContent(builder, trim.parts, place, element)
    return trim
end
function loopOf(builder, place, element)
    local ____place_13 = place
    local script = ____place_13.script
    local branch = ____place_13.branch
    local outer = ____place_13.variables
    local item, index = unpack(
        __TS__ArrayMap(
            {"item", "index"},
            function(____, name) return textOf(place, element, name) end
        ),
        1,
        2
    )
    local collection = collectionName(
        textOf(place, element, "collection"),
        outer
    )
    local variables = __TS__ObjectAssign(
        {},
        outer,
        {
            key = (((((outer.key .. item) .. " ") .. index) .. " ") .. collection) .. "|",
            items = __TS__ObjectAssign({}, outer.items, {[item] = collection}),
            indexes = __TS__ArrayConcat(outer.indexes, index)
        }
    )
    local ____builder_14 = builder
    local branches = ____builder_14.branches
    local unclearIndexes = ____builder_14.unclearIndexes
    local ____temp_15 = branch or builder
    local choices = ____temp_15.choices
    local parts, branchCount, choiceCount, wasUnclear = {}, #branches, #choices, unclearIndexes[index] ~= nil
    unclearIndexes[index] = nil
    addContent(builder, parts, {script = script, branch = branch, variables = variables}, element)
    local isUnclear = unclearIndexes[index] ~= nil
    if isUnclear then
        local ____temp_16 = {branchCount, choiceCount}
        __TS__ArraySetLength(branches, ____temp_16[1])
        __TS__ArraySetLength(choices, ____temp_16[2])
    end
    if wasUnclear then
        unclearIndexes[index] = true
    else
        unclearIndexes[index] = nil
    end
    local open, separator, close = pieceOf(place, element, "open"), pieceOf(place, element, "separator"), pieceOf(place, element, "close")
    return {
        kind = "loop",
        element = element,
        script = script,
        branch = branch,
        parts = parts,
        collection = collection,
        index = index,
        open = open,
        separator = separator,
        close = close,
        isUnclear = isUnclear,
        branchCount = #branches - branchCount
    }
end
function addInclude(builder, parts, place, include)
    local sites = place.script.mapped == nil and includedSites(builder.view, place.script.site, include) or ({})
    local variants = __TS__ArrayMap(
        sites,
        function(____, site) return {
            id = valueOf(site.element, "databaseId") or "",
            place = __TS__ObjectAssign({}, place, {script = {site = site, text = site.source.text, root = site.element}})
        } end
    )
    if #sites == 0 or __TS__ArraySome(
        sites,
        function(____, site) return isCyclic(site) end
    ) or #distinct(
        variants,
        function(____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return id
        end
    ) < #sites then
        addHole(parts, place, include)
    elseif #sites == 1 then
        addContent(builder, parts, variants[1].place, sites[1].element)
    else
        local choice = {kind = "choice", branches = {}, isCondition = false}
        for ____, ____value in ipairs(__TS__ArrayConcat(
            __TS__ArrayFilter(
                variants,
                function(____, ____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return id ~= ""
                end
            ),
            __TS__ArrayFilter(
                variants,
                function(____, ____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return id == ""
                end
            )
        )) do
            local id = ____value.id
            local place = ____value.place
            addBranch(
                builder,
                choice,
                place,
                id == "" and "" or ("_databaseId == '" .. id) .. "'",
                place.script.root,
                id == "" and ALWAYS or is("_databaseId", id)
            )
        end
        parts[#parts + 1] = choice
    end
end
function addElement(builder, parts, place, element)
    local ____element_17 = element
    local name = ____element_17.name
    if name == "selectKey" then
        return true
    end
    if not builder.isBroken then
        builder.isBroken = element.isBroken == true or hasStrangeAttribute(element)
    end
    if name == "if" or name == "when" or name == "otherwise" then
        parts[#parts + 1] = choiceOf(builder, place, {element})
    elseif name == "choose" and __TS__ArrayEvery(
        element.children,
        function(____, child) return __TS__ArrayIncludes({"when", "if", "otherwise"}, child.name) end
    ) then
        parts[#parts + 1] = choiceOf(builder, place, element.children)
    elseif name == "where" or name == "set" or name == "trim" then
        parts[#parts + 1] = trimOf(builder, place, element)
    elseif name == "foreach" then
        parts[#parts + 1] = loopOf(builder, place, element)
    elseif name == "include" then
        addInclude(builder, parts, place, element)
    elseif name == "bind" then
        builder.binds = distinct(__TS__ArrayConcat(
            builder.binds,
            textOf(place, element, "name")
        ))
    else
        builder.isBroken = true
    end
    local last = parts[#parts]
    return name ~= "include" and (last and last.kind) == "choice" and __TS__ArrayEvery(
        last.branches,
        function(____, ____bindingPattern0)
            local endsLine
            endsLine = ____bindingPattern0.endsLine
            return endsLine == true
        end
    )
end
function addContent(builder, parts, place, element)
    local ____element_20 = element
    local texts = ____element_20.texts
    local children = ____element_20.children
    local ____place_21 = place
    local script = ____place_21.script
    local branch = ____place_21.branch
    builder.steps = builder.steps + (1 + #texts + #children)
    if not builder.isBroken then
        builder.isBroken = element.isBroken == true
    end
    if builder.steps > MAX_TEMPLATE_STEPS or builder.depth > MAX_NESTING then
        builder.isBroken = true
        return false
    end
    builder.depth = builder.depth + 1
    local from, textAt, childAt, followsText, isAtMargin = element.contentAt, 0, 0, false, false
    do
        while true do
            breathe()
            local text, child = texts[textAt + 1], children[childAt + 1]
            local node = text ~= nil and (child == nil or text.from < child.from) and text or child
            local to = node and node.from or element.to
            local gap = isAtMargin and "mark" or gapIn(script.text, from, to)
            if gap == " " or gap == "\n" then
                parts[#parts + 1] = {
                    kind = "text",
                    piece = madeAt(script, {from = from, to = to}, gap),
                    branch = branch,
                    isGap = true
                }
            end
            if not isAtMargin then
                isAtMargin = gap == "\n"
            end
            if node == nil then
                break
            end
            if node == text then
                for ____, piece in ipairs(textPieces(script, text, followsText and gap == "")) do
                    parts[#parts + 1] = {kind = "text", piece = piece, branch = branch}
                end
                isAtMargin = endsLine(script.text, text.to)
                textAt = textAt + 1
            else
                local keepsMargin = addElement(builder, parts, place, children[childAt + 1])
                if isAtMargin then
                    isAtMargin = keepsMargin
                end
                childAt = childAt + 1
            end
            from, followsText = node.to, node == text
        end
    end
    builder.depth = builder.depth - 1
    return isAtMargin
end
MAX_TEMPLATE_STEPS = 200000
WHERE_OVERRIDES = gather(
    {" ", "\n", "\r", "\t"},
    function(blank) return {"AND" .. blank, "OR" .. blank} end
)
--- One arm's bracket must not make up for another's.
function ____exports.isSelfContained(____bindingPattern0)
    local choices
    local parts
    parts = ____bindingPattern0.parts
    choices = ____bindingPattern0.choices
    local text = table.concat(__TS__ArrayMap(
        parts,
        function(____, part) return part.kind == "text" and part.piece.text or "" end
    ))
    return #choices == 0 and not matches(
        replaced(text, "%b()", ""),
        "[()]"
    )
end
--- A statement for any database gives way to those that name one.
local function givenFor(____bindingPattern0)
    local element
    local mapper
    mapper = ____bindingPattern0.mapper
    element = ____bindingPattern0.element
    local own = valueOf(element, "databaseId")
    if own ~= nil then
        return is("_databaseId", own)
    end
    local siblings = mapper.declared.statement[localId(mapper.namespace, element) or ""] or ({})
    local operands = gather(
        siblings,
        function(sibling)
            local id = valueOf(sibling, "databaseId")
            return id == nil and ({}) or ({is("_databaseId", id)})
        end
    )
    return #operands == 0 and ALWAYS or ____not({kind = "or", operands = operands})
end
local NO_VARIABLES = {key = "|", items = {}, indexes = {}, binds = {}}
--- `element` is the statement's own, or its `selectKey`. Undefined where its text is out of sight.
function ____exports.templateOf(view, statement, element)
    if element == nil then
        element = statement.element
    end
    local script = scriptOf(
        view,
        rootSite(statement),
        element
    )
    if script == nil then
        return nil
    end
    local builder = {
        view = view,
        script = script,
        parts = {},
        branches = {},
        choices = {},
        given = givenFor(statement),
        isBroken = false,
        binds = {},
        unclearIndexes = {},
        steps = 0,
        depth = 0
    }
    addContent(builder, builder.parts, {script = script, variables = NO_VARIABLES}, script.root)
    return builder
end
return ____exports
