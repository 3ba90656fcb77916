local ____lualib = require("mybatis.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySetLength = ____lualib.__TS__ArraySetLength
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local splitNames = ____text.splitNames
local trimmedName = ____text.trimmedName
local ____settings = require("mybatis.parser.settings.settings")
local applyProperty = ____settings.applyProperty
local emptySettings = ____settings.emptySettings
local relaxedKey = ____settings.relaxedKey
local FACTORY_KEYS = {
    "typealiasespackage",
    "typealiasessupertype",
    "mapperlocations",
    "configlocation",
    "defaultscriptinglanguage",
    "defaultscriptinglanguagedriver"
}
--- `path` is the whole dotted key, and `key` the part of it that is written beside the value.
local function applyEntry(settings, path, key, value)
    local relaxed = relaxedKey(replaced(path, "%[%d*%]$", ""))
    if not __TS__StringIncludes(relaxed, "mybatis") or value.name == "" then
        return
    end
    local variable = capture(path, "[cC]onfiguration[-_]?[pP]roperties%.(.+)$")
    if variable ~= nil then
        local ____settings_variables_0 = settings.variables
        ____settings_variables_0[#____settings_variables_0 + 1] = {
            name = variable,
            from = math.max(key.from, key.to - #variable),
            to = key.to
        }
    end
    local known = __TS__ArrayFind(
        FACTORY_KEYS,
        function(____, each) return __TS__StringEndsWith(relaxed, each) end
    )
    if known ~= nil then
        applyProperty(settings, known, value, {from = key.from, to = value.to})
    end
end
local function eachLine(text, visit)
    for from, line in string.gmatch(text, "()([^\r\n]+)") do
        visit(line, from)
    end
end
function ____exports.propertiesSettings(text)
    local settings = emptySettings()
    local joined = string.gsub(
        text,
        "\\\r?\n",
        function(continuation) return string.rep(" ", #continuation) end
    )
    eachLine(
        joined,
        function(line, from)
            local ____, keyEnd = string.find(line, "^%s*[^%s#!=:][^%s=:]*")
            if keyEnd == nil then
                return
            end
            local ____, separatorEnd = string.find(line, "^%s*[=:]?", keyEnd + 1)
            if separatorEnd == nil then
                separatorEnd = keyEnd
            end
            local key = trimmedName(
                string.sub(line, 1, keyEnd),
                from
            )
            applyEntry(
                settings,
                key.name,
                key,
                trimmedName(
                    string.sub(line, separatorEnd + 1),
                    from + separatorEnd
                )
            )
        end
    )
    return settings
end
local function unquoted(scalar)
    if not matches(scalar.name, "^[\"']") then
        return scalar
    end
    return trimmedName(
        replaced(
            string.sub(scalar.name, 2),
            "[\"']$",
            ""
        ),
        scalar.from + 1
    )
end
local function yamlScalars(text, from)
    local ____, anchorEnd = string.find(text, "^%s*&%S+")
    if anchorEnd == nil then
        anchorEnd = 0
    end
    local value = trimmedName(
        string.sub(text, anchorEnd + 1),
        from + anchorEnd
    )
    if matches(value.name, "^[>|]%S*$") then
        return {}
    end
    if not matches(value.name, "^%[") and not __TS__StringEndsWith(value.name, "]") then
        return {unquoted(value)}
    end
    return __TS__ArrayMap(
        splitNames(
            replaced(value.name, "[%[%]]", " "),
            value.from,
            ","
        ),
        function(____, item) return unquoted(item) end
    )
end
local FLOW_VALUES = {"^'[^']*'", "^\"[^\"]*\"", "^%[[^%[%]]*%]", "^[^,{}]*"}
--- Reads `{ key: value, … }` on one line. Inner mappings count as part of the outer one.
local function applyFlowMapping(settings, path, text, from)
    for keyAt, name, valueAt in string.gmatch(text, "[{,]%s*()([%w_.-]+):%s+()") do
        local keyFrom, valueFrom = unpack({keyAt, valueAt}, 1, 2)
        local key = trimmedName(name, from + keyFrom - 1)
        local written
        for ____, pattern in ipairs(FLOW_VALUES) do
            if written == nil then
                written = capture(text, pattern, valueFrom)
            end
        end
        for ____, value in ipairs(yamlScalars(written or "", from + valueFrom - 1)) do
            applyEntry(settings, (path .. ".") .. name, key, value)
        end
    end
end
--- Follows mappings, lists and scalars over several lines, which is all that these keys are written with.
function ____exports.yamlSettings(text)
    local settings = emptySettings()
    local open = {}
    eachLine(
        text,
        function(whole, from)
            local commentAt = string.find(" " .. whole, "%s#")
            local line = string.sub(whole, 1, (commentAt or 0) - 1) .. " "
            local start = string.find(line, "%S")
            if start == nil then
                return
            end
            local ____, keyEnd = string.find(line, "^[%w\"'%[][^%s:]* ?:%s", start)
            if keyEnd ~= nil then
                while #open > 0 and open[#open].indentation >= start do
                    table.remove(open)
                end
                local key = unquoted(trimmedName(
                    string.sub(line, 1, keyEnd - 2),
                    from
                ))
                local ____opt_1 = open[#open]
                local outer = ____opt_1 and ____opt_1.path or ""
                open[#open + 1] = {
                    indentation = start,
                    key = key,
                    path = string.sub((outer .. ".") .. key.name, -300)
                }
            end
            if #open == 0 then
                return
            end
            local ____open_index_3 = open[#open]
            local path = ____open_index_3.path
            local key = ____open_index_3.key
            local ____, dashEnd = string.find(line, "^%-%s", start)
            if dashEnd == nil then
                dashEnd = 0
            end
            local valueAfter = keyEnd or dashEnd
            local rest = string.sub(line, valueAfter + 1)
            if string.sub(line, 1, 3) == "---" then
                __TS__ArraySetLength(open, 0)
            elseif matches(rest, "^%s*{") then
                applyFlowMapping(settings, path, rest, from + valueAfter)
            else
                for ____, value in ipairs(yamlScalars(rest, from + valueAfter)) do
                    applyEntry(settings, path, key, value)
                end
            end
        end
    )
    return settings
end
return ____exports
