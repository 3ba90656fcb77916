if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____files = require("mybatis.disk.files")
local realPathOfName = ____files.realPathOfName
--- `swapfilelist()` gives paths that lead nowhere on Neovim 0.10, and takes "." for the working folder.
local function swapsOf(file)
    local name = vim.fs.basename(file) .. ".s"
    return gather(
        vim.opt.directory:get(),
        function(written)
            local folder = replaced(
                matches(written .. "/", "^%./") and pathIn(
                    vim.fs.dirname(file),
                    written
                ) or written,
                "[/\\]+$",
                ""
            )
            local listing = vim.uv.fs_scandir(folder)
            local swaps = {}
            do
                local entry = listing and (vim.uv.fs_scandir_next(listing))
                while entry ~= nil and listing ~= nil do
                    if includes(entry, name) then
                        swaps[#swaps + 1] = pathIn(folder, entry)
                    end
                    entry = vim.uv.fs_scandir_next(listing)
                end
            end
            return swaps
        end
    )
end
--- Why a file, given by its real path, must not be edited.
function ____exports.swapObstacleOf(file)
    for ____, swap in ipairs(swapsOf(file)) do
        do
            local __continue8
            repeat
                local ____vim_fn_swapinfo_result_0 = vim.fn.swapinfo(swap)
                local fname = ____vim_fn_swapinfo_result_0.fname
                if fname == nil then
                    fname = ""
                end
                local pid = ____vim_fn_swapinfo_result_0.pid
                if pid == nil then
                    pid = 0
                end
                local dirty = ____vim_fn_swapinfo_result_0.dirty
                if fname == "" or pid == vim.uv.os_getpid() or pid == 0 and dirty ~= 1 then
                    __continue8 = true
                    break
                end
                if realPathOfName(vim.fn.fnamemodify(fname, ":p")) ~= file then
                    __continue8 = true
                    break
                end
                return pid == 0 and "has a swap file from a crash; recover or delete " .. swap or ("has a swap file from another Neovim (process " .. tostring(pid)) .. "); close it there"
            until true
            if not __continue8 then
                break
            end
        end
    end
    return nil
end
return ____exports
