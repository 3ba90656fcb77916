if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
local realPathOfName = ____files.realPathOfName
local ____json = require("mybatis.disk.json")
local readJsonObject = ____json.readJsonObject
local ____escaping = require("mybatis.cli.escaping")
local jsonLines = ____escaping.jsonLines
local jsonString = ____escaping.jsonString
--- Users commit these files, so every later release must read this version.
local VERSION = 1
local function identity(file, code, within, text)
    return (((((("\"file\": " .. jsonString(file)) .. ", \"code\": ") .. jsonString(code)) .. ", \"in\": ") .. jsonString(within)) .. ", \"text\": ") .. jsonString(text)
end
local function identityOf(____bindingPattern0)
    local marked
    local within
    local code
    local path
    path = ____bindingPattern0.path
    code = ____bindingPattern0.code
    within = ____bindingPattern0.within
    marked = ____bindingPattern0.marked
    return identity(path, code, within, marked)
end
function ____exports.readBaseline(path)
    local function refuse(reason)
        return fail((("the baseline " .. path) .. " cannot be used: ") .. reason)
    end
    local object = readJsonObject(path)
    if type(object) == "string" then
        return refuse(object)
    end
    local version = object.version
    local findings = object.findings
    if type(version) == "number" and version > VERSION then
        return refuse("a later release wrote it")
    end
    if version ~= VERSION or not vim.islist(findings) then
        return refuse("--write-baseline did not write it")
    end
    local baseline = {}
    for ____, entry in ipairs(findings) do
        local ____temp_0 = type(entry) == "table" and entry or ({})
        local file = ____temp_0.file
        local code = ____temp_0.code
        local within = ____temp_0["in"]
        local text = ____temp_0.text
        local count = ____temp_0.count
        if count == nil then
            count = 1
        end
        if type(file) ~= "string" or type(code) ~= "string" or type(within) ~= "string" or type(text) ~= "string" or type(count) ~= "number" then
            return refuse(("finding " .. tostring(__TS__ArrayIndexOf(findings, entry) + 1)) .. " needs file, code, in and text, and a number as its count")
        end
        local key = identity(file, code, within, text)
        baseline[key] = (baseline[key] or 0) + count
    end
    return baseline
end
--- Where an accepted mistake is made again in the same declaration, the later ones are the new ones.
function ____exports.beyondBaseline(baseline, findings)
    return __TS__ArrayFilter(
        findings,
        function(____, finding)
            local key = identityOf(finding)
            local left = baseline[key] or 0
            baseline[key] = left - 1
            return left < 1
        end
    )
end
--- Sorted and an entry to a line, so that it merges well.
local function baselineText(findings)
    local counts = {}
    for ____, finding in ipairs(findings) do
        counts[identityOf(finding)] = (counts[identityOf(finding)] or 0) + 1
    end
    local entries = {}
    for key, count in pairs(counts) do
        entries[#entries + 1] = ((("{" .. key) .. ", \"count\": ") .. tostring(count)) .. "}"
    end
    table.sort(entries)
    return ((("{\n  \"version\": " .. tostring(VERSION)) .. ",\n  \"findings\": ") .. jsonLines(entries, "  ")) .. "\n}\n"
end
--- A write that fails leaves the old baseline whole, and a file that is something else is never replaced.
function ____exports.writeBaseline(path, findings)
    local stat = vim.uv.fs_stat(path)
    local isReplaceable = stat == nil or stat.type == "file" and (stat.size == 0 or includes(
        readWhole(path) or "",
        "\"findings\""
    ))
    if not isReplaceable then
        fail(path .. " is there and is no baseline; remove it first")
    end
    local target = realPathOfName(path)
    local temporary = ((target .. ".") .. tostring(vim.uv.os_getpid())) .. ".tmp"
    local file = io.open(temporary, "wb")
    if file == nil then
        fail(("the baseline " .. path) .. " could not be written: its folder is missing or read-only")
    end
    local written = file:write(baselineText(findings))
    if file:close() and written ~= nil and (vim.uv.fs_rename(temporary, target)) == true then
        return
    end
    os.remove(temporary)
    fail(("the baseline " .. path) .. " could not be written: the disk may be full")
end
return ____exports
