if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local PLUS_STATEMENTS = ____libraries.PLUS_STATEMENTS
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local queriesCountedBy = ____methods.queriesCountedBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local interfacesOf = ____namespaces.interfacesOf
local topLevelIn = ____namespaces.topLevelIn
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____ids = require("mybatis.features.rename.ids")
local planIds = ____ids.planIds
local variantsOf = ____ids.variantsOf
local ____plan = require("mybatis.features.rename.plan")
local emptyPlan = ____plan.emptyPlan
local ____uses = require("mybatis.features.uses.uses")
local usesOfId = ____uses.usesOfId
local ____new_2Dstatement = require("mybatis.features.fixes.new-statement")
local methodsWithoutStatement = ____new_2Dstatement.methodsWithoutStatement
local MOST_OFFERED = 3
local function renaming(view, statement, newName)
    local plan = emptyPlan(
        idOf(statement),
        newName
    )
    planIds(
        view,
        plan,
        variantsOf(view, statement)
    )
    return #plan.obstacles > 0 and ({}) or ({{title = (("Rename statement " .. plan.oldName) .. " to ") .. newName, changes = plan.changes}})
end
--- The nearest in spelling comes first.
local function likeliest(items, name, nameOf)
    local nearest = nearestName(
        name,
        __TS__ArrayMap(
            items,
            function(____, item) return nameOf(item) end
        )
    )
    local ranked = __TS__ArrayConcat(
        __TS__ArrayFilter(
            items,
            function(____, item) return nameOf(item) == nearest end
        ),
        __TS__ArrayFilter(
            items,
            function(____, item) return nameOf(item) ~= nearest end
        )
    )
    return __TS__ArraySlice(ranked, 0, MOST_OFFERED)
end
local function lacksMethod(view, statement, owner)
    local id = idOf(statement)
    if #queriesCountedBy(view, statement) > 0 then
        return false
    end
    local overridesLibrary = extendsLibraryMapper(view, owner) and PLUS_STATEMENTS[id] ~= nil
    return declarationKind(statement.element) == "statement" and id ~= "" and #methodsNamed(view, owner, id) == 0 and not overridesLibrary
end
function ____exports.renamesForMethod(view, owner, ____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    local orphans = __TS__ArrayFilter(
        gather(
            xmlFilesOfClass(view, owner),
            topLevelIn
        ),
        function(____, each) return lacksMethod(view, each, owner) and #callersOf(view, each).certain == 0 end
    )
    local unused = preferring(
        distinct(
            orphans,
            function(each) return idOf(each) end
        ),
        function(each) return #usesOfId(view, each) == 0 end
    )
    return gather(
        likeliest(
            unused,
            name,
            function(each) return idOf(each) end
        ),
        function(orphan) return renaming(view, orphan, name) end
    )
end
function ____exports.renamesForStatement(view, statement)
    local owners = __TS__ArrayFilter(
        interfacesOf(view, statement),
        function(____, owner) return lacksMethod(view, statement, owner) end
    )
    local methods = gather(
        gather(
            owners,
            function(owner) return ancestorsOf(view, owner) end
        ),
        function(owner) return methodsWithoutStatement(view, owner) end
    )
    return gather(
        likeliest(
            methods,
            idOf(statement),
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return renaming(view, statement, name)
        end
    )
end
return ____exports
