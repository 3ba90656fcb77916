// What a plain signature asks of its table. Anything that it leaves open gives no answer, so no WHERE is guessed.
import { dropsParameterNames } from "../../application/parameter-names";
import { inBestModule } from "../../application/copies";
import { moduleOf } from "../../application/modules";
import { commonest, distinct, gather, listOf } from "../../base/lists";
import { folded } from "../../base/spelling";
import { afterLast, replaced, wordSet } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { classesCalled } from "../../resolver/java/alias-registry";
import type { Class } from "../../resolver/java/classes";
import { entityClassesOf } from "../../resolver/java/entities";
import { contentsOf, type Type } from "../../resolver/java/types";
import { argumentsOfMethod } from "../../resolver/paths/arguments";
import { ownerOf, rowType } from "../../resolver/paths/results";
import type { Signature } from "../../resolver/statements/methods";
import { topLevelIn } from "../../resolver/statements/namespaces";
import { boxedName, isColumnType } from "./fields";
import { type Tag, wordingOf, wordsOf } from "./method-names";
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

/** A parameter, as the statement knows it. */
interface Given {
  name: string;
  path: string;
  /** Of its elements, where it is a collection. */
  type: Type;
  isList: boolean;
  isLone: boolean;
}

export const ITEM = "item";

function givenTo(view: View, signature: Signature): Given[] {
  const all = argumentsOfMethod(view, signature);
  return all.map(({ name = "", type, isAnnotated }, index) => {
    const contents = type.name === "byte[]" ? undefined : contentsOf(view, type);
    const isList = contents !== undefined && contents.container !== "map";
    const isLone = all.length === 1 && !isAnnotated;
    const isLost = !isAnnotated && !isLone && dropsParameterNames(view, moduleOf(view, signature.source.path));
    const wrapped =
      contents?.container === "array" || contents?.container === "list" ? contents.container : "collection";
    const path = isLone && isList ? wrapped : isLost ? `param${index + 1}` : name;
    return { name, path, type: (isList ? contents.element : undefined) ?? type, isList, isLone };
  });
}

function beanOf(view: View, type: Type | undefined): Class | undefined {
  return type === undefined || isColumnType(type) || contentsOf(view, type) !== undefined ? undefined : type.classes[0];
}

/** The class that a mapper is about: its entity, else the one that it is called after or names most. */
function mainClassOf(view: View, file: MapperFile, owner: Signature): Class | undefined {
  const inXml = gather(topLevelIn(file), (each) =>
    each.element.name === "resultMap" ? ownerOf(view, each, each.element).types : [],
  );
  const inJava = gather(owner.type.methods, (method) =>
    listOf(rowType(view, { ...owner, method })).concat(givenTo(view, { ...owner, method }).map(({ type }) => type)),
  );
  const beans = entityClassesOf(view, owner).concat(gather(inXml.concat(inJava), (type) => listOf(beanOf(view, type))));
  const stem = replaced(owner.type.name, "%u%l+$", "");
  const kinds = distinct(beans, ({ type }) => type.binaryName);
  const usual = commonest(beans.map(({ type }) => type.name));
  const isClear = (name: string) => name === usual && (kinds.length === 1 || owner.type.name.startsWith(name));
  return (
    entityClassesOf(view, owner)[0] ??
    kinds.find(({ type }) => type.name === stem) ??
    kinds.find(({ type }) => isClear(type.name)) ??
    namedAfter(view, owner, stem)
  );
}

function namedAfter(view: View, { source }: Class, stem: string): Class | undefined {
  const classes = inBestModule(view, source.path, classesCalled(view, stem));
  return classes.length === 1 ? classes[0] : undefined;
}

const FILLERS = wordSet("all count list one batch bulk selective many");
const AGGREGATES = wordSet("count sum total max min avg");
const OF_KEYS = ["id", "ids", "key", "keys", "pk", "primarykey", "primarykeys"];

/** The fields that a name in a method or of a parameter stands for. */
function fieldsCalled({ fields, keys }: Storage, owner: Class, written: string, isList: boolean): StoredField[] {
  const name = folded(written);
  const names = isList ? [name, replaced(name, "in$", ""), replaced(name, "list$", "")] : [name];
  const spells = (own: string) => names.some((each) => (isList ? pluralsOf(own) : [own]).includes(each));
  const own = fields.filter(({ property }) => spells(folded(property)));
  const isKey = names.some((each) => OF_KEYS.includes(each)) || spells(`${folded(owner.type.name)}id`);
  return own.length > 0 ? own.slice(0, 1) : isKey ? keys : [];
}

/** Where the words are not all properties joined by "And", it is undefined. */
function namedFields(storage: Storage, owner: Class, words: string[], isList: boolean): StoredField[] | undefined {
  const called = (name: string) => fieldsCalled(storage, owner, name, isList);
  const whole = called(words.join(""));
  const parts =
    whole.length > 0
      ? [whole]
      : words
          .join(" ")
          .split(" and ")
          .map((each) => called(replaced(each, " ", "")));
  return parts.some((each) => each.length === 0) ? undefined : gather(parts, (each) => each);
}

