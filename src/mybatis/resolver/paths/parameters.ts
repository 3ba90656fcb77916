// What the first step of a path means on a statement's parameter object.
import { gapIn } from "../../application/factory";
import { Since } from "../../application/libraries";
import { gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { capture, includes, matches } from "../../base/text";
import { Key } from "../../index/keys";
import { rememberCall, type View } from "../../index/view";
import type { Path } from "../../parser/mapper/paths";
import { type Binding, found, missing, unknown, unproven } from "../binding";
import { ancestorsOf, type Class, inherits } from "../java/classes";
import { deployment, factoriesOf, holdsForVersion } from "../java/deployment";
import { isPlusWrapper } from "../java/frameworks";
import { OPAQUE, SCALARS, SUPERTYPES_OF_LISTS } from "../java/jdk";
import { bindMember, propertyNames } from "../java/properties";
import { typed, type TypedBinding } from "../java/typed-binding";
import { contentsOf, isEnum, jdkNameOf, type Type } from "../java/types";
import type { Declared } from "../statements/namespaces";
import { type Argument, argumentCalled, loneArgument, mayBeUncounted, type Root, rootsOf } from "./arguments";
import { isPassedAsDeclared } from "./passed";

function hasTypeHandler(view: View, type: Type): boolean {
  return rememberCall(view, findTypeHandler, type, type);
}

function findTypeHandler(view: View, type: Type): boolean {
  if (type.classes.length === 0) return SCALARS.has(jdkNameOf(type));
  // A jar may register one, most likely for a value that cannot be changed.
  const [owner] = type.classes;
  const hasSetter = ({ source }: Class) =>
    matches(source.text, "public [^\n(]* set%u") || includes(source.text, "lombok.");
  if (
    isInJar(owner.source.path) &&
    owner.type.kind === "class" &&
    !ancestorsOf(view, owner).some((each) => hasSetter(each))
  )
    return true;
  return isEnum(type) || ancestorsOf(view, type.classes[0]).some((each) => view.has(Key.handlerFor(each.type.name)));
}

function argumentBinding(argument: Argument, binding: Binding = found([argument.target])): TypedBinding {
  const result = typed(binding, [argument.type]);
  result.parameter = argument.target;
  return result;
}

/** The names that MyBatis gives to a lone collection or array. */
function wrapperNames(view: View, { type }: Argument): string[] {
  const container = contentsOf(view, type)?.container;
  if (container === "array") return ["array"];
  if (container !== "list" && container !== "collection") return [];
  return container === "list" || SUPERTYPES_OF_LISTS.has(type.name) ? ["list", "collection"] : ["collection"];
}

function absentParameter(view: View, root: Root, name: string): string {
  const renamed = root.arguments.find(({ variable, isAnnotated }) => isAnnotated && variable.name === name);
  const known = rootNames(view, root);
  const hint = renamed?.name === undefined ? `it has ${known.join(", ")}` : `@Param calls it "${renamed.name}"`;
  const isWrapped =
    root.signature?.method.awaited !== undefined && root.arguments.length === 2 && !root.arguments[0].isAnnotated;
  const cure = isWrapped ? `suspend adds an argument, so write ${root.arguments[0].variable.name}.${name}` : hint;
  return `${root.signature?.method.name ?? ""}() has no parameter "${name}": ${cure}`;
}

/** Whether `#{0}` is sure to name nothing. */
function hasLostItsNumber(view: View, { signature, arguments: all }: Root, name: string): boolean {
  if (signature === undefined || capture(name, "^%d+$") === undefined || all.some((each) => each.name === name))
    return false;
  const factories = factoriesOf(view, signature.source);
  const mayBeNumbered =
    factories.some((each) => gapIn(view, each, "aliases") !== undefined) ||
    (factories.length > 0 ? factories : deployment(view).factories).some(
      ({ numbersArguments }) => numbersArguments === true,
    );
  return (
    !mayBeNumbered &&
    holdsForVersion(view, signature.source, (version) => version >= Since.actualParameterNames) === true
  );
}

function bindNamed(view: View, root: Root, name: string): TypedBinding {
  const argument = argumentCalled(root, name);
  if (argument !== undefined && hasLostItsNumber(view, root, name)) {
    const reason = `since MyBatis 3.4.1 no argument is called "${name}": write param${root.arguments.indexOf(argument) + 1}, or name it with @Param`;
    return argumentBinding(argument, missing("unknown-parameter", reason, [argument.target]));
  }
  if (argument !== undefined) return argumentBinding(argument);
  const reason = absentParameter(view, root, name);
  const counted = root.arguments.filter((each) => each.variable.written === "" || !mayBeUncounted(view, each));
  const mayBeLone = counted.length === 1 && root.arguments.length > 1 && !counted[0].isAnnotated;
  const isSure = !mayBeLone && root.arguments.every((each) => each.name !== undefined);
  return typed(isSure ? missing("unknown-parameter", reason) : unknown(reason));
}

const WRAPPER_NAMES = ["list", "collection", "array", "param1"];

function bindLoneCollection(view: View, root: Root, argument: Argument, name: string): TypedBinding {
  const isOwnName = name !== "param1" && argumentCalled(root, name) !== undefined;
  if (isOwnName || wrapperNames(view, argument).includes(name)) return argumentBinding(argument);
  const isMeant = WRAPPER_NAMES.includes(name);
  const binding = missing("unknown-parameter", absentParameter(view, root, name), isMeant ? [argument.target] : []);
  return isMeant ? argumentBinding(argument, binding) : typed(binding);
}

function bindLoneScalar(view: View, argument: Argument, { syntax, steps }: Path): TypedBinding {
  // OGNL prefers a property of the value, where `#{}` ignores the whole path.
  const property = syntax === "placeholder" ? undefined : bindMember(view, argument.type, steps[0], "reflector");
  const result = property?.status === "found" ? { ...property, through: [argument.target] } : argumentBinding(argument);
  result.isLenient = true;
  return result;
}

/** `parameterType` may be narrower than what the method declares. */
function narrowedType(view: View, { declaredType }: Root, { type }: Argument): Type | undefined {
  if (declaredType === undefined || declaredType.classes.length === 0) return undefined;
  if (type.classes.length === 0) return OPAQUE.has(jdkNameOf(type)) ? declaredType : undefined;
  return inherits(view, declaredType.classes[0], type.classes[0]) ? declaredType : undefined;
}

function bindLoneBean(view: View, root: Root, argument: Argument, { steps }: Path): TypedBinding {
  const [step] = steps;
  let result = bindMember(view, argument.type, step, "reflector");
  const narrowed = result.status === "found" ? undefined : narrowedType(view, root, argument);
  const onNarrowed = narrowed && bindMember(view, narrowed, step, "reflector");
  if (onNarrowed?.status === "found") result = onNarrowed;
  if (result.targets.length > 0) return { ...result, through: [argument.target] };

  const isOpaque = OPAQUE.has(jdkNameOf(argument.type));
  if (isOpaque && narrowed === undefined)
    return argumentBinding(argument, unknown(result.reason ?? "", [argument.target]));
  if (argumentCalled(root, step.name) === undefined) return result;
  // MyBatis would look for a property of this name, but the author plainly means the parameter.
  const reason = `${result.reason ?? ""}; a lone parameter has no name of its own without @Param`;
  return argumentBinding(argument, { ...result, reason, targets: [argument.target] });
}

function bindLone(view: View, root: Root, argument: Argument, path: Path): TypedBinding {
  const [step] = path.steps;
  const contents = contentsOf(view, argument.type);
  if (wrapperNames(view, argument).length > 0) {
    const binding = bindLoneCollection(view, root, argument, step.name);
    return contents?.isGuess === true ? unproven(binding) : binding;
  }
  if (contents?.container === "map") {
    return { ...found([argument.target]), types: listOf(contents.element), isLenient: true };
  }
  if (!hasTypeHandler(view, argument.type)) return bindLoneBean(view, root, argument, path);
  // We cannot be sure that the handler of a bean is registered, so its properties still lead somewhere.
  const isBean = argument.type.classes.length > 0 && !isEnum(argument.type);
  const property = isBean ? bindLoneBean(view, root, argument, path) : undefined;
  return property?.status === "found" ? property : bindLoneScalar(view, argument, path);
}

/** With no method, only its callers can tie a statement to its `parameterType`. */
function bindWithoutMethod(view: View, { methodless, declaredType }: Root, { steps: [step] }: Path): TypedBinding {
  if (declaredType === undefined || methodless === undefined)
    return typed(unknown("the statement has neither a method nor a parameterType"));
  if (step.name === "_parameter") return typed(unknown("the statement has no method"), [declaredType]);
  const member = bindMember(view, declaredType, step, "reflector");
  const isSure =
    member.status === "missing" &&
    !step.isCall &&
    !hasTypeHandler(view, declaredType) &&
    isPassedAsDeclared(view, methodless);
  const result = isSure ? member : unproven(member);
  return declaredType.classes.length > 0 && isEnum(declaredType) ? { ...result, isLenient: true } : result;
}

export function bindRoot(view: View, root: Root, path: Path): TypedBinding {
  const { name, isCall } = path.steps[0];
  if (root.signature === undefined) return bindWithoutMethod(view, root, path);
  if (root.arguments.length === 0) return typed(unknown(`${root.signature.method.name}() takes no parameter`));
  const lone = loneArgument(root);
  if (name === "_parameter") return { ...found(root.arguments.map(({ target }) => target)), types: listOf(lone?.type) };
  // A call at the root runs on MyBatis's own context.
  if (isCall)
    return unproven(
      lone === undefined ? typed(unknown(`"${name}" is no parameter`)) : bindLoneBean(view, root, lone, path),
    );
  return lone === undefined ? bindNamed(view, root, name) : bindLone(view, root, lone, path);
}

/** The first steps worth offering. */
export function rootNames(view: View, root: Root): string[] {
  const lone = loneArgument(root);
  if (root.signature === undefined) return gather(listOf(root.declaredType), (type) => propertyNames(view, type));
  if (lone === undefined)
    return gather(root.arguments, ({ name, variable }) => (variable.written === "" ? [] : listOf(name)));
  const wrappers = wrapperNames(view, lone);
  if (wrappers.length > 0 || hasTypeHandler(view, lone.type)) return [lone.variable.name, ...wrappers];
  return propertyNames(view, narrowedType(view, root, lone) ?? lone.type);
}

/** Why `ew` does not name the wrapper of MyBatis-Plus that a statement's one method takes. */
export function misnamedWrapper(view: View, statement: Declared): Binding | undefined {
  const roots = rootsOf(view, statement);
  const wrapper = roots.length === 1 ? roots[0].arguments.find(({ type }) => isPlusWrapper(type)) : undefined;
  if (wrapper === undefined || roots[0].arguments.some(({ name }) => name === undefined)) return undefined;
  const isLone = loneArgument(roots[0]) !== undefined;
  if (!isLone && argumentCalled(roots[0], "ew") !== undefined) return undefined;
  const code = isLone ? "unknown-property" : "unknown-parameter";
  return missing(code, `MyBatis does not know the wrapper as "ew" unless it has @Param("ew")`, [wrapper.target]);
}
