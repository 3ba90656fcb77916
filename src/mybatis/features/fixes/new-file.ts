// Chooses the place of a new mapper XML: one from which a factory will load it.
import { ownPathOf } from "../../application/loading";
import { isTest, moduleOf } from "../../application/modules";
import { distinct, gather, lowest } from "../../base/lists";
import { joined } from "../../base/paths";
import { matchesName } from "../../base/patterns";
import { afterLast, beforeLast, capture, includes, replaced } from "../../base/text";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import { isCodePath } from "../../parser/file-kinds";
import { doctypeFor } from "../../parser/mapper/dtd";
import { parseSource } from "../../parser/source";
import type { Class } from "../../resolver/java/classes";
import { factoriesOf, loading } from "../../resolver/java/deployment";
import { mapperFilesIn } from "../../resolver/statements/namespaces";

export interface Draft {
  draft: MapperFile;
  /** A mapper to take the style from. */
  sibling?: MapperFile;
}

function draftAt(path: string, { type }: Class): MapperFile {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${doctypeFor("mapper")}\n<mapper namespace="${type.binaryName}">\n</mapper>\n`;
  return mapperFilesIn(parseSource(path, text))[0];
}

const MOST_SIBLINGS = 20;

/** The module's mappers that are not known to be left out, those of the nearest packages first. */
function siblingsOf(view: View, { source, type }: Class): MapperFile[] {
  const module = moduleOf(view, source.path);
  const isNear = (path: string) =>
    !isCodePath(path) && moduleOf(view, path) === module && isTest(view, path) === isTest(view, source.path);
  const packageName = beforeLast(type.binaryName, ".");
  const ofPackage = gather(view.keysAfter(Key.namespace(`${packageName}.`)), (rest) =>
    view.pathsWith(Key.namespace(`${packageName}.${rest}`)),
  );
  table.sort(ofPackage);
  const paths = distinct(ofPackage.concat(view.pathsWith(Key.anyMapper))).filter((path) => isNear(path));
  const files = gather(sourcesAt(view, paths.slice(0, MOST_SIBLINGS)), mapperFilesIn);
  return files.filter((file) => loading(view, file.source).status !== "unloaded");
}

/** A name for the class that fits a pattern such as `*Mapper.xml`. */
function fileNameLike(pattern: string, name: string): string {
  if (matchesName(pattern, `${name}.xml`) || pattern === "**") return `${name}.xml`;
  const stem = capture(name, "^(.+)%u%l+$") ?? name;
  const [at] = string.find(pattern, "*", 1, true);
  return at === undefined
    ? `${name}.xml`
    : string.sub(pattern, 1, at - 1) + stem + replaced(string.sub(pattern, at), "%*", "");
}

export function draftFor(view: View, owner: Class): Draft {
  const { path } = owner.source;
  const name = afterLast(owner.type.binaryName, ".");
  const siblings = siblingsOf(view, owner);
  const inJavaRoot = `${string.sub(path, 1, -afterLast(path, "/").length - 1)}${name}.xml`;
  const inResources = string.sub(
    ["java", "kotlin"].reduce(
      (each, root) => replaced(each, `(/src/[^/]+)/${root}/`, "%1/resources/"),
      `/${inJavaRoot}`,
    ),
    2,
  );
  const resources = string.sub(inResources, 1, -ownPathOf(owner.type.binaryName).length - 1);
  const patterns = gather(factoriesOf(view, owner.source), ({ mapperLocations }) => mapperLocations).filter(
    ({ isPattern, text }) => isPattern && !includes(text, "${"),
  );
  const names = distinct(
    [`${name}.xml`].concat(patterns.map(({ pattern }) => fileNameLike(afterLast(pattern, "/"), name))),
  );
  const besideSiblings = gather(siblings, ({ source, mapper }) =>
    `/${source.path}`.endsWith(`/${ownPathOf(mapper.namespace)}`)
      ? [includes(`/${source.path}`, "/resources/") ? inResources : inJavaRoot]
      : names.map((each) => joined(beforeLast(source.path, "/"), each) ?? each),
  );
  const atPatterns = patterns.map(({ pattern }) => {
    const lastPackage = afterLast(owner.source.java?.packageName ?? "", ".");
    const folder = replaced(replaced(`${beforeLast(pattern, "/")}/`, "%*%*/", ""), "%*", lastPackage);
    return joined(resources, `./${folder}${fileNameLike(afterLast(pattern, "/"), name)}`) ?? inResources;
  });
  // Where we cannot tell what loads the siblings, their place is still the best.
  const isUntold = siblings.every(({ source }) => loading(view, source).status === "unknown");
  const drafts = distinct(besideSiblings.concat(atPatterns, [inResources, inJavaRoot])).map((each) =>
    draftAt(each, owner),
  );
  const [draft] = lowest(drafts, ({ source }) => {
    const { status } = loading(view, source);
    if (status === "unloaded") return 2;
    return status === "loaded" || (isUntold && besideSiblings.includes(source.path)) ? 0 : 1;
  });
  return { draft, sibling: siblings.find(({ mapper }) => mapper.root.children.length > 0) };
}
