if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local foldersUpFrom = ____paths.foldersUpFrom
local pathIn = ____paths.pathIn
local pathInJar = ____paths.pathInJar
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local realPathOfName = ____files.realPathOfName
local ____classpath = require("mybatis.disk.jars.classpath")
local jarsOf = ____classpath.jarsOf
local ____models = require("mybatis.disk.jars.models")
local modelAt = ____models.modelAt
local pomAt = ____models.pomAt
local ____repositories = require("mybatis.disk.jars.repositories")
local repositoriesFor = ____repositories.repositoriesFor
local ____summaries = require("mybatis.disk.jars.summaries")
local knownSummary = ____summaries.knownSummary
local summaryOfJar = ____summaries.summaryOfJar
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local decodeDependent = ____jar_2Dkeys.decodeDependent
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____postings = require("mybatis.index.postings")
local pathsUnder = ____postings.pathsUnder
local ____facts = require("mybatis.parser.build.facts")
local moduleName = ____facts.moduleName
local ____pom = require("mybatis.parser.build.pom")
local dependencyOn = ____pom.dependencyOn
local ____jdtls = require("mybatis.project.editor.jdtls")
local askJdtls = ____jdtls.askJdtls
local jdtlsFor = ____jdtls.jdtlsFor
local ____tasks = require("mybatis.project.tasks")
local sharedWork = ____tasks.sharedWork
local ____pool = require("mybatis.project.workers.pool")
local dealOut = ____pool.dealOut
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
local function fromBuild(____bindingPattern0, dependent)
    local store
    local root
    root = ____bindingPattern0.root
    store = ____bindingPattern0.store
    local folders = __TS__ArrayMap(
        foldersUpFrom(dependent.module),
        function(____, folder) return pathIn(root, folder) end
    )
    local function ownPom(____bindingPattern0)
        local name
        local group
        group = ____bindingPattern0.group
        name = ____bindingPattern0.name
        local paths = store == nil and ({}) or pathsUnder(
            store.postings,
            Key.module(moduleName(name)),
            {}
        )
        local files = __TS__ArrayMap(
            lowest(
                __TS__ArrayFilter(
                    paths,
                    function(____, path) return __TS__StringEndsWith(path, "pom.xml") end
                ),
                function(path) return below(dependent.module, path) == nil and 1 or 0 end
            ),
            function(____, path) return pathIn(root, path) end
        )
        return __TS__ArrayFind(
            files,
            function(____, file)
                local ____opt_2 = pomAt(file)
                return (____opt_2 and ____opt_2.name) == name and __TS__ArraySome(
                    {group, "$"},
                    function(____, start)
                        local ____opt_4 = pomAt(file)
                        if ____opt_4 ~= nil then
                            local ____opt_5 = pomAt(file)
                            ____opt_4 = __TS__StringStartsWith(____opt_5 and ____opt_5.group, start)
                        end
                        return ____opt_4 == true
                    end
                )
            end
        )
    end
    local resolution = {
        repositories = repositoriesFor(folders, dependent.tool == "gradle"),
        ownPom = ownPom,
        models = {},
        absent = {}
    }
    local dependencies = __TS__ArrayMap(
        dependent.tool == "gradle" and dependent.libraries or ({}),
        function(____, label)
            local group, name, version = unpack(
                __TS__StringSplit(label, ":"),
                1,
                3
            )
            return dependencyOn({group = group, name = name, version = version})
        end
    )
    local ____temp_8
    if dependent.tool == "maven" then
        ____temp_8 = modelAt(
            resolution,
            pathIn(folders[1], "pom.xml")
        )
    else
        ____temp_8 = nil
    end
    local model = ____temp_8
    return jarsOf(resolution, model or ({
        group = "",
        name = "",
        version = "",
        dependencies = dependencies,
        managed = {}
    }))
end
--- Up to this size, starting workers would take longer than reading the jars.
local MOST_BYTES_IN_EDITOR = 3 * 1024 * 1024
local function withContents(____bindingPattern0, found, from)
    local mayWrite
    mayWrite = ____bindingPattern0.mayWrite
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
            local ____sum_11 = sum
            local ____opt_9 = (vim.uv.fs_stat(file))
            return ____sum_11 + (____opt_9 and ____opt_9.size or 0)
        end,
        0
    )
    if mayWrite and size > MOST_BYTES_IN_EDITOR then
        dealOut("mybatis.disk.jars.summaries", unread)
    end
    local classpath = __TS__ObjectAssign({}, found, {from = from, byPackage = {}, byNamespace = {}, problems = {}})
    for ____, ____value in ipairs(found.jars) do
        local file = ____value.file
        local ____summaryOfJar_result_12 = summaryOfJar(file, mayWrite)
        local packages = ____summaryOfJar_result_12.packages
        local entries = ____summaryOfJar_result_12.entries
        local namespaces = ____summaryOfJar_result_12.namespaces
        local problems = ____summaryOfJar_result_12.problems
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
            local ____classpath_problems_13 = classpath.problems
            ____classpath_problems_13[#____classpath_problems_13 + 1] = (afterLast(file, "/") .. ": ") .. problem
        end
        breathe()
    end
    return classpath
end
local function classpathWith(project, ofProject, jar)
    local holding = {}
    for key, ____temp_18 in pairs(ofProject) do
        local classpath
        classpath = ____temp_18.classpath
        local ____opt_14 = classpath
        if (____opt_14 and __TS__ArraySome(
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
    local ____opt_19 = ofProject[holding[1] or ""]
    return ____opt_19 and ____opt_19.classpath or withContents(project, {jars = {{file = jar}}, absent = {}}, "nowhere")
end
local function findClasspath(project, dependent, jdtls)
    local jars = jdtls and fromJdtls(
        jdtls,
        pathIn(project.root, dependent.module)
    )
    if jars ~= nil then
        return withContents(project, {jars = jars, absent = {}}, "jdtls")
    end
    local from = dependent.tool == "maven" and "Maven" or (dependent.tool == "gradle" and "Gradle" or "nowhere")
    return withContents(
        project,
        fromBuild(project, dependent),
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
    local ____temp_21 = {
        project,
        jdtlsFor(pathIn(folder, "file")),
        ofProject[encoded]
    }
    local suspicions = ____temp_21[1].suspicions
    local jdtls = ____temp_21[2]
    local last = ____temp_21[3]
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
