if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local KIND_OF_TAG = {
    select = "statement",
    insert = "statement",
    update = "statement",
    delete = "statement",
    sql = "fragment",
    resultMap = "resultMap",
    parameterMap = "parameterMap"
}
function ____exports.declarationKind(element)
    local ____temp_2
    local ____opt_0 = element.parent
    if (____opt_0 and ____opt_0.name) == "mapper" then
        ____temp_2 = KIND_OF_TAG[element.name]
    else
        ____temp_2 = nil
    end
    return ____temp_2
end
return ____exports
