-- A seeded sample of names to jump from. Patterns find them, so it does not depend on the plugin's parsers.
local sources = require("sources")

local M = {}

local MOST_MAPPERS = 200
local NAMES_PER_KIND = 30

--- Each pattern captures the position of a name.
local IN_XML = {
  namespace = '<mapper%s+namespace="[%w_.]*%.()',
  statement = '<[sidu][en][lsd]%l%l%l%s+id="()',
  class = '%s%l*[tT]ype="[%l%d_.]*()%u%l',
  fragment = '<sql%s+id="()',
  refid = '%srefid="()',
  result_map = '<resultMap%s+id="()',
  result_map_use = '%sresultMap="()',
  property = '%sproperty="()',
  placeholder = "#{()%a",
  test = '%stest="()%a',
  collection = '%scollection="()%a',
}
local METHOD = "\n[ \t]+[%w_<>, ]+ ()[%w_]+%("
local PARAMETER = "%u[%w_]*>? ()%l[%w_]*[,)]"
local FIELD = "\n[ \t]+private [%w_<>]+ ()[%w_]+;"

local function shuffled(items)
  local state = 1
  for last = #items, 2, -1 do
    state = state * 48271 % 2147483647
    local other = state % last + 1
    items[last], items[other] = items[other], items[last]
  end
  return items
end

local function located(name)
  local before = sources.read(name.file):sub(1, name.offset - 1)
  local _, breaks = before:gsub("\n", "")
  return { kind = name.kind, file = name.file, line = breaks + 1, column = #before - (before:match(".*()\n") or 0) }
end

--- Up to 30 names of each kind, mixed. Lines count from 1 and columns from 0.
function M.sample(project)
  local files = sources.list(project)
  table.sort(files)
  local classes, mappers = {}, {}
  for _, file in ipairs(files) do
    local class = file:match("([^/]+)%.java$")
    if class then
      classes[class] = file
    elseif sources.read(file):find("<mapper%s+namespace") then
      table.insert(mappers, file)
    end
  end

  local by_kind = {}
  local function collect(kind, pattern, file)
    by_kind[kind] = by_kind[kind] or {}
    for offset in (file and sources.read(file) or ""):gmatch(pattern) do
      table.insert(by_kind[kind], { kind = kind, file = file, offset = offset })
    end
  end
  for _, file in ipairs(vim.list_slice(shuffled(mappers), 1, MOST_MAPPERS)) do
    for kind, pattern in pairs(IN_XML) do
      collect(kind, pattern, file)
    end
    local text = sources.read(file)
    local interface = classes[text:match('namespace="[^"]-([%w_]+)"')]
    collect("method", METHOD, interface)
    collect("parameter", PARAMETER, interface)
    collect("field", FIELD, classes[text:match('<resultMap[^>]-type="[^"]-([%w_]+)"')])
  end

  local sample = {}
  for _, names in vim.spairs(by_kind) do
    vim.list_extend(sample, shuffled(names), 1, math.min(#names, NAMES_PER_KIND))
  end
  return vim.tbl_map(located, shuffled(sample))
end

--- The first match of `pattern` in the first file whose path matches `files`.
function M.find(project, start)
  local files = sources.list(project)
  table.sort(files)
  local file = vim.iter(files):find(function(path)
    return path:find(start.files)
  end)
  return located({ kind = start.label, file = file, offset = sources.read(file):match(start.pattern) })
end

return M
