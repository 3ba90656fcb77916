if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____facts = require("mybatis.parser.build.facts")
local emptyBuild = ____facts.emptyBuild
local moduleName = ____facts.moduleName
local LONGEST_LINE = 1000
local function libraryOf(written)
    local function field(name)
        return capture(written, ("%f[%w]" .. name) .. "%s*=%s*[\"']([^\"']*)")
    end
    local coordinates = capture(written, "^[\"']([^\"']*)") or field("module") or ((field("group") or "") .. ":") .. (field("name") or "")
    local group, name, version = string.match(coordinates, "^([^:]+):([^:]+):?(.*)")
    local reference = field("ref")
    if name == nil then
        return nil
    end
    return {
        group = group,
        name = name,
        version = reference == nil and (field("version") or version) or ("${" .. reference) .. "}"
    }
end
function ____exports.catalogBuild(text)
    local build = emptyBuild("gradle")
    local section = ""
    for line in string.gmatch(text, "[^\r\n]+") do
        do
            local __continue6
            repeat
                if #line > LONGEST_LINE then
                    __continue6 = true
                    break
                end
                section = capture(line, "^%s*%[(%a+)%]") or section
                local alias, value = string.match(line, "^%s*([%w_.-]+)%s*=%s*(.*)")
                if alias == nil then
                    __continue6 = true
                    break
                end
                local ____temp_0
                if section == "libraries" then
                    ____temp_0 = libraryOf(value)
                else
                    ____temp_0 = nil
                end
                local library = ____temp_0
                if library ~= nil then
                    build.managed[moduleName(alias)] = library
                end
                if section == "versions" then
                    addTo(
                        build.properties,
                        alias,
                        capture(value, "[\"']([^\"']*)") or ""
                    )
                end
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return build
end
return ____exports
