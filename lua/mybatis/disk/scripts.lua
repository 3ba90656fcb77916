if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_FILE_BYTES = ____limits.MAX_FILE_BYTES
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local filenameOf = ____paths.filenameOf
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local offsetOf = ____text.offsetOf
local replaced = ____text.replaced
local ____cutting = require("mybatis.parser.schema.cutting")
local cutStatements = ____cutting.cutStatements
local ____script = require("mybatis.parser.schema.script")
local isSql = ____script.isSql
local scriptOf = ____script.scriptOf
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local faithfully = ____decoding.faithfully
local wideFormOf = ____decoding.wideFormOf
local ____files = require("mybatis.disk.files")
local TOO_LARGE = ____files.TOO_LARGE
local unreadable = ____files.unreadable
local ____wide = require("mybatis.disk.wide")
local fromWide = ____wide.fromWide
local PIECE_BYTES = 1024 * 1024
local function dropRows(into, text, from, to)
    do
        local at = offsetOf(text, "\n", from)
        while at < to do
            from = at + 1
            into.lineEnds = into.lineEnds + 1
            if #into.tail > 0 then
                into.tail = {}
            end
            breathe()
            at = offsetOf(text, "\n", from)
        end
    end
    if not matches(
        string.sub(text, to, to),
        "[\r\n]"
    ) then
        local ____into_tail_0 = into.tail
        ____into_tail_0[#____into_tail_0 + 1] = string.sub(text, from, to - 1)
    end
end
local function keepText(into, kept)
    local blanks = matches(
        string.sub(kept, 1, 1),
        "[\r\n]"
    ) and "" or replaced(
        table.concat(into.tail),
        "[%z-]",
        " "
    )
    local piece = (string.rep("\n", into.lineEnds) .. blanks) .. kept
    local ____into_pieces_1 = into.pieces
    ____into_pieces_1[#____into_pieces_1 + 1] = piece
    local ____temp_2 = {into.bytes + #piece, 0, {}}
    into.bytes = ____temp_2[1]
    into.lineEnds = ____temp_2[2]
    into.tail = ____temp_2[3]
end
--- Gives what belongs to the next piece.
local function addPiece(into, text, isLast)
    local keptFrom = 1
    local function visit(from, to, isRows)
        if not isRows then
            return
        end
        local isOnlyBlanks = from - keptFrom < 8 and not matches(
            string.sub(text, keptFrom, from - 1),
            "%S"
        )
        if not isOnlyBlanks then
            keepText(
                into,
                string.sub(text, keptFrom, from - 1)
            )
        end
        dropRows(into, text, isOnlyBlanks and keptFrom or from, to)
        keptFrom = to
    end
    local done = cutStatements(text, isLast, visit, into)
    if done > keptFrom then
        keepText(
            into,
            string.sub(text, keptFrom, done - 1)
        )
    end
    return string.sub(text, done)
end
local function countOf(text, pattern)
    return select(
        2,
        string.gsub(text, pattern, "")
    )
end
local HIGH = (string.char(128) .. "-") .. string.char(255)
--- A script declares no encoding. Where Neovim falls back to Latin-1, bytes that come in pairs show GBK.
local function decodeScript(bytes, fileencodings)
    local decoded = decode(bytes, fileencodings)
    local ____opt_3 = decoded.encodings
    if (____opt_3 and ____opt_3.read) ~= "latin1" then
        return decoded
    end
    local isPaired = 4 * countOf(bytes, ((((("%f[" .. HIGH) .. "][") .. HIGH) .. "]%f[^") .. HIGH) .. "]") < countOf(bytes, ("[" .. HIGH) .. "]")
    local ____isPaired_5
    if isPaired then
        ____isPaired_5 = faithfully(bytes, "gbk", "utf-8")
    else
        ____isPaired_5 = nil
    end
    local text = ____isPaired_5
    return text == nil and decoded or ({text = text, encodings = {read = "gbk", shown = "latin1"}})
end
local function readPieces(file, size, hasRows, into)
    local form, markBytes = wideFormOf((vim.uv.fs_read(file, 4, 0)) or "")
    local rest = ""
    do
        local at = markBytes
        while at < size and into.bytes <= MAX_FILE_BYTES do
            local length = math.min(
                PIECE_BYTES * math.max(
                    1,
                    math.ceil(#rest / PIECE_BYTES)
                ),
                size - at
            )
            local bytes, failure = vim.uv.fs_read(file, length, at)
            if bytes == nil then
                return unreadable(failure)
            end
            at = bytes == "" and size or at + #bytes
            local text = form == nil and bytes or fromWide(bytes, form)
            if hasRows then
                rest = addPiece(into, rest .. text, at >= size)
            else
                keepText(into, text)
            end
            breatheDeeply()
        end
    end
    return into.bytes > MAX_FILE_BYTES and TOO_LARGE .. (hasRows and " without its rows" or "") or nil
end
function ____exports.readScript(root, path, size, fileencodings)
    local into = {
        pieces = {},
        bytes = 0,
        isMySql = false,
        lineEnds = 0,
        tail = {}
    }
    local file, failure = vim.uv.fs_open(
        filenameOf(root, path),
        "r",
        0
    )
    local skipped = file == nil and unreadable(failure) or readPieces(
        file,
        size,
        isSql(path),
        into
    )
    if file ~= nil then
        vim.uv.fs_close(file)
    end
    if skipped ~= nil then
        return __TS__ObjectAssign(
            {},
            scriptOf(path, ""),
            {skipped = skipped}
        )
    end
    local ____decodeScript_result_6 = decodeScript(
        table.concat(into.pieces),
        fileencodings
    )
    local text = ____decodeScript_result_6.text
    local encodings = ____decodeScript_result_6.encodings
    local script = scriptOf(path, text)
    script.encodings = encodings
    return script
end
return ____exports
