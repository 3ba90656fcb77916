if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local wordsIn = ____text.wordsIn
local ____values = require("mybatis.parser.java.values")
local annotationValue = ____values.annotationValue
local literalOf = ____values.literalOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____cursor = require("mybatis.features.cursor")
local onText = ____cursor.onText
local subjectAt = ____cursor.subjectAt
function ____exports.wordAt(source, cursor)
    local offset = onText(source, cursor)
    local ____positionAt_result_0 = positionAt(source, offset)
    local line = ____positionAt_result_0.line
    local column = ____positionAt_result_0.column
    return __TS__ArrayFind(
        wordsIn(
            lineAt(source, line),
            offset - column + 1
        ),
        function(____, word) return contains(word, offset) end
    )
end
--- Undefined on any other word of Java, which may be the use of something that only jdtls can find.
function ____exports.namedSubjectAt(source, cursor)
    local subject, offset = subjectAt(source, cursor), onText(source, cursor)
    local function ifOn(named, meant)
        if meant == nil then
            meant = subject
        end
        local ____contains_result_1
        if contains(
            spanOfName(named),
            offset
        ) then
            ____contains_result_1 = meant
        else
            ____contains_result_1 = nil
        end
        return ____contains_result_1
    end
    repeat
        local ____switch6 = subject and subject.kind
        local ____cond6 = ____switch6 == "class"
        if ____cond6 then
            return ifOn(subject.owner.type)
        end
        ____cond6 = ____cond6 or ____switch6 == "field"
        if ____cond6 then
            return ifOn(subject.field)
        end
        ____cond6 = ____cond6 or ____switch6 == "method"
        if ____cond6 then
            return ifOn(subject.method, subject.method.returnType == nil and ({kind = "class", owner = subject.owner}) or subject)
        end
        ____cond6 = ____cond6 or ____switch6 == "parameter"
        if ____cond6 then
            do
                local literal = literalOf(annotationValue(
                    codeOf(source),
                    subject.parameter,
                    "Param"
                ))
                local isOnString = literal ~= nil and contains({from = literal.from - 1, to = literal.to + 1}, offset)
                return isOnString and subject or ifOn(subject.parameter)
            end
        end
        ____cond6 = ____cond6 or ____switch6 == "declared"
        if ____cond6 then
            return subject.declared.mapper.annotated == nil and offset < subject.declared.element.contentAt and subject or nil
        end
        ____cond6 = ____cond6 or ____switch6 == "reference"
        if ____cond6 then
            local ____temp_2
            if subject.reference.kind == "resource" then
                ____temp_2 = nil
            else
                ____temp_2 = subject
            end
            return ____temp_2
        end
        ____cond6 = ____cond6 or (____switch6 == "call" or ____switch6 == "entityMap" or ____switch6 == "idString")
        if ____cond6 then
            return subject
        end
        do
            return nil
        end
    until true
end
return ____exports
