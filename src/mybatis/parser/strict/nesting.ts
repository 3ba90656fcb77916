// Pairs start tags with end tags. Where they do not pair, it finds the one to blame, and is silent about what follows.
import { indentationAt, type Lined, positionAt } from "../../base/lines";
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { includes } from "../../base/text";
import { tagNameSpan } from "../xml/elements";
import { DECLARATIONS } from "../xml/legacy";
import { CDATA_OPENER } from "./content";
import { changeTo, type Edit, type Fault, insertion, removal, spanAt } from "./fault";
import { after, afterSpace, malformed, type Node, type Piece, type Scanner } from "./scanner";

export interface Tree {
  root?: Node;
  /** In the order of the text. */
  nodes: Node[];
  faults: Fault[];
  /** The children of the root in which tags do not pair, and the root itself where any do not. */
  damaged: LuaSet<Node>;
}

interface Builder extends Tree {
  scanner: Scanner;
  lined: Lined;
  open?: Node;
  /** After a fault, the next may be its echo: until the next declaration, or where tags were passed over, for good. */
  silence?: "declaration" | "file";
  /** A section that holds an opener may have taken the closer of a later one. */
  greedySection?: Span;
  /** Elements that were closed by a tag that is indented like one around them. */
  suspects: Node[];
}

function complain(builder: Builder, fault: Fault, hidesTags?: boolean): void {
  const { greedySection, open, root } = builder;
  if (builder.silence === undefined) {
    const unclosed = greedySection && malformed(greedySection, 'this CDATA section is never closed by "]]>"');
    builder.faults.push(unclosed ?? fault);
  }
  builder.silence = hidesTags === true || greedySection !== undefined ? "file" : (builder.silence ?? "declaration");
  if (root !== undefined) builder.damaged.add(root);
  if (open?.top !== undefined) builder.damaged.add(open.top);
}

/** Where an element that was left open most likely ends: before the first line that is indented no deeper. */
function closingEdit({ lined, scanner }: Builder, node: Node, latest: number): Edit {
  const rule = scanner.dtd[node.name];
  if (rule !== undefined && !rule.holdsText && (rule.slots.length === 0 || node.name === "include"))
    return { ...changeTo(spanAt(node.contentAt - 1), "/>"), title: 'Close it with "/>"' };
  const [endTag, indentation] = [`</${node.name}>`, indentationAt(lined, node.from)];
  const content = string.sub(lined.text, node.contentAt, latest - 1);
  let length = (after(content, "^[^\r\n]*", 1) ?? 1) - 1;
  const firstLength = length;
  for (;;) {
    const [, last, lineIndentation] = string.find(content, "^%s*\n([ \t]*)%S[^\r\n]*", length + 1);
    if (last === undefined || (lineIndentation as string).length <= indentation.length) break;
    length = last;
  }
  return insertion(
    node.contentAt + length,
    length > firstLength ? `\n${indentation}${endTag}` : endTag,
    `Add ${endTag}`,
  );
}

function complainOfOpen(builder: Builder, open: Node, at: number): void {
  if (builder.silence !== undefined) {
    complain(builder, malformed(open, ""));
    return;
  }
  const culprit = builder.suspects.find(({ name, from }) => name === open.name && from > open.from) ?? open;
  const edit = closingEdit(builder, culprit, culprit.endTagAt ?? at);
  const fault = malformed({ from: culprit.from, to: tagNameSpan(culprit).to }, `<${open.name}> is never closed`, edit);
  complain(builder, { ...fault, construct: { from: culprit.from, to: culprit.endTagAt ?? at } });
}

function isLineStart({ lined }: Builder, at: number): boolean {
  return indentationAt(lined, at).length + 1 === positionAt(lined, at).column;
}

function linesUp(builder: Builder, start: number, end: number): boolean {
  const { lined } = builder;
  if (positionAt(lined, start).line === positionAt(lined, end).line) return true;
  return isLineStart(builder, end) && indentationAt(lined, start) === indentationAt(lined, end);
}

function close(builder: Builder, node: Node, to: number): void {
  node.to = to;
  builder.open = node.parent;
}

function addStart(builder: Builder, node: Node, isBalanced: boolean): void {
  const { root } = builder;
  if (!isBalanced && root?.name === "mapper" && DECLARATIONS.has(node.name) && builder.open !== undefined) {
    if (builder.open !== root) complainOfOpen(builder, builder.open, node.from);
    while (builder.open !== undefined && builder.open !== root) close(builder, builder.open, node.from);
    if (builder.silence === "declaration") builder.silence = undefined;
    builder.suspects = [];
  }
  const parent = builder.open;
  if (parent === undefined && root !== undefined) {
    complain(builder, malformed(tagNameSpan(node), `nothing but comments may follow </${root.name}>`), true);
    return;
  }
  [node.parent, node.top] = [parent, parent === undefined ? undefined : (parent.top ?? node)];
  builder.root ??= node;
  builder.nodes.push(node);
  parent?.children.push(node);
  if (!node.isSelfClosed) builder.open = node;
}

