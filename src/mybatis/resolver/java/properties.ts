// What one name means on one type, and whether it is a fault that it means nothing.
import { askJars, isUnsure } from "../../application/jars";
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import { slice } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { capitalized, matches, wordSet } from "../../base/text";
import { TOO_MANY } from "../../index/jar-keys";
import { memoWithin, type View } from "../../index/view";
import { distinctTargets, missing, unknown } from "../binding";
import { type Class, descendantsOf } from "./classes";
import { MARKERS, OPAQUE, SCALARS } from "./jdk";
import { JDK_METHODS, OF_ARRAYS } from "./jdk-methods";
import { valueKindOf } from "./value-kinds";
import { type Access, isNarrowerOrSame, type Member, memberBinding, methodBinding, propertyBinding } from "./lookup";
import { mayGenerate, membersOf } from "./members";
import { anyTyped, typed, type TypedBinding } from "./typed-binding";
import {
  type Contents,
  contentsOf,
  jdkNameOf,
  libraryType,
  type Lineage,
  lineageOf,
  OBJECT,
  type Type,
  typeLabel,
} from "./types";

export const OF_EVERY_OBJECT = wordSet("class getClass toString hashCode equals");
const OF_COLLECTIONS = wordSet("isEmpty empty iterator first last array stream toString hashCode");
const OF_EVERY_ENUM = wordSet("name ordinal compareTo declaringClass getDeclaringClass values valueOf");

/** Why a class may have more members than we see. */
export function blindSpot(view: View, { ancestors, libraryTypes }: Lineage): string | undefined {
  const library = libraryTypes.find((each) => !MARKERS.has(jdkNameOf(each)));
  if (library !== undefined) return `its supertype ${library.name} is not in the project`;
  for (const owner of ancestors) {
    if (owner.source.java?.isBroken === true) return `${owner.type.name} has a syntax error`;
    if (isUnsure(view, owner.source.path)) return `the build may use another version of ${owner.type.name}`;
    if (membersOf(view, owner).isOpen) return `${owner.type.name} delegates to another class`;
  }
  return undefined;
}

/** A class without its supertypes. */
function alone(declared: Class): Lineage {
  return { ancestors: [{ ...declared, typeArguments: [] }], libraryTypes: [] };
}

export function isAbstract({ source, type }: Class): boolean {
  return (
    type.kind === "interface" ||
    ["abstract", "sealed"].some((word) =>
      matches(slice(source.text, { from: type.from, to: type.at }), `%f[%w]${word}%s`),
    )
  );
}

/** The object at run time may be of a subclass. */
function bindOnSubclasses(view: View, owner: Class, member: Member, access: Access, absent: string): TypedBinding {
  const lineages = descendantsOf(view, owner).map((heir) => {
    breathe();
    // Its one parent is searched anyway, and tracing the lineage of each heir in a long chain would be quadratic.
    const own = alone(heir);
    const addsNothing = heir.type.supertypes.length === 1 && memberBinding(view, own, member, access) === undefined;
    return addsNothing ? own : lineageOf(view, heir);
  });
  const bindings = gather(lineages, (lineage) => {
    breathe();
    return listOf(memberBinding(view, lineage, member, access));
  });
  if (bindings.length > 0) {
    const targets = distinctTargets(gather(bindings, (each) => each.targets));
    const isGuess = targets.length > 1;
    const types = isGuess ? [] : bindings[0].types;
    return { ...unknown(`${absent}, but a subclass has`, targets), types, isGuess };
  }
  const { path } = owner.source;
  const isImplementedElsewhere = isInJar(path)
    ? isAbstract(owner) || askJars(view, path, "heirs", owner.type.binaryName).includes(TOO_MANY)
    : isAbstract(owner) && lineages.length === 0;
  const isHidden = isImplementedElsewhere || lineages.some((lineage) => blindSpot(view, lineage) !== undefined);
  return typed(isHidden ? unknown(absent) : missing("unknown-property", absent));
}

