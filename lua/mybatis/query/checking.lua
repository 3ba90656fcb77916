if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____unread = require("mybatis.application.unread")
local hidingPlaces = ____unread.hidingPlaces
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local replaced = ____text.replaced
local ____units = require("mybatis.base.units")
local unitCounter = ____units.unitCounter
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____callers = require("mybatis.features.diagnostics.callers")
local namesOfIncompleteMappers = ____callers.namesOfIncompleteMappers
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local interfaceFilesOf = ____diagnostics.interfaceFilesOf
local mapperPaths = ____diagnostics.mapperPaths
local problemsIn = ____diagnostics.problemsIn
local settingsPaths = ____diagnostics.settingsPaths
local ____unread = require("mybatis.features.diagnostics.unread")
local uncheckedAt = ____unread.uncheckedAt
local ____enclosing = require("mybatis.features.enclosing")
local enclosingAt = ____enclosing.enclosingAt
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____source = require("mybatis.parser.source")
local skippedSource = ____source.skippedSource
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____scheduler = require("mybatis.project.scheduler")
local isBehind = ____scheduler.isBehind
local suspect = ____scheduler.suspect
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____severities = require("mybatis.query.severities")
local rated = ____severities.rated
local LONGEST_MARK = 200
local function located(root, source, problems)
    if #problems == 0 then
        return {}
    end
    local shown = asShown(root, source)
    local unitAtStart, unitAtEnd = unitCounter(source), unitCounter(source)
    return __TS__ArrayMap(
        rated(root, problems),
        function(____, finding)
            breathe()
            local ____finding_0 = finding
            local from = ____finding_0.from
            local to = ____finding_0.to
            local ____finding_4 = finding
            local ____source_path_5 = source.path
            local ____shown_positionOf_result_6 = shown.positionOf(from)
            local ____shown_positionOf_result_7 = shown.positionOf(to)
            local ____temp_8 = {
                unitAtStart(from) + 1,
                unitAtEnd(to) + 1
            }
            local ____replaced_result_9 = replaced(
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
            local ____enclosingAt_result_within_3 = enclosingAt(source, from).within
            if ____enclosingAt_result_within_3 == nil then
                local ____opt_1 = contextAt(source, from).type
                ____enclosingAt_result_within_3 = ____opt_1 and ____opt_1.name
            end
            return __TS__ObjectAssign({}, ____finding_4, {
                path = ____source_path_5,
                start = ____shown_positionOf_result_6,
                ["end"] = ____shown_positionOf_result_7,
                units = ____temp_8,
                marked = ____replaced_result_9,
                within = ____enclosingAt_result_within_3 or ""
            })
        end
    )
end
function ____exports.locatedIn(view, root, source)
    return located(
        root,
        source,
        problemsIn(view, source)
    )
end
--- Files of one view share what is worked out, and a new view lets go of it.
local FILES_PER_VIEW = 8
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
--- The files to check that are quickly told. Settings come first, since one may take as long as many mappers.
local function listedPaths(view)
    local takesJavaSql = view.has(Key.anyProvider) or view.has(Key.anyConstantSql)
    local keys = __TS__ArrayConcat(
        {Key.anyMapper, Key.anySessionUser, Key.anyMappedEntity},
        takesJavaSql and ({Key.anyEmbeddedSql}) or ({}),
        #view.scripts().all > 0 and ({Key.anyWrapperUser}) or ({})
    )
    return __TS__ArrayConcat(
        settingsPaths(view),
        gather(keys, view.pathsWith)
    )
end
--- Checks `batch`, and the interfaces that it leads to. Those in `taken` are left to others, and it gains the rest.
function ____exports.checkBatch(project, prefix, batch, taken)
    local ____ask_result_12 = ask(
        project,
        {answer = function(whole) return whole.afresh(
            function(view)
                local paths = __TS__ArraySlice(batch)
                local checked = {files = {}, incomplete = {}}
                for ____, path in ipairs(paths) do
                    do
                        local __continue15
                        repeat
                            local source = view.sourceAt(path)
                            if source == nil then
                                __continue15 = true
                                break
                            end
                            if __TS__StringStartsWith(path, prefix) then
                                local ____checked_files_10 = checked.files
                                ____checked_files_10[#____checked_files_10 + 1] = {
                                    path = path,
                                    findings = ____exports.locatedIn(view, project.root, source)
                                }
                            end
                            for ____, name in ipairs(namesOfIncompleteMappers(view, source)) do
                                local ____checked_incomplete_11 = checked.incomplete
                                ____checked_incomplete_11[#____checked_incomplete_11 + 1] = name
                            end
                            for ____, more in ipairs(interfaceFilesOf(view, source)) do
                                if not (taken[more] ~= nil) and not __TS__ArrayIncludes(paths, more) then
                                    paths[#paths + 1] = more
                                end
                            end
                            __continue15 = true
                        until true
                        if not __continue15 then
                            break
                        end
                    end
                end
                return {checked = checked, paths = paths}
            end,
            true
        ) end}
    )
    local checked = ____ask_result_12.checked
    local paths = ____ask_result_12.paths
    for ____, path in ipairs(paths) do
        taken[path] = true
    end
    return checked
end
function ____exports.oneByOne(project, prefix, onProgress)
    return function(batches, taken)
        local total = #gather(
            batches,
            function(each) return each end
        )
        return __TS__ArrayMap(
            batches,
            function(____, batch, index)
                onProgress(index * FILES_PER_VIEW, total)
                return ____exports.checkBatch(project, prefix, batch, taken)
            end
        )
    end
end
--- The links and folders in which mappers may lie unread.
local function unlistedFindings(view, ____bindingPattern0)
    local skippedFolders
    local root
    root = ____bindingPattern0.root
    skippedFolders = ____bindingPattern0.skippedFolders
    local hiding = #skippedFolders == 0 and ({}) or hidingPlaces(
        view,
        deployment(view)
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            skippedFolders,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return __TS__ArrayIncludes(hiding, path)
            end
        ),
        function(____, ____bindingPattern0)
            local reason
            local path
            path = ____bindingPattern0.path
            reason = ____bindingPattern0.reason
            return {
                path = path,
                findings = located(
                    root,
                    skippedSource(path, reason),
                    {uncheckedAt({from = 1, to = 1}, reason)}
                )
            }
        end
    )
