if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____symbols = require("mybatis.features.symbols")
local declaredInFile = ____symbols.declaredInFile
local declaredLike = ____symbols.declaredLike
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local putToUse = ____origin.putToUse
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local rangeOf = ____positions.rangeOf
--- Method, function and struct. Pickers hide constants and variables.
local SYMBOL_KINDS = {statement = 6, fragment = 12, resultMap = 23, parameterMap = 23}
local function symbolOf(declared)
    breathe()
    return {
        name = idOf(declared),
        kind = SYMBOL_KINDS[declarationKind(declared.element) or "statement"]
    }
end
--- Outline plugins ask this of every buffer that opens, so it needs no index and starts none.
function ____exports.documentSymbols(params)
    local buffer = bufferOf(params)
    local overlay = overlayOf(
        projectFor(buffer),
        buffer
    )
    if overlay == nil then
        return {}
    end
    local source = overlaySource(overlay)
    local shown = asShown(overlay.project.root, source)
    return __TS__ArrayMap(
        declaredInFile(source),
        function(____, declared)
            local ____declared_0 = declared
            local element = ____declared_0.element
            local databaseId = valueOf(element, "databaseId")
            return __TS__ObjectAssign(
                {},
                symbolOf(declared),
                {
                    detail = databaseId == nil and element.name or ((element.name .. " (") .. databaseId) .. ")",
                    range = rangeOf(shown, element),
                    selectionRange = rangeOf(
                        shown,
                        idTarget(declared)
                    )
                }
            )
        end
    )
end
function ____exports.workspaceSymbols(____bindingPattern0, project)
    local query
    query = ____bindingPattern0.query
    if query == nil then
        query = ""
    end
    return ask(
        putToUse(project),
        {answer = function(view) return __TS__ArrayMap(
            declaredLike(view, query),
            function(____, declared)
                local uri = vim.uri_from_fname(pathIn(project.root, declared.source.path))
                local range = rangeOf(
                    asShown(project.root, declared.source),
                    idTarget(declared)
                )
                return __TS__ObjectAssign(
                    {},
                    symbolOf(declared),
                    {containerName = declared.mapper.namespace, location = {uri = uri, range = range}}
                )
            end
        ) end}
    )
end
return ____exports
