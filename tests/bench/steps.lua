-- Each step runs in a Neovim of its own and gives its figures, in milliseconds and megabytes.
local clock = require("clock")
local editor = require("editor")
local sources = require("sources")

local M = {}

local MEGABYTE = 1024 * 1024
local PLACEHOLDER = [[#{example\.\zs]]

--- Picks the names to time. One that leads nowhere, such as a Map's key, would not time a jump.
function M.sample(order)
  editor.load_plugin(order)
  local candidates = require("names").sample(order.project)
  local names = vim.tbl_filter(function(name)
    editor.go_to(name)
    local _, items = editor.try_jump()
    return #items > 0
  end, candidates)
  assert(#names > 0, "the project has no MyBatis name to jump from")
  local starts = vim.tbl_map(function(start)
    return require("names").find(order.project, start)
  end, order.starts)
  return { names = names, unbound = #candidates - #names, starts = starts }
end

function M.floor(order)
  local files, bytes, words = {}, 0, 0
  local scan = clock.time(function()
    for _, file in ipairs(sources.list(order.project, files)) do
      bytes = bytes + vim.uv.fs_stat(file).size
    end
  end)
  local read = clock.time(function()
    for _, file in ipairs(files) do
      words = words + sources.count_words(sources.read(file))
    end
  end)
  return { files = #files, megabytes = bytes / MEGABYTE, words = words, scan = scan, read = scan + read }
end

function M.cold(order)
  assert(editor.snapshot_stamp() == nil, "there is a snapshot already")
  local startup, modules = editor.load_plugin(order)
  local open = clock.time(function()
    editor.go_to(order.first)
  end)
  local time, pause = editor.watched_jump("first jump with no snapshot")
  editor.client()
  clock.wait("the snapshot", editor.snapshot_stamp)
  return { startup = startup, modules = modules, open = open, cold = time, coldPause = pause }
end

local function save()
  local stamp, time = editor.snapshot_stamp(), nil
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "" })
  local pause = clock.longest_pause("a save", function()
    time = clock.time(function()
      vim.cmd("silent write!")
    end)
    clock.wait("a new snapshot", function()
      return editor.snapshot_stamp() ~= stamp
    end)
  end)
  return time, pause
end

function M.warm(order)
  assert(editor.snapshot_stamp(), "there is no snapshot")
  editor.load_plugin(order)
  editor.go_to(order.first)
  local time, pause = editor.watched_jump("first jump with a snapshot")
  editor.client()
  editor.settle()
  collectgarbage()
  local heap = collectgarbage("count") * 1024 / MEGABYTE
  local save_time, save_pause = save()
  return { warm = time, warmPause = pause, heap = heap, save = save_time, savePause = save_pause }
end

local function print_slowest(jumps)
  table.sort(jumps, function(a, b)
    return a.time > b.time
  end)
  io.stdout:write("the slowest jumps: time, longest pause, targets\n")
  for _, jump in ipairs(vim.list_slice(jumps, 1, 12)) do
    local place = ("%s %s:%d"):format(jump.name.kind, vim.fs.basename(jump.name.file), jump.name.line)
    io.stdout:write(("  %7.1f %5.1f %5d %s\n"):format(jump.time, jump.pause, jump.targets, place))
  end
end

local FEW_TARGETS = 100

--- Each name is met once, after one jump that loads the index.
function M.jumps(order)
  editor.load_plugin(order)
  editor.go_to(order.first)
  editor.jump()
  editor.settle()
  local jumps, times, slowest, longest_pause = {}, {}, 0, 0
  for index, name in ipairs(order.names) do
    editor.go_to(name)
    vim.wait(2)
    local time, pause, items = editor.watched_jump(#order.names == 1 and name.kind or nil)
    jumps[index], times[index] = { name = name, time = time, pause = pause, targets = #items }, time
    slowest = #items < FEW_TARGETS and math.max(slowest, time) or slowest
    longest_pause = math.max(longest_pause, pause)
  end
  if order.profile then
    print_slowest(jumps)
  end
  return {
    jumpMedian = clock.percentile(times, 0.5),
    jumpP99 = clock.percentile(times, 0.99),
    slowestJump = slowest,
    jumpPause = longest_pause,
  }
end

--- The resident memory of a process and of all that it has started. It is 0 where there is no /proc.
local function megabytes_of(pid)
  local is_alive, status = pcall(sources.read, ("/proc/%d/status"):format(pid))
  local total = is_alive and status and (tonumber(status:match("VmRSS:%s*(%d+)")) or 0) / 1024 or 0
  for _, child in ipairs(total > 0 and vim.api.nvim_get_proc_children(pid) or {}) do
    total = total + megabytes_of(child)
  end
  return total
end

function M.check(order)
  local started, result, time, memory = clock.now(), nil, nil, 0
  local process = vim.system({ order.plugin .. "/bin/mybatis-check", order.project }, {}, function(exit)
    result, time = exit, clock.now() - started
  end)
  while result == nil do
    memory = math.max(memory, megabytes_of(process.pid))
    vim.wait(20)
  end
  assert(result.code <= 1, "mybatis-check failed: " .. result.stderr)
  return { check = time, checkMemory = memory, checkStatus = result.code }
end

--- Loads the index from another file, so that what follows pays for its own file alone.
local function start_with_index(order)
  editor.load_plugin(order)
  editor.go_to_last(order.small, PLACEHOLDER)
  editor.jump()
  editor.settle()
end

--- Misspells the name under the cursor. Gives the time until its diagnostic shows, and the longest pause until all is checked.
local function time_typo(name)
  local row, column = vim.fn.line(".") - 1, vim.fn.col(".") - 1
  local time
  local pause = clock.longest_pause(name, function()
    time = clock.time_reply(function(reply)
      vim.api.nvim_create_autocmd("DiagnosticChanged", {
        callback = function()
          if #vim.diagnostic.get(0, { lnum = row }) > 0 then
            reply()
            return true
          end
        end,
      })
      vim.api.nvim_buf_set_text(0, row, column, row, column, { "typo" })
    end)
    editor.settle()
  end)
  return time, pause
end

function M.long_mapper(order)
  start_with_index(order)
  editor.go_to_last(order.long, PLACEHOLDER)
  local jump, jump_pause = editor.watched_jump("a jump in a long mapper")
  editor.settle()
  local edit, edit_pause = time_typo("an edit in a long mapper")
  return {
    longLines = vim.fn.line("$"),
    longJump = jump,
    longJumpPause = jump_pause,
    longEdit = edit,
    longEditPause = edit_pause,
  }
end

function M.wide_statement(order)
  start_with_index(order)
  editor.go_to_last(order.wide, PLACEHOLDER)
  editor.settle()
  local edit, pause = time_typo("an edit in a wide statement")
  return { wideEdit = edit, wideEditPause = pause }
end

function M.uses(order)
  start_with_index(order)
  editor.go_to_last(order.baseEntity, [[private Long \zsid]])
  local time, pause, items, heap = editor.watched_jump("the uses of id")
  local files = {}
  for _, item in ipairs(items) do
    files[item.filename] = true
  end
  assert(vim.tbl_count(files) >= 2000, "the field was found in too few mappers")
  return { uses = time, usesPause = pause, usesHeap = heap, usingFiles = vim.tbl_count(files) }
end

--- The same list as a user asks for it, until the selector opens and until it holds all.
function M.first_rows(order)
  start_with_index(order)
  editor.go_to_last(order.baseEntity, [[private Long \zsid]])
  local origin, first, all = vim.api.nvim_get_current_win(), nil, nil
  local pause, heap = clock.longest_pause("the selector for the uses of id", function()
    local started = clock.now()
    vim.cmd("MyBatisJump")
    clock.wait("the selector", function()
      return vim.api.nvim_get_current_win() ~= origin
    end)
    first = clock.now() - started
    clock.wait("all rows", function()
      return not vim.api.nvim_win_get_config(0).title[1][1]:find("%d%+")
    end)
    all = clock.now() - started
  end)
  return { firstRows = first, allRows = all, rowsPause = pause, rowsHeap = heap }
end

--- Types half-finished text on a new line, and asks at once.
local function complete_below(row, typed, wanted)
  vim.api.nvim_buf_set_lines(0, row, row, true, { typed })
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = row, character = #typed } }
  local time, items = clock.time_reply(function(reply)
    vim.lsp.buf_request(0, "textDocument/completion", params, function(_, result)
      reply(result and result.items or {})
    end)
  end)
  local is_offered = vim.iter(items):any(function(item)
    return item.label == wanted
  end)
  assert(is_offered, "completion did not offer " .. wanted)
  vim.api.nvim_buf_set_lines(0, row, row + 1, true, {})
  return time, #items
end

--- The median time, the first, and the number of items.
local function time_completion(typed, wanted)
  local times, count = {}, nil
  clock.longest_pause("completion", function()
    for index = 1, 11 do
      times[index], count = complete_below(vim.fn.line("."), typed, wanted)
      vim.wait(50)
    end
  end)
  local first = times[1]
  return clock.percentile(times, 0.5), first, count
end

function M.completion(order)
  start_with_index(order)
  editor.go_to_last(order.medium, PLACEHOLDER)
  editor.client()
  editor.settle()
  local median, first = time_completion("and id = #{example.", "id")
  return { completionLines = vim.fn.line("$"), completion = median, firstCompletion = first }
end

function M.script_floor(order)
  local files, bytes, words = vim.fn.glob(order.project .. "/sql/*/*.sql", true, true), 0, 0
  local time = clock.time(function()
    for _, file in ipairs(files) do
      local text = sources.read(file)
      bytes, words = bytes + #text, words + sources.count_words(text)
    end
  end)
  return { scripts = #files, scriptMegabytes = bytes / MEGABYTE, scriptWords = words, scriptRead = time }
end

function M.schema(order)
  editor.load_plugin(order)
  editor.go_to_last(order.ledgers, [[select e\.\zs]])
  editor.try_jump()
  editor.settle()
  local first, pause = editor.watched_jump("the first jump to a column", true)
  editor.settle()
  collectgarbage()
  local heap, times = collectgarbage("count") * 1024 / MEGABYTE, {}
  while vim.fn.search([[select e\.\zs]], "bW") > 0 do
    times[#times + 1] = editor.jump(true)
  end
  local tables, _, count = time_completion("union select 1 from ", "ledger_7_entry")
  return {
    firstColumn = first,
    firstColumnPause = pause,
    schemaHeap = heap,
    laterColumn = clock.percentile(times, 0.5),
    tables = count,
    tableCompletion = tables,
    columnCompletion = time_completion("and e.", "field_3"),
  }
end

return M
