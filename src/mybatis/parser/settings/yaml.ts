// YAML to Spring Boot's flat keys. Whatever is not YAML is passed over, a line at a time.
import { MAX_YAML_NODES } from "../../base/limits";
import { breathe } from "../../base/pacing";
import { capture } from "../../base/text";
import { Byte, lineEnd } from "../bytes";
import { type Document, putProperty, type Scalar } from "./document";
import {
  type Cursor,
  isAtDocumentMarker,
  isBlankAt,
  moveTo,
  plainEnd,
  readLines,
  readPlain,
  readQuoted,
  skipSpace,
} from "./yaml-scalars";

/** An item of a list has no key. */
type Collection = { key?: Scalar; value: Node }[];
export type Node = { scalar?: Scalar; entries?: Collection };

interface Parser extends Cursor {
  anchors: LuaMap<string, Node>;
  depth: number;
}

const DEEPEST = 40;
const LONGEST_KEY = 400;

const peek = ({ text, at }: Cursor) => string.sub(text, at, at);
const columnOf = ({ at, lineAt }: Cursor) => at - lineAt;
const isAtEnd = (parser: Parser) => parser.at > parser.text.length || isAtDocumentMarker(parser);
const isAtDash = (parser: Parser) => peek(parser) === "-" && isBlankAt(parser.text, parser.at + 1);
const isAtQuote = (parser: Parser) => peek(parser) === '"' || peek(parser) === "'";

function skipLine(parser: Parser): void {
  moveTo(parser, math.max(lineEnd(parser.text, parser.at), parser.at + 1));
}

/** Reads `key:` where one starts here. */
function readKey(parser: Parser): Scalar | undefined {
  const { text, at, lineAt } = parser;
  const isQuoted = isAtQuote(parser);
  if (peek(parser) === "{" || (!isQuoted && string.byte(text, plainEnd(text, at, false)) !== Byte.Colon))
    return undefined;
  const key = isQuoted ? readQuoted(parser) : readPlain(parser, false);
  const [, colonAt] = string.find(text, "^[ \t]*:", parser.at);
  const isKey = colonAt !== undefined && (isQuoted || !key.name.startsWith("[") || key.name.endsWith("]"));
  [parser.at, parser.lineAt] = isKey ? [colonAt + 1, parser.lineAt] : [at, lineAt];
  return isKey ? key : undefined;
}

function readFlow(parser: Parser): Node {
  const entries: Collection = [];
  parser.at++;
  while (skipSpace(parser) && !isAtDocumentMarker(parser)) {
    const start = parser.at;
    if (peek(parser) === "]" || peek(parser) === "}") {
      parser.at++;
      break;
    }
    if (peek(parser) !== ",") {
      const value = readNode(parser, -1, true);
      skipSpace(parser);
      const isPair = peek(parser) === ":";
      if (isPair) parser.at++;
      entries.push(isPair ? { key: value.scalar, value: readNode(parser, -1, true) } : { value });
    }
    if (parser.at === start) parser.at++;
  }
  return { entries };
}

/** The list or mapping whose first entry starts here. */
function readBlock(parser: Parser, firstKey: Scalar | undefined, column: number): Node {
  const entries: Collection = [];
  let key = firstKey;
  for (;;) {
    if (key === undefined) parser.at++;
    entries.push({ key, value: readNode(parser, column, false, key !== undefined) });
    for (key = undefined; key === undefined;) {
      skipSpace(parser);
      if (isAtEnd(parser) || columnOf(parser) < column) return { entries };
      const isInLine = columnOf(parser) === column;
      if (isInLine && firstKey === undefined) {
        if (isAtDash(parser)) break;
        return { entries };
      }
      key = isInLine ? readKey(parser) : undefined;
      if (key === undefined) skipLine(parser);
    }
  }
}

