if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__Class = ____lualib.__TS__Class
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local lowest = ____lists.lowest
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local pad = ____text.pad
local shorten = ____text.shorten
local widthOf = ____text.widthOf
local ____names = require("mybatis.ui.selector.names")
local fitApart = ____names.fitApart
local nameFiles = ____names.nameFiles
local widest = ____names.widest
local function distinctTexts(items, textOf)
    breatheDeeply()
    return distinct(__TS__ArrayMap(
        items,
        function(____, item) return textOf(item) end
    ))
end
--- A name for each path that is unique within its module.
local function fileNames(destinations)
    local byModule = {}
    for ____, destination in ipairs(destinations) do
        addTo(byModule, destination.module, destination)
    end
    local names = {}
    for ____, members in pairs(byModule) do
        for path, name in pairs(nameFiles(distinctTexts(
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
local function squeezed(text)
    return replaced(text, "[%z%c ]+", " ")
end
local function describeAll(destinations)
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
            breathe()
            local ____destination_0 = destination
            local module = ____destination_0.module
            local path = ____destination_0.path
            local lnum = ____destination_0.lnum
            local col = ____destination_0.col
            local note = ____destination_0.note
            local within = ____destination_0.within
            if within == nil then
                within = ""
            end
            local text = ____destination_0.text
            local textCol = ____destination_0.textCol
            local length = ____destination_0.length
            local nameAt = math.max(1, col - textCol + 1)
            local sharesLine = __TS__ArraySome(
                {-1, 1},
                function(____, step) return onSameLine(destination, destinations[index + step + 1]) end
            )
            return {
                module = oneModule and "" or oneLine(module),
                file = names[path] or path,
                position = sharesLine and ((":" .. tostring(lnum)) .. ":") .. tostring(col) or ":" .. tostring(lnum),
                note = note == nil and "" or ("[" .. oneLine(note)) .. "]",
                within = oneLine(within),
                before = squeezed(string.sub(text, 1, nameAt - 1)),
                name = oneLine(string.sub(text, nameAt, nameAt + length - 1)),
                after = squeezed(string.sub(text, nameAt + length))
            }
        end
    )
end
--- The cells that the rows need before their source text.
local function labelWidth(descriptions)
    local total = 0
    for ____, part in ipairs({
        "module",
        "file",
        "position",
        "note",
        "within"
    }) do
        local width = widest(distinctTexts(
            descriptions,
            function(description) return description[part] end
        ))
        if width > 0 then
            total = total + (width + 1)
        end
    end
    return total
end
--- How much each part that may be shortened is worth.
local WORTH = {module = 1.3, note = 1.3, file = 2, within = 2}
local FLEXIBLE = {"file", "within", "module", "note"}
--- Shares the room among the parts, taking from the widest first.
local function share(room, wanted)
    local widths = __TS__ObjectAssign({}, wanted)
    do
        local excess = widths.module + widths.file + widths.note + widths.within - room
        while excess > 0 do
            local part = unpack(
                lowest(
                    {unpack(FLEXIBLE)},
                    function(each) return widths[each] > 1 and -(widths[each] + 4) / WORTH[each] or 0 end
                ),
                1,
                1
            )
            if widths[part] > 1 then
                widths[part] = widths[part] - 1
            end
            excess = excess - 1
        end
    end
    return widths
end
--- Enough for `…#{`.
local SHORTEST_LEAD = 3
--- Lays the rows out in columns. All but the source text fits in `width` cells.
local function formatRows(descriptions, width)
    local function all(part)
        return distinctTexts(
            descriptions,
            function(description) return description[part] end
        )
    end
    local modules, files, notes, withins = all("module"), all("file"), all("note"), all("within")
    local wanted = {
        module = widest(modules),
        file = widest(files),
        note = widest(notes),
        within = widest(withins)
    }
    local positionWidth = widest(all("position"))
    local gaps = 1 + math.min(1, wanted.module) + math.min(1, wanted.note) + math.min(1, wanted.within)
    local widths = share(width - gaps - positionWidth, wanted)
    local room = width - gaps - positionWidth - widths.module - widths.file - widths.note - widths.within - 3
    local shortModules = fitApart(modules, widths.module)
    local shortFiles = fitApart(files, widths.file)
    local shortNotes = fitApart(notes, widths.note)
    local shortWithins = fitApart(withins, widths.within)
    return __TS__ArrayMap(
        descriptions,
        function(____, ____bindingPattern0)
            local after
            local name
            local before
            local within
            local note
            local position
            local file
            local module
            module = ____bindingPattern0.module
            file = ____bindingPattern0.file
            position = ____bindingPattern0.position
            note = ____bindingPattern0.note
            within = ____bindingPattern0.within
            before = ____bindingPattern0.before
            name = ____bindingPattern0.name
            after = ____bindingPattern0.after
            breathe()
            local parts = {" "}
            local marks = {}
            local length = 1
            local function add(part, group)
                if group ~= nil then
                    marks[#marks + 1] = {from = length, to = length + #part, group = group}
                end
                parts[#parts + 1] = part
                length = length + #part
            end
            local fileName = shortFiles[file] or file
            if widths.module > 0 then
                add(
                    pad(shortModules[module] or module, widths.module + 1),
                    "MyBatisModule"
                )
            end
            add(fileName, "MyBatisFile")
            add(
                pad(
                    position,
                    widths.file - widthOf(fileName) + positionWidth + 1
                ),
                "MyBatisPosition"
            )
            if widths.note > 0 then
                add(
                    pad(shortNotes[note] or note, widths.note + 1),
                    "MyBatisNote"
                )
            end
            if widths.within > 0 then
                add(
                    pad(shortWithins[within] or within, widths.within + 1),
                    "MyBatisStatement"
                )
            end
            add(" " .. shorten(
                before,
                math.max(
                    SHORTEST_LEAD,
                    room - widthOf(name)
                ),
                "start"
            ))
            add(name, "MyBatisName")
            add(after)
            return {
                text = table.concat(parts),
                marks = marks
            }
        end
    )
end
--- Destinations as rows. It keeps what it has laid out, so thousands can be prepared in a task before they are shown.
____exports.Listing = __TS__Class()
local Listing = ____exports.Listing
Listing.name = "Listing"
function Listing.prototype.____constructor(self, destinations)
    self.destinations = destinations
    self.descriptions = describeAll(destinations)
    self.labelWidth = labelWidth(self.descriptions)
end
function Listing.prototype.matching(self, filter)
    local words = __TS__StringSplit(filter, " ")
    local indexes = {}
    __TS__ArrayForEach(
        self.descriptions,
        function(____, ____bindingPattern0, index)
            local after
            local name
            local before
            local within
            local note
            local position
            local file
            local module
            module = ____bindingPattern0.module
            file = ____bindingPattern0.file
            position = ____bindingPattern0.position
            note = ____bindingPattern0.note
            within = ____bindingPattern0.within
            before = ____bindingPattern0.before
            name = ____bindingPattern0.name
            after = ____bindingPattern0.after
            local text = ((((((((((module .. " ") .. file) .. position) .. " ") .. note) .. " ") .. within) .. " ") .. before) .. name) .. after
            local folded = matches(filter, "%u") and text or string.lower(text)
            if __TS__ArrayEvery(
                words,
                function(____, word) return includes(folded, word) end
            ) then
                indexes[#indexes + 1] = index
            end
        end
    )
    return indexes
end
function Listing.prototype.rowsFor(self, width)
    local ____opt_1 = self.laidOut
    if (____opt_1 and ____opt_1.width) ~= width then
        self.laidOut = {
            width = width,
            rows = formatRows(self.descriptions, width)
        }
    end
    return self.laidOut.rows
end
return ____exports
