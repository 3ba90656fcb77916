if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local below = ____paths.below
local isAbsolute = ____paths.isAbsolute
local joined = ____paths.joined
local pathIn = ____paths.pathIn
local ____patterns = require("mybatis.base.patterns")
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local replaced = ____text.replaced
local ____exclusions = require("mybatis.disk.exclusions")
local ROOT_FOLDER = ____exclusions.ROOT_FOLDER
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPath = ____files.realPath
local realPathOfName = ____files.realPathOfName
local relativeTo = ____files.relativeTo
local ____scan = require("mybatis.disk.scan")
local listBelow = ____scan.listBelow
local function scriptsBelow(folder)
    return listBelow({root = folder, exclude = {add = {}, remove = {}}}, {ROOT_FOLDER}).scripts
end
--- Those in the root are relative to it. `changelogs` are the project's, which only the index can tell.
local function pathsOf(root, written, changelogs)
    local pattern = replaced(written, "\\", "/")
    local plain = capture(pattern, "^([^*?]*)[*?]")
    local start = plain == nil and pattern or beforeLast(plain, "/")
    local wildcards = plain == nil and "**" or string.sub(pattern, #start + 1)
    local base = (isAbsolute(start) or __TS__StringStartsWith(start, "~")) and realPathOfName(start) or realPath(pathIn(root, start))
    local inRoot = relativeTo(root, base .. "/")
    local path = inRoot == nil and base or (joined("", inRoot) or "")
    if kindAt(base) == "file" then
        return {path}
    end
    local own = gather(
        inRoot == nil and ({}) or changelogs,
        function(each) return listOf(below(path, each)) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayConcat(
                scriptsBelow(base),
                own
            ),
            function(____, each) return matchesSegments(wildcards, each, "/") end
        ),
        function(____, each) return path == "" and each or (path .. "/") .. each end
    )
end
--- A repository's own file may not point outside it, not even through a link.
function ____exports.scriptsMatching(root, patterns, changelogs, mayLeave)
    local found = __TS__ArrayMap(
        patterns,
        function(____, each) return __TS__ArrayFilter(
            pathsOf(root, each, changelogs),
            function(____, path) return mayLeave or not isAbsolute(path) end
        ) end
    )
    return {
        paths = distinct(gather(
            found,
            function(paths) return paths end
        )),
        idle = __TS__ArrayFilter(
            patterns,
            function(____, _, at) return #found[at + 1] == 0 end
        )
    }
end
return ____exports
