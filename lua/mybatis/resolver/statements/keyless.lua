if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringReplace = ____lualib.__TS__StringReplace
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local sourcesWith = ____view.sourcesWith
local ____classes = require("mybatis.resolver.java.classes")
local classesIn = ____classes.classesIn
local descendantsOf = ____classes.descendantsOf
local resolveClassName = ____classes.resolveClassName
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isOfLibrary = ____frameworks.isOfLibrary
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local isAbstract = ____properties.isAbstract
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local statementsRunBy = ____methods.statementsRunBy
local ON_MAPPERS = wordSet("selectById selectByIds selectBatchIds updateById deleteById deleteByIds deleteBatchIds")
local ON_SERVICES = wordSet("getById getOptById listByIds updateById updateBatchById removeById removeByIds removeBatchByIds")
local SERVICES = {"IService", "ServiceImpl", "IRepository", "CrudRepository"}
function ____exports.goesByKey(name)
    return ON_MAPPERS[name] ~= nil or ON_SERVICES[name] ~= nil
end
--- An annotation of the project's own, or of a library beside Plus, may stand for `@TableId`.
local function mayBeKey(view, owner, ____bindingPattern0)
    local annotations
    local name
    name = ____bindingPattern0.name
    annotations = ____bindingPattern0.annotations
    return string.lower(name) == "id" or __TS__ArraySome(
        annotations,
        function(____, each) return __TS__StringEndsWith(each.name, "Id") or __TS__ArraySome(
            resolveClassName(view, owner, each.name),
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return __TS__StringIncludes(source.text, "TableId")
            end
        ) end
    )
end
local function hasNoKey(view, entity)
    local lineage = lineageOf(view, entity)
    local libraryTypes = __TS__ArrayFilter(
        lineage.libraryTypes,
        function(____, ____bindingPattern0)
            local isInterface
            local name
            name = ____bindingPattern0.name
            isInterface = ____bindingPattern0.isInterface
            return isInterface ~= true and name ~= "Model"
        end
    )
    return not isAbstract(entity) and not __TS__ArraySome(
        lineage.ancestors,
        function(____, each) return __TS__ArraySome(
            each.type.fields,
            function(____, field) return mayBeKey(view, each, field) end
        ) end
    ) and blindSpot(
        view,
        __TS__ObjectAssign({}, lineage, {libraryTypes = libraryTypes})
    ) == nil and not __TS__ArraySome(
        {"AnnotationHandler", "PostInitTableInfoHandler"},
        function(____, name) return view.has(Key.subtypeOf(name)) end
    )
end
local function findKeyless(view, holder)
    local parents = #holder.type.typeParameters > 0 and ({}) or libraryParentsOf(view, holder)
    local entity = unpack(
        gather(
            parents,
            function(____bindingPattern0)
                local typeArguments
                local framework
                local name
                name = ____bindingPattern0.name
                framework = ____bindingPattern0.framework
                typeArguments = ____bindingPattern0.typeArguments
                return (framework and framework.flavour) == "plus" and (name == "BaseMapper" or __TS__ArrayIncludes(SERVICES, name)) and __TS__ArraySlice(typeArguments, -1) or ({})
            end
        ),
        1,
        1
    )
    return (entity and #entity.classes) == 1 and hasNoKey(view, entity.classes[1]) and entity.classes[1]
end
--- The entity of a mapper or a service of MyBatis-Plus, if it has no key.
function ____exports.keylessEntityOf(view, holder)
    local entity = #holder.type.supertypes > 0 and rememberCall(view, findKeyless, holder, holder.type)
    local ____temp_4
    if entity == false then
        ____temp_4 = nil
    else
        ____temp_4 = entity
    end
    return ____temp_4
end
--- The statement that a service's method runs.
local function statementOf(name)
    if not (ON_SERVICES[name] ~= nil) then
        return name
    end
    local verb = __TS__StringStartsWith(name, "update") and "update" or (__TS__StringStartsWith(name, "remove") and "delete" or "select")
    return (verb .. "ById") .. (__TS__StringEndsWith(name, "s") and "s" or "")
end
--- Why a call on a mapper or a service reaches no statement.
function ____exports.unreachedByKey(view, holder, name)
    local ____goesByKey_result_5
    if ____exports.goesByKey(name) then
        ____goesByKey_result_5 = ____exports.keylessEntityOf(view, holder)
    else
        ____goesByKey_result_5 = nil
    end
    local entity = ____goesByKey_result_5
    if entity == nil then
        return nil
    end
    local id = statementOf(name)
    local mappers = __TS__ArrayConcat(
        gather(
            sourcesWith(
                view,
                Key.mapperOf(entity.type.name)
            ),
            classesIn
        ),
        {holder}
    )
    local function isOwn(owner)
        return __TS__ArraySome(
            methodsNamed(view, owner, name),
            function(____, each) return not isOfLibrary(each) end
        )
    end
    local isServed = __TS__ArraySome(
        {
            holder,
            unpack(descendantsOf(view, holder))
        },
        function(____, owner) return isOwn(owner) end
    ) or __TS__ArraySome(
        mappers,
        function(____, mapper) return __TS__ArraySome(
            {
                id,
                __TS__StringReplace(id, "ByIds", "BatchIds")
            },
            function(____, each) return #statementsRunBy(view, mapper, each) > 0 end
        ) end
    ) or mayBeSupplied(view, holder.source, id, "addsStatements")
    local ____isServed_6
    if isServed then
        ____isServed_6 = nil
    else
        ____isServed_6 = ((entity.type.name .. " has no @TableId and no field \"id\", so MyBatis-Plus writes no ") .. id) .. ", and this call throws"
    end
    return ____isServed_6
end
return ____exports
