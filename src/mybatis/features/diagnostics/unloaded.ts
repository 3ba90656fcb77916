// A mapper XML that nothing loads: why, and the cure.
import type { Factory } from "../../application/factory";
import {
  isHiddenByOwnFolder,
  type Loading,
  locatedLoads,
  originalOf,
  ownPathOf,
  resourcesOf,
} from "../../application/loading";
import { type Location, matchesFileName, matchesResource } from "../../application/locations";
import { buildOf } from "../../application/module-build";
import { moduleOf } from "../../application/modules";
import { isFilteredOut } from "../../application/resources";
import { gather } from "../../base/lists";
import { nearestName } from "../../base/spelling";
import { afterLast, beforeLast, includes, matches, WORD_BYTES } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { deployment, loading } from "../../resolver/java/deployment";
import { namespaceClasses, namespaceTarget } from "../../resolver/statements/namespaces";
import { bindLocation } from "../../resolver/statements/resources";
import { type Problem, problemAt } from "./problem";

const COPY_CURES = {
  maven: "add its folder to <resources> in pom.xml",
  gradle: "add its folder to the source set's resources",
  eclipse: "put it in a source folder",
};

function whyNotCopied(view: View, path: string): string {
  const cure = COPY_CURES[buildOf(view, moduleOf(view, path)).tool ?? "maven"];
  return `the build does not copy it to the classpath; ${includes(`/${path}`, "/src/main/java/") ? "move it to src/main/resources, or " : ""}${cure}`;
}

function whyNotLocated(view: View, { source, mapper }: MapperFile, factory: Factory | undefined): string {
  const [resource] = resourcesOf(view, deployment(view), source.path);
  const { name } = resource;
  const ignored = deployment(view).factories.find(
    (each) => each.whyIgnored !== undefined && locatedLoads(view, deployment(view), each, source.path).length > 0,
  );
  if (ignored !== undefined) return `${afterLast(ignored.path, "/")} would, but ${ignored.whyIgnored ?? ""}`;
  if (name === ownPathOf(mapper.namespace))
    return "another file brings its namespace first; add it to the mapper locations";
  if (factory === undefined || (factory.kind === "config" && factory.mapperLocations.length === 0))
    return `no mapper is listed by its file, so move it to ${ownPathOf(mapper.namespace)}`;
  const locations = factory.mapperLocations;
  const hiding = locations.find(
    (each) => matchesResource(each, resource) && isHiddenByOwnFolder(view, deployment(view), factory, each, resource),
  );
  if (hiding !== undefined) return `${hiding.text} searches only one module; write classpath*:`;
  if (locations.length === 0)
    return `no mapper location is set, and it is not at ${ownPathOf(mapper.namespace)}; set one that matches ${name}`;
  if (locations.every(({ isPattern }) => !isPattern))
    return `${afterLast(locations[0].origins[0].path, "/")} does not list it; add ${name}`;
  const inSameFolder = (location: Location) =>
    matchesResource({ ...location, pattern: `${beforeLast(location.pattern, "/")}/*`, isPattern: true }, resource);
  const byName = locations.find((each) => !matchesFileName(each, name) && inSameFolder(each));
  if (byName !== undefined)
    return `its name does not match ${afterLast(byName.pattern, "/")}; rename it, or widen ${byName.text}`;
  return `${name} does not match ${locations
    .map(({ text }) => text)
    .slice(0, 3)
    .join(" or ")}; move it, or widen the pattern`;
}

/** Whether a location that matches nothing was meant for this file, and so has the finding. */
function hasDeadLocation(view: View, { judges }: Loading, path: string): boolean {
  const name = afterLast(path, "/");
  return gather(judges, ({ mapperLocations }) => mapperLocations).some((location) => {
    const origin = location.origins[location.origins.length - 1];
    const isMeant =
      matchesFileName(location, path) || nearestName(afterLast(location.pattern, "/"), [name]) !== undefined;
    const isOnlyOne = judges.every(({ mapperLocations }) => mapperLocations.length <= 1);
    return (
      origin !== undefined &&
      (isMeant || isOnlyOne) &&
      bindLocation(view, { ...origin, name: location.text }, "mapper").status === "missing"
    );
  });
}

export interface Unloaded {
  problems: Problem[];
  /** What becomes of the file's other findings. A copy or an example has none, and one that the build is told to leave out has hints. */
  others: "kept" | "hints" | "dropped";
}

/** Undefined for a file that may be loaded. */
export function unloadedVerdict(view: View, file: MapperFile): Unloaded | undefined {
  const { source, mapper } = file;
  if (mapper.annotated !== undefined || mapper.root.name !== "mapper") return undefined;
  const state = loading(view, source);
  if (state.status !== "unloaded") return undefined;
  const original = originalOf(view, deployment(view), source);
  if (original !== undefined) {
    const hint = problemAt(namespaceTarget(file), "unused-copy", `nothing loads this copy of ${original.path}`);
    return { problems: [hint], others: "dropped" };
  }
  // With no build file, a library that we know nothing of may load it.
  if (state.judges.some(({ host, isStray }) => !host.runtime.isTold && isStray !== true)) return undefined;
  // A generator's template and an example in the docs are not meant to be loaded.
  const isTemplate = !matches(mapper.namespace, `^%s*[${WORD_BYTES}.$-]*%s*$`);
  const isSource =
    state.isOnClasspath || includes(`/${source.path}`, "/src/main/") || namespaceClasses(view, file).length > 0;
  if (isTemplate || !isSource) return { problems: [], others: "dropped" };
  if (state.isOnClasspath && hasDeadLocation(view, state, source.path)) return { problems: [], others: "kept" };
  const why = state.isOnClasspath
    ? whyNotLocated(
        view,
        file,
        state.judges.find(({ mapperLocations }) => mapperLocations.length > 0) ?? state.judges[0],
      )
    : whyNotCopied(view, source.path);
  return {
    problems: [problemAt(namespaceTarget(file), "unloaded-mapper", `nothing loads this file: ${why}`)],
    others: isFilteredOut(view, deployment(view).roots, source.path) ? "hints" : "kept",
  };
}
