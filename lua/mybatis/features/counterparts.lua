if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local mapperFilesIn = ____namespaces.mapperFilesIn
local topLevelIn = ____namespaces.topLevelIn
--- The offsets of a file's mapper methods whose SQL is written elsewhere, and of its statements that have a method.
function ____exports.counterpartsIn(view, source)
    if source.java == nil then
        return __TS__ArrayMap(
            __TS__ArrayFilter(
                gather(
                    mapperFilesIn(source),
                    topLevelIn
                ),
                function(____, each) return declarationKind(each.element) == "statement" and #methodsOf(view, each) > 0 end
            ),
            function(____, each) return idTarget(each).from end
        )
    end
    return gather(
        classesIn(source),
        function(owner) return gather(
            owner.type.kind == "interface" and owner.type.methods or ({}),
            function(method)
                breathe()
                local isApart = __TS__ArraySome(
                    sqlTargets(
                        view,
                        statementsOf(view, owner, method)
                    ),
                    function(____, target) return target.source ~= source or not contains(method, target.from) end
                )
                return isApart and ({method.at}) or ({})
            end
        ) end
    )
end
return ____exports
