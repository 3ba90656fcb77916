if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____loading = require("mybatis.application.loading")
local factoriesAround = ____loading.factoriesAround
local isCertain = ____loading.isCertain
local locatedLoads = ____loading.locatedLoads
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____unread = require("mybatis.application.unread")
local mayMatter = ____unread.mayMatter
local ____limits = require("mybatis.base.limits")
local MAX_EXPANSIONS = ____limits.MAX_EXPANSIONS
local MAX_YAML_NODES = ____limits.MAX_YAML_NODES
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local ____source = require("mybatis.parser.source")
local documentsOf = ____source.documentsOf
local ____legacy = require("mybatis.parser.xml.legacy")
local rootName = ____legacy.rootName
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
--- A line above which an ignore comment may stand.
local function headOf(____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    local from, last = string.find(text, "<%a[%w_:-]*")
    if from == nil then
        from = 1
    end
    if last == nil then
        last = 0
    end
    return __TS__StringStartsWith(text, "<?xml") and ({from = from, to = last + 1}) or ({from = 1, to = 1})
end
function ____exports.uncheckedAt(span, cause)
    return problemAt(
        span,
        "unchecked-file",
        ("this file is not checked, as it " .. (__TS__StringStartsWith(cause, "cannot") and "" or "is ")) .. cause
    )
end
function ____exports.skippedProblems(view, source)
    local isYaml = fileKind(afterLast(source.path, "/")) == "yaml"
    if source.skipped == nil and not isYaml then
        return {}
    end
    if not mayMatter(
        view,
        deployment(view),
        source
    ) then
        return {}
    end
    if source.skipped ~= nil then
        return {____exports.uncheckedAt(
            headOf(source),
            source.skipped
        )}
    end
    documentsOf(source)
    return source.isCut == true and ({____exports.uncheckedAt(
        headOf(source),
        ("longer than " .. tostring(MAX_YAML_NODES)) .. " nodes"
    )}) or ({})
end
function ____exports.cutProblems(view, statement)
    if not expand(view, statement).isCut then
        return {}
    end
    local message = ("this statement is not checked whole, as it has more than " .. tostring(MAX_EXPANSIONS)) .. " includes or nests them too deep"
    return {problemAt(
        idTarget(statement),
        "unchecked-file",
        message
    )}
end
--- The location that is sure to give a file to MyBatis as a mapper.
local function locationOfOther(view, path)
    local factories = isTest(view, path) and ({}) or factoriesAround(
        view,
        deployment(view),
        path
    )
    local loads = gather(
        factories,
        function(factory) return locatedLoads(
            view,
            deployment(view),
            factory,
            path
        ) end
    )
    local ____opt_2 = __TS__ArrayFind(
        loads,
        function(____, load)
            local ____load_4 = load
            local factory = ____load_4.factory
            local location = ____load_4.location
            local resource = ____load_4.resource
            local isReached = (location and location.scheme) == "classpath*" or (resource and resource.module) == factory.host.module
            local isMade = not factory.host.isTest and factory.isStray ~= true and factory.gaps.mappers == nil
            return isCertain(load) and isReached and isMade and not includes(location and location.text or "", "${")
        end
    )
    local ____opt_0 = ____opt_2 and ____opt_2.location
    return ____opt_0 and ____opt_0.text
end
function ____exports.otherXmlPaths(view)
    return __TS__ArrayFilter(
        view.pathsWith(Key.anyOtherXml),
        function(____, path) return locationOfOther(view, path) ~= nil end
    )
end
function ____exports.otherXmlProblems(view, source)
    local ____source_11 = source
    local path = ____source_11.path
    local text = ____source_11.text
    local dtd = ____source_11.dtd
    local skipped = ____source_11.skipped
    local isOther = dtd ~= "mapper" and skipped == nil and fileKind(afterLast(path, "/")) == "xml"
    local ____isOther_12
    if isOther then
        ____isOther_12 = locationOfOther(view, path)
    else
        ____isOther_12 = nil
    end
    local location = ____isOther_12
    if location == nil then
        return {}
    end
    local root = rootName(text)
    local what = root == nil and "has no element" or "is no mapper"
    local message = ((location .. " matches this file, and it ") .. what) .. ", so the application does not start"
    return {problemAt(
        headOf(source),
        root == nil and "malformed-xml" or "invalid-mapper",
        message
    )}
end
return ____exports
