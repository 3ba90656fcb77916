-- The project's files as plain Lua sees them, without the plugin.
local M = {}

local OUTPUT_BESIDE = { target = "pom.xml", build = "build.gradle" }

local function is_searched(parent, name)
  local build_file = OUTPUT_BESIDE[name]
  return name:sub(1, 1) ~= "." and not (build_file and vim.uv.fs_stat(parent .. "/" .. build_file))
end

--- The Java and XML files below a folder. Links are left out, so no step writes through one.
function M.list(folder, files)
  files = files or {}
  local listing = vim.uv.fs_scandir(folder)
  while listing do
    local name, kind = vim.uv.fs_scandir_next(listing)
    if name == nil then
      break
    elseif kind == "directory" and is_searched(folder, name) then
      M.list(folder .. "/" .. name, files)
    elseif kind == "file" and (name:sub(-5) == ".java" or name:sub(-4) == ".xml") then
      files[#files + 1] = folder .. "/" .. name
    end
  end
  return files
end

function M.read(path)
  local file = assert(io.open(path, "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

local IS_WORD_BYTE = {}
for byte = 0, 255 do
  IS_WORD_BYTE[byte] = byte > 127 or string.char(byte):find("[%w_$]") ~= nil
end

--- The least that a lexer does: class each byte, and branch on whether a word begins there.
function M.count_words(text)
  local count, was_in_word = 0, false
  for at = 1, #text do
    local is_in_word = IS_WORD_BYTE[text:byte(at)]
    if is_in_word and not was_in_word then
      count = count + 1
    end
    was_in_word = is_in_word
  end
  return count
end

return M