/** Pairs each field with a parameter: by its name, else in order and by its type. None may be left over. */
function termsFor(storage: Storage, owner: Class, fields: StoredField[], given: Given[]): Term[] | undefined {
  const meant = (each: Given) => fieldsCalled(storage, owner, each.name, each.isList);
  const unnamed = given.filter((each) => meant(each).length !== 1);
  const terms = gather(fields, (field): Term[] => {
    const fits = unnamed.length > 0 && boxedName(unnamed[0].type) === boxedName(field.held);
    const own =
      given.find((each) => meant(each).length === 1 && meant(each)[0] === field) ??
      (fits ? unnamed.shift() : undefined);
    return own === undefined || own.path === "" ? [] : [{ field, path: own.path, isList: own.isList }];
  });
  return terms.length === fields.length && given.length === fields.length ? terms : undefined;
}

export function intentOf(view: View, file: MapperFile, signature: Signature, tag: Tag): Intent | undefined {
  const { verb, subject, criteria: by } = wordingOf(signature.method);
  const given = givenTo(view, signature);
  const row = tag === "select" ? resultOf(view, signature) : undefined;
  const bean = given.length === 1 && beanOf(view, given[0].type) !== undefined ? given[0] : undefined;
  const owner = beanOf(view, row) ?? beanOf(view, bean?.type) ?? mainClassOf(view, file, signature);
  const storage = owner && storageOf(view, owner, file.source);
  if (owner === undefined || storage === undefined) return undefined;
  const isBeanOfIt = bean?.type.classes[0].type === owner.type;
  if (!isBeanOfIt && !given.every(({ type }) => isColumnType(type))) return undefined;
  const ownWords = gather(wordsOf(owner.type.name), pluralsOf);
  const words = (by ?? []).filter((word) => word !== "selective");
  const others = subject.filter((word) => !FILLERS.has(word));
  const isOfClass = others.every((word) => ownWords.includes(word));
  const about = isOfClass
    ? []
    : (namedFields(storage, owner, others, true) ??
      namedFields(
        storage,
        owner,
        others.filter((word) => !ownWords.includes(word)),
        true,
      ));
  const named =
    by === undefined
      ? []
      : namedFields(
          storage,
          owner,
          words,
          given.some(({ isList }) => isList),
        );
  if (about === undefined || named === undefined) return undefined;
  const prefix = bean === undefined ? "" : bean.isList ? `${ITEM}.` : bean.isLone ? "" : `${bean.path}.`;
  const isSelective = subject.concat(by ?? []).includes("selective");
  const intent: Intent = { storage, values: [], criteria: [], isSelective, prefix };
  const ofBean = (fields: StoredField[]) => fields.map((field) => ({ field, path: prefix + field.property }));
  const byParameters = gather(given, ({ name, isList }) => fieldsCalled(storage, owner, name, isList).slice(0, 1));
  if (tag === "insert") {
    const values = bean === undefined ? termsFor(storage, owner, byParameters, given) : ofBean(storage.fields);
    const isPlain = isOfClass && by === undefined && values?.every((each: Term) => each.isList !== true) === true;
    return isPlain && values.length > 0
      ? { ...intent, values, batch: bean?.isList === true ? bean.path : undefined }
      : undefined;
  }
  if (bean?.isList === true || (bean !== undefined && tag === "select" && by === undefined)) return undefined;
  const wanted = by !== undefined ? named : bean !== undefined || tag === "update" ? storage.keys : byParameters;
  const changed =
    about.length > 0
      ? about
      : (bean === undefined ? byParameters : storage.fields).filter(
          (each) => !wanted.includes(each) && !storage.keys.includes(each),
        );
  const fields = tag === "update" ? changed.concat(wanted) : wanted;
  const terms =
    distinct(fields).length < fields.length
      ? undefined
      : bean === undefined
        ? termsFor(storage, owner, fields, given)
        : ofBean(fields);
  if (terms === undefined) return undefined;
  intent.criteria = terms.filter(({ field }) => wanted.includes(field));
  intent.values = terms.filter(({ field }) => !wanted.includes(field));
  if (tag !== "select") {
    const hasValues = intent.values.length > 0 && intent.values.every(({ isList }) => isList !== true);
    return verb !== undefined && wanted.length > 0 && (tag === "update" ? hasValues : isOfClass) ? intent : undefined;
  }
  intent.gives = givenBy(view, signature, row, verb, about);
  const isOneOfMany =
    wanted.length === 0 && typeof intent.gives === "string" && intent.gives !== "count" && !givesMany(view, signature);
  return intent.gives === undefined ||
    isOneOfMany ||
    (verb === undefined && by === undefined && !subject.includes("all"))
    ? undefined
    : intent;
}

/** The type of a select's rows. */
export function resultOf(view: View, signature: Signature): Type | undefined {
  const { method } = signature;
  return rowType(view, { ...signature, method: { ...method, returnType: method.awaited ?? method.returnType } });
}

function givesMany(view: View, signature: Signature): boolean {
  const returned = signature.method.awaited ?? signature.method.returnType;
  return (
    returned !== undefined &&
    returned.name !== "Optional" &&
    (returned.dimensions > 0 || afterLast(returned.name, ".") !== resultOf(view, signature)?.name)
  );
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
