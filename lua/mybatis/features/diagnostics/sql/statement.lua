if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsNamedIn = ____dialects.dialectsNamedIn
local dialectsOf = ____dialects.dialectsOf
local isForeign = ____dialects.isForeign
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local trimmed = ____text.trimmed
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local tagNameSpan = ____elements.tagNameSpan
local valueOf = ____elements.valueOf
local ____extensions = require("mybatis.resolver.java.extensions")
local sqlRewriters = ____extensions.sqlRewriters
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local mayNeverRun = ____certainty.mayNeverRun
local ____readings = require("mybatis.resolver.sql.readings")
local sqlOfStatement = ____readings.sqlOfStatement
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____problems = require("mybatis.features.diagnostics.rows.problems")
local labelFaults = ____problems.labelFaults
local ____injection = require("mybatis.features.diagnostics.sql.injection")
local injectionFaults = ____injection.injectionFaults
local ____readings = require("mybatis.features.diagnostics.sql.readings")
local takeSql = ____readings.takeSql
local ____writes = require("mybatis.features.diagnostics.sql.writes")
local writeFaults = ____writes.writeFaults
local ____counts = require("mybatis.features.diagnostics.sql.counts")
local countFaults = ____counts.countFaults
local ____dialects = require("mybatis.features.diagnostics.sql.dialects")
local dialectFaults = ____dialects.dialectFaults
local mayHaveDialectFaults = ____dialects.mayHaveDialectFaults
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local MOST_FAULTS = ____fault.MOST_FAULTS
local ____mistakes = require("mybatis.features.diagnostics.sql.mistakes")
local mistakeFaults = ____mistakes.mistakeFaults
local ____placeholders = require("mybatis.features.diagnostics.sql.placeholders")
local placeholderFaults = ____placeholders.placeholderFaults
local ____qualifiers = require("mybatis.features.diagnostics.sql.qualifiers")
local qualifierFaults = ____qualifiers.qualifierFaults
local ____schema = require("mybatis.features.diagnostics.sql.schema")
local findsItsTables = ____schema.findsItsTables
local schemaFaults = ____schema.schemaFaults
local function isPrepared(____bindingPattern0, element)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local ____opt_0 = mapper.annotated
    local method = ____opt_0 and ____opt_0.methods[element]
    if mapper.annotated == nil then
        return valueOf(element, "statementType") ~= "STATEMENT"
    end
    local annotations = method == nil and ({element}) or __TS__ArrayFilter(
        method.annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "Options"
        end
    )
    return not __TS__ArraySome(
        annotations,
        function(____, each) return matches(
            slice(source.text, each),
            "statementType%s*=%s*[%w_.]-STATEMENT%f[^%w_]"
        ) end
    )
end
--- Some frameworks pick `id_mysql` in place of `id`, which then stands for doing nothing.
local function hasNamedVariant(statement)
    local id = idOf(statement)
    for other in pairs(statement.mapper.declared.statement) do
        if __TS__StringStartsWith(other, id) and #dialectsNamedIn(string.sub(other, #id + 1)) > 0 then
            return true
        end
    end
    return false
