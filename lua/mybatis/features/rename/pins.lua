if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____dependencies = require("mybatis.application.dependencies")
local classpathOf = ____dependencies.classpathOf
local versionOf = ____dependencies.versionOf
local ____libraries = require("mybatis.application.libraries")
local FLAVOUR_NAMES = ____libraries.FLAVOUR_NAMES
local versionNumber = ____libraries.versionNumber
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
local ____lines = require("mybatis.base.lines")
local indentationAt = ____lines.indentationAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local replaced = ____text.replaced
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local argumentsOf = ____values.argumentsOf
local literalOf = ____values.literalOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local importsFrom = ____entities.importsFrom
local ____derived_2Dnames = require("mybatis.features.entities.derived-names")
local columnDerivation = ____derived_2Dnames.columnDerivation
local tableDerivation = ____derived_2Dnames.tableDerivation
local UNTOLD = ____derived_2Dnames.UNTOLD
local ____imports = require("mybatis.features.imports")
local importOf = ____imports.importOf
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local TK_ON_JAKARTA = 50000
--- tk.mybatis reads only those annotations of JPA that its version was built on.
local function jpaPackage(view, ____bindingPattern0)
    local madeBy
    local source
    source = ____bindingPattern0.source
    madeBy = ____bindingPattern0.madeBy
    local javax, jakarta = "javax.persistence.", "jakarta.persistence."
    local imported = __TS__ArrayFind(
        {javax, jakarta},
        function(____, name) return importsFrom(source, name) end
    )
    if imported ~= nil then
        return imported
    end
    local ____classpathOf_result_0 = classpathOf(
        view,
        moduleOf(view, madeBy.path),
        false
    )
    local libraries = ____classpathOf_result_0.libraries
    local version = unpack(
        gather(
            libraries,
            function(each)
                local ____listOf_2 = listOf
                local ____temp_1
                if each.group == "tk.mybatis" then
                    ____temp_1 = versionNumber(versionOf(view, each))
                else
                    ____temp_1 = nil
                end
                return ____listOf_2(____temp_1)
            end
        ),
        1,
        1
    )
    local ____temp_3
    if version == nil then
        ____temp_3 = #pathsThatSpell(
            view,
            javaPaths(view),
            {jakarta}
        ) > 0
    else
        ____temp_3 = version >= TK_ON_JAKARTA
    end
    local isNew = ____temp_3
    return isNew and jakarta or javax
end
--- Undefined where the rename changes nothing in the database.
local function pinOf(view, ____bindingPattern0, entity, outcome)
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    if type(outcome) ~= "table" then
        return outcome
    end
    local ____outcome_4 = outcome
    local rules = ____outcome_4.rules
    local annotation = ____outcome_4.annotation
    local key = ____outcome_4.key
    local also = ____outcome_4.also
    if #rules > 0 and __TS__ArrayEvery(
        rules,
        function(____, rule) return rule(oldName) == rule(newName) end
    ) then
        return nil
    end
    local names = distinct(__TS__ArrayMap(
        rules,
        function(____, rule) return rule(oldName) end
    ))
    if #names ~= 1 then
        return UNTOLD
    end
    return {
        annotation = includes(annotation, ".") and annotation or jpaPackage(view, entity) .. annotation,
        key = key,
        also = also,
        name = names[1]
    }
