if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local NO_ROOT
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isSourceFile = ____registry.isSourceFile
local jarPathOf = ____registry.jarPathOf
local projectNear = ____registry.projectNear
local ____scheduler = require("mybatis.project.scheduler")
local startPass = ____scheduler.startPass
local ____persistence = require("mybatis.project.snapshot.persistence")
local persistSoon = ____persistence.persistSoon
function ____exports.projectFor(buffer)
    return projectNear(buffer) or fail(NO_ROOT)
end
NO_ROOT = "no project root was found below the home folder; set the option root"
--- Each brings in a few more, about a millisecond's worth.
local LAYERS = "parser.java.legacy.groups parser.java.legacy.file parser.mapper.annotated parser.settings.java disk.sources\n  index.file-keys project.asking application.factories resolver.statements.methods resolver.paths.parameters\n  resolver.paths.constructors resolver.statements.expansion resolver.paths.sites resolver.bind"
--- Lua cannot suspend inside `require`, so the layers that every answer needs are loaded a piece at a time.
function ____exports.loadLayers()
    for name in string.gmatch(LAYERS, "%S+") do
        breatheDeeply()
        _G.require("mybatis." .. name)
    end
    breatheDeeply()
end
--- The user has asked for something, so the project may be indexed and its snapshot written.
function ____exports.putToUse(project)
    project.mayWrite = true
    persistSoon(project)
    startPass(project)
    ____exports.loadLayers()
    return project
end
--- Whether a buffer holds a file that we read.
function ____exports.isOrigin(buffer)
    local file = fileOf(buffer) or jarPathOf(buffer)
    return file ~= nil and isSourceFile(file)
end
--- The buffer that a request comes from. Fails with the reason where it cannot be one.
function ____exports.originOf(buffer, onProject)
    if not ____exports.isOrigin(buffer) then
        fail("this buffer is not a Java, Kotlin, XML or settings file")
    end
    local project = ____exports.projectFor(buffer)
    local overlay = overlayOf(project, buffer) or fail(NO_ROOT)
    if onProject ~= nil then
        onProject(project.root)
    end
    ____exports.putToUse(project)
    return overlay
end
return ____exports
