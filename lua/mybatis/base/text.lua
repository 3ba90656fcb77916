if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- The bytes of an identifier, for use inside a pattern's `[…]`.
____exports.WORD_BYTES = (("%w_" .. string.char(128)) .. "-") .. string.char(255)
function ____exports.includes(text, part)
    local at = string.find(text, part, 1, true)
    return at ~= nil
end
--- The offset of `part`, from `from` on, or one past the end.
function ____exports.offsetOf(text, part, from)
    local at = string.find(text, part, from, true)
    return at or #text + 1
end
--- `pattern` is a Lua pattern of ours, never a user's text.
function ____exports.matches(text, pattern)
    local at = string.find(text, pattern)
    return at ~= nil
end
function ____exports.capture(text, pattern, from)
    local captured = string.match(text, pattern, from)
    return captured
end
function ____exports.replaced(text, pattern, by)
    local result = string.gsub(text, pattern, by)
    return result
end
--- The offset of the last `part` in `text`, or 0.
function ____exports.lastOffsetOf(text, part)
    local last = 0
    local at = string.find(text, part, 1, true)
    while at ~= nil do
        last = at
        at = string.find(text, part, at + 1, true)
    end
    return last
end
--- All of `text` when it holds no `separator`.
function ____exports.afterLast(text, separator)
    return string.sub(
        text,
        ____exports.lastOffsetOf(text, separator) + 1
    )
end
--- Empty when `text` holds no `separator`.
function ____exports.beforeLast(text, separator)
    return string.sub(
        text,
        1,
        math.max(
            ____exports.lastOffsetOf(text, separator) - 1,
            0
        )
    )
end
--- `Inner` of `a.Outer$Inner`.
function ____exports.simpleName(name)
    return ____exports.afterLast(
        ____exports.afterLast(name, "."),
        "$"
    )
end
function ____exports.capitalized(name)
    return string.upper(string.sub(name, 1, 1)) .. string.sub(name, 2)
end
--- The bytes `first` to `last` of `text`, which starts at `from` in its file, without the white space around them.
function ____exports.trimmedName(text, from, first, last)
    if first == nil then
        first = 1
    end
    if last == nil then
        last = #text
    end
    while first <= last and string.byte(text, first) <= 32 do
        first = first + 1
    end
    while last >= first and string.byte(text, last) <= 32 do
        last = last - 1
    end
    return {
        name = string.sub(text, first, last),
        from = from + first - 1,
        to = from + last
    }
end
function ____exports.trimmed(text)
    local isTrim = text == "" or string.byte(text) > 32 and string.byte(text, -1) > 32
    return isTrim and text or ____exports.trimmedName(text, 1).name
end
--- The trimmed pieces between each `separator`, empty ones too.
function ____exports.splitNames(text, from, separator)
    local names = {}
    local start = 1
    do
        while true do
            local at = string.find(text, separator, start, true)
            names[#names + 1] = ____exports.trimmedName(text, from, start, (at or #text + 1) - 1)
            if at == nil then
                return names
            end
            start = at + 1
        end
    end
end
function ____exports.wordSet(words)
    local set = {}
    for word in string.gmatch(words, "%S+") do
        set[word] = true
    end
    return set
end
--- Whether a UTF-8 character begins at this 1-based offset, or the text ends before it.
function ____exports.startsCharacter(text, offset)
    local byte = string.byte(text, offset)
    return byte == nil or byte < 128 or byte >= 192
end
--- The bytes of a code point.
function ____exports.utf8(code)
    local function tail(shift)
        return 128 + math.floor(code / shift) % 64
    end
    if code < 128 then
        return string.char(code)
    end
    if code < 2048 then
        return string.char(
            192 + math.floor(code / 64),
            tail(1)
        )
    end
    if code < 65536 then
        return string.char(
            224 + math.floor(code / 4096),
            tail(64),
            tail(1)
        )
    end
    if code < 1114112 then
        return string.char(
            240 + math.floor(code / 262144),
            tail(4096),
            tail(64),
            tail(1)
        )
    end
    return nil
end
--- Such as "1 file" or "2 files".
function ____exports.counted(count, one, many)
    if many == nil then
        many = one .. "s"
    end
    return (tostring(count) .. " ") .. (count == 1 and one or many)
end
--- `User` of `a/b/User.java`.
function ____exports.stemOf(path)
    return ____exports.beforeLast(
        ____exports.afterLast(path, "/"),
        "."
    )
end
--- `a.User` of `a.User.class`, and any other name as it is.
function ____exports.withoutClassSuffix(name)
    return ____exports.replaced(name, "%.class$", "")
end
local LONGEST_REASON = 110
--- A reason that quotes the user's text, on one line and without its middle where that is long.
function ____exports.briefly(reason)
    local line = ____exports.replaced(reason, "[%z%c ]+", " ")
    if #line <= LONGEST_REASON then
        return line
    end
    local last, first = LONGEST_REASON / 2, #line - LONGEST_REASON / 2 + 4
    while not ____exports.startsCharacter(line, last + 1) do
        last = last - 1
    end
    while not ____exports.startsCharacter(line, first) do
        first = first + 1
    end
    return (string.sub(line, 1, last) .. "…") .. string.sub(line, first)
end
--- `pattern` captures a position and then the text that stands there. `text` starts at `from` in its file.
function ____exports.capturesIn(text, pattern, from)
    if from == nil then
        from = 1
    end
    local names = {}
    for at, name in string.gmatch(text, pattern) do
        local start = from + at - 1
        names[#names + 1] = {name = name, from = start, to = start + #name}
    end
    return names
end
--- Java's identifiers, and the words of any other text.
function ____exports.wordsIn(text, from)
    if from == nil then
        from = 1
    end
    return ____exports.capturesIn(text, ("()([" .. ____exports.WORD_BYTES) .. "$]+)", from)
end
return ____exports