end
--- Checks the files whose paths start with `prefix`. Call it in a task.
function ____exports.checkProject(project, prefix, checkAll)
    if not isBehind(project) then
        suspect(project)
    end
    local taken = {}
    local byPath = {}
    local checkedPaths = {}
    local function check(wanted)
        local batches = {}
        for ____, path in ipairs(wanted) do
            do
                local __continue36
                repeat
                    if taken[path] ~= nil then
                        __continue36 = true
                        break
                    end
                    taken[path] = true
                    local ____opt_13 = batches[#batches]
                    if (____opt_13 and #____opt_13 or FILES_PER_VIEW) == FILES_PER_VIEW then
                        batches[#batches + 1] = {}
                    end
                    local ____batches_index_15 = batches[#batches]
                    ____batches_index_15[#____batches_index_15 + 1] = path
                    __continue36 = true
                until true
                if not __continue36 then
                    break
                end
            end
        end
        local results = checkAll(batches, taken)
        for ____, ____value in ipairs(gather(
            results,
            function(____bindingPattern0)
                local files
                files = ____bindingPattern0.files
                return files
            end
        )) do
            local path = ____value.path
            local findings = ____value.findings
            if not (byPath[path] ~= nil) then
                checkedPaths[#checkedPaths + 1] = path
            end
            byPath[path] = findings
            taken[path] = true
        end
        return gather(
            results,
            function(____bindingPattern0)
                local incomplete
                incomplete = ____bindingPattern0.incomplete
                return incomplete
            end
        )
    end
    local incomplete = check(ask(project, {answer = listedPaths}))
    local mappers = ask(
        project,
        {answer = function(view) return mapperPaths(view, taken) end}
    )
    check(callersOf(
        project,
        prefix,
        distinct(__TS__ArrayConcat(
            incomplete,
            check(mappers)
        ))
    ))
    for ____, ____value in ipairs(ask(
        project,
        {answer = function(view) return unlistedFindings(view, project) end}
    )) do
        local path = ____value.path
        local findings = ____value.findings
        if __TS__StringStartsWith(path, prefix) then
            checkedPaths[#checkedPaths + 1] = path
        end
        byPath[path] = findings
    end
    local function hasOwn(paths)
        return __TS__ArraySome(
            paths,
            function(____, path) return __TS__StringStartsWith(path, prefix) end
        )
    end
    table.sort(checkedPaths)
    local findings = gather(
        checkedPaths,
        function(path) return byPath[path] or ({}) end
    )
    local hasMappers = hasOwn(mappers) or __TS__ArraySome(
        findings,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return code == "unchecked-file"
        end
    ) or hasOwn(ask(
        project,
        {answer = function(view) return mapperPaths(view) end}
    ))
    return {findings = findings, fileCount = #checkedPaths, hasMappers = hasMappers}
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
