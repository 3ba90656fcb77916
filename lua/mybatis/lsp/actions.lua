local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____fixes = require("mybatis.features.fixes.fixes")
local fixesFor = ____fixes.fixesFor
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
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
    if not __TS__ArrayIncludes(only, "quickfix") or triggerKind == AUTOMATIC and not isIndexed(projectFor(buffer)) then
        return {}
    end
    local start, ____end = fromLsp(buffer, params.range.start), fromLsp(buffer, params.range["end"])
    local overlay = originOf(buffer)
    local project = overlay.project
    local path = overlay.path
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
    return ask(
        project,
        {
            overlay = overlay,
            answer = function(view) return gather(
                preferring(
                    __TS__ArrayFilter(
                        findingsIn(view, path),
                        function(____, each) return isOnLines(each) end
                    ),
                    isTouched
                ),
                function(finding) return __TS__ArrayMap(
                    fixesFor(view, source, finding),
                    function(____, fix) return toAction(
                        project.root,
                        fix,
                        toDiagnostic(shown, finding)
                    ) end
                ) end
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
