-- What a new user does first, in a Neovim that knows the plugin from its own configuration alone.
local function wait(what, condition)
  assert(vim.wait(60000, condition, 5), "timed out waiting for " .. what)
end

local function place()
  return ("%s:%d"):format(vim.fn.expand("%:t"), vim.fn.line("."))
end

local function job()
  local messages = {}
  vim.notify = function(message)
    table.insert(messages, message)
  end
  local seen = { hasNode = vim.fn.executable("node") == 1, messages = messages }
  seen.isAttached = #vim.lsp.get_clients({ bufnr = 0, name = "mybatis" }) == 1

  vim.fn.search("#{\\zsname")
  local origin = place()
  vim.cmd("MyBatisJump")
  wait("the jump", function()
    return place() ~= origin or #messages > 0
  end)
  seen.landing = place()
  seen.workerFailure = require("mybatis.project.editor.registry").openProjects()[1].workerFailure

  vim.cmd("MyBatisReindex")
  wait("the reindex", function()
    return #messages > 0
  end)
  seen.loadedFrom = vim.uv.fs_realpath(debug.getinfo(require("mybatis").jump, "S").source:sub(2))
  return seen
end

vim.api.nvim_create_autocmd("VimEnter", {
  callback = vim.schedule_wrap(function()
    local is_ok, seen = pcall(job)
    io.stdout:write(vim.json.encode(is_ok and seen or { fault = seen }))
    vim.cmd("qall!")
  end),
})
