if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local trimmedName = ____text.trimmedName
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local nextOfClass = ____bytes.nextOfClass
____exports.JDBC_TYPES = wordSet("ARRAY BIGINT BINARY BIT BLOB BOOLEAN CHAR CLOB CURSOR DATALINK DATE DATETIMEOFFSET\n  DECIMAL DISTINCT DOUBLE FLOAT INTEGER JAVA_OBJECT LONGNVARCHAR LONGVARBINARY LONGVARCHAR NCHAR NCLOB NULL NUMERIC\n  NVARCHAR OTHER REAL REF ROWID SMALLINT SQLXML STRUCT TIME TIMESTAMP TIMESTAMP_WITH_TIMEZONE TIME_WITH_TIMEZONE TINYINT\n  UNDEFINED VARBINARY VARCHAR")
____exports.MODES = wordSet("IN OUT INOUT")
____exports.OPTION_KEYS = wordSet("javaType jdbcType mode numericScale resultMap typeHandler jdbcTypeName property")
local IS_BRACE = byteClass("[{}]")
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
    do
        local at = nextOfClass(text, from, IS_BRACE)
        while at <= #text do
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
            at = nextOfClass(text, at + 1, IS_BRACE)
        end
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
                content = trimmedName(text, from, at + 2, last),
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
local function refuse(placeholder, ____bindingPattern0, reason)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    if placeholder.fault == nil then
        placeholder.fault = {from = from, to = to, reason = reason}
    end
end
local function addOption(placeholder, key, value)
    local ____placeholder_options_1 = placeholder.options
    ____placeholder_options_1[#____placeholder_options_1 + 1] = {key = key, value = value}
    if value.name == "" and ____exports.OPTION_KEYS[key.name] ~= nil and key.name ~= "jdbcTypeName" then
        refuse(placeholder, key, ("the option \"" .. key.name) .. "\" has no value")
    elseif key.name == "numericScale" and not matches(value.name, "^[+-]?%d+$") and not includes(value.name, "${") then
        refuse(placeholder, value, "numericScale takes a whole number")
    end
end
--- Reads `path[:JDBCTYPE][, key=value]…`.
function ____exports.parsePlaceholder(token)
    local ____token_content_2 = token.content
    local content = ____token_content_2.name
    local from = ____token_content_2.from
    local plain = masked(content)
    local commaAt = offsetOf(plain, ",", 1)
    local colonAt = math.min(
        offsetOf(plain, ":", 1),
        commaAt
    )
    local path = trimmedName(content, from, 1, colonAt - 1)
    local placeholder = {path = path, options = {}}
    if not token.isClosed then
        refuse(placeholder, token, "the placeholder has no closing \"}\"")
    end
    if content == "" then
        refuse(placeholder, token, "the placeholder is empty")
    end
    if __TS__StringStartsWith(path.name, "(") then
        refuse(placeholder, path, "a placeholder takes a property path, not an expression")
    end
    if colonAt < commaAt then
        local ____type = trimmedName(content, from, colonAt + 1, commaAt - 1)
        addOption(placeholder, {name = "jdbcType", from = ____type.from, to = ____type.to}, ____type)
    end
    local equalsAt = 0
    while commaAt <= #plain do
        local start = commaAt + 1
        commaAt = offsetOf(plain, ",", start)
        if equalsAt < start then
            equalsAt = offsetOf(plain, "=", start)
        end
        local key = trimmedName(
            content,
            from,
            start,
            math.min(equalsAt, commaAt) - 1
        )
        if equalsAt < commaAt then
            addOption(
                placeholder,
                key,
                trimmedName(content, from, equalsAt + 1, commaAt - 1)
            )
        elseif key.name ~= "" then
            addOption(placeholder, key, {name = "", from = key.to, to = key.to})
        end
    end
    return placeholder
end
return ____exports
