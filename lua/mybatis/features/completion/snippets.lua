if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.base.text")
local replaced = ____text.replaced
--- Those that need more than the DTD asks for.
local OF_MAPPERS = {
    ["if"] = "if test=\"$1\">$0</if>",
    when = "when test=\"$1\">$0</when>",
    otherwise = "otherwise>$0</otherwise>",
    choose = "choose>\n\t<when test=\"$1\">$2</when>\n\t<otherwise>$0</otherwise>\n</choose>",
    foreach = "foreach collection=\"$1\" item=\"${2:item}\" open=\"${3:(}\" separator=\"${4:,}\" close=\"${5:)}\">\n\t#{$2}$0\n</foreach>",
    trim = "trim prefix=\"$1\" suffix=\"$2\" suffixOverrides=\"${3:,}\">\n\t$0\n</trim>",
    include = "include refid=\"$1\"/>$0",
    select = "select id=\"$1\" resultType=\"$2\">\n\t$0\n</select>",
    selectKey = "selectKey keyProperty=\"$1\" resultType=\"$2\" order=\"${3:BEFORE}\">\n\t$0\n</selectKey>",
    resultMap = "resultMap id=\"$1\" type=\"$2\">\n\t<id property=\"${3:id}\" column=\"${4:id}\"/>$0\n</resultMap>",
    id = "id property=\"$1\" column=\"$2\"/>$0",
    result = "result property=\"$1\" column=\"$2\"/>$0",
    idArg = "idArg column=\"$1\" javaType=\"$2\"/>$0",
    arg = "arg column=\"$1\" javaType=\"$2\"/>$0",
    association = "association property=\"$1\" javaType=\"$2\">\n\t$0\n</association>",
    collection = "collection property=\"$1\" ofType=\"$2\">\n\t$0\n</collection>",
    discriminator = "discriminator column=\"$1\" javaType=\"$2\">\n\t$0\n</discriminator>",
    cache = "cache/>$0"
}
function ____exports.snippetOf(name, ____bindingPattern0, isOfMapper)
    local holdsText
    local slots
    local attributes
    attributes = ____bindingPattern0.attributes
    slots = ____bindingPattern0.slots
    holdsText = ____bindingPattern0.holdsText
    local ____isOfMapper_0
    if isOfMapper then
        ____isOfMapper_0 = OF_MAPPERS[name]
    else
        ____isOfMapper_0 = nil
    end
    local own = ____isOfMapper_0
    local required = __TS__ArrayMap(
        __TS__ArrayFilter(
            attributes,
            function(____, ____bindingPattern0)
                local isRequired
                isRequired = ____bindingPattern0.isRequired
                return isRequired
            end
        ),
        function(____, each, index) return (((" " .. each.name) .. "=\"$") .. tostring(index + 1)) .. "\"" end
    )
    local start = name .. table.concat(required, "")
    local empty = #required == 0 and #attributes > 0 and name .. " $1/>$0" or start .. "/>$0"
    return own or (#slots == 0 and not holdsText and empty or ((start .. ">\n\t$0\n</") .. name) .. ">")
end
--- On one line, for a client that has no snippets.
function ____exports.asPlainText(snippet)
    local filled = replaced(
        replaced(snippet, "#{%$2}", "#{item}"),
        "%${%d:([^}]*)}",
        "%1"
    )
    return replaced(
        replaced(filled, "%$%d", ""),
        "\n\t?",
        ""
    )
end
return ____exports
