// What stands before the root element: the XML declaration and the DOCTYPE.
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { matches, type Name, offsetOf } from "../../base/text";
import { startsWith } from "../xml/legacy-markup";
import { readComment, readInstruction } from "./content";
import { changeTo, type Fault, MOST_FAULTS, spanAt } from "./fault";
import { after, afterSpace, malformed, nameAt, report, reportBroken, type Scanner } from "./scanner";

export interface Prolog {
  /** Where the root element should start. */
  to: number;
  encoding?: Name;
  standalone?: Name;
  doctype?: { root: Name; systemId?: Name; isExtended: boolean };
  /** Some part could not be read, and may have been the DOCTYPE. */
  isBroken: boolean;
}

function literalAt(text: string, at: number): Name | undefined {
  const quote = string.sub(text, at, at);
  const to = quote === '"' || quote === "'" ? offsetOf(text, quote, at + 1) : text.length + 1;
  return to > text.length ? undefined : { name: string.sub(text, at + 1, to - 1), from: at + 1, to };
}

const DECLARATION_FORM = 'the XML declaration is written <?xml version="1.0" encoding="UTF-8"?>';

function readDeclaration(scanner: Scanner, prolog: Prolog): number {
  const { text } = scanner;
  let at = "<?xml".length + 1;
  const read = (name: string) => {
    const valueAt = after(text, `^%s+${name}%s*=%s*`, at);
    const value = valueAt === undefined ? undefined : literalAt(text, valueAt);
    if (value !== undefined) at = value.to + 1;
    return value;
  };
  const version = read("version");
  const encoding = read("encoding");
  const standalone = read("standalone");
  const to = after(text, "^%s*%?>", at);
  const isWellFormed =
    matches(version?.name ?? "", "^1%.[01]$") &&
    matches(encoding?.name ?? "a", "^%a[%w._-]*$") &&
    ["yes", "no"].includes(standalone?.name ?? "no");
  if (to === undefined || !isWellFormed) {
    report(scanner, malformed(spanAt(1, "<?xml".length), DECLARATION_FORM));
    return after(text, "^<[^<]-%?>", 1) ?? after(text, "^<[^<\n]*", 1) ?? 2;
  }
  [prolog.encoding, prolog.standalone] = [encoding, standalone];
  const spelt = string.upper(encoding?.name ?? "UTF-8");
  if (encoding !== undefined && spelt !== "UTF8" && nearestName(spelt, ["UTF-8"], 1) !== undefined)
    report(scanner, malformed(encoding, `Java knows no encoding ${encoding.name}`, changeTo(encoding, "UTF-8")));
  return to;
}

/** The end of `<!NAME …>`, whose quotes may hold anything. */
function markupEnd(text: string, from: number): number | undefined {
  for (let at: number | undefined = from + 1; at !== undefined;) {
    [at] = string.find(text, "[<>\"']", at);
    if (at === undefined || startsWith(text, at, "<")) return undefined;
    if (startsWith(text, at, ">")) return at + 1;
    at = literalAt(text, at)?.to;
    if (at !== undefined) at++;
  }
  return undefined;
}

function readEntity(scanner: Scanner, from: number): void {
  const { text, entities } = scanner;
  const nameFrom = afterSpace(text, from + "<!ENTITY".length);
  const name = nameAt(text, nameFrom);
  const value = literalAt(text, afterSpace(text, nameFrom + name.length));
  if (value === undefined) scanner.externalEntities.add(name);
  else if (!entities.has(name)) entities.set(name, value.name);
}

