// What a path in a statement's SQL or OGNL means at one site: variables first, then the parameter object.
import { MAX_NESTING } from "../../base/limits";
import { gather, listOf } from "../../base/lists";
import { includes, matches } from "../../base/text";
import { memoOf, memoWithin, rememberCall, type View } from "../../index/view";
import { type Expression, parseOgnl } from "../../parser/ognl/names";
import { parsePropertyPath, type Path, type Step } from "../../parser/mapper/paths";
import { attributeOf, childrenNamed, valueOf } from "../../parser/xml/elements";
import type { Attribute, Element } from "../../parser/xml/facts";
import { attributeTarget, type Binding, found, missing, nothing, unknown, unproven } from "../binding";
import type { Access } from "../java/lookup";
import { anyTyped, typed, type TypedBinding } from "../java/typed-binding";
import { contentsOf, jdkNameOf, libraryType, type Type } from "../java/types";
import { type Site, substituted } from "../statements/includes";
import type { Declared } from "../statements/namespaces";
import { guardsOf } from "./guards";
import { bindKeyRoot } from "./key-properties";
import { type Root, rootsOf } from "./arguments";
import { bindRoot, misnamedWrapper } from "./parameters";
import { followSteps, followTo, typesAfter } from "./steps";
import { boundVariables, loopVariableCalled, type Place, type Variable } from "./variables";

type Value = Pick<TypedBinding, "types" | "isLenient" | "mayVary">;

function expressionIn(_: View, { value, from }: Attribute): Expression {
  return parseOgnl(value, from, "ognl");
}

/** The value of a loop's `collection` or a bind's `value`, where that is a plain path. */
function expressionValue(view: View, { site, element }: Variable, depth: number): Value {
  const memo = memoOf<Element, Value>(view, site);
  const known = memo.get(element);
  if (known !== undefined) return known;
  let value: Value = { types: [], isLenient: true };
  memo.set(element, value);
  const attribute = attributeOf(element, element.name === "bind" ? "value" : "collection");
  const path = attribute && rememberCall(view, expressionIn, attribute, attribute).onlyPath;
  if (path !== undefined && depth < MAX_NESTING) {
    const last = path.steps.length - 1;
    const result = bindPathAt(view, { site, element, attribute, offset: element.from }, path, depth + 1)[last];
    const isLenient = result.status !== "found" || result.isLenient === true;
    value = { types: typesAfter(view, path.steps[last], result), isLenient, mayVary: result.mayVary };
  }
  memo.set(element, value);
  return value;
}

/** Over a Map or its entries, `item` is the value and `index` the key. */
function loopTypes(view: View, collection: Type, attribute: "item" | "index"): Type[] {
  const contents = contentsOf(view, collection);
  const entry =
    contents?.element !== undefined && jdkNameOf(contents.element) === "Entry" ? contents.element : undefined;
  if (entry !== undefined) return listOf(entry.typeArguments[attribute === "item" ? 1 : 0]);
  if (attribute === "item") return listOf(contents?.element);
  return listOf(contents?.container === "map" ? contents.key : libraryType("int"));
}

function variableBinding(view: View, variables: Variable[], depth: number): TypedBinding {
  const last = variables[variables.length - 1];
  const { attribute } = last;
  const { types, isLenient, mayVary } = expressionValue(view, last, depth);
  return {
    ...found(variables.map((each) => attributeTarget(each.site, each.element, each.attribute))),
    types: attribute === "name" ? types : gather(types, (type) => loopTypes(view, type, attribute)),
    isLenient: isLenient === true || variables.length > 1,
    mayVary,
  };
}

const OF_LOOPS = { item: {}, index: {}, name: {} };

function loopBinding(view: View, loop: Variable): TypedBinding {
  const memo = memoWithin<Element, TypedBinding>(view, OF_LOOPS[loop.attribute], loop.site);
  const binding = memo.get(loop.element) ?? variableBinding(view, [loop], 0);
  memo.set(loop.element, binding);
  return binding;
}

