if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local parsePlaceholder = ____placeholders.parsePlaceholder
local tokensIn = ____placeholders.tokensIn
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local closest = ____elements.closest
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
function ____exports.guardOf(____bindingPattern0, element)
    local text
    text = ____bindingPattern0.text
    local ____temp_0
    if element.name == "if" and #element.children == 0 then
        ____temp_0 = attributeOf(element, "test")
    else
        ____temp_0 = nil
    end
    local test = ____temp_0
    if test == nil or element.isBroken == true then
        return nil
    end
    local ____, last, path = string.find(test.value, "^%s*([%w_.]+)%s*!=%s*null%s*")
    if last == nil then
        return nil
    end
    local second = last == #test.value and path or capture(
        replaced(test.value, "%.trim%(%)", ""),
        "^and%s+([%w_.]+)%s*!=%s*''%s*$",
        last + 1
    )
    if second == nil then
        return nil
    end
    local body = string.sub(text, element.contentAt, element.to - 1)
    local ____element_2 = element
    local ____test_3 = test
    local ____path_4 = path
    local ____temp_1
    if second == path then
        ____temp_1 = nil
    else
        ____temp_1 = second
    end
    return {
        element = ____element_2,
        test = ____test_3,
        path = ____path_4,
        second = ____temp_1,
        body = body
    }
end
function ____exports.writesItsOwn(____bindingPattern0)
    local body
    local second
    local path
    path = ____bindingPattern0.path
    second = ____bindingPattern0.second
    body = ____bindingPattern0.body
    local ____, last = string.find(body, "#{" .. path, 1, true)
    return second == nil and last ~= nil and string.byte(body, last + 1) ~= 46 and not matches(
        string.sub(body, last + 1, last + 1),
        "[%w_]"
    )
end
--- The one path that all its placeholders read.
local function valueIn(____bindingPattern0)
    local body
    body = ____bindingPattern0.body
    local paths = distinct(__TS__ArrayMap(
        tokensIn(body, 1, "#{"),
        function(____, token) return parsePlaceholder(token).path.name end
    ))
    return #paths == 1 and matches(paths[1], "^[%w_.]+$") and paths[1] or nil
end
--- Whether its statement declares the name, or has asked for it already.
local function isAccountedFor(____bindingPattern0, value)
    local element
    element = ____bindingPattern0.element
    local isDeclared = false
    walk(
        topLevelOf(element),
        function(each)
            if not isDeclared then
                isDeclared = __TS__ArraySome(
                    {"name", "item", "index"},
                    function(____, attribute) return valueOf(each, attribute) == value end
                )
            end
        end
    )
    return isDeclared or closest(
        element.parent,
        function(outer) return includes(
            valueOf(outer, "test") or "",
            value
        ) end
    ) ~= nil
end
local function namesColumn(____bindingPattern0, path)
    local body
    body = ____bindingPattern0.body
    local words = capturesIn(
        replaced(body, "#%b{}", ""),
        "()([%w_]+)"
    )
    return __TS__ArraySome(
        words,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return folded(name) == folded(afterLast(path, "."))
        end
    )
end
--- A value in an INSERT, whose column has the same test. Where the two tests differ, the count is wrong.
local function isPairedValue(____bindingPattern0)
    local body
    local test
    local element
    element = ____bindingPattern0.element
    test = ____bindingPattern0.test
    body = ____bindingPattern0.body
    local count = 0
    walk(
        topLevelOf(element),
        function(each)
            count = count + (valueOf(each, "test") == test.value and 1 or 0)
            return count
        end
    )
    return matches(body, "^[%s,]*#%b{}[%s,]*</") and count % 2 == 0
