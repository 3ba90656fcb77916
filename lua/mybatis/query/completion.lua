if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local offsetAt = ____lines.offsetAt
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____candidates = require("mybatis.features.completion.candidates")
local candidatesFor = ____candidates.candidatesFor
local ____markup = require("mybatis.features.completion.markup")
local markupAt = ____markup.markupAt
local ____cursor = require("mybatis.features.cursor")
local referencesNear = ____cursor.referencesNear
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
--- Call it in a task.
function ____exports.completionAt(buffer, position)
    local ____buffer_0 = buffer
    local project = ____buffer_0.project
    local text = ____buffer_0.text
    local typedAt = offsetAt({text = text}, position)
    local overlay = withText(
        buffer,
        (string.sub(text, 1, typedAt - 1) .. STAND_IN) .. string.sub(text, typedAt)
    )
    local source = overlaySource(overlay)
    local shown = asShown(project.root, source)
    local offset = shown.offsetOf(position)
    local ____temp_1
    if source.dtd == nil then
        ____temp_1 = nil
    else
        ____temp_1 = markupAt(
            string.sub(source.text, 1, offset - 1) .. string.sub(source.text, offset + #STAND_IN),
            source.dtd,
            offset
        )
    end
    local markup = ____temp_1
    if markup ~= nil then
        return {
            startColumn = shown.positionOf(markup.from).column,
            candidates = markup.candidates
        }
    end
    for ____, file in ipairs(filesWithNamesIn(source)) do
        do
            local __continue4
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
                local ____temp_9 = source.java ~= nil
                if ____temp_9 then
                    local ____temp_8 = (reference and reference.kind) == "declaration"
                    if not ____temp_8 then
                        local ____opt_4 = reference
                        ____temp_8 = (____opt_4 and __TS__StringEndsWith(reference and reference.name, ".class")) == true
                    end
                    ____temp_9 = ____temp_8
                end
                local isCode = ____temp_9
                if reference == nil or isCode then
                    __continue4 = true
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
            if not __continue4 then
                break
            end
        end
    end
    return nil
end
return ____exports
