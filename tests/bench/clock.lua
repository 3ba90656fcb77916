-- Times work, and the longest stretch of it in which the editor could not have read a key.
local M = { is_profiling = false }

local PATIENCE_MS = 300000

function M.now()
  return vim.uv.hrtime() / 1e6
end

function M.time(work)
  local started = M.now()
  work()
  return M.now() - started
end

function M.wait(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 1), "timed out waiting for " .. what)
end

--- The time until `start` calls back, and what it passes. The callback reads the clock, so polling adds nothing.
function M.time_reply(start)
  local started, ended, reply = M.now(), nil, nil
  start(function(value)
    ended, reply = M.now(), value
  end)
  M.wait("a reply", function()
    return ended ~= nil
  end)
  return ended - started, reply
end

function M.percentile(values, share)
  local sorted = vim.list_slice(values)
  table.sort(sorted)
  return sorted[math.ceil(#sorted * share)]
end

local function print_commonest(title, stacks)
  local counts = {}
  for _, stack in ipairs(stacks) do
    counts[stack] = (counts[stack] or 0) + 1
  end
  local distinct = vim.tbl_keys(counts)
  table.sort(distinct, function(a, b)
    return counts[a] > counts[b]
  end)
  io.stdout:write(("%s, %d samples\n"):format(title, #stacks))
  for _, stack in ipairs(vim.list_slice(distinct, 1, 6)) do
    io.stdout:write(("  %4d %s\n"):format(counts[stack], stack))
  end
end

--- Runs `work`, which waits in the event loop, and gives the longest gap between the ticks of a 1 ms timer.
--- It gives the largest Lua heap at a tick too, in megabytes.
--- With --profile it prints the commonest stacks of the whole and of that gap, under `label` if there is one.
function M.longest_pause(label, work)
  local profiler = M.is_profiling and label and require("jit.profile")
  local stacks, first_since_tick, worst = {}, 1, { 1, 0 }
  local longest, last, heap = 0, M.now(), 0
  local function tick()
    local now = M.now()
    if now - last > longest then
      longest, worst = now - last, { first_since_tick, #stacks }
    end
    last, first_since_tick = now, #stacks + 1
    heap = math.max(heap, collectgarbage("count") / 1024)
  end
  if profiler then
    profiler.start("li1", function(thread, samples, state)
      local stack = (state == "G" and "(collector) " or "") .. profiler.dumpstack(thread, "lZ < ", 4)
      for _ = 1, samples do
        table.insert(stacks, stack)
      end
    end)
  end
  local timer = vim.uv.new_timer()
  timer:start(1, 1, tick)
  work()
  tick()
  timer:close()
  if profiler then
    profiler.stop()
    print_commonest(label, stacks)
    print_commonest((" its longest pause, %.0f ms"):format(longest), vim.list_slice(stacks, unpack(worst)))
  end
  return longest, heap
end

return M