end
--- Which of the two was left as it stood in a line that was copied.
local function slipIn(guard, value, sound)
    local ____guard_5 = guard
    local path = ____guard_5.path
    local second = ____guard_5.second
    local element = ____guard_5.element
    local function isRepeated(wanted)
        return __TS__ArraySome(
            sound,
            function(____, each) return each.path == wanted end
        )
    end
    local function isLoopItem()
        return closest(
            element,
            function(outer) return valueOf(outer, "item") == beforeLast(path, ".") end
        ) ~= nil
    end
    if second ~= nil then
        local other = value == path and second or path
        return __TS__ArrayIncludes({path, second}, value) and isRepeated(other) and not isRepeated(value) and ({place = "test", wrong = other, right = value}) or nil
    end
    if value == afterLast(path, ".") and isLoopItem() then
        return {place = "value", wrong = value, right = path}
    end
    if beforeLast(value, ".") ~= beforeLast(path, ".") or includes(guard.body, "${") then
        return nil
    end
    if namesColumn(guard, path) then
        return isRepeated(value) and ({place = "value", wrong = value, right = path}) or nil
    end
    local isMeant = not isRepeated(value) and (namesColumn(guard, value) or isPairedValue(guard))
    return isMeant and ({place = "test", wrong = path, right = value}) or nil
end
--- Of the siblings that write a value, at least so many write their own for each one that does not.
local SOUND_FOR_EACH = 4
local function guardProblem(____bindingPattern0, guard, value, sound, odd)
    local source
    source = ____bindingPattern0.source
    local ____guard_6 = guard
    local path = ____guard_6.path
    local test = ____guard_6.test
    local element = ____guard_6.element
    local isAgainstPattern = #sound >= SOUND_FOR_EACH * odd or odd == 1 and __TS__ArraySome(
        sound,
        function(____, each) return each.path == path or each.path == guard.second end
    )
    local ____isAgainstPattern_7
    if isAgainstPattern then
        ____isAgainstPattern_7 = slipIn(guard, value, sound)
    else
        ____isAgainstPattern_7 = nil
    end
    local slip = ____isAgainstPattern_7
    if slip == nil or isAccountedFor(guard, value) then
        return {}
    end
    local place = slip.place
    local wrong = slip.wrong
    local right = slip.right
    local message = place == "test" and ((((((("this test asks for " .. wrong) .. ", but the SQL takes #{") .. value) .. "}, so ") .. wrong) .. " decides whether ") .. value) .. " is used" or ((((("this test asks for " .. path) .. ", but the SQL takes #{") .. value) .. "}, so the value of ") .. path) .. " is never used here"
    local span = place == "test" and test or ({from = element.contentAt, to = element.to})
    local edits = __TS__ArrayMap(
        __TS__ArrayFilter(
            capturesIn(
                slice(source.text, span),
                place == "test" and "()([%w_.]+)" or "#{%s*()([%w_.]+)"
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == wrong or name == wrong .. ".trim"
            end
        ),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return changeTo({from = span.from + from - 1, to = span.from + from - 1 + #wrong}, right)
        end
    )
    local cures = place == "test" and isPairedValue(guard) and ({}) or __TS__ArrayMap(
        __TS__ArraySlice(edits, 0, 1),
        function(____, edit) return __TS__ObjectAssign(
            {},
            edit,
            {more = __TS__ArraySlice(edits, 1)}
        ) end
    )
    return {__TS__ObjectAssign(
        {},
        problemAt(test, "faulty-test", message),
        {edits = cures}
    )}
end
--- Those among the children of `parent`.
function ____exports.guardProblems(file, parent)
    local sound, others = {}, {}
    for ____, child in ipairs(parent.children) do
        local guard = ____exports.guardOf(file.mapper, child)
        if guard ~= nil and includes(guard.body, "#{") then
            local ____temp_8 = ____exports.writesItsOwn(guard) and sound or others
            ____temp_8[#____temp_8 + 1] = guard
        end
    end
    return gather(
        #sound == 0 and ({}) or others,
        function(guard) return gather(
            listOf(valueIn(guard)),
            function(value) return guardProblem(
                file,
                guard,
                value,
                sound,
                #others
            ) end
        ) end
    )
end
return ____exports
