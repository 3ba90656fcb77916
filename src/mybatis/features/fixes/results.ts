// Writes the `<result>` lines that a resultMap lacks, in the style of those that the file has.
import { indentationAt, positionAt } from "../../base/lines";
import { gather } from "../../base/lists";
import { capture, counted } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { childrenNamed, closest, elementAt, valueOf, walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Class } from "../../resolver/java/classes";
import { propertyNamesOf } from "../../resolver/java/members";
import { ownerOf } from "../../resolver/paths/results";
import type { Declared } from "../../resolver/statements/namespaces";
import type { Change, Fix } from "../changes";
import { mappedProperties } from "../mappings";
import { isColumnType, storedFields } from "../writing/fields";
import { indentationOf } from "../writing/layout";

function mappingsIn(root: Element): Element[] {
  const mappings: Element[] = [];
  walk(root, (element) => {
    if (valueOf(element, "column") !== undefined && valueOf(element, "property") !== undefined) mappings.push(element);
  });
  return mappings;
}

function modelsFor({ mapper, element }: Declared): Element[] {
  return mappingsIn(mappingsIn(element).length > 0 ? element : mapper.root);
}

function lineFor(models: Element[], column: string, property: string, tag = "result"): string {
  const attributes = [`column="${column}"`, `property="${property}"`];
  const first = models[0]?.attributes.find(({ name }) => name === "column" || name === "property");
  return `<${tag} ${(first?.name === "property" ? attributes.reverse() : attributes).join(" ")}/>`;
}

/** The DTD wants them after the constructor, the ids and the other results. */
function inserted(holder: Declared, lines: string[], areIds = false): Change {
  const { source, element } = holder;
  const [outer, { children }] = [indentationAt(source, element.from), element];
  const isTall =
    children.length > 0 && positionAt(source, children[0].from).line > positionAt(source, element.from).line;
  const inner = isTall ? indentationAt(source, children[0].from) : outer + indentationOf(holder)[1];
  const text = lines.map((line) => `\n${inner}${line}`).join("");
  if (element.contentAt >= element.to)
    return { source, from: element.to - 2, to: element.to, text: `>${text}\n${outer}</${element.name}>` };
  const after =
    children.filter(({ name }) => name === "constructor" || name === "id" || (name === "result" && !areIds)).pop()
      ?.to ?? element.contentAt;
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
  const [owner] = gather(types.length === 1 ? types : [], ({ classes }) => classes) as (Class | undefined)[];
  const fields = owner === undefined ? [] : storedFields(view, owner, types[0].typeArguments);
  const unmapped = fields.filter(
    (each) => isColumnType(each.held) && !propertyNamesOf(each, each.field).some((name) => mapped.has(name)),
  );
  if (owner === undefined || unmapped.length === 0) return [];
  const models = modelsFor(holder);
  const { mappableFields } = require("../writing/unmapped") as typeof import("../writing/unmapped");
  const pairs = models.map((model) => ({
    column: valueOf(model, "column") ?? "",
    property: valueOf(model, "property"),
  }));
  const lacking = mappableFields(view, holder, owner, unmapped, pairs);
  const linesOf = (areKeys: boolean) =>
    lacking
      .filter(({ isKey }) => isKey === areKeys)
      .map(({ column, property }) => lineFor(models, column, property, areKeys ? "id" : "result"));
  const [ids, results] = [linesOf(true), linesOf(false)];
  const hasResults = childrenNamed(element, "result").length > 0;
  const groups = (hasResults ? [ids, results] : [ids.concat(results)]).filter((lines) => lines.length > 0);
  const changes = groups.map((lines) => inserted(holder, lines, lines === ids));
  return lacking.length === 0 ? [] : [{ title: `Add ${counted(lacking.length, "missing <result> line")}`, changes }];
}
