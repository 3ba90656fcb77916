// SQL that no database takes.
import { distinct, gather, listOf } from "../../../base/lists";
import { trimmed } from "../../../base/text";
import { insertion } from "../../../parser/strict/fault";
import { tagNameSpan } from "../../../parser/xml/elements";
import { isFilled, isLongerThan, not } from "../../../resolver/sql/conditions";
import { type StatementSql, type Variant, variantWhere } from "../../../resolver/sql/readings";
import { placeOf } from "../../../resolver/sql/stretches";
import type { Branch, Loop } from "../../../resolver/sql/template";
import { wayTo } from "../../../resolver/sql/ways";
import { editFor } from "./cures";
import { branchesApart, faultAt, type Found, isOpaque, isSamePlace, type SqlFault } from "./fault";
import { amongAlternatives, needsOmission, tellingBranches } from "./proof";

function foundIn(variant: Variant): Found[] {
  return gather(variant.reading.mistakes, (mistake) =>
    listOf(placeOf(variant, mistake)).map((place) => ({
      mistake,
      place,
      beside: mistake.beside && placeOf(variant, mistake.beside),
    })),
  );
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
  const isComma = mistake.cure?.text === ",";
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

/** Tests on the item may let only one round give text, so the mistake must show then too. */
function faultInOneRound(sql: StatementSql, { place }: Found, branches: Branch[], loop: Loop): SqlFault | undefined {
  const ways = branches.map((branch) => wayTo(branch));
  const single = variantWhere(sql, ways.concat(isFilled(loop.collection), not(isLongerThan(loop.collection, 1))));
  if (single === undefined || single === false) return undefined;
  const again = foundIn(single).find((each) => isSamePlace(each.place, place) && loopBetween(each) === undefined);
  return again && mistakeFault(sql, single, again);
}

function mistakeFault(sql: StatementSql, variant: Variant, found: Found): SqlFault | undefined {
  const { mistake, place, beside } = found;
  const both = (mistake.beside?.from ?? 0) < mistake.from ? [beside ?? place, place] : [place, beside ?? place];
  const branches = distinct(gather(both, ({ branch }) => listOf(branch)));
  const [own, others] = branchesApart(place.branch, beside?.branch);
  if (own.length > 0 && others.length > 0 && isOpaque(own.concat(others))) return undefined;
  const loop = loopBetween(found);
  const isUnseparated = loop !== undefined && trimmed(loop.separator?.text ?? "") === "";
  if (isUnseparated && branches.some((branch) => branch !== loop.branch))
    return faultInOneRound(sql, found, branches, loop);
  const hasFault = (other: Variant) => foundIn(other).some((each) => isSamePlace(each.place, place));
  // No branch can come between two tokens of one text.
  const isLocal = mistake.cure?.text === "" && beside?.piece === place.piece && beside.round === place.round;
  if (!isLocal && needsOmission(sql, variant, place, branches, hasFault)) return undefined;
  const telling = tellingBranches(sql, variant, branches, hasFault);
  if (telling.length > branches.length && isOpaque(telling)) return undefined;
  const isSeam = isUnseparated && (mistake.cure?.isBetween === true || isSamePlace(place, beside));
  return isSeam
    ? separatorFault(found, loop)
    : { ...faultAt(place, "bad-sql", mistake.message), branches: telling, edit: editFor(found) };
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
