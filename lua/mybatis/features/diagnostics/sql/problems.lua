if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local tagNameSpan = ____elements.tagNameSpan
local ____pieces = require("mybatis.resolver.sql.pieces")
local editInSource = ____pieces.editInSource
local inSource = ____pieces.inSource
local ____certainty = require("mybatis.resolver.paths.certainty")
local mayNeverRun = ____certainty.mayNeverRun
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____problems = require("mybatis.features.diagnostics.rows.problems")
local resultMapProblems = ____problems.resultMapProblems
local selectRowProblems = ____problems.selectRowProblems
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local testsOf = ____fault.testsOf
local ____own_2Dtables = require("mybatis.features.diagnostics.sql.own-tables")
local isOwnTable = ____own_2Dtables.isOwnTable
local ____statement = require("mybatis.features.diagnostics.sql.statement")
local verdictOn = ____statement.verdictOn
--- From the site of the fault out to its statement.
local function sitesAround(____bindingPattern0)
    local script
    script = ____bindingPattern0.script
    local sites = {}
    do
        local site = script.site
        while site ~= nil do
            sites[#sites + 1] = site
            local ____opt_0 = site.includedBy
            site = ____opt_0 and ____opt_0.site
        end
    end
    return sites
end
local function faultsThrough(view, statement, fragment)
    return __TS__ArrayFilter(
        verdictOn(view, statement).faults,
        function(____, fault) return __TS__ArraySome(
            sitesAround(fault),
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element == fragment
            end
        ) end
    )
end
local function isSameFault(a, b)
    return a.code == b.code and a.from == b.from and a.script.site.element == b.script.site.element
end
local function includersOf(view, fragment)
    local statements = distinct(
        gather(
            sitesOf(view, fragment, fragment.element),
            function(____bindingPattern0)
                local statement
                statement = ____bindingPattern0.statement
                return listOf(statement)
            end
        ),
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element
        end
    )
    local function isNear(____bindingPattern0)
        local source
        source = ____bindingPattern0.source
        return source == fragment.source
    end
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            statements,
            function(____, each) return isNear(each) end
        ),
        __TS__ArrayFilter(
            statements,
            function(____, each) return not isNear(each) end
        )
    )
end
--- After so many statements that were not read whole, and show no fault in it, a fragment counts as sound.
local MOST_UNCLEAR = 2
--- A fault that so many statements share is the fragment's, though a later one may lack it.
local MOST_INCLUDERS = 12
--- The faults that no statement is known to be free of. One sound statement ends the search.
local function sharedFaults(view, fragment)
    local shared = {}
    local isSettled = false
    local unclear = 0
    for ____, statement in ipairs(__TS__ArraySlice(
        includersOf(view, fragment),
        0,
        MOST_INCLUDERS
    )) do
        do
            local __continue16
            repeat
                local faults = faultsThrough(view, statement, fragment.element)
                if not isSettled then
                    shared = __TS__ArrayConcat(
                        shared,
                        __TS__ArrayFilter(
                            faults,
                            function(____, fault) return not __TS__ArraySome(
                                shared,
                                function(____, each) return isSameFault(each, fault) end
                            ) end
                        )
                    )
                end
                if not verdictOn(view, statement).isWhole then
                    local ____temp_2 = #shared == 0
                    if ____temp_2 then
                        unclear = unclear + 1
                        ____temp_2 = unclear >= MOST_UNCLEAR
                    end
                    if ____temp_2 then
                        break
                    end
                    __continue16 = true
                    break
                end
                shared = __TS__ArrayFilter(
                    shared,
                    function(____, each) return each.code == "sql-injection" or __TS__ArraySome(
                        faults,
                        function(____, fault) return isSameFault(each, fault) end
                    ) end
                )
                if #shared == 0 then
                    break
                end
                isSettled = true
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return shared
end
--- The site at which a fault is reported, and the one that it includes on the way there.
local function homeOf(view, fault)
    local sites = sitesAround(fault)
    local index = __TS__ArrayFindIndex(
        sites,
        function(____, site) return site.includedBy == nil or not isInJar(site.source.path) and not isGenerated(view, site.source.path) and __TS__ArraySome(
            rememberCall(view, sharedFaults, site, site.element),
            function(____, each) return isSameFault(each, fault) end
        ) end
    )
    return {site = sites[index + 1], inner = sites[index]}
