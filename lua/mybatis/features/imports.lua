if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local preferring = ____lists.preferring
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
--- Empty where the file imports it already.
function ____exports.importOf(source, fullName)
    local ____source_0 = source
    local text = ____source_0.text
    local java = ____source_0.java
    if java == nil or __TS__ArraySome(
        java.imports,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == fullName or name == beforeLast(fullName, ".")
        end
    ) then
        return {}
    end
    local ____string_sub_4 = string.sub
    local ____text_3 = text
    local ____opt_1 = __TS__ArrayFind(
        java.types,
        function(____, ____bindingPattern0)
            local isFileClass
            isFileClass = ____bindingPattern0.isFileClass
            return isFileClass ~= true
        end
    )
    local header = ____string_sub_4(____text_3, 1, (____opt_1 and ____opt_1.from or 0) - 1)
    local function lines(keyword)
        return capturesIn(
            header,
            ((("%f[%w]" .. keyword) .. "%s+()([%w_.*`]+") .. (isKotlin(source) and "[^\r\n]*" or "%s*;")) .. ")"
        )
    end
    local imports, domain = lines("import"), capture(fullName, "^[^.]*%.") or ""
    local last = __TS__ArraySlice(
        preferring(
            imports,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__StringStartsWith(name, domain) and name < fullName
            end
        ),
        -1
    )[1] or table.remove(lines("package"))
    local at, line = last and last.to or 1, ("import " .. fullName) .. (isKotlin(source) and "" or ";")
    local added = last == nil and line .. "\n\n" or ((__TS__ArrayIncludes(imports, last) and "" or "\n") .. "\n") .. line
    return {{source = source, from = at, to = at, text = added}}
end
return ____exports
