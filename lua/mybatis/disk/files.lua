if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____limits = require("mybatis.base.limits")
local MAX_FILE_BYTES = ____limits.MAX_FILE_BYTES
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local uv = vim.uv
--- The stamp of a file read so soon after a change that a second change could leave no trace. It never matches.
____exports.UNSETTLED = 0
local MODULUS = 2 ^ 43 - 57
local function mix(hash, value)
    return (hash * 1021 + value % MODULUS) % MODULUS
end
function ____exports.stampOf(____bindingPattern0)
    local ctime
    local mtime
    local ino
    local size
    size = ____bindingPattern0.size
    ino = ____bindingPattern0.ino
    mtime = ____bindingPattern0.mtime
    ctime = ____bindingPattern0.ctime
    return mix(
        mix(
            mix(
                mix(
                    mix(size, mtime.sec),
                    ctime.nsec
                ),
                ino
            ),
            ctime.sec
        ),
        mtime.nsec
    ) + 1
end
local function isRecent(____bindingPattern0, now)
    local nsec
    local sec
    sec = ____bindingPattern0.sec
    nsec = ____bindingPattern0.nsec
    return math.abs(now - sec - nsec / 1000000000) < (nsec == 0 and 2.1 or 0.02)
end
--- The stamp to remember for what is read now.
function ____exports.settledStampOf(stat)
    local seconds, microseconds = uv.gettimeofday()
    local now = seconds + microseconds / 1000000
    return (isRecent(stat.ctime, now) or isRecent(stat.mtime, now)) and ____exports.UNSETTLED or ____exports.stampOf(stat)
end
--- "permission denied" of "EACCES: permission denied: /a/b", also where Lua has put a line number before it.
function ____exports.causeOf(message)
    return capture(message or "", "%f[%w]E%u+: ([^:]+)") or message or "unknown cause"
end
function ____exports.unreadable(message)
    return "cannot be read: " .. ____exports.causeOf(message)
end
function ____exports.kindAt(path)
    local stat = uv.fs_stat(path)
    return stat and stat.type
end
function ____exports.readBytes(path, size)
    local file, failure = uv.fs_open(path, "r", 0)
    if file == nil then
        return nil, ____exports.causeOf(failure)
    end
    local bytes, readFailure = uv.fs_read(file, size, 0)
    uv.fs_close(file)
    return bytes, bytes == nil and ____exports.causeOf(readFailure) or nil
end
function ____exports.readWhole(path)
    local stat = uv.fs_lstat(path)
    if (stat and stat.type) ~= "file" then
        return nil
    end
    local bytes = ____exports.readBytes(path, stat.size)
    return bytes
end
____exports.TOO_LARGE = ("larger than " .. tostring(MAX_FILE_BYTES / 1024 / 1024)) .. " MB"
local function append(file, bytes)
    do
        local written = 0
        while written < #bytes do
            local count, failure = uv.fs_write(
                file,
                written == 0 and bytes or string.sub(bytes, written + 1),
                -1
            )
            if count == nil or count == 0 then
                return ____exports.causeOf(failure)
            end
            written = written + count
        end
    end
    return nil
end
--- Writes a file that must not exist yet, so never through a link. Gives the cause of a failure, and leaves no part.
function ____exports.writeNew(path, pieces)
    local file, openFailure = uv.fs_open(path, "wx", 420)
    if file == nil then
        return ____exports.causeOf(openFailure)
    end
    local failure
    for ____, piece in ipairs(pieces) do
        if failure == nil then
            failure = append(file, piece)
        end
        if #pieces > 1 then
            breatheDeeply()
        end
    end
    local isClosed, closeFailure = uv.fs_close(file)
    if isClosed ~= true then
        if failure == nil then
            failure = ____exports.causeOf(closeFailure)
        end
    end
    if failure ~= nil then
        uv.fs_unlink(path)
    end
    return failure
end
--- Of several processes that ask, it is true for one. It fails where that cannot be told.
function ____exports.claim(path)
    local file, failure = uv.fs_open(path, "wx", 420)
    if file ~= nil then
        uv.fs_close(file)
    else
        local ____opt_4 = failure
        if (____opt_4 and __TS__StringStartsWith(failure, "EEXIST")) ~= true then
            fail("work could not be shared out: " .. ____exports.causeOf(failure))
        end
    end
    return file ~= nil
end
--- With links resolved as far as the path exists, since a new buffer has no file yet.
function ____exports.realPath(path)
    local real = uv.fs_realpath(path)
    if real ~= nil then
        return vim.fs.normalize(real, {expand_env = false})
    end
    local folder = vim.fs.dirname(path)
    return folder == path and path or pathIn(
        ____exports.realPath(folder),
        vim.fs.basename(path)
    )
end
--- `path` relative to `folder`, if it lies in there.
function ____exports.relativeTo(folder, path)
    return __TS__StringStartsWith(path, folder .. "/") and string.sub(path, #folder + 2) or nil
end
--- For a name from a user or a buffer, which may start with `~` or hold backslashes.
function ____exports.realPathOfName(name)
    return ____exports.realPath(vim.fs.normalize(name, {expand_env = false}))
end
return ____exports
