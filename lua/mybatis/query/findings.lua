local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____config = require("mybatis.config")
local config = ____config.config
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local interfaceFilesOf = ____diagnostics.interfaceFilesOf
local mapperPaths = ____diagnostics.mapperPaths
local problemsIn = ____diagnostics.problemsIn
local settingsPaths = ____diagnostics.settingsPaths
local ____result_2Dcache = require("mybatis.index.result-cache")
local cached = ____result_2Dcache.cached
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____scheduler = require("mybatis.project.scheduler")
local isBehind = ____scheduler.isBehind
local suspect = ____scheduler.suspect
local function rated(problems)
    local findings = {}
    for ____, problem in ipairs(problems) do
        local severity = config().diagnostics.severity[problem.code]
        if severity ~= "off" and severity ~= false then
            findings[#findings + 1] = __TS__ObjectAssign({}, problem, {severity = severity})
        end
    end
    return findings
end
--- Every open mapper is checked again after any edit, and few of them rest on the edited file.
function ____exports.findingsIn(view, path)
    return rated(cached(
        view,
        "problems " .. path,
        function(noted) return gather(
            sourcesAt(noted, {path}),
            function(source) return problemsIn(noted, source) end
        ) end
    ))
end
local function locatedIn(view, root, source)
    return __TS__ArrayMap(
        rated(problemsIn(view, source)),
        function(____, finding)
            local shown = asShown(root, source)
            return __TS__ObjectAssign(
                {},
                finding,
                {
                    path = source.path,
                    start = shown.positionOf(finding.from),
                    ["end"] = shown.positionOf(finding.to)
                }
            )
        end
    )
end
--- Files of one view share what is worked out, and a new view lets go of it.
local FILES_PER_VIEW = 25
--- Checks the files whose paths start with `prefix`. Call it in a task.
function ____exports.checkProject(project, prefix, onProgress)
    if not isBehind(project) then
        suspect(project)
    end
    local ____ask_result_0 = ask(
        project,
        {answer = function(view)
            local mappers = mapperPaths(view)
            return {
                paths = distinct(__TS__ArrayConcat(
                    mappers,
                    settingsPaths(view)
                )),
                hasMappers = __TS__ArraySome(
                    mappers,
                    function(____, path) return __TS__StringStartsWith(path, prefix) end
                )
            }
        end}
    )
    local paths = ____ask_result_0.paths
    local hasMappers = ____ask_result_0.hasMappers
    local seen = {}
    for ____, path in ipairs(paths) do
        seen[path] = true
    end
    local byPath = {}
    do
        local done = 0
        while done < #paths do
            onProgress(done, #paths)
            local batch = __TS__ArraySlice(paths, done, done + FILES_PER_VIEW)
            done = done + #batch
            local interfaceFiles = ask(
                project,
                {answer = function(view) return gather(
                    sourcesAt(view, batch),
                    function(source)
                        if __TS__StringStartsWith(source.path, prefix) then
                            byPath[source.path] = locatedIn(view, project.root, source)
                        end
                        return interfaceFilesOf(view, source)
                    end
                ) end}
            )
            for ____, path in ipairs(interfaceFiles) do
                if not (seen[path] ~= nil) then
                    paths[#paths + 1] = path
                end
                seen[path] = true
            end
        end
    end
    local checked = __TS__ArrayFilter(
        paths,
        function(____, path) return byPath[path] ~= nil end
    )
    table.sort(checked)
    return {
        findings = gather(
            checked,
            function(path) return byPath[path] or ({}) end
        ),
        fileCount = #checked,
        hasMappers = hasMappers
    }
end
function ____exports.summaryOf(____bindingPattern0)
    local fileCount
    local findings
    findings = ____bindingPattern0.findings
    fileCount = ____bindingPattern0.fileCount
    local counts = __TS__ArrayMap(
        {"error", "warning", "hint"},
        function(____, wanted) return counted(
            #__TS__ArrayFilter(
                findings,
                function(____, ____bindingPattern0)
                    local severity
                    severity = ____bindingPattern0.severity
                    return severity == wanted
                end
            ),
            wanted
        ) end
    )
    return (table.concat(counts, ", ") .. " in ") .. counted(fileCount, "file")
end
return ____exports
