if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local counted = ____text.counted
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____kinds = require("mybatis.parser.xml.kinds")
local xmlKind = ____kinds.xmlKind
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
local writeNew = ____files.writeNew
local ____packing = require("mybatis.disk.packing")
local tryDecode = ____packing.tryDecode
local ____archives = require("mybatis.disk.jars.archives")
local directoryOf = ____archives.directoryOf
local entryOf = ____archives.entryOf
local stampAt = ____archives.stampAt
local VERSION = 1
--- Enough to reach the root element past a licence header.
local HEAD_BYTES = 6000
local MOST_XML_FILES = 3000
local function addXml(summary, jar, entry)
    local head = entryOf(jar, entry, HEAD_BYTES)
    if type(head) ~= "string" then
        local ____summary_problems_0 = summary.problems
        ____summary_problems_0[#____summary_problems_0 + 1] = (entry .. ": ") .. head.reason
        return
    end
    local kind = xmlKind(entry, head)
    if kind ~= "mapper" and kind ~= "config" then
        return
    end
    local ____summary_entries_1 = summary.entries
    ____summary_entries_1[#____summary_entries_1 + 1] = entry
    local ____summary_namespaces_2 = summary.namespaces
    ____summary_namespaces_2[#____summary_namespaces_2 + 1] = kind == "config" and "" or trimmed(capture(
        replaced(head, "<!%-%-.-%-%->", ""),
        "%snamespace%s*=%s*[\"']([^\"']*)"
    ) or "?")
end
local function summarize(jar, stamp)
    local summary = {
        version = VERSION,
        stamp = stamp,
        packages = {},
        entries = {},
        namespaces = {},
        problems = {}
    }
    local directory = directoryOf(jar)
    if directory.reason ~= nil then
        return __TS__ObjectAssign({}, summary, {problems = {directory.reason}})
    end
    if directory.unsafeCount > 0 then
        local ____summary_problems_3 = summary.problems
        ____summary_problems_3[#____summary_problems_3 + 1] = counted(directory.unsafeCount, "entry", "entries") .. " with a name that leads outside"
    end
    local folders = {}
    local xml = {}
    for name in pairs(directory.entries) do
        if string.sub(name, -6) == ".class" then
            folders[beforeLast(name, "/")] = true
        elseif string.sub(name, -4) == ".xml" and not __TS__StringStartsWith(name, "META-INF/maven/") then
            xml[#xml + 1] = name
        end
        breathe()
    end
    for folder in pairs(folders) do
        local ____summary_packages_4 = summary.packages
        ____summary_packages_4[#____summary_packages_4 + 1] = replaced(folder, "/", ".")
    end
    table.sort(xml)
    for ____, entry in ipairs(__TS__ArraySlice(xml, 0, MOST_XML_FILES)) do
        addXml(summary, jar, entry)
    end
    return summary
end
local function cacheFileOf(jar)
    return pathIn(
        vim.fn.stdpath("cache"),
        ("mybatis/jars/" .. string.sub(
            vim.fn.sha256(jar),
            1,
            24
        )) .. ".mpack"
    )
end
local function isTexts(list)
    return vim.islist(list) and __TS__ArrayEvery(
        list,
        function(____, item) return type(item) == "string" end
    )
end
local summaries = {}
--- From memory or the cache, where the jar is unchanged.
function ____exports.knownSummary(jar)
    local stamp = stampAt(jar)
    local ____temp_7 = stamp ~= nil
    if ____temp_7 then
        local ____opt_5 = summaries[jar]
        ____temp_7 = (____opt_5 and ____opt_5.stamp) == stamp
    end
    if ____temp_7 then
        return summaries[jar]
    end
    local stored = tryDecode(readWhole(cacheFileOf(jar)))
    local ____temp_8 = stored or ({})
    local packages = ____temp_8.packages
    local entries = ____temp_8.entries
    local namespaces = ____temp_8.namespaces
    local problems = ____temp_8.problems
    if (stored and stored.version) ~= VERSION or stamp == nil or stored.stamp ~= stamp then
        return nil
    end
    if not isTexts(packages) or not isTexts(entries) or not isTexts(namespaces) or not isTexts(problems) or #entries ~= #namespaces then
        return nil
    end
    summaries[jar] = {
        version = VERSION,
        stamp = stamp,
        packages = packages,
        entries = entries,
        namespaces = namespaces,
        problems = problems
    }
    return summaries[jar]
end
local function store(jar, summary)
    local file = cacheFileOf(jar)
    local draft = (file .. ".") .. tostring(vim.uv.os_getpid())
    pcall(
        vim.fn.mkdir,
        vim.fs.dirname(file),
        "p"
    )
    if writeNew(
        draft,
        {vim.mpack.encode(summary)}
    ) == nil and (vim.uv.fs_rename(draft, file)) ~= true then
        vim.uv.fs_unlink(draft)
    end
end
function ____exports.summaryOfJar(jar, mayWrite)
    local known = ____exports.knownSummary(jar)
    if known ~= nil then
        return known
    end
    local summary = summarize(
        jar,
        stampAt(jar) or 0
    )
    summaries[jar] = summary
    if mayWrite then
        store(jar, summary)
    end
    return summary
end
--- A worker's job: it leaves the summaries of the listed jars in the cache.
function ____exports.main(____bindingPattern0)
    local listFile
    listFile = ____bindingPattern0[1]
    for jar in string.gmatch(
        readWhole(listFile) or "",
        "[^\n]+"
    ) do
        ____exports.summaryOfJar(jar, true)
    end
    return 0
end
return ____exports
