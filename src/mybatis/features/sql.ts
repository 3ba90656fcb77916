// A statement's SQL with its includes pasted in. Dynamic tags stay as they are written, since they run per call.
import { MAX_EXPANSIONS, MAX_NESTING } from "../base/limits";
import { indentationAt, type Lined, positionAt } from "../base/lines";
import { breathe } from "../base/pacing";
import { slice, type Span } from "../base/span";
import { matches, replaced, splitNames } from "../base/text";
import type { View } from "../index/view";
import { startTagOf, valueOf } from "../parser/xml/elements";
import { decodeEntities } from "../parser/xml/entities";
import type { Element } from "../parser/xml/facts";
import { parseXml } from "../parser/xml/legacy";
import { annotationText } from "../resolver/sql/pieces";
import { includedSites, isCyclic, rootSite, type Site, substituted } from "../resolver/statements/includes";
import type { Declared } from "../resolver/statements/namespaces";

const LONGEST_SQL = 1024 * 1024;

interface Page {
  lines: string[];
  /** The words of the line being written, and its indentation. */
  words: string[];
  indentation: string;
  bytes: number;
  expansions: number;
}

/** Where the element being written stands. */
interface Block {
  site: Site;
  lined: Lined;
  depth: number;
}

type Piece = Span & { text?: string; element?: Element };

function breakLine(page: Page, indentation: string): void {
  if (page.words.length > 0) page.lines.push(page.indentation + page.words.join(" "));
  [page.words, page.indentation] = [[], indentation];
}

function write(page: Page, text: string): void {
  page.bytes += text.length + page.indentation.length;
  if (page.bytes <= LONGEST_SQL && text !== "") page.words.push(text);
}

/** MyBatis puts a space between two nodes, but its parser drops a comment before there are nodes. */
function withWordsMended(text: string, pieces: Piece[]): Piece[] {
  const mended: Piece[] = [];
  for (const piece of pieces) {
    const last = mended[mended.length - 1] as Piece | undefined;
    const gap = slice(text, { from: last?.to ?? piece.from, to: piece.from });
    if (last?.text !== undefined && piece.text !== undefined && replaced(gap, "<!%-%-.-%-%->", "") === "")
      [last.text, last.to] = [last.text + piece.text, piece.to];
    else mended.push(piece);
  }
  return mended;
}

/** A piece for each child and each line of text, in order. */
function piecesOf({ text }: Lined, element: Element): Piece[] {
  const pieces: Piece[] = [];
  // MyBatis runs a selectKey as a statement of its own.
  for (const child of element.children) {
    if (child.name !== "selectKey") pieces.push({ from: child.from, to: child.to, element: child });
  }
  for (const span of element.texts) {
    for (const { name, from, to } of splitNames(slice(text, span), span.from, "\n")) {
      if (name !== "") pieces.push({ from, to, text: span.isCdata ? name : decodeEntities(name) });
    }
  }
  table.sort(pieces, (a, b) => a.from < b.from);
  return withWordsMended(text, pieces);
}

function writeInclude(view: View, page: Page, block: Block, include: Element): boolean {
  const fragments = includedSites(view, block.site, include).filter((site) => !isCyclic(site));
  page.expansions += fragments.length;
  if (fragments.length === 0 || page.expansions > MAX_EXPANSIONS) return false;
  for (const site of fragments) {
    if (fragments.length > 1) {
      breakLine(page, page.indentation);
      write(page, `/* ${valueOf(site.element, "databaseId") ?? "otherwise"}: */`);
    }
    writeContent(view, page, { site, lined: site.source, depth: block.depth + 1 }, site.element);
  }
  return true;
}

function writeElement(view: View, page: Page, block: Block, element: Element): void {
  const { site, lined, depth } = block;
  if (element.name === "include" && depth < MAX_NESTING && writeInclude(view, page, block, element)) return;
  write(page, substituted(site, decodeEntities(startTagOf(lined.text, element))));
  if (element.contentAt >= element.to) return;
  const { indentation } = page;
  const isTall = positionAt(lined, element.contentAt).line !== positionAt(lined, element.to - 1).line;
  if (isTall) breakLine(page, `${indentation}  `);
  writeContent(view, page, { site, lined, depth: depth + 1 }, element);
  if (isTall) breakLine(page, indentation);
  write(page, `</${element.name}>`);
}

/** The content keeps its line breaks, and its indentation relative to its own margin. */
function writeContent(view: View, page: Page, block: Block, element: Element): void {
  const { site, lined } = block;
  const { indentation } = page;
  const pieces = piecesOf(lined, element);
  let margin = math.huge;
  let lastLine: number | undefined;
  const tagLine = positionAt(lined, element.contentAt).line;
  const widthAt = (offset: number) => replaced(indentationAt(lined, offset), "\t", "    ").length;
  for (const { from } of pieces) if (positionAt(lined, from).line > tagLine) margin = math.min(margin, widthAt(from));
  for (const piece of pieces) {
    breathe();
    if (page.bytes > LONGEST_SQL) return;
    if (lastLine !== undefined && positionAt(lined, piece.from).line > lastLine) {
      breakLine(page, indentation + string.rep(" ", widthAt(piece.from) - margin));
    }
    if (piece.element === undefined) write(page, substituted(site, piece.text ?? ""));
    else writeElement(view, page, block, piece.element);
    lastLine = positionAt(lined, piece.to - 1).line;
  }
}

/** With a line for each of its strings. */
function annotationSql(view: View, declared: Declared): { text: string; root?: Element } | undefined {
  if (declared.mapper.annotated === undefined) return undefined;
  const sql = `\n${annotationText(view, declared, "\n", (name) => `/* ${name} */`)?.text ?? ""}`;
  const text = matches(sql, "^%s*<script>")
    ? sql
    : `<script>${replaced(replaced(sql, "&", "&amp;"), "<", "&lt;")}</script>`;
  return { text, root: parseXml(text).root };
}

/** The lines of a statement or a fragment. */
export function sqlOf(view: View, declared: Declared): string[] {
  const page: Page = { lines: [], words: [], indentation: "", bytes: 0, expansions: 0 };
  const annotated = annotationSql(view, declared);
  writeContent(
    view,
    page,
    { site: rootSite(declared), lined: annotated ?? declared.source, depth: 0 },
    annotated?.root ?? declared.element,
  );
  breakLine(page, "");
  if (page.bytes > LONGEST_SQL || page.expansions > MAX_EXPANSIONS)
    page.lines.push("-- cut short: the includes multiply");
  return page.lines;
}
