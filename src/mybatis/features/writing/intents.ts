// What a plain signature asks of its table. Anything that it leaves open gives no answer, so no WHERE is guessed.
import { distinct, gather } from "../../base/lists";
import { folded } from "../../base/spelling";
import { matches, replaced, wordSet } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import { type Class, inherits } from "../../resolver/java/classes";
import type { Type } from "../../resolver/java/types";
import type { Signature } from "../../resolver/statements/methods";
import { type Declared, idOf, topLevelIn } from "../../resolver/statements/namespaces";
import { fullRendering } from "../schema/statements";
import { boxedName, isColumnType } from "./fields";
import { type Tag, wordingOf, wordsOf } from "./method-names";
import { beanOf, type Given, givenTo, givesMany, ownerFor, resultOf } from "./signatures";
import { pluralsOf, type Storage, storageOf, type StoredField } from "./tables";

/** A column, and what a statement reads its value from. */
export interface Term {
  field: StoredField;
  path: string;
  isList?: boolean;
}

export interface Intent {
  storage: Storage;
  /** What a select gives. */
  gives?: "rows" | "count" | "existence" | StoredField;
  values: Term[];
  criteria: Term[];
  /** Null values are left out. */
  isSelective: boolean;
  /** The collection that an insert's rows come from. */
  batch?: string;
  /** What stands before the properties of the object that is written. */
  prefix: string;
}

export const ITEM = "item";

const FILLERS = wordSet("all count list one batch bulk selective many");
const AGGREGATES = wordSet("count sum total max min avg");
const OF_KEYS = ["id", "key", "pk", "primarykey"];

/** A signature, with the fields that its name spells. */
interface Request {
  owner: Class;
  storage: Storage;
  given: Given[];
  /** The one parameter, where that is an object of the class or a list of them. */
  bean?: Given;
  /** Those before "By". */
  about: StoredField[];
  /** Those after it. */
  by?: StoredField[];
}

/** The fields that a name in a method or of a parameter stands for. */
function fieldsCalled(
  { storage, owner }: Pick<Request, "storage" | "owner">,
  written: string,
  isList: boolean,
): StoredField[] {
  const name = folded(written);
  const names = isList ? [name, replaced(name, "in$", ""), replaced(name, "list$", "")] : [name];
  const spells = (own: string) => names.some((each) => (isList ? pluralsOf(own) : [own]).includes(each));
  const own = storage.fields.filter(({ property }) => spells(folded(property)));
  const isKey = OF_KEYS.concat(`${folded(owner.type.name)}id`).some((each) => spells(each));
  return own.length > 0 ? own.slice(0, 1) : isKey ? storage.keys : [];
}

/** Undefined where the words are not all properties joined by "And". */
function namedFields(
  known: Pick<Request, "storage" | "owner">,
  words: string[],
  isList: boolean,
): StoredField[] | undefined {
  const called = (name: string) => fieldsCalled(known, replaced(name, " ", ""), isList);
  const name = words.join(" ");
  const parts = (called(name).length > 0 ? [name] : name.split(" and ")).map((each) => called(each));
  return parts.some((each) => each.length === 0) ? undefined : gather(parts, (each) => each);
}

function fieldsOfParameters(request: Request): StoredField[] {
  return gather(request.given, ({ name, isList }) => fieldsCalled(request, name, isList).slice(0, 1));
}

function prefixOf({ bean }: Request): string {
  return bean === undefined ? "" : bean.isList ? `${ITEM}.` : bean.isLone ? "" : `${bean.path}.`;
}

/** Pairs each field with a parameter of its name. One that the method's name spells may go by order and type. */
function termsFor(request: Request, fields: StoredField[]): Term[] | undefined {
  const { given, bean, about, by = [] } = request;
  if (distinct(fields).length < fields.length) return undefined;
  if (bean !== undefined) return fields.map((field) => ({ field, path: prefixOf(request) + field.property }));
  const meant = (each: Given) => fieldsCalled(request, each.name, each.isList);
  const unnamed = given.filter((each) => meant(each).length !== 1);
  const terms = gather(fields, (field): Term[] => {
    const fits =
      about.concat(by).includes(field) && unnamed.length > 0 && boxedName(unnamed[0].type) === boxedName(field.held);
    const own =
      given.find((each) => meant(each).length === 1 && meant(each)[0] === field) ??
      (fits ? unnamed.shift() : undefined);
    return own === undefined || own.path === "" ? [] : [{ field, path: own.path, isList: own.isList }];
  });
  return terms.length === fields.length && given.length === fields.length ? terms : undefined;
}

