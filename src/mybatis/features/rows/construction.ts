// How MyBatis makes the object of a map.
import { foldersUpFrom, isInJar, joined } from "../../base/paths";
import { slice } from "../../base/span";
import { beforeLast, includes, matches } from "../../base/text";
import { Key } from "../../index/keys";
import { rememberCall, sourcesWith, type View } from "../../index/view";
import type { JavaVariable } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import { isKotlin } from "../../parser/source";
import { ancestorsOf, type Class, outerOf } from "../../resolver/java/classes";
import { compiledConstructors } from "../../resolver/java/members";
import { isAbstract } from "../../resolver/java/properties";

/** The build may add an empty constructor that the source does not show. */
function mayGetEmptyOne(view: View, { source, type }: Class): boolean {
  if (type.annotations.length === 0) return false;
  if (isKotlin(source))
    return sourcesWith(view, Key.anyBuild).some(
      ({ text }) => matches(string.lower(text), "no%-?arg") || matches(text, "[.>\"']jpa[<\"']"),
    );
  return foldersUpFrom(beforeLast(source.path, "/")).some((folder) =>
    matches(view.unindexedText(joined(folder, "lombok.config") ?? ""), "extraPrivate%s*=%s*true"),
  );
}

/** Its constructors all take the object around it first. */
export function isInner(owner: Class): boolean {
  const { source, type } = owner;
  const isStatic = matches(slice(source.text, { from: type.from, to: type.at }), "%f[%w]static%s");
  return (
    type.kind === "class" &&
    !isKotlin(source) &&
    !isStatic &&
    ["class", "enum", "record"].includes(outerOf(owner)?.type.kind ?? "")
  );
}

function findConstructors(view: View, owner: Class): JavaVariable[][] | false {
  const { source, type } = owner;
  const isPlain = (type.kind === "class" || type.kind === "record") && !isAbstract(owner) && !isInJar(source.path);
  if (!isPlain || source.java?.isBroken === true) return false;
  const lists = compiledConstructors(type);
  if (lists.some((list) => list.length === 0) && !isInner(owner)) return lists;
  const isMadeOtherwise =
    ancestorsOf(view, owner).some((each) => view.has(Key.handlerFor(each.type.name))) ||
    includes(source.text, "JvmOverloads") ||
    type.wraps !== undefined ||
    mayGetEmptyOne(view, owner);
  return !isMadeOtherwise && lists;
}

/** Undefined where we may not see them all, or where a type handler may make the object. */
export function constructorsOf(view: View, owner: Class): JavaVariable[][] | undefined {
  const lists = rememberCall(view, findConstructors, owner, owner.type);
  return lists === false ? undefined : lists;
}

/** Those among which MyBatis picks one to fill from the row. Undefined where it takes the empty one, or we cannot tell. */
export function fillableConstructors(view: View, owner: Class): JavaVariable[][] | undefined {
  const lists = constructorsOf(view, owner);
  if (lists === undefined || lists.some((list) => list.length === 0)) return undefined;
  const marked = owner.type.constructors.filter((each) => annotationNamed(each, "AutomapConstructor") !== undefined);
  return marked.length > 0 ? marked.map(({ parameters }) => parameters) : lists;
}

/** The one that takes so many columns by position, where that is certain. */
export function constructorFor(lists: JavaVariable[][], columns: number): JavaVariable[] | undefined {
  const fitting = lists.filter((list) => (lists.length === 1 ? list.length <= columns : list.length === columns));
  return fitting.length === 1 ? fitting[0] : undefined;
}
