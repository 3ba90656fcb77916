// The names under which MyBatis passes a method's arguments, after its ParamNameResolver.
import { isCommonLibrary, UNCOUNTED, UNCOUNTED_CLASSES } from "../../application/libraries";
import { gather } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { capture } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, rememberCall, type View } from "../../index/view";
import type { Annotation, JavaVariable } from "../../parser/java/facts";
import { annotationNamed, annotationValue, plainWordOf } from "../../parser/java/values";
import { codeOf } from "../../parser/source";
import { declarationTarget, type Target } from "../binding";
import { ancestorsOf, type Class } from "../java/classes";
import { constantText } from "../java/constants";
import { contentsOf, libraryTypesOf, qualifiedNamesOf, type Type } from "../java/types";
import { passedType } from "../statements/mangling";
import { callingSignatures, type Signature } from "../statements/methods";
import type { Declared } from "../statements/namespaces";
import { declaredTypeOf, insertedEntity } from "./passed";

export interface Argument {
  /** Its `@Param`, else its own name. Absent where `@Param` takes a constant that we cannot see. */
  name?: string;
  variable: JavaVariable;
  target: Target;
  type: Type;
  isAnnotated: boolean;
  /** Among all parameters, from 0. */
  position: number;
}

/** The parameter object of one way to run a statement. */
export interface Root {
  /** One of these two is set. */
  signature?: Signature;
  methodless?: Declared;
  arguments: Argument[];
  /** The statement's `parameterType`. */
  declaredType?: Type;
}

/** MyBatis ignores Spring Data's `@Param`, which is easily imported by mistake. */
export function importsOtherParam({ source }: Class): boolean {
  for (const { name, alias } of source.java?.imports ?? []) {
    const isParam = alias === undefined ? string.sub(name, -6) === ".Param" : alias === "Param";
    if (isParam && name !== "org.apache.ibatis.annotations.Param") return true;
  }
  return false;
}

function paramAnnotationOf(owner: Class, variable: JavaVariable): Annotation | undefined {
  const annotation = annotationNamed(variable, "Param");
  return annotation === undefined || importsOtherParam(owner) ? undefined : annotation;
}

/** The name that MyBatis knows a parameter of a method or constructor by. */
export function parameterName(view: View, owner: Class, variable: JavaVariable): string | undefined {
  for (const { name } of variable.annotations) if (view.has(Key.typeAlias(name))) return undefined;
  const annotation = paramAnnotationOf(owner, variable);
  if (annotation === undefined) return variable.name;
  const code = codeOf(owner.source);
  const word = plainWordOf(code, annotation);
  if (word !== undefined) return word;
  const value = annotationValue(code, variable, "Param");
  return value === undefined ? variable.name : constantText(view, owner, value);
}

function isCounted(view: View, type: Type): boolean {
  const isUncounted = (each: Type) =>
    UNCOUNTED.has(each.name) || qualifiedNamesOf(each).some((name) => UNCOUNTED_CLASSES.includes(name));
  const read = gather(type.classes, (each) => ancestorsOf(view, each)).filter(({ source }) => isInJar(source.path));
  return (
    !UNCOUNTED.has(type.name) &&
    !libraryTypesOf(view, type).some((each) => isUncounted(each)) &&
    !read.some((each) => UNCOUNTED.has(each.type.name))
  );
}

/** Whether an argument's class comes from a library that we know nothing of, where it may extend RowBounds. */
export function mayBeUncounted(view: View, { type, isAnnotated }: Argument): boolean {
  const isUnread = (each: Type) => {
    const names = qualifiedNamesOf(each);
    return names.length === 1 && !isCommonLibrary(names[0]) && !names[0].startsWith("org.apache.ibatis.");
  };
  return (
    !isAnnotated && contentsOf(view, type) === undefined && libraryTypesOf(view, type).some((each) => isUnread(each))
  );
}

export function argumentsOfMethod(view: View, signature: Signature): Argument[] {
  const all = signature.method.parameters.map((variable, position) => ({
    name: parameterName(view, signature, variable),
    variable,
    target: declarationTarget(signature.source, variable),
    type: passedType(view, signature, variable.type),
    isAnnotated: paramAnnotationOf(signature, variable) !== undefined,
    position,
  }));
  return all.filter(({ type }) => rememberCall(view, isCounted, type, type));
}

export function rootsOf(view: View, statement: Declared): Root[] {
  return remember(view, rootsOf, statement.element, () => {
    const declaredType = declaredTypeOf(view, statement);
    const roots = callingSignatures(view, statement).map((signature): Root => ({
      signature,
      arguments: argumentsOfMethod(view, signature),
      declaredType,
    }));
    return roots.length > 0
      ? roots
      : [{ methodless: statement, arguments: [], declaredType: insertedEntity(view, statement) ?? declaredType }];
  });
}

/** The one argument that is passed as it is, not in a map of names. */
export function loneArgument(root: Root): Argument | undefined {
  return root.arguments.length === 1 && !root.arguments[0].isAnnotated ? root.arguments[0] : undefined;
}

/** `arg0` and `0` hold when the compiler or the settings drop the real names. */
function argumentByPosition({ arguments: all }: Root, name: string): Argument | undefined {
  const [ordinal, position] = [tonumber(capture(name, "^param(%d+)$")), tonumber(capture(name, "^arg(%d+)$"))];
  if (ordinal !== undefined) return all[ordinal - 1];
  const argument =
    position === undefined
      ? all[tonumber(capture(name, "^%d+$")) ?? -1]
      : all.find((each) => each.position === position);
  return argument?.isAnnotated === false ? argument : undefined;
}

export function argumentCalled(root: Root, name: string): Argument | undefined {
  return root.arguments.find((each) => each.name === name) ?? argumentByPosition(root, name);
}
