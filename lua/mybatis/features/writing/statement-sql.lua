if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsOf = ____dialects.dialectsOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____extending = require("mybatis.features.writing.extending")
local jdbcTypeFor = ____extending.jdbcTypeFor
local ____fields = require("mybatis.features.writing.fields")
local isPrimitive = ____fields.isPrimitive
local jdbcTypeOf = ____fields.jdbcTypeOf
local typeNameInMapper = ____fields.typeNameInMapper
local ____intents = require("mybatis.features.writing.intents")
local intentOf = ____intents.intentOf
local ITEM = ____intents.ITEM
local ____layout = require("mybatis.features.writing.layout")
local wrapped = ____layout.wrapped
local ____naming = require("mybatis.features.writing.naming")
local quoted = ____naming.quoted
local ____selecting = require("mybatis.features.writing.selecting")
local fragmentFor = ____selecting.fragmentFor
local resultMapFor = ____selecting.resultMapFor
local selectList = ____selecting.selectList
local ____signatures = require("mybatis.features.writing.signatures")
local resultOf = ____signatures.resultOf
local ____tables = require("mybatis.features.writing.tables")
local hasTrait = ____tables.hasTrait
local function indented(lines)
    return __TS__ArrayMap(
        lines,
        function(____, line) return "\t" .. line end
    )
end
local function columnOf(____bindingPattern0, ____bindingPattern1)
    local file
    local view
    view = ____bindingPattern0.view
    file = ____bindingPattern0.file
    local declared
    local column
    column = ____bindingPattern1.column
    declared = ____bindingPattern1.declared
    return quoted(view, file, column, declared)
end
local function placeholderOf(____bindingPattern0, ____bindingPattern1)
    local namesJdbcTypes
    namesJdbcTypes = ____bindingPattern0.namesJdbcTypes
    local path
    local field
    field = ____bindingPattern1.field
    path = ____bindingPattern1.path
    local ____temp_0
    if namesJdbcTypes and jdbcTypeOf(field.held) ~= nil then
        ____temp_0 = jdbcTypeFor({field = field, declared = field.declared}, {})
    else
        ____temp_0 = nil
    end
    local jdbcType = ____temp_0
    return ((("#{" .. path) .. (jdbcType == nil and "" or ",jdbcType=" .. jdbcType)) .. (field.handler == nil and "" or ",typeHandler=" .. field.handler)) .. "}"
end
local function whereOf(writer, alias)
    return gather(
        writer.criteria,
        function(term)
            local start = ((term == writer.criteria[1] and writer.sql("where") or "\t" .. writer.sql("and")) .. " ") .. table.concat(
                __TS__ArrayConcat(
                    listOf(alias),
                    columnOf(writer, term.field)
                ),
                "."
            )
            if term.isList ~= true then
                return {(start .. " = ") .. placeholderOf(writer, term)}
            end
            return {
                (start .. " ") .. writer.sql("in"),
                ((("<foreach collection=\"" .. term.path) .. "\" item=\"") .. ITEM) .. "\" open=\"(\" separator=\",\" close=\")\">",
                "\t" .. placeholderOf(
                    writer,
                    __TS__ObjectAssign({}, term, {path = ITEM})
                ),
                "</foreach>"
            }
        end
    )
end
local function selectLines(writer, resultMap)
    local ____writer_1 = writer
    local view = ____writer_1.view
    local file = ____writer_1.file
    local storage = ____writer_1.storage
    local gives = ____writer_1.gives
    local sql = ____writer_1.sql
    local from = (sql("from") .. " ") .. storage.table.written
    local ____temp_2
    if gives == "rows" then
        ____temp_2 = fragmentFor(view, file, storage, resultMap)
    else
        ____temp_2 = nil
    end
    local fragment = ____temp_2
    if fragment ~= nil then
        local id = fragment.id
        local hasFrom = fragment.hasFrom
        local alias = fragment.alias
        local include = ("<include refid=\"" .. id) .. "\"/>"
        return __TS__ArrayConcat(
            hasFrom and ({include}) or ({
                (sql("select") .. " ") .. include,
                table.concat(
                    __TS__ArrayConcat(
                        {from},
                        listOf(alias)
                    ),
                    " "
                )
            }),
            whereOf(writer, alias)
        )
    end
    local labels = type(gives) == "table" and ({columnOf(writer, gives)}) or (gives == "rows" and selectList(
        view,
        file,
        storage,
        resultMap,
        sql("as")
    ) or ({sql(gives == "count" and "count(*)" or "case when count(*) > 0 then 1 else 0 end")}))
    local ____array_3 = __TS__SparseArrayNew(unpack(wrapped(
        sql("select") .. " ",
        labels
    )))
    __TS__SparseArrayPush(
        ____array_3,
        from,
        unpack(whereOf(writer))
    )
    return {__TS__SparseArraySpread(____array_3)}
