local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____config = require("mybatis.config")
local config = ____config.config
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local toQuickfix = ____landing.toQuickfix
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runCommand = ____waiting.runCommand
local tellFailure = ____waiting.tellFailure
local function titleOf(name)
    return name == "" and "MyBatis" or "MyBatis: " .. name
end
local function go(____bindingPattern0)
    local reason
    local destinations
    local name
    name = ____bindingPattern0.name
    destinations = ____bindingPattern0.destinations
    reason = ____bindingPattern0.reason
    if #destinations == 0 then
        tell(reason or "nothing was found", vim.log.levels.WARN)
    elseif #destinations == 1 then
        land(destinations[1], "edit", name)
    else
        require("mybatis.ui.selector").choose(
            titleOf(name),
            destinations,
            config().selector,
            name
        )
    end
end
local function faultIn(options)
    if type(options) ~= "table" then
        return "jump() takes a table, not a " .. type(options)
    end
    for key, value in pairs(options) do
        if key ~= "on_list" then
            return "jump() has no option " .. tostring(key)
        end
        if type(value) ~= "function" then
            return "on_list must be a function, not a " .. type(value)
        end
    end
    return nil
end
function ____exports.jump(options)
    if options == nil then
        options = {}
    end
    local fault = faultIn(options)
    if fault ~= nil then
        tellFailure(fault)
        return
    end
    local onList = options.on_list
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    runCommand(
        function(watch)
            local overlay = originOf(buffer, watch)
            return require("mybatis.query.jump").answerJump(overlay, buffer, position)
        end,
        function(answer)
            local ____answer_0 = answer
            local name = ____answer_0.name
            local destinations = ____answer_0.destinations
            local reason = ____answer_0.reason
            local function items()
                return __TS__ArrayMap(
                    destinations,
                    function(____, destination) return toQuickfix(destination) end
                )
            end
            if onList ~= nil then
                local ____titleOf_result_2 = titleOf(name)
                local ____items_result_3 = items()
                local ____temp_1
                if #destinations == 0 then
                    ____temp_1 = reason
                else
                    ____temp_1 = nil
                end
                onList({title = ____titleOf_result_2, items = ____items_result_3, reason = ____temp_1})
            elseif isStillHere() then
                go(answer)
            end
        end,
        function(reason)
            tellFailure(reason)
            if onList ~= nil then
                onList({
                    title = titleOf(""),
                    items = {},
                    reason = reason
                })
            end
        end
    )
end
return ____exports
