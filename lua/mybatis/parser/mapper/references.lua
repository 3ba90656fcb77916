if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local collect
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local splitNames = ____text.splitNames
local trimmedName = ____text.trimmedName
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____names = require("mybatis.parser.ognl.names")
local parseOgnl = ____names.parseOgnl
local ____paths = require("mybatis.parser.mapper.paths")
local parsePropertyPath = ____paths.parsePropertyPath
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local parsePlaceholder = ____placeholders.parsePlaceholder
local tokensIn = ____placeholders.tokensIn
local ____roles = require("mybatis.parser.mapper.roles")
local roleOf = ____roles.roleOf
function collect(____bindingPattern0, reference)
    local token
    local attribute
    local references
    references = ____bindingPattern0.references
    attribute = ____bindingPattern0.attribute
    token = ____bindingPattern0.token
    if attribute ~= nil then
        reference.attribute = attribute
    end
    if token ~= nil then
        reference.token = token
    end
    references[#references + 1] = reference
end
local function add(into, name, meaning)
    local reference = meaning
    reference.name = name.name
    reference.from = name.from
    reference.to = name.to
    reference.element = into.element
    collect(into, reference)
end
local function addKeyword(into, ____bindingPattern0, of)
    local to
    local from
    local name
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ____into_0 = into
    local references = ____into_0.references
    local element = ____into_0.element
    local attribute = ____into_0.attribute
    local token = ____into_0.token
    references[#references + 1] = {
        kind = "keyword",
        name = name,
        from = from,
        to = to,
        element = element,
        attribute = attribute,
        token = token,
        of = of
    }
end
local function addPath(into, path)
    for index = 0, #path.steps - 1 do
        local ____path_steps_index_1 = path.steps[index + 1]
        local name = ____path_steps_index_1.name
        local from = ____path_steps_index_1.from
        local to = ____path_steps_index_1.to
        if name ~= "" and not includes(name, "${") then
            collect(into, {
                kind = "step",
                name = name,
                from = from,
                to = to,
                element = into.element,
                path = path,
                index = index
            })
        end
    end
end
local function addOgnl(into, expression, syntax)
    local ____opt_2 = into.isWanted
    if (____opt_2 and ____opt_2(expression.name, false)) == false then
        return
    end
    local ____parseOgnl_result_4 = parseOgnl(expression.name, expression.from, syntax)
    local paths = ____parseOgnl_result_4.paths
    local statics = ____parseOgnl_result_4.statics
    for ____, path in ipairs(paths) do
        addPath(into, path)
    end
    for ____, ____value in ipairs(statics) do
        local className = ____value.className
        local member = ____value.member
        add(into, className, {kind = "type", allowsAlias = false})
        if member ~= nil then
            add(into, member, {kind = "staticMember", className = className.name})
        end
    end
end
local function addPlaceholder(into, token)
    local ____opt_5 = into.isWanted
    if (____opt_5 and ____opt_5(token.content.name, true)) == false then
        return
    end
    local ____parsePlaceholder_result_7 = parsePlaceholder(token)
    local path = ____parsePlaceholder_result_7.path
    local options = ____parsePlaceholder_result_7.options
    local fault = ____parsePlaceholder_result_7.fault
    into.token = token
    if fault ~= nil then
        add(into, {name = "", from = fault.from, to = fault.to}, {kind = "malformed", reason = fault.reason})
    end
    if not __TS__StringStartsWith(path.name, "(") then
        addPath(
            into,
            parsePropertyPath(path, "placeholder")
        )
    end
    for ____, ____value in ipairs(options) do
        local key = ____value.key
        local value = ____value.value
        do
            local __continue21
            repeat
                if key.from ~= value.from then
                    addKeyword(into, key, "option")
                end
                if value.name == "" then
                    __continue21 = true
                    break
                end
                if key.name == "jdbcType" or key.name == "mode" then
                    addKeyword(into, value, key.name)
                elseif key.name == "resultMap" then
                    add(into, value, {kind = "id", of = "resultMap", allowsShortName = true})
                elseif key.name == "javaType" or key.name == "typeHandler" then
                    add(into, value, {kind = "type", allowsAlias = true})
                end
                __continue21 = true
            until true
            if not __continue21 then
                break
            end
        end
    end
    into.token = nil
end
local function addSubstitutions(into, text, from)
    for ____, token in ipairs(tokensIn(text, from, "${")) do
        local content = token.content
        into.token = token
        local isOnlyVariable = matches(content.name, "^[%w_.-]+:")
        if into.attribute == nil and not isOnlyVariable then
            addOgnl(into, content, "substitution")
        elseif content.name ~= "" then
            add(into, content, {kind = "loadTimeVariable"})
        end
    end
    into.token = nil
end
local function addPlaceholders(into, text, from)
    for ____, token in ipairs(tokensIn(text, from, "#{")) do
        addPlaceholder(into, token)
    end
end
--- An annotation's array gives one attribute for each item.
local function isOneOfSeveral(____bindingPattern0)
    local attribute
    local element
    element = ____bindingPattern0.element
    attribute = ____bindingPattern0.attribute
    return __TS__ArraySome(
        element.attributes,
        function(____, other) return other ~= attribute and other.name == (attribute and attribute.name) end
    )
end
local function listedIn(value)
    return __TS__ArrayFilter(
        splitNames(value.name, value.from, ","),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name ~= ""
        end
    )
end
local function addAttribute(into, role, value)
    if role == "alias" or role == "class" then
        add(into, value, {kind = "type", allowsAlias = role == "alias"})
    elseif role == "id" then
        local of = declarationKind(into.element)
        if of ~= nil then
            add(into, value, {kind = "declaration", of = of})
        end
    elseif role == "statement" or role == "fragment" or role == "parameterMap" or role == "resultMap" then
        add(into, value, {kind = "id", of = role, allowsShortName = false})
    elseif role == "resultMaps" then
        local names = listedIn(value)
        local isList = #names > 1 or isOneOfSeveral(into)
        for ____, name in ipairs(names) do
            add(into, name, {kind = "id", of = "resultMap", allowsShortName = isList})
        end
    elseif role == "property" then
        addPath(
            into,
            parsePropertyPath(value, role)
        )
    elseif role == "keyProperty" then
        for ____, name in ipairs(listedIn(value)) do
            addPath(
                into,
                parsePropertyPath(name, role)
            )
        end
    elseif role == "ognl" then
        addOgnl(into, value, role)
    elseif role == "sql" then
        addPlaceholders(into, value.name, value.from)
    elseif role == "jdbcType" then
        addKeyword(into, value, role)
    else
        add(into, value, {kind = role})
    end
end
--- Reads text in which references spell names, and then puts what it found where those stand in the file.
local function readDecoded(into, decoded, read)
    local ____into_10 = into
    local references = ____into_10.references
    local first = #references
    read(into, decoded.text, 1)
    local spans = {}
    for ____, reference in ipairs(__TS__ArraySlice(references, first)) do
        spans[reference] = true
        if reference.kind == "step" then
            for ____, step in ipairs(reference.path.steps) do
                spans[step] = true
            end
        end
        if reference.token ~= nil then
            for ____, span in ipairs({reference.token, reference.token.content}) do
                spans[span] = true
            end
        end
    end
    for span in pairs(spans) do
        __TS__ObjectAssign(
            span,
            originOf(decoded, span)
        )
    end
end
local function readAttribute(into, text, from)
    local ____roleOf_14 = roleOf
    local ____into_element_13 = into.element
    local ____opt_11 = into.attribute
    local role = ____roleOf_14(____into_element_13, ____opt_11 and ____opt_11.name or "")
    local ____temp_15
    if role == nil then
        ____temp_15 = nil
    else
        ____temp_15 = trimmedName(text, from)
    end
    local value = ____temp_15
    if role ~= nil and value ~= nil and value.name ~= "" then
        addAttribute(into, role, value)
    end
    if includes(text, "${") then
        addSubstitutions(into, text, from)
    end
end
local function readText(into, text, from)
    addPlaceholders(into, text, from)
    if includes(text, "${") then
        addSubstitutions(into, text, from)
    end
end
--- The references in an element's own attributes and text.
function ____exports.referencesOf(mapper, element, isWanted)
    local into = {
        references = {},
        element = element,
        attribute = nil,
        token = nil,
        isWanted = isWanted
    }
    for ____, attribute in ipairs(element.attributes) do
        into.attribute = attribute
        if attribute.expanded == nil then
            readAttribute(into, attribute.value, attribute.from)
        else
            readDecoded(into, attribute.expanded, readAttribute)
        end
    end
    into.attribute = nil
    for ____, span in ipairs(element.texts) do
        do
            local __continue77
            repeat
                local raw = slice(mapper.text, span)
                if not includes(raw, "{") then
                    __continue77 = true
                    break
                end
                if span.isCdata or not includes(raw, "&#") then
                    readText(into, raw, span.from)
                else
                    readDecoded(
                        into,
                        expanded(raw, span.from),
                        readText
                    )
                end
                __continue77 = true
            until true
            if not __continue77 then
                break
            end
        end
    end
    return into.references
end
return ____exports
