if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____hover = require("mybatis.features.hover")
local describe = ____hover.describe
local ____subjects = require("mybatis.features.subjects")
local declarationOf = ____subjects.declarationOf
local sqlHoldersOf = ____subjects.sqlHoldersOf
local usersOf = ____subjects.usersOf
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____destinations = require("mybatis.query.destinations")
local destinationsOf = ____destinations.destinationsOf
local ____jump = require("mybatis.query.jump")
local answerJump = ____jump.answerJump
local answerWith = ____jump.answerWith
local cursorAt = ____jump.cursorAt
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____schema = require("mybatis.query.schema")
local declarationOfPointed = ____schema.declarationOfPointed
local labelBy = ____schema.labelBy
local pointedBy = ____schema.pointedBy
local usesOfPointed = ____schema.usesOfPointed
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local isSameTarget = ____binding.isSameTarget
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local sqlTargets = ____interfaces.sqlTargets
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local locationOf = ____positions.locationOf
local function locationsOf(destinations)
    return __TS__ArrayMap(
        destinations,
        function(____, place)
            breathe()
            return locationOf(place)
        end
    )
end
local function cursorOf(params)
    local buffer = bufferOf(params)
    local position = fromLsp(buffer, params.position)
    return cursorAt(
        originOf(buffer),
        position
    )
end
function ____exports.definition(params)
    local buffer = bufferOf(params)
    local position = fromLsp(buffer, params.position)
    return locationsOf(answerJump(
        originOf(buffer),
        buffer,
        position,
        {takesSchema = true}
    ).destinations)
end
--- From a mapper method or a call of one. Of any other name, jdtls knows the implementations.
function ____exports.implementation(params)
    local ____cursorOf_result_0 = cursorOf(params)
    local overlay = ____cursorOf_result_0.overlay
    local subject = ____cursorOf_result_0.subject
    if (subject and subject.kind) ~= "method" and (subject and subject.kind) ~= "call" then
        return {}
    end
    return locationsOf(ask(
        overlay.project,
        {
            overlay = overlay,
            answer = function(view) return destinationsOf(
                view,
                overlay.project.root,
                sqlTargets(
                    view,
                    sqlHoldersOf(view, subject)
                )
            ) end
        }
    ))
end
function ____exports.references(params)
    local cursor = cursorOf(params)
    local overlay = cursor.overlay
    local subject = cursor.subject
    if subject == nil then
        return {}
    end
    local ____answerWith_result_9 = answerWith(
        overlay,
        "",
        function(view)
            local pointed = pointedBy(view, cursor)
            if pointed ~= nil and #pointed.tables + #pointed.columns > 0 then
                local ____opt_5 = params.context
                local declared = (____opt_5 and ____opt_5.includeDeclaration) == true and declarationOfPointed(pointed).targets or ({})
                return found(__TS__ArrayConcat(
                    usesOfPointed(view, pointed).targets,
                    declared
                ))
            end
            local declarations = declarationOf(view, subject).targets
            local users = gather(
                declarations,
                function(target) return usersOf(view, target) end
            )
            local ____opt_7 = params.context
            if (____opt_7 and ____opt_7.includeDeclaration) == true then
                return found(__TS__ArrayConcat(users, declarations))
            end
            return found(__TS__ArrayFilter(
                users,
                function(____, user) return not __TS__ArraySome(
                    declarations,
                    function(____, declaration) return isSameTarget(declaration, user) end
                ) end
            ))
        end
    )
    local destinations = ____answerWith_result_9.destinations
    return locationsOf(destinations)
end
local function toMarkdown(____bindingPattern0)
    local comment
    local code
    local language
    language = ____bindingPattern0.language
    code = ____bindingPattern0.code
    comment = ____bindingPattern0.comment
    if comment == nil then
        comment = ""
    end
    if language == "text" then
        return code
    end
    local fence = "```"
    while includes(code, fence) do
        fence = fence .. fence
    end
    return (((((fence .. language) .. "\n") .. code) .. "\n") .. fence) .. (comment == "" and "" or "\n" .. comment)
end
function ____exports.hover(params)
    local cursor = cursorOf(params)
    local overlay = cursor.overlay
    local subject = cursor.subject
    local function answer(view)
        local pointed = pointedBy(view, cursor)
        local own = pointed and require("mybatis.features.schema.hover").describePointed(pointed)
        local ____opt_10 = labelBy(view, cursor)
        local ofLabel = __TS__ArrayMap(
            ____opt_10 and ____opt_10.sentences or ({}),
            function(____, code) return {language = "text", code = code} end
        )
        local all = __TS__ArrayConcat(own or ({}), ofLabel)
        return (#all > 0 or subject == nil) and all or describe(view, subject)
    end
    local parts = subject == nil and ({}) or ask(overlay.project, {overlay = overlay, answer = answer})
    if #parts == 0 then
        return nil
    end
    return {contents = {
        kind = "markdown",
        value = table.concat(
            __TS__ArrayMap(
                parts,
                function(____, part) return toMarkdown(part) end
            ),
            "\n\n"
        )
    }}
end
return ____exports
