if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local withStem = ____paths.withStem
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local briefly = ____text.briefly
local stemOf = ____text.stemOf
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
local shifted = ____changes.shifted
local ____proof = require("mybatis.features.rename.proof")
local bindingsNear = ____proof.bindingsNear
local changeOfMeaning = ____proof.changeOfMeaning
local ____rename = require("mybatis.features.rename.rename")
local planFor = ____rename.planFor
local renamableAt = ____rename.renamableAt
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____jdtls = require("mybatis.project.editor.jdtls")
local jdtlsClient = ____jdtls.jdtlsClient
local jdtlsFor = ____jdtls.jdtlsFor
local ____scheduler = require("mybatis.project.scheduler")
local suspect = ____scheduler.suspect
local ____destinations = require("mybatis.query.destinations")
local destinationsOf = ____destinations.destinationsOf
local ____editing = require("mybatis.query.editing")
local changedPlaces = ____editing.changedPlaces
local readyBuffers = ____editing.readyBuffers
local supposed = ____editing.supposed
local ____java_2Drename = require("mybatis.query.java-rename")
local javaChanges = ____java_2Drename.javaChanges
local shareWithJdtls = ____java_2Drename.shareWithJdtls
local ____jump = require("mybatis.query.jump")
local cursorAt = ____jump.cursorAt
local NEEDS_JDTLS = "it is a name in Java too, which only a running jdtls can change"
local function refuse(name, why)
    return fail((("cannot rename \"" .. name) .. "\": ") .. why)
end
local function askRenamable(overlay, position, answer)
    local ____cursorAt_result_0 = cursorAt(overlay, position)
    local source = ____cursorAt_result_0.source
    local offset = ____cursorAt_result_0.offset
    local outcome = ask(
        overlay.project,
        {
            overlay = overlay,
            needsScan = function(result) return type(result) == "string" end,
            answer = function(view)
                local renamable = renamableAt(view, source, offset)
                return type(renamable) == "string" and renamable or ({value = answer(view, renamable)})
            end
        }
    )
    local ____temp_1
    if type(outcome) == "string" then
        ____temp_1 = fail("cannot rename: " .. briefly(outcome))
    else
        ____temp_1 = outcome.value
    end
    return ____temp_1
end
--- The name that a rename from there would change. Call it in a task.
function ____exports.nameToRename(overlay, position)
    local ____askRenamable_result_2 = askRenamable(
        overlay,
        position,
        function(_, renamable) return renamable end
    )
    local name = ____askRenamable_result_2.name
    local needsJdtls = ____askRenamable_result_2.needsJdtls
    local ____temp_3
    if needsJdtls and jdtlsClient() == nil then
        ____temp_3 = refuse(name, NEEDS_JDTLS)
    else
        ____temp_3 = name
    end
    return ____temp_3
end
local function checkMoves(____bindingPattern0, ____bindingPattern1)
    local root
    root = ____bindingPattern0.root
    local moved
    local newName
    local oldName
    oldName = ____bindingPattern1.oldName
    newName = ____bindingPattern1.newName
    moved = ____bindingPattern1.moved
    for ____, path in ipairs(moved) do
        local target = withStem(
            pathIn(root, path),
            newName
        )
        local isOnlyCase = string.lower(stemOf(path)) == string.lower(newName)
        if not isOnlyCase and (vim.uv.fs_lstat(target)) ~= nil then
            refuse(
                oldName,
                afterLast(target, "/") .. " exists already"
            )
        end
    end
end
--- Call it in a task.
function ____exports.renamingAt(overlay, position, newName)
    local ____overlay_4 = overlay
    local project = ____overlay_4.project
    ____exports.nameToRename(overlay, position)
    suspect(project)
    local plan = askRenamable(
        overlay,
        position,
        function(view, renamable) return planFor(view, renamable, newName) end
    )
    local oldName = plan.oldName
    local declarations = plan.declarations
    if #plan.obstacles > 0 then
        refuse(oldName, plan.obstacles[1])
    end
    checkMoves(project, plan)
    local ____temp_5
    if #declarations == 0 then
        ____temp_5 = nil
    else
        ____temp_5 = jdtlsFor(pathIn(project.root, declarations[1].source.path)) or refuse(oldName, NEEDS_JDTLS)
    end
    local client = ____temp_5
    local files = byFile(__TS__ArrayConcat(
        plan.changes,
        client == nil and ({}) or javaChanges(project, client, plan)
    ))
    local paths = distinct(__TS__ArrayConcat(
        __TS__ArrayMap(
            files,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source.path
            end
        ),
        plan.nearby
    ))
    local before = ask(
        project,
        {
            overlay = overlay,
            answer = function(view) return bindingsNear(view, plan, paths) end
        }
    )
    local ____ask_result_9 = ask(
        project,
        {
            overlay = overlay,
            supposing = supposed(project, files),
            answer = function(view) return {
                after = bindingsNear(view, plan, paths),
                places = changedPlaces(view, project.root, files),
                remarks = gather(
                    plan.remarks,
                    function(____bindingPattern0)
                        local text
                        local target
                        target = ____bindingPattern0.target
                        text = ____bindingPattern0.text
                        local ____shifted_8 = shifted
                        local ____opt_6 = __TS__ArrayFind(
                            files,
                            function(____, ____bindingPattern0)
                                local source
                                source = ____bindingPattern0.source
                                return source.path == target.source.path
                            end
                        )
                        local from = ____shifted_8(____opt_6 and ____opt_6.changes or ({}), target.from)
                        local targets = __TS__ArrayMap(
                            sourcesAt(view, {target.source.path}),
                            function(____, source) return {source = source, from = from, to = from} end
                        )
                        return __TS__ArrayMap(
                            destinationsOf(view, project.root, targets),
                            function(____, place) return {place = place, text = text} end
                        )
                    end
                )
            } end
        }
    )
    local after = ____ask_result_9.after
    local places = ____ask_result_9.places
    local remarks = ____ask_result_9.remarks
    local clash = changeOfMeaning(before, after, files)
    if clash ~= nil then
        refuse(oldName, clash)
    end
    local edits = readyBuffers(project, files)
    for ____, ____value in ipairs(edits) do
        local buffer = ____value.buffer
        local filename = ____value.filename
        for ____, each in ipairs(listOf(jdtlsFor(filename))) do
            shareWithJdtls(each, buffer)
        end
    end
    local moving = __TS__ArrayMap(
        __TS__ArrayFilter(
            edits,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return __TS__ArrayIncludes(plan.moved, source.path)
            end
        ),
        function(____, ____bindingPattern0)
            local buffer
            buffer = ____bindingPattern0.buffer
            return buffer
        end
    )
    return {
        oldName = oldName,
        newName = newName,
        edits = edits,
        places = places,
        remarks = remarks,
        moving = moving
    }
end
return ____exports
