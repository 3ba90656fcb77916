// The SQL of a created statement. A tab in its lines stands for one step of indentation.
import { dialectsOf } from "../../application/dialects";
import { distinct, gather, listOf } from "../../base/lists";
import { capturesIn, includes } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Signature } from "../../resolver/statements/methods";
import { type Declared, idOf } from "../../resolver/statements/namespaces";
import { jdbcTypeFor } from "./extending";
import { isPrimitive, jdbcTypeOf, typeNameInMapper } from "./fields";
import { type Intent, intentOf, ITEM, type Term } from "./intents";
import { wrapped } from "./layout";
import type { Tag } from "./method-names";
import { quoted } from "./naming";
import { fragmentFor, resultMapFor, selectList } from "./selecting";
import { resultOf } from "./signatures";
import { hasTrait, type StoredField } from "./tables";

export interface Body {
  /** Each with a blank before it. */
  attributes: string;
  /** None where the signature is not plain. */
  lines: string[];
}

/** @noSelf */
interface Writer extends Intent {
  view: View;
  file: MapperFile;
  /** Gives keywords the letter case of the file's. */
  sql: (keywords: string) => string;
  namesJdbcTypes: boolean;
}

const indented = (lines: string[]) => lines.map((line) => `\t${line}`);

function columnOf({ view, file }: Writer, { column, declared }: StoredField): string {
  return quoted(view, file, column, declared);
}

function placeholderOf({ namesJdbcTypes }: Writer, { field, path }: Term): string {
  const jdbcType =
    namesJdbcTypes && jdbcTypeOf(field.held) !== undefined
      ? jdbcTypeFor({ field, declared: field.declared }, [])
      : undefined;
  return `#{${path}${jdbcType === undefined ? "" : `,jdbcType=${jdbcType}`}${field.handler === undefined ? "" : `,typeHandler=${field.handler}`}}`;
}

function whereOf(writer: Writer, alias?: string): string[] {
  return gather(writer.criteria, (term) => {
    const start = `${term === writer.criteria[0] ? writer.sql("where") : `\t${writer.sql("and")}`} ${listOf(alias).concat(columnOf(writer, term.field)).join(".")}`;
    if (term.isList !== true) return [`${start} = ${placeholderOf(writer, term)}`];
    return [
      `${start} ${writer.sql("in")}`,
      `<foreach collection="${term.path}" item="${ITEM}" open="(" separator="," close=")">`,
      `\t${placeholderOf(writer, { ...term, path: ITEM })}`,
      "</foreach>",
    ];
  });
}

function selectLines(writer: Writer, resultMap: Declared | undefined): string[] {
  const { view, file, storage, gives, sql } = writer;
  const from = `${sql("from")} ${storage.table.written}`;
  const fragment = gives === "rows" ? fragmentFor(view, file, storage, resultMap) : undefined;
  if (fragment !== undefined) {
    const { id, hasFrom, alias } = fragment;
    const include = `<include refid="${id}"/>`;
    return (hasFrom ? [include] : [`${sql("select")} ${include}`, [from].concat(listOf(alias)).join(" ")]).concat(
      whereOf(writer, alias),
    );
  }
  const labels =
    typeof gives === "object"
      ? [columnOf(writer, gives)]
      : gives === "rows"
        ? selectList(view, file, storage, resultMap, sql("as"))
        : [sql(gives === "count" ? "count(*)" : "case when count(*) > 0 then 1 else 0 end")];
  return [...wrapped(`${sql("select")} `, labels), from, ...whereOf(writer)];
}

/** A null would fail where the column has a default to fall back on. */
function isOptional({ isSelective }: Writer, { field }: Term, isInsert: boolean): boolean {
  const hasDefault = field.declared?.declarations.some(
    (each) => each.isNullable === false && (each.default ?? "") !== "",
  );
  return !isPrimitive(field.held) && (isSelective || (isInsert && hasDefault === true));
}

function guarded(writer: Writer, term: Term, text: string, isInsert: boolean): string {
  return isOptional(writer, term, isInsert) ? `\t<if test="${term.path} != null">${text},</if>` : `\t${text},`;
}

/** By the DDL, else since the mapper's inserts leave it out. */
function isMadeByDatabase({ storage: { keys, listings } }: Writer, field: StoredField): boolean {
  if (field.declared !== undefined) return hasTrait(field.declared, "isGenerated");
  const inserts = listings.filter(({ kind }) => kind === "insert");
  const isLeftOut = inserts.every(({ entries }) => entries.every(({ property }) => property !== field.property));
  return keys.includes(field) && inserts.length > 0 && isLeftOut;
}

