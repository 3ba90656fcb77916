if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____registry = require("mybatis.project.editor.registry")
local projectNear = ____registry.projectNear
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
--- With fewer left than the count asks for, it goes to the last of them.
function ____exports.toStatement(isForward)
    local buffer = vim.api.nvim_get_current_buf()
    local project = projectNear(buffer)
    local overlay = project and overlayOf(project, buffer)
    local source = overlay and overlaySource(overlay)
    if project == nil or source == nil or #source.mappers == 0 then
        tell("this buffer has no statements", vim.log.levels.WARN)
        return
    end
    local shown = asShown(project.root, source)
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local cursor = shown.offsetOf({line = line, column = column + 1})
    local starts = __TS__ArrayMap(
        __TS__ArrayFilter(
            gather(
                source.mappers,
                function(____bindingPattern0)
                    local root
                    root = ____bindingPattern0.root
                    return root.children
                end
            ),
            function(____, element)
                local ____temp_1 = declarationKind(element) == "statement"
                if ____temp_1 then
                    local ____isForward_0
                    if isForward then
                        ____isForward_0 = element.from > cursor
                    else
                        ____isForward_0 = element.from < cursor
                    end
                    ____temp_1 = ____isForward_0
                end
                return ____temp_1
            end
        ),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            return from
        end
    )
    table.sort(
        starts,
        function(a, b)
            local ____isForward_2
            if isForward then
                ____isForward_2 = a < b
            else
                ____isForward_2 = a > b
            end
            return ____isForward_2
        end
    )
    if #starts == 0 then
        return
    end
    local target = shown.positionOf(starts[math.min(
        vim.api.nvim_get_vvar("count1"),
        #starts
    )])
    if vim.api.nvim_get_mode().mode == "n" then
        vim.cmd("normal! m'")
    end
    vim.api.nvim_win_set_cursor(0, {target.line, target.column - 1})
    if vim.api.nvim_get_mode().mode == "n" then
        vim.cmd("normal! zv")
    end
end
return ____exports
