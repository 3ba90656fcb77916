// Calls in Java that reach no statement.
import { distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { beforeLast, includes } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { usesSession } from "../../parser/java/statement-ids";
import type { Source } from "../../parser/source";
import { type Class, classesIn, classesSeenFrom } from "../../resolver/java/classes";
import { callSiteAt } from "../../resolver/statements/calls";
import { goesByKey, keylessEntityOf } from "../../resolver/statements/keyless";
import { interfacesOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import { idStringAt } from "../../resolver/statements/string-ids";
import {
  isOnSession,
  SESSION_METHODS,
  unboundInherited,
  unreachedByCall,
  unreachedById,
} from "../../resolver/statements/unreached";
import { callsOf, pathsThatSpell } from "../uses/call-sites";
import { type Problem, problemAt } from "./problem";

function stringProblems(view: View, source: Source): Problem[] {
  return gather(
    callsOf(source, (name) => SESSION_METHODS.has(name)),
    ({ at, argumentAt }) => {
      const site = callSiteAt(source, at);
      const idString =
        site !== undefined && isOnSession(view, site.caller, site.method, site.call)
          ? idStringAt(source, argumentAt)
          : undefined;
      if (site === undefined || idString?.isSessionArgument !== true) return [];
      const reason = unreachedById(view, site.caller, idString);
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
  for (const [name] of string.gmatch(text, "%f[%w_.][%l%d_.]*%f[%w_]%u[%w_]*%f[^%w_.]")) written.push(name);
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
      view.has(Key.namespace(full))
        ? view
            .pathsWith(Key.type(full))
            .every((path) => view.pathsWith(Key.interfaceIn(beforeLast(full, "."))).includes(path))
        : view.pathsWith(Key.type(full)).some((path) => marked.includes(path));
    return gather(
      fullNames.filter((full) => isMapper(full)),
      (full) => classesSeenFrom(view, source, full),
    );
  });
}

function callProblems(view: View, source: Source): Problem[] {
  const names = gather(mappersNamedIn(view, source), (mapper) => unboundInherited(view, mapper));
  const mayGoByKey =
    view.has(Key.anyMyBatisPlus) && (includes(source.text, "ById") || includes(source.text, "BatchIds"));
  if (names.length === 0 && !mayGoByKey) return [];
  return gather(
    callsOf(source, (name) => names.includes(name) || (mayGoByKey && goesByKey(name))),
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

/** The mappers of a file that inherit a method which they cannot run, and for one without a key, its services. */
export function namesOfIncompleteMappers(view: View, source: Source): string[] {
  const owners = gather(mapperFilesIn(source), (file) => interfacesOf(view, file)).concat(classesIn(source));
  const interfaces = owners.filter(({ type }) => type.kind === "interface");
  const entities = gather(view.has(Key.anyMyBatisPlus) ? interfaces : [], (owner) =>
    listOf(keylessEntityOf(view, owner)),
  );
  const services = gather(entities.length === 0 ? [] : ["IService", "ServiceImpl"], (name) =>
    gather(
      sourcesAt(
        view,
        pathsThatSpell(
          view,
          view.pathsWith(Key.subtypeOf(name)),
          entities.map(({ type }) => type.name),
        ),
      ),
      classesIn,
    ),
  );
  return interfaces
    .concat(services)
    .filter(
      (owner) =>
        unboundInherited(view, owner).length > 0 || (entities.length > 0 && keylessEntityOf(view, owner) !== undefined),
    )
    .map(({ type }) => type.name);
}
