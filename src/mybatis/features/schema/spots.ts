// Tells whether the cursor may be on a table or a column. It loads nothing of SQL, so other jumps pay nothing for it.
import { gather } from "../../base/lists";
import { contains, type Span } from "../../base/span";
import { capturesIn, includes, type Name, WORD_BYTES } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { Source } from "../../parser/source";
import { topLevelOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { mapperFilesIn } from "../../resolver/statements/namespaces";
import { elementsAt } from "../cursor";

export type Spot =
  /** In the text of a statement, a `selectKey` or a fragment. */
  | { kind: "sql"; file: MapperFile; element: Element }
  /** In an attribute that names columns. */
  | { kind: "column"; file: MapperFile; element: Element; name: Name }
  | { kind: "code" };

const WITH_SQL = ["select", "insert", "update", "delete", "sql"];
const OF_COLUMNS = ["column", "keyColumn", "notNullColumn"];
const OF_SQL = ["prefix", "suffix", "open", "close"];

/** One, or several with commas, or the right sides of `{a=b, c=d}`. */
export function columnNamesIn({ attributes }: Element): Name[] {
  return gather(attributes, ({ name, value, from }) =>
    OF_COLUMNS.includes(name)
      ? capturesIn(value, includes(value, "=") ? `=%s*()([${WORD_BYTES}$#]+)` : `()([${WORD_BYTES}$#.]+)`, from)
      : [],
  );
}

export function spotAt(source: Source, offset: number): Spot | undefined {
  const isAround = (span: Span) => contains(span, offset);
  for (const file of mapperFilesIn(source)) {
    const { mapper } = file;
    for (const element of isAround(mapper.root) ? elementsAt(file, offset) : []) {
      const name = columnNamesIn(element).find((each) => isAround(each));
      if (name !== undefined) return { kind: "column", file, element, name };
      const isInSql =
        mapper.annotated === undefined
          ? element.texts.some((each) => isAround(each)) ||
            element.attributes.some((each) => OF_SQL.includes(each.name) && isAround(each))
          : mapper.annotated.sqls.some((sql) => sql.element === element && sql.values.some((each) => isAround(each)));
      if (isInSql && WITH_SQL.includes(topLevelOf(element).name)) return { kind: "sql", file, element };
    }
  }
  return source.java === undefined ? undefined : { kind: "code" };
}
