if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local Since = ____libraries.Since
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____tree = require("mybatis.parser.ognl.tree")
local readOgnl = ____tree.readOgnl
local ____bytes = require("mybatis.parser.bytes")
local beforeIndentation = ____bytes.beforeIndentation
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local walk = ____elements.walk
local ____deployment = require("mybatis.resolver.java.deployment")
local holdsForVersion = ____deployment.holdsForVersion
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local ____variables = require("mybatis.resolver.paths.variables")
local boundVariables = ____variables.boundVariables
local loopVariableCalled = ____variables.loopVariableCalled
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____concatenation = require("mybatis.features.diagnostics.sql.concatenation")
local concatenation = ____concatenation.concatenation
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local function firstStepsOf(____bindingPattern0, element)
    local mapper
    mapper = ____bindingPattern0.mapper
    return __TS__ArrayFilter(
        referencesOf(mapper, element),
        function(____, each) return each.kind == "step" and each.index == 0 end
    )
end
--- Whether its value comes from a loop's variable, also through earlier binds.
local function variesByRound(view, site, bind)
    return __TS__ArraySome(
        firstStepsOf(site, bind),
        function(____, ____bindingPattern0)
            local from
            local attribute
            local name
            name = ____bindingPattern0.name
            attribute = ____bindingPattern0.attribute
            from = ____bindingPattern0.from
            local place = {site = site, element = bind, attribute = attribute, offset = from}
            if loopVariableCalled(view, place, name) ~= nil then
                return true
            end
            return __TS__ArraySome(
                boundVariables(view, place, name).earlier,
                function(____, ____bindingPattern0)
                    local element
                    local other
                    other = ____bindingPattern0.site
                    element = ____bindingPattern0.element
                    return other == site and element.from < bind.from and variesByRound(view, site, element)
                end
            )
        end
    )
end
local function usesBeside(file, bind, name)
    local uses = {}
    local holder = bind.parent or bind
    while true do
        local ____temp_2 = holder.name ~= "foreach"
        if ____temp_2 then
            local ____opt_0 = holder.parent
            ____temp_2 = (____opt_0 and ____opt_0.parent) ~= nil
        end
        if not ____temp_2 then
            break
        end
        holder = holder.parent
    end
    walk(
        holder,
        function(element) return __TS__ArrayPushArray(
            uses,
            __TS__ArrayFilter(
                firstStepsOf(file, element),
                function(____, each) return each.name == name end
            )
        ) end
    )
    return uses
end
--- As SQL, where the value is a path, or strings and one path joined.
local function inSql(view, file, bind)
    local value = valueOf(bind, "value") or ""
    local ____readOgnl_result_3 = readOgnl(value)
    local root = ____readOgnl_result_3.root
    local operands = root.kind == "binary" and __TS__ArrayEvery(
        root.operators,
        function(____, each) return each == "+" end
    ) and root.operands or ({root})
    local parts = __TS__ArrayMap(
        operands,
        function(____, each)
            local written = slice(value, each)
            return matches(written, "^[%a_][%w_.]*$") and ("#{" .. written) .. "}" or (matches(written, "^'[%%_]+'$") and written or "")
        end
    )
    local isPlain = not __TS__ArrayIncludes(parts, "") and #__TS__ArrayFilter(
        parts,
        function(____, part) return __TS__StringStartsWith(part, "#") end
    ) == 1
    return isPlain and concatenation(
        view,
        __TS__ObjectAssign(
            {},
            file,
            {element = topLevelOf(bind)}
        ),
        parts
    ) or nil
end
--- With its line, where it has one to itself.
local function wholeOf(text, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local before = beforeIndentation(text, from)
    local rest = capture(text, "^[ \t]*\r?\n", to)
    return string.byte(text, before) == 10 and rest ~= nil and ({from = before + 1, to = to + #rest}) or ({from = from, to = to})
end
local function inlining(view, file, bind, uses)
    local text = inSql(view, file, bind)
    local more = gather(
        uses,
        function(____bindingPattern0)
            local path
            local name
            local token
            token = ____bindingPattern0.token
            name = ____bindingPattern0.name
            path = ____bindingPattern0.path
            return text ~= nil and (token and token.content.name) == name and path.syntax == "placeholder" and ({{from = token.from, to = token.to, text = text}}) or ({})
        end
    )
    if #more < #uses or file.mapper.annotated ~= nil then
        return nil
    end
    return __TS__ObjectAssign(
        {},
        wholeOf(file.source.text, bind),
        {text = "", more = more, title = ("Write " .. (text or "")) .. " in place of the <bind>"}
    )
end
function ____exports.bindProblems(view, file, bind)
    local name = valueOf(bind, "name") or ""
    local function isAtFault(site)
        return site.statement ~= nil and variesByRound(view, site, bind) and loopVariableCalled(view, {site = site, element = bind, offset = bind.from}, name) == nil and not hasCustomLanguage(view, site.statement)
    end
    local uses = __TS__ArraySome(
        sitesOf(view, file, bind),
        function(____, site) return isAtFault(site) end
    ) and usesBeside(file, bind, name) or ({})
    if not __TS__ArraySome(
        uses,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path.syntax == "placeholder"
        end
    ) or holdsForVersion(
        view,
        file.source,
        function(version) return version < Since.bindForEachRound end
    ) ~= true then
        return {}
    end
    local message = ("before MyBatis 3.6, #{" .. name) .. "} gets the value of the loop's last round in every round"
    return {__TS__ObjectAssign(
        {},
        problemAt(
            tagNameSpan(bind),
            "bind-in-loop",
            message
        ),
        {edits = listOf(inlining(view, file, bind, uses))}
    )}
end
return ____exports
