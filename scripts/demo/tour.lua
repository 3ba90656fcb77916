-- Makes real jumps and code actions in the example project, and prints what they give. Fails if one gives nothing.

-- What is shown, the file, and a Vim pattern for the cursor.
local stops = {
  { "a method, to its statement", "CustomerMapper.java", "findById" },
  { "a method, to its statement for each database", "CustomerMapper.java", [[int \zssave]] },
  { "a statement, to its method", "OrderMapper.xml", "insertLines" },
  { "an alias, to its class", "OrderMapper.xml", [[ofType="\zsOrderLine]] },
  { "a placeholder, to a nested field", "CustomerMapper.xml", [[#{example.address.\zscity]] },
  { "a placeholder, to an inherited field", "OrderMapper.xml", [[#{customer.\zsid]] },
  { "a loop's item, to the element's field", "OrderMapper.xml", [[#{line.\zssku]] },
  { "a column, to its DDL", "OrderMapper.xml", [[l\.\zssku]] },
  { "a field, to its uses in both modules", "Address.java", [[String \zsstreet]] },
}

local function go_to(name, pattern)
  vim.cmd.edit(vim.fn.fnameescape(vim.fs.find(name)[1]))
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern .. " is not in " .. name)
end

local function targets_from(name, pattern)
  go_to(name, pattern)
  local items
  require("mybatis").jump({
    schema = true,
    on_list = function(list)
      items = list.items
    end,
  })
  vim.wait(60000, function()
    return items ~= nil
  end, 5)
  return items or {}
end

vim.opt.shortmess:append("F")
local failed = false
for _, stop in ipairs(stops) do
  local what, name, pattern = unpack(stop)
  local items = targets_from(name, pattern)
  io.stdout:write(("%s:%d %s (%s)\n"):format(name, vim.fn.line("."), vim.fn.expand("<cword>"), what))
  for _, item in ipairs(items) do
    io.stdout:write(("  -> %s:%d:%d  %s\n"):format(vim.fs.basename(item.filename), item.lnum, item.col, item.text))
  end
  if #items == 0 then
    io.stdout:write("  found nothing\n")
    failed = true
  end
end

-- Takes the first code action at the cursor, and prints what it changes in a mapper. Nothing is written.
local function act(mapper)
  local buffer = vim.fn.bufadd(vim.fs.find(mapper)[1])
  vim.fn.bufload(buffer)
  local function text()
    return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n") .. "\n"
  end
  local before = text()
  vim.ui.select = function(items, _, choose)
    io.stdout:write(("%s %s (%s)\n"):format(vim.fn.expand("%:t"), vim.fn.expand("<cword>"), items[1].action.title))
    choose(items[1])
  end
  vim.wait(60000, function()
    return #vim.lsp.get_clients({ bufnr = 0 }) > 0
  end, 5)
  vim.lsp.buf.code_action()
  failed = not vim.wait(60000, function()
    return text() ~= before
  end, 5) or failed
  for line in (vim.text and vim.text.diff or vim.diff)(before, text()):gmatch("\n%+([^\n]+)") do
    io.stdout:write("  + " .. line .. "\n")
  end
end

vim.notify = function() end
go_to("Customer.java", [[String \zsphone]])
act("CustomerMapper.xml")
go_to("CustomerMapper.java", "findById")
vim.fn.append(vim.fn.search("^}", "n") - 1, "  Customer findByEmail(String email);")
vim.fn.search("findByEmail")
act("CustomerMapper.xml")

if failed then
  vim.cmd.cquit()
end
