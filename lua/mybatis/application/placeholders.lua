if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local withoutMavenMarks
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____document = require("mybatis.parser.settings.document")
local itemsOf = ____document.itemsOf
local textOf = ____document.textOf
local ____facts = require("mybatis.parser.settings.facts")
local listItems = ____facts.listItems
local relaxedKey = ____facts.relaxedKey
function withoutMavenMarks(text)
    return includes(text, "@") and replaced(text, "@([%w_.-]+)@", "${%1}") or text
end
local DEEPEST = 5
local LONGEST_TEXT = 2000
--- `keeps` says which values are only one choice among several, so that their placeholders stay.
local function fill(environment, text, keeps, depth)
    breathe()
    if depth > DEEPEST or #text > LONGEST_TEXT then
        return "${?}"
    end
    local pieces = {}
    local from, length = 1, 0
    do
        while true do
            local at, last = string.find(text, "%$%b{}", from)
            if at == nil or length > LONGEST_TEXT then
                return table.concat(pieces) .. string.sub(text, from)
            end
            local content = string.sub(text, at + 2, last - 1)
            local key = capture(content, "^[^:]*") or ""
            local property = environment.document[relaxedKey(key)]
            local written = property and textOf(property) or environment.buildProperty(key) or capture(content, ":(.*)")
            local ____temp_0
            if written == nil then
                ____temp_0 = nil
            else
                ____temp_0 = fill(
                    environment,
                    withoutMavenMarks(written),
                    keeps,
                    depth + 1
                )
            end
            local value = ____temp_0
            local piece = (value == nil or keeps(value)) and ("${" .. key) .. "}" or value
            __TS__ArrayPush(
                pieces,
                string.sub(text, from, at - 1),
                piece
            )
            from, length = last + 1, length + #piece + 20
        end
    end
end
--- In a location, a placeholder whose value is one word picks among files, as for each database.
function ____exports.filledIn(environment, setting, isLocation, outer)
    if outer == nil then
        outer = {}
    end
    local ____setting_1 = setting
    local path = ____setting_1.path
    local from = ____setting_1.from
    local to = ____setting_1.to
    local code = ____setting_1.code
    local branch = ____setting_1.branch
    local isApproximate = ____setting_1.isApproximate
    local written = withoutMavenMarks(code == nil and setting.name or (environment.constant(path, code) or "${?}"))
    local origins = __TS__ArrayConcat(outer, {{path = path, from = from, to = to}})
    local key = capture(written, "^%${([^{}:]*)[^{}]*}$")
    local ____temp_2
    if key == nil or #outer > 0 then
        ____temp_2 = nil
    else
        ____temp_2 = environment.document[relaxedKey(key)]
    end
    local property = ____temp_2
    if property ~= nil then
        return gather(
            itemsOf(property),
            function(item) return ____exports.filledIn(
                environment,
                __TS__ObjectAssign({}, item, {branch = branch, isApproximate = isApproximate}),
                isLocation,
                origins
            ) end
        )
    end
    local likely = listItems(
        fill(
            environment,
            written,
            function() return false end,
            0
        ),
        1
    )
    local general = listItems(
        fill(
            environment,
            written,
            function(value) return isLocation and key == nil and matches(value, "^[%w_-]+$") end,
            0
        ),
        1
    )
    return __TS__ArrayMap(
        likely,
        function(____, ____bindingPattern0, index)
            local name
            name = ____bindingPattern0.name
            local ____opt_3 = general[index + 1]
            return {
                text = ____opt_3 and ____opt_3.name or name,
                likelyText = name,
                origins = origins,
                branch = branch,
                isOpen = isApproximate == true or includes(name, "${")
            }
        end
    )
end
--- Each placeholder stands for any text within one name.
function ____exports.withWildcards(text)
    return includes(text, "${") and replaced(text, "%$%b{}", "*") or text
end
--- The package patterns that a setting lists.
function ____exports.packagesIn(____bindingPattern0)
    local likelyText
    likelyText = ____bindingPattern0.likelyText
    local packages = {}
    for pattern in string.gmatch(
        ____exports.withWildcards(likelyText),
        "[^%s;,]+"
    ) do
        if pattern ~= "*" then
            packages[#packages + 1] = pattern
        end
    end
    return packages
end
return ____exports