end
local function annotate(view, plan, owner, declaration, pin)
    local ____owner_5 = owner
    local source = ____owner_5.source
    local simple = afterLast(pin.annotation, ".")
    local existing = annotationNamed(declaration, simple)
    local others = existing == nil and ({}) or argumentsOf(source.text, existing)
    local isAlone = pin.key == "value" and pin.also == nil and next(others) == nil
    local written = table.concat(
        __TS__ArrayConcat(
            {(((isAlone and "" or pin.key .. " = ") .. "\"") .. pin.name) .. "\""},
            listOf(pin.also)
        ),
        ", "
    )
    local function insert(at, text)
        local ____plan_changes_6 = plan.changes
        local ____temp_7 = #____plan_changes_6 + 1
        ____plan_changes_6[____temp_7] = {source = source, from = at, to = at, text = text}
        return ____temp_7
    end
    local ____literalOf_10 = literalOf
    local ____opt_8 = others[pin.key]
    local blank = ____literalOf_10(____opt_8 and ____opt_8[1])
    if blank ~= nil then
        if pin.also ~= nil then
            obstruct(plan, source, blank, ("needs the name \"" .. pin.name) .. "\" written out first")
        end
        local ____plan_changes_11 = plan.changes
        ____plan_changes_11[#____plan_changes_11 + 1] = {source = source, from = blank.from, to = blank.to, text = pin.name}
    elseif (existing and existing.argumentsAt) ~= nil then
        insert(
            existing.argumentsAt + 1,
            next(others) == nil and written or written .. ", "
        )
    elseif existing ~= nil then
        insert(existing.to, ("(" .. written) .. ")")
    else
        local ____TS__ArraySome_result_18 = __TS__ArraySome(
            resolveClassName(view, owner, simple),
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return ____type.binaryName ~= pin.annotation
            end
        )
        if not ____TS__ArraySome_result_18 then
            local ____opt_14 = source.java
            if ____opt_14 ~= nil then
                local ____opt_15 = source.java
                ____opt_14 = __TS__ArraySome(
                    ____opt_15 and ____opt_15.imports,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return afterLast(name, ".") == simple and name ~= pin.annotation
                    end
                )
            end
            ____TS__ArraySome_result_18 = ____opt_14 == true
        end
        local isTaken = ____TS__ArraySome_result_18
        local imports = isTaken and ({}) or importOf(source, pin.annotation)
        local indentation = indentationAt(source, declaration.from)
        local gap = positionAt(source, declaration.from).column == #indentation + 1 and "\n" .. indentation or " "
        local ____temp_23
        local ____opt_19 = imports[1]
        if (____opt_19 and ____opt_19.from) == declaration.from then
            local ____opt_21 = table.remove(imports)
            ____temp_23 = ____opt_21 and ____opt_21.text or ""
        else
            ____temp_23 = ""
        end
        local before = ____temp_23
        insert(declaration.from, (((((before .. "@") .. (isTaken and pin.annotation or simple)) .. "(") .. written) .. ")") .. gap)
        __TS__ArrayPushArray(plan.changes, imports)
    end
end
--- Entities often live in a module of their own, which need not have the library.
local function seesLibrary(view, source, ____bindingPattern0, ____bindingPattern1)
    local madeBy
    madeBy = ____bindingPattern0.madeBy
    local annotation
    annotation = ____bindingPattern1.annotation
    local module = moduleOf(view, source.path)
    local family = capture(annotation, "^[^.]*%.[^.]*") or ""
    local function isItsLibrary(group)
        return __TS__StringStartsWith(group, family) or __TS__StringEndsWith(family, "persistence") and group == "tk.mybatis"
    end
    return module == moduleOf(view, madeBy.path) or importsFrom(
        source,
        beforeLast(annotation, ".")
    ) or __TS__ArraySome(
        classpathOf(view, module, false).libraries,
        function(____, ____bindingPattern0)
            local group
            group = ____bindingPattern0.group
            if group == nil then
                group = ""
            end
            return isItsLibrary(replaced(group, "%-", ""))
        end
    )
end
--- Each of `pins` is what one entity needs, or why that cannot be told.
local function keepName(view, plan, owner, declaration, pins)
    local ____owner_24 = owner
    local source = ____owner_24.source
    local function refuse(why)
        obstruct(
            plan,
            source,
            spanOfName(declaration),
            why
        )
    end
    local what = declaration == owner.type and "table" or "column"
    local function remark(text)
        local ____plan_remarks_25 = plan.remarks
        local ____temp_26 = #____plan_remarks_25 + 1
        ____plan_remarks_25[____temp_26] = {
            target = declarationTarget(source, declaration),
            text = text
        }
        return ____temp_26
    end
    local entity, pin = unpack(
        __TS__ArrayFind(
            pins,
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[2]
                return each ~= nil
            end
        ) or ({}),
        1,
        2
    )
    if entity == nil or pin == nil then
        return
    end
    if entity.flavour == nil then
        remark(((("a library may take the name of its " .. what) .. " from \"") .. plan.oldName) .. "\"")
    elseif type(pin) == "string" then
        refuse(((((("gives its name to a " .. what) .. ", ") .. pin) .. "; name the ") .. what) .. " in an annotation first")
    elseif __TS__ArraySome(
        pins,
        function(____, ____bindingPattern0)
            local other
            other = ____bindingPattern0[2]
            return type(other) == "string" or (other and other.name) ~= pin.name or other.annotation ~= pin.annotation
        end
    ) then
        refuse(("is another " .. what) .. " in each entity that has it")
    elseif not seesLibrary(view, source, entity, pin) then
        refuse((((("gives its name to the " .. what) .. " ") .. pin.name) .. ", and its module lacks the annotations of ") .. FLAVOUR_NAMES[entity.flavour])
    elseif __TS__ArraySome(
        owner.type.fields,
        function(____, other) return other ~= declaration and other.from == declaration.from end
    ) then
        refuse(("gives its name to the column " .. pin.name) .. "; declare it apart from its neighbour first")
    else
        annotate(
            view,
            plan,
            owner,
            declaration,
            pin
        )
        local server = runtimeOf(
            view,
            moduleOf(view, entity.madeBy.path)
        ).settingsClient
        if server ~= nil then
            remark(((("the " .. what) .. " is taken to be ") .. pin.name) .. ", but settings on a server may change that")
        end
    end
end
function ____exports.keepTable(view, plan, owner)
    local pins = __TS__ArrayMap(
        entitiesOf(view, owner),
        function(____, entity) return {
            entity,
            pinOf(
                view,
                plan,
                entity,
                tableDerivation(view, entity)
            )
        } end
    )
    keepName(
        view,
        plan,
        owner,
        owner.type,
        pins
    )
end
--- `family` holds every class that has the property.
function ____exports.keepColumns(view, plan, family)
    local entities = gather(
        family,
        function(each) return entitiesOf(view, each) end
    )
    for ____, owner in ipairs(family) do
        do
            local __continue42
            repeat
                local field = __TS__ArrayFind(
                    owner.type.fields,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return name == plan.oldName
                    end
                )
                if field == nil then
                    __continue42 = true
                    break
                end
                local pins = __TS__ArrayMap(
                    __TS__ArrayFilter(
                        entities,
                        function(____, entity)
                            local ____opt_29 = fieldOf(view, entity, plan.oldName)
                            return (____opt_29 and ____opt_29.field) == field
                        end
                    ),
                    function(____, entity) return {
                        entity,
                        pinOf(
                            view,
                            plan,
                            entity,
                            columnDerivation(
                                view,
                                entity,
                                __TS__ObjectAssign({}, owner, {field = field}),
                                plan.newName
                            )
                        )
                    } end
                )
                keepName(
                    view,
                    plan,
                    owner,
                    field,
                    pins
                )
                __continue42 = true
            until true
            if not __continue42 then
                break
            end
        end
    end
end
return ____exports
