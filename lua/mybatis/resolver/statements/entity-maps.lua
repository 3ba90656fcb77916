if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local ____file_2Dkeys = require("mybatis.index.file-keys")
local resultMapNamedBy = ____file_2Dkeys.resultMapNamedBy
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____ids = require("mybatis.resolver.statements.ids")
local absentId = ____ids.absentId
local declarationsByShortName = ____ids.declarationsByShortName
local declarationsNamed = ____ids.declarationsNamed
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesOfClass = ____namespaces.filesOfClass
local idTarget = ____namespaces.idTarget
function ____exports.entityMapsIn(source)
    return gather(
        classesIn(source),
        function(owner) return __TS__ArrayMap(
            listOf(resultMapNamedBy(source, owner.type)),
            function(____, name) return {owner = owner, name = name} end
        ) end
    )
end
local function mappersOf(view, owner)
    local users = __TS__ArrayConcat(
        gather(
            sourcesWith(
                view,
                Key.holderOf(owner.type.name)
            ),
            classesIn
        ),
        classesIn(owner.source)
    )
    return __TS__ArrayFilter(
        users,
        function(____, user) return user.type.kind == "interface" and __TS__ArraySome(
            libraryParentsOf(view, user),
            function(____, ____bindingPattern0)
                local typeArguments
                typeArguments = ____bindingPattern0.typeArguments
                local ____opt_0 = typeArguments[1]
                if ____opt_0 ~= nil then
                    local ____opt_1 = typeArguments[1]
                    ____opt_0 = __TS__ArraySome(
                        ____opt_1 and ____opt_1.classes,
                        function(____, ____bindingPattern0)
                            local ____type
                            ____type = ____bindingPattern0.type
                            return ____type == owner.type
                        end
                    )
                end
                return ____opt_0
            end
        ) end
    )
end
--- Plus reads the name in the namespace of the entity's mapper.
function ____exports.bindEntityMap(view, ____bindingPattern0)
    local name
    local owner
    owner = ____bindingPattern0.owner
    name = ____bindingPattern0.name.name
    local mappers = mappersOf(view, owner)
    local files = gather(
        mappers,
        function(mapper) return filesOfClass(view, mapper) end
    )
    local declared = gather(
        files,
        function(file) return declarationsNamed(view, file, "resultMap", name) end
    )
    if #declared > 0 then
        return found(__TS__ArrayMap(
            declared,
            function(____, each) return idTarget(each) end
        ))
    end
    if #mappers == 0 then
        local namesakes = declarationsByShortName(view, owner.source.path, "resultMap", name)
        return unknown(
            "no mapper is for " .. owner.type.name,
            #namesakes == 1 and ({idTarget(namesakes[1])}) or ({})
        )
    end
    if #files > 0 then
        return absentId(view, files[1], "resultMap", name)
    end
    local source = mappers[1].source
    local ____type = mappers[1].type
    local reason = ((____type.name .. " has no resultMap \"") .. name) .. "\""
    local isOpen = capture(name, "[.$]") ~= nil or includes(name, "-") or view.has(Key.skipped(____type.name))
    return (isOpen or mayBeSupplied(view, source, name, "addsStatements")) and unknown(reason) or missing("unknown-result-map", reason)
end
function ____exports.entitiesThatName(view, resultMap)
    local ____idTarget_result_4 = idTarget(resultMap)
    local from = ____idTarget_result_4.from
    return gather(
        gather(
            sourcesWith(view, Key.anyMappedEntity),
            ____exports.entityMapsIn
        ),
        function(named)
            local isIt = __TS__ArraySome(
                ____exports.bindEntityMap(view, named).targets,
                function(____, each) return each.source == resultMap.source and each.from == from end
            )
            return isIt and ({{source = named.owner.source, from = named.name.from, to = named.name.to}}) or ({})
        end
    )
end
return ____exports
