if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____writes = require("mybatis.parser.sql.writes")
local writesIn = ____writes.writesIn
local ____elements = require("mybatis.parser.xml.elements")
local elementAt = ____elements.elementAt
local topLevelOf = ____elements.topLevelOf
local ____rendered = require("mybatis.resolver.sql.rendered")
local offsetsOf = ____rendered.offsetsOf
local ____tables = require("mybatis.resolver.sql.tables")
local queryOf = ____tables.queryOf
local storedAs = ____tables.storedAs
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____statements = require("mybatis.features.schema.statements")
local fullRendering = ____statements.fullRendering
local statementsAround = ____statements.statementsAround
local ____tables = require("mybatis.features.writing.tables")
local tableOf = ____tables.tableOf
local function fragmentsOf(____bindingPattern0)
    local changes
    changes = ____bindingPattern0.changes
    local all = gather(
        changes,
        function(____bindingPattern0)
            local from
            local source
            source = ____bindingPattern0.source
            from = ____bindingPattern0.from
            return __TS__ArrayMap(
                source.java == nil and mapperFilesIn(source) or ({}),
                function(____, file) return __TS__ObjectAssign(
                    {},
                    file,
                    {element = topLevelOf(elementAt(file.mapper.root, from))}
                ) end
            )
        end
    )
    return __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "sql"
        end
    )
end
--- It copies rows, with the fragment on both sides.
local function staysEven(view, ____bindingPattern0, ____bindingPattern1, declared)
    local rendering
    rendering = ____bindingPattern0.rendering
    local element
    local source
    source = ____bindingPattern1.source
    element = ____bindingPattern1.element
    local ____string_find_3 = string.find
    local ____source_text_2 = source.text
    local ____opt_0 = element.texts[1]
    local start = ____string_find_3(____source_text_2, "[%w_]", ____opt_0 and ____opt_0.from or element.contentAt)
    local offsets = offsetsOf(rendering, {path = source.path, offset = start or 0})
    local function holdsIt(spans)
        return __TS__ArraySome(
            spans,
            function(____, span) return __TS__ArraySome(
                offsets,
                function(____, offset) return contains(span, offset) end
            ) end
        )
    end
    local write = unpack(
        __TS__ArrayFilter(
            writesIn(rendering.text),
            function(____, ____bindingPattern0)
                local rows
                local columns
                columns = ____bindingPattern0.columns
                rows = ____bindingPattern0.rows
                return holdsIt(columns) and #rows == 1 and holdsIt(rows[1].items)
            end
        ),
        1,
        1
    )
    local ____table = write and storedAs(
        queryOf(
            rendering.text,
            function() return schemaOf(view) end
        ),
        write.table
    ).table
    return write ~= nil and #offsets == 2 and (declared == nil or (____table and ____table.columns[string.lower(declared.name)] ~= nil) ~= false)
end
--- One more column does no harm to a plain select of the same table.
local function isPlainSelect(____bindingPattern0)
    local rendering
    local statement
    statement = ____bindingPattern0.statement
    rendering = ____bindingPattern0.rendering
    local text = string.lower(rendering.text)
    local isCompared = __TS__ArraySome(
        {
            "union",
            "except",
            "intersect",
            "minus",
            "in%s*%(%s*select"
        },
        function(____, word) return matches(text, ("%f[%w]" .. word) .. "%f[%W]") end
    )
    return statement.element.name == "select" and not isCompared
end
--- Without the steps that change a fragment which some other statement needs as it is.
function ____exports.sparingFragments(view, all, declared, remark)
    local steps = all
    for ____, fragment in ipairs(distinct(
        gather(all, fragmentsOf),
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element
        end
    )) do
        do
            local __continue15
            repeat
                local own = __TS__ArrayFilter(
                    steps,
                    function(____, step) return __TS__ArraySome(
                        fragmentsOf(step),
                        function(____, ____bindingPattern0)
                            local element
                            element = ____bindingPattern0.element
                            return element == fragment.element
                        end
                    ) end
                )
                local ____table = string.lower(gather(
                    own,
                    function(____bindingPattern0)
                        local listing
                        listing = ____bindingPattern0.listing
                        local ____listOf_8 = listOf
                        local ____opt_6 = tableOf(listing)
                        return ____listOf_8(____opt_6 and ____opt_6.written)
                    end
                )[1] or "")
                local function takesColumn(rendered)
                    return includes(
                        string.lower(rendered.rendering.text),
                        ____table
                    ) and (isPlainSelect(rendered) or staysEven(view, rendered, fragment, declared))
                end
                local harmed = __TS__ArrayFind(
                    statementsAround(view, fragment, fragment.element),
                    function(____, each) return not __TS__ArraySome(
                        own,
                        function(____, ____bindingPattern0)
                            local listing
                            listing = ____bindingPattern0.listing
                            return listing.holder.element == each.element
                        end
                    ) and not __TS__ArraySome(
                        fullRendering(view, each),
                        function(____, rendered) return takesColumn(rendered) end
                    ) end
                )
                if harmed == nil or #own == 0 then
                    __continue15 = true
                    break
                end
                remark(
                    fragment,
                    ((("is left alone, as one more column could break the " .. harmed.element.name) .. " \"") .. idOf(harmed)) .. "\""
                )
                steps = __TS__ArrayFilter(
                    steps,
                    function(____, step) return not __TS__ArrayIncludes(own, step) end
                )
                __continue15 = true
            until true
            if not __continue15 then
                break
            end
        end
    end
    return #steps < #all and ____exports.sparingFragments(view, steps, declared, remark) or steps
end
return ____exports
