if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local splitNames = ____text.splitNames
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____facts = require("mybatis.parser.build.facts")
local emptyBuild = ____facts.emptyBuild
local function patternsOf(entry, attribute)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            splitNames(
                valueOf(entry, attribute) or "",
                1,
                "|"
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(____, name) return name ~= "" end
    )
end
function ____exports.eclipseBuild(classpath)
    local build = emptyBuild("eclipse")
    local resources = {}
    for ____, entry in ipairs(childrenNamed(classpath, "classpathentry")) do
        local kind, path = valueOf(entry, "kind"), valueOf(entry, "path") or ""
        if kind == "src" and __TS__StringStartsWith(path, "/") then
            local ____build_dependencies_0 = build.dependencies
            ____build_dependencies_0[#____build_dependencies_0 + 1] = {
                by = "project",
                name = string.sub(path, 2),
                scope = "main"
            }
        elseif kind == "src" then
            local includes, excludes = patternsOf(entry, "including"), patternsOf(entry, "excluding")
            resources[#resources + 1] = {folder = path, includes = includes, excludes = excludes, prefix = ""}
        elseif kind == "lib" or kind == "var" then
            local jar = afterLast(path, "/")
            local name = capture(jar, "^(.-)%-%d") or jar
            local ____build_dependencies_1 = build.dependencies
            ____build_dependencies_1[#____build_dependencies_1 + 1] = {
                by = "coordinates",
                name = name,
                version = capture(jar, "%-(%d.*)%.jar$"),
                scope = "main"
            }
        elseif kind == "con" and not __TS__StringStartsWith(path, "org.eclipse.jdt.launching.") then
            local ____build_dependencies_2 = build.dependencies
            ____build_dependencies_2[#____build_dependencies_2 + 1] = {
                by = "code",
                name = afterLast(path, "."),
                scope = "main"
            }
        end
    end
    build.resources = resources
    return build
end
return ____exports
