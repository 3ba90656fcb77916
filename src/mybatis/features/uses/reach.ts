// The mappers from which a path can lead to a class. Only they can use its members, however many others have namesakes.
import { distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import { contains } from "../../base/span";
import { capture, simpleName } from "../../base/text";
import { eachHeldType, UBIQUITOUS } from "../../index/held-types";
import { Key, Mention, wordOf } from "../../index/keys";
import { sourcesAt, sourcesWith, type View } from "../../index/view";
import type { Declaration, JavaType, TypeRef } from "../../parser/java/facts";
import { declarationKind } from "../../parser/mapper/declarations";
import type { Source } from "../../parser/source";
import { aliasOf } from "../../resolver/java/alias-registry";
import { ancestorsOfAll, childrenOf, type Class, classesIn } from "../../resolver/java/classes";
import { propertyNamesOf } from "../../resolver/java/members";
import { type Declared, idOf, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";

const MOST_TO_OPEN = 200;

interface Search {
  view: View;
  /** How many more files may be opened. Below zero, binding every namesake is the cheaper way. */
  allowance: number;
  opened: LuaSet<string>;
  /** The classes whose members may lead there. Some come twice. */
  classes: Class[];
  /** The interfaces that take or give such a type. */
  interfaces: Class[];
}

function payFor(search: Search, paths: string[]): void {
  for (const path of paths) {
    if (!search.opened.has(path)) search.allowance--;
    search.opened.add(path);
  }
}

function payForKey(search: Search, key: string): void {
  if (search.allowance < 0 || search.view.hasMoreThan(key, MOST_TO_OPEN)) search.allowance = -1;
  else payFor(search, search.view.pathsWith(key));
}

function open(search: Search, paths: string[]): Source[] {
  payFor(search, paths);
  return search.allowance < 0 ? [] : sourcesAt(search.view, paths);
}

/** Whether a file gives a type another name, which we do not follow. */
function renames({ java }: Source, name: string): boolean {
  const isSpelledIn = (type: TypeRef): boolean =>
    simpleName(type.name) === name || type.typeArguments.some((argument) => isSpelledIn(argument));
  return (
    java?.imports.some((entry) => entry.alias !== undefined && simpleName(entry.name) === name) === true ||
    java?.typeAliases?.some(({ type }) => isSpelledIn(type)) === true
  );
}

/** A path goes through a member only where some mapper has its name. */
function isNamedByMapper(view: View, owner: Class, member: Declaration): boolean {
  const field = owner.type.fields.find((each) => each === member);
  const property =
    capture(member.name, "^[gs]et(.+)") ?? capture(member.name, "^is(.+)") ?? capture(member.name, "^has(.+)");
  return (field === undefined ? [member.name] : propertyNamesOf(owner, field))
    .concat(listOf(property))
    .some((name) => view.has(Mention.word(wordOf(name))));
}

/** Those that hold a type of this name. `own` declares it. */
function addHolders(search: Search, name: string, own: string[]): void {
  if (UBIQUITOUS.has(name)) search.allowance = -1;
  for (const source of open(search, distinct(own.concat(search.view.pathsWith(Key.holderOf(name)))))) {
    if (renames(source, name)) search.allowance = -1;
    for (const holder of classesIn(source)) {
      breathe();
      eachHeldType(holder.type, (written, member) => {
        if (simpleName(written.name) !== name) return;
        if (holder.type.kind === "interface") search.interfaces.push(holder);
        if (member !== undefined && isNamedByMapper(search.view, holder, member)) search.classes.push(holder);
        // The bound of a type variable holds in member classes too.
        for (const each of member === undefined ? classesIn(source) : [])
          if (contains(holder.type, each.type.at)) search.classes.push(each);
      });
    }
  }
}

/** A value of any of these types may turn out to be of the class: by inheritance, or as the one subclass that fits. */
function familyOf(search: Search, start: Class): Class[] {
  const { view } = search;
  const heirs = [start];
  const isHeir = new LuaSet<JavaType>();
  for (const heir of heirs) {
    payForKey(search, Key.subtypeOf(heir.type.name));
    if (search.allowance < 0) return [];
    for (const child of childrenOf(view, heir)) {
      if (!isHeir.has(child.type)) heirs.push(child);
      isHeir.add(child.type);
    }
  }
  return ancestorsOfAll(view, heirs);
}

/** The mappers that name the class, by any alias. */
function mappersNaming(view: View, declared: Class): string[] {
  return gather(typeNamesOf(view, declared), (name) => view.pathsWith(Mention.type(wordOf(name))));
}

/** What mappers may call a class. */
export function typeNamesOf(view: View, declared: Class): string[] {
  const registered = gather(sourcesWith(view, Key.alias(declared.type.name)), (source) =>
    gather(source.settings?.factories ?? [], ({ aliases }) => aliases),
  );
  const { name } = declared.type;
  return distinct(registered.map(({ alias }) => alias ?? name).concat([name, aliasOf(view, declared)]));
}

/** The files whose statements or resultMaps start from a type that may lead to the class. */
function startingPaths(search: Search, owner: Class): string[] {
  const { view } = search;
  const [paths, followed, typed] = [[] as string[], new LuaSet<JavaType>(), new LuaSet<JavaType>()];
  for (const reached of search.classes) {
    if (followed.has(reached.type)) continue;
    followed.add(reached.type);
    const family = familyOf(search, reached);
    // Where a base class is held all over the project, that shows before any holder is read.
    for (const { type } of family) payForKey(search, Key.holderOf(type.name));
    for (const each of search.allowance < 0 ? [] : family) {
      if (typed.has(each.type)) continue;
      typed.add(each.type);
      const isInSources = !isInJar(each.source.path);
      // No key tells which classes in a jar hold it.
      if (!isInSources && reached === owner) search.allowance = -1;
      addHolders(search, each.type.name, isInSources ? [each.source.path] : []);
      for (const path of mappersNaming(view, each)) paths.push(path);
      if (each.type.kind === "interface") search.interfaces.push(each);
    }
  }
  const interfaces = gather(
    distinct(search.interfaces, ({ type }) => type),
    (each) => familyOf(search, each),
  );
  return distinct(paths.concat(gather(interfaces, ({ type }) => view.pathsWith(Key.namespace(type.binaryName)))));
}

/** The statements that may pass a value on to the class, and the files in which any name may lead there. */
export interface Reach {
  statements: Declared[];
  paths: LuaSet<string>;
}

/** Undefined where it would cost more to tell than to bind a name in so many mappers. */
export function reachOf(view: View, owner: Class, mapperCount: number): Reach | undefined {
  const allowance = math.min(2 * mapperCount, MOST_TO_OPEN);
  const search: Search = { view, allowance, opened: new LuaSet(), classes: [owner], interfaces: [] };
  const paths = startingPaths(search, owner);
  const starts = gather(open(search, paths), mapperFilesIn);
  // A statement that counts rows has the parameters of a query in any file of its namespace.
  const siblings = gather(starts, ({ mapper }) => view.pathsWith(Key.namespace(mapper.namespace)));
  const files = distinct(starts.concat(gather(open(search, siblings), mapperFilesIn)), ({ mapper }) => mapper);
  if (search.allowance < 0) return undefined;
  const reach: Reach = { statements: [], paths: new LuaSet() };
  for (const path of paths.concat(siblings)) reach.paths.add(path);
  for (const declared of gather(files, topLevelIn)) {
    const kind = declarationKind(declared.element);
    if (kind === "statement") reach.statements.push(declared);
    const borrowers =
      kind === "resultMap" ? view.pathsWith(Mention.id(`${declared.mapper.namespace}.${idOf(declared)}`)) : [];
    for (const path of borrowers) reach.paths.add(path);
  }
  return reach;
}
