if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____files = require("mybatis.disk.files")
local writeNew = ____files.writeNew
local ____packed_2Dfile = require("mybatis.disk.packed-file")
local packed = ____packed_2Dfile.packed
local readPacked = ____packed_2Dfile.readPacked
function ____exports.cacheFileOf(folder, name)
    return pathIn(
        vim.fn.stdpath("cache"),
        ((("mybatis/" .. folder) .. "/") .. string.sub(
            vim.fn.sha256(name),
            1,
            24
        )) .. ".mpack"
    )
end
function ____exports.readCached(file, label)
    local pieces = {}
    return readPacked(
        file,
        label,
        function(piece)
            local ____temp_0 = #pieces + 1
            pieces[____temp_0] = piece
            return ____temp_0 == 1
        end
    ) and pieces[1] or nil
end
function ____exports.writeCached(file, label, value)
    local draft = (file .. ".") .. tostring(vim.uv.os_getpid())
    local bytes = table.concat(packed(label, {value}))
    pcall(
        vim.fn.mkdir,
        vim.fs.dirname(file),
        "p"
    )
    if writeNew(draft, {bytes}) == nil and (vim.uv.fs_rename(draft, file)) ~= true then
        vim.uv.fs_unlink(draft)
    end
end
return ____exports
