if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_YAML_NODES = ____limits.MAX_YAML_NODES
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____yaml = require("mybatis.parser.settings.yaml")
local yamlTrees = ____yaml.yamlTrees
local ____entities = require("mybatis.parser.xml.entities")
local expandAttributes = ____entities.expandAttributes
local ____legacy = require("mybatis.parser.xml.legacy")
local parseXml = ____legacy.parseXml
--- Their value is SQL, which XML has as text.
local OF_SQL = {"sql", "selectQuery"}
local DEEPEST = 12
local function fill(element, ____bindingPattern0, depth, budget)
    local entries
    entries = ____bindingPattern0.entries
    if entries == nil then
        entries = {}
    end
    for ____, ____value in ipairs(depth > DEEPEST and ({}) or entries) do
        local key = ____value.key
        local value = ____value.value
        local ____budget_0, ____left_1 = budget, "left"
        local ____budget_left_2 = ____budget_0[____left_1] - 1
        ____budget_0[____left_1] = ____budget_left_2
        if ____budget_left_2 < 0 then
            return
        end
        local ____value_3 = value
        local scalar = ____value_3.scalar
        if key == nil or key.name == "changes" or key.name == "columns" then
            fill(element, value, depth + 1, budget)
        elseif scalar == nil or key.name == "sql" and element.name ~= "sql" then
            local child = __TS__ObjectAssign({}, key, {
                contentAt = key.to,
                attributes = {},
                children = {},
                texts = {},
                parent = element
            })
            local ____element_children_4 = element.children
            ____element_children_4[#____element_children_4 + 1] = child
            fill(child, scalar == nil and value or ({entries = {{key = key, value = value}}}), depth + 1, budget)
        elseif __TS__ArrayIncludes(OF_SQL, key.name) then
            local lead = capture(scalar.name, "^[|>][+-]?%s") or ""
            local ____element_texts_5 = element.texts
            ____element_texts_5[#____element_texts_5 + 1] = {from = scalar.from + #lead, to = scalar.to, isCdata = true}
        else
            local ____element_attributes_6 = element.attributes
            ____element_attributes_6[#____element_attributes_6 + 1] = {
                name = key.name,
                value = scalar.decode(scalar.name),
                from = scalar.from,
                to = scalar.to
            }
        end
    end
end
function ____exports.changelogTree(text, isXml)
    if isXml then
        local ____parseXml_result_7 = parseXml(text)
        local root = ____parseXml_result_7.root
        if root ~= nil then
            expandAttributes(root)
        end
        return root
    end
    local top = {
        name = "",
        from = 1,
        to = 1,
        contentAt = 1,
        attributes = {},
        children = {},
        texts = {}
    }
    local budget = {left = 20 * MAX_YAML_NODES}
    for ____, tree in ipairs(yamlTrees(text)) do
        fill(top, tree, 0, budget)
    end
    return __TS__ArrayFind(
        top.children,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "databaseChangeLog"
        end
    )
end
return ____exports
