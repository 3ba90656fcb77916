if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____facts = require("mybatis.parser.build.facts")
local addStep = ____facts.addStep
local emptyBuild = ____facts.emptyBuild
local emptySection = ____facts.emptySection
local wholeFolder = ____facts.wholeFolder
local ____gradle_2Dstatements = require("mybatis.parser.build.gradle-statements")
local gradleStatements = ____gradle_2Dstatements.gradleStatements
--- `a/b` of `:a:b`.
local function folderOfProject(path)
    return replaced(
        replaced(path, "^:", ""),
        ":",
        "/"
    )
end
--- The headers of the blocks around a statement, outermost first, then the statement: `sourceSets.main.srcDir@`.
local function contextOf(statement)
    local shapes = {}
    do
        local each = statement
        while each ~= nil and #shapes < 8 do
            __TS__ArrayUnshift(shapes, each.shape)
            each = each.outer
        end
    end
    return table.concat(shapes, ".")
end
local function sectionFor(build, statement)
    do
        local block = statement.outer
        while block ~= nil do
            do
                local __continue8
                repeat
                    local isForAll = matches(block.shape, "^subprojects") or matches(block.shape, "^allprojects") or matches(block.shape, "^configure%(")
                    local name = block.shape == "project(@)" and folderOfProject(block.strings[1]) or (isForAll and "*" or nil)
                    if name == nil then
                        __continue8 = true
                        break
                    end
                    local section = build.sections[name] or emptySection()
                    build.sections[name] = section
                    return section
                until true
                if not __continue8 then
                    break
                end
            end
            block = block.outer
        end
    end
    return build