/** Whether a setter, or a subclass that declares the property again, gives it a type that is none of `types`. */
function hasRivalType(view: View, owner: Class, { ancestors }: Lineage, name: string, types: Type[]): boolean {
  const setters = gather(ancestors, (each) =>
    gather(membersOf(view, each).accessors.get(name) ?? [], (method) =>
      method.parameters.length === 1 ? methodBinding(view, each, method).types : [],
    ),
  );
  const inHeirs = gather(descendantsOf(view, owner), (heir) => {
    breathe();
    return propertyBinding(view, alone(heir), name)?.types ?? [];
  });
  const isCovered = (rival: Type, type: Type) =>
    typeLabel(rival) === typeLabel(type) ||
    (type.classes.length > 0 && type.typeArguments.length === 0 && isNarrowerOrSame(view, rival, type));
  return setters.concat(inHeirs).some((rival) => !types.some((type) => isCovered(rival, type)));
}

function bindOnClass(view: View, owner: Class, typeArguments: Type[], member: Member, access: Access): TypedBinding {
  const lineage = lineageOf(view, owner, typeArguments);
  const own = memberBinding(view, lineage, member, access);
  if (own !== undefined) {
    own.mayVary = () => hasRivalType(view, owner, lineage, member.name, own.types);
    return own;
  }
  const { name, isCall } = member;
  const isInherent = owner.type.kind === "enum" && OF_EVERY_ENUM.has(name);
  if (isInherent || ((isCall || access === "ognl") && OF_EVERY_OBJECT.has(name))) {
    return typed(unknown(`"${name}" comes from the JDK`));
  }
  if (isCall && lineage.ancestors.some((each) => mayGenerate(each, name)))
    return typed(unknown(`"${name}" may come from Lombok`));
  const absent = `${owner.type.name} has no ${isCall ? "method" : "property"} "${name}"`;
  const hidden = blindSpot(view, lineage);
  if (hidden !== undefined) return typed(unknown(`${absent} in the sources; ${hidden}`));
  return bindOnSubclasses(view, owner, member, access, absent);
}

/** What OGNL's calls and pseudo-properties on a container give. Undefined for a key of a Map. */
function containerMemberTypes(contents: Contents, { name, isCall }: Member, access: Access): Type[] | undefined {
  const { container, key = OBJECT, element = OBJECT } = contents;
  if (isCall && (name === "get" || name === "getFirst" || name === "getLast")) return [element];
  if (container !== "map") return [];
  if (access === "reflector" && !isCall) return undefined;
  if (name === "values") return [libraryType("Collection", [element])];
  if (name === "keys" || name === "keySet") return [libraryType("Set", [key])];
  if (isCall && name === "entrySet") return [libraryType("Set", [libraryType("Entry", [key, element])])];
  return isCall || name === "size" || name === "isEmpty" ? [] : undefined;
}

/** Why a name means nothing on one of the JDK's collections or an array. In OGNL a subclass may have what the type lacks. */
function refusalOf(
  view: View,
  type: Type,
  contents: Contents,
  { name, isCall }: Member,
  access: Access,
): string | undefined {
  const { container, element, isGuess } = contents;
  if (isGuess === true || container === "iterable" || name === "class") return undefined;
  const size = container === "array" ? "length" : "size";
  if (isCall) {
    const isAbsent =
      container === "array"
        ? !OF_ARRAYS.has(name)
        : name === "length" || nearestName(name, ["size", "isEmpty"], 1) !== undefined;
    const cure = container === "array" ? "length" : "size()";
    return isAbsent && access === "ognl" ? `${typeLabel(type)} has no method "${name}"; it has ${cure}` : undefined;
  }
  if (container === "map") return undefined;
  if (access === "reflector") {
    const cure = name === "size" || name === "length" ? `; only a test, a bind or a \${} can read its ${size}` : "";
    return `${typeLabel(type)} has no property "${name}"${cure}`;
  }
  const isOfElement = () =>
    element !== undefined &&
    !OF_COLLECTIONS.has(name) &&
    bindMember(view, element, { name, isCall }, access).status === "found";
  const isWrong =
    name !== size &&
    (container === "array"
      ? !OF_EVERY_OBJECT.has(name)
      : name === "length" || nearestName(name, [size]) !== undefined || isOfElement());
  return isWrong ? `${typeLabel(type)} has no property "${name}"; it has ${size}` : undefined;
}

function absentMethod(type: Type, { name, isCall }: Member, access: Access): string | undefined {
  const methods = isCall && access === "ognl" ? JDK_METHODS[valueKindOf(type) ?? ""] : undefined;
  return methods === undefined || methods.has(name) ? undefined : `${type.name} has no method "${name}"`;
}

