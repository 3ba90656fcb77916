if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local LONG_MAPPER_BYTES = ____limits.LONG_MAPPER_BYTES
local ____lines = require("mybatis.base.lines")
local offsetAt = ____lines.offsetAt
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanAt = ____span.spanAt
--- The child of the root at a line of a long mapper.
function ____exports.editedElement(source, line)
    if source.dtd ~= "mapper" or #source.text < LONG_MAPPER_BYTES or #source.mappers == 0 then
        return nil
    end
    local ____source_mappers__1_root_0 = source.mappers[1].root
    local children = ____source_mappers__1_root_0.children
    local from, to = offsetAt(source, {line = line, column = 1}), offsetAt(source, {line = line + 1, column = 1})
    return spanAt(children, from) or __TS__ArrayFind(
        children,
        function(____, child) return contains({from = from, to = to}, child.from) end
    )
end
local STRIDE = 2048
--- Compares short pieces, since copies of a whole text would keep the collector busy.
local function longestAlike(most, isAlike)
    local length = 0
    do
        local stride = STRIDE
        while stride >= 1 do
            while length + stride <= most and isAlike(length + 1, length + stride) do
                length = length + stride
                breathe()
            end
            stride = stride / 2
        end
    end
    return length
end
--- The earlier findings that stay until the whole file is checked, in their places in the new text.
function ____exports.carriedOver(____bindingPattern0, text, edited)
    local findings
    local old
    old = ____bindingPattern0.text
    findings = ____bindingPattern0.findings
    if #findings == 0 then
        return {}
    end
    local shorter = math.min(#old, #text)
    local head = longestAlike(
        shorter,
        function(from, to) return string.sub(old, from, to) == string.sub(text, from, to) end
    )
    local tail = longestAlike(
        shorter - head,
        function(from, to) return string.sub(old, -to, -from) == string.sub(text, -to, -from) end
    )
    local function moved(offset)
        return offset > #old - tail and offset + #text - #old or math.min(offset, head + 1)
    end
    local function place(____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return {
            from = moved(from),
            to = moved(to)
        }
    end
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                findings,
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return from <= head or from > #old - tail
                end
            ),
            function(____, finding)
                breathe()
                local ____finding_3 = finding
                local ____place_result_4 = place(finding)
                local ____opt_1 = finding.constructs
                return __TS__ObjectAssign(
                    {},
                    ____finding_3,
                    ____place_result_4,
                    {constructs = ____opt_1 and __TS__ArrayMap(
                        finding.constructs,
                        function(____, each) return place(each) end
                    )}
                )
            end
        ),
        function(____, ____bindingPattern0)
            local code
            local from
            from = ____bindingPattern0.from
            code = ____bindingPattern0.code
            return not contains(edited, from) or __TS__StringStartsWith(code, "unused-")
        end
    )
end
return ____exports
