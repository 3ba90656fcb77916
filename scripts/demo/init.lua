-- The demo's whole configuration. The plugin needs no setup() call.
vim.opt.runtimepath:prepend(vim.env.MYBATIS_ROOT)

vim.g.mapleader = " "
vim.keymap.set("n", "<leader>mj", "<Plug>(mybatis-jump)")
vim.keymap.set("n", "<leader>ms", "<Plug>(mybatis-sql)")
vim.keymap.set("n", "<leader>ma", vim.lsp.buf.code_action)
vim.keymap.set("n", "]]", "<Plug>(mybatis-next-statement)")
vim.keymap.set("n", "[[", "<Plug>(mybatis-previous-statement)")

vim.o.number = true
vim.o.ruler = false
vim.o.statusline = " %t %m%=%l:%c "
vim.o.showtabline = 2
vim.o.tabline = " <Space>mj jump   <Space>ms SQL   <Space>ma actions   CTRL-O back   :qa! quit"
