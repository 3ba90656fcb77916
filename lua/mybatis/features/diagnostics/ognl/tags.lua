if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____logic = require("mybatis.parser.ognl.logic")
local flawsOf = ____logic.flawsOf
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local ____binds = require("mybatis.features.diagnostics.ognl.binds")
local bindProblems = ____binds.bindProblems
local ____edits = require("mybatis.features.diagnostics.ognl.edits")
local decodedValue = ____edits.decodedValue
local editInTest = ____edits.editInTest
local ____guards = require("mybatis.features.diagnostics.ognl.guards")
local guardProblems = ____guards.guardProblems
local function testProblems(file, ____bindingPattern0, test)
    local children
    local texts
    texts = ____bindingPattern0.texts
    children = ____bindingPattern0.children
    if matches(test.value, "^[%w_.]+ ?!= ?null$") or includes(test.value, "${") then
        return {}
    end
    local decoded = decodedValue(test)
    local flaws = __TS__ArrayFilter(
        flawsOf(decoded.text),
        function(____, flaw) return flaw.isAssignment ~= true or #texts + #children > 0 end
    )
    return gather(
        flaws,
        function(flaw) return {__TS__ObjectAssign(
            {},
            problemAt(
                originOf(decoded, flaw),
                "faulty-test",
                flaw.message
            ),
            {edits = editInTest(file, decoded, flaw.edit)}
        )} end
    )
end
function ____exports.tagProblems(view, file, element)
    if element.isBroken == true then
        return {}
    end
    if element.name == "bind" then
        return bindProblems(view, file, element)
    end
    local test = attributeOf(element, "test")
    local own = test == nil and ({}) or testProblems(file, element, test)
    return (#element.children < 2 or element.parent == nil) and own or __TS__ArrayConcat(
        own,
        guardProblems(file, element)
    )
end
return ____exports
