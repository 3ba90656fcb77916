if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local briefly = ____text.briefly
local replaced = ____text.replaced
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____cursor = require("mybatis.features.cursor")
local subjectAt = ____cursor.subjectAt
local ____navigation = require("mybatis.features.navigation")
local listsUses = ____navigation.listsUses
local navigate = ____navigation.navigate
local subjectName = ____navigation.subjectName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local declaredKeysOf = ____overlays.declaredKeysOf
local overlaySource = ____overlays.overlaySource
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local nothing = ____binding.nothing
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local contextAt = ____classes.contextAt
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local statementsOf = ____methods.statementsOf
local statementsRunBy = ____methods.statementsRunBy
local ____destinations = require("mybatis.query.destinations")
local destinationsOf = ____destinations.destinationsOf
local ____jdtls = require("mybatis.query.jdtls")
local declarationOfCall = ____jdtls.declarationOfCall
local methodNameAt = ____jdtls.methodNameAt
function ____exports.cursorAt(overlay, position)
    local source = overlaySource(overlay)
    local offset = asShown(overlay.project.root, source).offsetOf(position)
    return {
        overlay = overlay,
        source = source,
        offset = offset,
        subject = subjectAt(source, offset)
    }
end
--- Asks `bind` of the project, and looks at every file once before it reports that there is nothing.
function ____exports.answerIn(project, overlay, name, bind, isEnough)
    return ask(
        project,
        {
            overlay = overlay,
            answer = function(view)
                local binding = bind(view)
                local ____name_1 = name
                local ____binding_2 = binding
                local ____binding_remark_3 = binding.remark
                local ____temp_0
                if binding.reason == nil then
                    ____temp_0 = nil
                else
                    ____temp_0 = briefly(binding.reason)
                end
                return {
                    name = ____name_1,
                    binding = ____binding_2,
                    remark = ____binding_remark_3,
                    reason = ____temp_0,
                    destinations = destinationsOf(view, project.root, binding.targets)
                }
            end,
            needsScan = function(____bindingPattern0)
                local binding
                binding = ____bindingPattern0.binding
                return #binding.targets == 0 and binding.isFinal ~= true
            end,
            holdsWithoutJars = isEnough and (function(____bindingPattern0)
                local binding
                binding = ____bindingPattern0.binding
                return isEnough(binding)
            end)
        }
    )
end
function ____exports.answerWith(overlay, name, bind)
    return ____exports.answerIn(overlay.project, overlay, name, bind)
