// The factories of a project in words, for the health report.
import { type Factory, gapIn } from "../application/factory";
import { FLAVOUR_NAMES } from "../application/libraries";
import { resourcesOf } from "../application/loading";
import { packagesIn } from "../application/placeholders";
import { distinct, gather, listOf } from "../base/lists";
import { counted, replaced } from "../base/text";
import type { View } from "../index/view";
import type { Source } from "../parser/source";
import { aliasGap } from "../resolver/java/alias-registry";
import { deployment, loading } from "../resolver/java/deployment";
import { unloadedVerdict } from "./diagnostics/unloaded";

function nameOf({ kind, name, path, profile, host }: Factory): string {
  const what =
    kind === "boot"
      ? `the keys ${replaced(name, "^mybatis(%a)", "mybatis-%1")}.* in `
      : kind === "config"
        ? ""
        : `${name} in `;
  const program = host.module === "" ? [] : [`module ${host.module}`];
  const notes = program.concat(host.isTest ? ["tests"] : [], profile === undefined ? [] : [`profile ${profile}`]);
  return `${what}${path}${notes.length === 0 ? "" : ` (${notes.join(", ")})`}`;
}

const MOST_LOCATIONS = 3;

function describe(view: View, factory: Factory): string {
  const { mapperLocations, aliasPackages, aliases, configPaths, flavour, whyIgnored, host } = factory;
  const locations = mapperLocations.slice(0, MOST_LOCATIONS).map(({ text }) => text);
  if (mapperLocations.length > MOST_LOCATIONS) locations.push(`and ${mapperLocations.length - MOST_LOCATIONS} more`);
  const named = gather(aliasPackages, packagesIn).concat(
    aliases.length > 0 ? [`${counted(aliases.length, "class", "classes")} by name`] : [],
  );
  const stray = factory.isStray === true ? `no program of the project is seen to read ${factory.path}` : undefined;
  const [mappersGap, aliasesGap] = [gapIn(view, factory, "mappers") ?? stray, aliasGap(view, factory) ?? stray];
  const facts: [string, string | undefined][] = [
    [
      "runs on",
      flavour === undefined ? undefined : [FLAVOUR_NAMES[flavour]].concat(listOf(host.runtime.shownAs)).join(", from "),
    ],
    ["reads", configPaths.length > 0 ? configPaths.join(", ") : undefined],
    ["loads", locations.length > 0 ? locations.join(", ") : "only the XML at each interface's own path"],
    ["aliases", named.length > 0 ? named.join(", ") : "none"],
    ["not used", whyIgnored],
    [mappersGap === aliasesGap ? "may have more mappers and aliases" : "may have more mappers", mappersGap],
    ["may have more aliases", mappersGap === aliasesGap ? undefined : aliasesGap],
  ];
  const lines = gather(facts, ([label, text]) => (text === undefined ? [] : [`${label}: ${text}`]));
  return [`factory: ${nameOf(factory)}`].concat(lines).join("\n");
}

/** Those of main code first. */
export function describeFactories(view: View): string[] {
  const factories = deployment(view).factories.filter(({ kind }) => kind !== "addition");
  const ordered = factories.filter(({ host }) => !host.isTest).concat(factories.filter(({ host }) => host.isTest));
  return ordered.map((factory) => describe(view, factory));
}

/** Undefined for a file that is no mapper XML. */
export function describeLoading(view: View, source: Source): { text: string; isLoaded?: boolean } | undefined {
  const [mapper] = source.mappers;
  if (source.java !== undefined || mapper?.root.name !== "mapper") return undefined;
  const { status, loads, judges } = loading(view, source);
  if (status === "unloaded") {
    const [problem] = unloadedVerdict(view, { source, mapper })?.problems ?? [];
    return { text: `${source.path}: ${problem?.message ?? "nothing loads this file"}`, isLoaded: false };
  }
  if (status === "unknown") {
    const mayMove = resourcesOf(view, deployment(view), source.path).some((each) => each.mayMove === true);
    const gap =
      gather(judges, (each) => listOf(gapIn(view, each, "mappers")))[0] ??
      (mayMove
        ? "a step of the build or a start script may put it on the classpath"
        : "no program of the project is seen to hold it");
    return { text: `${source.path} may or may not be loaded: ${gap}` };
  }
  const ways = distinct(
    loads.map(({ factory, location }) => `${location?.text ?? "its interface's own path"}, through ${nameOf(factory)}`),
  );
  return {
    text: [`${source.path} is loaded by${ways.length === 0 ? " its interface" : ""}`]
      .concat(ways.slice(0, 10))
      .join("\n"),
    isLoaded: true,
  };
}
