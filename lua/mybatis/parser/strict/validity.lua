if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
local wholeAttribute = ____elements.wholeAttribute
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local faultAt = ____fault.faultAt
local insertion = ____fault.insertion
local MOST_FAULTS = ____fault.MOST_FAULTS
local removal = ____fault.removal
local spanAt = ____fault.spanAt
local suggestion = ____fault.suggestion
local ____scanner = require("mybatis.parser.strict.scanner")
local after = ____scanner.after
local afterSpace = ____scanner.afterSpace
function ____exports.invalid(span, message, ...)
    return faultAt(span, "invalid-mapper", message, ...)
end
local function listed(names)
    return #names < 2 and table.concat(names, "") or (table.concat(
        __TS__ArraySlice(names, 0, -1),
        ", "
    ) .. " or ") .. names[#names]
end
local function valueFaults(attribute, values)
    local ____trimmed_2 = trimmed
    local ____opt_0 = attribute.expanded
    local value = ____trimmed_2(____opt_0 and ____opt_0.text or attribute.value)
    if values == nil or __TS__ArrayIncludes(values, value) or matches(value, "^%${.*}$") or matches(value, "^@.+@$") then
        return {}
    end
    local edits = __TS__ArrayMap(
        listOf(nearestName(value, values)),
        function(____, meant) return changeTo(attribute, meant) end
    )
    local span = value == "" and spanAt(attribute.from - 1, 2) or attribute
    return {____exports.invalid(
        span,
        (attribute.name .. " must be ") .. listed(values),
        unpack(edits)
    )}
end
--- Names from iBATIS 2 and from a like element, which spelling alone would not lead from.
local MISTAKEN = {
    resultClass = {"resultType"},
    parameterClass = {"parameterType"},
    class = {"type"},
    resultType = {"ofType", "javaType", "type"},
    ofType = {"javaType"},
    type = {"ofType", "javaType", "resultType"},
    javaType = {"type"},
    id = {"refid"},
    name = {"id", "property"}
}
local function hasValidAttributes(node, ____bindingPattern0)
    local attributesByName
    local attributes
    attributes = ____bindingPattern0.attributes
    attributesByName = ____bindingPattern0.attributesByName
    for ____, ____value in ipairs(node.attributes) do
        local name = ____value.name
        local value = ____value.value
        local known = attributesByName[name]
        local ____temp_5 = known == nil
        if not ____temp_5 then
            local ____opt_3 = known.values
            ____temp_5 = (____opt_3 and __TS__ArrayIncludes(known.values, value)) == false
        end
        if ____temp_5 then
            return false
        end
    end
    for ____, ____value in ipairs(attributes) do
        local name = ____value.name
        local isRequired = ____value.isRequired
        if isRequired and attributeOf(node, name) == nil then
            return false
        end
    end
    return true
end
local function attributeFaults(text, node, rule)
    if attributeOf(node, "xsi:schemaLocation") ~= nil and not includes(text, "<!DOCTYPE") then
        return {}
    end
    local absent = __TS__ArrayFilter(
        rule.attributes,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return attributeOf(node, name) == nil
        end
    )
    local faults = gather(
        node.attributes,
        function(attribute)
            local known = rule.attributesByName[attribute.name]
            if known ~= nil then
                return valueFaults(attribute, known.values)
            end
            local names = __TS__ArrayMap(
                absent,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            )
            local ____nearestName_result_8 = nearestName(attribute.name, names)
            if ____nearestName_result_8 == nil then
                local ____opt_6 = MISTAKEN[attribute.name]
                ____nearestName_result_8 = ____opt_6 and __TS__ArrayFind(
                    MISTAKEN[attribute.name],
                    function(____, name) return __TS__ArrayIncludes(names, name) end
                )
            end
            local ____nearestName_result_8_11 = ____nearestName_result_8
            if ____nearestName_result_8_11 == nil then
                local ____opt_9 = __TS__ArrayFind(
                    absent,
                    function(____, ____bindingPattern0)
                        local isRequired
                        isRequired = ____bindingPattern0.isRequired
                        return isRequired
                    end
                )
                ____nearestName_result_8_11 = ____opt_9 and ____opt_9.name
            end
            local meant = ____nearestName_result_8_11
            absent = __TS__ArrayFilter(
                absent,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name ~= meant
                end
            )
            local whole = wholeAttribute(text, attribute)
            local span = spanAt(whole.from, #attribute.name)
            local edit = meant == nil and removal({from = whole.from - 1, to = whole.to}, "Remove " .. attribute.name) or changeTo(span, meant)
            return {____exports.invalid(
                span,
                ((("<" .. node.name) .. "> has no attribute ") .. attribute.name) .. suggestion(meant),
                edit
            )}
        end
    )
    local nameSpan = tagNameSpan(node)
    for ____, ____value in ipairs(absent) do
        local name = ____value.name
        local isRequired = ____value.isRequired
        local edit = insertion(nameSpan.to, (" " .. name) .. "=\"\"", "Add " .. name)
        if isRequired then
            faults[#faults + 1] = ____exports.invalid(nameSpan, (("<" .. node.name) .. "> needs the attribute ") .. name, edit)
        end
    end
    for ____, fault in ipairs(faults) do
        fault.construct = {from = node.from, to = node.contentAt}
    end
    return faults
end
local function slotOf(____bindingPattern0, ____bindingPattern1)
    local slots
    slots = ____bindingPattern0.slots
    local name
    name = ____bindingPattern1.name
    return __TS__ArrayFindIndex(
        slots,
        function(____, ____bindingPattern0)
            local names
            names = ____bindingPattern0.names
            return __TS__ArrayIncludes(names, name)
        end
    )
end
--- Sorts the children. Each takes along the comments above it and on its own line.
local function sortingEdit(text, parent, rule)
    local function endOfLine(at)
        return after(text, "^[ \t]*<!%-%-[^\n]-%-%->", at) or at
    end
    local from = endOfLine(parent.contentAt)
    local to = from
    local blocks = __TS__ArrayMap(
        parent.children,
        function(____, child)
            local span = {
                from = to,
                to = endOfLine(child.to)
            }
            to = span.to
            return __TS__ObjectAssign(
                {},
                span,
                {slot = slotOf(rule, child)}
            )
        end
    )
    table.sort(
        blocks,
        function(a, b) return a.slot < b.slot or a.slot == b.slot and a.from < b.from end
    )
    local sorted = table.concat(
        __TS__ArrayMap(
            blocks,
            function(____, block) return slice(text, block) end
        ),
        ""
    )
    return {from = from, to = to, text = sorted, title = ("Put the children of <" .. parent.name) .. "> in order"}
end
local function misplaced(dtd, parent, rule, child)
    local allowed = gather(
        rule.slots,
        function(____bindingPattern0)
            local names
            names = ____bindingPattern0.names
            return names
        end
    )
    local span = tagNameSpan(child)
    local ____temp_12
    if dtd[child.name] == nil then
        ____temp_12 = nearestName(child.name, allowed)
    else
        ____temp_12 = nil
    end
    local meant = ____temp_12
    if meant == nil then
        local what = dtd[child.name] == nil and "is no element of MyBatis" or ("cannot stand in <" .. parent.name) .. ">"
        local takes = #allowed == 0 and "no elements" or "only " .. listed(allowed)
        return ____exports.invalid(span, (((((("<" .. child.name) .. "> ") .. what) .. "; <") .. parent.name) .. "> takes ") .. takes)
    end
    local edit = changeTo(span, meant)
    return ____exports.invalid(
        span,
        (("<" .. child.name) .. "> is no element of MyBatis") .. suggestion(meant),
        edit
    )
end
--- Renames the end tag along with the start tag.
local function withEndTag(text, node, edit)
    if node.endTagAt == nil then
        return edit
    end
    local between = slice(text, {from = edit.to, to = node.endTagAt + 2})
    return __TS__ObjectAssign({}, edit, {to = node.endTagAt + 2 + #node.name, text = (edit.text .. between) .. edit.text})
end
local function childFaults(____bindingPattern0, parent, rule)
    local dtd
    local text
    text = ____bindingPattern0.text
    dtd = ____bindingPattern0.dtd
    local faults = {}
    local filled = {}
    local latest, latestSlot, isOrdered = parent, -1, true
    for ____, child in ipairs(parent.children) do
        if #faults >= MOST_FAULTS then
            break
        end
        local slot = slotOf(rule, child)
        if slot < 0 then
            local fault = misplaced(dtd, parent, rule, child)
            local ____opt_13 = fault.edits
            faults[#faults + 1] = __TS__ObjectAssign(
                {},
                fault,
                {edits = ____opt_13 and __TS__ArrayMap(
                    fault.edits,
                    function(____, edit) return withEndTag(text, child, edit) end
                )}
            )
        elseif filled[slot] ~= nil and not rule.slots[slot + 1].isRepeatable then
            faults[#faults + 1] = ____exports.invalid(
                tagNameSpan(child),
                ((("<" .. parent.name) .. "> may hold only one <") .. child.name) .. ">"
            )
        elseif slot >= latestSlot then
            latest, latestSlot = child, slot
        elseif isOrdered then
            isOrdered = false
            local message = ((("<" .. child.name) .. "> must come before <") .. latest.name) .. ">"
            faults[#faults + 1] = ____exports.invalid(
                tagNameSpan(child),
                message,
                sortingEdit(text, parent, rule)
            )
        end
        filled[slot] = true
    end
    local lacking = __TS__ArrayFind(
        rule.slots,
        function(____, ____bindingPattern0, slot)
            local isRequired
            isRequired = ____bindingPattern0.isRequired
            return isRequired and not (filled[slot] ~= nil)
        end
    )
    if lacking ~= nil and #faults + #parent.texts == 0 then
        faults[#faults + 1] = __TS__ObjectAssign(
            {},
            ____exports.invalid(
                tagNameSpan(parent),
                ((("<" .. parent.name) .. "> needs a <") .. lacking.names[1]) .. ">"
            ),
            {construct = parent}
        )
    end
    return faults
end
local function contentFaults(scanner, node, rule)
    local ____scanner_15 = scanner
    local text = ____scanner_15.text
    local faults = childFaults(scanner, node, rule)
    if rule.holdsText or __TS__ArraySome(
        node.children,
        function(____, child) return slotOf(rule, child) < 0 end
    ) then
        return faults
    end
    for ____, run in ipairs(__TS__ArraySlice(node.texts, 0, MOST_FAULTS)) do
        local from = afterSpace(text, run.from)
        if not run.isCdata and includes(
            slice(text, run),
            "&"
        ) and not (next(scanner.entities) == nil) then
            return {}
        end
        if not run.isCdata and scanner.externalEntities[capture(text, "^&([^;]*);", from) or ""] ~= nil then
            return {}
        end
        local to = math.min(
            run.to,
            after(text, "^[^\r\n]*", from) or run.to
        )
        faults[#faults + 1] = ____exports.invalid(
            from < to and ({from = from, to = to}) or spanAt(run.from - 1),
            ("<" .. node.name) .. "> cannot hold text"
        )
    end
    local ____node_16 = node
    local contentAt = ____node_16.contentAt
    local endTagAt = ____node_16.endTagAt
    if endTagAt == nil then
        endTagAt = contentAt
    end
    if #faults > 0 or #rule.slots > 0 or endTagAt == contentAt then
        return faults
    end
    local edit = {from = contentAt - 1, to = node.to, text = "/>", title = "Close it with \"/>\""}
    local edits = afterSpace(text, contentAt) == endTagAt and ({edit}) or ({})
    local message = ("<" .. node.name) .. "> must be empty, without even a blank or a comment"
    return {__TS__ObjectAssign(
        {},
        ____exports.invalid(
            tagNameSpan(node),
            message,
            unpack(edits)
        ),
        {construct = node}
    )}
end
function ____exports.validityFaults(scanner, ____bindingPattern0)
    local damaged
    local nodes
    nodes = ____bindingPattern0.nodes
    damaged = ____bindingPattern0.damaged
    local faults = {}
    for ____, node in ipairs(nodes) do
        do
            local __continue60
            repeat
                breathe()
                local rule = scanner.dtd[node.name]
                if rule == nil or #faults >= MOST_FAULTS then
                    __continue60 = true
                    break
                end
                if node.damage == nil and not hasValidAttributes(node, rule) then
                    __TS__ArrayPushArray(
                        faults,
                        __TS__ArraySlice(
                            attributeFaults(scanner.text, node, rule),
                            0,
                            MOST_FAULTS
                        )
                    )
                end
                local isPlainText = rule.holdsText and #node.children == 0
                if not isPlainText and not (damaged[node.top or node] ~= nil) then
                    __TS__ArrayPushArray(
                        faults,
                        contentFaults(scanner, node, rule)
                    )
                end
                __continue60 = true
            until true
            if not __continue60 then
                break
            end
        end
    end
    return faults
end
return ____exports
