// Which release of MyBatis a module runs with.
import { distinct, gather, listOf, lowest } from "../base/lists";
import { joined } from "../base/paths";
import { includes } from "../base/text";
import type { View } from "../index/view";
import { classpathOf, type Resolved, versionOf } from "./dependencies";
import { askJars } from "./jars";
import { distributionOf, versionNumber } from "./libraries";
import { buildOf } from "./module-build";

export interface Version {
  /** As `versionNumber` gives it. From a starter it is only the last one that changed a rule of ours. */
  version?: number;
  /** The library that tells the flavour and the version. */
  shownAs?: string;
}

interface Offer extends Version {
  of: string;
  depth: number;
}

/** What a distribution's release brings, and from how far. */
export function broughtBy({ name }: { name: string }, written?: string): { version?: number; depth: number } {
  const own = versionNumber(written) ?? -1;
  const row = (distributionOf({ name })?.brings ?? []).filter(([since]) => own >= (versionNumber(since) ?? 0)).pop();
  const depth = row?.[2] ?? 1;
  return {
    version: versionNumber(row?.[1]),
    depth: includes(name, "starter") ? depth : name.endsWith("-core") ? 1 : depth - 1,
  };
}

function offerOf(view: View, module: string, library: Resolved): Offer | undefined {
  const { name, of, excluded = [] } = library;
  if (name !== "mybatis" && distributionOf(library) === undefined) return undefined;
  const managed = (managedName: string) => versionOf(view, { name: managedName, of: module });
  const written = (of === module ? undefined : managed(name)) ?? versionOf(view, library);
  if (name === "mybatis") return { of, depth: 0, version: versionNumber(written), shownAs: `mybatis ${written ?? ""}` };
  const distribution = distributionOf(library);
  // The first starter of Plus had numbers of its own, and brought no MyBatis.
  if (distribution === undefined || name.startsWith("mybatisplus")) return undefined;
  const { through = "mybatis" } = distribution;
  if (excluded.some((each) => each === "mybatis" || each === through || each === "*")) return undefined;
  const { version, depth } = broughtBy(library, written);
  // A managed version beats the one that a starter brings.
  const [core, inner] = [managed("mybatis") ?? versionOf(view, { name: "mybatis", of }), managed(through)];
  if (core !== undefined) return { of, depth, version: versionNumber(core), shownAs: `mybatis ${core}` };
  if (inner !== undefined) return { ...broughtBy({ name: through }, inner), of, depth, shownAs: `${through} ${inner}` };
  return { of, depth, version, shownAs: written === undefined ? name : `${name} ${written}` };
}

/** Maven takes the nearest, and of those the first. Gradle takes the newest. */
export function declaredVersion(view: View, module: string, withTests: boolean): Version {
  const { libraries, distances } = classpathOf(view, module, withTests);
  const offers = gather(libraries, (library) => listOf(offerOf(view, module, library)));
  const best = lowest(offers, ({ of, depth, version = math.huge }) =>
    buildOf(view, module).tool === "gradle" ? -version : (distances.get(of) ?? 0) + depth,
  );
  if (best.length === 0) return {};
  const [{ version, shownAs }] = best;
  const isTie = distinct(best, ({ of }) => of).some((other) => other.version !== version);
  return { version: isTie ? undefined : version, shownAs };
}

/** The downloaded poms know better than our table. */
export function versionIn(view: View, { module, version }: Version & { module: string }): number | undefined {
  return versionNumber(askJars(view, joined(module, "pom.xml") ?? "", "mybatis")[0]) ?? version;
}
