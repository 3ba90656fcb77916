// Files that matter and were not read whole, and XML that MyBatis is told to read and that is no mapper.
import { factoriesAround, isCertain, locatedLoads } from "../../application/loading";
import { isTest } from "../../application/modules";
import { mayMatter } from "../../application/unread";
import { MAX_EXPANSIONS, MAX_YAML_NODES } from "../../base/limits";
import { gather } from "../../base/lists";
import type { Span } from "../../base/span";
import { afterLast, includes } from "../../base/text";
import { Key } from "../../index/keys";
import type { View } from "../../index/view";
import { fileKind } from "../../parser/file-kinds";
import { documentsOf, type Source } from "../../parser/source";
import { rootName } from "../../parser/xml/legacy";
import { deployment } from "../../resolver/java/deployment";
import { expand } from "../../resolver/statements/expansion";
import { type Declared, idTarget } from "../../resolver/statements/namespaces";
import { type Problem, problemAt } from "./problem";

/** A line above which an ignore comment may stand. */
function headOf({ text }: Source): Span {
  const [from = 1, last = 0] = string.find(text, "<%a[%w_:-]*");
  return text.startsWith("<?xml") ? { from, to: last + 1 } : { from: 1, to: 1 };
}

export function uncheckedAt(span: Span, cause: string): Problem {
  return problemAt(
    span,
    "unchecked-file",
    `this file is not checked, as it ${cause.startsWith("cannot") ? "" : "is "}${cause}`,
  );
}

export function skippedProblems(view: View, source: Source): Problem[] {
  const isYaml = fileKind(afterLast(source.path, "/")) === "yaml";
  if (source.skipped === undefined && !isYaml) return [];
  if (!mayMatter(view, deployment(view), source)) return [];
  if (source.skipped !== undefined) return [uncheckedAt(headOf(source), source.skipped)];
  documentsOf(source);
  return source.isCut === true ? [uncheckedAt(headOf(source), `longer than ${MAX_YAML_NODES} nodes`)] : [];
}

export function cutProblems(view: View, statement: Declared): Problem[] {
  if (!expand(view, statement).isCut) return [];
  const message = `this statement is not checked whole, as it has more than ${MAX_EXPANSIONS} includes or nests them too deep`;
  return [problemAt(idTarget(statement), "unchecked-file", message)];
}

/** The location that is sure to give a file to MyBatis as a mapper. */
function locationOfOther(view: View, path: string): string | undefined {
  const factories = isTest(view, path) ? [] : factoriesAround(view, deployment(view), path);
  const loads = gather(factories, (factory) => locatedLoads(view, deployment(view), factory, path));
  return loads.find((load) => {
    const { factory, location, resource } = load;
    // `classpath:` may stop at another module that has the folder.
    const isReached = location?.scheme === "classpath*" || resource?.module === factory.host.module;
    const isMade = !factory.host.isTest && factory.isStray !== true && factory.gaps.mappers === undefined;
    return isCertain(load) && isReached && isMade && !includes(location?.text ?? "", "${");
  })?.location?.text;
}

export function otherXmlPaths(view: View): string[] {
  return view.pathsWith(Key.anyOtherXml).filter((path) => locationOfOther(view, path) !== undefined);
}

export function otherXmlProblems(view: View, source: Source): Problem[] {
  const { path, text, dtd, skipped } = source;
  const isOther = dtd !== "mapper" && skipped === undefined && fileKind(afterLast(path, "/")) === "xml";
  const location = isOther ? locationOfOther(view, path) : undefined;
  if (location === undefined) return [];
  const root = rootName(text);
  const what = root === undefined ? "has no element" : "is no mapper";
  const message = `${location} matches this file, and it ${what}, so the application does not start`;
  return [problemAt(headOf(source), root === undefined ? "malformed-xml" : "invalid-mapper", message)];
}
