local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ownersInScope, fieldText, partText, LONGEST_CONSTANT, MAX_CONSTANT_DEPTH
local ____libraries = require("mybatis.application.libraries")
local PLUS_CONSTANTS = ____libraries.PLUS_CONSTANTS
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local ____lexer = require("mybatis.parser.java.lexer")
local lexerAt = ____lexer.lexerAt
local ____values = require("mybatis.parser.java.values")
local readConcatenation = ____values.readConcatenation
local unescaped = ____values.unescaped
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesSeenFrom = ____classes.classesSeenFrom
local outerOf = ____classes.outerOf
local resolveClassName = ____classes.resolveClassName
--- Declared or inherited.
function ____exports.fieldOf(view, owner, name)
    for ____, ____value in ipairs(ancestorsOf(view, owner)) do
        local source = ____value.source
        local ____type = ____value.type
        local field = __TS__ArrayFind(
            ____type.fields,
            function(____, declared) return declared.name == name end
        )
        if field ~= nil then
            return {source = source, type = ____type, field = field}
        end
    end
    return nil
end
function ownersInScope(view, context, name)
    local ____context_0 = context
    local source = ____context_0.source
    local ____type = ____context_0.type
    local owners = {}
    do
        local around = ____type and ({source = source, type = ____type})
        while around ~= nil do
            owners[#owners + 1] = around
            around = outerOf(around)
        end
    end
    local ____opt_1 = source.java
    for ____, entry in ipairs(____opt_1 and ____opt_1.imports or ({})) do
        do
            local __continue10
            repeat
                if not entry.isStatic or not entry.isOnDemand and afterLast(entry.name, ".") ~= name then
                    __continue10 = true
                    break
                end
                local className = entry.isOnDemand and entry.name or beforeLast(entry.name, ".")
                for ____, owner in ipairs(classesSeenFrom(view, source, className)) do
                    owners[#owners + 1] = owner
                end
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return owners
end
--- The field that a plain or a dotted name in code stands for.
function ____exports.constantCalled(view, context, written)
    local qualifier, name = beforeLast(written, "."), afterLast(written, ".")
    local owners = (qualifier == "" or qualifier == "this") and ownersInScope(view, context, name) or resolveClassName(view, context, qualifier)
    return gather(
        owners,
        function(owner) return listOf(____exports.fieldOf(view, owner, name)) end
    )[1]
end
function fieldText(view, declared, depth)
    local ____declared_3 = declared
    local source = ____declared_3.source
    local field = ____declared_3.field
    if field.valueAt == nil or depth > MAX_CONSTANT_DEPTH then
        return nil
    end
    local memo = memoOf(view, fieldText)
    if not (memo[field] ~= nil) then
        memo[field] = false
        memo[field] = ____exports.constantText(
            view,
            declared,
            readConcatenation(lexerAt(source.text, field.valueAt)),
            depth + 1
        ) or false
    end
    local text = memo[field]
    local ____temp_4
    if text == false then
        ____temp_4 = nil
    else
        ____temp_4 = text
    end
    return ____temp_4
end
function partText(view, context, part, depth)
    if part.kind ~= "name" then
        return part.kind == "literal" and unescaped(part.name) or nil
    end
    local className = capture(part.name, "^(.+)%.class%.getName$")
    if className ~= nil then
        local ____opt_5 = resolveClassName(view, context, className)[1]
        return ____opt_5 and ____opt_5.type.binaryName
    end
    local field = ____exports.constantCalled(view, context, part.name)
    if field ~= nil then
        return fieldText(view, field, depth)
    end
    local qualifier = beforeLast(part.name, ".")
    local mayBeOfPlus = afterLast(qualifier, ".") == "Constants" or qualifier == "" or #resolveClassName(view, context, qualifier) > 0
    local ____mayBeOfPlus_7
    if mayBeOfPlus then
        ____mayBeOfPlus_7 = PLUS_CONSTANTS[afterLast(part.name, ".")]
    else
        ____mayBeOfPlus_7 = nil
    end
    return ____mayBeOfPlus_7
end
--- The string that a constant expression gives, where the sources tell.
function ____exports.constantText(view, context, value, depth)
    if depth == nil then
        depth = 0
    end
    local text = ""
    for ____, part in ipairs(value.parts) do
        local piece = partText(view, context, part, depth)
        if piece == nil or #text > LONGEST_CONSTANT then
            return nil
        end
        text = text .. piece
    end
    return text
end
LONGEST_CONSTANT = 2000
MAX_CONSTANT_DEPTH = 50
return ____exports
