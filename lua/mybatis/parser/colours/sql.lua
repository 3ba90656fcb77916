if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local WORD_BYTES = ____text.WORD_BYTES
local wordSet = ____text.wordSet
local KEYWORDS = wordSet("add all alter and any array as asc begin between by call case cast collate conflict constraint\n  create cross current_date current_time current_timestamp declare default delete desc distinct do drop duplicate else end\n  escape except exists false fetch filter for foreign from full group having if ignore ilike in inner insert intersect\n  interval into is join lateral left like limit matched merge minus natural not nothing null nulls offset on only or order\n  outer over partition primary recursive references regexp replace returning right rlike rows select separator set table then\n  top true truncate union unique update using values when where window with")
--- Each is a keyword only after the word given.
local AFTER = {key = "duplicate", first = "fetch", next = "fetch", last = "nulls"}
local WORD = ("^[" .. WORD_BYTES) .. "]+"
local STARTS = ("[" .. WORD_BYTES) .. "'\"`#$&/-]"
local function paintPlaceholder(text, at, paint)
    local written = capture(text, "^[#$]%b{}", at) or capture(text, "^[#$]{[%w_.]*", at)
    local ____temp_0
    if written == nil then
        ____temp_0 = nil
    else
        ____temp_0 = at + #written
    end
    local ____end = ____temp_0
    if ____end ~= nil then
        paint(
            string.byte(text, at) == 36 and "paste" or "placeholder",
            at,
            ____end
        )
    end
    return ____end
end
--- MyBatis sees a placeholder in a string or a comment too. Gives the offset after the closer, if that is in `text`.
local function paintEnclosed(text, from, bodyAt, closer, paint)
    local colour = (closer == "*/" or closer == "\n") and "comment" or "string"
    local found, last = string.find(text, closer, bodyAt, true)
    while found ~= nil and closer == "'" and found > bodyAt + 1 and string.sub(text, found - 1, found - 1) == "\\" and string.sub(text, found - 2, found - 2) ~= "\\" do
        found, last = string.find(text, closer, found + 1, true)
    end
    local ____end = (last or #text) + 1
    local start = from
    do
        local at = string.find(text, "[#$]{", bodyAt)
        while at ~= nil and at < ____end do
            if closer ~= "`" then
                paint(colour, start, at)
            end
            start = paintPlaceholder(text, at, paint) or at + 1
            at = string.find(text, "[#$]{", start)
        end
    end
    if closer ~= "`" and start < ____end then
        paint(colour, start, ____end)
    end
    local ____temp_1
    if last == nil then
        ____temp_1 = nil
    else
        ____temp_1 = math.max(____end, start)
    end
    return ____temp_1
end
local function closerAt(text, at)
    local two = string.sub(text, at, at + 1)
    if two == "--" or two == "# " then
        return "\n"
    end
    local first = string.sub(two, 1, 1)
    return two == "/*" and "*/" or ((first == "'" or first == "\"" or first == "`") and first or "")
end
local function paintWord(text, at, word, previous, paint)
    local number = capture(text, ("^%d+%.?%d*%f[^" .. WORD_BYTES) .. "]", at)
    local ____end = at + #(number or word)
    local isDotted = string.byte(text, at - 1) == 46 or string.byte(text, ____end) == 46
    if number ~= nil then
        paint("number", at, ____end)
    elseif not isDotted and (KEYWORDS[word] ~= nil or AFTER[word] == previous) then
        paint("keyword", at, ____end)
    end
    return ____end
end
--- Paints `text` from `from` to its end, and gives what is still open there.
function ____exports.paintSql(text, from, open, paint)
    local at = open == "" and from or paintEnclosed(
        text,
        from,
        from,
        open,
        paint
    )
    local closer, previous = open, ""
    while at ~= nil do
        at = string.find(text, STARTS, at)
        if at == nil then
            return ""
        end
        local word = capture(text, WORD, at)
        closer = word == nil and closerAt(text, at) or ""
        if word ~= nil then
            at = paintWord(
                text,
                at,
                string.lower(word),
                previous,
                paint
            )
            previous = string.lower(word)
        elseif closer ~= "" then
            at = paintEnclosed(
                text,
                at,
                at + math.min(#closer, 2),
                closer,
                paint
            )
        else
            at = paintPlaceholder(text, at, paint) or at + #(capture(text, "^&#?%w+;", at) or " ")
        end
    end
    return closer
end
local OGNL_WORDS = wordSet("and or not in eq neq lt lte gt gte instanceof new null true false")
function ____exports.paintOgnl(text, from, paint)
    do
        local at = string.find(text, "%S", from)
        while at ~= nil do
            local quoted = capture(text, "^'[^']*'?", at) or capture(text, "^\"[^\"]*\"?", at) or capture(text, "^&quot;.-&quot;", at)
            local word = capture(text, "^%d[%w.]*", at) or capture(text, WORD, at)
            local ____end = at + #(quoted or word or capture(text, "^&#?%w+;", at) or " ")
            if quoted ~= nil then
                paint("string", at, ____end)
            elseif word == nil then
                paint("operator", at, ____end)
            else
                paint(
                    capture(word, "^%d") ~= nil and "number" or (OGNL_WORDS[word] ~= nil and "keyword" or "name"),
                    at,
                    ____end
                )
            end
            at = string.find(text, "%S", ____end)
        end
    end
end
return ____exports
