// Whether a fault of one rendering is the author's, or comes of a call that no caller need make.
import { distinct, gather } from "../../../base/lists";
import { slice } from "../../../base/span";
import { capture, trimmed, wordSet } from "../../../base/text";
import { type StatementSql, type Variant, variantWhere } from "../../../resolver/sql/readings";
import { type Place, type Stretch } from "../../../resolver/sql/stretches";
import { type Branch, firstWordOf } from "../../../resolver/sql/template";
import { wayTo } from "../../../resolver/sql/ways";
import { branchesApart, chainOf, type Found, holds } from "./fault";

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
  table.sort(nearest, (a, b) => math.abs(a.element.from - from) < math.abs(b.element.from - from));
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

/**
 * The mistakes between `<if>`s of which the caller plainly picks one. They all fill one gap, or three start the same
 * clause, or they are three and none has an AND.
 */
export function amongAlternatives({ template }: StatementSql, variant: Variant, all: Found[]): Found[] {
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
