if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local givenBy, AGGREGATES
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____classes = require("mybatis.resolver.java.classes")
local inherits = ____classes.inherits
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local topLevelIn = ____namespaces.topLevelIn
local ____statements = require("mybatis.features.schema.statements")
local fullRendering = ____statements.fullRendering
local ____fields = require("mybatis.features.writing.fields")
local boxedName = ____fields.boxedName
local isColumnType = ____fields.isColumnType
local ____method_2Dnames = require("mybatis.features.writing.method-names")
local wordingOf = ____method_2Dnames.wordingOf
local wordsOf = ____method_2Dnames.wordsOf
local ____signatures = require("mybatis.features.writing.signatures")
local beanOf = ____signatures.beanOf
local givenTo = ____signatures.givenTo
local givesMany = ____signatures.givesMany
local ownerFor = ____signatures.ownerFor
local resultOf = ____signatures.resultOf
local ____tables = require("mybatis.features.writing.tables")
local pluralsOf = ____tables.pluralsOf
local storageOf = ____tables.storageOf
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
        local ____opt_14 = verb
        return (____opt_14 and __TS__StringStartsWith(verb, "exist")) == true and "existence" or nil
    end
    return __TS__ArrayIncludes({"Integer", "Long"}, name) and __TS__ArrayIncludes(
        wordsOf(method.name),
        "count"
    ) and "count" or nil
end
____exports.ITEM = "item"
local FILLERS = wordSet("all count list one batch bulk selective many")
AGGREGATES = wordSet("count sum total max min avg")
local OF_KEYS = {"id", "key", "pk", "primarykey"}
--- The fields that a name in a method or of a parameter stands for.
local function fieldsCalled(____bindingPattern0, written, isList)
    local owner
    local storage
    storage = ____bindingPattern0.storage
    owner = ____bindingPattern0.owner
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
        storage.fields,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return spells(folded(property))
        end
    )
    local isKey = __TS__ArraySome(
        __TS__ArrayConcat(
            OF_KEYS,
            folded(owner.type.name) .. "id"
        ),
        function(____, each) return spells(each) end
    )
    return #own > 0 and __TS__ArraySlice(own, 0, 1) or (isKey and storage.keys or ({}))
end
--- Undefined where the words are not all properties joined by "And".
local function namedFields(known, words, isList)
    local function called(name)
        return fieldsCalled(
            known,
            replaced(name, " ", ""),
            isList
        )
    end
    local name = table.concat(words, " ")
    local parts = __TS__ArrayMap(
        #called(name) > 0 and ({name}) or __TS__StringSplit(name, " and "),
        function(____, each) return called(each) end
    )
    local ____parts_some_result_0
    if __TS__ArraySome(
        parts,
        function(____, each) return #each == 0 end
    ) then
        ____parts_some_result_0 = nil
    else
        ____parts_some_result_0 = gather(
            parts,
            function(each) return each end
        )
    end
    return ____parts_some_result_0
end
local function fieldsOfParameters(request)
    return gather(
        request.given,
        function(____bindingPattern0)
            local isList
            local name
            name = ____bindingPattern0.name
            isList = ____bindingPattern0.isList
            return __TS__ArraySlice(
                fieldsCalled(request, name, isList),
                0,
                1
            )
        end
    )
end
local function prefixOf(____bindingPattern0)
    local bean
    bean = ____bindingPattern0.bean
    return bean == nil and "" or (bean.isList and ____exports.ITEM .. "." or (bean.isLone and "" or bean.path .. "."))
end
--- Pairs each field with a parameter of its name. One that the method's name spells may go by order and type.
local function termsFor(request, fields)
    local ____request_1 = request
    local given = ____request_1.given
    local bean = ____request_1.bean
    local about = ____request_1.about
    local by = ____request_1.by
    if by == nil then
        by = {}
    end
    if #distinct(fields) < #fields then
        return nil
    end
    if bean ~= nil then
        return __TS__ArrayMap(
            fields,
            function(____, field) return {
                field = field,
                path = prefixOf(request) .. field.property
            } end
        )
    end
    local function meant(each)
        return fieldsCalled(request, each.name, each.isList)
    end
    local unnamed = __TS__ArrayFilter(
        given,
        function(____, each) return #meant(each) ~= 1 end
    )
    local terms = gather(
        fields,
        function(field)
            local fits = __TS__ArrayIncludes(
                __TS__ArrayConcat(about, by),
                field
            ) and #unnamed > 0 and boxedName(unnamed[1].type) == boxedName(field.held)
            local ____TS__ArrayFind_result_3 = __TS__ArrayFind(
                given,
                function(____, each) return #meant(each) == 1 and meant(each)[1] == field end
            )
            if ____TS__ArrayFind_result_3 == nil then
                local ____fits_2
                if fits then
                    ____fits_2 = table.remove(unnamed, 1)
                else
                    ____fits_2 = nil
                end
                ____TS__ArrayFind_result_3 = ____fits_2
            end
            local own = ____TS__ArrayFind_result_3
            return (own == nil or own.path == "") and ({}) or ({{field = field, path = own.path, isList = own.isList}})
        end
    )
    return #terms == #fields and #given == #fields and terms or nil
