--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Stands for every empty list in the facts, most of whose lists are empty. Never add to it.
____exports.NONE = {}
--- Adds to a list that may still be `NONE`.
function ____exports.appended(list, item)
    if list == ____exports.NONE then
        return {item}
    end
    list[#list + 1] = item
    return list
end
return ____exports