/** Where rows are only marked as deleted, a DELETE would destroy them. */
function deletesSoftly(view: View, file: MapperFile, { fields }: Storage): boolean {
  const marks = (statement: Declared) =>
    wordingOf({ name: idOf(statement) }).tag === "delete" &&
    fullRendering(view, statement).some(({ rendering }) => matches(string.lower(rendering.text), "^%s*update%s"));
  return (
    fields.some(({ field }) => annotationNamed(field, "TableLogic") !== undefined) ||
    topLevelIn(file).some((each) => marks(each))
  );
}

function requestOf(view: View, file: MapperFile, signature: Signature, row: Type | undefined): Request | undefined {
  const given = givenTo(view, signature);
  const passed = given.length === 1 ? beanOf(view, given[0].type) : undefined;
  const owner = beanOf(view, row) ?? ownerFor(view, file, signature, passed);
  const storage = owner && storageOf(view, owner, file);
  if (owner === undefined || storage === undefined) return undefined;
  const hasBean = passed !== undefined && (passed.type === owner.type || inherits(view, passed, owner));
  if (!hasBean && !given.every(({ type }) => isColumnType(type))) return undefined;
  const [known, { subject, criteria }] = [{ owner, storage }, wordingOf(signature.method)];
  const ownWords = gather(wordsOf(owner.type.name), pluralsOf);
  const words = subject.filter((word) => !FILLERS.has(word));
  const others = words.filter((word) => !ownWords.includes(word));
  const about = others.length === 0 ? [] : (namedFields(known, words, true) ?? namedFields(known, others, true));
  const hasList = given.some(({ isList }) => isList);
  const by =
    criteria &&
    namedFields(
      known,
      criteria.filter((word) => word !== "selective"),
      hasList,
    );
  if (about === undefined || (criteria !== undefined && by === undefined)) return undefined;
  return { ...known, given, about, by, bean: hasBean ? given[0] : undefined };
}

/** The columns that it writes, and those that pick its rows. */
function fieldsFor(request: Request, tag: Tag): [StoredField[], StoredField[]] | undefined {
  const { storage, bean, about, by } = request;
  const passed = bean === undefined ? fieldsOfParameters(request) : storage.fields;
  if (tag === "insert") return about.length === 0 && by === undefined ? [passed, []] : undefined;
  // An object that is passed to a select is a filter, of which any field may count.
  if (bean?.isList === true || (bean !== undefined && tag === "select" && by === undefined)) return undefined;
  const criteria = by ?? (bean !== undefined || tag === "update" ? storage.keys : passed);
  if (tag !== "select" && (criteria.length === 0 || (tag === "delete" && about.length > 0))) return undefined;
  const rest = passed.filter((each) => !criteria.includes(each) && !storage.keys.includes(each));
  return [tag !== "update" ? [] : about.length > 0 ? about : rest, criteria];
}

export function intentOf(view: View, file: MapperFile, signature: Signature, tag: Tag): Intent | undefined {
  const { verb, subject, criteria: words } = wordingOf(signature.method);
  const row = tag === "select" ? resultOf(view, signature) : undefined;
  const request = requestOf(view, file, signature, row);
  const fields = request && fieldsFor(request, tag);
  const terms = request && fields && termsFor(request, fields[0].concat(fields[1]));
  if (request === undefined || fields === undefined || terms === undefined) return undefined;
  const { storage, bean, about } = request;
  const intent: Intent = {
    storage,
    values: terms.slice(0, fields[0].length),
    criteria: terms.slice(fields[0].length),
    isSelective: subject.concat(words ?? []).includes("selective"),
    prefix: prefixOf(request),
    batch: bean?.isList === true ? bean.path : undefined,
    gives: givenBy(view, signature, row, verb, about),
  };
  if (tag === "select") {
    const isOneOfMany = intent.criteria.length === 0 && intent.gives !== "count" && !givesMany(view, signature);
    const isNamed = verb !== undefined || words !== undefined || subject.includes("all");
    return intent.gives !== undefined && isNamed && !isOneOfMany ? intent : undefined;
  }
  if (verb === undefined && tag !== "insert") return undefined;
  if (tag === "delete") return deletesSoftly(view, file, storage) ? undefined : intent;
  return intent.values.length > 0 && intent.values.every(({ isList }) => isList !== true) ? intent : undefined;
}

function givenBy(
  view: View,
  { method }: Signature,
  row: Type | undefined,
  verb: string | undefined,
  about: StoredField[],
): Intent["gives"] {
  if (row === undefined) return undefined;
  const name = boxedName(row);
  if (about.length > 0)
    return about.length === 1 && !AGGREGATES.has(verb ?? "") && boxedName(about[0].held) === name
      ? about[0]
      : undefined;
  if (beanOf(view, row) !== undefined) return "rows";
  if (name === "Boolean") return verb?.startsWith("exist") === true ? "existence" : undefined;
  return ["Integer", "Long"].includes(name) && wordsOf(method.name).includes("count") ? "count" : undefined;
}
