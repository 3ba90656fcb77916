if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local withStem = ____paths.withStem
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capitalized = ____text.capitalized
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local stemOf = ____text.stemOf
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
local ____plan = require("mybatis.features.rename.plan")
local placeOf = ____plan.placeOf
local ____proof = require("mybatis.features.rename.proof")
local bindingsNear = ____proof.bindingsNear
local changeOfMeaning = ____proof.changeOfMeaning
local ____rename = require("mybatis.features.rename.rename")
local NO_NAME = ____rename.NO_NAME
local planFor = ____rename.planFor
local renamableAt = ____rename.renamableAt
local ____words = require("mybatis.features.rename.words")
local namedSubjectAt = ____words.namedSubjectAt
local wordAt = ____words.wordAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____jdtls = require("mybatis.project.editor.jdtls")
local jdtlsClient = ____jdtls.jdtlsClient
local jdtlsFor = ____jdtls.jdtlsFor
local ____registry = require("mybatis.project.editor.registry")
local projectNear = ____registry.projectNear
local ____scheduler = require("mybatis.project.scheduler")
local suspect = ____scheduler.suspect
local ____members = require("mybatis.resolver.java.members")
local getterProperty = ____members.getterProperty
local ____editing = require("mybatis.query.editing")
local changedPlaces = ____editing.changedPlaces
local placedRemarks = ____editing.placedRemarks
local readyBuffers = ____editing.readyBuffers
local supposed = ____editing.supposed
local ____java_2Drename = require("mybatis.query.java-rename")
local declarationFor = ____java_2Drename.declarationFor
local javaChanges = ____java_2Drename.javaChanges
local ____jdtls_2Dsync = require("mybatis.query.jdtls-sync")
local shareWithJdtls = ____jdtls_2Dsync.shareWithJdtls
local ____jump = require("mybatis.query.jump")
local cursorAt = ____jump.cursorAt
local ____origin = require("mybatis.query.origin")
local putToUse = ____origin.putToUse
local NEEDS_JDTLS = "it is a name in Java too, which only a running jdtls can change"
local function refuse(name, why)
    return fail((("cannot rename \"" .. name) .. "\": ") .. why)
end
____exports.NO_NAME = NO_NAME
--- Undefined where there is no MyBatis name.
local function askRenamable(overlay, ____bindingPattern0, answer)
    local from
    local text
    local path
    path = ____bindingPattern0.source.path
    text = ____bindingPattern0.source.text
    from = ____bindingPattern0.from
    local outcome = ask(
        overlay.project,
        {
            overlay = overlay,
            needsScan = function(result) return type(result) == "string" end,
            answer = function(view)
                local source = view.sourceAt(path)
                if (source and source.text) ~= text then
                    return afterLast(path, "/") .. " has changed meanwhile"
                end
                local renamable = renamableAt(view, source, from)
                return type(renamable) == "string" and renamable or answer(view, renamable)
            end
        }
    )
    if outcome == NO_NAME then
        return nil
    end
    local ____temp_2
    if type(outcome) == "string" then
        ____temp_2 = fail("cannot rename: " .. outcome)
    else
        ____temp_2 = outcome
    end
    return ____temp_2
