// Whether a build keeps the names of parameters in its classes, which javac does only when it is told to.
import { gather } from "../base/lists";
import { foldersUpFrom, joined } from "../base/paths";
import { includes } from "../base/text";
import { remember, type View } from "../index/view";
import { buildOf } from "./module-build";

function hasOption(view: View, module: string): boolean {
  const files = gather(foldersUpFrom(module), (folder) =>
    [".mvn/maven.config", ".mvn/jvm.config", ".mvn/extensions.xml"].map((name) => joined(folder, name) ?? ""),
  );
  return files.some((path) => {
    const text = view.unindexedText(path);
    return includes(text, "arameters") || includes(text, "<extension>");
  });
}

/** True only where all of the build is in sight, and no part of it asks for them. */
export function dropsParameterNames(view: View, module: string): boolean {
  return remember(view, dropsParameterNames, module, () => {
    const { tool, builds, foreignParent } = buildOf(view, module);
    const isInSight = (tool === "maven" || tool === "gradle") && foreignParent === undefined;
    return isInSight && !builds.some(({ mayKeepNames }) => mayKeepNames === true) && !hasOption(view, module);
  });
}
