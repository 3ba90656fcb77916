if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____constructors = require("mybatis.resolver.paths.constructors")
local bindConstructorArgument = ____constructors.bindConstructorArgument
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
--- By its own children, its constructor, and the resultMaps that it extends.
function ____exports.mappedProperties(view, start)
    local names = {}
    local holders = {start}
    for ____, holder in ipairs(holders) do
        local element = holder.element
        for ____, child in ipairs(element.children) do
            names[capture(
                valueOf(child, "property") or "",
                "^[^.]*"
            ) or ""] = true
        end
        for ____, argument in ipairs(gather(
            childrenNamed(element, "constructor"),
            function(____bindingPattern0)
                local children
                children = ____bindingPattern0.children
                return children
            end
        )) do
            for ____, ____value in ipairs(bindConstructorArgument(view, holder, argument).targets) do
                local declaration = ____value.declaration
                names[declaration and declaration.name or ""] = true
            end
            names[valueOf(argument, "name") or ""] = true
        end
        local parent = valueOf(element, "extends")
        for ____, each in ipairs(parent == nil and ({}) or declarationsNamed(view, holder, "resultMap", parent)) do
            if not __TS__ArraySome(
                holders,
                function(____, known) return known.element == each.element end
            ) then
                holders[#holders + 1] = each
            end
        end
    end
    return names
end
--- The column that a library's annotation gives a field, or false where it says that there is none.
function ____exports.declaredColumn(source, field)
    if annotationNamed(field, "Transient") ~= nil then
        return false
    end
    for ____, annotation in ipairs(gather(
        {"TableField", "TableId", "Column"},
        function(name) return listOf(annotationNamed(field, name)) end
    )) do
        local values = argumentsOf(
            codeOf(source),
            annotation
        )
        local ____opt_6 = values.exist
        local ____opt_4 = ____opt_6 and ____opt_6[1]
        local ____opt_2 = ____opt_4 and ____opt_4.parts[1]
        local ____temp_14 = (____opt_2 and ____opt_2.name) == "false"
        if not ____temp_14 then
            local ____opt_12 = values.ignore
            local ____opt_10 = ____opt_12 and ____opt_12[1]
            local ____opt_8 = ____opt_10 and ____opt_10.parts[1]
            ____temp_14 = (____opt_8 and ____opt_8.name) == "true"
        end
        if ____temp_14 then
            return false
        end
        local ____literalOf_19 = literalOf
        local ____opt_17 = values.value or values.name
        local ____opt_15 = ____literalOf_19(____opt_17 and ____opt_17[1])
        local name = ____opt_15 and ____opt_15.name
        if name ~= nil then
            return replaced(name, "[`\"\\]", "")
        end
    end
    return nil
end
return ____exports
