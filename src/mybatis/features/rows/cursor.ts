// The label at the cursor, and where its value goes.
import { distinct, gather, listOf } from "../../base/lists";
import { contains } from "../../base/span";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { nameOf } from "../../parser/sql/scopes";
import type { Token } from "../../parser/sql/tokens";
import { closest, topLevelOf, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { declarationTarget, distinctTargets, type Target } from "../../resolver/binding";
import { blindSpot } from "../../resolver/java/properties";
import { lineageOf } from "../../resolver/java/types";
import type { Declared } from "../../resolver/statements/namespaces";
import { renderingsAt } from "../schema/statements";
import { constructorFor, fillableConstructors } from "./construction";
import { type Filling, fillingsOf, isAutomatic, targetsOf } from "./filling";
import { type Rows, rowsOf } from "./maps";
import { isSetTo } from "./settings";

export interface Destinations {
  name: string;
  targets: Target[];
  /** One for each, in a user's words. */
  sentences: string[];
}

function wayOf(view: View, { source }: Declared, rows: Rows, { map, mapping, camelCase }: Filling): string {
  if (mapping !== undefined) {
    const id = valueOf(topLevelOf(mapping.element), "id");
    return id === undefined ? "by its method's mappings" : `by the resultMap \`${id}\``;
  }
  if (camelCase !== undefined && !isSetTo(view, source, "mapUnderscoreToCamelCase", `${camelCase}`))
    return `by its name, if mapUnderscoreToCamelCase is ${camelCase ? "on" : "off"}`;
  const isSure = !rows.isNested || isAutomatic(view, source, rows, map, true);
  return isSure ? "by its name" : "by its name, if autoMappingBehavior is FULL";
}

function destinationsOf(view: View, select: Declared, name: string, position: number, count?: number): Destinations {
  const rows = rowsOf(view, select);
  const { owner, args } = rows.maps[0] ?? { args: [] };
  const lists = owner !== undefined && args.length === 0 ? fillableConstructors(view, owner) : undefined;
  const parameter = lists !== undefined && count !== undefined ? constructorFor(lists, count)?.[position] : undefined;
  if (
    owner !== undefined &&
    parameter !== undefined &&
    isSetTo(view, select.source, "argNameBasedConstructorAutoMapping", "false")
  ) {
    const sentence = `\`${name}\` fills \`${owner.type.name}.${parameter.name}\`, by its position`;
    return { name, targets: [declarationTarget(owner.source, parameter)], sentences: [sentence] };
  }
  const fillings = fillingsOf(view, select.source, rows, string.lower(name));
  const sentences = gather(fillings, (filling) =>
    targetsOf(view, filling)
      .slice(0, 1)
      .map(({ declaration }) => {
        const property = filling.property === "" ? (declaration?.name ?? "") : filling.property;
        return `\`${name}\` fills \`${filling.map.type?.name ?? ""}.${property}\`, ${wayOf(view, select, rows, filling)}`;
      }),
  );
  const isUnread =
    fillings.length === 0 &&
    lists === undefined &&
    !rows.isOpen &&
    rows.maps.every((map) => map.owner !== undefined && blindSpot(view, lineageOf(view, map.owner)) === undefined);
  const targets = gather(fillings, (filling) => targetsOf(view, filling));
  return {
    name,
    targets,
    sentences: isUnread ? [`\`${name}\` fills no property of \`${owner?.type.name ?? ""}\``] : sentences,
  };
}

/** Undefined where the offset is on no label of a select. */
export function labelAt(view: View, file: MapperFile, element: Element, offset: number): Destinations | undefined {
  if (closest(element, ({ name }) => name === "selectKey") !== undefined) return undefined;
  const all = gather(
    renderingsAt(view, file, element, offset),
    ({ rendered: { statement, names, query }, offsets }) => {
      const labels = statement.element.name === "select" ? (names.result?.labels ?? []) : [];
      const isAtCursor = (token: Token | undefined) =>
        token !== undefined && token.word !== "*" && offsets.some((at) => contains(token, at));
      const label = labels.find(({ alias, column }) => isAtCursor(alias) || isAtCursor(column?.name));
      const isCounted = !labels.some(({ hasHole, column }) => hasHole === true || column?.name.word === "*");
      return listOf(label?.alias ?? label?.column?.name).map((token) =>
        destinationsOf(
          view,
          statement,
          nameOf(query.text, token),
          labels.findIndex((each) => each === label),
          isCounted ? labels.length : undefined,
        ),
      );
    },
  );
  if (all.length === 0) return undefined;
  const targets = distinctTargets(gather(all, (each) => each.targets));
  return { name: all[0].name, targets, sentences: distinct(gather(all, (each) => each.sentences)) };
}
