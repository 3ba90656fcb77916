// The project's factories. Their Java settings hold constants, which only this layer can read.
import { type Deployment, deploymentOf } from "../../application/factories";
import type { Factory } from "../../application/factory";
import { factoriesAround, type Loading, loadingOf } from "../../application/loading";
import { moduleOf } from "../../application/modules";
import { type Runtime, runtimeOf } from "../../application/runtime";
import { versionIn } from "../../application/versions";
import { cached } from "../../index/result-cache";
import { remember, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { contextAt } from "./classes";
import { constantText } from "./constants";

/** It rests on every build and settings file, so ask only where the answer depends on it. */
export function deployment(view: View): Deployment {
  return remember(view, deployment, "", () =>
    cached(view, "deployment", (noted) =>
      deploymentOf(noted, (path, code) => {
        const source = noted.sourceAt(path);
        return source && constantText(noted, contextAt(source, code.from), code);
      }),
    ),
  );
}

export function loading(view: View, xml: Source): Loading {
  return loadingOf(view, deployment(view), xml);
}

/** The factories that a file's mappers run in: those that load it, and where we see none, all that might. */
export function factoriesOf(view: View, source: Source): Factory[] {
  const isXml = source.java === undefined && source.mappers[0]?.root.name === "mapper";
  const loaders = isXml ? loading(view, source).loads.map(({ factory }) => factory) : [];
  return loaders.length > 0 ? loaders : factoriesAround(view, deployment(view), source.path);
}

/** Each MyBatis that the build names for a file: in its own module, and in the programs that hold it. */
export function runtimesOf(view: View, source: Source): Runtime[] {
  const inPrograms = factoriesOf(view, source).map(({ host }) => host.runtime);
  return inPrograms
    .concat([runtimeOf(view, moduleOf(view, source.path), true)])
    .filter(({ flavour }) => flavour !== undefined);
}

/** Undefined where the build does not tell, or programs differ. */
export function holdsForVersion(view: View, source: Source, test: (version: number) => boolean): boolean | undefined {
  const told = runtimesOf(view, source);
  // MyBatis may come with a library that we do not know.
  const answers = (told.length > 0 ? told : [runtimeOf(view, moduleOf(view, source.path), true)]).map((runtime) => {
    const version = versionIn(view, runtime);
    return version === undefined ? "untold" : test(version);
  });
  return answers[0] === "untold" || answers.some((answer) => answer !== answers[0]) ? undefined : answers[0];
}
