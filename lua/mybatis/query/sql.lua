if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____navigation = require("mybatis.features.navigation")
local navigate = ____navigation.navigate
local ____sql = require("mybatis.features.sql")
local sqlOf = ____sql.sqlOf
local ____subjects = require("mybatis.features.subjects")
local sqlHoldersOf = ____subjects.sqlHoldersOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____jump = require("mybatis.query.jump")
local cursorAt = ____jump.cursorAt
local NOT_ON_SQL = "the cursor is on neither a statement nor a mapper method"
--- Variants follow each other, each under a comment.
local function headingOf(declared, all)
    local ____temp_0
    if #all == 1 then
        ____temp_0 = nil
    else
        ____temp_0 = "-- " .. (valueOf(declared.element, "databaseId") or declared.source.path)
    end
    return ____temp_0
end
local function askOf(overlay, position, read)
    local ____cursorAt_result_1 = cursorAt(overlay, position)
    local subject = ____cursorAt_result_1.subject
    if subject == nil then
        return {reason = NOT_ON_SQL}
    end
    return ask(
        overlay.project,
        {
            overlay = overlay,
            needsScan = function(answer) return answer.reason ~= nil end,
            answer = function(view)
                local holders = sqlHoldersOf(view, subject)
                if #holders == 0 then
                    local ____temp_2
                    if subject.kind == "reference" then
                        ____temp_2 = nil
                    else
                        ____temp_2 = navigate(view, subject).reason
                    end
                    return {reason = ____temp_2 or NOT_ON_SQL}
                end
                local written = __TS__ArrayFilter(
                    holders,
                    function(____, ____bindingPattern0)
                        local element
                        element = ____bindingPattern0.element
                        return valueOf(element, "providerType") == nil
                    end
                )
                if #written == 0 then
                    return {reason = "a provider builds this SQL at run time"}
                end
                local content = read(view, written)
                local title = (afterLast(written[1].mapper.namespace, ".") .. ".") .. idOf(written[1])
                return content == nil and ({reason = "its tags are broken, or a constant that it starts with is not in the project"}) or ({title = title, content = content})
            end
        }
    )
end
--- Call it in a task.
function ____exports.sqlAt(overlay, position)
    return askOf(
        overlay,
        position,
        function(view, written) return gather(
            written,
            function(declared) return __TS__ArrayConcat(
                declared == written[1] and ({}) or ({""}),
                listOf(headingOf(declared, written)),
                sqlOf(view, declared)
            ) end
        ) end
    )
end
--- Call it in a task.
function ____exports.runnableAt(overlay, position)
    local ____require_result_3 = require("mybatis.features.runnable")
    local runnableOf = ____require_result_3.runnableOf
    return askOf(
        overlay,
        position,
        function(view, written) return runnableOf(
            view,
            written,
            function(each) return headingOf(each, written) end
        ) end
    )
end
return ____exports
