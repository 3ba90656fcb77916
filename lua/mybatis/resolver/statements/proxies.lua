if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____jars = require("mybatis.application.jars")
local askJars = ____jars.askJars
local ____dependencies = require("mybatis.application.dependencies")
local dependenciesOf = ____dependencies.dependenciesOf
local ____libraries = require("mybatis.application.libraries")
local isCommonLibrary = ____libraries.isCommonLibrary
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local moduleOf = ____modules.moduleOf
local ____runtime = require("mybatis.application.runtime")
local runtimeOf = ____runtime.runtimeOf
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____kinds = require("mybatis.parser.xml.kinds")
local claimsMyBatis = ____kinds.claimsMyBatis
local ____classes = require("mybatis.resolver.java.classes")
local descendantsOf = ____classes.descendantsOf
local ____deployment = require("mybatis.resolver.java.deployment")
local runtimesOf = ____deployment.runtimesOf
local ____jdk_2Dclasses = require("mybatis.resolver.java.jdk-classes")
local isJdkName = ____jdk_2Dclasses.isJdkName
local ____types = require("mybatis.resolver.java.types")
local libraryType = ____types.libraryType
local qualifiedNamesOf = ____types.qualifiedNamesOf
local function hasNoMyBatis(view, source)
    local module = moduleOf(view, source.path)
    local ____runtimeOf_result_0 = runtimeOf(view, module, true)
    local flavour = ____runtimeOf_result_0.flavour
    local insider = ____runtimeOf_result_0.insider
    return flavour == nil and insider == nil and #dependenciesOf(view, module) > 0 and #runtimesOf(view, source) == 0 and #askJars(view, source.path, "artifact", "mybatis") == 0
end
--- Whether an interface's methods or their parameters have an annotation that only some other framework could read.
local function hasForeignAnnotation(source)
    local ____source_1 = source
    local java = ____source_1.java
    local methods = gather(
        java and java.types or ({}),
        function(____bindingPattern0)
            local own
            local kind
            kind = ____bindingPattern0.kind
            own = ____bindingPattern0.methods
            return kind == "interface" and own or ({})
        end
    )
    local annotations = gather(
        methods,
        function(method) return __TS__ArrayConcat(
            method.annotations,
            gather(
                method.parameters,
                function(each) return each.annotations end
            )
        ) end
    )
    return __TS__ArraySome(
        annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return java ~= nil and not isJdkName(java, name) and __TS__ArraySome(
                qualifiedNamesOf(__TS__ObjectAssign(
                    {},
                    libraryType(name),
                    {origin = {source = source, written = name}}
                )),
                function(____, each) return not isCommonLibrary(each) end
            )
        end
    )
end
--- A file that bears no mark of MyBatis where one must be, in a module whose build has none.
function ____exports.isLookAlike(view, source)
    return remember(
        view,
        ____exports.isLookAlike,
        source,
        function()
            local ____temp_4
            if source.java == nil then
                ____temp_4 = source.dtd ~= nil and not claimsMyBatis(source.text)
            else
                ____temp_4 = not includes(source.text, "batis") and hasForeignAnnotation(source)
            end
            local isUnmarked = ____temp_4
            return isUnmarked and hasNoMyBatis(view, source)
        end
    )
end
--- A class that only wraps the proxy holds it in a field, or asks the session for it.
local function passesOn(____bindingPattern0, owner, ____bindingPattern1)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local name
    name = ____bindingPattern1.name
    return __TS__ArraySome(
        ____type.fields,
        function(____, field) return field.type.name == owner.type.name end
    ) or __TS__ArraySome(
        ____type.methods,
        function(____, method) return method.name == name and includes(
            slice(source.text, method),
            "getMapper"
        ) end
    )
end
--- Whether MyBatis may never look at a method's signature.
function ____exports.mayLackProxy(view, owner, method)
    return ____exports.isLookAlike(view, owner.source) or __TS__ArraySome(
        descendantsOf(view, owner),
        function(____, heir) return heir.type.kind ~= "interface" and not isTest(view, heir.source.path) and not passesOn(heir, owner, method) end
    )
end
return ____exports
