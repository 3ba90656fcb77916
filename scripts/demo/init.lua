-- The demo's whole configuration. The plugin needs no setup() call.
vim.opt.runtimepath:prepend(vim.env.MYBATIS_ROOT)

vim.g.mapleader = " "
vim.keymap.set("n", "<leader>mj", "<Plug>(mybatis-jump)")
vim.keymap.set("n", "<leader>mr", "<Plug>(mybatis-reindex)")

vim.o.number = true
vim.o.ruler = false
vim.o.statusline = " %t %m%=%l:%c "
vim.o.showtabline = 2
vim.o.tabline = " Leader is Space:  <Space>mj jump   <Space>mr reindex   CTRL-O back   :qa! quit"
