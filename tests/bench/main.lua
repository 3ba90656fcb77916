-- nvim -l main.lua STEP ORDER_FILE: runs one step in the project's folder, and writes its figures as JSON.
package.path = vim.fs.dirname(arg[0]) .. "/?.lua;" .. package.path

local order = vim.json.decode(vim.fn.readblob(arg[2]))
require("clock").is_profiling = order.profile
local figures = require("steps")[arg[1]](order)
vim.fn.writefile({ vim.json.encode(figures) }, order.resultFile)
