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
collectgarbage("setpause", 400)
local isOk, outcome = pcall(function()
    local ____G_require_result_3 = _G.require(table.remove(arg, 1) or "")
    local main = ____G_require_result_3.main
    return main(arg)
end)
if not isOk then
    io.stderr:write(outcome .. "\n")
end
os.exit(isOk and outcome or 2)
return ____exports
