local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____ignores = require("mybatis.features.diagnostics.ignores")
local ignoringFixes = ____ignores.ignoringFixes
local ____fixes = require("mybatis.features.fixes.fixes")
local fixesFor = ____fixes.fixesFor
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____registry = require("mybatis.project.editor.registry")
local isIndexed = ____registry.isIndexed
local ____findings = require("mybatis.query.findings")
local findingsIn = ____findings.findingsIn
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local projectFor = ____origin.projectFor
local ____severities = require("mybatis.query.severities")
local syntaxFindings = ____severities.syntaxFindings
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local ____capabilities = require("mybatis.lsp.capabilities")
local SHOW_COMMAND = ____capabilities.SHOW_COMMAND
local ____diagnostic = require("mybatis.lsp.diagnostic")
local toDiagnostic = ____diagnostic.toDiagnostic
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local rangeOf = ____positions.rangeOf
local AUTOMATIC = 2
local function toAction(root, fix, diagnostic)
    local ____fix_0 = fix
    local title = ____fix_0.title
    local source = ____fix_0.source
    local text = ____fix_0.text
    local cursorAt = ____fix_0.cursorAt
    local filename = vim.fs.joinpath(root, source.path)
    local range = rangeOf(
        asShown(root, source),
        fix
    )
    local edit = {changes = {[vim.uri_from_fname(filename)] = {{range = range, newText = text}}}}
    local ____temp_1
    if cursorAt == nil then
        ____temp_1 = nil
    else
        ____temp_1 = positionAt({text = text}, cursorAt)
    end
    local cursor = ____temp_1
    local command = cursor and ({title = title, command = SHOW_COMMAND, arguments = {filename, range.start.line + cursor.line, cursor.column}})
    return {
        title = title,
        kind = "quickfix",
        diagnostics = {diagnostic},
        edit = edit,
        command = command
    }
end
function ____exports.codeActions(params)
    local buffer = bufferOf(params)
    local ____temp_2 = params.context or ({})
    local only = ____temp_2.only
    if only == nil then
        only = {"quickfix"}
    end
    local triggerKind = ____temp_2.triggerKind
    local project = projectFor(buffer)
    local ____only_includes_result_3
    if __TS__ArrayIncludes(only, "quickfix") then
        ____only_includes_result_3 = overlayOf(project, buffer)
    else
        ____only_includes_result_3 = nil
    end
    local overlay = ____only_includes_result_3
    if overlay == nil then
        return {}
    end
    local start, ____end = fromLsp(buffer, params.range.start), fromLsp(buffer, params.range["end"])
    local source = overlaySource(overlay)
    local shown = asShown(project.root, source)
    local function isOnLines(____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return positionAt(source, from).line <= ____end.line and positionAt(source, to).line >= start.line
    end
    local function isTouched(____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return from <= shown.offsetOf(____end) and to >= shown.offsetOf(start)
    end
    local function actionsFor(findings, cures)
        local meant = preferring(
            __TS__ArrayFilter(
                findings,
                function(____, each) return isOnLines(each) end
            ),
            isTouched
        )
        local function offer(finding, fixes)
            return __TS__ArrayMap(
                fixes,
                function(____, fix) return toAction(
                    project.root,
                    fix,
                    toDiagnostic(shown, finding)
                ) end
            )
        end
        local ignorable = distinct(
            meant,
            function(____bindingPattern0)
                local from
                local code
                code = ____bindingPattern0.code
                from = ____bindingPattern0.from
                return (code .. " ") .. tostring(positionAt(source, from).line)
            end
        )
        return __TS__ArrayConcat(
            gather(
                meant,
                function(each) return offer(
                    each,
                    cures(each)
                ) end
            ),
            gather(
                ignorable,
                function(each) return offer(
                    each,
                    ignoringFixes(source, each)
                ) end
            )
        )
    end
    if not isIndexed(project) then
        local ofSyntax = actionsFor(
            syntaxFindings(project.root, source),
            function(____bindingPattern0)
                local edits
                edits = ____bindingPattern0.edits
                if edits == nil then
                    edits = {}
                end
                return __TS__ArrayMap(
                    edits,
                    function(____, edit) return __TS__ObjectAssign({}, edit, {source = source}) end
                )
            end
        )
        if #ofSyntax > 0 or triggerKind == AUTOMATIC then
            return ofSyntax
        end
    end
    return ask(
        project,
        {
            overlay = originOf(buffer),
            answer = function(view) return actionsFor(
                findingsIn(view, project.root, overlay.path),
                function(finding) return fixesFor(view, source, finding) end
            ) end
        }
    )
end
--- Takes the user into the statement that a fix has just written.
function ____exports.executeCommand(params)
    if params.command ~= SHOW_COMMAND or params.arguments == nil then
        return
    end
    local filename, lnum, col = unpack(params.arguments, 1, 3)
    vim.schedule(function()
        land(
            {
                filename = filename,
                path = vim.fs.basename(filename),
                lnum = lnum,
                col = col
            },
            "edit",
            "new statement"
        )
    end)
end
return ____exports