function insertBody(writer: Writer): Body {
  const { view, file, storage, batch, sql, prefix } = writer;
  const terms = writer.values.filter(
    ({ field, path }) => !isMadeByDatabase(writer, field) || path !== prefix + field.property,
  );
  const isOracle = dialectsOf(view, file.source.path, undefined).join("") === "oracle";
  const key = writer.values.find((each) => !terms.includes(each) && storage.keys.includes(each.field))?.field;
  const takesKey =
    key !== undefined && !key.field.isFinal && key.type.kind !== "record" && !(isOracle && batch !== undefined);
  // Without the column's name, some drivers give the row's first column or its ROWID.
  const attributes = takesKey
    ? ` useGeneratedKeys="true" keyProperty="${batch === undefined ? prefix : ""}${key.property}" keyColumn="${key.column}"`
    : "";
  const [columns, values] = [
    terms.map(({ field }) => columnOf(writer, field)),
    terms.map((term) => placeholderOf(writer, term)),
  ];
  const into = `${sql("into")} ${storage.table.written}`;
  const head = wrapped(`${sql("insert")} ${into} (`, columns, ")");
  const loop = (separator: string, lines: string[]) => [
    `<foreach collection="${batch}" item="${ITEM}"${separator}>`,
    ...indented(lines),
    "</foreach>",
  ];
  if (terms.length === 0) return { attributes: "", lines: [] };
  if (batch !== undefined && isOracle) {
    const row = wrapped(`${into} (`, columns, ")").concat(wrapped(`${sql("values")} (`, values, ")"));
    return { attributes, lines: [sql("insert all"), ...loop("", row), sql("select 1 from dual")] };
  }
  if (batch !== undefined)
    return { attributes, lines: [...head, sql("values"), ...loop(' separator=","', wrapped("(", values, ")"))] };
  if (!terms.some((term) => isOptional(writer, term, true)))
    return { attributes, lines: head.concat(wrapped(`${sql("values")} (`, values, ")")) };
  const trim = (start: string, texts: string[]) => [
    `<trim prefix="${start}(" suffix=")" suffixOverrides=",">`,
    ...terms.map((term, index) => guarded(writer, term, texts[index], true)),
    "</trim>",
  ];
  return {
    attributes,
    lines: [`${sql("insert")} ${into}`, ...trim("", columns), ...trim(`${sql("values")} `, values)],
  };
}

function updateLines(writer: Writer): string[] {
  const { sql, storage, isSelective } = writer;
  const terms = writer.values.filter(({ field }) => !hasTrait(field.declared, "isGenerated"));
  const texts = terms.map((term) => `${columnOf(writer, term.field)} = ${placeholderOf(writer, term)}`);
  const set = isSelective
    ? ["<set>", ...terms.map((term, index) => guarded(writer, term, texts[index], false)), "</set>"]
    : texts.map(
        (text, index) => `${index === 0 ? `${sql("set")} ` : "\t"}${text}${index < texts.length - 1 ? "," : ""}`,
      );
  return terms.length === 0 ? [] : [`${sql("update")} ${storage.table.written}`, ...set, ...whereOf(writer)];
}

function inOrderOfTable({ values, storage }: Intent): Term[] {
  const declared = gather(storage.table.stored?.list ?? [], (column) =>
    values.filter(({ field }) => field.declared === column),
  );
  return distinct(declared.concat(values));
}

/** `model` is the file whose habits count. */
export function bodyOf(view: View, file: MapperFile, model: MapperFile, signature: Signature, tag: Tag): Body {
  const row = tag === "select" ? resultOf(view, signature) : undefined;
  const resultMap = row && resultMapFor(view, file, row);
  const attributes =
    resultMap !== undefined
      ? ` resultMap="${idOf(resultMap)}"`
      : row === undefined
        ? ""
        : ` resultType="${typeNameInMapper(view, signature, row)}"`;
  const intent = intentOf(view, file, signature, tag);
  if (intent === undefined) return { attributes, lines: [] };
  const { text } = model.source;
  const count = (pattern: string) => capturesIn(text, `()(${pattern})`).length;
  const isUpper =
    count("%sFROM%s") + count("%sINTO%s") + count("%sSET%s") > count("%sfrom%s") + count("%sinto%s") + count("%sset%s");
  const namesJdbcTypes = includes(text, "jdbcType") && 2 * count("#{[^}]*jdbcType") > count("#{");
  const writer: Writer = {
    ...intent,
    values: inOrderOfTable(intent),
    view,
    file,
    namesJdbcTypes,
    sql: isUpper ? string.upper : (words) => words,
  };
  if (tag === "insert") return insertBody(writer);
  if (tag === "delete")
    return { attributes, lines: [`${writer.sql("delete from")} ${intent.storage.table.written}`, ...whereOf(writer)] };
  return { attributes, lines: tag === "update" ? updateLines(writer) : selectLines(writer, resultMap) };
}
