if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____problem = require("mybatis.features.diagnostics.problem")
local problemsOf = ____problem.problemsOf
local ____fixes = require("mybatis.features.fixes.fixes")
local fixesFor = ____fixes.fixesFor
local ____half_2Drenamed = require("mybatis.features.fixes.half-renamed")
local renamesForStatement = ____half_2Drenamed.renamesForStatement
--- The first code action that would give a failed jump somewhere to go.
function ____exports.cureOf(view, subject, binding)
    local function cure(source, span)
        return gather(
            problemsOf(span, binding),
            function(problem) return fixesFor(view, source, problem) end
        )[1]
    end
    repeat
        local ____switch5 = subject.kind
        local ____cond5 = ____switch5 == "method" or ____switch5 == "parameter" or ____switch5 == "parameterType"
        if ____cond5 then
            return cure(
                subject.owner.source,
                spanOfName(subject.method)
            )
        end
        ____cond5 = ____cond5 or ____switch5 == "declared"
        if ____cond5 then
            return renamesForStatement(view, subject.declared)[1]
        end
        ____cond5 = ____cond5 or ____switch5 == "reference"
        if ____cond5 then
            do
                local ____subject_0 = subject
                local file = ____subject_0.file
                local reference = ____subject_0.reference
                return reference.kind == "declaration" and renamesForStatement(
                    view,
                    __TS__ObjectAssign({}, file, {element = reference.element})
                )[1] or cure(file.source, reference)
            end
        end
        do
            return nil
        end
    until true
end
return ____exports
