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
local ____facts = require("mybatis.parser.build.facts")
local emptyBuild = ____facts.emptyBuild
local wholeFolder = ____facts.wholeFolder
local ____gradle_2Dstatements = require("mybatis.parser.build.gradle-statements")
local gradleStatements = ____gradle_2Dstatements.gradleStatements
--- `a/b` of `:a:b`.
function ____exports.folderOfProject(path)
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
                    local name = block.shape == "project(@)" and ____exports.folderOfProject(block.strings[1]) or (isForAll and "*" or nil)
                    if name == nil then
                        __continue8 = true
                        break
                    end
                    local section = build.sections[name] or ({dependencies = {}, moreResources = {}})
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
                name = ____exports.folderOfProject(path),
                scope = scope
            } end
        )
    end
    local alias = capture(shape, "%f[%w]libs%.([%w.]+)")
    if alias ~= nil then
        return {{by = "catalog", name = alias, scope = scope}}
    end
    if matches(shape, "group[:=]@,name[:=]@") then
        return {{
            by = "coordinates",
            group = strings[1],
            name = strings[2],
            version = strings[3],
            scope = scope
        }}
    end
    if #strings == 0 then
        return {{by = "code", name = shape, scope = scope}}
    end
    return __TS__ArrayMap(
        strings,
        function(____, coordinates)
            local group, name, version = string.match(coordinates, "^([^:]+):([^:]+):?([^:@]*)")
            if name == nil then
                return {by = "code", name = coordinates, scope = scope}
            end
            local written = replaced(version, "^%$([%w_.]+)$", "${%1}")
            local ____group_1 = group
            local ____name_2 = name
            local ____temp_0
            if written == "" then
                ____temp_0 = nil
            else
                ____temp_0 = written
            end
            return {
                by = "coordinates",
                group = ____group_1,
                name = ____name_2,
                version = ____temp_0,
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
local function readResources(section, ____bindingPattern0, context)
    local opensBlock
    local strings
    local shape
    shape = ____bindingPattern0.shape
    strings = ____bindingPattern0.strings
    opensBlock = ____bindingPattern0.opensBlock
    if matches(context, "[pP]rocessResources") then
        if not section.copiesByCode then
            section.copiesByCode = matches(shape, "%f[%w]from%f[%W]")
        end
    end
    if opensBlock or not matches(context, "%f[%w]resources%f[%W]") or not matches(context, "[sS]ourceSets") then
        return
    end
    if not matches(shape, "[sS]rcDir") then
        return
    end
    if #strings == 0 or __TS__ArraySome(
        strings,
        function(____, folder) return includes(folder, "$") end
    ) then
        section.copiesByCode = true
    else
        for ____, folder in ipairs(strings) do
            local ____section_moreResources_3 = section.moreResources
            ____section_moreResources_3[#____section_moreResources_3 + 1] = wholeFolder(folder)
        end
    end
end
function ____exports.gradleBuild(text)
    local build = emptyBuild("gradle")
    for ____, statement in ipairs(gradleStatements(text)) do
        local shape = statement.shape
        local strings = statement.strings
        local context = contextOf(statement)
        local variable = capture(shape, "([%w_]+)=@$")
        if matches(shape, "^include[(@]") and not matches(context, "[rR]esources") then
            for ____, path in ipairs(strings) do
                build.modules[____exports.folderOfProject(path)] = ____exports.folderOfProject(path)
            end
        elseif matches(shape, "^project%(@%)%.projectDir=") and #strings == 2 then
            build.modules[____exports.folderOfProject(strings[1])] = replaced(strings[2], "^%${?%a+Dir}?/", "")
        elseif isDependency(statement, context) then
            local section = sectionFor(build, statement)
            for ____, dependency in ipairs(dependenciesIn(statement)) do
                local ____section_dependencies_4 = section.dependencies
                ____section_dependencies_4[#____section_dependencies_4 + 1] = dependency
            end
        elseif variable ~= nil and not matches(variable, "[sS]rcDir") then
            addTo(build.properties, variable, strings[#strings])
        elseif shape == "set(@,@)" or shape == "extra[@]=@" then
            addTo(build.properties, strings[1], strings[2])
        else
            if matches(shape, "^exclude") and #strings > 0 then
                local ____build_exclusions_5 = build.exclusions
                ____build_exclusions_5[#____build_exclusions_5 + 1] = strings[#strings]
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
