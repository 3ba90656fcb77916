if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local preferring = ____lists.preferring
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local pathIn = ____paths.pathIn
local ____changes = require("mybatis.features.changes")
local fixOf = ____changes.fixOf
local ____ignores = require("mybatis.features.diagnostics.ignores")
local ignoringFixes = ____ignores.ignoringFixes
local ____fixes = require("mybatis.features.fixes.fixes")
local fixesFor = ____fixes.fixesFor
local ____habits = require("mybatis.features.fixes.habits")
local fixAll = ____habits.fixAll
local ____refactorings = require("mybatis.features.fixes.refactorings")
local refactoringsAt = ____refactorings.refactoringsAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____registry = require("mybatis.project.editor.registry")
local isIndexed = ____registry.isIndexed
local ____editing = require("mybatis.query.editing")
local catchesUp = ____editing.catchesUp
local ____findings = require("mybatis.query.findings")
local findingsIn = ____findings.findingsIn
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local projectFor = ____origin.projectFor
local ____severities = require("mybatis.query.severities")
local syntaxFindings = ____severities.syntaxFindings
local ____diagnostic = require("mybatis.lsp.diagnostic")
local toDiagnostic = ____diagnostic.toDiagnostic
local ____offers = require("mybatis.lsp.offers")
local toAction = ____offers.toAction
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local AUTOMATIC = 2
--- Those that the range touches, else all on its lines.
local function findingsAt(findings, source, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local function lineOf(offset)
        return positionAt(source, offset).line
    end
    local onLines = __TS__ArrayFilter(
        findings,
        function(____, each) return lineOf(each.from) <= lineOf(to) and lineOf(each.to) >= lineOf(from) end
    )
    return preferring(
        onLines,
        function(each) return each.from <= to and each.to >= from end
    )
end
local function listFor(source, findings, cures, others)
    if others == nil then
        others = {}
    end
    local ignorable = distinct(
        findings,
        function(____bindingPattern0)
            local from
            local code
            code = ____bindingPattern0.code
            from = ____bindingPattern0.from
            return (code .. " ") .. tostring(positionAt(source, from).line)
        end
    )
    local fixes = gather(
        findings,
        function(finding) return __TS__ArrayMap(
            cures(finding),
            function(____, fix) return {fix = fix, finding = finding} end
        ) end
    )
    local titles = __TS__ArrayMap(
        fixes,
        function(____, ____bindingPattern0)
            local fix
            fix = ____bindingPattern0.fix
            return fix.title
        end
    )
    return __TS__ArrayConcat(
        fixes,
        __TS__ArrayMap(
            __TS__ArrayFilter(
                others,
                function(____, ____bindingPattern0)
                    local title
                    title = ____bindingPattern0.title
                    return not __TS__ArrayIncludes(titles, title)
                end
            ),
            function(____, fix) return {fix = fix} end
        ),
        gather(
            ignorable,
            function(finding) return __TS__ArrayMap(
                ignoringFixes(source, finding),
                function(____, fix) return {fix = fix, finding = finding} end
            ) end
        )
    )
end
--- The buffers that a fix would change and that do not hold what their files do.
local function outdatedBuffers(project, listed)
    local sources = distinct(gather(
        listed,
        function(____bindingPattern0)
            local fix
            fix = ____bindingPattern0.fix
            return __TS__ArrayMap(
                fix.changes,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return source
                end
            )
        end
    ))
    return gather(
        sources,
        function(source)
            local buffer = loadedBufferOf(pathIn(project.root, source.path))
            return (buffer == nil or catchesUp(project, buffer, source)) and ({}) or listOf(overlayOf(project, buffer))
        end
    )
end
local function listWithIndex(overlay, source, span, supposing)
    if supposing == nil then
        supposing = {}
    end
    local ____overlay_0 = overlay
    local project = ____overlay_0.project
    local path = ____overlay_0.path
    local function isFree(____bindingPattern0)
        local text
        local path
        path = ____bindingPattern0.source.path
        text = ____bindingPattern0.source.text
        return text ~= "" or (vim.uv.fs_lstat(pathIn(project.root, path))) == nil
    end
    local function answer(view)
        local all = findingsIn(view, project.root, path)
        local findings = findingsAt(all, source, span)
        local function cures(finding)
            return fixesFor(view, source, finding)
        end
        local function isLastOfItsCode(finding)
            return table.remove(__TS__ArrayFilter(
                findings,
                function(____, ____bindingPattern0)
                    local code
                    code = ____bindingPattern0.code
                    return code == finding.code
                end
            )) == finding
        end
        return listFor(
            source,
            findings,
            function(finding)
                local ____cures_result_3 = cures(finding)
                local ____listOf_2 = listOf
                local ____isLastOfItsCode_result_1
                if isLastOfItsCode(finding) then
                    ____isLastOfItsCode_result_1 = fixAll(finding.code, all, cures)
                else
                    ____isLastOfItsCode_result_1 = nil
                end
                return __TS__ArrayConcat(
                    ____cures_result_3,
                    ____listOf_2(____isLastOfItsCode_result_1)
                )
            end,
            refactoringsAt(view, source, span.from)
        )
    end
    local listed = __TS__ArrayFilter(
        ask(project, {overlay = overlay, supposing = supposing, answer = answer}),
        function(____, ____bindingPattern0)
            local fix
            fix = ____bindingPattern0.fix
            return __TS__ArrayEvery(
                fix.changes,
                function(____, change) return isFree(change) and not isInJar(change.source.path) end
            )
        end
    )
    local outdated = #supposing > 0 and ({}) or outdatedBuffers(project, listed)
    return #outdated == 0 and listed or listWithIndex(overlay, source, span, outdated)
end
function ____exports.codeActions(params)
    local buffer = bufferOf(params)
    local ____temp_4 = params.context or ({})
    local only = ____temp_4.only
    if only == nil then
        only = {"quickfix", "refactor"}
    end
    local triggerKind = ____temp_4.triggerKind
    local project = projectFor(buffer)
    local ____temp_5
    if __TS__ArrayIncludes(only, "quickfix") or __TS__ArrayIncludes(only, "refactor") then
        ____temp_5 = overlayOf(project, buffer)
    else
        ____temp_5 = nil
    end
    local overlay = ____temp_5
    if overlay == nil then
        return {}
    end
    local source = overlaySource(overlay)
    local shown = asShown(project.root, source)
    local span = {
        from = shown.offsetOf(fromLsp(buffer, params.range.start)),
        to = shown.offsetOf(fromLsp(buffer, params.range["end"]))
    }
    local ofSyntax = isIndexed(project) and ({}) or findingsAt(
        syntaxFindings(project.root, source),
        source,
        span
    )
    local listed = not isIndexed(project) and (#ofSyntax > 0 or triggerKind == AUTOMATIC) and listFor(
        source,
        ofSyntax,
        function(____bindingPattern0)
            local edits
            edits = ____bindingPattern0.edits
            if edits == nil then
                edits = {}
            end
            return __TS__ArrayMap(
                edits,
                function(____, edit) return fixOf(source, edit) end
            )
        end
    ) or listWithIndex(
        originOf(buffer),
        source,
        span
    )
    local ____opt_6 = overlayOf(project, buffer)
    if (____opt_6 and ____opt_6.text) ~= overlay.text then
        return {}
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            listed,
            function(____, ____bindingPattern0)
                local finding
                finding = ____bindingPattern0.finding
                return __TS__ArrayIncludes(only, finding == nil and "refactor" or "quickfix")
            end
        ),
        function(____, ____bindingPattern0)
            local finding
            local fix
            fix = ____bindingPattern0.fix
            finding = ____bindingPattern0.finding
            return toAction(
                project,
                fix,
                finding and toDiagnostic(shown, finding)
            )
        end
    )
end
return ____exports
