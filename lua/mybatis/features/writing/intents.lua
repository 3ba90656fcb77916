if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local beanOf, namedAfter, givesMany, givenBy, AGGREGATES
local ____parameter_2Dnames = require("mybatis.application.parameter-names")
local dropsParameterNames = ____parameter_2Dnames.dropsParameterNames
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local commonest = ____lists.commonest
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local ____entities = require("mybatis.resolver.java.entities")
local entityClassesOf = ____entities.entityClassesOf
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentsOfMethod = ____arguments.argumentsOfMethod
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local rowType = ____results.rowType
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local topLevelIn = ____namespaces.topLevelIn
local ____fields = require("mybatis.features.writing.fields")
local boxedName = ____fields.boxedName
local isColumnType = ____fields.isColumnType
local ____method_2Dnames = require("mybatis.features.writing.method-names")
local wordingOf = ____method_2Dnames.wordingOf
local wordsOf = ____method_2Dnames.wordsOf
local ____tables = require("mybatis.features.writing.tables")
local pluralsOf = ____tables.pluralsOf
local storageOf = ____tables.storageOf
function beanOf(view, ____type)
    local ____temp_8
    if ____type == nil or isColumnType(____type) or contentsOf(view, ____type) ~= nil then
        ____temp_8 = nil
    else
        ____temp_8 = ____type.classes[1]
    end
    return ____temp_8
end
function namedAfter(view, ____bindingPattern0, stem)
    local source
    source = ____bindingPattern0.source
    local classes = inBestModule(
        view,
        source.path,
        classesCalled(view, stem)
    )
    return #classes == 1 and classes[1] or nil
end
--- The type of a select's rows.
function ____exports.resultOf(view, signature)
    local ____signature_31 = signature
    local method = ____signature_31.method
    return rowType(
        view,
        __TS__ObjectAssign(
            {},
            signature,
            {method = __TS__ObjectAssign({}, method, {returnType = method.awaited or method.returnType})}
        )
    )
end
function givesMany(view, signature)
    local returned = signature.method.awaited or signature.method.returnType
    local ____temp_36 = returned ~= nil and returned.name ~= "Optional"
    if ____temp_36 then
        local ____temp_35 = returned.dimensions > 0
        if not ____temp_35 then
            local ____afterLast_result_34 = afterLast(returned.name, ".")
            local ____opt_32 = ____exports.resultOf(view, signature)
            ____temp_35 = ____afterLast_result_34 ~= (____opt_32 and ____opt_32.name)
        end
        ____temp_36 = ____temp_35
    end
    return ____temp_36
end
function givenBy(view, ____bindingPattern0, row, verb, about)
    local method
    method = ____bindingPattern0.method
    if row == nil then
        return nil
    end
    local name = boxedName(row)
    if #about > 0 then
        return #about == 1 and not (AGGREGATES[verb or ""] ~= nil) and boxedName(about[1].held) == name and about[1] or nil
    end
    if beanOf(view, row) ~= nil then
        return "rows"
    end
    if name == "Boolean" then
        local ____opt_37 = verb
        return (____opt_37 and __TS__StringStartsWith(verb, "exist")) == true and "existence" or nil
    end
    return __TS__ArrayIncludes({"Integer", "Long"}, name) and __TS__ArrayIncludes(
        wordsOf(method.name),
        "count"
    ) and "count" or nil
