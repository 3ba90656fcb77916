// Whether what the index could not read may matter to MyBatis.
import { gather } from "../base/lists";
import { below } from "../base/paths";
import { afterLast, beforeLast, includes, matches, replaced, stemOf } from "../base/text";
import { Key } from "../index/keys";
import { remember, type View } from "../index/view";
import { fileKind, isCodePath, marksModule } from "../parser/file-kinds";
import type { Source } from "../parser/source";
import { xmlKind } from "../parser/xml/kinds";
import type { Deployment } from "./factories";
import { isBootFile } from "./programs";
import { factoriesAround, isLocated, resourcesOf, tellAllMappers } from "./loading";
import { fixedFolderOf } from "./locations";
import { isGenerated } from "./modules";
import { unlistedIn } from "./resources";

/** Whether a skipped file may be a mapper, or set MyBatis up. Its text is its start, or empty where it cannot be read. */
export function mayMatter(view: View, deployment: Deployment, { path, text }: Source): boolean {
  const name = afterLast(path, "/");
  const kind = fileKind(name);
  if (isGenerated(view, path)) return false;
  if (isCodePath(path))
    return (
      text === "" ||
      includes(text, "batis") ||
      view.keysAfter(Key.namespace("")).some((each) => afterLast(each, ".") === stemOf(path))
    );
  if (kind === "yaml" || kind === "properties") return isBootFile(path) || matches(`\n${text}`, "\nmybatis");
  if (kind !== "xml" || marksModule(name)) return marksModule(name);
  if (text !== "") return xmlKind(path, text) !== undefined || isLocated(view, deployment, path);
  const isOnClasspath = resourcesOf(view, deployment, path).length > 0;
  return (
    view.has(Key.typeCalled(stemOf(path))) ||
    isLocated(view, deployment, path) ||
    (isOnClasspath && !tellAllMappers(view, factoriesAround(view, deployment, path)))
  );
}

function mayHoldMappers(view: View, deployment: Deployment, folder: string): boolean {
  if (matches(`/${folder}`, "/src$") || matches(`/${folder}`, "/src/main$") || matches(`/${folder}`, "/src/main/java"))
    return true;
  const inside = `${folder}/Mapper.xml`;
  const locations = gather(factoriesAround(view, deployment, inside), ({ mapperLocations }) => mapperLocations);
  return resourcesOf(view, deployment, inside).some(({ name, isRootUnknown }) => {
    const own = beforeLast(name, "/");
    const leadsThere = (fixed: string) => below(own, `${fixed}/`) !== undefined || below(fixed, own) !== undefined;
    const packages = view.keysAfter(Key.interfaceIn(replaced(own, "/", ".")));
    return (
      isRootUnknown !== true &&
      (locations.some((each) => leadsThere(fixedFolderOf(each))) ||
        packages.some((rest) => own === "" || matches(`${rest}.`, "^%.")))
    );
  });
}

/** The links that lead out or nowhere and the closed folders, where mappers may be. */
export function hidingPlaces(view: View, deployment: Deployment): string[] {
  return remember(view, hidingPlaces, "", () =>
    gather(unlistedIn(view), ({ path, target }) => {
      if (target !== undefined) return [];
      const isFile = fileKind(afterLast(path, "/")) !== undefined;
      const hides = isFile
        ? mayMatter(view, deployment, { path, text: "", mappers: [] })
        : mayHoldMappers(view, deployment, path);
      return hides ? [path] : [];
    }),
  );
}
