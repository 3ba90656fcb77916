if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____files = require("mybatis.disk.files")
local stampOf = ____files.stampOf
--- The kernel gives this structure one layout on every architecture.
local DECLARATIONS = "\n  typedef struct {\n    uint8_t head[28]; uint16_t mode, spare; uint64_t ino, size; uint8_t middle[48];\n    int64_t ctime; uint32_t ctime_nsec, ctime_spare; int64_t mtime; uint32_t mtime_nsec; uint8_t tail[132];\n  } mybatis_statx;\n  int statx(int folder, const char *path, int flags, unsigned mask, mybatis_statx *into);"
local WORKING_FOLDER, NO_FOLLOWING, BASIC_FIELDS = -100, 256, 2047
local TYPE_UNIT, REGULAR_FILE = 4096, 8
local function throughFfi()
    local ffi = _G.require("ffi")
    ffi.cdef(DECLARATIONS)
    local libc, raw = ffi.C, ffi.new("mybatis_statx")
    local stat = {
        type = "file",
        size = 0,
        ino = 0,
        mtime = {sec = 0, nsec = 0},
        ctime = {sec = 0, nsec = 0}
    }
    return function(path)
        local isRead = libc.statx(
            WORKING_FOLDER,
            path,
            NO_FOLLOWING,
            BASIC_FIELDS,
            raw
        ) == 0
        if not isRead or math.floor(raw.mode / TYPE_UNIT) ~= REGULAR_FILE then
            return vim.uv.fs_lstat(path)
        end
        local ____temp_0 = {
            tonumber(raw.size) or 0,
            tonumber(raw.ino) or 0
        }
        stat.size = ____temp_0[1]
        stat.ino = ____temp_0[2]
        local ____temp_1 = {
            tonumber(raw.mtime) or 0,
            raw.mtime_nsec
        }
        stat.mtime.sec = ____temp_1[1]
        stat.mtime.nsec = ____temp_1[2]
        local ____temp_2 = {
            tonumber(raw.ctime) or 0,
            raw.ctime_nsec
        }
        stat.ctime.sec = ____temp_2[1]
        stat.ctime.nsec = ____temp_2[2]
        return stat, nil
    end
end
--- The quickest `lstat` that agrees with libuv about `someFile`. Its result holds only until the next call.
function ____exports.quickestLstat(someFile)
    local isOk, lstat = pcall(function()
        local candidate = throughFfi()
        local ours = candidate(someFile)
        local theirs = vim.uv.fs_lstat(someFile)
        return ours ~= nil and theirs ~= nil and stampOf(ours) == stampOf(theirs) and candidate or nil
    end)
    local ____isOk_3
    if isOk then
        ____isOk_3 = lstat
    else
        ____isOk_3 = nil
    end
    return ____isOk_3 or vim.uv.fs_lstat
end
return ____exports
