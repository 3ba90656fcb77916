if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ownersInScope, fieldText, partText, LONGEST_CONSTANT, MAX_CONSTANT_DEPTH
local ____libraries = require("mybatis.application.libraries")
local PLUS_CONSTANTS = ____libraries.PLUS_CONSTANTS
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local memoOf = ____view.memoOf
local sourcesWith = ____view.sourcesWith
local ____lexer = require("mybatis.parser.java.lexer")
local lexerAt = ____lexer.lexerAt
local ____values = require("mybatis.parser.java.values")
local readConcatenation = ____values.readConcatenation
local unescaped = ____values.unescaped
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesIn = ____classes.classesIn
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
    local ____temp_3 = source.java or ({})
    local packageName = ____temp_3.packageName
    if packageName == nil then
        packageName = ""
    end
    local imports = ____temp_3.imports
    if imports == nil then
        imports = {}
    end
    local packages = __TS__ArrayConcat(
        {packageName},
        __TS__ArrayMap(
            imports,
            function(____, entry) return entry.isOnDemand and entry.name or (afterLast(entry.name, ".") == name and beforeLast(entry.name, ".") or packageName) end
        )
    )
    local fileClasses = gather(
        gather(
            distinct(packages),
            function(each) return sourcesWith(
                view,
                Key.fileClassIn(each)
            ) end
        ),
        classesIn
    )
    return __TS__ArrayConcat(
        owners,
        __TS__ArrayFilter(
            fileClasses,
            function(____, each) return each.type.isFileClass == true end
        )
    )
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
    local ____declared_4 = declared
    local source = ____declared_4.source
    local field = ____declared_4.field
    if field.valueAt == nil or depth > MAX_CONSTANT_DEPTH then
        return nil
    end
    local memo = memoOf(view, fieldText)
    if not (memo[field] ~= nil) then
        memo[field] = false
        memo[field] = ____exports.constantText(
            view,
            declared,
            readConcatenation(lexerAt(
                codeOf(source),
                field.valueAt
            )),
            depth + 1
        ) or false
    end
    local text = memo[field]
    local ____temp_5
    if text == false then
        ____temp_5 = nil
    else
        ____temp_5 = text
    end
    return ____temp_5
end
function partText(view, context, part, depth)
    if part.kind ~= "name" then
        return part.kind == "literal" and unescaped(part.name) or nil
    end
    local className = capture(part.name, "^(.+)%.class%.getName$")
    if className ~= nil then
        local ____opt_6 = resolveClassName(view, context, className)[1]
        return ____opt_6 and ____opt_6.type.binaryName
    end
    local field = ____exports.constantCalled(view, context, part.name)
    if field ~= nil then
        return fieldText(view, field, depth)
    end
    local qualifier = beforeLast(part.name, ".")
    local mayBeOfPlus = afterLast(qualifier, ".") == "Constants" or qualifier == "" or #resolveClassName(view, context, qualifier) > 0
    local ____mayBeOfPlus_8
    if mayBeOfPlus then
        ____mayBeOfPlus_8 = PLUS_CONSTANTS[afterLast(part.name, ".")]
    else
        ____mayBeOfPlus_8 = nil
    end
    return ____mayBeOfPlus_8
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