end
--- A null would fail where the column has a default to fall back on.
local function isOptional(____bindingPattern0, ____bindingPattern1, isInsert)
    local isSelective
    isSelective = ____bindingPattern0.isSelective
    local field
    field = ____bindingPattern1.field
    local ____opt_4 = field.declared
    if ____opt_4 ~= nil then
        local ____opt_5 = field.declared
        ____opt_4 = __TS__ArraySome(
            ____opt_5 and ____opt_5.declarations,
            function(____, each) return each.isNullable == false and (each.default or "") ~= "" end
        )
    end
    local hasDefault = ____opt_4
    return not isPrimitive(field.held) and (isSelective or isInsert and hasDefault == true)
end
local function guarded(writer, term, text, isInsert)
    return isOptional(writer, term, isInsert) and ((("\t<if test=\"" .. term.path) .. " != null\">") .. text) .. ",</if>" or ("\t" .. text) .. ","
end
--- By the DDL, else since the mapper's inserts leave it out.
local function isMadeByDatabase(____bindingPattern0, field)
    local listings
    local keys
    keys = ____bindingPattern0.storage.keys
    listings = ____bindingPattern0.storage.listings
    if field.declared ~= nil then
        return hasTrait(field.declared, "isGenerated")
    end
    local inserts = __TS__ArrayFilter(
        listings,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "insert"
        end
    )
    local isLeftOut = __TS__ArrayEvery(
        inserts,
        function(____, ____bindingPattern0)
            local entries
            entries = ____bindingPattern0.entries
            return __TS__ArrayEvery(
                entries,
                function(____, ____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    return property ~= field.property
                end
            )
        end
    )
    return __TS__ArrayIncludes(keys, field) and #inserts > 0 and isLeftOut
end
local function insertBody(writer)
    local ____writer_8 = writer
    local view = ____writer_8.view
    local file = ____writer_8.file
    local storage = ____writer_8.storage
    local batch = ____writer_8.batch
    local sql = ____writer_8.sql
    local prefix = ____writer_8.prefix
    local terms = __TS__ArrayFilter(
        writer.values,
        function(____, ____bindingPattern0)
            local path
            local field
            field = ____bindingPattern0.field
            path = ____bindingPattern0.path
            return not isMadeByDatabase(writer, field) or path ~= prefix .. field.property
        end
    )
    local isOracle = table.concat(
        dialectsOf(view, file.source.path, nil),
        ""
    ) == "oracle"
    local ____opt_9 = __TS__ArrayFind(
        writer.values,
        function(____, each) return not __TS__ArrayIncludes(terms, each) and __TS__ArrayIncludes(storage.keys, each.field) end
    )
    local key = ____opt_9 and ____opt_9.field
    local takesKey = key ~= nil and not key.field.isFinal and key.type.kind ~= "record" and not (isOracle and batch ~= nil)
    local attributes = takesKey and ((((" useGeneratedKeys=\"true\" keyProperty=\"" .. (batch == nil and prefix or "")) .. key.property) .. "\" keyColumn=\"") .. key.column) .. "\"" or ""
    local columns, values = __TS__ArrayMap(
        terms,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return columnOf(writer, field)
        end
    ), __TS__ArrayMap(
        terms,
        function(____, term) return placeholderOf(writer, term) end
    )
    local into = (sql("into") .. " ") .. storage.table.written
    local head = wrapped(
        ((sql("insert") .. " ") .. into) .. " (",
        columns,
        ")"
    )
    local function loop(separator, lines)
        local ____array_11 = __TS__SparseArrayNew(
            ((((("<foreach collection=\"" .. tostring(batch)) .. "\" item=\"") .. ITEM) .. "\"") .. separator) .. ">",
            unpack(indented(lines))
        )
        __TS__SparseArrayPush(____array_11, "</foreach>")
        return {__TS__SparseArraySpread(____array_11)}
    end
    if #terms == 0 then
        return {attributes = "", lines = {}}
    end
    if batch ~= nil and isOracle then
        local row = __TS__ArrayConcat(
            wrapped(into .. " (", columns, ")"),
            wrapped(
                sql("values") .. " (",
                values,
                ")"
            )
        )
        local ____attributes_13 = attributes
        local ____array_12 = __TS__SparseArrayNew(
            sql("insert all"),
            unpack(loop("", row))
        )
        __TS__SparseArrayPush(
            ____array_12,
            sql("select 1 from dual")
        )
        return {
            attributes = ____attributes_13,
            lines = {__TS__SparseArraySpread(____array_12)}
        }
    end
    if batch ~= nil then
        local ____attributes_15 = attributes
        local ____array_14 = __TS__SparseArrayNew(unpack(head))
        __TS__SparseArrayPush(
            ____array_14,
            sql("values"),
            unpack(loop(
                " separator=\",\"",
                wrapped("(", values, ")")
            ))
        )
        return {
            attributes = ____attributes_15,
            lines = {__TS__SparseArraySpread(____array_14)}
        }
    end
    if not __TS__ArraySome(
        terms,
        function(____, term) return isOptional(writer, term, true) end
    ) then
        return {
            attributes = attributes,
            lines = __TS__ArrayConcat(
                head,
                wrapped(
                    sql("values") .. " (",
                    values,
                    ")"
                )
            )
        }
    end
    local function trim(start, texts)
        local ____array_16 = __TS__SparseArrayNew(
            ("<trim prefix=\"" .. start) .. "(\" suffix=\")\" suffixOverrides=\",\">",
            unpack(__TS__ArrayMap(
                terms,
                function(____, term, index) return guarded(writer, term, texts[index + 1], true) end
            ))
        )
        __TS__SparseArrayPush(____array_16, "</trim>")
        return {__TS__SparseArraySpread(____array_16)}
    end
    local ____attributes_18 = attributes
    local ____array_17 = __TS__SparseArrayNew(
        (sql("insert") .. " ") .. into,
        unpack(trim("", columns))
    )
    __TS__SparseArrayPush(
        ____array_17,
        unpack(trim(
            sql("values") .. " ",
            values
        ))
    )
    return {
        attributes = ____attributes_18,
        lines = {__TS__SparseArraySpread(____array_17)}
    }
end
local function updateLines(writer)
    local ____writer_19 = writer
    local sql = ____writer_19.sql
    local storage = ____writer_19.storage
    local isSelective = ____writer_19.isSelective
    local terms = __TS__ArrayFilter(
        writer.values,
        function(____, ____bindingPattern0)
            local field
            field = ____bindingPattern0.field
            return not hasTrait(field.declared, "isGenerated")
        end
    )
    local texts = __TS__ArrayMap(
        terms,
        function(____, term) return (columnOf(writer, term.field) .. " = ") .. placeholderOf(writer, term) end
    )
    local ____isSelective_21
    if isSelective then
        local ____array_20 = __TS__SparseArrayNew(
            "<set>",
            unpack(__TS__ArrayMap(
                terms,
                function(____, term, index) return guarded(writer, term, texts[index + 1], false) end
            ))
        )
        __TS__SparseArrayPush(____array_20, "</set>")
        ____isSelective_21 = {__TS__SparseArraySpread(____array_20)}
    else
        ____isSelective_21 = __TS__ArrayMap(
            texts,
            function(____, text, index) return ((index == 0 and sql("set") .. " " or "\t") .. text) .. (index < #texts - 1 and "," or "") end
        )
    end
    local set = ____isSelective_21
    local ____temp_23
    if #terms == 0 then
        ____temp_23 = {}
    else
        local ____array_22 = __TS__SparseArrayNew(
            (sql("update") .. " ") .. storage.table.written,
            unpack(set)
        )
        __TS__SparseArrayPush(
            ____array_22,
            unpack(whereOf(writer))
        )
        ____temp_23 = {__TS__SparseArraySpread(____array_22)}
    end
    return ____temp_23
end
local function inOrderOfTable(____bindingPattern0)
    local storage
    local values
    values = ____bindingPattern0.values
    storage = ____bindingPattern0.storage
    local ____gather_26 = gather
    local ____opt_24 = storage.table.stored
    local declared = ____gather_26(
        ____opt_24 and ____opt_24.list or ({}),
        function(column) return __TS__ArrayFilter(
            values,
            function(____, ____bindingPattern0)
                local field
                field = ____bindingPattern0.field
                return field.declared == column
            end
        ) end
    )
    return distinct(__TS__ArrayConcat(declared, values))
end
--- `model` is the file whose habits count.
function ____exports.bodyOf(view, file, model, signature, tag)
    local ____temp_27
    if tag == "select" then
        ____temp_27 = resultOf(view, signature)
    else
        ____temp_27 = nil
    end
    local row = ____temp_27
    local resultMap = row and resultMapFor(view, file, row)
    local attributes = resultMap ~= nil and (" resultMap=\"" .. idOf(resultMap)) .. "\"" or (row == nil and "" or (" resultType=\"" .. typeNameInMapper(view, signature, row)) .. "\"")
    local intent = intentOf(view, file, signature, tag)
    if intent == nil then
        return {attributes = attributes, lines = {}}
    end
    local ____model_source_28 = model.source
    local text = ____model_source_28.text
    local function count(pattern)
        return #capturesIn(text, ("()(" .. pattern) .. ")")
    end
    local isUpper = count("%sFROM%s") + count("%sINTO%s") + count("%sSET%s") > count("%sfrom%s") + count("%sinto%s") + count("%sset%s")
    local namesJdbcTypes = includes(text, "jdbcType") and 2 * count("#{[^}]*jdbcType") > count("#{")
    local writer = __TS__ObjectAssign(
        {},
        intent,
        {
            values = inOrderOfTable(intent),
            view = view,
            file = file,
            namesJdbcTypes = namesJdbcTypes,
            sql = isUpper and string.upper or (function(words) return words end)
        }
    )
    if tag == "insert" then
        return insertBody(writer)
    end
    if tag == "delete" then
        return {
            attributes = attributes,
            lines = {
                (writer.sql("delete from") .. " ") .. intent.storage.table.written,
                unpack(whereOf(writer))
            }
        }
    end
    return {
        attributes = attributes,
        lines = tag == "update" and updateLines(writer) or selectLines(writer, resultMap)
    }
end
return ____exports