end
____exports.ITEM = "item"
local function givenTo(view, signature)
    local all = argumentsOfMethod(view, signature)
    return __TS__ArrayMap(
        all,
        function(____, ____bindingPattern0, index)
            local isAnnotated
            local ____type
            local name
            name = ____bindingPattern0.name
            if name == nil then
                name = ""
            end
            ____type = ____bindingPattern0.type
            isAnnotated = ____bindingPattern0.isAnnotated
            local ____temp_0
            if ____type.name == "byte[]" then
                ____temp_0 = nil
            else
                ____temp_0 = contentsOf(view, ____type)
            end
            local contents = ____temp_0
            local isList = contents ~= nil and contents.container ~= "map"
            local isLone = #all == 1 and not isAnnotated
            local isLost = not isAnnotated and not isLone and dropsParameterNames(
                view,
                moduleOf(view, signature.source.path)
            )
            local wrapped = ((contents and contents.container) == "array" or (contents and contents.container) == "list") and contents.container or "collection"
            local path = isLone and isList and wrapped or (isLost and "param" .. tostring(index + 1) or name)
            local ____name_6 = name
            local ____path_7 = path
            local ____isList_5
            if isList then
                ____isList_5 = contents.element
            else
                ____isList_5 = nil
            end
            return {
                name = ____name_6,
                path = ____path_7,
                type = ____isList_5 or ____type,
                isList = isList,
                isLone = isLone
            }
        end
    )
