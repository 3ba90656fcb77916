if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local withStem = ____paths.withStem
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local simpleName = ____text.simpleName
local stemOf = ____text.stemOf
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local realPath = ____files.realPath
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local overlayOf = ____buffers.overlayOf
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____registry = require("mybatis.project.editor.registry")
local forgetRoots = ____registry.forgetRoots
local noteSaved = ____registry.noteSaved
local projectNear = ____registry.projectNear
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
--- The names that each buffer's class has had, so that the file follows an undo too.
local namesOf = {}
local function declaredNames(buffer)
    local project = projectNear(buffer)
    local overlay = project and overlayOf(project, buffer)
    if overlay == nil then
        return {}
    end
    local ____overlaySource_result_0 = overlaySource(overlay)
    local java = ____overlaySource_result_0.java
    local mappers = ____overlaySource_result_0.mappers
    local ____opt_1 = java
    if ____opt_1 ~= nil then
        local ____opt_2 = java
        ____opt_1 = __TS__ArrayMap(
            ____opt_2 and __TS__ArrayFilter(
                java and java.types,
                function(____, ____bindingPattern0)
                    local outerName
                    outerName = ____bindingPattern0.outerName
                    return outerName == nil
                end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    end
    return ____opt_1 or __TS__ArrayMap(
        mappers,
        function(____, ____bindingPattern0)
            local namespace
            namespace = ____bindingPattern0.namespace
            return simpleName(namespace)
        end
    )
end
local function follow(buffer, written)
    local file, declared = vim.api.nvim_buf_get_name(buffer), declaredNames(buffer)
    local ____opt_7 = namesOf[buffer]
    local name = ____opt_7 and __TS__ArrayFind(
        namesOf[buffer],
        function(____, each) return __TS__ArrayIncludes(declared, each) end
    )
    if written ~= file or name == nil or __TS__ArrayIncludes(
        declared,
        stemOf(file)
    ) then
        return
    end
    local target = withStem(file, name)
    local existing = vim.uv.fs_lstat(target)
    local ____temp_12 = existing ~= nil
    if ____temp_12 then
        local ____existing_ino_11 = existing.ino
        local ____opt_9 = (vim.uv.fs_lstat(file))
        ____temp_12 = ____existing_ino_11 ~= (____opt_9 and ____opt_9.ino)
    end
    local isTaken = ____temp_12
    local failure = (isTaken or (loadedBufferOf(realPath(target)) or buffer) ~= buffer) and "that name is taken" or select(
        2,
        vim.uv.fs_rename(file, target)
    )
    if failure ~= nil then
        tell(
            (((afterLast(file, "/") .. " was not renamed to ") .. afterLast(target, "/")) .. ": ") .. causeOf(failure),
            vim.log.levels.WARN
        )
        return
    end
    vim.api.nvim_buf_set_name(buffer, target)
    local old = vim.fn.bufadd(file)
    if old ~= buffer then
        pcall(vim.api.nvim_buf_delete, old, {force = true})
    end
    forgetRoots()
    noteSaved(file)
end
function ____exports.moveWhenWritten(buffer, oldName, newName)
    local known = namesOf[buffer]
    local ____buffer_14 = buffer
    local ____array_13 = __TS__SparseArrayNew(unpack(known or ({})))
    __TS__SparseArrayPush(____array_13, oldName, newName)
    namesOf[____buffer_14] = {__TS__SparseArraySpread(____array_13)}
    if known ~= nil then
        return
    end
    vim.api.nvim_create_autocmd(
        "BufWritePre",
        {
            group = ourGroup(),
            buffer = buffer,
            nested = true,
            desc = "Give the file the name of its renamed class",
            callback = function(____bindingPattern0)
                local match
                match = ____bindingPattern0.match
                follow(buffer, match)
            end
        }
    )
end
--- A new mapper may lie in a folder that is not there yet.
function ____exports.makeFolderWhenWritten(buffer)
    vim.api.nvim_create_autocmd(
        "BufWritePre",
        {
            group = ourGroup(),
            buffer = buffer,
            desc = "Make the folder of a new mapper",
            callback = function(____bindingPattern0)
                local match
                match = ____bindingPattern0.match
                if match == vim.api.nvim_buf_get_name(buffer) then
                    pcall(
                        vim.fn.mkdir,
                        vim.fs.dirname(match),
                        "p"
                    )
                end
            end
        }
    )
end
return ____exports