end
local function dependenciesIn(____bindingPattern0)
    local outer
    local strings
    local shape
    shape = ____bindingPattern0.shape
    strings = ____bindingPattern0.strings
    outer = ____bindingPattern0.outer
    local configuration = capture(shape, "^%a*") or ""
    local isConditional = outer ~= nil and not matches(outer.shape, "dependencies$")
    local isOptional = isConditional or matches(configuration, "^compileOnly") or matches(configuration, "^provided")
    local scope = matches(configuration, "[tT]est") and "test" or (isOptional and "optional" or "main")
    local accessor = capture(shape, "%f[%w]projects%.([%w.]+)")
    if accessor ~= nil then
        return {{
            by = "project",
            name = replaced(accessor, "%.", "/"),
            scope = scope
        }}
    end
    if matches(shape, "%f[%w]project%(") then
        local paths = includes(shape, "configuration") and __TS__ArraySlice(strings, 0, 1) or strings
        return __TS__ArrayMap(
            paths,
            function(____, path) return {
                by = "project",
                name = folderOfProject(path),
                scope = scope
            } end
        )
    end
    local alias = capture(shape, "%f[%w]libs%.([%w.]+)")
    if alias ~= nil then
        return {{by = "catalog", name = alias, scope = scope}}
    end
    if matches(shape, "group[:=]@") and matches(shape, "name[:=]@") then
        local function field(key)
            local before = capture(shape, ("^(.-)%f[%w]" .. key) .. "[:=]@")
            local ____temp_0
            if before == nil then
                ____temp_0 = nil
            else
                ____temp_0 = strings[#replaced(before, "[^@]", "") + 1]
            end
            return ____temp_0
        end
        local group, name, version, classifier = field("group"), field("name"), field("version"), field("classifier")
        if name == nil then
            name = ""
        end
        return {{
            by = "coordinates",
            group = group,
            name = name,
            version = version,
            classifier = classifier,
            scope = scope
        }}
    end
    if #strings == 0 then
        return {{by = "code", name = shape, scope = scope}}
    end
    return __TS__ArrayMap(
        strings,
        function(____, coordinates)
            local group, name, version, given = string.match(coordinates, "^([^:]+):([^:]+):?([^:@]*):?([^:@]*)")
            if name == nil then
                return {by = "code", name = coordinates, scope = scope}
            end
            local written = replaced(version, "^%$([%w_.]+)$", "${%1}")
            local classifier = includes(shape, "testFixtures(") and "test-fixtures" or given
            local ____group_2 = group
            local ____name_3 = name
            local ____temp_1
            if written == "" then
                ____temp_1 = nil
            else
                ____temp_1 = written
            end
            return {
                by = "coordinates",
                group = ____group_2,
                name = ____name_3,
                version = ____temp_1,
                classifier = classifier,
                scope = scope
            }
        end
    )
end
local NO_DEPENDENCIES = {
    "^classpath",
    "^exclude",
    "^if%(",
    "^else",
    "rocessor",
    "^kapt",
    "latform%(",
    "^constraints",
    "^kotlin%("
}
local function isDependency(____bindingPattern0, context)
    local outer
    local shape
    shape = ____bindingPattern0.shape
    outer = ____bindingPattern0.outer
    if __TS__ArraySome(
        NO_DEPENDENCIES,
        function(____, pattern) return matches(shape, pattern) end
    ) then
        return false
    end
    if outer == nil then
        return matches(shape, "%f[%w]projects?[(.]") and matches(shape, "^%a+[ (]project")
    end
    if matches(context, "buildscript%.") or matches(context, "dependencyManagement%.") then
        return false
    end
    return matches(outer.shape, "dependencies$") or matches(context, "dependencies%.if%(") or matches(context, "dependencies%.else")
end
--- Whether it is in a task that packs sources or documents, which no program runs from.
local function isForReaders(statement)
    if statement == nil then
        return false
    end
    local header = string.lower(statement.shape .. table.concat(statement.strings, ""))
    return statement.opensBlock and (matches(header, "sources?jar") or includes(header, "doc")) or isForReaders(statement.outer)
end
--- As in any `Copy`, `Jar` or `processResources` task, however it is declared, and in Ant's tasks.
local function copiesFiles(statement)
    local ____statement_4 = statement
    local shape = ____statement_4.shape
    local copies = matches(shape, "%f[%w]from[( @]") or matches(shape, "^ant%.") or matches(shape, "[cC]lasspath%+?=")
    return copies and not matches(shape, "from[( ]components") and not isForReaders(statement.outer)
end
local function readResources(section, statement, context)
    local ____statement_5 = statement
    local shape = ____statement_5.shape
    local strings = ____statement_5.strings
    local opensBlock = ____statement_5.opensBlock
    if copiesFiles(statement) or matches(context, "[sS]ourceSets.*output%.dir") then
        addStep(section, strings)
    end
    if opensBlock or not matches(context, "%f[%w]resources%f[%W]") or not matches(shape, "[sS]rcDir") then
        return
    end
    local operands = replaced(
        capture(shape, "[sS]rcDirs?(.*)") or "",
        "%a+%(",
        ""
    )
    if #strings == 0 or matches(operands, "[%a@]%+@") or matches(operands, "%a") then
        addStep(section, strings)
    end
    for ____, folder in ipairs(strings) do
        if includes(folder, "$") then
            addStep(section, {folder})
        else
            local ____section_moreResources_6 = section.moreResources
            ____section_moreResources_6[#____section_moreResources_6 + 1] = wholeFolder(folder)
        end
    end
end
local PLAIN_PLUGINS = wordSet("java java-library application war idea eclipse maven maven-publish signing jacoco\n  checkstyle pmd jvm org.jetbrains.kotlin.jvm io.freefair.lombok io.spring.dependency-management")
--- Any other plugin, such as Spring Boot's, and any script from elsewhere may set the compiler up.
local function mayKeepNames(____bindingPattern0)
    local outer
    local strings
    local shape
    shape = ____bindingPattern0.shape
    strings = ____bindingPattern0.strings
    outer = ____bindingPattern0.outer
    if includes(shape, "arameters") or __TS__ArraySome(
        strings,
        function(____, each) return includes(each, "-parameters") or includes(each, "-java-parameters") end
    ) then
        return true
    end
    local isApplied = (outer and outer.shape) == "plugins" or (outer and outer.shape) == "apply" or matches(shape, "%f[%w]apply%f[^%l]")
    return isApplied and shape ~= "apply" and not (PLAIN_PLUGINS[strings[1] or replaced(shape, "`", "")] ~= nil)
end
function ____exports.gradleBuild(text)
    local build = emptyBuild("gradle")
    for ____, statement in ipairs(gradleStatements(text)) do
        local shape = statement.shape
        local strings = statement.strings
        local context = contextOf(statement)
        if not build.mayKeepNames then
            build.mayKeepNames = mayKeepNames(statement)
        end
        local variable = capture(shape, "([%w_]+)=@$")
        if matches(shape, "^include[(@]") and not matches(context, "[rR]esources") then
            for ____, path in ipairs(strings) do
                build.modules[folderOfProject(path)] = folderOfProject(path)
            end
        elseif matches(shape, "^project%(@%)%.projectDir=") and #strings == 2 then
            build.modules[folderOfProject(strings[1])] = replaced(strings[2], "^%${?%a+Dir}?/", "")
        elseif isDependency(statement, context) then
            local section = sectionFor(build, statement)
            for ____, dependency in ipairs(dependenciesIn(statement)) do
                local ____section_dependencies_11 = section.dependencies
                ____section_dependencies_11[#____section_dependencies_11 + 1] = dependency
            end
            if matches(shape, "%f[%w]files%(") then
                addStep(section, strings, true)
            end
        elseif variable ~= nil and not matches(variable, "[sS]rcDir") then
            addTo(build.properties, variable, strings[#strings])
        elseif shape == "set(@,@)" or shape == "extra[@]=@" then
            addTo(build.properties, strings[1], strings[2])
        else
            if matches(shape, "^exclude") and #strings > 0 then
                local ____build_exclusions_12 = build.exclusions
                ____build_exclusions_12[#____build_exclusions_12 + 1] = strings[#strings]
            end
            if not build.usesMavenLocal then
                build.usesMavenLocal = matches(shape, "%f[%w]mavenLocal%f[%W]")
            end
            readResources(
                sectionFor(build, statement),
                statement,
                context
            )
        end
    end
    return build
end
return ____exports