end
--- All of its parts, or none.
local function wholeInSource(script, edit)
    local ____edit_3 = edit
    local more = ____edit_3.more
    if more == nil then
        more = {}
    end
    local placed = gather(
        more,
        function(each) return editInSource(script, each) end
    )
    return #placed < #more and ({}) or editInSource(
        script,
        __TS__ObjectAssign({}, edit, {more = placed})
    )
end
local function problemOf(fault, site, inner)
    local ____fault_4 = fault
    local code = ____fault_4.code
    local script = ____fault_4.script
    local edit = ____fault_4.edit
    local edits = ____fault_4.edits
    if edits == nil then
        edits = listOf(edit)
    end
    local lack = ____fault_4.lack
    local ____site_5 = site
    local statement = ____site_5.statement
    if statement == nil then
        statement = site
    end
    local tests = testsOf(fault.branches)
    local includer = (statement.mapper == site.mapper and "" or afterLast(statement.mapper.namespace, ".") .. ".") .. idOf(statement)
    local notes = __TS__ArrayConcat(
        site.includedBy == nil and ({}) or ({("in the statement \"" .. includer) .. "\""}),
        #tests == 0 and ({}) or ({"when " .. table.concat(tests, " and ")})
    )
    local message = fault.message .. (#notes == 0 and "" or (" (" .. table.concat(notes, ", ")) .. ")")
    local constructs = __TS__ArrayMap(
        __TS__ArrayFilter(
            sitesAround(fault),
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source == site.source
            end
        ),
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.element.from
            to = ____bindingPattern0.element.to
            return {from = from, to = to}
        end
    )
    local ____opt_6 = inner and inner.includedBy
    local include = ____opt_6 and ____opt_6.include
    if inner == nil or include == nil then
        local ____inSource_result_10 = inSource(script, fault)
        local from = ____inSource_result_10.from
        local to = ____inSource_result_10.to
        return {
            from = from,
            to = math.max(to, from + 1),
            code = code,
            message = message,
            constructs = constructs,
            lack = lack,
            edits = gather(
                edits,
                function(each) return wholeInSource(script, each) end
            )
        }
    end
    local ____temp_11 = attributeOf(include, "refid") or tagNameSpan(include)
    local from = ____temp_11.from
    local to = ____temp_11.to
    return {
        from = from,
        to = to,
        code = code,
        message = (("in the fragment \"" .. idOf(inner)) .. "\", ") .. message,
        constructs = constructs,
        lack = lack,
        edits = {}
    }
end
local function textProblems(view, declared)
    local ____declared_12 = declared
    local element = ____declared_12.element
    local faults = declarationKind(element) == "statement" and verdictOn(view, declared).faults or rememberCall(view, sharedFaults, declared, element)
    return gather(
        faults,
        function(fault)
            local ____fault_13 = fault
            local code = ____fault_13.code
            local lack = ____fault_13.lack
            local script = ____fault_13.script
            if code == "unknown-table" and lack ~= nil and not isOwnTable(view, script.site.statement or declared, lack) then
                return {}
            end
            local ____homeOf_result_14 = homeOf(view, fault)
            local site = ____homeOf_result_14.site
            local inner = ____homeOf_result_14.inner
            return site.element == element and ({problemOf(fault, site, inner)}) or ({})
        end
    )
end
--- Those of a statement, a fragment or a resultMap.
function ____exports.sqlProblems(view, declared)
    local ____declared_element_15 = declared.element
    local name = ____declared_element_15.name
    if name == "resultMap" then
        return resultMapProblems(view, declared)
    end
    local problems = textProblems(view, declared)
    return name == "select" and not mayNeverRun(view, declared) and __TS__ArrayConcat(
        problems,
        selectRowProblems(view, declared)
    ) or problems
end
return ____exports
