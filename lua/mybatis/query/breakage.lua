if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____checking = require("mybatis.query.checking")
local locatedIn = ____checking.locatedIn
local function mappersAtRisk(view, ____bindingPattern0)
    local holderKeys
    local keys
    keys = ____bindingPattern0.keys
    holderKeys = ____bindingPattern0.holderKeys
    local holders = gather(
        gather(
            holderKeys,
            function(key) return sourcesWith(view, key) end
        ),
        classesIn
    )
    return gather(
        __TS__ArrayConcat(
            keys,
            __TS__ArrayMap(
                holders,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return Key.namespace(____type.binaryName)
                end
            )
        ),
        view.pathsWith
    )
end
--- The errors and warnings of one file. Call it in a task.
function ____exports.faultsIn(project, path, supposing)
    local function answer(view)
        local source = view.sourceAt(path)
        return source == nil and ({}) or locatedIn(view, project.root, source)
    end
    return __TS__ArrayFilter(
        ask(project, {supposing = supposing, answer = answer, isInHaste = true}),
        function(____, ____bindingPattern0)
            local severity
            severity = ____bindingPattern0.severity
            return severity ~= "hint"
        end
    )
end
--- `earlier` holds the saved files as they were. Each list has all the faults of one mapper. Call it in a task.
function ____exports.newlyBroken(project, earlier, losses)
    local atRisk = __TS__ArraySlice(distinct(ask(
        project,
        {answer = function(view) return gather(
            losses,
            function(each) return mappersAtRisk(view, each) end
        ) end}
    )))
    table.sort(atRisk)
    return gather(
        atRisk,
        function(path)
            local now = __TS__ArraySome(
                earlier,
                function(____, each) return each.path == path end
            ) and ({}) or ____exports.faultsIn(project, path)
            local before = #now == 0 and ({}) or ____exports.faultsIn(project, path, earlier)
            local function isNew(____bindingPattern0)
                local code
                local from
                from = ____bindingPattern0.from
                code = ____bindingPattern0.code
                return not __TS__ArraySome(
                    before,
                    function(____, old) return old.from == from and old.code == code end
                )
            end
            return __TS__ArraySome(
                now,
                function(____, fault) return isNew(fault) end
            ) and ({now}) or ({})
        end
    )
end
return ____exports
