if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local emptyDraft, put, declared, isProof, remove, create, amended, apply, stepsOf, merge, build, SCRIPT_BYTES
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____histories = require("mybatis.application.schema.histories")
local isTestScript = ____histories.isTestScript
local turnsAt = ____histories.turnsAt
local ____schema = require("mybatis.application.schema.schema")
local changesOf = ____schema.changesOf
function emptyDraft(name)
    local columns, gone = {}, {}
    return {
        name = name,
        declarations = {},
        columns = columns,
        list = {},
        gone = gone,
        isOpen = false,
        isView = false,
        isMade = false,
        isDropped = false
    }
end
function put(draft, name, declarations, isDoubtful)
    if isDoubtful == nil then
        isDoubtful = false
    end
    local key = string.lower(name)
    local known = draft.columns[key]
    local column = known or ({name = name, table = draft.name, declarations = {}, isDoubtful = isDoubtful})
    for ____, each in ipairs(declarations) do
        local ____column_declarations_0 = column.declarations
        ____column_declarations_0[#____column_declarations_0 + 1] = each
    end
    if not column.isDoubtful then
        column.isDoubtful = isDoubtful
    end
    draft.gone[key] = nil
    if known ~= nil then
        return
    end
    draft.columns[key] = column
    local ____draft_list_1 = draft.list
    ____draft_list_1[#____draft_list_1 + 1] = column
end
function declared(____bindingPattern0, definition, size)
    if size == nil then
        size = 0
    end
    local at
    local script
    script = ____bindingPattern0.script
    at = ____bindingPattern0.at
    return __TS__ObjectAssign({}, definition, {script = script, size = size, isOrdered = at ~= nil})
end
function isProof(____bindingPattern0)
    local script
    local change
    local at
    at = ____bindingPattern0.at
    change = ____bindingPattern0.change
    script = ____bindingPattern0.script
    return at ~= nil and change.isUnsure ~= true and not isTestScript(script.path)
end
function remove(draft, step, name, renamed)
    local key = string.lower(name)
    local column = draft.columns[key]
    if column ~= nil then
        column.isDoubtful = true
    end
    if not isProof(step) then
        return
    end
    draft.columns[key] = nil
    draft.list = __TS__ArrayFilter(
        draft.list,
        function(____, each) return each ~= column end
    )
    draft.gone[key] = {script = step.script, renamed = renamed}
end
function create(builder, draft, step, made)
    local before = draft.isMade and #draft.list or 0
    local own = {}
    for ____, key in ipairs(made.borrowed) do
        local lender = build(builder, key, step.at)
        local ____draft_3, ____isOpen_4 = draft, "isOpen"
        if not ____draft_3[____isOpen_4] then
            local ____temp_2
            if lender == nil then
                ____temp_2 = not __TS__ArrayIncludes(builder.underWay, key) or step.at ~= nil
            else
                ____temp_2 = lender.isOpen
            end
            ____draft_3[____isOpen_4] = ____temp_2
        end
        for ____, ____value in ipairs(lender and lender.list or ({})) do
            local name = ____value.name
            local declarations = ____value.declarations
            local isDoubtful = ____value.isDoubtful
            put(draft, name, declarations, isDoubtful)
            own[string.lower(name)] = true
        end
    end
    for ____, column in ipairs(made.columns) do
        put(
            draft,
            column.name,
            {declared(step, column, #made.columns)}
        )
        own[string.lower(column.name)] = true
    end
    if before > 0 then
        __TS__ArrayForEach(
            draft.list,
            function(____, column, index)
                local ____column_7, ____isDoubtful_8 = column, "isDoubtful"
                if not ____column_7[____isDoubtful_8] then
                    ____column_7[____isDoubtful_8] = index >= before or not (own[string.lower(column.name)] ~= nil)
                end
                return column.isDoubtful
            end
        )
    end
    local ____draft_declarations_10 = draft.declarations
    ____draft_declarations_10[#____draft_declarations_10 + 1] = declared(
        step,
        __TS__ObjectAssign({}, step.change.table, {comment = made.comment}),
        #made.columns
    )
    if not draft.isOpen then
        draft.isOpen = made.isOpen
    end
    local ____temp_11 = {true, false, made.isView == true}
    draft.isMade = ____temp_11[1]
    draft.isDropped = ____temp_11[2]
    draft.isView = ____temp_11[3]
end
function amended(declarations, ____bindingPattern0, traits)
    local at
    local script
    script = ____bindingPattern0.script
    at = ____bindingPattern0.at
    return __TS__ArrayMap(
        declarations,
        function(____, each)
            local ____each_12 = each
            local name = ____each_12.name
            local from = ____each_12.from
            local to = ____each_12.to
            if at ~= nil or each.script == script then
                return __TS__ObjectAssign({}, each, traits, {name = name, from = from, to = to})
            end
            return __TS__ObjectAssign({}, each, {comment = each.comment or traits.comment})
        end
    )
end
function apply(builder, draft, step)
    local ____step_13 = step
    local change = ____step_13.change
    local ____temp_14
    if change.column ~= nil then
        ____temp_14 = draft.columns[string.lower(change.column.name)]
    else
        ____temp_14 = nil
    end
    local column = ____temp_14
    breathe()
    if change.kind == "create" then
        create(builder, draft, step, change)
    elseif change.kind == "open" then
        draft.isOpen = true
    elseif change.kind == "comment" then
        draft.declarations = amended(draft.declarations, step, {comment = change.comment})
    elseif change.kind == "dropColumn" then
        remove(draft, step, change.column.name)
    elseif change.kind == "drop" then
        if not isProof(step) then
            return
        end
        for ____, ____value in ipairs(draft.list) do
            local name = ____value.name
            remove(draft, step, name)
        end
        local ____temp_15 = {true, false, false, {}}
        draft.isDropped = ____temp_15[1]
        draft.isMade = ____temp_15[2]
        draft.isOpen = ____temp_15[3]
        draft.declarations = ____temp_15[4]
    elseif change.kind == "renameColumn" then
        local earlier = column and column.declarations[#column.declarations]
        remove(draft, step, change.column.name, change.renamed.name)
        put(
            draft,
            change.renamed.name,
            {declared(
                step,
                __TS__ObjectAssign({}, earlier, change.renamed)
            )}
        )
    elseif column == nil or change.kind == "add" then
        put(
            draft,
            change.column.name,
            {declared(step, change.column)},
            change.kind == "amend"
        )
    else
        local anew = change.kind == "modify" and change.column.type ~= nil and ({isNullable = true, default = ""}) or ({})
        column.declarations = amended(
            column.declarations,
            step,
            __TS__ObjectAssign({}, anew, change.column)
        )
    end
end
function stepsOf(____bindingPattern0, key)
    local schema
    schema = ____bindingPattern0.schema
    local made, altered, histories = {}, {}, {}
    local byHistory = {}
    for ____, ____value in ipairs(changesOf(schema, key)) do
        local script = ____value.script
        local change = ____value.change
        local from = change.at or change.table.from
        local turns = turnsAt(schema.turns, script, from)
        if #turns == 0 then
            local ____temp_18 = change.kind == "create" and made or altered
            ____temp_18[#____temp_18 + 1] = {script = script, change = change}
        end
        for ____, ____value in ipairs(turns) do
            local history = ____value.history
            local rank = ____value.rank
            local steps = byHistory[history]
            local at = {history = history, rank = rank * SCRIPT_BYTES + from + (steps and #steps or 0) / 2 ^ 12}
            addTo(byHistory, history, {script = script, change = change, at = at})
            if steps == nil then
                histories[#histories + 1] = byHistory[history] or ({})
            end
        end
    end
    for ____, steps in ipairs(histories) do
        table.sort(
            steps,
            function(a, b)
                local ____opt_21 = a.at
                local ____temp_25 = ____opt_21 and ____opt_21.rank or 0
                local ____opt_23 = b.at
                return ____temp_25 < (____opt_23 and ____opt_23.rank or 0)
            end
        )
    end
    return {
        loose = __TS__ArrayConcat(made, altered),
        histories = histories
    }
end
function merge(into, ____bindingPattern0, gone)
    local isView
    local isMade
    local isOpen
    local declarations
    local list
    list = ____bindingPattern0.list
    declarations = ____bindingPattern0.declarations
    isOpen = ____bindingPattern0.isOpen
    isMade = ____bindingPattern0.isMade
    isView = ____bindingPattern0.isView
    local isSecond = into.isMade and isMade
    local own = {}
    for ____, ____value in ipairs(list) do
        local name = ____value.name
        local ofColumn = ____value.declarations
        local isDoubtful = ____value.isDoubtful
        local key = string.lower(name)
        own[key] = true
        if into.columns[key] ~= nil or (gone and gone[key] ~= nil) ~= true then
            put(into, name, ofColumn, isDoubtful or isSecond and not (into.columns[key] ~= nil))
        end
    end
    if isSecond then
        for ____, column in ipairs(into.list) do
            if not column.isDoubtful then
                column.isDoubtful = not (own[string.lower(column.name)] ~= nil)
            end
        end
    end
    __TS__ArrayPushArray(into.declarations, declarations)
    local ____temp_28 = {into.isOpen or isOpen, into.isMade or isMade, into.isView or isView}
    into.isOpen = ____temp_28[1]
    into.isMade = ____temp_28[2]
    into.isView = ____temp_28[3]
end
function build(builder, key, ____until)
    local name = builder.schema.names[key]
    local isCircle = ____until == nil and __TS__ArrayIncludes(builder.underWay, key)
    local ____temp_32 = name == nil or isCircle
    if not ____temp_32 then
        local ____builder_29, ____budget_30 = builder, "budget"
        local ____builder_budget_31 = ____builder_29[____budget_30] - 1
        ____builder_29[____budget_30] = ____builder_budget_31
        ____temp_32 = ____builder_budget_31 < 0
    end
    if ____temp_32 then
        return nil
    end
    local ____builder_underWay_33 = builder.underWay
    ____builder_underWay_33[#____builder_underWay_33 + 1] = key
    local ____stepsOf_result_34 = stepsOf(builder, key)
    local loose = ____stepsOf_result_34.loose
    local histories = ____stepsOf_result_34.histories
    local function replay(steps)
        local draft = emptyDraft(name)
        for ____, step in ipairs(steps) do
            apply(builder, draft, step)
        end
        local ____draft_39, ____isOpen_40 = draft, "isOpen"
        if not ____draft_39[____isOpen_40] then
            local ____opt_37 = steps[1]
            local ____opt_35 = ____opt_37 and ____opt_37.at
            ____draft_39[____isOpen_40] = (____opt_35 and ____opt_35.history.hasGap) == true
        end
        return draft
    end
    local function isEarlier(____bindingPattern0)
        local at
        at = ____bindingPattern0.at
        return ____until == nil or (at and at.history) == ____until.history and at.rank < ____until.rank
    end
    local runs = __TS__ArrayFilter(
        __TS__ArrayMap(
            histories,
            function(____, steps) return __TS__ArrayFilter(
                steps,
                function(____, step) return isEarlier(step) end
            ) end
        ),
        function(____, steps) return #steps > 0 end
    )
    local drafts = __TS__ArrayMap(
        runs,
        function(____, steps) return replay(steps) end
    )
    local ofLoose = replay(loose)
    table.remove(builder.underWay)
    if #drafts > 0 and __TS__ArrayEvery(
        drafts,
        function(____, ____bindingPattern0)
            local isDropped
            isDropped = ____bindingPattern0.isDropped
            return isDropped
        end
    ) then
        return nil
    end
    local whole = #drafts == 0 and ofLoose or emptyDraft(name)
    local gone = {}
    for ____, draft in ipairs(drafts) do
        merge(whole, draft)
        for column, how in pairs(draft.gone) do
            gone[column] = how
        end
    end
    if #drafts > 0 then
        merge(whole, ofLoose, gone)
    end
    for column, how in pairs(gone) do
        local kept = whole.columns[column]
        if kept == nil then
            whole.gone[column] = how
        else
            kept.isDoubtful = true
        end
    end
    if not whole.isOpen then
        whole.isOpen = not whole.isMade
    end
    return whole
end
local MOST_BORROWINGS = 200
SCRIPT_BYTES = 2 ^ 32
function ____exports.tableIn(schema, key)
    local ____schema_tables_key_43 = schema.tables[key]
    if ____schema_tables_key_43 == nil then
        ____schema_tables_key_43 = build({schema = schema, underWay = {}, budget = MOST_BORROWINGS}, key)
    end
    local ____schema_tables_key_43_44 = ____schema_tables_key_43
    if ____schema_tables_key_43_44 == nil then
        ____schema_tables_key_43_44 = false
    end
    local known = ____schema_tables_key_43_44
    schema.tables[key] = known
    local ____temp_45
    if known == false then
        ____temp_45 = nil
    else
        ____temp_45 = known
    end
    return ____temp_45
end
--- As the scripts spell them.
function ____exports.tableNames(schema)
    local names = {}
    for key, name in pairs(schema.names) do
        if not (schema.dropped[key] ~= nil) or ____exports.tableIn(schema, key) ~= nil then
            names[#names + 1] = name
        end
    end
    return names
end
return ____exports
