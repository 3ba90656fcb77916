// Questions about the table or column at a position. The rest of the SQL's code loads only where there may be one.
import type { Position } from "../base/lines";
import { distinct, gather } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { onText } from "../features/cursor";
import type { Destinations } from "../features/rows/cursor";
import type { Pointed } from "../features/schema/cursor";
import { spotAt } from "../features/schema/spots";
import type { View } from "../index/view";
import { asShown } from "../project/editor/columns";
import type { Project } from "../project/project";
import { type Binding, found, foundOr } from "../resolver/binding";
import type { Cursor } from "./jump";

/** Lua cannot suspend inside `require`, so they are loaded a slice at a time. */
function pointing(): typeof import("../features/schema/cursor") {
  for (const name of [
    "parser.sql.statements",
    "parser.schema.script",
    "resolver.sql.rendering",
    "resolver.sql.names",
  ]) {
    _G.require(`mybatis.${name}`);
    breatheDeeply();
  }
  return require("../features/schema/cursor") as typeof import("../features/schema/cursor");
}

const uses = () => require("../features/schema/uses") as typeof import("../features/schema/uses");

/** A name of MyBatis's own, such as a placeholder, comes first. */
export function pointedBy(view: View, { source, offset, subject }: Cursor): Pointed | undefined {
  const at = onText(source, offset);
  const spot = subject?.kind === "reference" ? undefined : spotAt(source, at);
  const isOfMapper = spot?.kind === "code" && ["method", "parameter", "parameterType"].includes(subject?.kind ?? "");
  return spot === undefined || isOfMapper ? undefined : pointing().pointedAt(view, source, spot, at);
}

/** Where the value of the label at the cursor goes. */
export function labelBy(view: View, { source, offset, subject }: Cursor): Destinations | undefined {
  const at = onText(source, offset);
  const spot = subject?.kind === "reference" ? undefined : spotAt(source, at);
  if (spot?.kind !== "sql") return undefined;
  pointing();
  return (require("../features/rows/cursor") as typeof import("../features/rows/cursor")).labelAt(
    view,
    spot.file,
    spot.element,
    at,
  );
}

export function declarationOfPointed(pointed: Pointed): Binding {
  return pointing().bindPointed(pointed);
}

export function usesOfPointed(view: View, { tables, columns }: Pointed): Binding {
  const ofTables = gather(distinct(tables), ({ name }) => uses().usesInProject(view, name, undefined));
  return found(ofTables.concat(gather(columns, ({ table, name }) => uses().usesInProject(view, table, name))));
}

/** The uses of the name at a position in a script. Undefined where the file is none of the schema's, or no name is there. */
export function usesFromScript(
  view: View,
  { root }: Project,
  path: string,
  position: Position,
): (Binding & { name: string }) | undefined {
  pointing();
  const { schemaOf } = require("../application/schema/schema") as typeof import("../application/schema/schema");
  const { declaredAt } = require("../features/schema/scripts") as typeof import("../features/schema/scripts");
  const { all, confirm } = view.scripts();
  const [script, schema] = [all.find((each) => each.path === path), schemaOf(view)];
  if (script === undefined || schema === undefined) return undefined;
  confirm(script);
  const declared =
    script.text === ""
      ? undefined
      : declaredAt(schema, script, onText(script, asShown(root, script).offsetOf(position)));
  if (declared === undefined) return undefined;
  const { table, column } = declared;
  const name = column === undefined ? table : `${table}.${column}`;
  return { ...foundOr(uses().usesInProject(view, table, column), `no mapper uses ${name}`), name };
}