/** Reads from after the `[` to after the `]`, or gives the fault. */
function readSubset(scanner: Scanner, doctype: NonNullable<Prolog["doctype"]>, from: number): number | Fault {
  const { text } = scanner;
  for (let at = afterSpace(text, from); ;) {
    breathe();
    if (startsWith(text, at, "]")) return at + 1;
    const keyword = startsWith(text, at, "<!") ? nameAt(text, at + 2) : "";
    let to = after(text, "^%%[^%s;]+;", at);
    if (to !== undefined) [doctype.isExtended, scanner.mayHaveMoreEntities] = [true, true];
    else if (startsWith(text, at, "<!--")) to = readComment(scanner, at);
    else if (startsWith(text, at, "<?")) to = readInstruction(scanner, at);
    else if (["ENTITY", "ELEMENT", "ATTLIST", "NOTATION"].includes(keyword)) to = markupEnd(text, at);
    if (to === undefined || scanner.faultCount >= MOST_FAULTS)
      return malformed(spanAt(at), 'a declaration such as <!ENTITY name "text">, or "]", must stand here');
    if (keyword === "ENTITY") readEntity(scanner, at);
    else if (keyword !== "") doctype.isExtended = true;
    at = afterSpace(text, to);
  }
}

const PUBLIC_ID = "^[%w \r\n'()+,./:=?;!*#@$_%%-]*$";

function readDoctype(scanner: Scanner, prolog: Prolog, opener: Span): number | Fault {
  const { text } = scanner;
  const misformed = malformed(opener, 'a DOCTYPE is written <!DOCTYPE root PUBLIC "name" "address">');
  const rootFrom = afterSpace(text, opener.to);
  const name = nameAt(text, rootFrom);
  if (name === "" || rootFrom === opener.to) return misformed;
  const doctype: Prolog["doctype"] = { root: { name, ...spanAt(rootFrom, name.length) }, isExtended: false };
  let at = doctype.root.to;
  const literalAfter = (pattern: string) => literalAt(text, after(text, pattern, at) ?? text.length + 1);
  const publicId = literalAfter("^%s+PUBLIC%s+");
  if (publicId !== undefined) at = publicId.to + 1;
  doctype.systemId = literalAfter(publicId === undefined ? "^%s+SYSTEM%s+" : "^%s+");
  if (publicId !== undefined && (doctype.systemId === undefined || !matches(publicId.name, PUBLIC_ID)))
    return misformed;
  at = afterSpace(text, doctype.systemId === undefined ? at : doctype.systemId.to + 1);
  const subsetEnd = startsWith(text, at, "[") ? readSubset(scanner, doctype, at + 1) : at;
  if (typeof subsetEnd !== "number") return subsetEnd;
  prolog.doctype = doctype;
  return after(text, "^%s*>", subsetEnd) ?? misformed;
}

/** `rootAt` is where a lenient reading finds the root, and so where to go on from after a fault. */
export function readProlog(scanner: Scanner, rootAt: number): Prolog {
  const { text } = scanner;
  const prolog: Prolog = { to: 1, isBroken: false };
  if (after(text, "^<%?xml[%s?]", 1) !== undefined) prolog.to = readDeclaration(scanner, prolog);
  while (scanner.faultCount < MOST_FAULTS) {
    breathe();
    const at = afterSpace(text, prolog.to);
    const opener = spanAt(at, "<!DOCTYPE".length);
    let next: number | Fault;
    if (at > text.length || at === rootAt) break;
    if (startsWith(text, at, "<!--")) next = readComment(scanner, at);
    else if (startsWith(text, at, "<?")) next = readInstruction(scanner, at);
    else if (slice(text, opener) === "<!DOCTYPE" && prolog.doctype === undefined)
      next = readDoctype(scanner, prolog, opener);
    else if (at > rootAt) break;
    else {
      const span = { from: at, to: after(text, "^.[^%s<]*", at) ?? at + 1 };
      next = malformed(span, "only comments and one DOCTYPE may stand before the root element");
    }
    if (typeof next !== "number") {
      reportBroken(scanner, next);
      scanner.mayHaveMoreEntities = true;
      return { to: math.max(rootAt, at), isBroken: true };
    }
    prolog.to = next;
  }
  prolog.isBroken = scanner.pieces.length > 0;
  return prolog;
}
