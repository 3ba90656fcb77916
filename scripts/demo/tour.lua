-- Makes real jumps in the example project and prints where they lead. Fails if one finds nothing.

-- What is shown, the file, and a Vim pattern for the cursor.
local stops = {
  { "a method, to its statement", "CustomerMapper.java", "findById" },
  { "a method, to its statement for each database", "CustomerMapper.java", [[int \zssave]] },
  { "a statement, to its method", "OrderMapper.xml", "insertLines" },
  { "an alias, to its class", "OrderMapper.xml", [[ofType="\zsOrderLine]] },
  { "a placeholder, to a nested field", "CustomerMapper.xml", [[#{example.address.\zscity]] },
  { "a placeholder, to an inherited field", "OrderMapper.xml", [[#{customer.\zsid]] },
  { "a loop's item, to the element's field", "OrderMapper.xml", [[#{line.\zssku]] },
  { "a field, to its uses in both modules", "Address.java", [[String \zsstreet]] },
}

local function targets_from(name, pattern)
  vim.cmd.edit(vim.fn.fnameescape(vim.fs.find(name)[1]))
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern .. " is not in " .. name)
  local items
  require("mybatis").jump({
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
if failed then
  vim.cmd.cquit()
end
