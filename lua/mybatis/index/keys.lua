if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local simpleName = ____text.simpleName
local withoutClassSuffix = ____text.withoutClassSuffix
--- Keys that say what a file declares.
____exports.Key = {
    type = function(name) return "t" .. replaced(name, "%$", ".") end,
    typeCalled = function(name) return "s" .. string.lower(name) end,
    package = function(name) return "p" .. name end,
    interfaceIn = function(packageName) return "j" .. packageName end,
    fileClassIn = function(packageName) return "k" .. packageName end,
    typeAlias = function(name) return "l" .. name end,
    foreignPackage = function(name) return "f" .. name end,
    subtypeOf = function(simple) return "e" .. simple end,
    holderOf = function(simple) return "u" .. simple end,
    mapperOf = function(simple) return "g" .. simple end,
    handlerFor = function(simple) return "h" .. string.lower(simple) end,
    namespace = function(name) return "n" .. name end,
    shortName = function(id) return "i" .. id end,
    alias = function(name) return "a" .. string.lower(name) end,
    buildIn = function(folder) return "b" .. folder end,
    module = function(name) return "m" .. name end,
    skipped = function(stem) return "x" .. stem end,
    anySkipped = "K",
    unlisted = "L",
    anyOtherXml = "X",
    anyStartScript = "T",
    anyMappedEntity = "O",
    anyMisshapen = "W",
    anySessionUser = "U",
    anyMapper = "M",
    anyConfig = "C",
    anyMapperInterface = "I",
    anyAliasAnnotation = "A",
    anyBuild = "B",
    anySharedScript = "G",
    anyProperties = "Y",
    anySetUp = "F",
    anyScan = "N",
    anyExtension = "E",
    anyCustomLanguage = "S",
    anyProvider = "R",
    anyConstantSql = "Q",
    anyEmbeddedSql = "D",
    anyVariable = "V",
    anyMyBatisPlus = "P",
    anyOptionCode = "H",
    anyWrapperUser = "J",
    anyMigration = "Z"
}
--- Keys that say what a file refers to. They are costlier to find, so a buffer gives them only when asked.
____exports.Mention = {
    word = function(word) return "~w" .. word end,
    type = function(word) return "~t" .. word end,
    id = function(id) return "~r" .. id end,
    string = function(id) return "~q" .. id end
}
--- The keys of the Java strings that end in an id.
function ____exports.stringMentions(id)
    return {
        ____exports.Mention.string(id),
        ____exports.Mention.string("." .. id)
    }
end
function ____exports.isMention(key)
    return __TS__StringStartsWith(key, "~")
end
--- Mappers repeat the same few names thousands of times.
local words = recent(
    2000,
    function() return 1 end
)
--- One spelling for `name`, `Name`, `getName` and `a.b.Name`.
function ____exports.wordOf(name)
    local known = recall(words, name)
    if known ~= nil then
        return known
    end
    local last = simpleName(capture(name, "^%[L(.+);$") or replaced(
        withoutClassSuffix(name),
        "%[%]$",
        ""
    ))
    local word = string.lower(capture(last, "^[gs]et(%u.*)") or capture(last, "^is(%u.*)") or last)
    keep(words, name, word)
    return word
end
return ____exports
