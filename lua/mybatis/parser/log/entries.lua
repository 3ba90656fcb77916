if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local TIME_PATTERNS = {"%d+[-/]%d+[-/]%d+T?", "%d+:%d+:%d+[.,:]?%d*", "%f[%w]%d+%-%d+ "}
local KINDS = {Preparing = "sql", Parameters = "values"}
function ____exports.withoutColours(line)
    return replaced(line, "%[[%d;]*m", "")
end
local function kindOf(label, before)
    if matches(before, "<==%s*$") then
        return "result"
    end
    return label == "Executing" and matches(before, "==>%s*$") and "sql" or KINDS[label]
end
function ____exports.entryOf(line, index)
    if not __TS__ArraySome(
        {"Preparing:", "Parameters:", "Executing:", "<=="},
        function(____, sign) return includes(line, sign) end
    ) then
        return nil
    end
    for ____, ____value in ipairs(capturesIn(line, "%f[%w]()(%u%l+: ?)")) do
        local name = ____value.name
        local from = ____value.from
        local to = ____value.to
        do
            local __continue8
            repeat
                local label, before = capture(name, "^%a+") or "", string.sub(line, 1, from - 1)
                local kind = kindOf(label, before)
                if kind == nil then
                    __continue8 = true
                    break
                end
                local writer = replaced(before, "[<=]=[=>]%s*$", "")
                for ____, pattern in ipairs(TIME_PATTERNS) do
                    writer = replaced(writer, pattern, "")
                end
                return {
                    index = index,
                    kind = kind,
                    isExecuted = label == "Executing",
                    writer = writer,
                    text = string.sub(line, to)
                }
            until true
            if not __continue8 then
                break
            end
        end
    end
    return nil
end
--- A number that is no part of a name such as `exec-3`.
local NUMBER = "%f[%w_.#-]%d[%d.,]*"
local function shapeOf(writer)
    return replaced(
        replaced(writer, NUMBER, "0"),
        "[%s]+",
        ""
    )
end
--- The number of a thread or a process comes back after another has shown. A clock or a counter never does.
local function comesBack(values)
    local seen = {}
    return __TS__ArraySome(
        values,
        function(____, value, index)
            local isBack = seen[value] ~= nil and values[index] ~= value
            seen[value] = true
            return isBack
        end
    )
end
function ____exports.entriesIn(lines)
    local entries = {}
    local byShape = {}
    __TS__ArrayForEach(
        lines,
        function(____, line, index)
            local entry = ____exports.entryOf(line, index)
            if entry == nil then
                return
            end
            entries[#entries + 1] = entry
            addTo(
                byShape,
                shapeOf(entry.writer),
                entry
            )
        end
    )
    for shape, alike in pairs(byShape) do
        local numbers = __TS__ArrayMap(
            alike,
            function(____, ____bindingPattern0)
                local writer
                writer = ____bindingPattern0.writer
                return __TS__ArrayMap(
                    capturesIn(writer, ("()(" .. NUMBER) .. ")"),
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name
                    end
                )
            end
        )
        local naming = __TS__ArrayMap(
            numbers[1],
            function(____, _, column) return comesBack(__TS__ArrayMap(
                numbers,
                function(____, row) return row[column + 1] or "" end
            )) end
        )
        __TS__ArrayForEach(
            alike,
            function(____, entry, row)
                entry.writer = shape .. table.concat(
                    __TS__ArrayFilter(
                        numbers[row + 1],
                        function(____, _, column) return naming[column + 1] end
                    ),
                    " "
                )
            end
        )
    end
    return entries
end
return ____exports