function readContent(parser: Parser, outerColumn: number, isInFlow: boolean, mayOpenBlock: boolean): Node {
  const column = columnOf(parser);
  if (mayOpenBlock && isAtDash(parser)) return readBlock(parser, undefined, column);
  const key = mayOpenBlock ? readKey(parser) : undefined;
  if (key !== undefined) return readBlock(parser, key, column);
  const first = peek(parser);
  if (first === "[" || first === "{") return readFlow(parser);
  if (isAtQuote(parser)) return { scalar: readQuoted(parser) };
  const alias = capture(parser.text, "^%*([^%s,%[%]{}]+)", parser.at);
  if (alias !== undefined) {
    parser.at += alias.length + 1;
    return parser.anchors.get(alias) ?? {};
  }
  return {
    scalar: isInFlow ? readPlain(parser, true) : readLines(parser, outerColumn, first === "|" || first === ">"),
  };
}

/** `outerColumn` is that of the key or dash that the node belongs to. */
function readNode(parser: Parser, outerColumn: number, isInFlow: boolean, followsKey = false): Node {
  breathe();
  const keyLine = parser.lineAt;
  let anchor: string | undefined;
  while (skipSpace(parser) && (peek(parser) === "&" || peek(parser) === "!")) {
    const word = capture(parser.text, "^[^%s,%[%]{}]*", parser.at) ?? "";
    if (word.startsWith("&")) anchor = string.sub(word, 2);
    parser.at += word.length;
  }
  const isOnOwnLine = parser.lineAt !== keyLine;
  // A list may stand as far left as its key.
  const margin = followsKey && isAtDash(parser) ? outerColumn - 1 : outerColumn;
  if (isAtEnd(parser) || parser.depth >= DEEPEST || (isOnOwnLine && columnOf(parser) <= margin)) return {};
  parser.depth++;
  const node = readContent(parser, outerColumn, isInFlow, !isInFlow && (isOnOwnLine || !followsKey));
  parser.depth--;
  if (anchor !== undefined) parser.anchors.set(anchor, node);
  return node;
}

function flatten(path: string, root: Node, budget: { left: number }): Document {
  const document: Document = new LuaMap();
  function visit({ scalar, entries = [] }: Node, key: string, keySpan: Scalar | undefined, depth: number): void {
    if (--budget.left < 0 || key.length > LONGEST_KEY || depth > DEEPEST) return;
    breathe();
    if (keySpan !== undefined && entries.length === 0) {
      const value = scalar ?? { ...keySpan, name: "", from: keySpan.to };
      putProperty(document, path, key, keySpan, value);
    }
    // A mapping's own keys beat those that it merges in, wherever they stand.
    for (const { key: merge, value } of entries) {
      if (merge?.name !== "<<") continue;
      const isList = value.entries?.[0]?.key === undefined;
      const merged = isList ? (value.entries ?? []).map((item) => item.value).reverse() : [value];
      for (const each of merged) visit(each, key, undefined, depth + 1);
    }
    for (const index of $range(0, entries.length - 1)) {
      const { key: own, value } = entries[index];
      if (budget.left < 0) return;
      if (own === undefined) visit(value, `${key}[${index}]`, keySpan, depth + 1);
      else if (own.name !== "<<") visit(value, (key === "" ? "" : `${key}.`) + own.decode(own.name), own, depth + 1);
    }
  }
  visit(root, "", undefined, 0);
  return document;
}

/** One for each document. */
export function yamlTrees(text: string): Node[] {
  const parser: Parser = { text, at: 1, lineAt: 1, anchors: new LuaMap(), depth: 0 };
  const trees: Node[] = [];
  let entries: Collection = [];
  const finish = () => {
    if (entries.length > 0) trees.push({ entries });
    entries = [];
  };
  while (skipSpace(parser)) {
    const start = parser.at;
    if (isAtDocumentMarker(parser)) finish();
    else if (peek(parser) !== "%") for (const entry of readNode(parser, -1, false).entries ?? []) entries.push(entry);
    if (parser.at === start) skipLine(parser);
  }
  finish();
  return trees;
}

/** `onCut` hears that the file is past the limit. */
export function yamlDocuments(path: string, text: string, onCut?: () => void): Document[] {
  const budget = { left: MAX_YAML_NODES };
  const documents = yamlTrees(text).map((tree) => flatten(path, tree, budget));
  if (budget.left < 0) onCut?.();
  return documents;
}
