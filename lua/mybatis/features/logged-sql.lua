if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local databasesOf = ____dialects.databasesOf
local ____limits = require("mybatis.base.limits")
local MAX_EXPANSIONS = ____limits.MAX_EXPANSIONS
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local wordSet = ____text.wordSet
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____names = require("mybatis.parser.log.names")
local loggedNamesAt = ____names.loggedNamesAt
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____entities = require("mybatis.parser.xml.entities")
local decodeEntities = ____entities.decodeEntities
local ____expansion = require("mybatis.resolver.statements.expansion")
local expansionOf = ____expansion.expansionOf
local sitesOf = ____expansion.sitesOf
local ____includes = require("mybatis.resolver.statements.includes")
local includedSites = ____includes.includedSites
local isCyclic = ____includes.isCyclic
local rootSite = ____includes.rootSite
local substituted = ____includes.substituted
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____logged_2Dids = require("mybatis.features.logged-ids")
local bindLoggedNames = ____logged_2Dids.bindLoggedNames
local ____sql = require("mybatis.features.sql")
local annotationSql = ____sql.annotationSql
local ____subjects = require("mybatis.features.subjects")
local declaredAt = ____subjects.declaredAt
local OPEN, CLOSE, HOLE = "", "", ""
local ANY_SEAM = (OPEN .. CLOSE) .. HOLE
local LIKE_MYSQL = wordSet("mysql mariadb tidb")
local function flattened(view, site, text, element, budget)
    local pieces = {}
    local from = element.contentAt
    local function addGap(to)
        local ____temp_0 = #pieces + 1
        pieces[____temp_0] = includes(
            replaced(
                slice(text, {from = from, to = to}),
                "<!%-%-.-%-%->",
                ""
            ),
            "\n"
        ) and "\n" or ""
        return ____temp_0
    end
    local ____array_1 = __TS__SparseArrayNew(unpack(element.texts))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(element.children)
    )
    local parts = {__TS__SparseArraySpread(____array_1)}
    table.sort(
        parts,
        function(a, b) return a.from < b.from end
    )
    for ____, part in ipairs(parts) do
        breathe()
        addGap(part.from)
        from = part.to
        if not (part.name ~= nil) then
            pieces[#pieces + 1] = substituted(
                site,
                part.isCdata and slice(text, part) or decodeEntities(slice(text, part))
            )
        elseif part.name == "include" then
            local ____budget_2, ____left_3 = budget, "left"
            local ____budget_left_4 = ____budget_2[____left_3] - 1
            ____budget_2[____left_3] = ____budget_left_4
            local fragments = ____budget_left_4 < 0 and ({}) or __TS__ArrayFilter(
                includedSites(view, site, part),
                function(____, each) return not isCyclic(each) end
            )
            local inner = __TS__ArrayMap(
                fragments,
                function(____, each) return flattened(
                    view,
                    each,
                    each.source.text,
                    each.element,
                    budget
                ) end
            )
            pieces[#pieces + 1] = #inner == 1 and (" " .. inner[1]) .. " " or (OPEN .. table.concat(inner, CLOSE .. OPEN or ",")) .. CLOSE
        elseif part.name ~= "selectKey" then
            __TS__ArrayPush(
                pieces,
                OPEN,
                flattened(
                    view,
                    site,
                    text,
                    part,
                    budget
                ),
                CLOSE
            )
        end
    end
    addGap(element.to)
    return table.concat(pieces)
end
local function textOf(view, statement)
    local ____temp_5 = annotationSql(view, statement, " ") or ({text = statement.source.text})
    local text = ____temp_5.text
    local root = ____temp_5.root
    if root == nil then
        root = statement.element
    end
    local whole = flattened(
        view,
        rootSite(statement),
        text,
        root,
        {left = MAX_EXPANSIONS}
    )
    return replaced(
        replaced(whole, "#%b{}", "?"),
        "%$%b{}",
        HOLE
    )
end
--- Whether all that the statement always writes stands in the log, in its order. A mapper may have changed since.
local function couldGive(text, sql)
    local dense = replaced(sql, "%s+", "")
    local from = 1
    for piece in string.gmatch(
        replaced(
            replaced(text, ("%b" .. OPEN) .. CLOSE, HOLE),
            "%s+",
            ""
        ),
        ("[^" .. HOLE) .. "]+"
    ) do
        local ____, last = string.find(dense, piece, from, true)
        if last == nil then
            return false
        end
        from = last + 1
    end
    return true
end
--- Some stand in strings, where the log's reader never asks for them.
local function commentsIn(text)
    local function asLogged(part)
        return trimmed(replaced(part, "%s+", " "))
    end
    local starts = gather(
        {"%-%-", "#", "//"},
        function(opener) return capturesIn(text, ("()(" .. opener) .. ")") end
    )
    return gather(
        starts,
        function(____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            local line = capture(text, "^[^\r\n]*", from) or ""
            local comment = replaced(line, ("[%s" .. CLOSE) .. "]+$", "")
            local next = capture(text, ("^%s*([^%s" .. ANY_SEAM) .. "]*)", from + #line) or ""
            return matches(comment, ("[" .. ANY_SEAM) .. "]") and ({}) or ({{
                text = asLogged(comment),
                next = (line == comment or trimmed(line) == comment) and next or ""
            }})
        end
    )
end
--- Those whose file, or a fragment's, has the first words of a comment of the log.
local function statementsWithComment(view, sql)
    local words = distinct(__TS__ArrayMap(
        gather(
            {"%-%-", "#", "//"},
            function(opener) return capturesIn(sql, ("()(" .. opener) .. "[^%s<>&'\"?]*)") end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ))
    local function isWanted(path)
        return __TS__ArraySome(
            words,
            function(____, word)
                local ____temp_9 = word ~= "#"
                if not ____temp_9 then
                    local ____matches_8 = matches
                    local ____opt_6 = view.textAt(path)
                    ____temp_9 = ____matches_8(____opt_6 and ____opt_6.text or "", "#[^{]")
                end
                return ____temp_9
            end
        )
    end
    local paths = __TS__ArrayFilter(
        pathsThatSpell(
            view,
            view.pathsWith(Key.anyMapper),
            words
        ),
        function(____, path) return isWanted(path) end
    )
    local holders = __TS__ArrayFilter(
        gather(
            gather(
                sourcesAt(view, paths),
                mapperFilesIn
            ),
            topLevelIn
        ),
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return __TS__ArrayIncludes(
                {"statement", "fragment"},
                declarationKind(element) or ""
            )
        end
    )
    local statements = gather(
        holders,
        function(holder) return __TS__ArrayMap(
            sitesOf(view, holder, holder.element),
            function(____, site) return expansionOf(view, site).sites[1] end
        ) end
    )
    return __TS__ArrayFilter(
        distinct(
            statements,
            function(____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element
            end
        ),
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return declarationKind(element) == "statement"
        end
    )
end
function ____exports.contextOf(view, ____bindingPattern0)
    local sql
    local line
    line = ____bindingPattern0.line
    sql = ____bindingPattern0.sql
    local names = loggedNamesAt(line, 0)
    local named = #names == 0 and ({}) or gather(
        bindLoggedNames(view, names).targets,
        function(target) return listOf(declaredAt(target)) end
    )
    local fitting = __TS__ArrayFilter(
        __TS__ArrayMap(
            #named > 0 and named or statementsWithComment(view, sql),
            function(____, statement) return {
                statement = statement,
                text = textOf(view, statement)
            } end
        ),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return couldGive(text, sql)
        end
    )
    local ids = #named == 0 and ({}) or __TS__ArrayMap(
        fitting,
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return valueOf(statement.element, "databaseId") or ""
        end
    )
    local databases = (#ids == 0 or __TS__ArrayIncludes(ids, "")) and databasesOf(view) or ids
    local answers = __TS__ArrayFilter(
        {true, false},
        function(____, answer) return __TS__ArraySome(
            databases,
            function(____, name) return LIKE_MYSQL[string.lower(name)] ~= nil == answer end
        ) end
    )
    local ____temp_10
    if #answers == 1 then
        ____temp_10 = answers[1]
    else
        ____temp_10 = nil
    end
    return {
        isMySql = ____temp_10,
        comments = gather(
            fitting,
            function(____bindingPattern0)
                local text
                text = ____bindingPattern0.text
                return commentsIn(text)
            end
        )
    }
end
return ____exports