end
--- The class that a mapper is about: its entity, else the one that it is called after or names most.
local function mainClassOf(view, file, owner)
    local inXml = gather(
        topLevelIn(file),
        function(each) return each.element.name == "resultMap" and ownerOf(view, each, each.element).types or ({}) end
    )
    local inJava = gather(
        owner.type.methods,
        function(method) return __TS__ArrayConcat(
            listOf(rowType(
                view,
                __TS__ObjectAssign({}, owner, {method = method})
            )),
            __TS__ArrayMap(
                givenTo(
                    view,
                    __TS__ObjectAssign({}, owner, {method = method})
                ),
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return ____type
                end
            )
        ) end
    )
    local beans = __TS__ArrayConcat(
        entityClassesOf(view, owner),
        gather(
            __TS__ArrayConcat(inXml, inJava),
            function(____type) return listOf(beanOf(view, ____type)) end
        )
    )
    local stem = replaced(owner.type.name, "%u%l+$", "")
    local kinds = distinct(
        beans,
        function(____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.binaryName
        end
    )
    local usual = commonest(__TS__ArrayMap(
        beans,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name
        end
    ))
    local function isClear(name)
        return name == usual and (#kinds == 1 or __TS__StringStartsWith(owner.type.name, name))
    end
    return entityClassesOf(view, owner)[1] or __TS__ArrayFind(
        kinds,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.name == stem
        end
    ) or __TS__ArrayFind(
        kinds,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isClear(____type.name)
        end
    ) or namedAfter(view, owner, stem)
end
local FILLERS = wordSet("all count list one batch bulk selective many")
AGGREGATES = wordSet("count sum total max min avg")
local OF_KEYS = {
    "id",
    "ids",
    "key",
    "keys",
    "pk",
    "primarykey",
    "primarykeys"
}
--- The fields that a name in a method or of a parameter stands for.
local function fieldsCalled(____bindingPattern0, owner, written, isList)
    local keys
    local fields
    fields = ____bindingPattern0.fields
    keys = ____bindingPattern0.keys
    local name = folded(written)
    local names = isList and ({
        name,
        replaced(name, "in$", ""),
        replaced(name, "list$", "")
    }) or ({name})
    local function spells(own)
        return __TS__ArraySome(
            names,
            function(____, each) return __TS__ArrayIncludes(
                isList and pluralsOf(own) or ({own}),
                each
            ) end
        )
    end
    local own = __TS__ArrayFilter(
        fields,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return spells(folded(property))
        end
    )
    local isKey = __TS__ArraySome(
        names,
        function(____, each) return __TS__ArrayIncludes(OF_KEYS, each) end
    ) or spells(folded(owner.type.name) .. "id")
    return #own > 0 and __TS__ArraySlice(own, 0, 1) or (isKey and keys or ({}))
end
--- Where the words are not all properties joined by "And", it is undefined.
local function namedFields(storage, owner, words, isList)
    local function called(name)
        return fieldsCalled(storage, owner, name, isList)
    end
    local whole = called(table.concat(words, ""))
    local parts = #whole > 0 and ({whole}) or __TS__ArrayMap(
        __TS__StringSplit(
            table.concat(words, " "),
            " and "
        ),
        function(____, each) return called(replaced(each, " ", "")) end
    )
    local ____parts_some_result_9
    if __TS__ArraySome(
        parts,
        function(____, each) return #each == 0 end
    ) then
        ____parts_some_result_9 = nil
    else
        ____parts_some_result_9 = gather(
            parts,
            function(each) return each end
        )
    end
    return ____parts_some_result_9
end
--- Pairs each field with a parameter: by its name, else in order and by its type. None may be left over.
local function termsFor(storage, owner, fields, given)
    local function meant(each)
        return fieldsCalled(storage, owner, each.name, each.isList)
    end
    local unnamed = __TS__ArrayFilter(
        given,
        function(____, each) return #meant(each) ~= 1 end
    )
    local terms = gather(
        fields,
        function(field)
            local fits = #unnamed > 0 and boxedName(unnamed[1].type) == boxedName(field.held)
            local ____TS__ArrayFind_result_11 = __TS__ArrayFind(
                given,
                function(____, each) return #meant(each) == 1 and meant(each)[1] == field end
            )
            if ____TS__ArrayFind_result_11 == nil then
                local ____fits_10
                if fits then
                    ____fits_10 = table.remove(unnamed, 1)
                else
                    ____fits_10 = nil
                end
                ____TS__ArrayFind_result_11 = ____fits_10
            end
            local own = ____TS__ArrayFind_result_11
            return (own == nil or own.path == "") and ({}) or ({{field = field, path = own.path, isList = own.isList}})
        end
    )
    return #terms == #fields and #given == #fields and terms or nil
end
function ____exports.intentOf(view, file, signature, tag)
    local ____wordingOf_result_12 = wordingOf(signature.method)
    local verb = ____wordingOf_result_12.verb
    local subject = ____wordingOf_result_12.subject
    local by = ____wordingOf_result_12.criteria
    local given = givenTo(view, signature)
    local ____temp_13
    if tag == "select" then
        ____temp_13 = ____exports.resultOf(view, signature)
    else
        ____temp_13 = nil
    end
    local row = ____temp_13
    local bean = #given == 1 and beanOf(view, given[1].type) ~= nil and given[1] or nil
    local owner = beanOf(view, row) or beanOf(view, bean and bean.type) or mainClassOf(view, file, signature)
    local storage = owner and storageOf(view, owner, file.source)
    if owner == nil or storage == nil then
        return nil
    end
    local isBeanOfIt = (bean and bean.type.classes[1].type) == owner.type
    if not isBeanOfIt and not __TS__ArrayEvery(
        given,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isColumnType(____type)
        end
    ) then
        return nil
    end
    local ownWords = gather(
        wordsOf(owner.type.name),
        pluralsOf
    )
    local words = __TS__ArrayFilter(
        by or ({}),
        function(____, word) return word ~= "selective" end
    )
    local others = __TS__ArrayFilter(
        subject,
        function(____, word) return not (FILLERS[word] ~= nil) end
    )
    local isOfClass = __TS__ArrayEvery(
        others,
        function(____, word) return __TS__ArrayIncludes(ownWords, word) end
    )
    local about = isOfClass and ({}) or (namedFields(storage, owner, others, true) or namedFields(
        storage,
        owner,
        __TS__ArrayFilter(
            others,
            function(____, word) return not __TS__ArrayIncludes(ownWords, word) end
        ),
        true
    ))
    local named = by == nil and ({}) or namedFields(
        storage,
        owner,
        words,
        __TS__ArraySome(
            given,
            function(____, ____bindingPattern0)
                local isList
                isList = ____bindingPattern0.isList
                return isList
            end
        )
    )
    if about == nil or named == nil then
        return nil
    end
    local prefix = bean == nil and "" or (bean.isList and ____exports.ITEM .. "." or (bean.isLone and "" or bean.path .. "."))
    local isSelective = __TS__ArrayIncludes(
        __TS__ArrayConcat(subject, by or ({})),
        "selective"
    )
    local intent = {
        storage = storage,
        values = {},
        criteria = {},
        isSelective = isSelective,
        prefix = prefix
    }
    local function ofBean(fields)
        return __TS__ArrayMap(
            fields,
            function(____, field) return {field = field, path = prefix .. field.property} end
        )
    end
    local byParameters = gather(
        given,
        function(____bindingPattern0)
            local isList
            local name
            name = ____bindingPattern0.name
            isList = ____bindingPattern0.isList
            return __TS__ArraySlice(
                fieldsCalled(storage, owner, name, isList),
                0,
                1
            )
        end
    )
    if tag == "insert" then
        local ____temp_18
        if bean == nil then
            ____temp_18 = termsFor(storage, owner, byParameters, given)
        else
            ____temp_18 = ofBean(storage.fields)
        end
        local values = ____temp_18
        local ____temp_21 = isOfClass and by == nil
        if ____temp_21 then
            local ____opt_19 = values
            ____temp_21 = (____opt_19 and __TS__ArrayEvery(
                values,
                function(____, each) return each.isList ~= true end
            )) == true
        end
        local isPlain = ____temp_21
        return isPlain and #values > 0 and __TS__ObjectAssign({}, intent, {values = values, batch = (bean and bean.isList) == true and bean.path or nil}) or nil
    end
    if (bean and bean.isList) == true or bean ~= nil and tag == "select" and by == nil then
        return nil
    end
    local wanted = by ~= nil and named or ((bean ~= nil or tag == "update") and storage.keys or byParameters)
    local changed = #about > 0 and about or __TS__ArrayFilter(
        bean == nil and byParameters or storage.fields,
        function(____, each) return not __TS__ArrayIncludes(wanted, each) and not __TS__ArrayIncludes(storage.keys, each) end
    )
    local fields = tag == "update" and __TS__ArrayConcat(changed, wanted) or wanted
    local ____temp_27
    if #distinct(fields) < #fields then
        ____temp_27 = nil
    else
        local ____temp_26
        if bean == nil then
            ____temp_26 = termsFor(storage, owner, fields, given)
        else
            ____temp_26 = ofBean(fields)
        end
        ____temp_27 = ____temp_26
    end
    local terms = ____temp_27
    if terms == nil then
        return nil
    end
    intent.criteria = __TS__ArrayFilter(
        terms,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return __TS__ArrayIncludes(wanted, field)
        end
    )
    intent.values = __TS__ArrayFilter(
        terms,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return not __TS__ArrayIncludes(wanted, field)
        end
    )
    if tag ~= "select" then
        local hasValues = #intent.values > 0 and __TS__ArrayEvery(
            intent.values,
            function(____, ____bindingPattern0)
                local isList
                isList = ____bindingPattern0.isList
                return isList ~= true
            end
        )
        local ____temp_29 = verb ~= nil and #wanted > 0
        if ____temp_29 then
            local ____temp_28
            if tag == "update" then
                ____temp_28 = hasValues
            else
                ____temp_28 = isOfClass
            end
            ____temp_29 = ____temp_28
        end
        return ____temp_29 and intent or nil
    end
    intent.gives = givenBy(
        view,
        signature,
        row,
        verb,
        about
    )
    local isOneOfMany = #wanted == 0 and type(intent.gives) == "string" and intent.gives ~= "count" and not givesMany(view, signature)
    local ____temp_30
    if intent.gives == nil or isOneOfMany or verb == nil and by == nil and not __TS__ArrayIncludes(subject, "all") then
        ____temp_30 = nil
    else
        ____temp_30 = intent
    end
    return ____temp_30
end
return ____exports
