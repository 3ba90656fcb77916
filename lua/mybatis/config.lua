if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local joined = ____paths.joined
local ____codes = require("mybatis.resolver.codes")
local SEVERITIES = ____codes.SEVERITIES
local function flag(path, initial)
    return {
        path = path,
        default = initial,
        expected = "true or false",
        accepts = function(value) return type(value) == "boolean" end
    }
end
local function oneOf(path, initial, values)
    local expected = "one of " .. table.concat(
        __TS__ArrayMap(
            values,
            function(____, value) return vim.inspect(value) end
        ),
        ", "
    )
    return {
        path = path,
        default = initial,
        expected = expected,
        accepts = function(value) return __TS__ArrayIncludes(values, value) end
    }
end
local function patterns(path)
    local function accepts(value)
        return vim.islist(value) and __TS__ArrayEvery(
            value,
            function(____, item) return type(item) == "string" end
        )
    end
    return {path = path, default = {}, expected = "a list of strings", accepts = accepts}
end
____exports.OPTIONS = {
    {
        path = "root",
        default = nil,
        expected = "a folder or a function",
        accepts = function(value) return type(value) == "string" and value ~= "" or type(value) == "function" end
    },
    patterns("exclude.add"),
    patterns("exclude.remove"),
    oneOf("selector", "float", {"float", "select", "quickfix"}),
    oneOf("snapshot.location", "project", {"project", "cache"}),
    flag("parser.treesitter.enabled", true),
    flag("parser.treesitter.java", true),
    flag("parser.treesitter.java_type", true),
    flag("parser.treesitter.xml", true),
    flag("parser.treesitter.index", false),
    flag("jdtls.enabled", true),
    {
        path = "jdtls.timeout",
        default = 1000,
        expected = "a number of milliseconds",
        accepts = function(value) return type(value) == "number" and value >= 0 and value < math.huge end
    },
    flag("lsp.enabled", true),
    flag("signs", false),
    flag("highlight", true),
    flag("jars.enabled", true),
    flag("schema.enabled", true),
    patterns("schema.paths")
}
for code, severity in pairs(SEVERITIES) do
    local ____exports_OPTIONS_0 = ____exports.OPTIONS
    ____exports_OPTIONS_0[#____exports_OPTIONS_0 + 1] = oneOf("diagnostics.severity." .. code, severity, {
        "error",
        "warning",
        "hint",
        "off",
        false
    })
end
local function assign(into, path, value)
    local first, rest = string.match(path, "^([^.]+)%.(.+)$")
    if first == nil then
        into[path] = value
        return
    end
    if into[first] == nil then
        into[first] = {}
    end
    assign(into[first], rest, value)
end
local function defaults()
    local resolved = {}
    for ____, option in ipairs(____exports.OPTIONS) do
        assign(resolved, option.path, option.default)
    end
    return resolved
end
local function shown(value)
    return value == vim.NIL and "null" or string.sub(
        vim.inspect(value, {newline = " ", indent = "", depth = 3}),
        1,
        200
    )
end
--- Copies what is valid into `resolved`, and says what is not.
local function merge(resolved, given, path, problems)
    local option = __TS__ArrayFind(
        ____exports.OPTIONS,
        function(____, each) return each.path == path end
    )
    local prefix = path == "" and "" or path .. "."
    if option ~= nil then
        if option.accepts(given) then
            assign(
                resolved,
                path,
                vim.deepcopy(given)
            )
        else
            problems[#problems + 1] = (((("option " .. path) .. " must be ") .. option.expected) .. ", not ") .. shown(given)
        end
    elseif not __TS__ArraySome(
        ____exports.OPTIONS,
        function(____, each) return __TS__StringStartsWith(each.path, prefix) end
    ) then
        problems[#problems + 1] = "there is no option " .. path
    elseif type(given) ~= "table" then
        problems[#problems + 1] = ((path == "" and "the options" or "option " .. path) .. " must be a table, not ") .. shown(given)
    else
        for key, value in pairs(given) do
            merge(
                resolved,
                value,
                prefix .. tostring(key),
                problems
            )
        end
    end
end
local current = defaults()
local currentOptions = {}
local currentProblems = {}
local listeners = {}
--- A new object after each `configure`, so its identity tells whether the options may have changed.
function ____exports.config()
    return current
end
function ____exports.configProblems()
    return currentProblems
end
local PROJECT_OPTIONS = {"diagnostics", "exclude", "schema"}
--- The options with those of a project's file beneath the user's own. A repository may set no others.
function ____exports.configWith(ofProject, problems)
    local resolved = defaults()
    for key, value in pairs(ofProject) do
        if __TS__ArrayIncludes(PROJECT_OPTIONS, key) then
            merge(resolved, value, key, problems)
        elseif key ~= "$schema" then
            problems[#problems + 1] = "it may set diagnostics, exclude and schema, but not " .. key
        end
    end
    local function isOutside(path)
        return __TS__StringStartsWith(path, "~") or joined("", path) == nil
    end
    for ____, path in ipairs(__TS__ArrayFilter(
        resolved.schema.paths,
        function(____, each) return isOutside(each) end
    )) do
        problems[#problems + 1] = "only setup() may name a script outside the project, such as " .. shown(path)
    end
    resolved.schema.paths = __TS__ArrayFilter(
        resolved.schema.paths,
        function(____, each) return not isOutside(each) end
    )
    table.sort(problems)
    merge(resolved, currentOptions, "", {})
    return resolved
end
function ____exports.onConfigure(listener)
    listeners[#listeners + 1] = listener
end
--- Starts again from the defaults. A bad option keeps its default.
function ____exports.configure(options)
    current, currentProblems = defaults(), {}
    local ____options_1 = options
    if ____options_1 == nil then
        ____options_1 = {}
    end
    currentOptions = ____options_1
    merge(current, currentOptions, "", currentProblems)
    table.sort(currentProblems)
    for ____, listener in ipairs(listeners) do
        listener()
    end
    return currentProblems
end
return ____exports
