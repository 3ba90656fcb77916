// Writes the `<result>` lines that a resultMap lacks, in the style of those that the file has.
import { indentationAt, positionAt } from "../../base/lines";
import { distinct, gather } from "../../base/lists";
import { slice } from "../../base/span";
import { capture, counted, matches, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { closest, elementAt, valueOf, walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Field } from "../../resolver/java/constants";
import { SCALARS } from "../../resolver/java/jdk";
import { propertyNamesOf } from "../../resolver/java/members";
import { isEnum, lineageOf, resolveType, type Type } from "../../resolver/java/types";
import { ownerOf } from "../../resolver/paths/results";
import type { Declared } from "../../resolver/statements/namespaces";
import type { Change, Fix } from "../changes";
import { declaredColumn, mappedProperties } from "../mappings";
import { indentationOf } from "./new-statement";

/** The fields that a single column can fill, those of superclasses first. */
function columnFields(view: View, type: Type): Field[] {
  const ancestors = gather(type.classes.slice(0, 1), (owner) => lineageOf(view, owner, type.typeArguments).ancestors);
  const fields = gather(ancestors.slice().reverse(), (owner) =>
    gather(owner.type.kind === "class" ? owner.type.fields : [], (field) => {
      const held = resolveType(view, owner, field.type);
      const isColumn =
        isEnum(held) ||
        (held.classes.length === 0 && (SCALARS.has(held.name) || held.name === "byte[]" || held.name === "UUID"));
      const isTransient = matches(slice(owner.source.text, { from: field.from, to: field.at }), "%f[%w]transient%s");
      return isColumn && !field.isStatic && !isTransient && declaredColumn(owner.source, field) !== false
        ? [{ ...owner, field }]
        : [];
    }),
  );
  return distinct(fields, ({ field }) => field.name);
}

function mappingsIn(root: Element): Element[] {
  const mappings: Element[] = [];
  walk(root, (element) => {
    if (valueOf(element, "column") !== undefined && valueOf(element, "property") !== undefined) mappings.push(element);
  });
  return mappings;
}

function columnLike(models: Element[], property: string): string {
  const columns = models.map((model) => valueOf(model, "column") ?? "");
  if (columns.some((column) => matches(column, "%l%u"))) return property;
  const snake = replaced(property, "([%l%d])(%u)", "%1_%2");
  return columns.length > 0 && columns.every((column) => !matches(column, "%l"))
    ? string.upper(snake)
    : string.lower(snake);
}

function columnFor(models: Element[], { source, field }: Field): string {
  const declared = declaredColumn(source, field);
  return typeof declared === "string" ? declared : columnLike(models, field.name);
}

function modelsFor({ mapper, element }: Declared): Element[] {
  return mappingsIn(mappingsIn(element).length > 0 ? element : mapper.root);
}

function lineFor(models: Element[], column: string, property: string): string {
  const attributes = [`column="${column}"`, `property="${property}"`];
  const first = models[0]?.attributes.find(({ name }) => name === "column" || name === "property");
  return `<result ${(first?.name === "property" ? attributes.reverse() : attributes).join(" ")}/>`;
}

/** The DTD wants them after the constructor, the ids and the other results. */
function inserted(holder: Declared, lines: string[]): Change {
  const { source, element } = holder;
  const [outer, { children }] = [indentationAt(source, element.from), element];
  const isTall =
    children.length > 0 && positionAt(source, children[0].from).line > positionAt(source, element.from).line;
  const inner = isTall ? indentationAt(source, children[0].from) : outer + indentationOf(holder)[1];
  const text = lines.map((line) => `\n${inner}${line}`).join("");
  if (element.contentAt >= element.to)
    return { source, from: element.to - 2, to: element.to, text: `>${text}\n${outer}</${element.name}>` };
  const after =
    children.filter(({ name }) => ["constructor", "id", "result"].includes(name)).pop()?.to ?? element.contentAt;
  // A comment at the end of a line belongs to that line.
  const at = after + (capture(source.text, "^[ \t]*<!%-%-[^\n]-%-%->", after) ?? "").length;
  const isClosedAtOnce = capture(source.text, "^[ \t]*</", at) !== undefined;
  return { source, from: at, to: at, text: isClosedAtOnce ? `${text}\n${outer}` : text };
}

export function addedResult(holder: Declared, column: string, property: string): Change {
  return inserted(holder, [lineFor(modelsFor(holder), column, property)]);
}

export function resultLineFixes(view: View, file: MapperFile, offset: number): Fix[] {
  const element = closest(
    elementAt(file.mapper.root, offset),
    (each) =>
      each.name === "resultMap" ||
      (["association", "collection"].includes(each.name) &&
        (valueOf(each, "resultMap") ?? valueOf(each, "select")) === undefined),
  );
  if (element === undefined || element.isBroken === true) return [];
  const holder = { source: file.source, mapper: file.mapper, element };
  const { types } = ownerOf(view, file, element);
  const mapped = mappedProperties(view, holder);
  const lacking = gather(types.length === 1 ? types : [], (type) => columnFields(view, type)).filter(
    (each) => !propertyNamesOf(each, each.field).some((name) => mapped.has(name)),
  );
  if (lacking.length === 0) return [];
  const models = modelsFor(holder);
  const title = `Add ${counted(lacking.length, "missing <result> line")}`;
  return [
    {
      title,
      changes: [
        inserted(
          holder,
          lacking.map((each) => lineFor(models, columnFor(models, each), each.field.name)),
        ),
      ],
    },
  ];
}
