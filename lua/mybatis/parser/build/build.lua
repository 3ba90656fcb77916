local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
--- Gradle writes `:user-api` as `projects.userApi` too.
function ____exports.moduleName(written)
    return replaced(
        string.lower(written),
        "[%s_.-]",
        ""
    )
end
function ____exports.mavenBuild(text, project)
    local function artifacts(elements)
        return gather(
            gather(
                elements,
                function(element) return childrenNamed(element, "artifactId") end
            ),
            function(____bindingPattern0)
                local texts
                texts = ____bindingPattern0.texts
                return __TS__ArrayMap(
                    texts,
                    function(____, span) return ____exports.moduleName(slice(text, span)) end
                )
            end
        )
    end
    local dependencies = gather(
        childrenNamed(project, "dependencies"),
        function(____bindingPattern0)
            local children
            children = ____bindingPattern0.children
            return children
        end
    )
    return {
        name = artifacts({project})[1] or "",
        dependencies = artifacts(dependencies),
        parent = artifacts(childrenNamed(project, "parent"))[1]
    }
end
--- Only a line's start opens a block comment here, as the same two characters are common in patterns of files.
local function withoutComments(text)
    local lines = {}
    local isInBlock = false
    for line in string.gmatch(text, "[^\n]+") do
        if not isInBlock then
            isInBlock = matches(line, "^%s*/%*")
        end
        if isInBlock then
            isInBlock = not includes(line, "*/")
        else
            lines[#lines + 1] = replaced(line, "//.*", "")
        end
    end
    return table.concat(lines, "\n")
end
function ____exports.gradleBuild(path, script)
    local text = withoutComments(script)
    local dependencies = {}
    for name in string.gmatch(text, "project ?%(? ?[path]* ?[:=]? ?[\"'](:?[%w_.:-]+)") do
        dependencies[#dependencies + 1] = ____exports.moduleName(afterLast(name, ":"))
    end
    for name in string.gmatch(text, "projects%.([%w.]+)") do
        dependencies[#dependencies + 1] = ____exports.moduleName(afterLast(name, "."))
    end
    return {
        name = ____exports.moduleName(afterLast(
            beforeLast(path, "/"),
            "/"
        )),
        dependencies = dependencies
    }
end
return ____exports
