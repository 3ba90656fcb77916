// Strings that a `${}` pastes where a value stands.
import { distinct, gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { matches } from "../../../base/text";
import type { View } from "../../../index/view";
import type { JavaField } from "../../../parser/java/facts";
import { tokensIn } from "../../../parser/mapper/placeholders";
import type { Reference } from "../../../parser/mapper/references";
import type { Pasted } from "../../../parser/sql/pasted";
import { changeTo, type Edit } from "../../../parser/strict/fault";
import type { Target } from "../../../resolver/binding";
import { valueKindOf } from "../../../resolver/java/value-kinds";
import { rootsOf } from "../../../resolver/paths/arguments";
import { mayBeOfOtherType, sureTypeAt } from "../../../resolver/paths/operands";
import { bindAtSite } from "../../../resolver/paths/sites";
import { inSource } from "../../../resolver/sql/pieces";
import type { StatementSql } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Site } from "../../../resolver/statements/includes";
import { referencesNear } from "../../cursor";
import { faultAt, type SqlFault } from "./fault";
import { unquoting } from "./placeholders";

/** The last step of the `${}` at a place, where that holds no more than a path. */
function stepAt(place: Place): Reference<"step"> | undefined {
  const { script } = place.piece;
  const { from } = inSource(script, place);
  return referencesNear(script.site, from).find(
    (each): each is Reference<"step"> =>
      each.kind === "step" &&
      each.token?.from === from &&
      each.index === each.path.steps.length - 1 &&
      matches(each.token.content.name, "^[%w_.%[%]]+$"),
  );
}

function isString(view: View, site: Site, step: Reference<"step">): boolean {
  const { targets } = bindAtSite(view, site, step, site);
  if (targets.length === 0) {
    // With no method, any name stands for a lone String.
    const [{ methodless, declaredType }] = rootsOf(view, site.statement ?? site);
    const isLone = methodless !== undefined && declaredType !== undefined && valueKindOf(declaredType) === "String";
    return isLone && ["value", "_parameter"].includes(step.token?.content.name ?? "");
  }
  // The configuration's variables are filled in first, and a constant or a getter's result is the code's own text.
  const isPassed = ({ declaration, element }: Target) =>
    declaration === undefined
      ? element !== undefined
      : !("parameters" in declaration) && !isConstant(declaration as JavaField);
  const type = targets.every((target) => isPassed(target)) ? sureTypeAt(view, site, step) : undefined;
  return type !== undefined && valueKindOf(type) === "String" && !mayBeOfOtherType(view, site, step);
}

function isConstant({ isFinal, valueAt }: JavaField): boolean {
  return isFinal && valueAt !== undefined;
}

/** As `${table}` in `FROM ${table} WHERE kind = '${table}'`. */
function isAlsoName({ variants }: StatementSql, written: string): boolean {
  return variants.some(({ text, reading: { pasted } }) => {
    const isValue = (at: number) => pasted.some(({ from }) => from === at);
    return (
      pasted.length > 0 &&
      tokensIn(text, 1, "${").some((token) => slice(text, token) === written && !isValue(token.from))
    );
  });
}

function cureOf(view: View, place: Place, { within, operand }: Pasted, path: string): Edit | undefined {
  if (operand === undefined || !place.isLiteral) return undefined;
  return within === "string" ? unquoting(view, place, `#{${path}}`) : changeTo(place, `#{${path}}`);
}

export function injectionFaults(view: View, sql: StatementSql, isPrepared: boolean): SqlFault[] {
  const all = gather(sql.variants, (variant) =>
    gather(variant.reading.pasted, (pasted) => listOf(placeOf(variant, pasted)).map((place) => ({ place, pasted }))),
  );
  const places = distinct(all, ({ place }) => `${place.from} ${place.piece.script.site.source.path}`);
  return gather(places, ({ place, pasted }) => {
    const { site, text } = place.piece.script;
    const step = place.isLiteral ? stepAt(place) : undefined;
    if (step?.token === undefined || !isString(view, site, step) || isAlsoName(sql, slice(text, place))) return [];
    const cure = pasted.within === "list" ? "; pass a list, and loop over it with <foreach>" : "";
    const message = `${slice(text, place)} pastes a String into the SQL, so its value can change the statement${cure}`;
    const edit = isPrepared ? cureOf(view, place, pasted, step.token.content.name) : undefined;
    return [{ ...faultAt(place, "sql-injection", message), edit }];
  });
}