end
--- Where rows are only marked as deleted, a DELETE would destroy them.
local function deletesSoftly(view, file, ____bindingPattern0)
    local fields
    fields = ____bindingPattern0.fields
    local function marks(statement)
        return wordingOf({name = idOf(statement)}).tag == "delete" and __TS__ArraySome(
            fullRendering(view, statement),
            function(____, ____bindingPattern0)
                local rendering
                rendering = ____bindingPattern0.rendering
                return matches(
                    string.lower(rendering.text),
                    "^%s*update%s"
                )
            end
        )
    end
    return __TS__ArraySome(
        fields,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return annotationNamed(field, "TableLogic") ~= nil
        end
    ) or __TS__ArraySome(
        topLevelIn(file),
        function(____, each) return marks(each) end
    )
end
local function requestOf(view, file, signature, row)
    local given = givenTo(view, signature)
    local ____temp_4
    if #given == 1 then
        ____temp_4 = beanOf(view, given[1].type)
    else
        ____temp_4 = nil
    end
    local passed = ____temp_4
    local owner = beanOf(view, row) or ownerFor(view, file, signature, passed)
    local storage = owner and storageOf(view, owner, file)
    if owner == nil or storage == nil then
        return nil
    end
    local hasBean = passed ~= nil and (passed.type == owner.type or inherits(view, passed, owner))
    if not hasBean and not __TS__ArrayEvery(
        given,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return isColumnType(____type)
        end
    ) then
        return nil
    end
    local ____temp_5 = {
        {owner = owner, storage = storage},
        wordingOf(signature.method)
    }
    local known = ____temp_5[1]
    local subject = ____temp_5[2].subject
    local criteria = ____temp_5[2].criteria
    local ownWords = gather(
        wordsOf(owner.type.name),
        pluralsOf
    )
    local words = __TS__ArrayFilter(
        subject,
        function(____, word) return not (FILLERS[word] ~= nil) end
    )
    local others = __TS__ArrayFilter(
        words,
        function(____, word) return not __TS__ArrayIncludes(ownWords, word) end
    )
    local about = #others == 0 and ({}) or (namedFields(known, words, true) or namedFields(known, others, true))
    local hasList = __TS__ArraySome(
        given,
        function(____, ____bindingPattern0)
            local isList
            isList = ____bindingPattern0.isList
            return isList
        end
    )
    local by = criteria and namedFields(
        known,
        __TS__ArrayFilter(
            criteria,
            function(____, word) return word ~= "selective" end
        ),
        hasList
    )
    if about == nil or criteria ~= nil and by == nil then
        return nil
    end
    return __TS__ObjectAssign({}, known, {given = given, about = about, by = by, bean = hasBean and given[1] or nil})
end
--- The columns that it writes, and those that pick its rows.
local function fieldsFor(request, tag)
    local ____request_6 = request
    local storage = ____request_6.storage
    local bean = ____request_6.bean
    local about = ____request_6.about
    local by = ____request_6.by
    local passed = bean == nil and fieldsOfParameters(request) or storage.fields
    if tag == "insert" then
        return #about == 0 and by == nil and ({passed, {}}) or nil
    end
    if (bean and bean.isList) == true or bean ~= nil and tag == "select" and by == nil then
        return nil
    end
    local criteria = by or ((bean ~= nil or tag == "update") and storage.keys or passed)
    if tag ~= "select" and (#criteria == 0 or tag == "delete" and #about > 0) then
        return nil
    end
    local rest = __TS__ArrayFilter(
        passed,
        function(____, each) return not __TS__ArrayIncludes(criteria, each) and not __TS__ArrayIncludes(storage.keys, each) end
    )
    return {tag ~= "update" and ({}) or (#about > 0 and about or rest), criteria}
end
function ____exports.intentOf(view, file, signature, tag)
    local ____wordingOf_result_9 = wordingOf(signature.method)
    local verb = ____wordingOf_result_9.verb
    local subject = ____wordingOf_result_9.subject
    local words = ____wordingOf_result_9.criteria
    local ____temp_10
    if tag == "select" then
        ____temp_10 = resultOf(view, signature)
    else
        ____temp_10 = nil
    end
    local row = ____temp_10
    local request = requestOf(view, file, signature, row)
    local fields = request and fieldsFor(request, tag)
    local terms = request and fields and termsFor(
        request,
        __TS__ArrayConcat(fields[1], fields[2])
    )
    if request == nil or fields == nil or terms == nil then
        return nil
    end
    local storage = request.storage
    local bean = request.bean
    local about = request.about
    local intent = {
        storage = storage,
        values = __TS__ArraySlice(terms, 0, #fields[1]),
        criteria = __TS__ArraySlice(terms, #fields[1]),
        isSelective = __TS__ArrayIncludes(
            __TS__ArrayConcat(subject, words or ({})),
            "selective"
        ),
        prefix = prefixOf(request),
        batch = (bean and bean.isList) == true and bean.path or nil,
        gives = givenBy(
            view,
            signature,
            row,
            verb,
            about
        )
    }
    if tag == "select" then
        local isOneOfMany = #intent.criteria == 0 and intent.gives ~= "count" and not givesMany(view, signature)
        local isNamed = verb ~= nil or words ~= nil or __TS__ArrayIncludes(subject, "all")
        return intent.gives ~= nil and isNamed and not isOneOfMany and intent or nil
    end
    if verb == nil and tag ~= "insert" then
        return nil
    end
    if tag == "delete" then
        local ____deletesSoftly_result_13
        if deletesSoftly(view, file, storage) then
            ____deletesSoftly_result_13 = nil
        else
            ____deletesSoftly_result_13 = intent
        end
        return ____deletesSoftly_result_13
    end
    return #intent.values > 0 and __TS__ArrayEvery(
        intent.values,
        function(____, ____bindingPattern0)
            local isList
            isList = ____bindingPattern0.isList
            return isList ~= true
        end
    ) and intent or nil
end
return ____exports
