// What a mapper method passes to its statement, what it takes back, and which class it is about.
import { inBestModule } from "../../application/copies";
import { moduleOf } from "../../application/modules";
import { dropsParameterNames } from "../../application/parameter-names";
import { commonest, distinct, gather, listOf } from "../../base/lists";
import { afterLast, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { classesCalled } from "../../resolver/java/alias-registry";
import { type Class, inherits } from "../../resolver/java/classes";
import { entityClassesOf } from "../../resolver/java/entities";
import { contentsOf, type Type } from "../../resolver/java/types";
import { argumentsOfMethod } from "../../resolver/paths/arguments";
import { ownerOf, rowType } from "../../resolver/paths/results";
import type { Signature } from "../../resolver/statements/methods";
import { topLevelIn } from "../../resolver/statements/namespaces";
import { isColumnType } from "./fields";
import { storageOf } from "./tables";

/** A parameter, as the statement knows it. */
export interface Given {
  name: string;
  path: string;
  /** Of its elements, where it is a collection. */
  type: Type;
  isList: boolean;
  isLone: boolean;
}

export function givenTo(view: View, signature: Signature): Given[] {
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

export function beanOf(view: View, type: Type | undefined): Class | undefined {
  return type === undefined || isColumnType(type) || contentsOf(view, type) !== undefined ? undefined : type.classes[0];
}

/** The class that a mapper is about: its entity, else the one that it is called after or names most. */
function mainClassOf(view: View, file: MapperFile, owner: Signature): Class | undefined {
  const entities = entityClassesOf(view, owner);
  if (entities.length > 0) return entities[0];
  const inXml = gather(topLevelIn(file), (each) =>
    each.element.name === "resultMap" ? ownerOf(view, each, each.element).types : [],
  );
  const inJava = gather(owner.type.methods, (method) =>
    listOf(rowType(view, { ...owner, method })).concat(givenTo(view, { ...owner, method }).map(({ type }) => type)),
  );
  const beans = gather(inXml.concat(inJava), (type) => listOf(beanOf(view, type)));
  const stem = replaced(owner.type.name, "%u%l+$", "");
  const kinds = distinct(beans, ({ type }) => type.binaryName);
  const usual = commonest(beans.map(({ type }) => type.name));
  const isClear = (name: string) => name === usual && (kinds.length === 1 || owner.type.name.startsWith(name));
  return (
    kinds.find(({ type }) => type.name === stem) ??
    kinds.find(({ type }) => isClear(type.name)) ??
    namedAfter(view, owner, stem)
  );
}

function namedAfter(view: View, { source }: Class, stem: string): Class | undefined {
  const classes = inBestModule(view, source.path, classesCalled(view, stem));
  return classes.length === 1 ? classes[0] : undefined;
}

export function ownerFor(
  view: View,
  file: MapperFile,
  signature: Signature,
  passed: Class | undefined,
): Class | undefined {
  const main = mainClassOf(view, file, signature);
  if (main === undefined || passed === undefined) return passed ?? main;
  // A subclass may have a table of its own, which is not this mapper's.
  const tableOf = (owner: Class) => storageOf(view, owner, file)?.table.written;
  return inherits(view, passed, main) && tableOf(main) !== undefined && tableOf(passed) !== tableOf(main)
    ? main
    : passed;
}

/** The type of a select's rows. */
export function resultOf(view: View, signature: Signature): Type | undefined {
  const { method } = signature;
  return rowType(view, { ...signature, method: { ...method, returnType: method.awaited ?? method.returnType } });
}

export function givesMany(view: View, signature: Signature): boolean {
  const returned = signature.method.awaited ?? signature.method.returnType;
  return (
    returned !== undefined &&
    returned.name !== "Optional" &&
    (returned.dimensions > 0 || afterLast(returned.name, ".") !== resultOf(view, signature)?.name)
  );
}
