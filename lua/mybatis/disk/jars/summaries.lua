if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local counted = ____text.counted
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
local ____kinds = require("mybatis.parser.xml.kinds")
local xmlKind = ____kinds.xmlKind
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
local ____archives = require("mybatis.disk.jars.archives")
local directoryOf = ____archives.directoryOf
local entryOf = ____archives.entryOf
local stampAt = ____archives.stampAt
local ____cache = require("mybatis.disk.jars.cache")
local cacheFileOf = ____cache.cacheFileOf
local readCached = ____cache.readCached
local writeCached = ____cache.writeCached
local LABEL = {{"version", 2}}
--- Enough to reach the root element past a licence header.
local HEAD_BYTES = 6000
local MOST_XML_FILES = 3000
local SETTINGS_FILES = {
    "^META%-INF/spring%.factories$",
    "^META%-INF/spring/.*%.imports$",
    "^[^/]*%.ya?ml$",
    "^application[^/]*%.properties$",
    "^config/application"
}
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
        stamp = stamp,
        packages = {},
        entries = {},
        namespaces = {},
        problems = {},
        setsUp = false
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
    local xml, settings = {}, {}
    for name in pairs(directory.entries) do
        if string.sub(name, -6) == ".class" then
            folders[beforeLast(name, "/")] = true
        elseif string.sub(name, -4) == ".xml" and not __TS__StringStartsWith(name, "META-INF/maven/") then
            xml[#xml + 1] = name
        elseif __TS__ArraySome(
            SETTINGS_FILES,
            function(____, pattern) return matches(name, pattern) end
        ) then
            settings[#settings + 1] = name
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
    summary.setsUp = __TS__ArraySome(
        settings,
        function(____, entry)
            local text = entryOf(jar, entry)
            return type(text) == "string" and includes(
                string.lower(text),
                "mybatis"
            )
        end
    )
    return summary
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
    local stored = readCached(
        cacheFileOf("jars", jar),
        LABEL
    )
    if stamp == nil or (stored and stored.stamp) ~= stamp then
        return nil
    end
    summaries[jar] = stored
    return stored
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
        writeCached(
            cacheFileOf("jars", jar),
            LABEL,
            summary
        )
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
