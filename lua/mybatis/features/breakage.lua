if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local function headersOf(____bindingPattern0)
    local java
    local text
    text = ____bindingPattern0.text
    java = ____bindingPattern0.java
    return gather(
        java and java.types or ({}),
        function(____type)
            local own = {
                Key.namespace(____type.binaryName),
                Mention.type(wordOf(____type.name))
            }
            local function header(____bindingPattern0, to, keys)
                local name
                local from
                from = ____bindingPattern0.from
                name = ____bindingPattern0.name
                return {
                    text = (____type.binaryName .. " ") .. replaced(
                        slice(text, {from = from, to = to}),
                        "%s+",
                        " "
                    ),
                    keys = __TS__ArrayConcat(
                        keys,
                        {Mention.word(wordOf(name))}
                    )
                }
            end
            local ____opt_2 = ____type.supertypes[#____type.supertypes]
            local ____end = ____opt_2 and ____opt_2.to or ____type.at + #____type.name
            return __TS__ArrayConcat(
                {__TS__ObjectAssign(
                    {},
                    header(____type, ____end, own),
                    {type = ____type}
                )},
                __TS__ArrayMap(
                    ____type.fields,
                    function(____, field) return header(field, field.at + #field.name, {}) end
                ),
                __TS__ArrayMap(
                    __TS__ArrayConcat(____type.methods, ____type.constructors),
                    function(____, method)
                        local names = gather(
                            method.parameters,
                            function(parameter) return __TS__ArrayMap(
                                __TS__ArrayConcat(
                                    __TS__StringSplit(
                                        slice(text, parameter),
                                        "\""
                                    ),
                                    {parameter.name}
                                ),
                                function(____, word) return Mention.word(wordOf(word)) end
                            ) end
                        )
                        local isCalledByMyBatis = ____type.kind == "interface" or method.returnType == nil
                        return header(
                            method,
                            method.bodyAt or method.to,
                            isCalledByMyBatis and __TS__ArrayConcat(own, names) or ({})
                        )
                    end
                )
            )
        end
    )
end
--- Undefined where every declaration of `before` still stands.
function ____exports.lossesBetween(before, after)
    local ____opt_4 = after.java
    if (____opt_4 and ____opt_4.isBroken) ~= false then
        return nil
    end
    local kept = {}
    for ____, ____value in ipairs(headersOf(after)) do
        local text = ____value.text
        kept[text] = true
    end
    local lost = __TS__ArrayFilter(
        headersOf(before),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return not (kept[text] ~= nil)
        end
    )
    local holderKeys = gather(
        lost,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type == nil and ({}) or ({Key.holderOf(____type.name)})
        end
    )
    local ____temp_6
    if #lost == 0 then
        ____temp_6 = nil
    else
        ____temp_6 = {
            keys = distinct(gather(
                lost,
                function(____bindingPattern0)
                    local keys
                    keys = ____bindingPattern0.keys
                    return keys
                end
            )),
            holderKeys = holderKeys
        }
    end
    return ____temp_6
end
return ____exports
