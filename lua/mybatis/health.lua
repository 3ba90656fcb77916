if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local eachOfFirst, answerSoon, checkSchema, health, PATIENCE_MILLISECONDS, MOST_LISTED, MOST_TABLES_LISTED
local ____jars = require("mybatis.application.jars")
local dependentOf = ____jars.dependentOf
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____config = require("mybatis.config")
local config = ____config.config
local configProblems = ____config.configProblems
local ____backends = require("mybatis.disk.backends")
local LARGEST_FOR_EDITOR = ____backends.LARGEST_FOR_EDITOR
local whyLegacy = ____backends.whyLegacy
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____deployment_2Dreport = require("mybatis.features.deployment-report")
local describeFactories = ____deployment_2Dreport.describeFactories
local describeLoading = ____deployment_2Dreport.describeLoading
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local mapperPaths = ____diagnostics.mapperPaths
local ____report = require("mybatis.features.schema.report")
local describeSchema = ____report.describeSchema
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____jdtls = require("mybatis.project.editor.jdtls")
local jdtlsClient = ____jdtls.jdtlsClient
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isIndexed = ____registry.isIndexed
local isSourceFile = ____registry.isSourceFile
local openProjects = ____registry.openProjects
local projectOf = ____registry.projectOf
local ____classpaths = require("mybatis.project.jars.classpaths")
local jarClasspathOf = ____classpaths.jarClasspathOf
local ____project = require("mybatis.project.project")
local skippedIn = ____project.skippedIn
local ____storage = require("mybatis.project.snapshot.storage")
local snapshotPath = ____storage.snapshotPath
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
function eachOfFirst(items, report)
    for ____, item in ipairs(__TS__ArraySlice(items, 0, MOST_LISTED)) do
        report(item)
    end
    if #items > MOST_LISTED then
        health.info(("and " .. tostring(#items - MOST_LISTED)) .. " more")
    end
end
function answerSoon(project, answer)
    local outcome
    local function finish(result)
        outcome = result
        return outcome
    end
    runTask(
        function() return ask(project, {answer = answer}) end,
        finish,
        finish
    )
    vim.wait(
        PATIENCE_MILLISECONDS,
        function() return outcome ~= nil end,
        5
    )
    return outcome
end
function checkSchema(project)
    local isEnabled = optionsOf(project.root).config.schema.enabled
    local ____isEnabled_5
    if isEnabled then
        ____isEnabled_5 = answerSoon(project, describeSchema)
    else
        ____isEnabled_5 = "off, since schema.enabled is false"
    end
    local report = ____isEnabled_5
    if type(report) ~= "table" then
        health.info("schema: " .. (report or "being read; run this again in a moment"))
        return
    end
    local summary = report.summary
    local scripts = report.scripts
    local tables = report.tables
    local unread = report.unread
    local idle = report.idle
    if summary == nil then
        health.info("schema: no script makes a table; see :help mybatis-schema")
    else
        health.ok("schema: " .. summary)
        eachOfFirst(scripts, health.info)
        local more = #tables > MOST_TABLES_LISTED and (", and " .. tostring(#tables - MOST_TABLES_LISTED)) .. " more" or ""
        health.info(("tables: " .. table.concat(
            __TS__ArraySlice(tables, 0, MOST_TABLES_LISTED),
            ", "
        )) .. more)
    end
    eachOfFirst(unread, health.info)
    for ____, pattern in ipairs(idle) do
        health.warn("schema.paths: no script matches " .. pattern, "See :help mybatis-schema")
    end
end
health = vim.health
PATIENCE_MILLISECONDS = 3000
MOST_LISTED, MOST_TABLES_LISTED = 30, 200
local function checkOptions()
    health.start("Options")
    for ____, problem in ipairs(configProblems()) do
        health.warn(problem, "Correct it in setup(); see :help mybatis-options")
    end
    local inFiles = gather(
        openProjects(),
        function(____bindingPattern0)
            local root
            root = ____bindingPattern0.root
            return __TS__ArrayMap(
                optionsOf(root).problems,
                function(____, problem) return (root .. "/") .. problem end
            )
        end
    )
    for ____, problem in ipairs(inFiles) do
        health.warn(problem, "See :help mybatis-project-file")
    end
    if #configProblems() + #inFiles == 0 then
        health.ok("all options are valid")
    end
end
local DOMAINS = {{"java", "mapper interfaces"}, {"java_type", "model classes"}, {"xml", "XML"}}
local function checkHelpers()
    local ____config_result_0 = config()
    local parser = ____config_result_0.parser
    local jdtls = ____config_result_0.jdtls
    local lsp = ____config_result_0.lsp
    health.start("Parsers")
    for ____, ____value in ipairs(DOMAINS) do
        local domain = ____value[1]
        local label = ____value[2]
        local reason = whyLegacy(parser.treesitter, domain)
        local reach = parser.treesitter.index and "the index and for open buffers" or "open buffers"
        local used = reason == nil and ((("tree-sitter for " .. reach) .. " up to ") .. tostring(LARGEST_FOR_EDITOR / 1024)) .. " KB, else legacy" or "legacy, since " .. reason
        health.ok((((domain .. " (") .. label) .. "): ") .. used)
    end
    health.start("Language servers")
    health.info(lsp.enabled and "mybatis: attaches to mappers" or "mybatis: off, since lsp.enabled is false")
    if not jdtls.enabled then
        health.info("jdtls: not used, since jdtls.enabled is false")
    elseif jdtlsClient() == nil then
        health.info("jdtls: not running; it is optional")
    else
        health.ok("jdtls: running; it helps with calls, renames and the classpath")
    end
end
--- The report has a window of its own, so the current file is the one that was current before, or is on the screen.
local function pathsInSight(____bindingPattern0)
    local root
    root = ____bindingPattern0.root
    local buffers = __TS__ArrayConcat(
        {vim.fn.bufnr("#")},
        __TS__ArrayMap(
            vim.api.nvim_list_wins(),
            function(____, window) return vim.api.nvim_win_get_buf(window) end
        )
    )
    local files = gather(
        buffers,
        function(buffer) return buffer > 0 and listOf(fileOf(buffer)) or ({}) end
    )
    return distinct(gather(
        files,
        function(file) return listOf(relativeTo(root, file)) end
    ))
end
--- Those of the files in sight, else of the first mapper.
local function classpathsOf(view, project, inSight)
    local paths = #inSight > 0 and inSight or __TS__ArraySlice(
        view.pathsWith(Key.anyMapper),
        0,
        1
    )
    return __TS__ArrayMap(
        distinct(
            config().jars.enabled and paths or ({}),
            function(path) return moduleOf(view, path) end
        ),
        function(____, path) return {
            module = moduleOf(view, path),
            classpath = jarClasspathOf(
                project,
                dependentOf(view, path)
            )
        } end
    )
end
local function checkJars(____bindingPattern0, classpaths)
    local skippedInJars
    skippedInJars = ____bindingPattern0.skippedInJars
    if not config().jars.enabled then
        health.info("jars: not read, since jars.enabled is false")
    end
    for ____, ____value in ipairs(classpaths) do
        local module = ____value.module
        local classpath = ____value.classpath
        local ____classpath_1 = classpath
        local jars = ____classpath_1.jars
        local absent = ____classpath_1.absent
        local problems = ____classpath_1.problems
        local from = ____classpath_1.from
        if from ~= "nowhere" then
            health.ok(((((("jars" .. (module == "" and "" or " of " .. module)) .. ": ") .. tostring(#jars)) .. ", as ") .. from) .. " has them")
        end
        local listed = __TS__ArrayConcat(
            __TS__ArraySlice(absent, 0, MOST_LISTED),
            #absent > MOST_LISTED and ({("and " .. tostring(#absent - MOST_LISTED)) .. " more"}) or ({})
        )
        if #absent > 0 then
            health.info(table.concat(
                {
                    "not downloaded, so their names are not known until you build once:",
                    unpack(listed)
                },
                "\n"
            ))
        end
        eachOfFirst(
            problems,
            function(problem)
                health.warn("skipped in " .. problem, "Delete the jar, so that your build downloads it again")
            end
        )
    end
    for path, reason in pairs(skippedInJars) do
        health.warn((("skipped " .. path) .. ": ") .. reason, "Delete the jar, so that your build downloads it again")
    end
end
local function contentsOf(view, project, inSight)
    local paths = __TS__ArrayFilter(
        inSight,
        function(____, path) return __TS__ArrayIncludes(
            view.pathsWith(Key.anyMapper),
            path
        ) end
    )
    local ____counted_4 = counted
    local ____opt_2 = project.store
    local counts = {
        ____counted_4(____opt_2 and ____opt_2.fileCount or 0, "file"),
        counted(
            #view.keysAfter(Key.type("")),
            "class",
            "classes"
        ),
        counted(
            #view.pathsWith(Key.anyMapper),
            "mapper file"
        ),
        counted(
            #view.pathsWith(Key.anyConfig),
            "config file"
        )
    }
    return {
        counts = table.concat(counts, ", "),
        hasMappers = view.has(Key.anyMapper) or #mapperPaths(view) > 0,
        factories = describeFactories(view),
        classpaths = classpathsOf(view, project, inSight),
        loadings = gather(
            sourcesAt(view, paths),
            function(source) return listOf(describeLoading(view, source)) end
        )
    }
end
local function checkIndex(project)
    local inSight = pathsInSight(project)
    local outcome = answerSoon(
        project,
        function(view) return contentsOf(view, project, inSight) end
    )
    if outcome == nil then
        health.info("index: being built; run this again in a moment")
    elseif type(outcome) == "string" then
        health.error(outcome, "Mend the cause, then run :MyBatisReindex")
    else
        health.ok("index: " .. outcome.counts)
        if not outcome.hasMappers then
            health.warn("no MyBatis mapper was found", "Check the options root and exclude")
        end
        for ____, ____value in ipairs(outcome.loadings) do
            local text = ____value.text
            local isLoaded = ____value.isLoaded
            if isLoaded == false then
                health.warn(text, "See :help mybatis-loading")
            else
                (isLoaded == true and health.ok or health.info)(text)
            end
        end
        if #outcome.factories == 0 then
            health.info("no session factory was found, so classes go by their simple names")
        end
        eachOfFirst(outcome.factories, health.info)
        checkJars(project, outcome.classpaths)
        checkSchema(project)
    end
end
local function checkSnapshot(project)
    local path = snapshotPath(project.root)
    local stat = vim.uv.fs_stat(path)
    local ____opt_6 = project.store
    local state = (____opt_6 and ____opt_6.isDirty) == true and "to be updated at the next jump or save" or "up to date"
    if project.snapshotFailure ~= nil then
        health.warn((("snapshot: " .. path) .. " could not be written: ") .. project.snapshotFailure, "Free some space, or set snapshot.location = \"cache\" and make that folder writable")
    elseif stat == nil then
        health.info("snapshot: none yet; it will be " .. path)
    else
        health.ok((((("snapshot: " .. path) .. ", ") .. tostring(math.ceil(stat.size / 1024))) .. " KB, ") .. state)
    end
end
local function checkProject(project)
    health.start("Project " .. project.root)
    health.ok("root: " .. project.rootReason)
    if isIndexed(project) then
        checkIndex(project)
    else
        health.info("index: none yet; the first jump or :MyBatisReindex builds it")
    end
    checkSnapshot(project)
    if project.failure ~= nil then
        health.warn("the last indexing failed: " .. project.failure, "Mend the cause, then run :MyBatisReindex")
    end
    if project.workerFailure ~= nil then
        health.warn("the editor indexed by itself, which is slower: " .. project.workerFailure, ("Check that " .. vim.v.progpath) .. " runs and that the temporary folder has room")
    end
    eachOfFirst(
        skippedIn(project),
        function(____bindingPattern0)
            local reason
            local path
            path = ____bindingPattern0.path
            reason = ____bindingPattern0.reason
            health.warn((("skipped " .. path) .. ": ") .. reason, "Mend it, or list it in the option exclude.add")
        end
    )
end
--- The report has a buffer of its own, so it covers the projects of all open sources, or else of the working folder.
local function openRoots()
    local files = __TS__ArrayFilter(
        gather(
            vim.api.nvim_list_bufs(),
            function(buffer) return listOf(fileOf(buffer)) end
        ),
        function(____, file) return isSourceFile(file) end
    )
    if #files == 0 then
        files[#files + 1] = pathIn(
            realPath(vim.fn.getcwd()),
            "file"
        )
    end
    local projects = gather(
        files,
        function(file) return listOf(projectOf(file)) end
    )
    return distinct(__TS__ArrayConcat(
        projects,
        __TS__ArrayFilter(
            openProjects(),
            function(____, ____bindingPattern0)
                local store
                store = ____bindingPattern0.store
                return store ~= nil
            end
        )
    ))
end
local function checkProjects()
    local isOk, projects = pcall(openRoots)
    if isOk and #projects > 0 then
        for ____, project in ipairs(projects) do
            checkProject(project)
        end
        return
    end
    health.start("Project")
    if not isOk then
        health.error(projects, "Correct the option root; see :help mybatis-option-root")
    else
        health.warn("no project root was found below the home folder", "Open a file of your project, or set the option root")
    end
end
function ____exports.check()
    checkOptions()
    checkProjects()
    checkHelpers()
end
return ____exports
