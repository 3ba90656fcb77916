// Cuts a document into tags and text, and checks the comments, sections and references between them.
import { breathe } from "../../base/pacing";
import { capture, matches, offsetOf } from "../../base/text";
import { Byte, byteClass, nextOfClass } from "../bytes";
import { startsWith } from "../xml/legacy-markup";
import { readReference, reportBareLess } from "./characters";
import { changeTo, MOST_FAULTS, removal, spanAt } from "./fault";
import { after, afterSpace, malformed, nameAt, report, reportBroken, type Scanner } from "./scanner";
import { readEnd, readStart } from "./tags";

export const CDATA_OPENER = "<![CDATA[";

export function readComment(scanner: Scanner, from: number): number {
  const { text } = scanner;
  const dashesAt = offsetOf(text, "--", from + 4);
  const closerAt = offsetOf(text, "-->", dashesAt);
  let to = closerAt + 3;
  const openerAt = dashesAt === closerAt ? closerAt : offsetOf(text, "<!--", from + 4);
  if (closerAt <= text.length && openerAt >= closerAt) {
    if (dashesAt < closerAt) report(scanner, malformed(spanAt(dashesAt, 2), 'XML allows no "--" inside a comment'));
  } else {
    // One comment around another has a closer to spare.
    for (let depth = 1, at = openerAt + 4; depth >= 0 && to <= text.length + 1; at = to) {
      const [opener, closer] = [offsetOf(text, "<!--", at), offsetOf(text, "-->", at)];
      [depth, to] = opener < closer ? [depth + 1, opener + 4] : [depth - 1, closer + 3];
    }
    if (to <= text.length + 1) {
      report(scanner, malformed(spanAt(openerAt, 4), "a comment cannot stand inside another"));
    } else {
      to = closerAt + 3;
      const fault = malformed(spanAt(from, 4), 'this comment is never closed by "-->"');
      reportBroken(scanner, { ...fault, construct: { from, to: offsetOf(text, "<", from + 1) } }, true);
    }
  }
  scanner.verbatim.push({ from, to });
  return to;
}

export function readInstruction(scanner: Scanner, from: number): number {
  const { text } = scanner;
  const target = nameAt(text, from + 2);
  const targetTo = from + 2 + target.length;
  const closerAt = offsetOf(text, "?>", targetTo);
  if (closerAt > text.length || target === "" || (closerAt > targetTo && afterSpace(text, targetTo) === targetTo)) {
    reportBroken(scanner, malformed({ from, to: targetTo }, 'a processing instruction is written "<?name text?>"'));
    return after(text, "^[^<>]*>", targetTo) ?? targetTo;
  }
  if (string.lower(target) === "xml") {
    const isFirst = target === "xml" && afterSpace(text, 1) === from;
    const edits = isFirst ? [removal({ from: 1, to: from }, "Remove the white space before it")] : [];
    const message = 'the declaration "<?xml" stands at the very start of a file, in lower case';
    report(scanner, malformed({ from, to: targetTo }, message, ...edits));
  }
  return closerAt + 2;
}

function readCdata(scanner: Scanner, from: number): number {
  const { text } = scanner;
  const closerAt = offsetOf(text, "]]>", from + CDATA_OPENER.length);
  if (closerAt > text.length) {
    const fault = malformed(spanAt(from, CDATA_OPENER.length), 'this CDATA section is never closed by "]]>"');
    reportBroken(scanner, { ...fault, construct: { from, to: offsetOf(text, "</", from) } }, true);
  } else {
    scanner.pieces.push({ kind: "text", from: from + CDATA_OPENER.length, to: closerAt, isCdata: true });
  }
  scanner.verbatim.push({ from, to: closerAt });
  return closerAt + 3;
}

/** A misspelt opener of a comment or a section. What it was to hold is passed over. */
function readMisspeltOpener(scanner: Scanner, from: number): number | undefined {
  const { text } = scanner;
  const head = string.sub(text, from, from + 11);
  const isSection = matches(head, "^<[^<]?[^<]?%[") || matches(string.upper(head), "^<[^<]*DATA");
  if (!matches(head, "^<!") && !matches(head, "^<.?.?%-%-") && !matches(head, "^<.?.?%[%u%u")) return undefined;
  const [opener, closer] = isSection ? [CDATA_OPENER, "]]>"] : ["<!--", "-->"];
  const closerAt = offsetOf(text, closer, from + 2);
  const message = matches(head, "^<!%u%u%u")
    ? "a declaration can stand only before the root element"
    : `this is no "${opener}", and no tag`;
  reportBroken(scanner, malformed(spanAt(from, 2), message));
  return closerAt < offsetOf(text, opener, from + 1) ? closerAt + 3 : (after(text, "^<[^<>]*>", from) ?? from + 2);
}

/** Undefined for a `<` that starts no markup. */
function readMarkup(scanner: Scanner, from: number): number | undefined {
  const { text } = scanner;
  const second = string.sub(text, from + 1, from + 1);
  if (second === "/") return readEnd(scanner, from);
  if (second === "!" && startsWith(text, from, "<!--")) return readComment(scanner, from);
  if (second === "!" && startsWith(text, from, CDATA_OPENER)) return readCdata(scanner, from);
  if (second === "?" && nameAt(text, from + 2) !== "") return readInstruction(scanner, from);
  return (nameAt(text, from + 1) === "" ? readMisspeltOpener(scanner, from) : undefined) ?? readStart(scanner, from);
}

/** A closer with no opener. Where the opener is only misspelt, what it was to protect is no further fault. */
function reportStrayCloser(scanner: Scanner, at: number, textFrom: number): void {
  const { text, faults } = scanner;
  const lacksOpener = capture(string.sub(text, textFrom, at), "DATA") !== undefined;
  while (lacksOpener && faults.length > 0 && faults[faults.length - 1].from >= textFrom) faults.pop();
  const span = spanAt(at, 3);
  report(scanner, malformed(span, `"]]>" closes no "${CDATA_OPENER}"`, changeTo(span, "]]&gt;")));
}

const ENDS_TEXT = byteClass("[<&%]]");

/** Gives whether there was more than white space. */
function addText({ text, pieces }: Scanner, from: number, to: number): boolean {
  const holdsText = afterSpace(text, from) < to;
  if (holdsText) pieces.push({ kind: "text", from, to, isCdata: false });
  return holdsText;
}

export function readContent(scanner: Scanner, from: number): void {
  const { text, pieces } = scanner;
  let textFrom = from;
  let at = nextOfClass(text, from, ENDS_TEXT);
  while (at <= text.length && scanner.faultCount < MOST_FAULTS) {
    breathe();
    const byte = string.byte(text, at);
    let next = at + 1;
    if (byte === Byte.Ampersand) next = readReference(scanner, at, false);
    else if (byte === Byte.Less) {
      const hasText = addText(scanner, textFrom, at);
      const end = readMarkup(scanner, at);
      if (end !== undefined) textFrom = end;
      else if (hasText) pieces.pop();
      next = end ?? reportBareLess(scanner, at);
    } else if (startsWith(text, at, "]]>")) reportStrayCloser(scanner, at, textFrom);
    at = nextOfClass(text, next, ENDS_TEXT);
  }
  if (at <= text.length) reportBroken(scanner, malformed(spanAt(at), "the rest of this file is not checked"), true);
  else addText(scanner, textFrom, text.length + 1);
}
