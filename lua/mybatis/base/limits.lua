if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Bounds far above real use, so that no file can hang the editor or exhaust its memory.
____exports.MAX_FILE_BYTES = 16 * 1024 * 1024
____exports.MAX_NESTING = 500
--- How many includes are followed from one statement.
____exports.MAX_EXPANSIONS = 5000
--- Aliases may multiply a YAML document without end.
____exports.MAX_YAML_NODES = 50000
--- From this size on, checking a whole mapper again takes long enough to notice.
____exports.LONG_MAPPER_BYTES = 40 * 1024
return ____exports
