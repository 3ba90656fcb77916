// Whether what a statement gives is something that its methods can return.
import { Since } from "../../application/libraries";
import { gather } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { slice } from "../../base/span";
import { includes, matches, splitNames } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesWith, type View } from "../../index/view";
import { hasStrangeAttribute } from "../../parser/mapper/damage";
import { childrenNamed, valueOf } from "../../parser/xml/elements";
import { classesCalled } from "../java/alias-registry";
import { bindTypeName } from "../java/aliases";
import { ancestorsOf } from "../java/classes";
import { holdsForVersion } from "../java/deployment";
import { blindSpot, isAbstract } from "../java/properties";
import type { TypedBinding } from "../java/typed-binding";
import { contentsOf, jdkNameOf, lineageOf, type Type, typeLabel, typeOf } from "../java/types";
import { valueKindOf } from "../java/value-kinds";
import { declarationsNamed, extendsLibraryMapper } from "../statements/ids";
import { passedType } from "../statements/mangling";
import { methodsOf, type Signature } from "../statements/methods";
import { type Declared, interfacesOf } from "../statements/namespaces";
import { ownerOf, rowType } from "./results";

function isMap(view: View, type: Type): boolean {
  const contents = type.classes.length === 0 ? contentsOf(view, type) : undefined;
  return contents?.container === "map" && contents.isGuess !== true;
}

/** A bean of the project that is no Map, list or other library type. */
function isOwnBean(view: View, { classes }: Type): boolean {
  return classes.length > 0 && classes.every((each) => blindSpot(view, lineageOf(view, each)) === undefined);
}

/** True only where no `row` can be a `wanted`. */
function cannotHold(view: View, wanted: Type, row: Type): boolean {
  const [wantedKind, rowKind] = [valueKindOf(wanted), valueKindOf(row)];
  if (wanted.classes.length === 0) {
    if (wantedKind === undefined) return isMap(view, wanted) && (rowKind !== undefined || isOwnBean(view, row));
    return rowKind === undefined ? isMap(view, row) || isOwnBean(view, row) : rowKind !== wantedKind;
  }
  if (row.classes.length === 0) return rowKind !== undefined || isMap(view, row);
  const names = wanted.classes.map(({ type }) => type.binaryName);
  // An object factory or a type handler picks the class for an abstract one.
  return row.classes.every(
    (each) =>
      !isAbstract(each) &&
      ancestorsOf(view, each).every(
        ({ source, type }) => source.java?.isBroken !== true && !names.includes(type.binaryName),
      ),
  );
}

/** A plugin may wrap the rows in a page, or put others in their place. */
function mayBeMadeByPlugin(view: View, wanted: Type): boolean {
  if (wanted.classes.length === 0) return false;
  return (
    wanted.classes.some(({ source, type }) => type.typeParameters.length > 0 || isInJar(source.path)) ||
    gather(["Interceptor", "ObjectFactory", "DefaultObjectFactory"], (name) =>
      sourcesWith(view, Key.subtypeOf(name)),
    ).some(({ text }) => includes(text, wanted.name))
  );
}

/** The type of each row, where the statement names just one. */
function declaredRow(view: View, statement: Declared): (TypedBinding & { isAlias: boolean }) | undefined {
  const { element } = statement;
  const [resultType, resultMap] = [valueOf(element, "resultType"), valueOf(element, "resultMap")];
  if (resultMap === undefined)
    return resultType === undefined
      ? undefined
      : { ...bindTypeName(view, statement, resultType, true), isAlias: !includes(resultType, ".") };
  const isSingle =
    splitNames(resultMap, 1, ",").length === 1 &&
    element.attributes.filter(({ name }) => name === "resultMap").length === 1;
  const maps = isSingle ? declarationsNamed(view, statement, "resultMap", resultMap) : [];
  if (maps.length !== 1 || childrenNamed(maps[0].element, "discriminator").length > 0) return undefined;
  return {
    ...ownerOf(view, maps[0], maps[0].element),
    isAlias: !includes(valueOf(maps[0].element, "type") ?? ".", "."),
  };
}

