if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_FILE_BYTES = ____limits.MAX_FILE_BYTES
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local ____files = require("mybatis.disk.files")
local readBytes = ____files.readBytes
local TOO_LARGE = ____files.TOO_LARGE
local unreadable = ____files.unreadable
--- The object that a file holds, or why it holds none.
function ____exports.readJsonObject(path)
    local stat = vim.uv.fs_stat(path)
    if (stat and stat.type) ~= "file" then
        return stat == nil and "there is no such file" or "it is not a file"
    end
    if stat.size > MAX_FILE_BYTES then
        return TOO_LARGE
    end
    local bytes, failure = readBytes(path, stat.size)
    if bytes == nil then
        return unreadable(failure)
    end
    local ____decode_result_2 = decode(bytes, "utf-8")
    local text = ____decode_result_2.text
    local isOk, value = pcall(vim.json.decode, text)
    if not isOk then
        return ("it is not JSON (" .. tostring(value)) .. ")"
    end
    return matches(text, "^%s*{") and value or "it must hold a JSON object"
end
return ____exports