function addMismatchedEnd(builder: Builder, open: Node, end: Span & { name: string }): void {
  const { dtd } = builder.scanner;
  const { name } = end;
  const isMisspelt =
    dtd[name] === undefined || dtd[open.name] === undefined || nearestName(name, [open.name]) !== undefined;
  if (!isMisspelt && !linesUp(builder, open.from, end.from)) {
    complain(builder, malformed(end, `</${name}> closes nothing: no <${name}> is open`, removal(end, "Remove it")));
    return;
  }
  if (dtd[open.name] === undefined && dtd[name] !== undefined) {
    const span = tagNameSpan(open);
    complain(builder, malformed(span, `<${open.name}> is closed by </${name}>`, changeTo(span, name)));
  } else {
    complain(builder, malformed(end, `</${name}> does not close <${open.name}>`, changeTo(end, `</${open.name}>`)));
  }
  close(builder, open, end.to);
}

function addEnd(builder: Builder, end: Span & { name: string }, isBalanced: boolean): void {
  const { open } = builder;
  if (open === undefined) {
    complain(builder, malformed(end, `</${end.name}> closes nothing`, removal(end, "Remove it")), true);
    return;
  }
  let closed: Node | undefined = open;
  for (let steps = 0; closed !== undefined && closed.name !== end.name; steps++)
    closed = steps < 100 ? closed.parent : undefined;
  if (closed === undefined) {
    addMismatchedEnd(builder, open, end);
    return;
  }
  if (closed !== open) complainOfOpen(builder, open, end.from);
  else if (!isBalanced && open.parent?.name === open.name && !linesUp(builder, open.from, end.from))
    builder.suspects.push(open);
  while (builder.open !== undefined && builder.open !== closed) close(builder, builder.open, end.from);
  closed.endTagAt = end.from;
  close(builder, closed, end.to);
}

/** In a file whose tags do not pair, a bare tag inside an open one of its name was most likely meant to close it. */
function lacksSlash(builder: Builder, { name, from, attributes, isSelfClosed }: Node): boolean {
  const { open } = builder;
  if (open?.name !== name || attributes.length > 0 || isSelfClosed) return false;
  return open.attributes.length > 0 || linesUp(builder, open.from, from);
}

function addSlashlessEnd(builder: Builder, { name, from, to }: Node): void {
  complain(
    builder,
    malformed({ from, to }, `the end tag of <${name}> lacks its "/"`, changeTo({ from, to }, `</${name}>`)),
  );
  addEnd(builder, { name, from, to }, false);
}

function addText(builder: Builder, piece: Span & { isCdata: boolean }, isBalanced: boolean): void {
  const { text } = builder.scanner;
  if (!isBalanced && piece.isCdata && includes(slice(text, piece), CDATA_OPENER))
    builder.greedySection ??= spanAt(piece.from - CDATA_OPENER.length, CDATA_OPENER.length);
  if (builder.open !== undefined) builder.open.texts.push(piece);
  else complain(builder, malformed(spanAt(afterSpace(text, piece.from)), "text cannot stand outside the root element"));
}

function pairUp(pieces: Piece[]): boolean {
  const names: string[] = [];
  for (const piece of pieces) {
    if (piece.kind === "broken" || (piece.kind === "end" && names.pop() !== piece.name)) return false;
    if (piece.kind === "start" && !piece.node.isSelfClosed) names.push(piece.node.name);
  }
  return names.length === 0;
}

export function treeOf(scanner: Scanner): Tree {
  const { text, pieces } = scanner;
  const builder: Builder = { scanner, lined: { text }, nodes: [], faults: [], damaged: new LuaSet(), suspects: [] };
  const isBalanced = pairUp(pieces);
  for (const piece of pieces) {
    breathe();
    if (piece.kind === "start" && !isBalanced && lacksSlash(builder, piece.node)) addSlashlessEnd(builder, piece.node);
    else if (piece.kind === "start") addStart(builder, piece.node, isBalanced);
    else if (piece.kind === "end") addEnd(builder, piece, isBalanced);
    else if (piece.kind === "text") addText(builder, piece, isBalanced);
    else {
      // Unlike a tag that does not pair, one that cannot be read is no echo.
      if (builder.silence === "declaration" && piece.fault.construct !== undefined) builder.silence = undefined;
      complain(builder, piece.fault, piece.hidesTags);
    }
  }
  if (builder.open !== undefined) complainOfOpen(builder, builder.open, text.length + 1);
  return builder;
}
