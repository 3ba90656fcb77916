if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
local ____limits = require("mybatis.base.limits")
local LONG_MAPPER_BYTES = ____limits.LONG_MAPPER_BYTES
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____reading = require("mybatis.parser.sql.reading")
local readSql = ____reading.readSql
local ____deployment = require("mybatis.resolver.java.deployment")
local holdsForVersion = ____deployment.holdsForVersion
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local assume = ____assumptions.assume
local ____doubts = require("mybatis.resolver.sql.doubts")
local doubtsOf = ____doubts.doubtsOf
local ____rendering = require("mybatis.resolver.sql.rendering")
local render = ____rendering.render
local ____shared_2Dconditions = require("mybatis.resolver.sql.shared-conditions")
local isKnownSound = ____shared_2Dconditions.isKnownSound
local noteIfSound = ____shared_2Dconditions.noteIfSound
local soundBranchesFor = ____shared_2Dconditions.soundBranchesFor
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____template = require("mybatis.resolver.sql.template")
local templateOf = ____template.templateOf
local ____ways = require("mybatis.resolver.sql.ways")
local assuming = ____ways.assuming
local stepTo = ____ways.stepTo
local wayTo = ____ways.wayTo
--- So many are made whatever their size, and more while they are small. That keeps the work linear in the statement.
local FEWEST_RENDERINGS = 12
local ALLOWANCE = 60000
--- After an edit of a long mapper, only the edited statement has a new text.
local readings = recent(
    512 * 1024,
    function(____bindingPattern0)
        local bytes
        bytes = ____bindingPattern0.bytes
        return bytes
    end
)
local function readingOf(____bindingPattern0, text)
    local verb
    local statement
    statement = ____bindingPattern0.statement
    verb = ____bindingPattern0.verb
    if #statement.source.text < LONG_MAPPER_BYTES then
        return readSql(text, verb)
    end
    local ____opt_0 = recall(readings, verb .. text)
    local reading = ____opt_0 and ____opt_0.reading or readSql(text, verb)
    keep(readings, verb .. text, {reading = reading, bytes = #text + 200})
    return reading
end
local function variantOf(sql, assumptions, wanted)
    local variant = render(sql.template, assumptions, sql.isSince, wanted)
    variant.reading = readingOf(sql, variant.text)
    sql.allowance = sql.allowance - math.min(#sql.template.branches + #variant.text / 10, ALLOWANCE / FEWEST_RENDERINGS)
    return variant
end
function ____exports.doubtsIn(____bindingPattern0, variant)
    local schema
    schema = ____bindingPattern0.schema
    local ____variant_reading_2 = variant.reading
    local names = ____variant_reading_2.names
    local ____variant_3, ____doubts_4 = variant, "doubts"
    if ____variant_3[____doubts_4] == nil then
        ____variant_3[____doubts_4] = schema and names and doubtsOf(schema, variant.text, names)
    end
    return variant.doubts
end
--- The fullest rendering in which these hold: false where they cannot, and undefined once enough have been made.
function ____exports.variantWhere(sql, conditions)
    if sql.allowance <= 0 then
        return nil
    end
    local assumptions = assuming(sql.template, conditions)
    sql.allowance = sql.allowance - #conditions
    return assumptions ~= nil and variantOf(sql, assumptions)
end
--- Steers a rendering into the wanted branches, as many as can go together.
local function prefer(assumptions, choices, wanted)
    for ____, ____value in ipairs(choices) do
        local branches = ____value.branches
        local branch = __TS__ArrayFind(
            branches,
            function(____, each) return wanted[each] ~= nil end
        )
        if branch ~= nil and assume(
            assumptions,
            stepTo(branch)
        ) then
            prefer(assumptions, branch.choices, wanted)
        end
    end
end
local function withOuter(branches)
    local all = {}
    for ____, branch in ipairs(branches) do
        do
            local each = branch
            while each ~= nil and not (all[each] ~= nil) do
                all[each] = true
                each = each.outer
            end
        end
    end
    return all
end
--- What may be a fault, by a name that is the same in any rendering.
local function suspectsIn(____bindingPattern0)
    local pairings
    local strangers
    local mistakes
    mistakes = ____bindingPattern0.reading.mistakes
    strangers = ____bindingPattern0.reading.strangers
    pairings = ____bindingPattern0.reading.pairings
    local uneven = __TS__ArrayFilter(
        pairings,
        function(____, ____bindingPattern0)
            local right
            local left
            left = ____bindingPattern0.left
            right = ____bindingPattern0.right
            return #left ~= #right
        end
    )
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            mistakes,
            function(____, ____bindingPattern0)
                local to
                local from
                local message
                message = ____bindingPattern0.message
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return {name = message, from = from, to = to}
            end
        ),
        strangers,
        __TS__ArrayMap(
            uneven,
            function(____, ____bindingPattern0)
                local keyword
                keyword = ____bindingPattern0.keyword
                return keyword
            end
        )
    )
end
local function newDoubt(variant, others)
    local doubts = variant.isLean and suspectsIn(variant) or ({})
    local known = gather(#doubts == 0 and ({}) or others, suspectsIn)
    return __TS__ArrayFind(
        doubts,
        function(____, doubt) return not __TS__ArraySome(
            known,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == doubt.name
            end
        ) end
    )
end
--- Adds one that holds the first of `left`, if any can. A fault must show in a full rendering before a lean one may have it.
local function addVariants(sql, left)
    local ____sql_6 = sql
    local template = ____sql_6.template
    local variants = ____sql_6.variants
    local wanted = left and withOuter(left)
    local function holding(branch, lean)
        local assumptions = assuming(
            template,
            {wayTo(branch)}
        )
        if assumptions ~= nil and wanted ~= nil then
            prefer(assumptions, template.choices, wanted)
        end
        return assumptions and variantOf(sql, assumptions, lean)
    end
    local lean = holding(left and left[1], wanted or "all")
    local doubt = lean and newDoubt(lean, variants)
    if lean == nil then
        return
    end
    local ____doubt_11 = doubt
    if ____doubt_11 then
        local ____opt_9 = placeOf(lean, doubt)
        ____doubt_11 = holding(____opt_9 and ____opt_9.branch)
    end
    local full = ____doubt_11
    if full ~= nil then
        variants[#variants + 1] = full
    end
    if doubt == nil or newDoubt(lean, variants) == nil then
        variants[#variants + 1] = lean
    elseif full == nil or left ~= nil and not (full.taken[left[1]] ~= nil) then
        __TS__ArrayPushArray(
            variants,
            listOf(holding(left and left[1]))
        )
    end
end
local function doubtedBranches(sql, variant)
    local ____opt_14 = ____exports.doubtsIn(sql, variant)
    local columns = ____opt_14 and ____opt_14.columns or ({})
    local spans = __TS__ArrayConcat(
        variant.reading.pasted,
        __TS__ArrayMap(
            columns,
            function(____, ____bindingPattern0)
                local column
                column = ____bindingPattern0.column
                return column.name
            end
        )
    )
    return withOuter(gather(
        spans,
        function(span)
            local ____listOf_18 = listOf
            local ____opt_16 = placeOf(variant, span)
            return ____listOf_18(____opt_16 and ____opt_16.branch)
        end
    ))
end
local function cover(view, sql)
    local ____sql_19 = sql
    local template = ____sql_19.template
    local variants = ____sql_19.variants
    local left = __TS__ArrayFilter(
        template.branches,
        function(____, ____bindingPattern0)
            local hasText
            hasText = ____bindingPattern0.hasText
            return hasText == true
        end
    )
    local sound
    repeat
        do
            local ____temp_20
            if #variants == 0 then
                ____temp_20 = nil
            else
                ____temp_20 = left[1]
            end
            local target = ____temp_20
            local count = #variants
            addVariants(sql, target and left)
            local added = __TS__ArraySlice(variants, count)
            local function isTaken(branch)
                return __TS__ArraySome(
                    added,
                    function(____, ____bindingPattern0)
                        local taken
                        taken = ____bindingPattern0.taken
                        return taken[branch] ~= nil
                    end
                )
            end
            if target ~= nil or not __TS__ArrayEvery(
                left,
                function(____, branch) return isTaken(branch) end
            ) then
                if sound == nil then
                    sound = soundBranchesFor(view, sql.statement, variants[1].reading)
                end
            end
            local unreached = {}
            if target ~= nil and not isTaken(target) then
                unreached[target] = true
                local ____temp_21 = {false, sql.allowance - #left / 10}
                sql.isCovered = ____temp_21[1]
                sql.allowance = ____temp_21[2]
            end
            left = __TS__ArrayFilter(
                left,
                function(____, branch)
                    if branch.outer ~= nil and unreached[branch.outer] ~= nil then
                        unreached[branch] = true
                    end
                    return not (unreached[branch] ~= nil) and not isTaken(branch) and (sound == nil or not isKnownSound(sound, branch))
                end
            )
            if sound ~= nil then
                for ____, variant in ipairs(added) do
                    noteIfSound(
                        sound,
                        variant.taken,
                        variant.reading,
                        doubtedBranches(sql, variant)
                    )
                end
            end
        end
    until not (#left > 0 and sql.allowance > 0)
    if sql.isCovered then
        sql.isCovered = #left == 0
    end
    sql.allowance = ALLOWANCE
end
function ____exports.versionTest(view, ____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    return function(rule) return remember(
        view,
        ____exports.versionTest,
        (rule .. " ") .. source.path,
        function() return {is = holdsForVersion(
            view,
            source,
            function(version) return version >= Since[rule] end
        )} end
    ).is end
end
--- `element` is the statement's own, or its `selectKey`. Undefined where its text is broken or out of sight.
function ____exports.sqlOfStatement(view, statement, element, schema)
    local template = templateOf(view, statement, element)
    if template == nil or template.isBroken then
        return nil
    end
    local isSince = ____exports.versionTest(view, statement)
    local verb = element == statement.element and element.name or "select"
    local sql = {
        statement = statement,
        schema = schema,
        template = template,
        verb = verb,
        isSince = isSince,
        variants = {},
        isCovered = true,
        allowance = ALLOWANCE
    }
    cover(view, sql)
    return sql
end
return ____exports
