local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local pad = ____text.pad
local widthOf = ____text.widthOf
local ____names = require("mybatis.ui.selector.names")
local fitApart = ____names.fitApart
local nameFiles = ____names.nameFiles
local widest = ____names.widest
--- More bytes of source text than any screen shows.
local LONGEST_TEXT = 400
local function distinct(items, textOf)
    local seen = {}
    local texts = {}
    for ____, item in ipairs(items) do
        local text = textOf(item)
        if not (seen[text] ~= nil) then
            texts[#texts + 1] = text
        end
        seen[text] = true
    end
    return texts
end
--- A name for each path that is unique within its module.
local function fileNames(destinations)
    local byModule = {}
    for ____, destination in ipairs(destinations) do
        local members = byModule[destination.module] or ({})
        members[#members + 1] = destination
        byModule[destination.module] = members
    end
    local names = {}
    for ____, members in pairs(byModule) do
        for path, name in pairs(nameFiles(distinct(
            members,
            function(member) return member.path end
        ))) do
            names[path] = oneLine(name)
        end
    end
    return names
end
local function onSameLine(a, b)
    return b ~= nil and a.lnum == b.lnum and a.path == b.path
end
function ____exports.describeAll(destinations)
    local names = fileNames(destinations)
    local oneModule = __TS__ArrayEvery(
        destinations,
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return module == destinations[1].module
        end
    )
    return __TS__ArrayMap(
        destinations,
        function(____, destination, index)
            local ____destination_0 = destination
            local module = ____destination_0.module
            local path = ____destination_0.path
            local lnum = ____destination_0.lnum
            local col = ____destination_0.col
            local note = ____destination_0.note
            local text = ____destination_0.text
            local sharesLine = __TS__ArraySome(
                {-1, 1},
                function(____, step) return onSameLine(destination, destinations[index + step + 1]) end
            )
            return {
                module = oneModule and "" or oneLine(module),
                file = names[path] or path,
                position = sharesLine and ((":" .. tostring(lnum)) .. ":") .. tostring(col) or ":" .. tostring(lnum),
                note = note == nil and "" or ("[" .. oneLine(note)) .. "]",
                text = oneLine(string.sub(text, 1, LONGEST_TEXT))
            }
        end
    )
end
--- The cells that the rows need before their source text.
function ____exports.labelWidth(descriptions)
    local total = 0
    for ____, part in ipairs({"module", "file", "position", "note"}) do
        local width = widest(distinct(
            descriptions,
            function(description) return description[part] end
        ))
        if width > 0 then
            total = total + (width + 1)
        end
    end
    return total
end
--- Shares the room among the parts, taking from the widest first. A file's name is worth two of the others.
local function share(room, wanted)
    local ____wanted_1 = wanted
    local module = ____wanted_1.module
    local file = ____wanted_1.file
    local note = ____wanted_1.note
    while module + file + note > room and math.max(module, file, note) > 1 do
        if file > 1 and file >= 2 * math.max(module, note) - 4 then
            file = file - 1
        elseif module >= note then
            module = module - 1
        else
            note = note - 1
        end
    end
    return {module = module, file = file, note = note}
end
--- Lays the rows out in columns. All but the source text fits in `width` cells.
function ____exports.formatRows(descriptions, width)
    local function all(part)
        return distinct(
            descriptions,
            function(description) return description[part] end
        )
    end
    local modules, files, notes = all("module"), all("file"), all("note")
    local wanted = {
        module = widest(modules),
        file = widest(files),
        note = widest(notes)
    }
    local positionWidth = widest(all("position"))
    local gaps = 1 + math.min(1, wanted.module) + math.min(1, wanted.note)
    local widths = share(width - gaps - positionWidth, wanted)
    local shortModules = fitApart(modules, widths.module)
    local shortFiles = fitApart(files, widths.file)
    local shortNotes = fitApart(notes, widths.note)
    return __TS__ArrayMap(
        descriptions,
        function(____, ____bindingPattern0)
            local text
            local note
            local position
            local file
            local module
            module = ____bindingPattern0.module
            file = ____bindingPattern0.file
            position = ____bindingPattern0.position
            note = ____bindingPattern0.note
            text = ____bindingPattern0.text
            local row = {text = " ", marks = {}}
            local function add(part, group)
                local ____row_marks_2 = row.marks
                ____row_marks_2[#____row_marks_2 + 1] = {from = #row.text, to = #row.text + #part, group = group}
                row.text = row.text .. part
            end
            local name = shortFiles[file] or file
            if widths.module > 0 then
                add(
                    pad(shortModules[module] or module, widths.module + 1),
                    "MyBatisModule"
                )
            end
            add(name, "MyBatisFile")
            add(
                pad(
                    position,
                    widths.file - widthOf(name) + positionWidth + 1
                ),
                "MyBatisPosition"
            )
            if widths.note > 0 then
                add(
                    pad(shortNotes[note] or note, widths.note + 1),
                    "MyBatisNote"
                )
            end
            row.text = row.text .. " " .. text
            return row
        end
    )
end
return ____exports
