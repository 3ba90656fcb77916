-- Registers the entry points. Every module is loaded on first use.
if vim.g.loaded_mybatis then
  return
end
vim.g.loaded_mybatis = true

if vim.fn.has("nvim-0.10") == 0 then
  vim.api.nvim_echo({ { "nvim-mybatis needs Neovim 0.10 or later", "WarningMsg" } }, true, {})
  return
end

local function command(name, action, desc, nargs)
  local function run(call)
    require("mybatis")[action](call and call.fargs[1])
  end
  vim.api.nvim_create_user_command(name, run, { bar = true, desc = desc, nargs = nargs })
  vim.api.nvim_set_keymap("n", "<Plug>(mybatis-" .. action .. ")", "", { callback = run, desc = desc })
end

local function jump(schema)
  require("mybatis").jump({ schema = schema })
end

vim.api.nvim_create_user_command("MyBatisJump", function(call)
  jump(call.bang)
end, { bar = true, bang = true, desc = "Go to what MyBatis binds the name under the cursor to; with ! also to the DDL" })
for name, schema in pairs({ jump = false, ["jump-schema"] = true }) do
  vim.api.nvim_set_keymap("n", "<Plug>(mybatis-" .. name .. ")", "", {
    callback = function()
      jump(schema)
    end,
    desc = "Go to what MyBatis binds the name under the cursor to" .. (schema and ", or to its DDL" or ""),
  })
end

for name, is_forward in pairs({ next = true, previous = false }) do
  for _, mode in ipairs({ "n", "x", "o" }) do
    vim.api.nvim_set_keymap(mode, "<Plug>(mybatis-" .. name .. "-statement)", "", {
      callback = function()
        require("mybatis.ui.statements").toStatement(is_forward)
      end,
      desc = "Go to the " .. name .. " MyBatis statement",
    })
  end
end

command("MyBatisRename", "rename", "Rename the MyBatis name under the cursor everywhere", "?")
command("MyBatisUndo", "undo", "Take the last MyBatis edit back in all its buffers")
command("MyBatisReindex", "reindex", "Index the MyBatis project again")
command("MyBatisSql", "sql", "Show the statement's SQL with its includes expanded")
command("MyBatisCheck", "check", "List the MyBatis mistakes of the project in quickfix")

local group = vim.api.nvim_create_augroup("mybatis", { clear = false })

vim.api.nvim_create_autocmd("BufWritePost", {
  group = group,
  pattern = { "*.java", "*.[xX][mM][lL]", "*.properties", "*.y*ml", "*.gradle*", "*.toml", ".classpath", "*.kt", "*.groovy", "*.scala", ".mybatis.json" },
  desc = "Refresh the saved file in the MyBatis index",
  callback = function(event)
    require("mybatis.project.editor.registry").noteSaved(event.match)
  end,
})

vim.api.nvim_create_autocmd("BufReadCmd", {
  group = group,
  pattern = "mybatis-jar://*",
  desc = "Show a class or a mapper that is in a jar",
  callback = function(event)
    require("mybatis.ui.jar-buffer").fill(event.buf)
  end,
})

local function consider(buffer)
  -- A filetype may be compound, as `xml.mybatis` is.
  local is = {}
  for part in vim.api.nvim_get_option_value("filetype", { buf = buffer }):gmatch("[^.]+") do
    is[part] = true
  end
  local name = vim.api.nvim_buf_get_name(buffer):match("[^/\\]*$")
  -- Most YAML has nothing to do with Spring Boot, and must load no module.
  local is_boot = (is.yaml or is.jproperties) and (name:find("^application") or name:find("^bootstrap"))
  if is.java or is.xml or is.mybatis or (is.kotlin and name:find("%.kt$")) or is_boot then
    require("mybatis.lsp.watch").consider(buffer)
  end
end

vim.api.nvim_create_autocmd("FileType", {
  group = group,
  desc = "Attach the MyBatis language server to mappers",
  callback = function(event)
    consider(event.buf)
  end,
})

-- A plugin manager may load us after the first mapper has opened.
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
  if vim.api.nvim_buf_is_loaded(buffer) then
    consider(buffer)
  end
end
