-- Drives the plugin through its public interface, with the default options.
local clock = require("clock")

local M = {}

--- Gives the time that plugin/mybatis.lua took, and how many modules it loaded.
function M.load_plugin(order)
  vim.opt.runtimepath:prepend(order.plugin)
  vim.cmd("filetype on")
  -- The disk's own delay is not ours.
  vim.o.fsync = false
  local source = "source " .. vim.fn.fnameescape(order.plugin .. "/plugin/mybatis.lua")
  local before = vim.tbl_count(package.loaded)
  local time = clock.time(function()
    vim.cmd(source)
  end)
  return time, vim.tbl_count(package.loaded) - before
end

function M.open(file)
  vim.cmd("silent edit " .. vim.fn.fnameescape(file))
  vim.bo.bufhidden = "wipe"
end

function M.go_to(name)
  M.open(name.file)
  vim.api.nvim_win_set_cursor(0, { name.line, name.column })
end

--- Opens a file at the last match of a Vim pattern.
function M.go_to_last(file, pattern)
  M.open(file)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "bw") > 0, pattern .. " is not in " .. file)
end

--- The time of a jump from the cursor, and its targets.
function M.try_jump(schema)
  local time, list = clock.time_reply(function(reply)
    require("mybatis").jump({ on_list = reply, schema = schema })
  end)
  return time, list.items
end

function M.jump(schema)
  local time, items = M.try_jump(schema)
  assert(#items > 0, ("the jump from %s:%d found nothing"):format(vim.fn.expand("%"), vim.fn.line(".")))
  return time, items
end

--- The time of a jump, the longest pause in it, its targets, and the largest heap.
function M.watched_jump(label, schema)
  local time, items
  local pause, heap = clock.longest_pause(label, function()
    time, items = M.jump(schema)
  end)
  return time, pause, items, heap
end

function M.client()
  return assert(vim.lsp.get_clients({ bufnr = 0, name = "mybatis" })[1], "the language server is not attached")
end

--- Lets the diagnostics and the snapshot that are due go by.
function M.settle()
  vim.wait(1000)
end

--- Differs after each write of the snapshot. Nil while there is none.
function M.snapshot_stamp()
  local stat = vim.uv.fs_stat(".nvim_mybatis/index.mpack")
  return stat and ("%d.%d"):format(stat.mtime.sec, stat.mtime.nsec)
end

return M
