// The edit that mends a mistake, in the source.
import { slice } from "../../../base/span";
import { matches, trimmed } from "../../../base/text";
import { changeTo, type Edit, insertion, removal } from "../../../parser/strict/fault";
import { branchesApart, type Found } from "./fault";

/** What is missing goes into the branch that needs it, and else where people write it. */
function insertionFor({ place, beside }: Found, text: string): Edit | undefined {
  const title = `Insert ${text === "," ? "a comma" : text === "." ? "a dot" : text}`;
  const before = place.isLiteral
    ? insertion(place.from, text === "," && beside?.piece !== place.piece ? ", " : `${text} `, title)
    : undefined;
  if (beside === undefined) return before;
  const isNear = beside.isLiteral && beside.piece.script === place.piece.script;
  if (text === ".")
    return isNear && beside.piece === place.piece ? { from: beside.to, to: place.from, text, title } : undefined;
  const after = isNear ? insertion(beside.to, text === "," ? text : ` ${text}`, title) : undefined;
  const [own, others] = branchesApart(place.branch, beside.branch);
  if (own.length > 0 !== others.length > 0) return own.length > 0 ? before : after;
  return text === "," && !trimmed(beside.piece.text).startsWith(",") ? after : before;
}

export function editFor(found: Found): Edit | undefined {
  const { mistake, place, beside } = found;
  const { cure } = mistake;
  if (cure?.isBetween === true) return insertionFor(found, cure.text);
  if (cure === undefined || !place.isLiteral) return undefined;
  const { text } = place.piece.script;
  const isBlankAt = (at: number) => matches(string.sub(text, at, at), "[%s>]");
  if (cure.text !== "")
    return changeTo(place, matches(cure.text, "^%a") && !isBlankAt(place.from - 1) ? ` ${cure.text}` : cure.text);
  // It is needed whenever the other is left out.
  if (branchesApart(place.branch, beside?.branch)[1].length > 0 && beside !== undefined) return undefined;
  const to = isBlankAt(place.from - 1) && string.sub(text, place.to, place.to) === " " ? place.to + 1 : place.to;
  return removal({ from: place.from, to }, `Remove "${slice(text, place)}"`);
}
