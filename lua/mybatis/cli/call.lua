if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____formats = require("mybatis.cli.formats")
local FORMATS = ____formats.FORMATS
____exports.USAGE = "Usage: mybatis-check [options] [folder]\n\nFinds the mistakes in a project's MyBatis mappers, without a JVM. The folder\nis the working folder unless given. Nothing is written into it but a baseline.\n\n  --format text          file:line:col: severity: message [code]   (the default)\n  --format json          an array of {file, line, col, severity, code, message}\n  --format github        annotations for GitHub Actions\n  --format sarif         SARIF 2.1.0, for code scanning\n  --fail-on SEVERITY     error (the default), warning or hint\n  --baseline FILE        report only the findings that are not in FILE\n  --write-baseline FILE  accept today's findings: write them to FILE\n  -h, --help             show this text\n\nA .mybatis.json at the project's root sets severities and exclusions.\n\nExit status: 0 without errors, 1 with errors or whatever --fail-on names,\n2 on a bad call or a folder with no mappers.\n"
--- From the worst down.
____exports.FAILING = {"error", "warning", "hint"}
--- What each option that takes a value needs.
local NEEDS = {["--format"] = "text, json, github or sarif", ["--fail-on"] = "error, warning or hint", ["--baseline"] = "a file", ["--write-baseline"] = "a file"}
function ____exports.parseCall(words)
    local folders = {}
    local values = {}
    local wantsHelp, takesOptions = false, true
    do
        local word = table.remove(words, 1)
        while word ~= nil do
            if not takesOptions or not __TS__StringStartsWith(word, "-") then
                folders[#folders + 1] = word
            elseif word == "--" then
                takesOptions = false
            elseif word == "--help" or word == "-h" then
                wantsHelp = true
            else
                local name, sign, attached = string.match(word, "^([^=]*)(=?)(.*)$")
                if not (NEEDS[name] ~= nil) then
                    fail(("there is no option " .. word) .. "; see --help")
                end
                local ____temp_0
                if sign == "" then
                    ____temp_0 = table.remove(words, 1)
                else
                    ____temp_0 = attached
                end
                local value = ____temp_0
                local isAbsent = value == nil or value == "" and NEEDS[name] == "a file"
                local ____name_2 = name
                local ____isAbsent_1
                if isAbsent then
                    ____isAbsent_1 = fail((name .. " needs ") .. NEEDS[name])
                else
                    ____isAbsent_1 = value
                end
                values[____name_2] = ____isAbsent_1
            end
            word = table.remove(words, 1)
        end
    end
    local format = values["--format"]
    if format == nil then
        format = "text"
    end
    local failOn = values["--fail-on"]
    if failOn == nil then
        failOn = "error"
    end
    local baseline = values["--baseline"]
    local newBaseline = values["--write-baseline"]
    if FORMATS[format] == nil then
        fail(((("--format takes " .. NEEDS["--format"]) .. ", not \"") .. format) .. "\"")
    end
    if not __TS__ArrayIncludes(____exports.FAILING, failOn) then
        fail(((("--fail-on takes " .. NEEDS["--fail-on"]) .. ", not \"") .. failOn) .. "\"")
    end
    if baseline ~= nil and newBaseline ~= nil then
        fail("give --baseline or --write-baseline, not both")
    end
    if #folders > 1 then
        fail("give one folder at most; see --help")
    end
    return {
        format = format,
        failOn = failOn,
        baseline = baseline,
        newBaseline = newBaseline,
        folder = folders[1] or ".",
        wantsHelp = wantsHelp
    }
end
return ____exports
