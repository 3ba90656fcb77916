if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local spanAt = ____span.spanAt
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
function ____exports.attributeOf(element, name)
    for ____, attribute in ipairs(element.attributes) do
        if attribute.name == name then
            return attribute
        end
    end
    return nil
end
function ____exports.valueOf(element, name)
    local attribute = ____exports.attributeOf(element, name)
    local ____opt_0 = attribute and attribute.expanded
    return ____opt_0 and ____opt_0.text or attribute and attribute.value
end
function ____exports.markDamaged(element, damage)
    element.isBroken = true
    if element.damage ~= "content" and (damage ~= "end" or element.damage == nil) then
        element.damage = damage
    end
end
function ____exports.childrenNamed(element, name)
    return __TS__ArrayFilter(
        element.children,
        function(____, child) return child.name == name end
    )
end
--- The elements that a path of tag names leads to.
function ____exports.descendantsAt(element, ...)
    local names = {...}
    local reached = {element}
    for ____, name in ipairs(names) do
        reached = gather(
            reached,
            function(each) return ____exports.childrenNamed(each, name) end
        )
    end
    return reached
end
--- Visits `element` and all that it holds, in the order of the text.
function ____exports.walk(element, visit)
    visit(element)
    for ____, child in ipairs(element.children) do
        ____exports.walk(child, visit)
    end
end
--- The innermost element at `offset`.
function ____exports.elementAt(root, offset)
    local child = spanAt(root.children, offset)
    return child == nil and root or ____exports.elementAt(child, offset)
end
--- The child of the root that holds `element`, such as its statement.
function ____exports.topLevelOf(element)
    local top = element
    while true do
        local ____opt_6 = top.parent
        if not ((____opt_6 and ____opt_6.parent) ~= nil) then
            break
        end
        top = top.parent
    end
    return top
end
--- `element` itself or the nearest one around it that passes `test`.
function ____exports.closest(element, test)
    while element ~= nil and not test(element) do
        element = element.parent
    end
    return element
end
--- From an attribute's name to its closing quote.
function ____exports.wholeAttribute(text, ____bindingPattern0)
    local to
    local from
    local name
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local nameEnd = from - 2
    while nameEnd > 1 and (string.byte(text, nameEnd) <= 32 or string.sub(text, nameEnd, nameEnd) == "=") do
        nameEnd = nameEnd - 1
    end
    return {from = nameEnd - #name + 1, to = to + 1}
end
function ____exports.tagNameSpan(element)
    return {from = element.from + 1, to = element.from + 1 + #element.name}
end
--- On one line.
function ____exports.startTagOf(text, ____bindingPattern0)
    local contentAt
    local from
    from = ____bindingPattern0.from
    contentAt = ____bindingPattern0.contentAt
    return replaced(
        slice(text, {from = from, to = contentAt}),
        "%s+",
        " "
    )
end
return ____exports
