if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isSqlFile = ____file_2Dkinds.isSqlFile
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local openProjects = ____registry.openProjects
local projectNear = ____registry.projectNear
local ____origin = require("mybatis.query.origin")
local isOrigin = ____origin.isOrigin
local loadLayers = ____origin.loadLayers
local originOf = ____origin.originOf
local putToUse = ____origin.putToUse
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local toQuickfix = ____landing.toQuickfix
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runCommand = ____waiting.runCommand
local runHoldingKeys = ____waiting.runHoldingKeys
local tellFailure = ____waiting.tellFailure
local function titleOf(name)
    return name == "" and "MyBatis" or "MyBatis: " .. name
end
local function selector()
    return require("mybatis.ui.selector")
end
local function beginList(____bindingPattern0, asker, begin)
    local destinations
    local name
    name = ____bindingPattern0.name
    destinations = ____bindingPattern0.destinations
    local listing = selector().prepare(destinations, "float")
    begin(function()
        if asker.isStillHere() then
            asker.begun = selector().begin(
                titleOf(name),
                listing,
                name
            )
        end
        return function()
            local ____opt_0 = asker.begun
            return (____opt_0 and ____opt_0:isOpen()) == true
        end
    end)
end
local function prepareJump(____bindingPattern0, asker)
    local remark
    local reason
    local destinations
    local name
    name = ____bindingPattern0.name
    destinations = ____bindingPattern0.destinations
    reason = ____bindingPattern0.reason
    remark = ____bindingPattern0.remark
    local kind = config().selector
    local listing = #destinations > 1 and selector().prepare(destinations, kind) or nil
    return function()
        local ____opt_2 = asker.begun
        if ____opt_2 ~= nil then
            ____opt_2:complete(listing or selector().prepare(destinations, kind))
        end
        if asker.begun ~= nil or not asker.isStillHere() then
            return
        end
        if listing ~= nil then
            selector().choose(
                titleOf(name),
                listing,
                kind,
                name
            )
        elseif #destinations == 0 then
            tell(reason or "nothing was found", vim.log.levels.WARN)
        else
            land(destinations[1], "edit", name)
        end
        if remark ~= nil and #destinations > 0 then
            tell(remark)
        end
    end
end
local function prepareList(____bindingPattern0, onList)
    local reason
    local destinations
    local name
    name = ____bindingPattern0.name
    destinations = ____bindingPattern0.destinations
    reason = ____bindingPattern0.reason
    local items = __TS__ArrayMap(
        destinations,
        function(____, destination)
            breathe()
            return toQuickfix(destination)
        end
    )
    return function()
        local ____onList_7 = onList
        local ____titleOf_result_5 = titleOf(name)
        local ____items_6 = items
        local ____temp_4
        if #items == 0 then
            ____temp_4 = reason
        else
            ____temp_4 = nil
        end
        ____onList_7({title = ____titleOf_result_5, items = ____items_6, reason = ____temp_4})
    end
end
local function logs()
    return require("mybatis.query.log")
end
local function jumps()
    return require("mybatis.query.jump")
end
--- A script outside any project may be one that the options of an open project name.
local function answerInScript(buffer, file, position, watch)
    local named = #config().schema.paths > 0 and __TS__ArrayFilter(
        openProjects(),
        function(____, ____bindingPattern0)
            local store
            store = ____bindingPattern0.store
            return store ~= nil
        end
    ) or ({})
    for ____, project in ipairs(distinct(__TS__ArrayConcat(
        named,
        listOf(projectNear(buffer))
    ))) do
        watch(project.root)
        local answer = jumps().answerInScript(
            putToUse(project),
            relativeTo(project.root, file) or file,
            position
        )
        if answer ~= nil then
            return answer
        end
    end
    return nil
end
--- Any buffer may hold a log, and so may a comment in a source file.
local function answerAt(buffer, position, watch, way)
    if not isOrigin(buffer) then
        loadLayers()
        local file = fileOf(buffer)
        local isScript = file ~= nil and (isSqlFile(file) or vim.bo[buffer].filetype == "sql")
        local ____isScript_8
        if isScript then
            ____isScript_8 = answerInScript(buffer, file, position, watch)
        else
            ____isScript_8 = nil
        end
        local ofScript = ____isScript_8
        if ofScript ~= nil then
            return ofScript
        end
        local names = logs().loggedNames(buffer, position)
        if #names == 0 then
            fail(isScript and "no table or column of the schema is under the cursor" or "no statement's id is under the cursor")
        end
        local project = logs().projectOfLog(buffer)
        watch(project.root)
        return logs().answerLogged(
            putToUse(project),
            names
        )
    end
    local overlay = originOf(buffer, watch)
    local own = jumps().answerJump(overlay, buffer, position, way)
    local names = (#own.destinations > 0 or own.name ~= "") and ({}) or logs().loggedNames(buffer, position)
    local logged = #names == 0 and own or logs().answerLogged(overlay.project, names, overlay)
    return #logged.destinations > 0 and logged or own
end
local OPTION_TYPES = {on_list = "function", schema = "boolean"}
local function faultIn(options)
    if type(options) ~= "table" then
        return "jump() takes a table, not a " .. type(options)
    end
    for key, value in pairs(options) do
        local expected = OPTION_TYPES[key]
        if expected == nil then
            return "jump() has no option " .. tostring(key)
        end
        if type(value) ~= expected then
            return (((key .. " must be a ") .. expected) .. ", not a ") .. type(value)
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
    local ____options_9 = options
    local onList = ____options_9.on_list
    local takesSchema = ____options_9.schema
    local buffer, position = vim.api.nvim_get_current_buf(), cursorPosition()
    local function deliver(delivery)
        delivery()
    end
    if onList == nil then
        local asker = {isStillHere = markPlace()}
        runHoldingKeys(
            function(watch, begin)
                local function onEarly(early)
                    if config().selector == "float" then
                        beginList(early, asker, begin)
                    end
                end
                return prepareJump(
                    answerAt(buffer, position, watch, {takesSchema = takesSchema, onEarly = onEarly}),
                    asker
                )
            end,
            deliver
        )
        return
    end
    runCommand(
        function(watch) return prepareList(
            answerAt(buffer, position, watch, {takesSchema = takesSchema}),
            onList
        ) end,
        deliver,
        function(reason)
            tellFailure(reason)
            onList({
                title = titleOf(""),
                items = {},
                reason = reason
            })
        end
    )
end
return ____exports
