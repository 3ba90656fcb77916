if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local pathInJar = ____paths.pathInJar
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local realPathOfName = ____files.realPathOfName
local ____summaries = require("mybatis.disk.jars.summaries")
local knownSummary = ____summaries.knownSummary
local summaryOfJar = ____summaries.summaryOfJar
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local decodeDependent = ____jar_2Dkeys.decodeDependent
local ____jdtls = require("mybatis.project.editor.jdtls")
local askJdtls = ____jdtls.askJdtls
local jdtlsFor = ____jdtls.jdtlsFor
local ____project = require("mybatis.project.project")
local mayKeepJars = ____project.mayKeepJars
local ____tasks = require("mybatis.project.tasks")
local sharedWork = ____tasks.sharedWork
local ____pool = require("mybatis.project.workers.pool")
local dealOut = ____pool.dealOut
local ____resolution = require("mybatis.project.jars.resolution")
local jarsOfBuild = ____resolution.jarsOfBuild
local known = {}
local function fromJdtls(client, folder)
    local params = {
        command = "java.project.getClasspaths",
        arguments = {
            vim.uri_from_fname(folder),
            "{\"scope\":\"test\"}"
        }
    }
    local ____askJdtls_result_0 = askJdtls(
        client,
        "workspace/executeCommand",
        params,
        config().jdtls.timeout
    )
    local result = ____askJdtls_result_0.result
    local ____temp_1
    if type(result) == "table" then
        ____temp_1 = result
    else
        ____temp_1 = {}
    end
    local classpaths = ____temp_1.classpaths
    local modulepaths = ____temp_1.modulepaths
    local files = gather(
        {classpaths, modulepaths},
        function(list) return vim.islist(list) and list or ({}) end
    )
    local jars = gather(
        files,
        function(file) return type(file) == "string" and __TS__StringEndsWith(file, ".jar") and ({{file = realPathOfName(file)}}) or ({}) end
    )
    return #jars > 0 and jars or nil
end
--- Up to this size, starting workers would take longer than reading the jars.
local MOST_BYTES_IN_EDITOR = 3 * 1024 * 1024
local function withContents(project, found, from)
    local mayWrite = mayKeepJars(project)
    local unread = __TS__ArrayFilter(
        __TS__ArrayMap(
            found.jars,
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return file
            end
        ),
        function(____, file)
            breathe()
            return knownSummary(file) == nil
        end
    )
    local size = __TS__ArrayReduce(
        unread,
        function(____, sum, file)
            local ____sum_4 = sum
            local ____opt_2 = (vim.uv.fs_stat(file))
            return ____sum_4 + (____opt_2 and ____opt_2.size or 0)
        end,
        0
    )
    if mayWrite and size > MOST_BYTES_IN_EDITOR then
        dealOut("mybatis.disk.jars.summaries", unread)
    end
    local classpath = __TS__ObjectAssign({}, found, {
        from = from,
        byPackage = {},
        byNamespace = {},
        problems = {},
        settingUp = {}
    })
    for ____, ____value in ipairs(found.jars) do
        local file = ____value.file
        local ____summaryOfJar_result_5 = summaryOfJar(file, mayWrite)
        local packages = ____summaryOfJar_result_5.packages
        local entries = ____summaryOfJar_result_5.entries
        local namespaces = ____summaryOfJar_result_5.namespaces
        local problems = ____summaryOfJar_result_5.problems
        local setsUp = ____summaryOfJar_result_5.setsUp
        if setsUp then
            local ____classpath_settingUp_6 = classpath.settingUp
            ____classpath_settingUp_6[#____classpath_settingUp_6 + 1] = ((packages[1] or "") .. "/") .. afterLast(file, "/")
        end
        for ____, name in ipairs(packages) do
            addTo(classpath.byPackage, name, file)
        end
        __TS__ArrayForEach(
            entries,
            function(____, entry, index)
                addTo(
                    classpath.byNamespace,
                    namespaces[index + 1],
                    pathInJar(file, entry)
                )
            end
        )
        for ____, problem in ipairs(problems) do
            local ____classpath_problems_7 = classpath.problems
            ____classpath_problems_7[#____classpath_problems_7 + 1] = (afterLast(file, "/") .. ": ") .. problem
        end
        breathe()
    end
    return classpath
end
local function classpathWith(project, ofProject, jar)
    local holding = {}
    for key, ____temp_12 in pairs(ofProject) do
        local classpath
        classpath = ____temp_12.classpath
        local ____opt_8 = classpath
        if (____opt_8 and __TS__ArraySome(
            classpath and classpath.jars,
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return file == jar
            end
        )) == true then
            holding[#holding + 1] = key
        end
    end
    table.sort(holding)
    local ____opt_13 = ofProject[holding[1] or ""]
    return ____opt_13 and ____opt_13.classpath or withContents(project, {jars = {{file = jar}}, absent = {}}, "nowhere")
end
local function findClasspath(project, dependent, jdtls)
    local jars = jdtls and fromJdtls(
        jdtls,
        pathIn(project.root, dependent.module)
    )
    if jars ~= nil then
        local mybatis = unpack(
            gather(
                jars,
                function(____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    return listOf(capture(file, "/mybatis%-(%d[^/]*)%.jar$"))
                end
            ),
            1,
            1
        )
        return withContents(project, {jars = jars, absent = {}, mybatis = mybatis}, "jdtls")
    end
    local from = dependent.tool == "maven" and "Maven" or (dependent.tool == "gradle" and "Gradle" or "nowhere")
    return withContents(
        project,
        jarsOfBuild(project, dependent),
        from
    )
end
--- Call it in a task.
function ____exports.jarClasspathOf(project, encoded)
    local ofProject = known[project] or ({})
    known[project] = ofProject
    local dependent = decodeDependent(encoded)
    if dependent.tool == "jar" then
        return classpathWith(project, ofProject, dependent.module)
    end
    local folder = pathIn(project.root, dependent.module)
    local ____temp_15 = {
        project,
        jdtlsFor(pathIn(folder, "file")),
        ofProject[encoded]
    }
    local suspicions = ____temp_15[1].suspicions
    local jdtls = ____temp_15[2]
    local last = ____temp_15[3]
    local isCurrent = (last and last.suspicions) == suspicions and last.jdtls == jdtls
    local entry = isCurrent and last or ({
        suspicions = suspicions,
        jdtls = jdtls,
        classpath = last and last.classpath,
        wait = sharedWork(function() return findClasspath(project, dependent, jdtls) end)
    })
    ofProject[encoded] = entry
    entry.classpath = entry:wait()
    return entry.classpath
end
return ____exports
