if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____reading = require("mybatis.parser.sql.reading")
local readNames = ____reading.readNames
local ____pieces = require("mybatis.resolver.sql.pieces")
local inSource = ____pieces.inSource
local ____readings = require("mybatis.resolver.sql.readings")
local versionTest = ____readings.versionTest
local ____rendering = require("mybatis.resolver.sql.rendering")
local render = ____rendering.render
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____tables = require("mybatis.resolver.sql.tables")
local queryOf = ____tables.queryOf
local ____template = require("mybatis.resolver.sql.template")
local templateOf = ____template.templateOf
local ____ways = require("mybatis.resolver.sql.ways")
local assuming = ____ways.assuming
local wayTo = ____ways.wayTo
local function holds(____bindingPattern0, ____bindingPattern1)
    local to
    local from
    local script
    script = ____bindingPattern0.script
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local offset
    local path
    path = ____bindingPattern1.path
    offset = ____bindingPattern1.offset
    return script.site.source.path == path and from < to and contains(
        inSource(script, {from = from, to = to}),
        offset
    )
end
--- One for each time that the statement includes the spot.
local function holdersOf(parts, spot, into)
    if into == nil then
        into = {}
    end
    for ____, part in ipairs(parts) do
        if part.kind == "choice" then
            for ____, branch in ipairs(part.branches) do
                holdersOf(branch.parts, spot, into)
            end
        elseif part.kind == "text" then
            if holds(part.piece, spot) then
                into[#into + 1] = part
            end
        else
            local own = part.kind == "trim" and __TS__ArrayConcat(
                listOf(part.prefix),
                listOf(part.suffix)
            ) or __TS__ArrayConcat(
                listOf(part.open),
                listOf(part.close)
            )
            for ____, piece in ipairs(own) do
                if piece.isLiteral and holds(piece, spot) then
                    into[#into + 1] = {piece = piece, branch = part.branch}
                end
            end
            holdersOf(part.parts, spot, into)
        end
    end
    return into
end
--- The offsets in the rendering at which the spot stands.
function ____exports.offsetsOf(____bindingPattern0, spot)
    local stretches
    stretches = ____bindingPattern0.stretches
    local offsets = {}
    for ____, ____value in ipairs(stretches) do
        local piece = ____value.piece
        local skipped = ____value.skipped
        local text = ____value.text
        local at = ____value.at
        do
            local __continue16
            repeat
                if not piece.isLiteral or not holds(piece, spot) then
                    __continue16 = true
                    break
                end
                local ____piece_0 = piece
                local script = ____piece_0.script
                local written = script.mapped == nil and spot.offset or piece.from
                while written < piece.to and inSource(script, {from = written, to = written + 1}).to <= spot.offset do
                    written = written + 1
                end
                local inside = written - piece.from - skipped
                if inside >= 0 and inside < #text then
                    offsets[#offsets + 1] = at + inside
                end
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return offsets
end
--- As full as its tests allow, and with the branch that holds `spot`. `element` is the statement's own, or its `selectKey`.
function ____exports.renderedAt(view, statement, element, spot)
    local template = templateOf(view, statement, element)
    local holders = template and spot and holdersOf(template.parts, spot)
    local ____temp_5
    if template and (holders and #holders) ~= 0 then
        ____temp_5 = assuming(
            template,
            {wayTo(holders and holders[1].branch)}
        )
    else
        ____temp_5 = nil
    end
    local assumptions = ____temp_5
    if template == nil or assumptions == nil then
        return nil
    end
    local rendering = render(
        template,
        assumptions,
        versionTest(view, statement)
    )
    local names = readNames(
        rendering.text,
        spot and ____exports.offsetsOf(rendering, spot)[1]
    )
    return {
        statement = statement,
        rendering = rendering,
        names = names,
        query = queryOf(
            rendering.text,
            function() return schemaOf(view) end
        )
    }
end
--- Where some text of a rendering was written.
function ____exports.targetOf(rendering, span)
    local place = placeOf(rendering, span)
    local script = place and place.piece.script
    return place and script and __TS__ObjectAssign(
        {},
        inSource(script, place),
        {source = script.site.source}
    )
end
return ____exports
