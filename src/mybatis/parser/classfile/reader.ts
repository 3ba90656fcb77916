// Reads what a class file declares, after chapter 4 of the JVM's specification. Names keep its spelling: `a/b/C$D`.
import { band, bxor } from "../../base/bits";
import { includes, utf8 } from "../../base/text";

export interface ClassAnnotation {
  /** A descriptor. */
  type: string;
  values: [name: string, value: ClassValue][];
}

export type ClassValue =
  | { kind: "string" | "other" | "class"; text: string }
  | { kind: "enum"; text: string; type: string }
  | { kind: "annotation"; annotation: ClassAnnotation }
  | { kind: "array"; items: ClassValue[] };

export interface ClassMember {
  flags: number;
  name: string;
  descriptor: string;
  /** The descriptor with its generics. */
  signature?: string;
  annotations: ClassAnnotation[];
  /** Only where the compiler was asked to keep them. */
  parameterNames?: string[];
  parameterAnnotations?: ClassAnnotation[][];
  constant?: string;
}

export interface ClassFile extends ClassMember {
  /** The superclass, then the interfaces. */
  supertypes: string[];
  fields: ClassMember[];
  methods: ClassMember[];
  /** Its member classes, with the flags that the source gave them. */
  members: { name: string; flags: number }[];
  /** Set on a record. */
  components?: ClassMember[];
}

export const enum Flag {
  Private = 0x2,
  Static = 0x8,
  Final = 0x10,
  Varargs = 0x80,
  Interface = 0x200,
  Abstract = 0x400,
  Synthetic = 0x1000,
  Annotation = 0x2000,
  Enum = 0x4000,
}

export function hasFlag(flags: number, flag: Flag): boolean {
  return band(flags, flag) !== 0;
}

interface Cursor {
  bytes: string;
  at: number;
  /** The offset of each constant's tag. */
  pool: LuaMap<number, number>;
}

const DEEPEST = 20;

function damaged(): never {
  error("damaged", 0);
}

function read(cursor: Cursor, count: number): number {
  let value = 0;
  for (const at of $range(cursor.at, cursor.at + count - 1))
    value = value * 256 + (string.byte(cursor.bytes, at) ?? damaged());
  cursor.at += count;
  return value;
}

function listOfCounted<T extends AnyNotNil>(cursor: Cursor, countBytes: number, readOne: () => T): T[] {
  const items: T[] = [];
  for (let left = read(cursor, countBytes); left > 0; left--) items.push(readOne());
  return items;
}

/** The bytes after the tag, but for a text. */
// prettier-ignore
const CONSTANT_SIZES: Record<number, number | undefined> = {
  3: 4, 4: 4, 5: 8, 6: 8, 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2,
};
const [TEXT, INTEGER, CLASS, STRING] = [1, 3, 7, 8];

function readPool(cursor: Cursor): void {
  const count = read(cursor, 2);
  for (let index = 1; index < count; index++) {
    cursor.pool.set(index, cursor.at);
    const tag = read(cursor, 1);
    const size = tag === TEXT ? read(cursor, 2) : (CONSTANT_SIZES[tag] ?? damaged());
    cursor.at += size;
    if (tag === 5 || tag === 6) index++;
  }
}

/** Java writes a character beyond the basic plane as two of three bytes each. */
function fromModifiedUtf8(text: string): string {
  const lead = string.char(0xed);
  if (!includes(text, lead)) return text;
  const pair = `${lead}([${string.char(0xa0)}-${string.char(0xaf)}])(.)${lead}([${string.char(0xb0)}-${string.char(0xbf)}])(.)`;
  const half = (high: string, low: string) => (string.byte(high) % 16) * 64 + (string.byte(low) % 64);
  const [result] = string.gsub(text, pair, (a, b, c, d) => utf8(0x10000 + half(a, b) * 1024 + half(c, d)) ?? "");
  return result;
}

/** A text, the text that a class or a string points to, or an integer. Empty for any other constant. */
function constantAt({ bytes, pool }: Cursor, index: number, isPointedTo = false): string {
  if (index === 0) return "";
  const inner = { bytes, pool, at: pool.get(index) ?? damaged() };
  const tag = read(inner, 1);
  if ((tag === CLASS || tag === STRING) && !isPointedTo) return constantAt(inner, read(inner, 2), true);
  if (tag === INTEGER) return `${bxor(read(inner, 4), 0)}`;
  if (tag !== TEXT) return "";
  const length = read(inner, 2);
  return fromModifiedUtf8(string.sub(bytes, inner.at, inner.at + length - 1));
}

