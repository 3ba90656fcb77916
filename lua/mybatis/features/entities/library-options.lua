if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capitalized = ____text.capitalized
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local wordsIn = ____text.wordsIn
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesAt = ____view.sourcesAt
local ____document = require("mybatis.parser.settings.document")
local textOf = ____document.textOf
local ____facts = require("mybatis.parser.settings.facts")
local relaxedKey = ____facts.relaxedKey
local ____source = require("mybatis.parser.source")
local documentsOf = ____source.documentsOf
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
____exports.PLUS = {prefix = "mybatisplus.", mark = "batis"}
____exports.TK = {prefix = "mapper.", mark = "tk.mybatis"}
____exports.PAGE_HELPER = {prefix = "pagehelper.", mark = "pagehelper"}
--- The value of an option that code or a placeholder computes.
____exports.COMPUTED = "?"
local function inDocuments(source, ____bindingPattern0, name)
    local prefix
    prefix = ____bindingPattern0.prefix
    local values = {}
    for ____, document in ipairs(prefix == nil and ({}) or documentsOf(source)) do
        for key, property in pairs(document) do
            if includes("." .. key, "." .. (prefix or "")) and __TS__StringEndsWith(
                key,
                "." .. relaxedKey(name)
            ) then
                values[#values + 1] = textOf(property)
            end
        end
    end
    return values
end
--- `name="x" value="v"`, `"x", "v"`, `<prop key="x">v`, a line `x=v`, `setX(v)` and Kotlin's `x = v`.
local function inCode(source, name)
    local isXml = source.java == nil
    local text = isXml and replaced(source.text, "<!%-%-.-%-%->", "") or replaced(
        replaced(source.text, "%f[^%s]/%*.-%*/", ""),
        "%f[^%s]//[^\n]*",
        ""
    )
    local spellings = {
        name,
        "set" .. capitalized(name),
        "is" .. capitalized(name)
    }
    return gather(
        wordsIn(text),
        function(word)
            if not __TS__ArrayIncludes(spellings, word.name) then
                return {}
            end
            local rest = string.sub(text, word.to, word.to + 300)
            local quoted = capture(rest, "^[\"']%s+value%s*=%s*[\"']([^\"']*)") or capture(rest, "^\"?%s*[,(=]%s*\"([^\"]*)\"%s*[)\r\n]")
            local ____isXml_0
            if isXml then
                ____isXml_0 = capture(rest, "^[\"']%s*>%s*<value>%s*([^<%s]*)") or capture(rest, "^[\"']?%s*[>=]%s*([^<%s]+)")
            else
                ____isXml_0 = capture(
                    rest,
                    __TS__StringStartsWith(word.name, "set") and "^%s*%(%s*([%w_.]+)" or "^\"%s*,%s*([%w_.]+)"
                ) or capture(rest, "^%s*=%s*(true)") or capture(rest, "^%s*=%s*(false)")
            end
            local bare = ____isXml_0
            if quoted ~= nil then
                return {quoted}
            end
            if bare == nil then
                return {}
            end
            return {(isXml or bare == "true" or bare == "false") and bare or (capture(bare, "Style%.(%a+)$") or ____exports.COMPUTED)}
        end
    )
end
local function sourcesOf(view, near, ____bindingPattern0)
    local mark
    mark = ____bindingPattern0.mark
    return remember(
        view,
        sourcesOf,
        (mark .. " ") .. near,
        function()
            local function counts(path)
                return isRelated(view, near, path) and (not isTest(view, path) or isTest(view, near))
            end
            local code = distinct(gather({Key.anyConfig, Key.anySetUp, Key.anyScan, Key.anyOptionCode}, view.pathsWith))
            local marked = pathsThatSpell(
                view,
                __TS__ArrayFilter(
                    code,
                    function(____, path) return counts(path) end
                ),
                {mark}
            )
            local paths = distinct(__TS__ArrayConcat(
                __TS__ArrayFilter(
                    view.pathsWith(Key.anyProperties),
                    function(____, path) return counts(path) end
                ),
                marked
            ))
            return gather(
                paths,
                function(path)
                    local source = view.textAt(path)
                    return source == nil and ({}) or ({source})
                end
            )
        end
    )
end
local function findValues(view, near, library, name)
    local values = gather(
        sourcesOf(view, near, library),
        function(____bindingPattern0)
            local text
            local path
            path = ____bindingPattern0.path
            text = ____bindingPattern0.text
            if not includes(
                relaxedKey(text),
                relaxedKey(name)
            ) then
                return {}
            end
            local isDocument = matches(path, "%.ya?ml$") or __TS__StringEndsWith(path, ".properties")
            return gather(
                sourcesAt(view, {path}),
                function(source) return isDocument and inDocuments(source, library, name) or inCode(source, name) end
            )
        end
    )
    return distinct(__TS__ArrayMap(
        values,
        function(____, value) return (matches(value, "[$#]{") or matches(value, "^@.*@$")) and ____exports.COMPUTED or value end
    ))
end
--- Each value that a file near `near` gives the option, whose name is in camel case.
function ____exports.valuesOfOption(view, near, library, name)
    local key = ((((("option " .. (library.prefix or "-")) .. name) .. " ") .. tostring(isTest(view, near))) .. " ") .. moduleOf(view, near)
    return remember(
        view,
        ____exports.valuesOfOption,
        key,
        function() return cached(
            view,
            key,
            function(noted) return findValues(noted, near, library, name) end
        ) end
    )
end
--- What a switch may be: both, where files disagree or compute it.
function ____exports.statesOfOption(view, near, library, name, byDefault)
    local values = ____exports.valuesOfOption(view, near, library, name)
    if __TS__ArrayIncludes(values, ____exports.COMPUTED) then
        return {true, false}
    end
    return #values == 0 and ({byDefault}) or __TS__ArrayFilter(
        {true, false},
        function(____, state) return __TS__ArraySome(
            values,
            function(____, value) return __TS__ArrayIncludes(
                {"true", "on", "yes"},
                string.lower(value)
            ) == state end
        ) end
    )
end
return ____exports
