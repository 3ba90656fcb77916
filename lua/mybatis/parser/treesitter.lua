if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local loadGrammar
function loadGrammar(language)
    local didReturn, isLoaded = pcall(function()
        local ____, failure = vim.treesitter.language.add(language)
        return failure == nil
    end)
    return didReturn and isLoaded
end
--- Looking for a grammar searches the whole runtimepath, so a miss is believed for this long.
local MISS_NANOSECONDS = 1000000000
local TREE_BYTES_PER_TEXT_BYTE = 32
local loaded = {}
local misses = {}
function ____exports.hasGrammar(language)
    if loaded[language] ~= nil then
        return true
    end
    local now = vim.uv.hrtime()
    local runtimepath = vim.o.runtimepath
    local miss = misses[language]
    if (miss and miss.runtimepath) == runtimepath and now - miss.at < MISS_NANOSECONDS then
        return false
    end
    if loadGrammar(language) then
        loaded[language] = true
    else
        misses[language] = {at = now, runtimepath = runtimepath}
    end
    return loaded[language] ~= nil
end
--- What the reader makes of the text's tree. Undefined if the tree has errors or anything throws.
function ____exports.readTree(text, language, read)
    local didReturn, facts = pcall(function()
        local parser = vim.treesitter.get_string_parser(text, language, {injections = {[language] = ""}})
        local ____opt_2 = parser:parse()
        local root = ____opt_2 and ____opt_2[1]:root()
        local ____temp_4
        if root == nil or root:has_error() then
            ____temp_4 = nil
        else
            ____temp_4 = read(root)
        end
        return ____temp_4
    end)
    collectgarbage(
        "step",
        math.ceil(#text * TREE_BYTES_PER_TEXT_BYTE / 1024)
    )
    local ____didReturn_5
    if didReturn then
        ____didReturn_5 = facts
    else
        ____didReturn_5 = nil
    end
    return ____didReturn_5
end
function ____exports.startOf(node)
    local ____, ____, offset = node:start()
    return offset + 1
end
function ____exports.endOf(node)
    local ____, ____, offset = node:end_()
    return offset + 1
end
function ____exports.spanOf(node)
    return {
        from = ____exports.startOf(node),
        to = ____exports.endOf(node)
    }
end
function ____exports.textOf(text, node)
    return string.sub(
        text,
        ____exports.startOf(node),
        ____exports.endOf(node) - 1
    )
end
--- The children that are neither punctuation, keywords nor Java comments.
function ____exports.partsOf(node)
    local parts = {}
    if node == nil then
        return parts
    end
    for child in node:iter_children() do
        if child:named() and not child:extra() then
            parts[#parts + 1] = child
        end
    end
    return parts
end
function ____exports.childOfType(node, ____type)
    if node == nil then
        return nil
    end
    for child in node:iter_children() do
        if child:type() == ____type then
            return child
        end
    end
    return nil
end
function ____exports.optionalField(node, name)
    return node:field(name)[1]
end
--- Throws when another version of the grammar names it otherwise, so that `readTree` gives up.
function ____exports.field(node, name)
    return ____exports.optionalField(node, name) or error((node:type() .. " has no ") .. name)
end
return ____exports
