if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local wordSet = ____text.wordSet
local VERBS = {
    {
        "select",
        wordSet("select find get query list load search fetch read count exists exist is has check sum total max min avg page")
    },
    {
        "insert",
        wordSet("insert add create save")
    },
    {
        "update",
        wordSet("update modify edit change set reset mark")
    },
    {
        "delete",
        wordSet("delete remove del clear clean purge truncate")
    }
}
--- What a write may return.
local OF_WRITES = wordSet("void Unit int Integer Int long Long boolean Boolean")
--- In lower case.
function ____exports.wordsOf(name)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            capturesIn(name, "()(%u*[%l%d]*)"),
            function(____, word) return string.lower(word.name) end
        ),
        function(____, word) return word ~= "" end
    )
end
function ____exports.wordingOf(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    local words = ____exports.wordsOf(name)
    local by = __TS__ArrayIndexOf(words, "by")
    local head = by < 0 and words or __TS__ArraySlice(words, 0, by)
    local function tagOf(word)
        local ____opt_0 = __TS__ArrayFind(
            VERBS,
            function(____, ____bindingPattern0)
                local verbs
                verbs = ____bindingPattern0[2]
                return verbs[word] ~= nil
            end
        )
        return ____opt_0 and ____opt_0[1]
    end
    local function isFirst(index)
        return index == (capture(head[1] or "", "^b[au][tl][ck]h?$") == nil and 0 or 1)
    end
    local at = __TS__ArrayFindIndex(
        head,
        function(____, word, index) return tagOf(word) ~= nil and (isFirst(index) or tagOf(word) == word or word == "count") end
    )
    local subject = __TS__ArrayFilter(
        head,
        function(____, _, index) return index ~= at end
    )
    local ____head_index_4 = head[at + 1]
    local ____temp_2
    if at < 0 then
        ____temp_2 = nil
    else
        ____temp_2 = tagOf(head[at + 1])
    end
    local ____subject_5 = subject
    local ____temp_3
    if by < 0 then
        ____temp_3 = nil
    else
        ____temp_3 = __TS__ArraySlice(words, by + 1)
    end
    return {verb = ____head_index_4, tag = ____temp_2, subject = ____subject_5, criteria = ____temp_3}
end
--- Several where neither its name nor what it returns tells.
function ____exports.tagsFor(method)
    local ____exports_wordingOf_result_6 = ____exports.wordingOf(method)
    local tag = ____exports_wordingOf_result_6.tag
    if tag ~= nil then
        return {tag}
    end
    local ____opt_7 = method.awaited or method.returnType
    local returned = ____opt_7 and ____opt_7.name or "void"
    local ____opt_9 = method.returnType
    local isArray = (____opt_9 and ____opt_9.dimensions or 0) > 0
    if not (OF_WRITES[returned] ~= nil) or isArray or __TS__ArraySome(
        method.parameters,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == "ResultHandler"
        end
    ) then
        return {"select"}
    end
    return (returned == "void" or returned == "Unit") and ({"insert", "update", "delete"}) or ({"insert", "update", "delete", "select"})
end
return ____exports