end
local function emptyFaults(____bindingPattern0)
    local variants
    local branches
    local script
    local statement
    statement = ____bindingPattern0.statement
    script = ____bindingPattern0.template.script
    branches = ____bindingPattern0.template.branches
    variants = ____bindingPattern0.variants
    if #branches > 0 or not variants[1].reading.isEmpty or hasNamedVariant(statement) then
        return {}
    end
    local span = script.mapped == nil and tagNameSpan(script.root) or ({from = 1, to = #script.text + 1})
    return {__TS__ObjectAssign({}, span, {code = "bad-sql", message = "this statement has no SQL", script = script, branches = {}})}
end
local function faultsOf(view, sql, element)
    local ____sql_2 = sql
    local statement = ____sql_2.statement
    local ____statement_3 = statement
    local source = ____statement_3.source
    local function dialects()
        return dialectsOf(
            view,
            source.path,
            valueOf(element, "databaseId") or valueOf(statement.element, "databaseId")
        )
    end
    local function isMacro(stray)
        return __TS__ArraySome(
            sqlRewriters(view, source),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return includes(text, stray) or includes(text, "\\\\{") or matches(text, "\"[{#]\"")
            end
        )
    end
    local function mayBeForeign()
        return __TS__ArraySome(
            dialects(),
            function(____, dialect) return isForeign(dialect) end
        )
    end
    local function isExcused(____bindingPattern0)
        local beside
        local place
        local cure
        local stray
        stray = ____bindingPattern0.mistake.stray
        cure = ____bindingPattern0.mistake.cure
        place = ____bindingPattern0.place
        beside = ____bindingPattern0.beside
        local ____temp_6
        if stray ~= nil then
            ____temp_6 = isMacro(stray)
        else
            ____temp_6 = (beside and beside.piece) == place.piece and (cure == nil or cure.isBetween == true) and mayBeForeign()
        end
        return ____temp_6
    end
    local ofScopes = qualifierFaults(sql, dialects)
    local ofGrammar = __TS__ArrayConcat(
        emptyFaults(sql),
        mistakeFaults(sql, isExcused),
        #ofScopes > 0 and mayBeForeign() and ({}) or ofScopes,
        countFaults(sql)
    )
    local isOtherLanguage = #ofGrammar > 0 and mayBeForeign() and __TS__ArrayEvery(
        dialects(),
        function(____, dialect) return isForeign(dialect) end
    )
    local isOfOne = mayHaveDialectFaults(sql) and #dialects() == 1
    local ofDialect = isOfOne and dialectFaults(
        sql,
        dialects()[1]
    ) or ({})
    local ofSchema = (sql.schema == nil or __TS__ArraySome(
        ofGrammar,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return code == "bad-sql"
        end
    )) and ({}) or schemaFaults(sql, sql.schema, dialects)
    local isSound = #ofGrammar + #ofSchema == 0
    return __TS__ArrayConcat(
        placeholderFaults(
            view,
            sql,
            isPrepared(statement, element)
        ),
        injectionFaults(
            view,
            sql,
            isPrepared(statement, element)
        ),
        writeFaults(sql),
        isSound and element.name == "select" and labelFaults(view, statement) or ({}),
        isOtherLanguage and ({}) or ofGrammar,
        #ofDialect > 0 and #sqlRewriters(view, source) > 0 and ({}) or ofDialect,
        #ofSchema > 0 and mayBeForeign() and __TS__ArrayEvery(
            dialects(),
            function(____, dialect) return isForeign(dialect) end
        ) and ({}) or ofSchema
    )
end
local UNJUDGED = {faults = {}, isWhole = false}
local function judge(view, statement)
    if hasCustomLanguage(view, statement) or trimmed(valueOf(statement.element, "id") or "") == "" then
        return UNJUDGED
    end
    local isWhole, findsTable = true, false
    local schema = schemaOf(view)
    local faults = gather(
        __TS__ArrayConcat(
            {statement.element},
            childrenNamed(statement.element, "selectKey")
        ),
        function(element)
            local ____temp_7
            if element == statement.element then
                ____temp_7 = takeSql(view, statement)
            else
                ____temp_7 = sqlOfStatement(view, statement, element, schema)
            end
            local sql = ____temp_7
            if not findsTable then
                findsTable = sql ~= nil and findsItsTables(sql)
            end
            if isWhole then
                local ____opt_8 = sql
                isWhole = (____opt_8 and __TS__ArrayEvery(
                    sql and sql.variants,
                    function(____, ____bindingPattern0)
                        local reading
                        reading = ____bindingPattern0.reading
                        return reading.isWhole
                    end
                )) == true
            end
            return sql == nil and ({}) or faultsOf(view, sql, element)
        end
    )
    return #faults > 0 and mayNeverRun(view, statement) and UNJUDGED or ({
        faults = __TS__ArraySlice(faults, 0, MOST_FAULTS),
        isWhole = isWhole,
        findsTable = findsTable
    })
end
function ____exports.verdictOn(view, statement)
    return rememberCall(view, judge, statement, statement.element)
end
return ____exports
