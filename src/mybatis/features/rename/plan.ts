// What a rename has to do, and what stands in its way.
import { positionAt } from "../../base/lines";
import { slice, type Span, spanOfName } from "../../base/span";
import { afterLast } from "../../base/text";
import type { Declaration } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import type { Change, Remark } from "../changes";

export interface Plan {
  oldName: string;
  newName: string;
  changes: Change[];
  /** With any, nothing is changed. */
  obstacles: string[];
  /** The Java declarations that jdtls is to rename, each with all its uses in Java. */
  declarations: Change[];
  /** The words that jdtls may change, and to what. */
  spellings: LuaMap<string, string>;
  /** The accessors that Lombok writes. */
  generated: string[];
  /** The uses in Java that we can tell ourselves. jdtls must change each, or know it for something else. */
  javaUses: Change[];
  /** Calls that must change if they lead into one of the files of `declarations`, which only jdtls can tell. */
  possibleCalls: Change[];
  /** The files, besides the changed ones, in which a name could come to mean something else. */
  nearby: string[];
  /** The files that must be called by the new name. */
  moved: string[];
  /** What it may break, and the user must agree to. */
  remarks: Remark[];
  isProperty?: boolean;
}

export function emptyPlan(oldName: string, newName: string): Plan {
  return {
    oldName,
    newName,
    changes: [],
    obstacles: [],
    declarations: [],
    spellings: new LuaMap(),
    generated: [],
    javaUses: [],
    possibleCalls: [],
    nearby: [],
    moved: [],
    remarks: [],
  };
}

/** Such as `UserMapper.xml:12`. */
export function placeOf({ source, from }: { source: Source; from: number }): string {
  return `${afterLast(source.path, "/")}:${positionAt(source, from).line}`;
}

export function obstruct(plan: Plan, source: Source, { from }: Span, why: string): void {
  plan.obstacles.push(`${placeOf({ source, from })} ${why}`);
}

/** Changes the name that starts at `from`. */
export function respell(plan: Plan, source: Source, from: number, oldName = plan.oldName, text = plan.newName): void {
  const span = { from, to: from + oldName.length };
  if (slice(source.text, span) === oldName) plan.changes.push({ source, ...span, text });
  else obstruct(plan, source, span, `does not spell "${oldName}" out`);
}

/** Changes the last segment of a name that may be qualified. */
export function respellEnd(plan: Plan, source: Source, { to }: Span): void {
  respell(plan, source, to - plan.oldName.length);
}

export function leaveToJdtls(plan: Plan, source: Source, declaration: Declaration, text = plan.newName): void {
  plan.spellings.set(declaration.name, text);
  plan.declarations.push({ source, ...spanOfName(declaration), text });
}
