if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____tree = require("mybatis.parser.ognl.tree")
local eachNode = ____tree.eachNode
local inner = ____tree.inner
local readOgnl = ____tree.readOgnl
local function plainPath(node)
    return node.kind == "path" and node.receiver == nil and #node.steps > 0 and node or nil
end
function ____exports.comparisonOf(text, outer)
    local node = inner(outer)
    if node.kind ~= "binary" or #node.operators ~= 1 or not matches(node.operators[1], "^[=!<>]=?$") then
        return nil
    end
    local left, right = inner(node.operands[1]), inner(node.operands[2])
    local isTurned = left.kind == "literal" and matches(node.operators[1], "^[=!]=$")
    local path, literal = unpack(
        isTurned and ({
            plainPath(right),
            left
        }) or ({
            plainPath(left),
            right
        }),
        1,
        2
    )
    if path == nil or literal.kind ~= "literal" then
        return nil
    end
    local name = replaced(
        slice(text, path),
        "%s+",
        ""
    )
    return {
        node = outer,
        path = path,
        name = name,
        literal = literal.name,
        operator = node.operators[1]
    }
end
function ____exports.isEmptyString(literal)
    return literal == "''" or literal == "\"\""
end
--- To OGNL, `0`, `false` and `''` are equal, and so are `1`, `"1"` and `true`. Undefined for a char, which equals its code.
local function valueOf(literal)
    if matches(literal, "^'.'$") then
        return nil
    end
    local bare = replaced(literal, "^(['\"])(.*)%1$", "%2")
    local number = literal == "true" and 1 or ((literal == "false" or bare == "") and 0 or tonumber(replaced(bare, "[lL]$", "")))
    return number == nil and (literal == "null" and literal or "'" .. bare) or tostring(number)
end
local function differ(____bindingPattern0, ____bindingPattern1)
    local a
    a = ____bindingPattern0.literal
    local b
    b = ____bindingPattern1.literal
    local first, second = valueOf(a), valueOf(b)
    if first ~= nil and second ~= nil then
        return first ~= second
    end
    return a ~= b and (first == second or first == "null" or second == "null")
end
local function between(text, before, after)
    local from, last = string.find(text, "[^%s]+", before.to)
    return {
        from = from or before.to,
        to = math.min((last or before.to) + 1, after.from)
    }
end
--- Only in a chain of two is it plain which operator was meant.
local function otherJunction(text, ____bindingPattern0, isOr)
    local operands
    operands = ____bindingPattern0.operands
    return #operands == 2 and changeTo(
        between(text, operands[1], operands[2]),
        isOr and "and" or "or"
    ) or nil
end
--- Whether it reads a member of what `name` names before anything else could stop it.
local function readsThrough(text, outer, name)
    local node = inner(outer)
    if node.kind == "path" then
        return __TS__StringStartsWith(
            replaced(
                slice(text, node),
                "%s+",
                ""
            ),
            name .. "."
        )
    end
    local isComparison = node.kind == "binary" and not matches(node.operators[1], "^[&|?]")
    local first = isComparison and node.operands or ((node.kind == "binary" or node.kind == "unary") and ({node.operands[1]}) or ({}))
    return __TS__ArraySome(
        first,
        function(____, each) return readsThrough(text, each, name) end
    )
end
local function junctionFlaw(text, node, isOr)
    local ____node_0 = node
    local operands = ____node_0.operands
    local from = ____node_0.from
    local to = ____node_0.to
    local settling, guarding = unpack(isOr and ({"!=", "=="}) or ({"==", "!="}), 1, 2)
    local comparisons = gather(
        operands,
        function(each) return listOf(____exports.comparisonOf(text, each)) end
    )
    for ____, comparison in ipairs(comparisons) do
        do
            local __continue18
            repeat
                local name = comparison.name
                local literal = comparison.literal
                local operator = comparison.operator
                local index = __TS__ArrayIndexOf(operands, comparison.node)
                local function isRead(others)
                    return literal == "null" and __TS__ArraySome(
                        others,
                        function(____, each) return readsThrough(text, each, name) end
                    )
                end
                if operator == guarding and isRead(__TS__ArraySlice(operands, 0, 1)) and index > 0 then
                    return {from = from, to = to, message = ("this test reads from " .. name) .. " before it asks whether that is null, and throws if it is"}
                end
                if operator ~= settling then
                    __continue18 = true
                    break
                end
                local edit = otherJunction(text, node, isOr)
                if isRead(__TS__ArraySlice(operands, index + 1)) then
                    return {from = from, to = to, edit = edit, message = ("this test reads from " .. name) .. " just when that is null, and then throws"}
                end
                local rival = __TS__ArrayFind(
                    comparisons,
                    function(____, each) return each.name == name and each.operator == settling and differ(each, comparison) end
                )
                if rival == nil then
                    __continue18 = true
                    break
                end
                local message = ((((((name .. " cannot be both ") .. literal) .. " and ") .. rival.literal) .. ", so this is ") .. (isOr and "always" or "never")) .. " true"
                return {from = from, to = to, edit = edit, message = message}
            until true
            if not __continue18 then
                break
            end
        end
    end
    return nil