end
local function noSubject(____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    return nothing(source.skipped == nil and "there is no MyBatis name under the cursor" or "this file is skipped: " .. source.skipped)
end
local function viaDeclaration(____bindingPattern0, name, buffer, position)
    local overlay
    overlay = ____bindingPattern0.overlay
    local declaration = declarationOfCall(buffer, position)
    local path = declaration and relativeTo(
        overlay.project.root,
        realPath(declaration.file)
    )
    if declaration == nil or path == nil then
        return nil
    end
    return ____exports.answerWith(
        overlay,
        name,
        function(view)
            local ____temp_6
            local ____opt_4 = overlay.project.store
            if (____opt_4 and ____opt_4.stamps[path] ~= nil) == true then
                ____temp_6 = view.sourceAt(path)
            else
                ____temp_6 = nil
            end
            local source = ____temp_6
            local statements = gather(
                source == nil and ({}) or classesIn(source),
                function(owner) return gather(
                    owner.type.kind == "interface" and owner.type.methods or ({}),
                    function(method) return method.name == name and positionAt(owner.source, method.at).line == declaration.line and statementsOf(view, owner, method) or ({}) end
                ) end
            )
            return #statements > 0 and found(sqlTargets(view, statements)) or nothing("")
        end
    )
end
local function viaSymbols(____bindingPattern0, buffer, position)
    local offset
    local source
    local overlay
    overlay = ____bindingPattern0.overlay
    source = ____bindingPattern0.source
    offset = ____bindingPattern0.offset
    local ____contextAt_result_7 = contextAt(source, offset)
    local ____type = ____contextAt_result_7.type
    local ____temp_10
    if (____type and ____type.kind) == "interface" then
        ____temp_10 = methodNameAt(buffer, position)
    else
        ____temp_10 = nil
    end
    local name = ____temp_10
    if ____type == nil or name == nil then
        return nil
    end
    return ____exports.answerWith(
        overlay,
        name,
        function(view) return found(sqlTargets(
            view,
            statementsRunBy(view, {source = source, type = ____type}, name)
        )) end
    )
end
--- For a field that no mapper uses: where it would go.
local function viaResultMaps(____bindingPattern0, owner, ____bindingPattern1)
    local overlay
    overlay = ____bindingPattern0.overlay
    local reason
    local name
    name = ____bindingPattern1.name
    reason = ____bindingPattern1.reason
    if reason == nil then
        reason = ""
    end
    local ____require_result_11 = require("mybatis.features.rows.selects")
    local resultMapsOf = ____require_result_11.resultMapsOf
    return ask(
        overlay.project,
        {
            overlay = overlay,
            answer = function(view)
                local destinations = destinationsOf(
                    view,
                    overlay.project.root,
                    resultMapsOf(view, owner)
                )
                return {name = name, destinations = destinations, remark = ((reason .. "; ") .. (#destinations > 1 and "these are the resultMaps" or "this is the resultMap")) .. " of its class"}
            end
        }
    )
end
local function withCure(____bindingPattern0, failed)
    local subject
    local overlay
    overlay = ____bindingPattern0.overlay
    subject = ____bindingPattern0.subject
    if subject == nil or not config().lsp.enabled then
        return failed
    end
    local ____require_result_12 = require("mybatis.features.fixes.failed-jump")
    local cureOf = ____require_result_12.cureOf
    local title = ask(
        overlay.project,
        {
            overlay = overlay,
            answer = function(view)
                local ____opt_13 = cureOf(view, subject, failed.binding)
                return ____opt_13 and ____opt_13.title
            end
        }
    )
    return title == nil and failed or __TS__ObjectAssign(
        {},
        failed,
        {reason = briefly(((failed.reason or "") .. "; code action: ") .. replaced(title, " in [^ ]*%.xml.*", ""))}
    )
end
--- A list that is whole by then opens whole.
local EARLY_AFTER_NANOSECONDS = 70000000
local function earlyRows(root, name, onEarly)
    local dueAt = vim.uv.hrtime() + EARLY_AFTER_NANOSECONDS
    return function(view) return function(uses)
        local destinations = vim.uv.hrtime() < dueAt and ({}) or destinationsOf(
            view,
            root,
            uses()
        )
        if #destinations < 2 then
            return
        end
        dueAt = math.huge
        onEarly({name = name, destinations = destinations})
    end end
end
local function schema()
    return require("mybatis.query.schema")
end
--- Undefined where `bind` finds no table or column at the cursor.
local function schemaAnswer(project, overlay, bind)
    local answer = ____exports.answerIn(
        project,
        overlay,
        "",
        function(view) return bind(view) or __TS__ObjectAssign(
            {},
            nothing(""),
            {name = ""}
        ) end,
        function(____bindingPattern0)
            local status
            local name
            name = ____bindingPattern0.name
            status = ____bindingPattern0.status
            return name == "" or status == "found"
        end
    )
    local ____temp_15
    if answer.binding.name == "" then
        ____temp_15 = nil
    else
        ____temp_15 = __TS__ObjectAssign({}, answer, {name = answer.binding.name})
    end
    return ____temp_15
end
--- The uses of the table or column at a position in a script. Call it in a task.
function ____exports.answerInScript(project, path, position)
    return schemaAnswer(
        project,
        nil,
        function(view) return schema().usesFromScript(view, project, path, position) end
    )
end
local function viaSchema(cursor)
    return schemaAnswer(
        cursor.overlay.project,
        cursor.overlay,
        function(view)
            local pointed = schema().pointedBy(view, cursor)
            local declared = pointed and __TS__ObjectAssign(
                {},
                schema().declarationOfPointed(pointed),
                {name = pointed.name}
            )
            local ____temp_18
            if (declared and declared.status) == "found" then
                ____temp_18 = nil
            else
                ____temp_18 = schema().labelBy(view, cursor)
            end
            local label = ____temp_18
            return label ~= nil and #label.targets > 0 and __TS__ObjectAssign(
                {},
                found(label.targets),
                {name = label.name}
            ) or declared
        end
    )
end
--- Call it in a task.
function ____exports.answerJump(overlay, buffer, position, ____bindingPattern0)
    local onEarly
    local takesSchema
    takesSchema = ____bindingPattern0.takesSchema
    onEarly = ____bindingPattern0.onEarly
    local cursor = ____exports.cursorAt(overlay, position)
    local subject = cursor.subject
    local source = cursor.source
    local isChangelog = subject == nil and declaredKeysOf(overlay)[Key.anyMigration] ~= nil and source.java == nil
    local ____isChangelog_22
    if isChangelog then
        ____isChangelog_22 = ____exports.answerInScript(overlay.project, overlay.path, position)
    else
        local ____temp_21
        if takesSchema == true and (subject and subject.kind) ~= "reference" then
            ____temp_21 = viaSchema(cursor)
        else
            ____temp_21 = nil
        end
        ____isChangelog_22 = ____temp_21
    end
    local ofSchema = ____isChangelog_22
    if ofSchema ~= nil then
        return ofSchema
    end
    local name = subject == nil and "" or subjectName(subject)
    local early = onEarly and earlyRows(overlay.project.root, name, onEarly)
    local ____exports_answerIn_27 = ____exports.answerIn
    local ____array_26 = __TS__SparseArrayNew(
        overlay.project,
        overlay,
        name,
        function(view) return subject == nil and noSubject(cursor) or navigate(
            view,
            subject,
            early and early(view)
        ) end
    )
    local ____temp_25
    if subject == nil or listsUses(subject) then
        ____temp_25 = nil
    else
        ____temp_25 = function(____bindingPattern0)
            local targets
            local remark
            local status
            status = ____bindingPattern0.status
            remark = ____bindingPattern0.remark
            targets = ____bindingPattern0.targets
            return status == "found" or remark ~= nil and #targets > 0
        end
    end
    __TS__SparseArrayPush(____array_26, ____temp_25)
    local own = ____exports_answerIn_27(__TS__SparseArraySpread(____array_26))
    if #own.destinations > 0 then
        return own
    end
    local ____temp_30
    if subject == nil then
        ____temp_30 = viaSymbols(cursor, buffer, position)
    else
        local ____temp_29
        if subject.kind == "field" and not subject.field.isStatic then
            ____temp_29 = viaResultMaps(cursor, subject.owner, own)
        else
            local ____temp_28
            if own.binding.isUntyped ~= nil then
                ____temp_28 = viaDeclaration(cursor, name, buffer, position)
            else
                ____temp_28 = nil
            end
            ____temp_29 = ____temp_28
        end
        ____temp_30 = ____temp_29
    end
    local helped = ____temp_30
    return helped ~= nil and #helped.destinations > 0 and helped or withCure(cursor, own)
end
return ____exports
