if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local offsetAt = ____lines.offsetAt
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local WORD_BYTES = ____text.WORD_BYTES
local ____candidates = require("mybatis.features.completion.candidates")
local candidatesFor = ____candidates.candidatesFor
local ____markup = require("mybatis.features.completion.markup")
local markupAt = ____markup.markupAt
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
local ____spots = require("mybatis.features.schema.spots")
local spotAt = ____spots.spotAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local withText = ____buffers.withText
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesWithNamesIn = ____namespaces.filesWithNamesIn
local STAND_IN = "zZz"
--- In SQL these are operators and quotes, after which nobody wants a menu.
local OF_MARKUP = {
    "=",
    "<",
    "/",
    "@",
    "\"",
    "{"
}
local function schemaCompletion(overlay, position, trigger)
    if trigger == nil then
        trigger = ""
    end
    local source = overlaySource(overlay)
    local shown = asShown(overlay.project.root, source)
    local offset = shown.offsetOf(position)
    local spot = spotAt(source, offset)
    if spot == nil or spot.kind == "code" or spot.kind == "sql" and __TS__ArrayIncludes(OF_MARKUP, trigger) then
        return nil
    end
    local ____require_result_0 = require("mybatis.features.completion.sql")
    local schemaCandidates = ____require_result_0.schemaCandidates
    local typed = capture(
        string.sub(
            source.text,
            math.max(offset - 200, 1),
            offset - 1
        ),
        ("[" .. WORD_BYTES) .. "]*$"
    ) or ""
    local candidates = ask(
        overlay.project,
        {
            overlay = overlay,
            answer = function(view) return schemaCandidates(view, spot, offset) end
        }
    )
    return {
        startColumn = shown.positionOf(offset - #typed).column,
        candidates = __TS__ArrayFilter(
            candidates,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return not includes(name, STAND_IN)
            end
        )
    }
end
--- Call it in a task. `trigger` is the character whose typing asks for it.
function ____exports.completionAt(buffer, position, trigger)
    local ____buffer_1 = buffer
    local project = ____buffer_1.project
    local text = ____buffer_1.text
    local typedAt = offsetAt({text = text}, position)
    local overlay = withText(
        buffer,
        (string.sub(text, 1, typedAt - 1) .. STAND_IN) .. string.sub(text, typedAt)
    )
    local source = overlaySource(overlay)
    local shown = asShown(project.root, source)
    local offset = shown.offsetOf(position)
    local ____temp_2
    if source.dtd == nil then
        ____temp_2 = nil
    else
        ____temp_2 = markupAt(
            string.sub(source.text, 1, offset - 1) .. string.sub(source.text, offset + #STAND_IN),
            source.dtd,
            offset
        )
    end
    local markup = ____temp_2
    if markup ~= nil then
        return __TS__ObjectAssign(
            {},
            markup,
            {startColumn = shown.positionOf(markup.from).column}
        )
    end
    for ____, file in ipairs(filesWithNamesIn(source)) do
        do
            local __continue8
            repeat
                local references = referencesNear(file, offset)
                local around = __TS__ArrayFilter(
                    references,
                    function(____, each) return each.kind ~= "malformed" and contains(each, offset) end
                )
                local reference = lowest(
                    around,
                    function(____bindingPattern0)
                        local to
                        local from
                        from = ____bindingPattern0.from
                        to = ____bindingPattern0.to
                        return to - from
                    end
                )[1]
                local ____temp_10 = source.java ~= nil
                if ____temp_10 then
                    local ____temp_9 = (reference and reference.kind) == "declaration"
                    if not ____temp_9 then
                        local ____opt_5 = reference
                        ____temp_9 = (____opt_5 and __TS__StringEndsWith(reference and reference.name, ".class")) == true
                    end
                    ____temp_10 = ____temp_9
                end
                local isCode = ____temp_10
                if reference == nil or isCode then
                    __continue8 = true
                    break
                end
                local start = shown.positionOf(reference.from)
                if start.line ~= position.line then
                    return nil
                end
                local typed = string.sub(source.text, reference.from, offset - 1)
                local candidates = ask(
                    project,
                    {
                        overlay = overlay,
                        answer = function(view) return candidatesFor(view, file, reference, typed) end
                    }
                )
                return {
                    startColumn = start.column,
                    candidates = __TS__ArrayFilter(
                        candidates,
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return not includes(name, STAND_IN)
                        end
                    )
                }
            until true
            if not __continue8 then
                break
            end
        end
    end
    return schemaCompletion(overlay, position, trigger)
end
return ____exports