end
local function comparisonFlaw(text, node)
    local ____node_1 = node
    local from = ____node_1.from
    local to = ____node_1.to
    local operands = ____node_1.operands
    local placeholder = __TS__ArrayFind(
        operands,
        function(____, each) return each.kind == "other" and matches(
            slice(text, each),
            "^#{[%w_.%s]+}$"
        ) end
    )
    if placeholder ~= nil then
        local name = replaced(
            string.sub(
                slice(text, placeholder),
                3,
                -2
            ),
            "%s+",
            ""
        )
        local message = ((("in a test, #{" .. name) .. "} makes a Map and does not read ") .. name) .. ", so the answer is always the same"
        return {
            from = from,
            to = to,
            message = message,
            edit = changeTo(placeholder, name)
        }
    end
    local comparison = ____exports.comparisonOf(text, node)
    local last = comparison and comparison.path.steps[#comparison.path.steps]
    local isSize = (last and last.isCall) == true and last.name == "size"
    if not isSize or (comparison and comparison.operator) ~= ">=" or comparison.literal ~= "0" then
        return nil
    end
    local edit = changeTo(
        between(text, operands[1], operands[2]),
        "!="
    )
    return {from = from, to = to, edit = edit, message = "a size is never below 0, so this is always true"}
end
local function assignmentFlaw(text, ____bindingPattern0)
    local to
    local from
    local right
    local left
    left = ____bindingPattern0.operands[1]
    right = ____bindingPattern0.operands[2]
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    if left.kind == "other" then
        return nil
    end
    if plainPath(left) ~= nil and ____exports.comparisonOf(text, right) ~= nil then
        return nil
    end
    local message = plainPath(left) == nil and "a single \"=\" assigns, so this test compares nothing, and may overwrite a parameter" or ("a single \"=\" assigns, so this test overwrites " .. slice(text, left)) .. " and compares nothing"
    return {
        from = from,
        to = to,
        message = message,
        edit = changeTo(
            between(text, left, right),
            "=="
        ),
        isAssignment = true
    }
end
local function findFlaws(text)
    local ____readOgnl_result_8 = readOgnl(text)
    local root = ____readOgnl_result_8.root
    local fault = ____readOgnl_result_8.fault
    local refusal = ____readOgnl_result_8.refusal
    local flaws = {}
    if fault ~= nil or refusal ~= nil then
        return flaws
    end
    eachNode(
        root,
        function(node)
            local operator = node.kind == "binary" and node.operators[1] or ""
            if operator == "=" then
                __TS__ArrayPushArray(
                    flaws,
                    listOf(assignmentFlaw(text, node))
                )
            elseif operator == "||" or operator == "&&" then
                __TS__ArrayPushArray(
                    flaws,
                    listOf(junctionFlaw(text, node, operator == "||"))
                )
            elseif matches(operator, "^[=!<>]=?$") then
                __TS__ArrayPushArray(
                    flaws,
                    listOf(comparisonFlaw(text, node))
                )
            end
        end
    )
    return flaws
end
local LONGEST_TEST = 2000
local known = recent(
    400,
    function() return 1 end
)
--- Spans count from 1 in `text`, whose entities must have been decoded.
function ____exports.flawsOf(text)
    local flaws = recall(known, text) or (#text > LONGEST_TEST and ({}) or findFlaws(text))
    keep(known, text, flaws)
    return flaws
end
return ____exports
