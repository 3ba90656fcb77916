if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____facts = require("mybatis.parser.settings.facts")
local isCustomLanguage = ____facts.isCustomLanguage
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____deployment = require("mybatis.resolver.java.deployment")
local factoriesOf = ____deployment.factoriesOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local expansionOf = ____expansion.expansionOf
local ____ids = require("mybatis.resolver.statements.ids")
local declarationsNamed = ____ids.declarationsNamed
local mentionsOfId = ____ids.mentionsOfId
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____proxies = require("mybatis.resolver.statements.proxies")
local mayLackProxy = ____proxies.mayLackProxy
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____passed = require("mybatis.resolver.paths.passed")
local isPassedAsDeclared = ____passed.isPassedAsDeclared
local ABOUT_ARGUMENTS = {
    "unknown-parameter",
    "unknown-property",
    "not-iterable",
    "char-comparison",
    "empty-comparison"
}
function ____exports.hasCustomLanguage(view, ____bindingPattern0)
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    local lang = valueOf(element, "lang")
    if lang ~= nil then
        return isCustomLanguage(lang)
    end
    return view.has(Key.anyCustomLanguage) and __TS__ArraySome(
        factoriesOf(view, source),
        function(____, each) return each.hasCustomLanguage == true end
    )
end
--- Whether a nested `select` names the statement.
local function isNestedSelect(view, statement)
    local ____statement_0 = statement
    local element = ____statement_0.element
    local mentions = mentionsOfId(statement)
    return __TS__ArraySome(
        occurrencesOf(view, mentions, statement),
        function(____, user) return user.reference.kind == "id" and user.reference.of == "statement" and __TS__ArraySome(
            declarationsNamed(view, user, "statement", user.reference.name),
            function(____, each) return each.element == element end
        ) end
    )
end
function ____exports.mayRunWithoutProxy(view, statement)
    return __TS__ArraySome(
        methodsOf(view, statement),
        function(____, signature) return mayLackProxy(view, signature, signature.method) end
    )
end
local function isCalledById(view, statement)
    return callersOf(view, statement).mayRunIt and (#methodsOf(view, statement) > 0 or not isPassedAsDeclared(view, statement))
end
--- A nested select or a session call bypasses the method, and passes any object.
local function bypassesMethod(view, statement)
    return remember(
        view,
        bypassesMethod,
        statement.element,
        function() return isNestedSelect(view, statement) or isCalledById(view, statement) or ____exports.mayRunWithoutProxy(view, statement) end
    )
end
--- The body of its method may run in its place.
function ____exports.mayNeverRun(view, statement)
    return __TS__ArraySome(
        methodsOf(view, statement),
        function(____, ____bindingPattern0)
            local method
            method = ____bindingPattern0.method
            return method.mayRunStatement == true
        end
    )
end
--- Whether a name that is missing at this site is sure to make MyBatis fail.
function ____exports.isJudgeable(view, site, ____bindingPattern0)
    local code
    code = ____bindingPattern0.code
    local ____site_1 = site
    local statement = ____site_1.statement
    if statement == nil then
        return false
    end
    if site.mapper.embedded ~= nil and expansionOf(view, site).isPartial then
        return false
    end
    if code == "unknown-refid" or code == "invalid-mapping" then
        return true
    end
    if ____exports.hasCustomLanguage(view, statement) or ____exports.mayNeverRun(view, statement) then
        return false
    end
    if code == nil or not __TS__ArrayIncludes(ABOUT_ARGUMENTS, code) then
        return statement.element.damage == nil
    end
    return not expansionOf(view, site).isPartial and not bypassesMethod(view, statement)
end
return ____exports
