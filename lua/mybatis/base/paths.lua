if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local matches = ____text.matches
function ____exports.isAbsolute(path)
    return matches(path, "^[/\\]") or matches(path, "^%a:[/\\]")
end
--- `vim.fs.joinpath` would turn `//host/share` into `/host/share`.
function ____exports.pathIn(folder, relative)
    return __TS__StringEndsWith(folder, "/") and folder .. relative or (folder .. "/") .. relative
end
--- Resolves `.` and `..`. Undefined where the result lies outside the root, or `relative` is absolute.
function ____exports.joined(folder, relative)
    if ____exports.isAbsolute(relative) then
        return nil
    end
    local names = {}
    for name in string.gmatch((folder .. "/") .. relative, "[^/\\]+") do
        if name ~= ".." and name ~= "." then
            names[#names + 1] = name
        elseif name == ".." and table.remove(names) == nil then
            return nil
        end
    end
    return table.concat(names, "/")
end
--- The rest of `path` below `folder`.
function ____exports.below(folder, path)
    if folder == "" then
        return path
    end
    return __TS__StringStartsWith(path, folder .. "/") and string.sub(path, #folder + 2) or nil
end
--- `folder` and each above it, the root last.
function ____exports.foldersUpFrom(folder)
    local folders = {folder}
    while folder ~= "" do
        folder = beforeLast(folder, "/")
        folders[#folders + 1] = folder
    end
    return folders
end
--- `a/B.xml` for `a/A.xml` and `B`.
function ____exports.withStem(path, stem)
    return ((string.sub(
        path,
        1,
        #path - #afterLast(path, "/")
    ) .. stem) .. ".") .. afterLast(path, ".")
end
--- The path of a file in a jar is also the name of its buffer: `mybatis-jar:///repository/a.jar!/b/C.java`.
local JAR_SCHEME = "mybatis-jar://"
function ____exports.isInJar(path)
    return string.byte(path, #JAR_SCHEME - 2) == 58 and __TS__StringStartsWith(path, JAR_SCHEME)
end
function ____exports.pathInJar(jar, entry)
    return ((JAR_SCHEME .. jar) .. "!/") .. entry
end
function ____exports.jarAndEntryOf(path)
    local jar, entry = string.match(path, "^(.-%.[jJzZ][aAiI][rRpP])!/(.*)$", #JAR_SCHEME + 1)
    return jar or "", entry or ""
end
--- What the editor calls a file of the project, one in a jar, or a script outside the root.
function ____exports.filenameOf(root, path)
    return (____exports.isInJar(path) or ____exports.isAbsolute(path)) and path or ____exports.pathIn(root, path)
end
return ____exports
