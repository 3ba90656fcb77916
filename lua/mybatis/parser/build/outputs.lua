if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local trimmed = ____text.trimmed
--- `text` without each stretch from `opener` to `closer`.
local function without(text, opener, closer)
    local kept = {}
    local from = 1
    do
        while true do
            local at = string.find(text, opener, from, true)
            kept[#kept + 1] = string.sub(text, from, (at or 0) - 1)
            local ____, last = string.find(text, closer, at or #text + 1, true)
            if last == nil then
                return table.concat(kept)
            end
            from = last + 1
        end
    end
end
local function fromModuleFolder(path)
    return replaced(
        replaced(
            trimmed(path),
            "^%${[%a.]*[bB]asedir}/",
            ""
        ),
        "^%${?projectDir}?/",
        ""
    )
end
function ____exports.mavenOutputs(pom)
    if not includes(pom, "irectory>") then
        return {}
    end
    local own = without(pom, "<!--", "-->")
    for ____, tag in ipairs({"plugins", "resources", "testResources", "reporting"}) do
        own = without(own, ("<" .. tag) .. ">", ("</" .. tag) .. ">")
    end
    local function property(name)
        local ____, last = string.find(own, ("<" .. name) .. ">", 1, true)
        local ____temp_0
        if last == nil then
            ____temp_0 = nil
        else
            ____temp_0 = capture(own, "^[^<]*", last + 1)
        end
        return ____temp_0 or ("${" .. name) .. "}"
    end
    local builds = without(("</build>" .. own) .. "<build>", "</build>", "<build>")
    local outputs = {}
    for ____, tag in ipairs({"directory", "outputDirectory", "testOutputDirectory"}) do
        for written in string.gmatch(builds, ("<" .. tag) .. ">([^<]*)<") do
            local filled = string.gsub(written, "%${([^{}]*)}", property)
            outputs[#outputs + 1] = fromModuleFolder(filled)
        end
    end
    return outputs
end
function ____exports.gradleOutputs(script)
    if not includes(script, "buildDir") then
        return {}
    end
    local outputs = {}
    for line in string.gmatch(script, "[^\n]+") do
        local isAssignment = matches(line, "^[%s%a.]*buildDir%a*%s*=") or matches(line, "^[%s%a.]*buildDirectory%.set%(")
        local ____isAssignment_1
        if isAssignment then
            ____isAssignment_1 = capture(line, "[\"']([^\"']+)")
        else
            ____isAssignment_1 = nil
        end
        local folder = ____isAssignment_1
        if folder ~= nil then
            outputs[#outputs + 1] = fromModuleFolder(folder)
        end
    end
    return outputs
end
function ____exports.eclipseOutputs(classpath)
    local outputs = {}
    for entry in string.gmatch(classpath, "<classpathentry[^<>]*") do
        local attribute = matches(entry, "kind=[\"']output") and "path" or "output"
        local folder = capture(entry, ("%s" .. attribute) .. "=[\"']([^\"']+)")
        if folder ~= nil then
            outputs[#outputs + 1] = folder
        end
    end
    return outputs
end
--- Whether a pom takes sources or resources from a folder of its module.
function ____exports.mavenReadsFrom(pom, name)
    for ____, pattern in ipairs({"<resource>%s*<directory>([^<]*)", "ourceDirectory>([^<]*)</"}) do
        for folder in string.gmatch(pom, pattern) do
            if __TS__StringStartsWith(
                fromModuleFolder(folder) .. "/",
                name .. "/"
            ) then
                return true
            end
        end
    end
    return false
end
return ____exports
