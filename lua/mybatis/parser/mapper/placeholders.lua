local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local splitNames = ____text.splitNames
local trimmedName = ____text.trimmedName
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
____exports.JDBC_TYPES = wordSet("ARRAY BIGINT BINARY BIT BLOB BOOLEAN CHAR CLOB CURSOR DATALINK DATE DATETIMEOFFSET\n  DECIMAL DISTINCT DOUBLE FLOAT INTEGER JAVA_OBJECT LONGNVARCHAR LONGVARBINARY LONGVARCHAR NCHAR NCLOB NULL NUMERIC\n  NVARCHAR OTHER REAL REF ROWID SMALLINT SQLXML STRUCT TIME TIMESTAMP TIMESTAMP_WITH_TIMEZONE TIME_WITH_TIMEZONE TINYINT\n  UNDEFINED VARBINARY VARCHAR")
____exports.MODES = wordSet("IN OUT INOUT")
____exports.OPTION_KEYS = wordSet("javaType jdbcType mode numericScale resultMap typeHandler jdbcTypeName property")
local TYPED_PATH = ("^ *[" .. WORD_BYTES) .. ".:%[%]]*"
local TYPED_OPTION = ("^, *%a*=?[" .. WORD_BYTES) .. ".]*"
--- The last byte of the path and the options that an open token has so far.
local function typedEnd(text, from)
    local last = from - 1
    local ____, next = string.find(text, TYPED_PATH, from)
    while next ~= nil do
        last = next
        local ____temp_0 = {string.find(text, TYPED_OPTION, last + 1)}
        next = ____temp_0[2]
    end
    return last
end
--- The offset of the `}` that closes a token, passing over each `${}` inside a `#{}`.
local function closerOf(text, from, opener)
    local isInSubstitution = false
    local at = string.find(text, "[{}]", from)
    while at ~= nil do
        if string.byte(text, at) == 125 then
            if not isInSubstitution then
                return at
            end
            isInSubstitution = false
        else
            local inner = string.sub(text, at - 1, at)
            if inner == opener or inner == "#{" then
                return nil
            end
            isInSubstitution = inner == "${"
        end
        at = string.find(text, "[{}]", at + 1)
    end
    return nil
end
--- The tokens of one kind in `text`, which starts at `from` in its file.
function ____exports.tokensIn(text, from, opener)
    local tokens = {}
    local at = string.find(text, opener, 1, true)
    while at ~= nil do
        if opener == "${" or at == 1 or string.byte(text, at - 1) ~= 92 then
            local closer = closerOf(text, at + 2, opener)
            local last = closer == nil and typedEnd(text, at + 2) or closer - 1
            tokens[#tokens + 1] = {
                from = from + at - 1,
                to = from + (closer or last),
                content = trimmedName(
                    string.sub(text, at + 2, last),
                    from + at + 1
                ),
                isClosed = closer ~= nil
            }
        end
        at = string.find(text, opener, at + 2, true)
    end
    return tokens
end
--- A `${}` is gone before MyBatis reads the placeholder around it, so its punctuation separates nothing.
local function masked(text)
    if not includes(text, "${") then
        return text
    end
    local result = string.gsub(
        text,
        "%${[^{}]*}",
        function(substitution) return string.rep("_", #substitution) end
    )
    return result
end
local function splitAt(part, separator)
    local at = string.find(
        masked(part.name),
        separator,
        1,
        true
    )
    if at == nil then
        return part, nil
    end
    local before = trimmedName(
        string.sub(part.name, 1, at - 1),
        part.from
    )
    return before, trimmedName(
        string.sub(part.name, at + 1),
        part.from + at
    )
end
--- Reads `path[:JDBCTYPE][, key=value]…`.
function ____exports.parsePlaceholder(token)
    local ____token_content_1 = token.content
    local content = ____token_content_1.name
    local from = ____token_content_1.from
    local parts = splitNames(
        masked(content),
        from,
        ","
    )
    for ____, part in ipairs(parts) do
        part.name = string.sub(content, part.from - from + 1, part.to - from)
    end
    local path, jdbcType = splitAt(parts[1], ":")
    local placeholder = {path = path, options = {}}
    local function refuse(span, reason)
        local ____placeholder_2, ____fault_3 = placeholder, "fault"
        if ____placeholder_2[____fault_3] == nil then
            ____placeholder_2[____fault_3] = {from = span.from, to = span.to, reason = reason}
        end
        return placeholder.fault
    end
    if not token.isClosed then
        refuse(token, "the placeholder has no closing \"}\"")
    end
    if token.content.name == "" then
        refuse(token, "the placeholder is empty")
    end
    if __TS__StringStartsWith(path.name, "(") then
        refuse(path, "a placeholder takes a property path, not an expression")
    end
    if jdbcType ~= nil then
        local ____placeholder_options_5 = placeholder.options
        ____placeholder_options_5[#____placeholder_options_5 + 1] = {
            key = __TS__ObjectAssign({}, jdbcType, {name = "jdbcType"}),
            value = jdbcType
        }
    end
    for index = 1, #parts - 1 do
        local key, value = splitAt(parts[index + 1], "=")
        if value ~= nil then
            local ____placeholder_options_6 = placeholder.options
            ____placeholder_options_6[#____placeholder_options_6 + 1] = {key = key, value = value}
        elseif key.name ~= "" then
            local ____placeholder_options_7 = placeholder.options
            ____placeholder_options_7[#____placeholder_options_7 + 1] = {key = key, value = {name = "", from = key.to, to = key.to}}
        end
    end
    for ____, ____value in ipairs(placeholder.options) do
        local key = ____value.key
        local value = ____value.value
        if value.name == "" and ____exports.OPTION_KEYS[key.name] ~= nil and key.name ~= "jdbcTypeName" then
            refuse(key, ("the option \"" .. key.name) .. "\" has no value")
        elseif key.name == "numericScale" and not matches(value.name, "^[+-]?%d+$") and not includes(value.name, "${") then
            refuse(value, "numericScale takes a whole number")
        end
    end
    return placeholder
end
return ____exports