function readConstant(cursor: Cursor): string {
  return constantAt(cursor, read(cursor, 2));
}

function readValue(cursor: Cursor, depth: number): ClassValue {
  const tag = depth > DEEPEST ? damaged() : string.char(read(cursor, 1));
  if (tag === "@") return { kind: "annotation", annotation: readAnnotation(cursor, depth + 1) };
  if (tag === "[") return { kind: "array", items: listOfCounted(cursor, 2, () => readValue(cursor, depth + 1)) };
  const text = readConstant(cursor);
  if (tag === "e") return { kind: "enum", type: text, text: readConstant(cursor) };
  if (tag === "Z") return { kind: "other", text: text === "0" ? "false" : "true" };
  return { kind: tag === "s" ? "string" : tag === "c" ? "class" : "other", text };
}

function readAnnotation(cursor: Cursor, depth = 0): ClassAnnotation {
  const type = readConstant(cursor);
  const readPair = (): [string, ClassValue] => {
    const name = readConstant(cursor);
    return [name, readValue(cursor, depth)];
  };
  return { type, values: listOfCounted(cursor, 2, readPair) };
}

function readAnnotations(cursor: Cursor): ClassAnnotation[] {
  return listOfCounted(cursor, 2, () => readAnnotation(cursor));
}

function readMemberClasses(cursor: Cursor, owner: ClassFile): void {
  for (let left = read(cursor, 2); left > 0; left--) {
    const name = readConstant(cursor);
    const outer = readConstant(cursor);
    cursor.at += 2;
    const flags = read(cursor, 2);
    if (outer === owner.name && name.startsWith(`${outer}$`) && !hasFlag(flags, Flag.Synthetic))
      owner.members.push({ name, flags });
  }
}

function readAttributes(cursor: Cursor, member: ClassMember, owner?: ClassFile): void {
  for (let left = read(cursor, 2); left > 0; left--) {
    const name = readConstant(cursor);
    const length = read(cursor, 4);
    const end = cursor.at + length;
    if (name === "Signature") member.signature = readConstant(cursor);
    else if (name === "ConstantValue") member.constant = readConstant(cursor);
    else if (name === "RuntimeVisibleAnnotations") member.annotations = readAnnotations(cursor);
    else if (name === "RuntimeVisibleParameterAnnotations")
      member.parameterAnnotations = listOfCounted(cursor, 1, () => readAnnotations(cursor));
    else if (name === "MethodParameters")
      member.parameterNames = listOfCounted(cursor, 1, () => constantAt(cursor, math.floor(read(cursor, 4) / 0x10000)));
    else if (name === "InnerClasses" && owner !== undefined) readMemberClasses(cursor, owner);
    else if (name === "Record" && owner !== undefined)
      owner.components = listOfCounted(cursor, 2, () => readMember(cursor, 0));
    cursor.at = cursor.at > end || end > cursor.bytes.length + 1 ? damaged() : end;
  }
}

function readMember(cursor: Cursor, flags: number): ClassMember {
  const name = readConstant(cursor);
  const member: ClassMember = { flags, name, descriptor: readConstant(cursor), annotations: [] };
  readAttributes(cursor, member);
  return member;
}

function readClass(cursor: Cursor): ClassFile {
  if (read(cursor, 4) !== 0xcafebabe) damaged();
  cursor.at += 4;
  readPool(cursor);
  const flags = read(cursor, 2);
  const name = readConstant(cursor);
  const superclass = readConstant(cursor);
  const supertypes = [superclass].concat(listOfCounted(cursor, 2, () => readConstant(cursor)));
  const fields = listOfCounted(cursor, 2, () => readMember(cursor, read(cursor, 2)));
  const methods = listOfCounted(cursor, 2, () => readMember(cursor, read(cursor, 2)));
  const file: ClassFile = { flags, name, descriptor: "", annotations: [], supertypes, fields, methods, members: [] };
  readAttributes(cursor, file, file);
  return file;
}

/** Undefined where the bytes are no class file. */
export function readClassFile(bytes: string): ClassFile | undefined {
  const [isOk, file] = pcall(readClass, { bytes, at: 1, pool: new LuaMap<number, number>() });
  return isOk ? file : undefined;
}
