-- Makes four mistakes in the example's mapper, and shows each diagnostic under its line.
local MISTAKES = {
  { 'column="email"', 'column="emial"' },
  { "name like #{example.name}", "name like '%${example.name}%'" },
  { "(name, email, street, city)", "(name, email street, city)" },
  { "limit #{limit}", [[<if test="limit != ''">limit #{limit}</if>]] },
}

local namespace = vim.api.nvim_create_namespace("mistakes")
vim.diagnostic.config({ virtual_text = false })
vim.api.nvim_create_autocmd("DiagnosticChanged", {
  callback = function(event)
    vim.api.nvim_buf_clear_namespace(event.buf, namespace, 0, -1)
    for _, each in ipairs(vim.diagnostic.get(event.buf)) do
      local colour = each.severity == vim.diagnostic.severity.ERROR and "DiagnosticError" or "DiagnosticWarn"
      local line = { { "      └ " .. each.message:gsub(" %(when .*", ""), colour } }
      vim.api.nvim_buf_set_extmark(event.buf, namespace, each.lnum, 0, { virt_lines = { line } })
    end
  end,
})

vim.o.showtabline = 0
vim.schedule(function()
  for number, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, false)) do
    for _, mistake in ipairs(MISTAKES) do
      local from, last = line:find(mistake[1], 1, true)
      if from then vim.api.nvim_buf_set_text(0, number - 1, from - 1, number - 1, last, { mistake[2] }) end
    end
  end
  vim.cmd("10,13fold | 18,20fold | normal! 5Gzt")
end)
