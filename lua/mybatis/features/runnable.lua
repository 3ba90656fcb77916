if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringReplaceAll = ____lualib.__TS__StringReplaceAll
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____entities = require("mybatis.parser.xml.entities")
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local noAssumptions = ____assumptions.noAssumptions
local ____readings = require("mybatis.resolver.sql.readings")
local versionTest = ____readings.versionTest
local ____rendering = require("mybatis.resolver.sql.rendering")
local render = ____rendering.render
local ____template = require("mybatis.resolver.sql.template")
local templateOf = ____template.templateOf
local ____ways = require("mybatis.resolver.sql.ways")
local assuming = ____ways.assuming
local depthOf = ____ways.depthOf
local function testOf(____bindingPattern0)
    local written
    written = ____bindingPattern0.written
    return replaced(written, "%s+", " ")
end
--- At first it is as full as its tests allow. Undefined where the text of one is out of sight or broken.
function ____exports.runnableOf(view, statements, headingOf)
    local runnable = {variants = {}, on = {}}
    for ____, statement in ipairs(statements) do
        local template = templateOf(view, statement)
        if template == nil or template.isBroken then
            return nil
        end
        local ask = versionTest(view, statement)
        local answers = {
            blankInTrim = ask("blankInTrim"),
            firstCommaInSet = ask("firstCommaInSet")
        }
        local function isSince(rule)
            return answers[rule]
        end
        for branch in pairs(render(
            template,
            assuming(template, {}) or noAssumptions(),
            isSince
        ).taken) do
            runnable.on[testOf(branch)] = true
        end
        local ____runnable_variants_0 = runnable.variants
        ____runnable_variants_0[#____runnable_variants_0 + 1] = {
            heading = headingOf(statement),
            template = template,
            isSince = isSince
        }
    end
    return runnable
end
local function pickIn(____bindingPattern0, ____bindingPattern1)
    local on
    on = ____bindingPattern0.on
    local branches
    branches = ____bindingPattern1.branches
    return __TS__ArrayFind(
        branches,
        function(____, branch) return branch.written == "" or on[testOf(branch)] ~= nil end
    )
end
--- `#{user.name}` becomes `:user_name`.
local function withNames(sql)
    local text = string.gsub(
        sql,
        "#{%s*([^,:}]*)[^}]*}",
        function(path) return ":" .. replaced(
            replaced(
                trimmed(path),
                ("[^" .. WORD_BYTES) .. "]+",
                "_"
            ),
            "_$",
            ""
        ) end
    )
    return text
end
local function tidied(sql)
    local lines = __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__StringSplit(
                replaced(sql, "\r", ""),
                "\n"
            ),
            function(____, line) return matches(line, "%S") end
        ),
        function(____, line) return replaced(
            replaced(line, "%s+$", ""),
            "\t",
            "    "
        ) end
    )
    local depths = __TS__ArrayMap(
        lines,
        function(____, line) return #(capture(line, "^ *") or "") end
    )
    local margin = __TS__ArrayFind(
        depths,
        function(____, depth) return depth > 1 end
    ) or 0
    return __TS__ArrayMap(
        lines,
        function(____, line, index) return (depths[index + 1] > margin and "  " or "") .. trimmed(line) end
    )
end
function ____exports.runOf(runnable)
    local switches = {}
    local lines = gather(
        runnable.variants,
        function(____bindingPattern0)
            local isSince
            local template
            local heading
            heading = ____bindingPattern0.heading
            template = ____bindingPattern0.template
            isSince = ____bindingPattern0.isSince
            local ____render_result_4 = render(
                template,
                noAssumptions(),
                isSince,
                nil,
                function(choice)
                    local picked = pickIn(runnable, choice)
                    local tests = __TS__ArrayFilter(
                        __TS__ArrayMap(
                            choice.branches,
                            function(____, branch) return testOf(branch) end
                        ),
                        function(____, test) return test ~= "" end
                    )
                    local ____depthOf_3 = depthOf
                    local ____opt_1 = choice.branches[1]
                    local depth = ____depthOf_3(____opt_1 and ____opt_1.outer)
                    for ____, test in ipairs(tests) do
                        switches[#switches + 1] = {
                            test = test,
                            depth = depth,
                            isOn = picked ~= nil and testOf(picked) == test,
                            rivals = __TS__ArrayFilter(
                                tests,
                                function(____, each) return each ~= test end
                            )
                        }
                    end
                    return picked
                end
            )
            local text = ____render_result_4.text
            return __TS__ArrayConcat(
                listOf(heading),
                tidied(withNames(__TS__StringReplaceAll(text, UNKNOWN_TEXT, "/* not known */")))
            )
        end
    )
    return {
        switches = distinct(
            switches,
            function(____bindingPattern0)
                local test
                test = ____bindingPattern0.test
                return test
            end
        ),
        lines = lines
    }
end
function ____exports.flip(____bindingPattern0, ____bindingPattern1)
    local on
    on = ____bindingPattern0.on
    local rivals
    local isOn
    local test
    test = ____bindingPattern1.test
    isOn = ____bindingPattern1.isOn
    rivals = ____bindingPattern1.rivals
    for ____, each in ipairs(isOn and ({test}) or rivals) do
        on[each] = nil
    end
    if not isOn then
        on[test] = true
    end
end
return ____exports
