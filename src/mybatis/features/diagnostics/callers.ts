// Calls in Java that reach no statement.
import { distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { includes, matches } from "../../base/text";
import { Key } from "../../index/keys";
import type { View } from "../../index/view";
import { type Call, callAt } from "../../parser/java/calls";
import type { JavaMethod } from "../../parser/java/facts";
import { usesSession } from "../../parser/java/statement-ids";
import type { Source } from "../../parser/source";
import { type Class, classesIn, classesSeenFrom, contextAt } from "../../resolver/java/classes";
import { interfacesOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import { idStringAt } from "../../resolver/statements/string-ids";
import { SESSION_METHODS, unboundInherited, unreachedByCall, unreachedById } from "../../resolver/statements/unreached";
import { type Problem, problemAt } from "./problem";

interface CallSite {
  caller: Class;
  method: JavaMethod;
  call: Call;
}

/** Where a method of one of these names seems to be called: the name's offset, and that of the first argument. */
function callsOf({ text }: Source, isWanted: (name: string) => boolean): { at: number; argumentAt: number }[] {
  const calls: { at: number; argumentAt: number }[] = [];
  for (const [at, name, argumentAt] of string.gmatch(text, '[.:]%s*()([%w_]+)%s*%(?%s*"?()')) {
    breathe();
    if (isWanted(name)) calls.push({ at: at as unknown as number, argumentAt: argumentAt as unknown as number });
  }
  return calls;
}

function callSiteAt(source: Source, at: number): CallSite | undefined {
  const { type } = contextAt(source, at);
  const method = type?.methods.concat(type.constructors).find((each) => contains(each, at));
  if (type === undefined || method?.bodyAt === undefined) return undefined;
  const call = callAt(source.text, { from: method.bodyAt, to: method.to }, at);
  return call && { caller: { source, type }, method, call };
}

function stringProblems(view: View, source: Source): Problem[] {
  return gather(
    callsOf(source, (name) => SESSION_METHODS.has(name)),
    ({ at, argumentAt }) => {
      const idString = idStringAt(source, argumentAt);
      const site = idString?.isSessionArgument === true ? callSiteAt(source, at) : undefined;
      if (idString === undefined || site === undefined) return [];
      const reason = unreachedById(view, site.caller, site.method, site.call, idString);
      return listOf(reason).map((message) =>
        problemAt(idString.parts[idString.parts.length - 1], "missing-statement", message),
      );
    },
  );
}

/** The mappers that a file names, found by keys so that no other class is opened. */
function mappersNamedIn(view: View, source: Source): Class[] {
  const { java, text } = source;
  if (java === undefined) return [];
  const written: string[] = [];
  for (const [name] of string.gmatch(text, "[%w_.]+"))
    if (matches(name, "^[%l%d_.]*%f[%w_]%u[%w_]*$")) written.push(name);
  const packages = java.imports
    .filter(({ isOnDemand }) => isOnDemand)
    .map(({ name }) => name)
    .concat([java.packageName]);
  const marked = view.pathsWith(Key.anyMapperInterface);
  // An import spells the full name, and so is among these.
  return gather(distinct(written), (name) => {
    breathe();
    const fullNames = includes(name, ".") ? [name] : packages.map((each) => `${each}.${name}`);
    const isMapper = (full: string) =>
      view.has(Key.namespace(full)) || view.pathsWith(Key.type(full)).some((path) => marked.includes(path));
    return gather(
      fullNames.filter((full) => isMapper(full)),
      (full) => classesSeenFrom(view, source, full),
    );
  });
}

function callProblems(view: View, source: Source): Problem[] {
  const names = gather(mappersNamedIn(view, source), (mapper) => unboundInherited(view, mapper));
  if (names.length === 0) return [];
  return gather(
    callsOf(source, (name) => names.includes(name)),
    ({ at }) => {
      const site = callSiteAt(source, at);
      const reason = site && unreachedByCall(view, site.caller, site.method, site.call);
      return site === undefined || reason === undefined
        ? []
        : [problemAt(site.call.method, "missing-statement", reason)];
    },
  );
}

export function callerProblems(view: View, source: Source): Problem[] {
  if (
    source.java === undefined ||
    !source.java.types.some(
      ({ kind, methods }) => kind !== "interface" || methods.some(({ bodyAt }) => bodyAt !== undefined),
    )
  )
    return [];
  return (usesSession(source.text) ? stringProblems(view, source) : []).concat(callProblems(view, source));
}

/** The mappers of a file that inherit a method which they cannot run. */
export function namesOfIncompleteMappers(view: View, source: Source): string[] {
  const owners = gather(mapperFilesIn(source), (file) => interfacesOf(view, file)).concat(classesIn(source));
  return owners
    .filter((owner) => owner.type.kind === "interface" && unboundInherited(view, owner).length > 0)
    .map(({ type }) => type.name);
}

export function javaPaths(view: View): string[] {
  return gather(view.keysAfter(Key.package("")), (name) => view.pathsWith(Key.package(name)));
}

/** The index does not know who uses a class, so this reads the text of each file. */
export function pathsThatSpell(view: View, paths: string[], names: string[]): string[] {
  return paths.filter((path) => {
    breathe();
    const text = view.textAt(path)?.text ?? "";
    return names.some((name) => includes(text, name));
  });
}
