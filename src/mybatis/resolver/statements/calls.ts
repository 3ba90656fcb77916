// From a call such as `userMapper.find(id)` to the statement, by the receiver's declared type.
import { PLUS_STATEMENTS } from "../../application/libraries";
import { distinct, gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { contains, slice, type Span } from "../../base/span";
import { capture, replaced } from "../../base/text";
import type { View } from "../../index/view";
import { type Call, callAt } from "../../parser/java/calls";
import type { JavaMethod } from "../../parser/java/facts";
import { codeOf, isKotlin, type Source } from "../../parser/source";
import { type Binding, found, nothing, unknown } from "../binding";
import { type Class, contextAt, outerOf, resolveClassName } from "../java/classes";
import { libraryParentsOf, mapperOfService } from "../java/frameworks";
import { bindMember } from "../java/properties";
import { libraryType, resolveType, type Type, typeOf } from "../java/types";
import { bindWrittenStatement, isMapperInterface, sqlTargets } from "./interfaces";
import { heirsOf, methodsNamed, needsStatement, statementsRunBy } from "./methods";
import type { Declared } from "./namespaces";

function memberTypes(view: View, owner: Type, written: string): Type[] {
  if (written === "this") return [owner];
  const called = capture(written, "^(.*)%(%)$");
  const { types, status, targets } = bindMember(
    view,
    owner,
    { name: called ?? written, isCall: called !== undefined },
    "reflector",
  );
  const isOwn = status === "found" && !isInJar(targets[0].source.path);
  const ofService = isOwn ? [] : mapperOfService(view, owner, written);
  if (ofService.length > 0) return ofService;
  // Only the arguments tell overloads apart.
  const returned = gather(called === undefined ? [] : owner.classes, (each) =>
    methodsNamed(view, each, called ?? ""),
  ).map(({ method }) => method.returnType?.name ?? "");
  const isContainers = status === "unknown" && owner.classes.length === 0;
  return (status === "found" || isContainers) && distinct(returned).length < 2 ? types : [];
}

function namedType(view: View, caller: Class, name: string): Type {
  const classes = resolveClassName(view, caller, name);
  return classes.length > 0 ? typeOf(classes) : libraryType(name);
}

function firstReceiverTypes(
  view: View,
  caller: Class,
  method: JavaMethod | undefined,
  call: Call,
  name: string,
): Type[] {
  if (call.localType !== undefined) return call.localType === "var" ? [] : [namedType(view, caller, call.localType)];
  if (name === "this" && method?.extended !== undefined) {
    const extended = resolveType(view, { ...caller, method }, method.extended);
    const hasIt = extended.classes.some((each) => methodsNamed(view, each, call.method.name).length > 0);
    if (hasIt || call.receiver?.[0] === "this") return [extended];
  }
  if (name === "this" || name === "super") return [typeOf([caller])];
  const parameter = method?.parameters.find((each) => each.name === name);
  if (parameter !== undefined) return [resolveType(view, { ...caller, method }, parameter.type)];
  for (let around: Class | undefined = caller; around !== undefined; around = outerOf(around)) {
    const types = memberTypes(view, typeOf([around]), name);
    if (types.length > 0) return types;
  }
  // It may be a class, or a call of its constructor without `new`.
  return gather(resolveClassName(view, caller, replaced(name, "%(%)$", "")), (declared) => [typeOf([declared])]);
}

/** Empty where we cannot type the receiver. `method` is the one whose body holds the call. */
export function receiverTypes(view: View, caller: Class, method: JavaMethod | undefined, call: Call): Type[] {
  if (call.receiver === undefined) return [];
  let types = firstReceiverTypes(view, caller, method, call, call.receiver[0] ?? "this");
  for (const name of call.receiver.slice(1)) types = gather(types, (type) => memberTypes(view, type, name));
  return types.filter(({ name }) => name !== "Object");
}

export interface CallBinding extends Binding {
  statements: Declared[];
  isUntyped?: boolean;
}

/** A parent mapper that has no statement of its own stands for each of its children. */
function statementsReachedBy(view: View, mapper: Class, name: string): Declared[] {
  const own = statementsRunBy(view, mapper, name);
  if (own.length > 0 || !methodsNamed(view, mapper, name).some(({ method }) => needsStatement(method))) return own;
  if (libraryParentsOf(view, mapper).some(({ framework }) => framework !== undefined) && PLUS_STATEMENTS.has(name))
    return [];
  return distinct(
    gather(heirsOf(view, mapper), (heir) => statementsRunBy(view, heir, name)),
    ({ element }) => element,
  );
}

export function bindCall(view: View, caller: Class, method: JavaMethod | undefined, call: Call): CallBinding {
  const { name } = call.method;
  const types = receiverTypes(view, caller, method, call);
  if (types.length === 0) {
    return { ...nothing(`the sources do not tell what ${name}() is called on`), statements: [], isUntyped: true };
  }
  const interfaces = gather(types, ({ classes }) => classes).filter(({ type }) => type.kind === "interface");
  const statements = gather(interfaces, (mapper) => statementsReachedBy(view, mapper, name));
  if (statements.length > 0) return { ...found(sqlTargets(view, statements)), statements };
  const [written] = gather(types, (type) =>
    gather(type.classes, (mapper) =>
      listOf(interfaces.includes(mapper) ? bindWrittenStatement(view, mapper, name, type.typeArguments) : undefined),
    ),
  );
  if (written !== undefined) return { ...written, statements };
  const mapper = interfaces.find((each) => isMapperInterface(view, each));
  if (mapper === undefined) return { ...unknown(`${types[0].name} is not a mapper`), statements };
  const hasBody = methodsNamed(view, mapper, name).some((signature) => signature.method.bodyAt !== undefined);
  const reason = hasBody
    ? `${name}() has a body, so it runs no statement of its own`
    : `${mapper.type.name} has no statement "${name}"`;
  return { ...unknown(reason), statements };
}

export interface CallSite {
  caller: Class;
  /** Absent in an initializer. */
  method?: JavaMethod;
  call: Call;
}

export function callSiteAt(source: Source, at: number, read = callAt): CallSite | undefined {
  const { type } = contextAt(source, at);
  if (type === undefined) return undefined;
  const method = type.methods.concat(type.constructors).find((each) => contains(each, at));
  const code = method === undefined ? type : { from: method.bodyAt ?? method.to, to: method.to };
  const call = contains(code, at) ? callIn(source, code, at, read) : undefined;
  return call && { caller: { source, type }, method, call };
}

/** A name in backticks, and some of Kotlin's declarations, show only in the file's own text. */
export function callIn(source: Source, code: Span, offset: number, read = callAt): Call | undefined {
  const call = read(codeOf(source), code, offset);
  if (call === undefined || !isKotlin(source)) return call;
  const { mayDeclare } = require("../../parser/kotlin/locals") as typeof import("../../parser/kotlin/locals");
  const isHidden = mayDeclare(source.text, { from: code.from, to: offset }, call.receiver?.[0] ?? "this");
  const method = { ...call.method, name: slice(source.text, call.method) };
  return { ...call, method, localType: isHidden ? "var" : call.localType };
}