/** On a map of names, a `selectKey` adds its `keyProperty` as one more. */
function selectKeyBinding({ statement }: Site, name: string): TypedBinding | undefined {
  if (statement === undefined) return undefined;
  const keys = childrenNamed(statement.element, "selectKey").filter((key) =>
    includes(`,${valueOf(key, "keyProperty") ?? ""},`, `,${name},`),
  );
  return keys.length === 0
    ? undefined
    : typed(found(keys.map((key) => attributeTarget(statement, key, "keyProperty"))));
}

/** Overloads share their statement, so each must have the names that it always reads. */
function faultInOverload(roots: Root[], bindings: TypedBinding[]): Binding | undefined {
  const index = bindings.findIndex(({ status, code }) => status === "missing" && code === "unknown-parameter");
  const signature = roots[index]?.signature;
  // What a generic parent offers to all its children need not be meant for this one.
  const isBeside = ({ signature: other }: Root, at: number) =>
    bindings[at].status === "found" && other?.type === signature?.type && other?.method !== signature?.method;
  if (signature === undefined || !roots.some((root, at) => isBeside(root, at))) return undefined;
  const types = signature.method.parameters.map(({ type }) => type.name).join(", ");
  return missing("unknown-parameter", `in the overload that takes (${types}), ${bindings[index].reason ?? ""}`);
}

function bindOnRoots(view: View, statement: Declared, { site, element }: Place, path: Path): TypedBinding {
  const roots = rootsOf(view, statement);
  if (path.syntax === "keyProperty")
    return anyTyped(roots.map((root) => bindKeyRoot(view, root, site.source, element, path)));
  const bindings = roots.map((root) => bindRoot(view, root, path));
  const result = anyTyped(bindings);
  if (result.status === "found" && roots.length > 1) result.inOverload = faultInOverload(roots, bindings);
  return (result.code === "unknown-parameter" ? selectKeyBinding(site, path.steps[0].name) : undefined) ?? result;
}

const [IN_PLACEHOLDERS, IN_EXPRESSIONS] = [{}, {}];

function bindOnParameter(view: View, place: Place, path: Path): TypedBinding {
  const { statement, mapper } = place.site;
  if (statement === undefined)
    return typed(
      unknown(
        mapper.embedded === undefined ? "no statement includes this fragment" : "no statement takes its SQL from here",
      ),
    );
  const { name, isCall } = path.steps[0];
  if (path.syntax === "keyProperty" || isCall) return bindOnRoots(view, statement, place, path);
  const owner = path.syntax === "placeholder" ? IN_PLACEHOLDERS : IN_EXPRESSIONS;
  const memo = memoWithin<string, TypedBinding>(view, owner, statement.element);
  const binding = memo.get(name) ?? bindOnRoots(view, statement, place, path);
  memo.set(name, binding);
  return binding;
}

/** OGNL's `x = 1` declares `x`, and so in MyBatis 3.5 does a bind of `x.y`. */
function isMadeByUse(view: View, place: Place, { steps, syntax, isAssigned }: Path): boolean {
  if (steps.length === 1) return isAssigned === true;
  const { earlier, later } = boundVariables(view, place);
  return syntax === "placeholder" && earlier.concat(later).some(({ name }) => name.startsWith(`${steps[0].name}.`));
}

