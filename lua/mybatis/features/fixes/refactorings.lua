if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local elementAt = ____elements.elementAt
local topLevelOf = ____elements.topLevelOf
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local interfacesOf = ____namespaces.interfacesOf
local mapperFilesIn = ____namespaces.mapperFilesIn
local ____cursor = require("mybatis.features.cursor")
local onText = ____cursor.onText
local subjectAt = ____cursor.subjectAt
local ____spots = require("mybatis.features.schema.spots")
local spotAt = ____spots.spotAt
local ____uses = require("mybatis.features.uses.uses")
local usesOfField = ____uses.usesOfField
local ____new_2Dstatement = require("mybatis.features.fixes.new-statement")
local methodsWithoutStatement = ____new_2Dstatement.methodsWithoutStatement
local newStatementFixes = ____new_2Dstatement.newStatementFixes
local ____param_2Dannotations = require("mybatis.features.fixes.param-annotations")
local paramAnnotationFixes = ____param_2Dannotations.paramAnnotationFixes
local ____half_2Drenamed = require("mybatis.features.fixes.half-renamed")
local renamesForStatement = ____half_2Drenamed.renamesForStatement
local ____results = require("mybatis.features.fixes.results")
local resultLineFixes = ____results.resultLineFixes
local function allStatementFixes(view, owner)
    local methods = methodsWithoutStatement(view, owner)
    return #methods == 0 and ({}) or newStatementFixes(view, owner, methods)
end
local function fieldFixes(view, owner, field)
    if field.isStatic or #usesOfField(view, owner, field) > 0 then
        return {}
    end
    return require("mybatis.features.writing.new-field").newFieldFixes(view, owner, field)
end
--- The cursor may be on its qualifier.
local function starFixesAt(view, source, cursor)
    local lead = capture(source.text, "^[%w_]*%.?%*", cursor)
    local ____temp_0
    if lead == nil then
        ____temp_0 = nil
    else
        ____temp_0 = spotAt(source, cursor + #lead - 1)
    end
    local spot = ____temp_0
    if lead == nil or (spot and spot.kind) ~= "sql" then
        return {}
    end
    local ____require_result_3 = require("mybatis.features.writing.star")
    local starFixes = ____require_result_3.starFixes
    return starFixes(view, spot.file, spot.element, cursor + #lead - 1)
end
local function inJava(view, source, offset)
    local subject = subjectAt(source, offset)
    if (subject and subject.kind) == "field" then
        return fieldFixes(view, subject.owner, subject.field)
    end
    if (subject and subject.kind) == "class" then
        return subject.owner.type.kind == "interface" and allStatementFixes(view, subject.owner) or ({})
    end
    if (subject and subject.kind) ~= "method" and (subject and subject.kind) ~= "parameter" and (subject and subject.kind) ~= "parameterType" then
        return {}
    end
    local owner = subject.owner
    local method = subject.method
    if owner.type.kind ~= "interface" then
        return {}
    end
    local isMissing = bindMethod(view, owner, method).status == "missing"
    return __TS__ArrayConcat(
        isMissing and allStatementFixes(view, owner) or ({}),
        paramAnnotationFixes(view, owner, method)
    )
end
local function inXml(view, file, offset)
    local element = topLevelOf(elementAt(file.mapper.root, offset))
    if element == file.mapper.root then
        local fixes = gather(
            interfacesOf(view, file),
            function(owner) return allStatementFixes(view, owner) end
        )
        return __TS__ArrayFilter(
            fixes,
            function(____, ____bindingPattern0)
                local changes
                changes = ____bindingPattern0.changes
                return changes[1].source == file.source
            end
        )
    end
    local isOnStatementTag = declarationKind(element) == "statement" and offset < element.contentAt
    return isOnStatementTag and renamesForStatement(
        view,
        __TS__ObjectAssign({}, file, {element = element})
    ) or resultLineFixes(view, file, offset)
end
function ____exports.refactoringsAt(view, source, cursor)
    if isGenerated(view, source.path) or isInJar(source.path) then
        return {}
    end
    local offset = onText(source, cursor)
    local ofStar = starFixesAt(view, source, offset)
    if #ofStar > 0 then
        return ofStar
    end
    if source.java ~= nil then
        return inJava(view, source, offset)
    end
    return gather(
        mapperFilesIn(source),
        function(file) return file.mapper.root.name == "mapper" and inXml(view, file, offset) or ({}) end
    )
end
return ____exports