function isArrayOfPrimitives({ method }: Signature): boolean {
  return (
    method.returnType !== undefined && method.returnType.dimensions > 0 && matches(method.returnType.name, "^%l+$")
  );
}

/** Why no method of a select can return its rows. */
export function rowMismatch(view: View, statement: Declared): string | undefined {
  const signatures = methodsOf(view, statement);
  const declared = signatures.length === 0 ? undefined : declaredRow(view, statement);
  if (declared?.types.length !== 1 || declared.status === "missing" || declared.isLenient === true) return undefined;
  const [row] = declared.types;
  // An alias may stand for another class of its name than the one that we took.
  const namesakes = declared.isAlias && row.classes.length > 0 ? classesCalled(view, row.name) : [];
  const rows = [row].concat(namesakes.map((each) => typeOf([each])));
  const misfits = gather(signatures, (signature) => {
    // Java widens a number on its way into an array of primitives.
    const wanted = isArrayOfPrimitives(signature) ? undefined : rowType(view, signature);
    const isUnfit = wanted !== undefined && rows.every((each) => cannotHold(view, wanted, each));
    return isUnfit && !mayBeMadeByPlugin(view, wanted) ? [wanted] : [];
  });
  if (misfits.length < signatures.length) return undefined;
  const label = (type: Type) =>
    misfits[0].name === row.name ? (type.classes[0]?.type.binaryName ?? type.name) : typeLabel(type);
  return `the rows are of type ${label(row)}, but ${signatures[0].method.name}() takes them as ${label(misfits[0])}`;
}

/** Why a select that names neither a resultType nor a resultMap cannot map its rows. */
export function absentResultType(view: View, statement: Declared): string | undefined {
  const { element, mapper, source } = statement;
  const names = (attribute: string) => valueOf(element, attribute) !== undefined;
  if (mapper.annotated !== undefined || names("resultType") || names("resultMap") || hasStrangeAttribute(element))
    return undefined;
  // A select may also call a procedure, or write, and give no rows.
  const first = element.texts[0] as (typeof element.texts)[number] | undefined;
  const isQuery = first !== undefined && matches(string.lower(slice(mapper.text, first)), "^%s*select%f[%W]");
  if (!isQuery || names("lang") || valueOf(element, "statementType") === "CALLABLE") return undefined;
  if (methodsOf(view, statement).length > 0) {
    const infersNone = holdsForVersion(view, source, (version) => version < Since.inferredResultType) === true;
    return infersNone ? "a select needs a resultType or a resultMap before MyBatis 3.5.12" : undefined;
  }
  const owners = interfacesOf(view, statement);
  const hasNoMethod =
    owners.length === 0
      ? !includes(mapper.namespace, ".")
      : owners.every((owner) => !extendsLibraryMapper(view, owner) && owner.source.java?.isBroken !== true);
  return hasNoMethod
    ? "a select needs a resultType or a resultMap, where it has no method to take one from"
    : undefined;
}

const ROW_COUNTS = ["Integer", "Long", "Boolean"];

/** Why MyBatis refuses the return type of a method that runs an insert, update or delete. */
export function refusedRowCount(view: View, signature: Signature, tag: string): string | undefined {
  const { returnType } = signature.method;
  if (returnType === undefined) return undefined;
  if (signature.method.awaited !== undefined)
    return `suspend makes it return Object, which MyBatis refuses of ${tag === "delete" ? "a" : "an"} ${tag}`;
  // A child mapper may fill a type variable with anything.
  const variables = signature.type.typeParameters.concat(signature.method.typeParameters);
  if (variables.some(({ name }) => name === returnType.name)) return undefined;
  const type = passedType(view, signature, returnType);
  const kind = valueKindOf(type);
  const isRefused =
    kind === undefined
      ? type.classes.length > 0 ||
        contentsOf(view, type) !== undefined ||
        ["Object", "Void", "Optional"].includes(jdkNameOf(type))
      : !ROW_COUNTS.includes(kind);
  return isRefused
    ? `${tag === "delete" ? "a" : "an"} ${tag} returns void, int, long or boolean, not ${typeLabel(type)}`
    : undefined;
}
