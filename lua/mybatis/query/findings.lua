if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local problemsIn = ____diagnostics.problemsIn
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____severities = require("mybatis.query.severities")
local rated = ____severities.rated
--- Every open mapper is checked again after any edit, and few of them rest on the edited file.
function ____exports.findingsIn(view, root, path)
    return rated(
        root,
        cached(
            view,
            "problems " .. path,
            function(noted) return gather(
                sourcesAt(noted, {path}),
                function(source) return problemsIn(noted, source) end
            ) end
        )
    )
end
return ____exports