/** Whether reading `member` on a value of `type` looks up a key. */
export function isMapKey(view: View, type: Type, member: Member, access: Access): boolean {
  const contents = contentsOf(view, type);
  return contents !== undefined && containerMemberTypes(contents, member, access) === undefined;
}

const MEMOS: Record<Access, object> = { reflector: {}, ognl: {} };

/** A mapper reads the same few names on the same type again and again. */
export function bindMember(view: View, type: Type, member: Member, access: Access): TypedBinding {
  if (member.isCall) return findMember(view, type, member, access);
  const isPlain = type.classes.length === 1 && type.typeArguments.length === 0;
  const memo = memoWithin<string, TypedBinding>(view, MEMOS[access], isPlain ? type.classes[0].type : type);
  const binding = memo.get(member.name) ?? findMember(view, type, member, access);
  memo.set(member.name, binding);
  return binding;
}

function findMember(view: View, type: Type, member: Member, access: Access): TypedBinding {
  const contents = contentsOf(view, type);
  const types = contents && containerMemberTypes(contents, member, access);
  if (contents !== undefined && types === undefined) {
    return typed(unknown(`"${member.name}" is a key of a Map`), listOf(contents.element));
  }
  if (type.classes.length === 0) {
    const refusal =
      contents === undefined ? absentMethod(type, member, access) : refusalOf(view, type, contents, member, access);
    if (refusal !== undefined) return typed(missing("unknown-property", refusal));
    const isJdk = contents !== undefined || SCALARS.has(jdkNameOf(type)) || OPAQUE.has(jdkNameOf(type));
    const reason = isJdk
      ? `the sources cannot tell what "${member.name}" is on ${type.name}`
      : `${type.name} is not in the project`;
    return typed(unknown(reason), types);
  }
  const result = anyTyped(type.classes.map((owner) => bindOnClass(view, owner, type.typeArguments, member, access)));
  return result.types.length === 0 && types !== undefined ? { ...result, types } : result;
}

/** Every property name of a type, for completion. */
export function propertyNames(view: View, type: Type): string[] {
  const names: string[] = [];
  if (contentsOf(view, type)?.container === "map") return names;
  for (const owner of gather(type.classes, (declared) => lineageOf(view, declared, type.typeArguments).ancestors)) {
    const { fields, accessors } = membersOf(view, owner);
    for (const [name, field] of fields) if (!field.isStatic) names.push(name);
    for (const [name, methods] of accessors) if (!methods[0].isStatic) names.push(name);
  }
  return names;
}

/** Whether the sources prove that a getter is all there is of a property. */
export function isReadOnly(view: View, { classes }: Type, name: string): boolean {
  const hasOnlyGetter = (owner: Class) => {
    const lineage = lineageOf(view, owner);
    const isWritten = (each: Class) => {
      const { fields, accessors } = membersOf(view, each);
      return fields.has(name) || (accessors.get(name) ?? []).some(({ parameters }) => parameters.length > 0);
    };
    if (lineage.ancestors.some((each) => isWritten(each) || mayGenerate(each, `set${capitalized(name)}`))) return false;
    const isWhole = !isInJar(owner.source.path) && !isAbstract(owner) && blindSpot(view, lineage) === undefined;
    return isWhole && descendantsOf(view, owner).length === 0;
  };
  return classes.length > 0 && classes.every((owner) => hasOnlyGetter(owner));
}

/** A library's interface may add getters to a class, but no field for a column to go into. */
export function hasNowhereToWrite(view: View, { classes }: Type, name: string): boolean {
  const lacksIt = (owner: Class) => {
    const lineage = lineageOf(view, owner);
    const libraryTypes = lineage.libraryTypes.filter((each) => each.isInterface !== true);
    return (
      memberBinding(view, lineage, { name, isCall: false }, "reflector") === undefined &&
      blindSpot(view, { ...lineage, libraryTypes }) === undefined
    );
  };
  return (
    classes.length > 0 &&
    classes.every(
      (owner) =>
        !isAbstract(owner) &&
        !isInJar(owner.source.path) &&
        [owner, ...descendantsOf(view, owner)].every((each) => lacksIt(each)),
    )
  );
}
