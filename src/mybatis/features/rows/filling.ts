// Where MyBatis puts the column of one label.
import { gather, listOf } from "../../base/lists";
import { folded } from "../../base/spelling";
import { capture, includes } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { parsePropertyPath } from "../../parser/mapper/paths";
import { valueOf } from "../../parser/xml/elements";
import type { Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { membersOf } from "../../resolver/java/members";
import { bindMember } from "../../resolver/java/properties";
import { lineageOf } from "../../resolver/java/types";
import { bindConstructorArgument } from "../../resolver/paths/constructors";
import { followSteps } from "../../resolver/paths/steps";
import type { Mapping, RowMap, Rows } from "./maps";
import { isSetTo } from "./settings";

export interface Filling {
  map: RowMap;
  /** As the class or the mapping spells it. Empty for a mapping that names none. */
  property: string;
  /** Absent where the names alone tie the two. */
  mapping?: Mapping;
  /** Set where it holds only with this value of `mapUnderscoreToCamelCase`. */
  camelCase?: boolean;
}

function findWritables(view: View, owner: Class): LuaMap<string, string> {
  const names = new LuaMap<string, string>();
  for (const each of lineageOf(view, owner).ancestors) {
    const { fields, accessors } = membersOf(view, each);
    for (const [name, field] of fields) if (!field.isStatic) names.set(string.lower(name), name);
    for (const [name, methods] of accessors)
      if (methods.some(({ parameters }) => parameters.length === 1)) names.set(string.lower(name), name);
  }
  return names;
}

/** The properties that have a field or a setter, by their names in lower case. */
export function writablesOf(view: View, owner: Class): LuaMap<string, string> {
  return rememberCall(view, findWritables, owner, owner.type);
}

/** Whether the sources prove that a map fills properties by their names, or that it does not. */
export function isAutomatic(view: View, source: Source, { isNested }: Rows, map: RowMap, wanted: boolean): boolean {
  const written = map.holder && valueOf(map.holder.element, "autoMapping");
  if (written !== undefined) return (string.lower(written) === "true") === wanted;
  const isFlat = !isNested || map.isArgument === true;
  const behaviours = (wanted ? ["full"] : ["none"]).concat(isFlat === wanted ? ["partial"] : []);
  return behaviours.some((each) => isSetTo(view, source, "autoMappingBehavior", each));
}

/** What its name would fill in one map, if that maps by name. */
export function fillingByName(view: View, map: RowMap, key: string): Filling | undefined {
  const { owner, prefix } = map;
  if (owner === undefined || map.byColumn.has(key) || !key.startsWith(prefix)) return undefined;
  // A dotted label fills a nested property.
  const name = capture(key, "^[^.]*", prefix.length + 1) ?? "";
  const writables = writablesOf(view, owner);
  const hasUnderscore = includes(name, "_");
  const [plain, joined] = [writables.get(name), hasUnderscore ? writables.get(folded(name)) : undefined];
  const property = plain ?? joined;
  if (property === undefined || (map.mappedProperties.has(property) && !includes(key, "."))) return undefined;
  return {
    map,
    property,
    camelCase:
      hasUnderscore && (plain ?? joined) !== undefined && (plain === undefined || joined === undefined)
        ? plain === undefined
        : undefined,
  };
}

export function mappedFillings({ maps }: Rows, key: string): Filling[] {
  return gather(maps, (map) =>
    (map.byColumn.get(key) ?? []).map((mapping) => ({ map, mapping, property: mapping.property })),
  );
}

/** `key` is the label in lower case. A filling that no setting is known to rule out counts. */
export function fillingsOf(view: View, source: Source, rows: Rows, key: string): Filling[] {
  const byName = gather(rows.maps, (map) => listOf(fillingByName(view, map, key))).filter(
    ({ map, camelCase }) =>
      (camelCase === undefined || !isSetTo(view, source, "mapUnderscoreToCamelCase", `${!camelCase}`)) &&
      // Hardly any project turns it off for all.
      (map.holder === undefined || !isAutomatic(view, source, rows, map, false)),
  );
  return mappedFillings(rows, key).concat(byName);
}

/** The field, or else the setter or the constructor's parameter, that gets the value. */
export function targetsOf(view: View, { map, property, mapping }: Filling): Target[] {
  if (mapping !== undefined && map.args.includes(mapping)) {
    const { targets, through = [] } = bindConstructorArgument(view, mapping, mapping.element);
    return through.length > 0 ? through : targets;
  }
  const isGiven =
    mapping === undefined ||
    ["id", "result"].includes(mapping.element.name) ||
    valueOf(mapping.element, "select") !== undefined;
  if (map.type === undefined || !isGiven) return [];
  const steps = parsePropertyPath({ name: property, from: 1, to: property.length + 1 }, "property").steps;
  return followSteps(view, steps, bindMember(view, map.type, steps[0], "reflector"), "reflector")[steps.length - 1]
    .targets;
}
