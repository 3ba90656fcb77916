--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____string_match_2 = string.match
local ____opt_0 = debug.getinfo(1, "S")
local folder = ____string_match_2(____opt_0 and ____opt_0.source or "", "^@(.*)[/\\]")
local function loadFromBeside(name)
    local inside = string.match(name, "^mybatis%.(.+)$")
    if inside == nil then
        return nil
    end
    local path = string.gsub(inside, "%.", "/")
    local chunk = loadfile(((folder .. "/") .. path) .. ".lua")
    return chunk
end
table.insert(_G.package.loaders, 1, loadFromBeside)
_G.package.loaded["mybatis.headless"] = true
local isChecker = string.sub(arg[1] or "", 1, 12) == "mybatis.cli."
if jit ~= nil then
    jit.opt.start("maxtrace=8000", "maxmcode=16384", "sizemcode=1024", "minstitch=200")
end
if jit ~= nil then
    jit.opt.start(isChecker and "hotloop=4000" or "hotloop=2000", isChecker and "hotexit=250" or "hotexit=60")
end
collectgarbage("setpause", isChecker and 400 or 250)
collectgarbage("setstepmul", 1000)
local isOk, outcome = pcall(function()
    local ____G_require_result_7 = _G.require(table.remove(arg, 1) or "")
    local main = ____G_require_result_7.main
    return main(arg)
end)
if not isOk then
    io.stderr:write(outcome .. "\n")
end
vim.uv.fs_rmdir(vim.fs.dirname(vim.fn.tempname()))
os.exit(isOk and outcome or 2)
return ____exports
