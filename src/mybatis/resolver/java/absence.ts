// Whether a class that the sources lack is sure to be nowhere.
import { moduleOf } from "../../application/modules";
import { familyOf, libraryOfPackage, runtimeOf } from "../../application/runtime";
import { gather } from "../../base/lists";
import { beforeLast, capture, includes, simpleName } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesWith, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { classesSeenFrom } from "./classes";
import { runtimesOf } from "./deployment";

const LIBRARY_PACKAGES = ["java.", "javax.", "org.apache.ibatis.", "org.mybatis.spring.", "com.baomidou.mybatisplus."];

/** `shop` of `shop.model`, and `com.acme` of `com.acme.shop`: a top-level domain is nobody's own. */
function ownerOf(packageName: string): string {
  const first = capture(packageName, "^[^.]*") ?? "";
  return first.length > 3 ? first : familyOf(packageName);
}

const GENERATORS = ["generat", "protobuf", "avro", "thrift", "jaxb", "xjc", "wsdl", "jooq"];

/** Whether a plugin may write sources that are not there before the first build. */
function mayGenerateSources(view: View): boolean {
  return remember(view, mayGenerateSources, "", () =>
    sourcesWith(view, Key.anyBuild).some(({ path, text }) => {
      const plugins = path.endsWith(".xml") ? (capture(text, "<build>.*") ?? "") : text;
      return GENERATORS.some((sign) => includes(plugins, sign));
    }),
  );
}

/** Java that imports from the package compiles, so the package is somewhere. */
function isImported(view: View, from: Source, packageName: string): boolean {
  const users = gather(from.mappers, ({ namespace }) => classesSeenFrom(view, from, namespace));
  return users.some(({ source }) =>
    (source.java?.imports ?? []).some(({ name }) => `${name}.`.startsWith(`${packageName}.`)),
  );
}

/** A package of the project's own family that has no source, where the build names no library that could hold it. */
function isGone(view: View, from: Source, packageName: string, name: string): boolean {
  const owner = ownerOf(packageName);
  if (!view.has(Key.package(owner)) && view.keysAfter(Key.package(`${owner}.`)).length === 0) return false;
  const runtimes = runtimesOf(view, from).concat([runtimeOf(view, moduleOf(view, from.path), true)]);
  const isWhollyRead = runtimes.every(
    (runtime) =>
      runtime.isTold &&
      runtime.insider === undefined &&
      libraryOfPackage(runtime, packageName) === undefined &&
      runtime.unread.every(({ group }) => group !== undefined && !includes(group, "${") && !includes(group, owner)),
  );
  const hasMoved = view.has(Key.typeCalled(name));
  return isWhollyRead && !isImported(view, from, packageName) && (hasMoved || !mayGenerateSources(view));
}

/** Whether a class of this name would be in the project's Java sources, if it existed. */
export function belongsToProject(view: View, from: Source, className: string): boolean {
  const packageName = capture(className, "^(.-)%.%u") ?? beforeLast(className, ".");
  const outermost = simpleName(capture(className, "^[^$]*") ?? "");
  return (
    packageName !== "" &&
    !view.has(Key.foreignPackage(packageName)) &&
    !view.has(Key.skipped(outermost)) &&
    !LIBRARY_PACKAGES.some((prefix) => className.startsWith(prefix)) &&
    (view.has(Key.package(packageName)) || isGone(view, from, packageName, outermost))
  );
}
