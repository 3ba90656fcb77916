if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____source = require("mybatis.parser.source")
local mappersIn = ____source.mappersIn
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____references = require("mybatis.index.references")
local referencesUnder = ____references.referencesUnder
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
function ____exports.occurrencesIn(sources, keys)
    local occurrences = {}
    for ____, source in ipairs(sources) do
        for ____, mapper in ipairs(mappersIn(source)) do
            for ____, key in ipairs(keys) do
                for ____, reference in ipairs(referencesUnder(mapper, key)) do
                    occurrences[#occurrences + 1] = {source = source, mapper = mapper, reference = reference}
                end
            end
        end
    end
    return occurrences
end
--- The references under any of the `mentions`. Those to a plain id are only found in the namespace of `file`.
function ____exports.occurrencesOf(view, mentions, file)
    local keys = distinct(mentions)
    local fileKeys = file == nil and keys or ({
        Key.namespace(file.mapper.namespace),
        unpack(keys)
    })
    local sources = sourcesAt(
        view,
        distinct(gather(fileKeys, view.pathsWith))
    )
    if file ~= nil and not __TS__ArrayIncludes(sources, file.source) then
        sources[#sources + 1] = file.source
    end
    return ____exports.occurrencesIn(sources, keys)
end
return ____exports
