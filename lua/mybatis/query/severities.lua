if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____builds = require("mybatis.disk.builds")
local buildTextAround = ____builds.buildTextAround
local namesMyBatis = ____builds.namesMyBatis
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____ignores = require("mybatis.features.diagnostics.ignores")
local withoutIgnored = ____ignores.withoutIgnored
local ____problem = require("mybatis.features.diagnostics.problem")
local inOrder = ____problem.inOrder
local ____syntax = require("mybatis.features.diagnostics.syntax")
local syntaxProblems = ____syntax.syntaxProblems
function ____exports.rated(root, problems)
    local findings = {}
    local ____temp_0
    if #problems == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = optionsOf(root).config.diagnostics.severity
    end
    local severities = ____temp_0
    for ____, problem in ipairs(problems) do
        local ____temp_3 = severities and severities[problem.code]
        if ____temp_3 == nil then
            ____temp_3 = "off"
        end
        local severity = ____temp_3
        if severity ~= "off" and severity ~= false then
            findings[#findings + 1] = __TS__ObjectAssign({}, problem, {severity = problem.isShelved == true and "hint" or severity})
        end
    end
    return findings
end
--- What can be told with no index.
function ____exports.syntaxFindings(root, source)
    local problems = inOrder(syntaxProblems(source))
    local build = (#problems == 0 or includes(source.text, "batis")) and "" or buildTextAround(root, source.path)
    return includes(build, "dependenc") and not namesMyBatis(build) and ({}) or ____exports.rated(
        root,
        withoutIgnored(source, problems)
    )
end
return ____exports
