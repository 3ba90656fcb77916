if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____mentions = require("mybatis.index.mentions")
local occurrencesIn = ____mentions.occurrencesIn
local occurrencesOf = ____mentions.occurrencesOf
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local mentionsOfId = ____ids.mentionsOfId
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local topLevelIn = ____namespaces.topLevelIn
local function addReaders(view, holder, inner, isNear, into, seen)
    local ____holder_0 = holder
    local source = ____holder_0.source
    local mapper = ____holder_0.mapper
    local prefix = inner
    do
        local each = holder.element
        while each ~= nil do
            prefix = (valueOf(each, "columnPrefix") or "") .. prefix
            each = each.parent
        end
    end
    local map = {
        source = source,
        mapper = mapper,
        element = topLevelOf(holder.element)
    }
    if declarationKind(map.element) == "statement" then
        into[#into + 1] = {select = map, prefix = prefix}
    end
    if map.element.name ~= "resultMap" or __TS__ArrayIncludes(seen, map.element) then
        return
    end
    seen[#seen + 1] = map.element
    local ____opt_1 = mapper.annotated
    local method = ____opt_1 and ____opt_1.methods[map.element]
    for ____, select in ipairs(method == nil and ({}) or topLevelIn(map)) do
        local ____temp_5 = select.element.name == "select"
        if ____temp_5 then
            local ____opt_3 = mapper.annotated
            ____temp_5 = (____opt_3 and ____opt_3.methods[select.element]) == method
        end
        if ____temp_5 then
            into[#into + 1] = {select = select, prefix = prefix}
        end
    end
    local mentions = valueOf(map.element, "id") == nil and ({}) or mentionsOfId(map)
    for ____, user in ipairs(isNear and occurrencesIn({source}, mentions) or occurrencesOf(view, mentions, map)) do
        breathe()
        local reference = user.reference
        local isUse = reference.kind == "id" and __TS__ArraySome(
            declarationsNamed(view, user, "resultMap", reference.name),
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element == map.element
            end
        )
        if isUse then
            addReaders(
                view,
                {source = user.source, mapper = user.mapper, element = reference.element},
                prefix,
                isNear,
                into,
                seen
            )
        end
    end
end
--- The selects whose rows reach the children of `holder`, also through the maps that extend or nest its own.
function ____exports.readersOf(view, holder, isNear)
    if isNear == nil then
        isNear = false
    end
    local readers = {}
    addReaders(
        view,
        holder,
        "",
        isNear,
        readers,
        {}
    )
    return readers
end
return ____exports
