if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local jarAndEntryOf = ____paths.jarAndEntryOf
local pathInJar = ____paths.pathInJar
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local replaced = ____text.replaced
local ____reader = require("mybatis.parser.classfile.reader")
local readClassFile = ____reader.readClassFile
local ____stub = require("mybatis.parser.classfile.stub")
local describes = ____stub.describes
local stubOf = ____stub.stubOf
local ____source = require("mybatis.parser.source")
local parseSource = ____source.parseSource
local skippedSource = ____source.skippedSource
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local ____archives = require("mybatis.disk.jars.archives")
local directoryOf = ____archives.directoryOf
local entryOf = ____archives.entryOf
local stampAt = ____archives.stampAt
local ____repositories = require("mybatis.disk.jars.repositories")
local sourcesJarOf = ____repositories.sourcesJarOf
local KEPT_BYTES = 2 * 1024 * 1024
local sources = recent(
    KEPT_BYTES,
    function(____bindingPattern0)
        local source
        source = ____bindingPattern0.source
        return #source.text + 1
    end
)
local function classFileOf(jar, name)
    local bytes = entryOf(jar, name .. ".class")
    if type(bytes) ~= "string" then
        return bytes
    end
    local file = readClassFile(bytes)
    return (file and file.name) == name and file or ({reason = "it is no class file of that name"})
end
local function decoded(bytes)
    return decode(bytes, vim.o.fileencodings).text
end
local function readClass(path, jar, entry)
    local file = classFileOf(
        jar,
        beforeLast(entry, ".")
    )
    if file.reason ~= nil then
        return skippedSource(path, file.reason)
    end
    local sourcesJar = sourcesJarOf(jar)
    local ____temp_2
    if sourcesJar == nil then
        ____temp_2 = nil
    else
        ____temp_2 = entryOf(sourcesJar, entry)
    end
    local bytes = ____temp_2
    local written = type(bytes) == "string" and parseSource(
        path,
        decoded(bytes)
    ) or nil
    if (written and written.java) ~= nil and describes(written.text, written.java, file) then
        return written
    end
    local function load(name)
        local member = classFileOf(jar, name)
        local ____temp_5
        if member.reason ~= nil then
            ____temp_5 = nil
        else
            ____temp_5 = member
        end
        return ____temp_5
    end
    return parseSource(
        path,
        stubOf(file, load)
    )
end
function ____exports.versionInJar(path)
    local jar = jarAndEntryOf(path)
    local sourcesJar = sourcesJarOf(jar)
    return string.format(
        "%.0f %.0f",
        stampAt(jar) or 0,
        sourcesJar == nil and 0 or (stampAt(sourcesJar) or 0)
    )
end
function ____exports.sourceInJar(path)
    local version = ____exports.versionInJar(path)
    local known = recall(sources, path)
    if (known and known.version) == version then
        return known.source
    end
    local jar, entry = jarAndEntryOf(path)
    local ____entry_endsWith_result_8
    if __TS__StringEndsWith(entry, ".java") then
        ____entry_endsWith_result_8 = nil
    else
        ____entry_endsWith_result_8 = entryOf(jar, entry)
    end
    local bytes = ____entry_endsWith_result_8
    local source = bytes == nil and readClass(path, jar, entry) or (type(bytes) == "string" and parseSource(
        path,
        decoded(bytes)
    ) or skippedSource(path, bytes.reason))
    keep(sources, path, {version = version, source = source})
    return source
end
local MOST_CLASSES_SEARCHED = 2000
local heirs = recent(
    8,
    function() return 1 end
)
--- The files of a jar's own subclasses of a class. Undefined where the jar is too large to tell.
function ____exports.heirsInJar(jar, binaryName)
    local directory = directoryOf(jar)
    if directory.reason ~= nil or directory.count > MOST_CLASSES_SEARCHED then
        return nil
    end
    local bySupertype = recall(heirs, directory)
    if bySupertype == nil then
        bySupertype = {}
        for entry in pairs(directory.entries) do
            do
                local __continue17
                repeat
                    local file = __TS__StringEndsWith(entry, ".class") and classFileOf(
                        jar,
                        beforeLast(entry, ".")
                    ) or ({reason = ""})
                    if file.reason ~= nil then
                        __continue17 = true
                        break
                    end
                    for ____, supertype in ipairs(file.supertypes) do
                        addTo(
                            bySupertype,
                            supertype,
                            pathInJar(
                                jar,
                                (capture(file.name, "^(.-[^/$])%$") or file.name) .. ".java"
                            )
                        )
                    end
                    breatheDeeply()
                    __continue17 = true
                until true
                if not __continue17 then
                    break
                end
            end
        end
        keep(heirs, directory, bySupertype)
    end
    local paths = __TS__ArraySlice(distinct(bySupertype[replaced(binaryName, "%.", "/")] or ({})))
    table.sort(paths)
    return paths
end
return ____exports
