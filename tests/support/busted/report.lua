-- A busted output handler: a line for each file, each failure with its TypeScript line, and a tally for scripts/test/run.js.
local busted = require("busted")
local settings = require("tests.support.settings").settings

local function say(text)
  io.stdout:write(text, "\n")
  io.stdout:flush()
end

--- Rewrites places in compiled files as places in their sources. Lua cuts the start off a long path.
local function in_typescript(text)
  local maps = vim.fn.globpath(settings.root, "build/tests/**/*.lua.lines", true, true)
  return (text:gsub("([%w_/-]+)%.lua:(%d+)", function(tail, line)
    for _, map in ipairs(maps) do
      local source = vim.endswith(map, tail .. ".lua.lines") and map:match(".*/build/(tests/.*)%.lua%.lines$")
      if source then
        return ("%s.ts:%d"):format(source, vim.json.decode(vim.fn.readblob(map))[tonumber(line)] or 0)
      end
    end
  end):gsub("%.%.%.tests/", "tests/"))
end

return function()
  local handler = require("busted.outputHandlers.base")()
  local tally = { passed = 0, failed = 0 }
  local before

  local function save()
    local file = assert(io.open(settings.tally, "w"))
    file:write(vim.json.encode(tally))
    file:close()
  end

  local function on(channel, callback)
    busted.subscribe(channel, function(...)
      callback(...)
      save()
      return nil, true
    end)
  end

  local function fault(element, _, message, trace)
    tally.failed = tally.failed + 1
    local lines = { type(message) == "string" and message or vim.inspect(message) }
    for frame in (trace and trace.traceback or ""):gmatch("[^\n]+") do
      if frame:find("_spec%.lua:") or frame:find("lua/mybatis/") then
        table.insert(lines, vim.trim(frame))
      end
    end
    say("\nFAILED " .. handler.getFullName(element))
    say("  " .. in_typescript(table.concat(lines, "\n")):gsub("\n", "\n  ") .. "\n")
  end

  on({ "failure" }, fault)
  on({ "error" }, fault)
  on({ "file", "start" }, function(file)
    tally.running = file.name
    before = { passed = tally.passed, failed = tally.failed }
  end)
  on({ "file", "end" }, function(file)
    local name = file.name:gsub("^build/(.*)%.lua$", "%1.ts")
    local verdict = tally.failed == before.failed and "ok  " or "FAIL"
    say(("%s %s (%d)"):format(verdict, name, tally.passed + tally.failed - before.passed - before.failed))
  end)
  on({ "test", "start" }, function(test)
    tally.running = handler.getFullName(test)
  end)
  on({ "test", "end" }, function(test, _, status)
    if status == "success" then
      tally.passed = tally.passed + 1
    elseif status == "pending" then
      say("pending: " .. handler.getFullName(test))
    end
  end)
  on({ "suite", "end" }, function()
    tally.finished = true
  end)
  return handler
end
