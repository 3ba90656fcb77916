// Reads a script a piece at a time, and keeps all but its rows.
import { MAX_FILE_BYTES } from "../base/limits";
import { breathe, breatheDeeply } from "../base/pacing";
import { filenameOf } from "../base/paths";
import { matches, offsetOf, replaced } from "../base/text";
import { cutStatements } from "../parser/schema/cutting";
import { isSql, type Script, scriptOf } from "../parser/schema/script";
import { decode, type Decoded, type Encodings, faithfully, wideFormOf } from "./decoding";
import { type Stamp, TOO_LARGE, unreadable } from "./files";
import { fromWide } from "./wide";

export interface ScriptFile extends Script {
  stamp?: Stamp;
  encodings?: Encodings;
}

const PIECE_BYTES = 1024 * 1024;

/** The text that is left. Each name keeps its line and its column. */
interface Remainder {
  pieces: string[];
  bytes: number;
  isMySql: boolean;
  /** The line ends of the rows since the last text that was kept, and what they had after the last of those. */
  lineEnds: number;
  tail: string[];
}

function dropRows(into: Remainder, text: string, from: number, to: number): void {
  for (let at = offsetOf(text, "\n", from); at < to; at = offsetOf(text, "\n", from)) {
    from = at + 1;
    into.lineEnds++;
    if (into.tail.length > 0) into.tail = [];
    breathe();
  }
  // Most rows end their line.
  if (!matches(string.sub(text, to, to), "[\r\n]")) into.tail.push(string.sub(text, from, to - 1));
}

function keepText(into: Remainder, kept: string): void {
  const blanks = matches(string.sub(kept, 1, 1), "[\r\n]")
    ? ""
    : replaced(table.concat(into.tail), `[%z\x01-\x7f]`, " ");
  const piece = string.rep("\n", into.lineEnds) + blanks + kept;
  into.pieces.push(piece);
  [into.bytes, into.lineEnds, into.tail] = [into.bytes + piece.length, 0, []];
}

/** Gives what belongs to the next piece. */
function addPiece(into: Remainder, text: string, isLast: boolean): string {
  let keptFrom = 1;
  const visit = (from: number, to: number, isRows: boolean) => {
    if (!isRows) return;
    const isOnlyBlanks = from - keptFrom < 8 && !matches(string.sub(text, keptFrom, from - 1), "%S");
    if (!isOnlyBlanks) keepText(into, string.sub(text, keptFrom, from - 1));
    dropRows(into, text, isOnlyBlanks ? keptFrom : from, to);
    keptFrom = to;
  };
  const done = cutStatements(text, isLast, visit, into);
  if (done > keptFrom) keepText(into, string.sub(text, keptFrom, done - 1));
  return string.sub(text, done);
}

function countOf(text: string, pattern: string): number {
  return string.gsub(text, pattern, "")[1];
}

const HIGH = `${string.char(128)}-${string.char(255)}`;

/** A script declares no encoding. Where Neovim falls back to Latin-1, bytes that come in pairs show GBK. */
function decodeScript(bytes: string, fileencodings: string): Decoded {
  const decoded = decode(bytes, fileencodings);
  if (decoded.encodings?.read !== "latin1") return decoded;
  const isPaired = 4 * countOf(bytes, `%f[${HIGH}][${HIGH}]%f[^${HIGH}]`) < countOf(bytes, `[${HIGH}]`);
  const text = isPaired ? faithfully(bytes, "gbk", "utf-8") : undefined;
  return text === undefined ? decoded : { text, encodings: { read: "gbk", shown: "latin1" } };
}

function readPieces(file: number, size: number, hasRows: boolean, into: Remainder): string | undefined {
  const [form, markBytes] = wideFormOf(vim.uv.fs_read(file, 4, 0)[0] ?? "");
  let rest = "";
  for (let at = markBytes; at < size && into.bytes <= MAX_FILE_BYTES;) {
    // A statement that is longer than a piece is looked at again only each time that its length has doubled.
    const length = math.min(PIECE_BYTES * math.max(1, math.ceil(rest.length / PIECE_BYTES)), size - at);
    const [bytes, failure] = vim.uv.fs_read(file, length, at);
    if (bytes === undefined) return unreadable(failure);
    at = bytes === "" ? size : at + bytes.length;
    const text = form === undefined ? bytes : fromWide(bytes, form);
    if (hasRows) rest = addPiece(into, rest + text, at >= size);
    else keepText(into, text);
    breatheDeeply();
  }
  return into.bytes > MAX_FILE_BYTES ? `${TOO_LARGE}${hasRows ? " without its rows" : ""}` : undefined;
}

export function readScript(root: string, path: string, size: number, fileencodings: string): ScriptFile {
  const into: Remainder = { pieces: [], bytes: 0, isMySql: false, lineEnds: 0, tail: [] };
  const [file, failure] = vim.uv.fs_open(filenameOf(root, path), "r", 0);
  const skipped = file === undefined ? unreadable(failure) : readPieces(file, size, isSql(path), into);
  if (file !== undefined) vim.uv.fs_close(file);
  if (skipped !== undefined) return { ...scriptOf(path, ""), skipped };
  const { text, encodings } = decodeScript(table.concat(into.pieces), fileencodings);
  const script: ScriptFile = scriptOf(path, text);
  script.encodings = encodings;
  return script;
}
