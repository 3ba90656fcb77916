// Adds the values that an INSERT's columns lack.
import { distinct, gather, listOf } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, counted } from "../../base/text";
import type { View } from "../../index/view";
import type { Source } from "../../parser/source";
import { nameOf } from "../../parser/sql/scopes";
import { type Write, writesIn } from "../../parser/sql/writes";
import { contentsOf } from "../../resolver/java/types";
import { loneArgument, rootsOf } from "../../resolver/paths/arguments";
import { editInSource } from "../../resolver/sql/pieces";
import type { Rendered } from "../../resolver/sql/rendered";
import { placeOf } from "../../resolver/sql/stretches";
import type { Declared } from "../../resolver/statements/namespaces";
import { byFile, type Change, type Fix } from "../changes";
import { spotAt } from "../schema/spots";
import { fullRendering, statementsAround } from "../schema/statements";
import { copyOf, inserted, type Item, itemAt, withLastStep } from "./cloning";
import { isColumnType, jdbcTypeOf, type TypedField } from "./fields";
import { listingsOf, placeholderNames, storedPairs } from "./listings";
import { annotatedColumn } from "./naming";

/** What a statement can read for a column. */
interface Value {
  property: string;
  /** As it is read outside a loop. */
  path?: string;
  column?: string;
  field?: TypedField;
}

function valuesFor(view: View, statement: Declared): Value[] {
  const [root] = rootsOf(view, statement);
  const isLone = loneArgument(root) !== undefined;
  const given = root.arguments.map(({ name = "", type }) => ({ name, type }));
  return gather(
    given.length > 0 ? given : listOf(root.declaredType).map((type) => ({ name: "", type })),
    ({ name, type }): Value[] => {
      if (isColumnType(type)) return [{ property: name, path: name }];
      const element = contentsOf(view, type)?.element;
      return gather((element ?? type).classes.slice(0, 1), (owner) => {
        const { fields, all } = listingsOf(view, owner);
        const pairs = storedPairs(all);
        return fields.map((field) => ({
          field,
          property: field.property,
          path:
            element !== undefined ? undefined : isLone || name === "" ? field.property : `${name}.${field.property}`,
          column: annotatedColumn(field) ?? pairs.find(({ property }) => property === field.property)?.column,
        }));
      });
    },
  );
}

/** For each column its value's index, or -1. Undefined where the names do not show which lack one. */
function aligned(wanted: string[], names: string[]): number[] | undefined {
  const indexes: number[] = [];
  let next = 0;
  const fillGap = (column: number, value: number) => {
    const [columns, values] = [column - indexes.length, value - next];
    while (indexes.length < column) indexes.push(values === 0 ? -1 : next++);
    return values === 0 || values === columns;
  };
  for (const column of $range(0, wanted.length - 1)) {
    const value = names.indexOf(wanted[column], next);
    if (value >= 0 && !fillGap(column, value)) return undefined;
    if (value >= 0) indexes.push(next++);
  }
  return fillGap(wanted.length, names.length) ? indexes : undefined;
}

function placeholderFor({ property, path, field }: Value, model: string): string | undefined {
  const old = capture(model, "#{%s*([^,:}%s]+)");
  const lead = capture(model, ",%s*jdbcType%s*=%s*");
  const jdbcType = lead === undefined || field === undefined ? undefined : jdbcTypeOf(field.held);
  const read = path ?? (old === undefined ? undefined : withLastStep(old, property));
  return read === undefined ? undefined : `#{${read}${jdbcType === undefined ? "" : `${lead}${jdbcType}`}}`;
}

/** The value of a column that has a test gets the same one. */
function guardedLike({ script, guard, from, to }: Item, text: string): string {
  if (guard === undefined) return text;
  return (
    slice(script.text, { from: guard.element.from, to: from }) +
    text +
    slice(script.text, { from: to, to: guard.element.to })
  );
}

