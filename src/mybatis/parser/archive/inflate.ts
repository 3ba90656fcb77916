// DEFLATE, after RFC 1951.
import { band, rshift } from "../../base/bits";
import { breathe } from "../../base/pacing";

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
interface Code {
  counts: LuaMap<number, number>;
  symbols: LuaMap<number, number>;
}

interface Stream {
  bytes: string;
  at: number;
  /** The bits that are read but not used yet. */
  held: number;
  heldCount: number;
  /** From 1. */
  output: LuaTable<number, number>;
  size: number;
  limit: number;
}

const LONGEST_CODE = 15;
const END_OF_BLOCK = 256;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Past the end it reads zeros, and the caller sees that from `at`. */
function hold(stream: Stream, count: number): void {
  while (stream.heldCount < count) {
    stream.held += (string.byte(stream.bytes, stream.at) ?? 0) * 2 ** stream.heldCount;
    stream.at += 1;
    stream.heldCount += 8;
  }
}

function readBits(stream: Stream, count: number): number {
  hold(stream, count);
  const value = band(stream.held, 2 ** count - 1);
  stream.held = rshift(stream.held, count);
  stream.heldCount -= count;
  return value;
}

function codeOf(lengths: number[]): Code {
  const code: Code = { counts: new LuaMap(), symbols: new LuaMap() };
  const next = new LuaMap<number, number>();
  for (const length of $range(0, LONGEST_CODE)) code.counts.set(length, 0);
  for (const length of lengths) code.counts.set(length, (code.counts.get(length) ?? 0) + 1);
  let total = 1;
  for (const length of $range(1, LONGEST_CODE)) {
    next.set(length, total);
    total += code.counts.get(length) ?? 0;
  }
  for (const symbol of $range(0, lengths.length - 1)) {
    const index = next.get(lengths[symbol]);
    if (index === undefined) continue;
    code.symbols.set(index, symbol);
    next.set(lengths[symbol], index + 1);
  }
  return code;
}

/** Gives -1 for bits that are no code. */
function readSymbol(stream: Stream, { counts, symbols }: Code): number {
  hold(stream, LONGEST_CODE);
  let [held, offset, index] = [stream.held, 0, 1];
  for (const length of $range(1, LONGEST_CODE)) {
    const count = counts.get(length) ?? 0;
    offset += band(held, 1);
    held = rshift(held, 1);
    if (offset < count) {
      stream.held = held;
      stream.heldCount -= length;
      return symbols.get(index + offset) ?? -1;
    }
    index += count;
    offset = (offset - count) * 2;
  }
  return -1;
}

function isOverrun({ at, heldCount, bytes }: Stream): boolean {
  return at - heldCount / 8 > bytes.length + 1;
}

/** Lengths and distances come in groups of `group` symbols, each group with one more extra bit than the last. */
function readExtended(stream: Stream, symbol: number, group: number): number {
  if (symbol < 2 * group) return symbol;
  const extra = math.floor(symbol / group) - 1;
  return (group + (symbol % group)) * 2 ** extra + readBits(stream, extra);
}

function readCoded(stream: Stream, literals: Code, distances: Code): boolean {
  const { output } = stream;
  while (stream.size < stream.limit) {
    const symbol = readSymbol(stream, literals);
    if (symbol < 0 || symbol > 285 || isOverrun(stream)) return false;
    if (symbol === END_OF_BLOCK) return true;
    if (symbol < END_OF_BLOCK) {
      stream.size += 1;
      output.set(stream.size, symbol);
      if (stream.size % 512 === 0) breathe();
      continue;
    }
    const length = symbol === 285 ? 258 : 3 + readExtended(stream, symbol - 257, 4);
    const far = readSymbol(stream, distances);
    const distance = far < 0 || far > 29 ? math.huge : 1 + readExtended(stream, far, 2);
    if (distance > stream.size) return false;
    for (const at of $range(stream.size + 1, stream.size + length)) output.set(at, output.get(at - distance));
    if ((stream.size % 512) + length >= 512) breathe();
    stream.size += length;
  }
  return true;
}

function readStored(stream: Stream): boolean {
  const start = stream.at - math.floor(stream.heldCount / 8);
  [stream.at, stream.held, stream.heldCount] = [start, 0, 0];
  const [length, complement] = [readBits(stream, 16), readBits(stream, 16)];
  if (length + complement !== 0xffff || stream.at + length > stream.bytes.length + 1) return false;
  for (const offset of $range(0, length - 1))
    stream.output.set(stream.size + offset + 1, string.byte(stream.bytes, stream.at + offset));
  stream.at += length;
  stream.size += length;
  return true;
}

function filled(count: number, lengthOf: (symbol: number) => number): number[] {
  const lengths: number[] = [];
  for (const symbol of $range(0, count - 1)) lengths.push(lengthOf(symbol));
  return lengths;
}

const FIXED_LITERALS = codeOf(filled(288, (symbol) => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7)));
const FIXED_DISTANCES = codeOf(filled(30, () => 5));

function readDynamic(stream: Stream): boolean {
  const literalCount = readBits(stream, 5) + 257;
  const total = literalCount + readBits(stream, 5) + 1;
  const ofLengths = filled(LENGTH_ORDER.length, () => 0);
  for (const index of $range(0, readBits(stream, 4) + 3)) ofLengths[LENGTH_ORDER[index]] = readBits(stream, 3);
  const code = codeOf(ofLengths);
  const lengths: number[] = [];
  while (lengths.length < total) {
    const symbol = readSymbol(stream, code);
    if (symbol < 0 || (symbol === 16 && lengths.length === 0)) return false;
    const length = symbol < 16 ? symbol : symbol === 16 ? lengths[lengths.length - 1] : 0;
    const times = symbol < 16 ? 1 : symbol === 18 ? 11 + readBits(stream, 7) : 3 + readBits(stream, symbol - 14);
    for (let left = times; left > 0; left--) lengths.push(length);
  }
  return (
    lengths.length === total &&
    readCoded(stream, codeOf(lengths.slice(0, literalCount)), codeOf(lengths.slice(literalCount)))
  );
}

const BYTES_AT_ONCE = 4096;

/** The first `limit` bytes at most. Undefined where the data is damaged. */
export function inflate(bytes: string, limit: number): string | undefined {
  const stream: Stream = { bytes, at: 1, held: 0, heldCount: 0, output: new LuaTable(), size: 0, limit };
  for (let isLast = false; !isLast && stream.size < limit;) {
    isLast = readBits(stream, 1) === 1;
    const kind = readBits(stream, 2);
    const isSound =
      kind === 0
        ? readStored(stream)
        : kind === 1
          ? readCoded(stream, FIXED_LITERALS, FIXED_DISTANCES)
          : kind === 2 && readDynamic(stream);
    if (!isSound || isOverrun(stream)) return undefined;
    breathe();
  }
  const size = math.min(stream.size, limit);
  const pieces: string[] = [];
  for (const from of $range(1, size, BYTES_AT_ONCE))
    pieces.push(
      string.char(...unpack(stream.output as unknown as number[], from, math.min(from + BYTES_AT_ONCE - 1, size))),
    );
  return table.concat(pieces);
}
