if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____config = require("mybatis.config")
local config = ____config.config
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____origin = require("mybatis.query.origin")
local loadLayers = ____origin.loadLayers
local ____severities = require("mybatis.query.severities")
local rated = ____severities.rated
local syntaxFindings = ____severities.syntaxFindings
local ____attach = require("mybatis.lsp.attach")
local isAttached = ____attach.isAttached
local ____diagnostic = require("mybatis.lsp.diagnostic")
local toDiagnostic = ____diagnostic.toDiagnostic
local ____edited_2Dfirst = require("mybatis.lsp.edited-first")
local carriedOver = ____edited_2Dfirst.carriedOver
local editedElement = ____edited_2Dfirst.editedElement
local ____typing = require("mybatis.lsp.typing")
local withoutHalfTyped = ____typing.withoutHalfTyped
--- Its fields have a code action.
local function holdsMappedClass(view, source)
    local ____opt_0 = source.java
    local beans = __TS__ArrayFilter(
        ____opt_0 and ____opt_0.types or ({}),
        function(____, ____bindingPattern0)
            local fields
            local kind
            kind = ____bindingPattern0.kind
            fields = ____bindingPattern0.fields
            return kind ~= "enum" and __TS__ArraySome(
                fields,
                function(____, ____bindingPattern0)
                    local isStatic
                    isStatic = ____bindingPattern0.isStatic
                    return not isStatic
                end
            )
        end
    )
    if #beans == 0 then
        return false
    end
    local ____require_result_2 = require("mybatis.features.uses.mappers")
    local mapperPathsOf = ____require_result_2.mapperPathsOf
    return #mapperPathsOf(
        view,
        __TS__ArrayMap(
            beans,
            function(____, ____type) return {source = source, type = ____type} end
        )
    ) > 0
end
local function examineWithIndex(overlay, source, edited, hasClient)
    loadLayers()
    require("mybatis.features.diagnostics.references")
    breatheDeeply()
    local ____require_result_3 = require("mybatis.project.asking")
    local ask = ____require_result_3.ask
    local ____require_result_4 = require("mybatis.query.findings")
    local findingsIn = ____require_result_4.findingsIn
    local rules = require("mybatis.features.diagnostics.diagnostics")
    local ____require_result_5 = require("mybatis.features.counterparts")
    local counterpartsIn = ____require_result_5.counterpartsIn
    breatheDeeply()
    local ____overlay_6 = overlay
    local project = ____overlay_6.project
    local path = ____overlay_6.path
    local element = edited and editedElement(source, edited.line)
    return ask(
        project,
        {
            overlay = overlay,
            isInHaste = true,
            answer = function(view)
                if element ~= nil then
                    local earlier = (edited and edited.published) == nil and ({}) or carriedOver(edited.published, source.text, element)
                    return {
                        source = source,
                        findings = __TS__ArrayConcat(
                            earlier,
                            rated(
                                project.root,
                                rules.problemsIn(view, source, element)
                            )
                        ),
                        needsClient = false
                    }
                end
                local findings = findingsIn(view, project.root, path)
                return {
                    source = source,
                    findings = findings,
                    needsClient = #findings > 0 or #rules.mapperInterfacesIn(view, source) > 0 or not hasClient and holdsMappedClass(view, source),
                    signLines = config().signs and __TS__ArrayMap(
                        counterpartsIn(view, source),
                        function(____, at) return positionAt(source, at).line end
                    ) or ({})
                }
            end
        }
    )
end
function ____exports.examine(buffer, project, usesIndex, edited)
    local ____vim_api_nvim_buf_is_loaded_result_9
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_9 = overlayOf(project, buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_9 = nil
    end
    local overlay = ____vim_api_nvim_buf_is_loaded_result_9
    if overlay == nil then
        return nil
    end
    local source = overlaySource(overlay)
    if usesIndex then
        return examineWithIndex(
            overlay,
            source,
            edited,
            isAttached(buffer)
        )
    end
    return {
        source = source,
        findings = syntaxFindings(project.root, source),
        needsClient = false,
        signLines = {}
    }
end
--- Call it in a task.
function ____exports.dueDiagnostics(buffer, ____bindingPattern0, ____bindingPattern1, askAgain)
    local root
    root = ____bindingPattern0.root
    local findings
    local source
    source = ____bindingPattern1.source
    findings = ____bindingPattern1.findings
    local shown = asShown(root, source)
    return __TS__ArrayMap(
        withoutHalfTyped(
            buffer,
            source,
            shown,
            findings,
            askAgain
        ),
        function(____, finding)
            breathe()
            return toDiagnostic(shown, finding)
        end
    )
end
return ____exports
