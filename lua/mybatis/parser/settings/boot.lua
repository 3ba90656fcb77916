if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local ____document = require("mybatis.parser.settings.document")
local itemsOf = ____document.itemsOf
local ____facts = require("mybatis.parser.settings.facts")
local applyProperty = ____facts.applyProperty
local emptyFactory = ____facts.emptyFactory
local FACTORY_KEYS = {
    "typealiasespackage",
    "typealiasessupertype",
    "mapperlocations",
    "configlocation",
    "defaultscriptinglanguagedriver",
    "configuration.defaultscriptinglanguage",
    "configuration.useactualparamname"
}
local VARIABLE_KEYS = {".configurationproperties.", ".configuration.variables."}
--- What follows the first `count` dots.
local function afterDots(key, count)
    do
        local left = count
        while left > 0 do
            key = capture(key, "%.(.*)") or ""
            left = left - 1
        end
    end
    return key
end
--- One for each prefix. Projects with several data sources put the same keys under prefixes of their own.
function ____exports.bootFactories(document)
    local keys = {}
    for key in pairs(document) do
        if includes(key, "batis") then
            keys[#keys + 1] = key
        end
    end
    table.sort(keys)
    local factories = {}
    local byPrefix = {}
    local function under(prefix, path)
        local factory = byPrefix[prefix] or emptyFactory("boot", prefix, path)
        if not (byPrefix[prefix] ~= nil) then
            factories[#factories + 1] = factory
        end
        byPrefix[prefix] = factory
        return factory
    end
    for ____, key in ipairs(keys) do
        do
            local __continue10
            repeat
                local property = document[key]
                if property == nil then
                    __continue10 = true
                    break
                end
                local path = property.path
                local keySpan = property.keySpan
                local known = __TS__ArrayFind(
                    FACTORY_KEYS,
                    function(____, each) return __TS__StringEndsWith(key, "." .. each) end
                )
                if known ~= nil then
                    local factory = under(
                        string.sub(key, 1, -#known - 2),
                        path
                    )
                    for ____, item in ipairs(itemsOf(property)) do
                        applyProperty(
                            factory,
                            capture(known, "[^.]*$") or "",
                            item
                        )
                    end
                end
                for ____, marker in ipairs(VARIABLE_KEYS) do
                    do
                        local __continue16
                        repeat
                            local at, last = string.find(key, marker, 1, true)
                            if at == nil then
                                __continue16 = true
                                break
                            end
                            local ____, dots = string.gsub(
                                string.sub(key, 1, last),
                                "%.",
                                ""
                            )
                            local name = afterDots(property.key, dots)
                            local to = keySpan.to - (property.isBracketed and 1 or 0)
                            local from = math.max(keySpan.from, to - #name)
                            local ____under_result_variables_0 = under(
                                string.sub(key, 1, at - 1),
                                path
                            ).variables
                            ____under_result_variables_0[#____under_result_variables_0 + 1] = {name = name, from = from, to = to, path = path}
                            __continue16 = true
                        until true
                        if not __continue16 then
                            break
                        end
                    end
                end
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return factories
end
return ____exports
