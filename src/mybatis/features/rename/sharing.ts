// A name in a fragment is read at each statement that includes it, and can only change if it means the same in all.
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { capturesIn } from "../../base/text";
import type { Occurrence } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import { attributeOf } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { type Binding, placeKey, type Target } from "../../resolver/binding";
import { rootsOf } from "../../resolver/paths/arguments";
import { bindRoot } from "../../resolver/paths/parameters";
import { bindAtSite } from "../../resolver/paths/sites";
import { branchAround } from "../../resolver/paths/variables";
import { sitesOf } from "../../resolver/statements/expansion";
import { type Site } from "../../resolver/statements/includes";
import { type Declared, idOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import { referencesNear } from "../cursor";
import { usesOfId } from "../uses/uses";
import { obstruct, placeOf, type Plan, respell } from "./plan";

export interface Reading {
  /** Absent in a resultMap. */
  site?: Site;
  binding: Binding;
}

/** Where a `bind` may not have run, the name reads the parameter instead. */
function withFallback(view: View, { source, reference }: Occurrence, site: Site, binding: Binding): Binding {
  const mayBeSkipped = (target: Target) => {
    const branch = target.element?.name === "bind" ? branchAround(target.element) : undefined;
    return (
      branch !== undefined &&
      branch.name !== "otherwise" &&
      !(target.source === source && contains(branch, reference.from))
    );
  };
  const { targets } = binding;
  if (
    reference.kind !== "step" ||
    site.statement === undefined ||
    targets.length === 0 ||
    !targets.every((each) => mayBeSkipped(each))
  )
    return binding;
  const onRoots = rootsOf(view, site.statement).map((root) => bindRoot(view, root, reference.path));
  const certain = onRoots.filter(({ status, isLenient }) => status === "found" && isLenient !== true);
  return { ...binding, targets: targets.concat(gather(certain, (each) => each.targets)) };
}

export function readingsOf(view: View, occurrence: Occurrence): Reading[] {
  const { reference } = occurrence;
  const isInSql =
    reference.kind === "loadTimeVariable" || (reference.kind === "step" && reference.path.syntax !== "property");
  if (!isInSql) return [{ binding: bind(view, occurrence, reference) }];
  return sitesOf(view, occurrence, reference.element).map((site) => {
    breathe();
    return { site, binding: withFallback(view, occurrence, site, bindAtSite(view, occurrence, reference, site)) };
  });
}

/** The declarations that are renamed together. */
export class Group {
  readonly targets: Target[] = [];
  private readonly keys = new LuaSet<string>();

  add(target: Target): void {
    if (!this.has(target)) this.targets.push(target);
    this.keys.add(placeKey(target));
  }

  has(target: Target): boolean {
    return this.keys.has(placeKey(target));
  }

  isMeantBy({ binding }: Reading): boolean {
    return binding.targets.some((target) => this.has(target));
  }
}

/** A nested select passes `column="{id=user_id}"` to its statement as a map, whose keys must follow. */
export function renameColumnKeys(view: View, plan: Plan, statement: Declared): void {
  for (const use of usesOfId(view, statement)) {
    for (const { source, mapper } of gather(sourcesAt(view, [use.source.path]), mapperFilesIn)) {
      const nested = referencesNear({ source, mapper }, use.from).find(({ from }) => from === use.from);
      const column = nested && attributeOf(nested.element, "column");
      for (const { name, from } of capturesIn(column?.value ?? "", "()([^{}=,%s]+)%s*=", column?.from))
        if (name === plan.oldName) respell(plan, source, from);
    }
  }
}

/** The occurrences that use the group. One that means something else as well is an obstacle. */
export function exclusiveUses(view: View, plan: Plan, occurrences: Occurrence[], group: Group): Occurrence[] {
  return occurrences.filter((occurrence) => {
    const { source, reference } = occurrence;
    const readings = readingsOf(view, occurrence);
    if (!readings.some((reading) => group.isMeantBy(reading))) return false;
    for (const reading of readings) {
      const { site, binding } = reading;
      const other = binding.targets.find((target) => !group.has(target));
      if (!group.isMeantBy(reading)) {
        const includer =
          site?.statement === undefined ? "another statement" : `the statement "${idOf(site.statement)}"`;
        obstruct(plan, source, reference, `is shared with ${includer}, where "${reference.name}" means something else`);
      } else if (other !== undefined) {
        const how = binding.isGuess === true ? "is only a guess: it may mean" : "also means";
        obstruct(plan, source, reference, `${how} ${placeOf(other)}`);
      }
    }
    return true;
  });
}
