if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____elements = require("mybatis.parser.xml.elements")
local startTagOf = ____elements.startTagOf
local valueOf = ____elements.valueOf
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local ____types = require("mybatis.resolver.java.types")
local typeLabel = ____types.typeLabel
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local methodTarget = ____methods.methodTarget
local ____signatures = require("mybatis.features.signatures")
local commentOf = ____signatures.commentOf
local signatureOf = ____signatures.signatureOf
local writtenType = ____signatures.writtenType
local ____sql = require("mybatis.features.sql")
local sqlOf = ____sql.sqlOf
local ____subjects = require("mybatis.features.subjects")
local declarationOf = ____subjects.declarationOf
local declaredAt = ____subjects.declaredAt
--- `type` is that of this use, with type variables filled in.
local function describeJava(____bindingPattern0, ____type)
    local declaration
    local source
    source = ____bindingPattern0.source
    declaration = ____bindingPattern0.declaration
    if declaration == nil then
        return {}
    end
    local owner = contextAt(source, declaration.at).type
    local code
    if declaration.binaryName ~= nil then
        code = (declaration.kind .. " ") .. declaration.binaryName
    elseif declaration.parameters ~= nil then
        code = signatureOf(source, declaration)
    else
        local written = writtenType(source, declaration.type)
        local ____opt_0 = owner
        local isField = (____opt_0 and __TS__ArraySome(
            owner and owner.fields,
            function(____, field) return field == declaration end
        )) == true
        code = (((____type == nil and written or typeLabel(____type)) .. " ") .. declaration.name) .. (isField and " // " .. owner.name or "")
    end
    return {{
        language = isKotlin(source) and declaration.parameters ~= nil and "kotlin" or "java",
        code = code,
        comment = commentOf(source, declaration)
    }}
end
local MOST_SQL_LINES = 200
local function describeDeclared(view, declared, isItself)
    local ____declared_4 = declared
    local source = ____declared_4.source
    local mapper = ____declared_4.mapper
    local element = ____declared_4.element
    local kind = declarationKind(element)
    if kind ~= "statement" and kind ~= "fragment" then
        return mapper.annotated == nil and ({{
            language = "xml",
            code = startTagOf(source.text, element)
        }}) or ({})
    end
    local signatures = kind == "fragment" and ({}) or gather(
        methodsOf(view, declared),
        function(each) return describeJava(
            methodTarget(each),
            nil
        ) end
    )
    if isItself and #signatures > 0 then
        return signatures
    end
    local databaseId = valueOf(element, "databaseId")
    local lines = __TS__ArrayConcat(
        databaseId == nil and ({}) or ({"-- " .. databaseId}),
        __TS__ArraySlice(
            sqlOf(view, declared),
            0,
            MOST_SQL_LINES
        )
    )
    return __TS__ArrayConcat(
        signatures,
        {{
            language = "sql",
            code = table.concat(lines, "\n")
        }}
    )
end
local MOST_TARGETS = 5
function ____exports.describe(view, subject)
    local binding = declarationOf(view, subject)
    local targets = binding.targets
    local reason = binding.reason
    local ____temp_7
    if #targets == 1 and binding.isLenient ~= true then
        local ____opt_5 = binding.types
        ____temp_7 = ____opt_5 and ____opt_5[1]
    else
        ____temp_7 = nil
    end
    local ____type = ____temp_7
    local isItself = subject.kind == "declared" or subject.kind == "reference" and subject.reference.kind == "declaration"
    if #targets == 0 then
        return reason == nil and ({}) or ({{language = "text", code = reason}})
    end
    return gather(
        __TS__ArraySlice(targets, 0, MOST_TARGETS),
        function(target)
            local declared = declaredAt(target)
            if declared ~= nil then
                return describeDeclared(view, declared, isItself)
            end
            if target.element == nil then
                return describeJava(target, ____type)
            end
            local typed = ____type == nil and ({}) or ({{
                language = "java",
                code = (typeLabel(____type) .. " ") .. slice(target.source.text, target)
            }})
            return __TS__ArrayConcat(
                typed,
                {{
                    language = "xml",
                    code = startTagOf(target.source.text, target.element)
                }}
            )
        end
    )
end
return ____exports