function addedValues(
  { rendering }: Rendered,
  { columns }: Write,
  row: Write["rows"][number],
  values: Value[],
): { changes: Change[]; count: number } | undefined {
  const { text } = rendering;
  const meant = (index: number) => {
    const name = nameOf(text, columns[index].name);
    return (
      values.find(({ column = "" }) => string.lower(column) === string.lower(name)) ??
      values.find(({ property }) => folded(property) === folded(name))
    );
  };
  const names = row.items.map((item) => placeholderNames(slice(text, item))[0]?.name ?? "");
  const indexes = aligned(
    columns.map((_, index) => meant(index)?.property ?? "-"),
    names,
  );
  if (indexes === undefined) return undefined;
  const model = row.items.map((item) => slice(text, item)).find((each) => each.startsWith("#{")) ?? "";
  const changes: Change[] = [];
  let [count, before] = [0, undefined as Span | undefined];
  for (const index of $range(0, columns.length - 1)) {
    if (indexes[index] >= 0) {
      before = row.items[indexes[index]];
      continue;
    }
    const [value, column] = [meant(index), itemAt(rendering, columns[index])];
    const placeholder = value && placeholderFor(value, model);
    const after = row.items[indexes.slice(index).find((each) => each >= 0) ?? -1] as Span | undefined;
    const made =
      placeholder === undefined || column === undefined
        ? undefined
        : placed(rendering, column, placeholder, before, after, row.at, count);
    if (made === undefined) return undefined;
    changes.push(...made);
    count++;
  }
  return { changes, count };
}

function placed(
  rendering: Rendered["rendering"],
  column: Item,
  placeholder: string,
  before: Span | undefined,
  after: Span | undefined,
  start: number,
  count: number,
): Change[] | undefined {
  // A comma that follows a value needs something after it, and one that leads needs something before it.
  const trails = column.guard === undefined || capture(column.script.text, "^%s*,", column.to) !== undefined;
  const previous = before && itemAt(rendering, before);
  const followsPrevious =
    previous !== undefined &&
    (after === undefined || !trails || (column.guard === undefined) === (previous.guard === undefined));
  const neighbour = followsPrevious ? previous : after && itemAt(rendering, after);
  if (neighbour === undefined) {
    const place =
      before === undefined && after === undefined && column.guard === undefined
        ? placeOf(rendering, { from: start - 1, to: start })
        : undefined;
    if (place?.isLiteral !== true) return undefined;
    const { script } = place.piece;
    const edits = editInSource(script, { from: place.to, to: place.to, text: (count === 0 ? "" : ", ") + placeholder });
    return edits.length === 0 ? undefined : edits.map((edit) => ({ ...edit, source: script.site.source }));
  }
  if (column.guard === undefined)
    return copyOf(neighbour, placeholder, { property: "", modelProperty: "", tests: "nothing" }, !followsPrevious);
  const isLoose = neighbour.guard === undefined && followsPrevious === trails;
  return isLoose ? undefined : inserted(neighbour, guardedLike(column, placeholder), "", !followsPrevious);
}

/** Several values may go in at one place. */
function merged(changes: Change[]): Change[] {
  return gather(byFile(changes), (file) =>
    file.changes.map((first) => ({
      ...first,
      text: changes
        .filter(({ source, from }) => source === first.source && from === first.from)
        .map(({ text }) => text)
        .join(""),
    })),
  );
}

/** `offset` is in the statement, or in a fragment that no other includes. */
export function missingValueFixes(view: View, source: Source, offset: number): Fix[] {
  const spot = spotAt(source, offset);
  const statements = spot?.kind === "sql" ? statementsAround(view, spot.file, spot.element) : [];
  if (statements.length !== 1) return [];
  const [statement] = statements;
  const rows = gather(fullRendering(view, statement), (rendered) =>
    gather(writesIn(rendered.rendering.text), (write) =>
      gather(write.rows, (row) =>
        row.items.length < write.columns.length
          ? listOf(addedValues(rendered, write, row, valuesFor(view, statement)))
          : [],
      ),
    ),
  );
  // A loop's second round has the same places.
  const own = distinct(rows, ({ changes }) => changes[0]?.from ?? 0);
  const count = own.reduce((sum, row) => sum + row.count, 0);
  return count === 0
    ? []
    : [{ title: `Add ${counted(count, "missing value")}`, changes: merged(gather(own, ({ changes }) => changes)) }];
}
