if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local stringMentions = ____keys.stringMentions
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local rememberCall = ____view.rememberCall
local ____calls = require("mybatis.parser.java.calls")
local variableAt = ____calls.variableAt
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local inherits = ____classes.inherits
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____calls = require("mybatis.resolver.statements.calls")
local callSiteAt = ____calls.callSiteAt
local receiverTypes = ____calls.receiverTypes
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local interfacesOf = ____namespaces.interfacesOf
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local idStringAt = ____string_2Dids.idStringAt
local openCallersOf = ____string_2Dids.openCallersOf
local ____unreached = require("mybatis.resolver.statements.unreached")
local isOnSession = ____unreached.isOnSession
function ____exports.declaredTypeOf(view, statement)
    local name = valueOf(statement.element, "parameterType")
    local ____temp_0
    if name == nil then
        ____temp_0 = nil
    else
        ____temp_0 = bindTypeName(view, statement, name, true).types[1]
    end
    return ____temp_0
end
--- An XML statement may take the place of the `insert` that MyBatis-Plus writes, whose one argument is the entity.
function ____exports.insertedEntity(view, statement)
    local owners = idOf(statement) == "insert" and interfacesOf(view, statement) or ({})
    local parent = __TS__ArrayFind(
        gather(
            owners,
            function(owner) return libraryParentsOf(view, owner) end
        ),
        function(____, ____bindingPattern0)
            local framework
            local name
            name = ____bindingPattern0.name
            framework = ____bindingPattern0.framework
            return name == "BaseMapper" and (framework and framework.flavour) == "plus"
        end
    )
    local entity = parent and parent.typeArguments[1]
    return entity ~= nil and #entity.classes > 0 and entity or nil
end
--- The types of the variable that a session is given after the id.
local function typesPassedAt(view, ____bindingPattern0)
    local from
    local source
    source = ____bindingPattern0.source
    from = ____bindingPattern0.from
    local idString = idStringAt(source, from)
    local site = idString and idString.argument and callSiteAt(source, idString.argument.calleeAt)
    if idString == nil or site == nil or not isOnSession(view, site.caller, site.method, site.call) then
        return {}
    end
    local ____, last = string.find(
        codeOf(source),
        "^\"?%s*,%s*[%w_]",
        idString.to
    )
    local isVariable = last ~= nil and capture(
        codeOf(source),
        "^[%w_]+%s*[,)]",
        last
    ) ~= nil
    local ____isVariable_7
    if isVariable then
        ____isVariable_7 = callSiteAt(source, last, variableAt)
    else
        ____isVariable_7 = nil
    end
    local passed = ____isVariable_7
    return passed == nil and ({}) or receiverTypes(view, passed.caller, passed.method, passed.call)
end
--- A wrapper such as `DbSqlSession` may pass anything on, and its callers need not be parsed.
local function namesSession(view, path)
    local ____view_pathsWith_result_includes_result_10
    if __TS__ArrayIncludes(
        view.pathsWith(Key.anySessionUser),
        path
    ) then
        local ____opt_8 = view.textAt(path)
        ____view_pathsWith_result_includes_result_10 = ____opt_8 and ____opt_8.text or ""
    else
        ____view_pathsWith_result_includes_result_10 = ""
    end
    local text = ____view_pathsWith_result_includes_result_10
    return matches(text, "%f[%w][sS]qlSession") or includes(text, "getSqlSession")
end
--- Whether every caller is seen to pass the class that the statement expects.
function ____exports.isPassedAsDeclared(view, statement)
    return remember(
        view,
        ____exports.isPassedAsDeclared,
        statement.element,
        function()
            if ____exports.insertedEntity(view, statement) ~= nil then
                return #callersOf(view, statement).certain == 0
            end
            local paths = valueOf(statement.element, "parameterType") == nil and ({}) or gather(
                stringMentions(idOf(statement)),
                view.pathsWith
            )
            if not __TS__ArraySome(
                paths,
                function(____, path) return rememberCall(view, namesSession, path, path) end
            ) then
                return false
            end
            local ____opt_11 = ____exports.declaredTypeOf(view, statement)
            local declared = unpack(____opt_11 and ____opt_11.classes or ({}), 1, 1)
            if declared == nil then
                return false
            end
            local ____callersOf_result_13 = callersOf(view, statement)
            local certain = ____callersOf_result_13.certain
            local possible = ____callersOf_result_13.possible
            local function agrees(caller)
                return __TS__ArraySome(
                    typesPassedAt(view, caller),
                    function(____, ____bindingPattern0)
                        local classes
                        classes = ____bindingPattern0.classes
                        return __TS__ArraySome(
                            classes,
                            function(____, each) return inherits(view, each, declared) end
                        )
                    end
                )
            end
            return #certain > 0 and #possible == 0 and __TS__ArrayEvery(
                certain,
                function(____, each) return agrees(each) end
            ) and #openCallersOf(view, statement) == 0
        end
    )
end
return ____exports