end
--- Undefined where the name under the cursor means nothing to MyBatis. Call it in a task.
function ____exports.startAt(buffer, position, onProject)
    local project = projectNear(buffer)
    local overlay = project and overlayOf(project, buffer)
    if project == nil or overlay == nil then
        return nil
    end
    if onProject ~= nil then
        onProject(project.root)
    end
    local ____cursorAt_result_5 = cursorAt(overlay, position)
    local source = ____cursorAt_result_5.source
    local offset = ____cursorAt_result_5.offset
    local word = wordAt(source, offset)
    local function startFrom(place)
        if namedSubjectAt(place.source, place.from) == nil then
            return nil
        end
        putToUse(project)
        local renamable = askRenamable(
            overlay,
            place,
            function(_, found) return found end
        )
        if (renamable and renamable.needsJdtls) == true and jdtlsClient() == nil then
            refuse(renamable.name, NEEDS_JDTLS)
        end
        return renamable and __TS__ObjectAssign({}, place, {overlay = overlay, name = renamable.name, word = word and word.name or ""})
    end
    local own, client = startFrom({source = source, from = offset}), jdtlsClient(buffer)
    local ____temp_12 = {"call", "other"}
    local ____opt_10 = namedSubjectAt(source, offset)
    local isUse = __TS__ArrayIncludes(____temp_12, ____opt_10 and ____opt_10.kind or "other")
    if own ~= nil or not isUse or word == nil or client == nil then
        return own
    end
    local declaration = declarationFor(project, client, {source = source, from = word.from})
    if type(declaration) ~= "table" then
        return nil
    end
    local ____opt_13 = wordAt(declaration.source, declaration.from)
    local declared = ____opt_13 and ____opt_13.name or "?"
    if includes(
        string.lower(word.name),
        replaced(
            string.lower(declared),
            "^is",
            ""
        )
    ) then
        return startFrom(declaration)
    end
    return refuse(
        word.name,
        ((("jdtls takes it for \"" .. declared) .. "\" at ") .. placeOf(declaration)) .. "; start from its declaration"
    )
end
--- On `getTitle`, the new name `getCaption` stands for the property `caption`.
local function meantBy(____bindingPattern0, typed)
    local word
    local name
    name = ____bindingPattern0.name
    word = ____bindingPattern0.word
    local ____temp_15
    if word == name then
        ____temp_15 = nil
    else
        ____temp_15 = __TS__ArrayFind(
            {"get", "set", "is"},
            function(____, each) return word == each .. capitalized(name) end
        )
    end
    local prefix = ____temp_15
    local ____temp_16
    if prefix ~= nil and matches(typed, ("^" .. prefix) .. "%u") then
        ____temp_16 = getterProperty("get" .. string.sub(typed, #prefix + 1))
    else
        ____temp_16 = nil
    end
    return ____temp_16 or typed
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
function ____exports.renamingFrom(start, typed)
    local ____temp_17 = {
        start,
        meantBy(start, typed)
    }
    local overlay = ____temp_17[1].overlay
    local newName = ____temp_17[2]
    local ____overlay_18 = overlay
    local project = ____overlay_18.project
    suspect(project)
    local plan = askRenamable(
        overlay,
        start,
        function(view, renamable) return planFor(view, renamable, newName) end
    ) or refuse(start.name, NO_NAME)
    local oldName = plan.oldName
    local declarations = plan.declarations
    if #plan.obstacles > 0 then
        refuse(oldName, plan.obstacles[1])
    end
    checkMoves(project, plan)
    local ____temp_19
    if #declarations == 0 then
        ____temp_19 = nil
    else
        ____temp_19 = jdtlsFor(pathIn(project.root, declarations[1].source.path)) or refuse(oldName, NEEDS_JDTLS)
    end
    local client = ____temp_19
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
    local ____ask_result_20 = ask(
        project,
        {
            overlay = overlay,
            answer = function(view) return {
                before = bindingsNear(view, plan, paths),
                remarksNow = placedRemarks(view, project.root, plan.remarks, {})
            } end
        }
    )
    local before = ____ask_result_20.before
    local remarksNow = ____ask_result_20.remarksNow
    local ____ask_result_21 = ask(
        project,
        {
            overlay = overlay,
            supposing = supposed(project, files),
            answer = function(view) return {
                after = bindingsNear(view, plan, paths),
                places = changedPlaces(view, project.root, files),
                remarks = placedRemarks(view, project.root, plan.remarks, files)
            } end
        }
    )
    local after = ____ask_result_21.after
    local places = ____ask_result_21.places
    local remarks = ____ask_result_21.remarks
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
        project = project,
        oldName = oldName,
        newName = newName,
        isProperty = plan.isProperty == true,
        edits = edits,
        places = places,
        remarks = remarks,
        remarksNow = remarksNow,
        moving = moving
    }
end
return ____exports
