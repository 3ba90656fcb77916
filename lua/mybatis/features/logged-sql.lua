if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local databasesOf = ____dialects.databasesOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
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
local ____template = require("mybatis.resolver.sql.template")
local templateOf = ____template.templateOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local expansionOf = ____expansion.expansionOf
local sitesOf = ____expansion.sitesOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____logged_2Dids = require("mybatis.features.logged-ids")
local bindLoggedNames = ____logged_2Dids.bindLoggedNames
local ____subjects = require("mybatis.features.subjects")
local declaredAt = ____subjects.declaredAt
local OPEN, CLOSE, HOLE = "", "", ""
local ANY_SEAM = (OPEN .. CLOSE) .. HOLE
local LIKE_MYSQL = wordSet("mysql mariadb tidb")
local function flattened(parts)
    local function enclosed(inner)
        return (OPEN .. flattened(inner)) .. CLOSE
    end
    return table.concat(__TS__ArrayMap(
        parts,
        function(____, part)
            breathe()
            if part.kind == "text" then
                return (part.piece.isGlued == true and "" or " ") .. part.piece.text
            end
            return part.kind == "choice" and table.concat(__TS__ArrayMap(
                part.branches,
                function(____, each) return enclosed(each.parts) end
            )) or enclosed(part.parts)
        end
    ))
end
local function textOf(view, statement)
    local ____replaced_4 = replaced
    local ____replaced_3 = replaced
    local ____flattened_2 = flattened
    local ____opt_0 = templateOf(view, statement)
    return ____replaced_4(
        ____replaced_3(
            ____flattened_2(____opt_0 and ____opt_0.parts or ({})),
            "#%b{}",
            "?"
        ),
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
                local ____temp_8 = word ~= "#"
                if not ____temp_8 then
                    local ____matches_7 = matches
                    local ____opt_5 = view.textAt(path)
                    ____temp_8 = ____matches_7(____opt_5 and ____opt_5.text or "", "#[^{]")
                end
                return ____temp_8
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
    local ____temp_9
    if #answers == 1 then
        ____temp_9 = answers[1]
    else
        ____temp_9 = nil
    end
    return {
        isMySql = ____temp_9,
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
