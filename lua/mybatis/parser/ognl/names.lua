if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
local ____tree = require("mybatis.parser.ognl.tree")
local eachNode = ____tree.eachNode
local readOgnl = ____tree.readOgnl
local function place(span, decoded)
    local ____temp_0 = decoded.origins == nil and span or originOf(decoded, span)
    local from = ____temp_0.from
    local to = ____temp_0.to
    local shift = decoded.origins == nil and decoded.from - 1 or 0
    span.from = from + shift
    span.to = to + shift
    return span
end
function ____exports.parseOgnl(text, from, syntax)
    local decoded = includes(text, "&") and matches(text, "&#?%w+;") and expanded(text, from) or ({text = text, from = from})
    local ____readOgnl_result_1 = readOgnl(decoded.text)
    local root = ____readOgnl_result_1.root
    local expression = {paths = {}, statics = {}}
    local assigned = {}
    eachNode(
        root,
        function(node)
            if node.kind == "path" and node.receiver == nil then
                local path = {syntax = syntax, steps = {}}
                for ____, ____value in ipairs(node.steps) do
                    local name = ____value.name
                    local from = ____value.from
                    local to = ____value.to
                    local indexes = ____value.indexes
                    local isCall = ____value.isCall
                    local ____path_steps_2 = path.steps
                    ____path_steps_2[#____path_steps_2 + 1] = place({
                        name = name,
                        from = from,
                        to = to,
                        indexes = indexes,
                        isCall = isCall
                    }, decoded)
                end
                if __TS__ArrayIncludes(assigned, node) then
                    path.isAssigned = true
                end
                if node == root then
                    expression.onlyPath = path
                end
                local ____expression_paths_3 = expression.paths
                ____expression_paths_3[#____expression_paths_3 + 1] = path
            elseif node.kind == "static" and node.className ~= nil then
                local className = place(
                    __TS__ObjectAssign(
                        {},
                        node.className,
                        {name = slice(decoded.text, node.className)}
                    ),
                    decoded
                )
                local ____expression_statics_4 = expression.statics
                ____expression_statics_4[#____expression_statics_4 + 1] = {
                    className = className,
                    member = node.member and place(
                        __TS__ObjectAssign({}, node.member),
                        decoded
                    )
                }
            elseif node.kind == "binary" and node.operators[1] == "=" then
                __TS__ArrayPushArray(
                    assigned,
                    __TS__ArraySlice(node.operands, 0, -1)
                )
            end
        end
    )
    return expression
end
return ____exports
