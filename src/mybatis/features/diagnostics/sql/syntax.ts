// SQL that no database takes, and placeholders that the driver does not see.
import { distinct, gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { capture, includes, matches, trimmed, wordSet } from "../../../base/text";
import type { Mistake } from "../../../parser/sql/mistakes";
import { changeTo, type Edit, insertion, removal } from "../../../parser/strict/fault";
import { tagNameSpan } from "../../../parser/xml/elements";
import { type StatementSql, type Variant, variantWhere } from "../../../resolver/sql/readings";
import { type Place, placeOf, type Stretch, wayTo } from "../../../resolver/sql/rendering";
import { type Branch, firstWordOf, type Loop } from "../../../resolver/sql/template";
import { branchesApart, chainOf, faultAt, holds, isOpaque, isSamePlace, type SqlFault } from "./fault";

export interface Found {
  mistake: Mistake;
  place: Place;
  beside?: Place;
}

function foundIn(variant: Variant): Found[] {
  return gather(variant.reading.mistakes, (mistake) =>
    listOf(placeOf(variant, mistake)).map((place) => ({
      mistake,
      place,
      beside: mistake.beside && placeOf(variant, mistake.beside),
    })),
  );
}

const MOST_OMISSIONS_TRIED = 8;

/** Never judge what shows only because an optional branch is left out. */
export function needsOmission(
  sql: StatementSql,
  variant: Variant,
  { from }: Place,
  branches: Branch[],
  hasFault: (other: Variant) => boolean,
): boolean {
  const ways = branches.map((branch) => wayTo(branch));
  const nearest = distinct(variant.omitted).slice();
  table.sort(nearest, (a, b) => math.abs(a.at - from) < math.abs(b.at - from));
  return nearest.slice(0, MOST_OMISSIONS_TRIED).some((omitted) => {
    const fuller = variantWhere(sql, ways.concat(wayTo(omitted)));
    return fuller !== false && (fuller === undefined || !hasFault(fuller));
  });
}

/** Where the branches around a fault do not tell when it shows: those that it lacks in a sound rendering. */
export function tellingBranches(
  sql: StatementSql,
  variant: Variant,
  branches: Branch[],
  hasFault: (other: Variant) => boolean,
): Branch[] {
  const sound = sql.variants.filter(
    (other) => (!other.isLean || branches.length === 0) && holds(other, branches) && !hasFault(other),
  );
  const telling =
    sound.length === 0
      ? []
      : sql.template.branches.filter(
          (branch) => variant.taken.has(branch) && !sound.some(({ taken }) => taken.has(branch)),
        );
  return branches.concat(telling.slice(0, 2));
}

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

function editFor(found: Found): Edit | undefined {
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

/** The loop of which the two places are in different rounds. */
function loopBetween({ place, beside }: Found): Loop | undefined {
  for (let own = place.round; own !== undefined; own = own.outer)
    for (let other = beside?.round; other !== undefined; other = other.outer)
      if (own.loop === other.loop) return own === other ? undefined : own.loop;
  return undefined;
}

function separatorFault({ mistake }: Found, { element, script, branch }: Loop): SqlFault {
  const tag = tagNameSpan(element);
  const isComma = mistake.cure?.text === "," || (mistake.cure?.text === "" && !matches(mistake.message, "^%a"));
  const edit =
    isComma && !element.attributes.some(({ name }) => name === "separator")
      ? insertion(element.contentAt - 1, ' separator=","', 'Add separator=","')
      : undefined;
  return {
    ...tag,
    code: "bad-sql",
    message: "nothing separates the rounds of this <foreach>",
    script,
    branches: listOf(branch),
    edit,
  };
}

function mistakeFault(sql: StatementSql, variant: Variant, found: Found): SqlFault | undefined {
  const { mistake, place, beside } = found;
  const both = (mistake.beside?.from ?? 0) < mistake.from ? [beside ?? place, place] : [place, beside ?? place];
  const branches = distinct(gather(both, ({ branch }) => listOf(branch)));
  const [own, others] = branchesApart(place.branch, beside?.branch);
  if (own.length > 0 && others.length > 0 && isOpaque(own.concat(others))) return undefined;
  const loop = loopBetween(found);
  const isUnseparated = loop !== undefined && trimmed(loop.separator?.text ?? "") === "";
  // Tests on the item may let only one round give text.
  if (isUnseparated && branches.some((branch) => branch !== loop.branch)) return undefined;
  const hasFault = (other: Variant) => foundIn(other).some((each) => isSamePlace(each.place, place));
  // No branch can come between two tokens of one text.
  const isLocal = mistake.cure?.text === "" && beside?.piece === place.piece && beside.round === place.round;
  if (!isLocal && needsOmission(sql, variant, place, branches, hasFault)) return undefined;
  const telling = tellingBranches(sql, variant, branches, hasFault);
  if (telling.length > branches.length && isOpaque(telling)) return undefined;
  const isSeam =
    (isUnseparated && mistake.cure?.isBetween === true) ||
    (isUnseparated && place.piece === beside?.piece && place.from === beside.from);
  return isSeam
    ? separatorFault(found, loop)
    : { ...faultAt(place, "bad-sql", mistake.message), branches: telling, edit: editFor(found) };
}

const WANTING_MORE = wordSet("where on from by having and or in like =");

/** Whether it follows a word that the statement always writes, and that cannot stand alone. */
function fillsGap({ stretches }: Variant, branch: Branch): boolean {
  const filled = stretches.filter(({ text }) => trimmed(text) !== "");
  const before = filled[filled.findIndex((each) => chainOf(each.branch).includes(branch)) - 1] as Stretch | undefined;
  const word = capture(string.lower(string.sub(trimmed(before?.text ?? ""), -10)), "[%w_=]+$") ?? "";
  // The prefix of a tag goes when nothing follows it.
  return (
    before !== undefined &&
    before.branch === branch.outer &&
    before.text === before.piece.text &&
    WANTING_MORE.has(word)
  );
}

/** The mistakes between `<if>`s of which the caller plainly picks one: they all fill one gap, or three start one clause, or of three none has an AND. */
function amongAlternatives({ template }: StatementSql, variant: Variant, all: Found[]): Found[] {
  const runs: { first: Branch; last: Branch; found: Found[] }[] = [];
  for (const found of all) {
    const [[later], [earlier]] = branchesApart(found.place.branch, found.beside?.branch) as (Branch | undefined)[][];
    if (later === undefined || earlier === undefined || found.place.round !== found.beside?.round) continue;
    if (runs[runs.length - 1]?.last !== earlier) runs.push({ first: earlier, last: earlier, found: [] });
    runs[runs.length - 1].last = later;
    runs[runs.length - 1].found.push(found);
  }
  const isHabit = ({ outer }: Branch, { mistake }: Found) => {
    const siblings = template.branches.filter((each) => each.outer === outer && each.choice.branches.length === 1);
    const word = string.lower(slice(variant.text, mistake));
    if (["where", "order", "group"].includes(word))
      return siblings.filter(({ parts }) => firstWordOf(parts) === word).length > 2;
    return (
      string.lower(mistake.cure?.text ?? "") === "and" &&
      all.length > 1 &&
      !siblings.some(({ choice }) => choice.isCondition === true)
    );
  };
  const isAlternatives = ({ first, found }: (typeof runs)[number]) =>
    found.every((each) => each.mistake.cure?.text !== "" && (fillsGap(variant, first) || isHabit(first, each)));
  return gather(runs, (run) => (isAlternatives(run) ? run.found : []));
}

export function mistakeFaults(sql: StatementSql, isExcused: (found: Found) => boolean): SqlFault[] {
  const seen: Found[] = [];
  return gather(sql.variants, (variant) => {
    const { eaten } = variant;
    if (eaten !== undefined)
      return [
        faultAt(
          eaten.place,
          "bad-sql",
          `the <trim> takes "${string.lower(eaten.override)}" off ${eaten.word}; put a blank beside that word in its overrides`,
        ),
      ];
    const all = variant.isLean ? [] : foundIn(variant);
    const excused = amongAlternatives(sql, variant, all);
    return gather(all, (found) => {
      // One slip may meet another neighbour in each branch.
      const isKnown = seen.some(
        ({ place, beside }) =>
          isSamePlace(place, found.place) || (beside !== undefined && isSamePlace(beside, found.beside)),
      );
      const fault =
        isKnown || excused.includes(found) || isExcused(found) ? undefined : mistakeFault(sql, variant, found);
      if (fault !== undefined) seen.push(found);
      return listOf(fault);
    });
  });
}

/** `'#{name}'` loses its quotes, and `'%#{name}%'` becomes a call where the database has one for three strings. */
function unquoting(place: Place, hasConcat: boolean): Edit | undefined {
  const { text } = place.piece.script;
  const [, , quote, before] = string.find(
    string.sub(text, math.max(place.from - 2, 1), place.from - 1),
    "(['\"])(%%?)$",
  );
  const [, last, after] = string.find(text, `^(%%?)${(quote as string | undefined) ?? "'"}`, place.to);
  if (!place.isLiteral || quote === undefined || last === undefined) return undefined;
  const span = { from: place.from - 1 - (before as string).length, to: last + 1 };
  const parts = [before as string, slice(text, place), after as string]
    .filter((part) => part !== "")
    .map((part) => (part === "%" ? "'%'" : part));
  if (!matches(string.sub(text, span.from - 1, span.from - 1), "[%s=(,;]")) return undefined;
  if (parts.length === 1) return changeTo(span, parts[0]);
  return changeTo(
    span,
    parts.length === 2 || hasConcat ? `concat(${parts.join(", ")})` : `concat(concat('%', ${parts[1]}), '%')`,
  );
}

export function placeholderFaults(sql: StatementSql, isPrepared: boolean, mayBeOracle: () => boolean): SqlFault[] {
  const faults = gather(sql.variants, (variant) =>
    gather(isPrepared ? variant.reading.hidden : [], (span) =>
      listOf(placeOf(variant, span)).map((place): SqlFault => {
        const message = `${slice(variant.text, span)} stands in an SQL ${span.within}, where the driver does not bind it`;
        const fault = faultAt(
          place,
          "unbound-placeholder",
          includes(message, "\n") ? `this placeholder stands in an SQL ${span.within}` : message,
        );
        return { ...fault, edit: span.within === "string" ? unquoting(place, !mayBeOracle()) : undefined };
      }),
    ),
  );
  const first = gather(isPrepared ? [] : sql.variants, (variant) =>
    listOf(variant.reading.placeholder && placeOf(variant, variant.reading.placeholder)),
  );
  return faults.concat(
    first
      .slice(0, 1)
      .map((place) => faultAt(place, "unbound-placeholder", "with statementType STATEMENT, no placeholder is bound")),
  );
}
