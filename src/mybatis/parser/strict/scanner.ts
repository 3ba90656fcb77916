// The state of a strict reading. Unlike the parsers that feed the index, it accepts only what an XML parser does.
import type { Span } from "../../base/span";
import { offsetOf } from "../../base/text";
import { byteClass, codePointOf, endOfClass, nextOfClass } from "../bytes";
import type { Dtd } from "../mapper/dtd";
import type { Entities } from "../xml/entities";
import type { Element } from "../xml/facts";
import { nameEnd } from "../xml/legacy-tags";
import { type Edit, type Fault, faultAt } from "./fault";

export interface Node extends Element {
  parent?: Node;
  children: Node[];
  /** The child of the root that it is in. */
  top?: Node;
  isSelfClosed: boolean;
  /** The offset of its own end tag, where it has one. */
  endTagAt?: number;
}

export type Piece =
  | (Span & { kind: "start"; node: Node })
  | (Span & { kind: "end"; name: string })
  | (Span & { kind: "text"; isCdata: boolean })
  /** Markup that cannot be read. With `hidesTags`, some of the tags after it were passed over. */
  | (Span & { kind: "broken"; fault: Fault; hidesTags?: boolean });

export interface Scanner {
  text: string;
  /** Tells a tag from a comparison, and a right name from a misspelt one. */
  dtd: Dtd;
  pieces: Piece[];
  /** Faults that leave the tags around them as they were meant. */
  faults: Fault[];
  /** Pieces that are broken count too. */
  faultCount: number;
  entities: Entities;
  externalEntities: LuaSet<string>;
  /** A DTD that we cannot read may declare more. */
  mayHaveMoreEntities: boolean;
  /** Comments and CDATA sections. */
  verbatim: Span[];
}

export function newScanner(text: string, dtd: Dtd): Scanner {
  return {
    text,
    dtd,
    pieces: [],
    faults: [],
    faultCount: 0,
    entities: new LuaMap(),
    externalEntities: new LuaSet(),
    mayHaveMoreEntities: false,
    verbatim: [],
  };
}

export function malformed(span: Span, message: string, ...edits: Edit[]): Fault {
  return faultAt(span, "malformed-xml", message, ...edits);
}

export function report(scanner: Scanner, fault: Fault): void {
  scanner.faults.push(fault);
  scanner.faultCount++;
}

export function reportBroken(scanner: Scanner, fault: Fault, hidesTags?: boolean): void {
  scanner.pieces.push({ kind: "broken", from: fault.from, to: fault.to, fault, hidesTags });
  scanner.faultCount++;
}

/** The offset after what `pattern`, which is anchored, matches at `from`. */
export function after(text: string, pattern: string, from: number): number | undefined {
  const [, last] = string.find(text, pattern, from);
  return last === undefined ? undefined : last + 1;
}

const IS_SPACE = byteClass("[ \t\r\n]");

export function afterSpace(text: string, from: number): number {
  return math.max(from, endOfClass(text, from, IS_SPACE));
}

const byteRange = (first: number, last: number) => `${string.char(first)}-${string.char(last)}`;
const IS_BEYOND_ASCII = byteClass(`[${byteRange(0x80, 0xff)}]`);
/** The blocks of the blanks, quotes and full-width forms that come with pasted text. */
const PUNCTUATION = [string.char(0xc2), string.char(0xe2), string.char(0xe3, 0x80), string.char(0xef)];

/** Empty where no name starts. */
export function nameAt(text: string, from: number): string {
  let name = string.sub(text, from, nameEnd(text, from) - 1);
  if (nextOfClass(name, 1, IS_BEYOND_ASCII) > name.length) return name;
  for (const lead of PUNCTUATION) name = string.sub(name, 1, offsetOf(name, lead, 1) - 1);
  return name;
}

/** For a message: a character that cannot be told from another by its looks is given by its number. */
export function describedCharacter(character: string): string {
  const code = codePointOf(character);
  if (code <= 32 || code >= 127) return string.format("U+%04X", code);
  return character === '"' ? "'\"'" : `"${character}"`;
}
