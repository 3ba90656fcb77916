if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local positionAt = ____lines.positionAt
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local replaced = ____text.replaced
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local ____call_2Dsites = require("mybatis.features.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____callers = require("mybatis.features.diagnostics.callers")
local namesOfIncompleteMappers = ____callers.namesOfIncompleteMappers
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local interfaceFilesOf = ____diagnostics.interfaceFilesOf
local mapperPaths = ____diagnostics.mapperPaths
local problemsIn = ____diagnostics.problemsIn
local settingsPaths = ____diagnostics.settingsPaths
local ____enclosing = require("mybatis.features.enclosing")
local enclosingAt = ____enclosing.enclosingAt
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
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
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____severities = require("mybatis.query.severities")
local rated = ____severities.rated
--- Every open mapper is checked again after any edit, and few of them rest on the edited file.
function ____exports.findingsIn(view, root, path)
    return rated(
        root,
        cached(
            view,
            "problems " .. path,
            function(noted) return gather(
                sourcesAt(noted, {path}),
                function(source) return problemsIn(noted, source) end
            ) end
        )
    )
end
local LONGEST_MARK = 200
local function locatedIn(view, root, source)
    local function unitsAt(offset)
        local ____positionAt_result_0 = positionAt(source, offset)
        local line = ____positionAt_result_0.line
        local column = ____positionAt_result_0.column
        return characterAt(
            lineAt(source, line),
            column
        ) + 1
    end
    return __TS__ArrayMap(
        rated(
            root,
            problemsIn(view, source)
        ),
        function(____, finding)
            local ____finding_1 = finding
            local from = ____finding_1.from
            local to = ____finding_1.to
            local shown = asShown(root, source)
            local ____finding_5 = finding
            local ____source_path_6 = source.path
            local ____shown_positionOf_result_7 = shown.positionOf(from)
            local ____shown_positionOf_result_8 = shown.positionOf(to)
            local ____temp_9 = {
                unitsAt(from),
                unitsAt(to)
            }
            local ____replaced_result_10 = replaced(
                slice(
                    source.text,
                    {
                        from = from,
                        to = math.min(to, from + LONGEST_MARK)
                    }
                ),
                "%s+",
                " "
            )
            local ____enclosingAt_result_within_4 = enclosingAt(source, from).within
            if ____enclosingAt_result_within_4 == nil then
                local ____opt_2 = contextAt(source, from).type
                ____enclosingAt_result_within_4 = ____opt_2 and ____opt_2.name
            end
            return __TS__ObjectAssign({}, ____finding_5, {
                path = ____source_path_6,
                start = ____shown_positionOf_result_7,
                ["end"] = ____shown_positionOf_result_8,
                units = ____temp_9,
                marked = ____replaced_result_10,
                within = ____enclosingAt_result_within_4 or ""
            })
        end
    )
end
--- Files of one view share what is worked out, and a new view lets go of it.
local FILES_PER_VIEW = 25
local TEXTS_PER_VIEW = 500
--- The Java files that spell the name of one of these mappers.
local function callersOf(project, prefix, names)
    local paths = #names == 0 and ({}) or __TS__ArrayFilter(
        ask(project, {answer = javaPaths}),
        function(____, path) return __TS__StringStartsWith(path, prefix) end
    )
    local callers = {}
    do
        local done = 0
        while done < #paths do
            local batch = __TS__ArraySlice(paths, done, done + TEXTS_PER_VIEW)
            __TS__ArrayPushArray(
                callers,
                ask(
                    project,
                    {answer = function(view) return pathsThatSpell(view, batch, names) end}
                )
            )
            done = done + TEXTS_PER_VIEW
        end
    end
    return callers
end
--- Checks the files whose paths start with `prefix`. Call it in a task.
function ____exports.checkProject(project, prefix, onProgress)
    if not isBehind(project) then
        suspect(project)
    end
    local ____ask_result_11 = ask(
        project,
        {answer = function(view)
            local mappers = mapperPaths(view)
            local takesJavaSql = view.has(Key.anyProvider) or view.has(Key.anyConstantSql)
            return {
                paths = distinct(__TS__ArrayConcat(
                    mappers,
                    settingsPaths(view),
                    view.pathsWith(Key.anySessionUser),
                    takesJavaSql and view.pathsWith(Key.anyEmbeddedSql) or ({})
                )),
                hasMappers = __TS__ArraySome(
                    mappers,
                    function(____, path) return __TS__StringStartsWith(path, prefix) end
                )
            }
        end}
    )
    local paths = ____ask_result_11.paths
    local hasMappers = ____ask_result_11.hasMappers
    local seen = {}
    for ____, path in ipairs(paths) do
        seen[path] = true
    end
    local function add(more)
        for ____, path in ipairs(more) do
            if not (seen[path] ~= nil) then
                paths[#paths + 1] = path
            end
            seen[path] = true
        end
    end
    local byPath = {}
    local incomplete = {}
    local done = 0
    local function checkRest()
        while done < #paths do
            onProgress(done, #paths)
            local batch = __TS__ArraySlice(paths, done, done + FILES_PER_VIEW)
            done = done + #batch
            local function answer(view)
                return gather(
                    sourcesAt(view, batch),
                    function(source)
                        if __TS__StringStartsWith(source.path, prefix) then
                            byPath[source.path] = locatedIn(view, project.root, source)
                        end
                        for ____, name in ipairs(namesOfIncompleteMappers(view, source)) do
                            incomplete[#incomplete + 1] = name
                        end
                        return interfaceFilesOf(view, source)
                    end
                )
            end
            add(ask(project, {answer = answer}))
        end
    end
    checkRest()
    add(callersOf(
        project,
        prefix,
        distinct(incomplete)
    ))
    checkRest()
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