function bindFirst(view: View, place: Place, path: Path, depth: number): TypedBinding {
  const { name, isCall } = path.steps[0];
  if (path.syntax === "keyProperty" || isCall) return bindOnParameter(view, place, path);
  if (name === "_databaseId") return typed(nothing("_databaseId is set by MyBatis"));
  const loop = loopVariableCalled(view, place, name);
  if (loop !== undefined) return depth === 0 ? loopBinding(view, loop) : variableBinding(view, [loop], depth);
  const { earlier, later } = boundVariables(view, place, name);
  if (earlier.length > 0) return variableBinding(view, earlier, depth);
  const [{ statement }, result] = [place.site, bindOnParameter(view, place, path)];
  // MyBatis 3.5 lets `#{}` see a bind that runs after it.
  if (result.status !== "found" && later.length > 0 && path.syntax === "placeholder")
    return variableBinding(view, later, depth);
  if (
    result.inOverload !== undefined &&
    path.syntax !== "substitution" &&
    later.length === 0 &&
    !guardsOf(view, place).isGuarded
  )
    return { ...result, ...result.inOverload, targets: result.targets };
  if (name === "ew" && statement !== undefined && path.steps.length > 1) {
    const misnamed = misnamedWrapper(view, statement);
    if (misnamed !== undefined) return typed(misnamed);
  }
  if (result.status !== "missing") return result;
  // `${x}` may be filled from the configuration, and 3.5 numbers the items of loops under names of its own.
  const isExcused = path.syntax === "substitution" || matches(name, "^__frch_") || isMadeByUse(view, place, path);
  return isExcused ? unproven(result) : result;
}

/** A step that an include's property fills may turn into several. Undefined where it stays unknown. */
function filledSteps(site: Site, step: Step): Step[] | undefined {
  if (!includes(step.name, "${")) return [step];
  const name = substituted(site, step.name);
  if (matches(name, "[${}%s()]")) return undefined;
  const { steps } = parsePropertyPath({ name, from: step.from, to: step.to }, "placeholder");
  const last = steps[steps.length - 1];
  [last.indexes, last.isCall] = [last.indexes + step.indexes, step.isCall];
  return steps;
}

/** A path as a site's properties fill it, and where each of its written steps ends in that. */
interface Filled {
  path: Path;
  lastOfEach: number[];
}

function fill(site: Site, path: Path): Filled {
  const steps: Step[] = [];
  const lastOfEach: number[] = [];
  for (const step of path.steps) {
    const filled = filledSteps(site, step);
    if (filled === undefined) break;
    for (const each of filled) steps.push(each);
    lastOfEach.push(steps.length - 1);
  }
  return { path: { ...path, steps }, lastOfEach };
}

function hasHoles({ steps }: Path): boolean {
  for (const { name } of steps) if (includes(name, "${")) return true;
  return false;
}

/** Undefined where there is nothing to fill. */
function filledAt(view: View, site: Site, path: Path): Filled | undefined {
  if (!hasHoles(path)) return undefined;
  const memo = memoWithin<Path, Filled>(view, fill, site.properties);
  const filled = memo.get(path) ?? fill(site, path);
  memo.set(path, filled);
  return filled;
}

function unfilled(): TypedBinding {
  return typed(unknown("part of this path is filled in at run time"));
}

function accessOf({ syntax }: Path): Access {
  return syntax === "ognl" || syntax === "substitution" ? "ognl" : "reflector";
}

/** A binding for each step of `written`. */
export function bindPathAt(view: View, place: Place, written: Path, depth = 0): TypedBinding[] {
  const filled = filledAt(view, place.site, written);
  const path = filled?.path ?? written;
  const bindings =
    path.steps.length === 0 ? [] : followSteps(view, path.steps, bindFirst(view, place, path, depth), accessOf(path));
  if (filled === undefined) return bindings;
  const ofWritten: TypedBinding[] = [];
  for (const index of $range(0, written.steps.length - 1))
    ofWritten.push(bindings[filled.lastOfEach[index] ?? -1] ?? unfilled());
  return ofWritten;
}

/** One of the bindings of `bindPathAt`. */
export function bindStepAt(view: View, place: Place, written: Path, index: number): TypedBinding {
  const filled = filledAt(view, place.site, written);
  const path = filled?.path ?? written;
  const last = filled === undefined ? index : (filled.lastOfEach[index] as number | undefined);
  if (last === undefined) return unfilled();
  return followTo(view, path.steps, last, bindFirst(view, place, path, 0), accessOf(path));
}
