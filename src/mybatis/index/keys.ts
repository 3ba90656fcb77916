// The index holds no facts, only the keys under which a file is found. A key may promise too much, never too little.
import { addTo, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { keep, recall, recent } from "../base/recent";
import {
  afterLast,
  beforeLast,
  capture,
  includes,
  matches,
  replaced,
  simpleName,
  stemOf,
  withoutClassSuffix,
} from "../base/text";
import { type Build, moduleName } from "../parser/build/facts";
import { fileKind, marksModule } from "../parser/file-kinds";
import type { JavaFile, JavaType } from "../parser/java/facts";
import { idWordsIn, usesSession } from "../parser/java/statement-ids";
import { annotationNamed, annotationValue, argumentsOf, literalOf } from "../parser/java/values";
import { declarationKind } from "../parser/mapper/declarations";
import { localId, type Mapper } from "../parser/mapper/mapper";
import { type Reference, referencesOf } from "../parser/mapper/references";
import type { Settings } from "../parser/settings/facts";
import { codeOf, embeddedIn, mappersIn, type Source } from "../parser/source";
import { attributeOf, topLevelOf, walk } from "../parser/xml/elements";

/** Keys that say what a file declares. */
export const Key = {
  /** Takes a binary or a canonical name. */
  type: (name: string) => `t${replaced(name, "%$", ".")}`,
  /** A class with this simple name or `@Alias`. */
  typeCalled: (name: string) => `s${string.lower(name)}`,
  package: (name: string) => `p${name}`,
  interfaceIn: (packageName: string) => `j${packageName}`,
  /** A class of members that stand outside any class. */
  fileClassIn: (packageName: string) => `k${packageName}`,
  /** A name for a type that holds only in source code. */
  typeAlias: (name: string) => `l${name}`,
  foreignPackage: (name: string) => `f${name}`,
  subtypeOf: (simple: string) => `e${simple}`,
  handlerFor: (simple: string) => `h${string.lower(simple)}`,
  namespace: (name: string) => `n${name}`,
  /** A declaration with this id, in any namespace. */
  shortName: (id: string) => `i${id}`,
  /** Settings that register this alias, or a class of this simple name. */
  alias: (name: string) => `a${string.lower(name)}`,
  buildIn: (folder: string) => `b${folder}`,
  module: (name: string) => `m${name}`,
  /** A skipped file, by its name without the extension. */
  skipped: (stem: string) => `x${stem}`,
  /** A mapper or config file whose root element is missing or misspelt. */
  anyMisshapen: "W",
  /** Java that may name a statement to a session. */
  anySessionUser: "U",
  anyMapper: "M",
  anyConfig: "C",
  anyMapperInterface: "I",
  anyAliasAnnotation: "A",
  anyBuild: "B",
  /** A Gradle script or catalog that belongs to no single module. */
  anySharedScript: "G",
  /** A properties or YAML file, whatever it holds. */
  anyProperties: "Y",
  /** A file that has a part in setting up a factory. */
  anySetUp: "F",
  anyScan: "N",
  anyExtension: "E",
  anyCustomLanguage: "S",
  anyProvider: "R",
  /** An annotation that takes part of its SQL from a constant. */
  anyConstantSql: "Q",
  /** Placeholders in the strings of a method or a constant. */
  anyEmbeddedSql: "D",
  anyVariable: "V",
  anyMyBatisPlus: "P",
};

/** Keys that say what a file refers to. They are costlier to find, so a buffer gives them only when asked. */
export const Mention = {
  /** A property, method, constant or class, as `wordOf` spells it. */
  word: (word: string) => `~w${word}`,
  /** An id that may lie in another namespace, or "$" for one that is filled in later. */
  id: (id: string) => `~r${id}`,
  /** A Java string that is this id, or that ends in it where `id` starts with its dot. A last `+` marks one that goes on. */
  string: (id: string) => `~q${id}`,
};

/** The keys of the Java strings that end in an id. */
export function stringMentions(id: string): string[] {
  return [Mention.string(id), Mention.string(`.${id}`)];
}

export function isMention(key: string): boolean {
  return key.startsWith("~");
}

/** Mappers repeat the same few names thousands of times. */
const words = recent<string, string>(2000, () => 1);

/** One spelling for `name`, `Name`, `getName` and `a.b.Name`. */
export function wordOf(name: string): string {
  const known = recall(words, name);
  if (known !== undefined) return known;
  const last = simpleName(replaced(withoutClassSuffix(name), "%[%]$", ""));
  const word = string.lower(capture(last, "^[gs]et(%u.*)") ?? capture(last, "^is(%u.*)") ?? last);
  keep(words, name, word);
  return word;
}

const ANNOTATIONS = "org.apache.ibatis.annotations";

type Add = (key: string) => void;

/** MapStruct has a `@Mapper` too. */
export function hasMapperAnnotation(java: JavaFile, type: JavaType): boolean {
  if (type.kind !== "interface" || annotationNamed(type, "Mapper") === undefined) return false;
  return (
    java.imports.some(({ name }) => name === ANNOTATIONS || name === `${ANNOTATIONS}.Mapper`) &&
    !java.imports.some(({ name }) => name === "org.mapstruct.Mapper")
  );
}

function addTypeKeys(source: Source, type: JavaType, add: Add): void {
  add(Key.type(type.binaryName));
  add(Key.typeCalled(type.name));
  for (const { name, typeArguments } of type.supertypes) {
    add(Key.subtypeOf(simpleName(name)));
    if (!includes(name, "TypeHandler")) continue;
    for (const argument of typeArguments) add(Key.handlerFor(simpleName(argument.name)));
  }
  if (type.annotations.length === 0) return;
  const alias = annotationNamed(type, "Alias") && literalOf(annotationValue(codeOf(source), type, "Alias"));
  if (alias !== undefined) add(Key.typeCalled(alias.name));
  if (annotationNamed(type, "Alias") !== undefined) add(Key.anyAliasAnnotation);
  const mappedTypes = annotationNamed(type, "MappedTypes");
  for (const { parts } of (mappedTypes && argumentsOf(codeOf(source), mappedTypes).get("value")) ?? []) {
    add(Key.handlerFor(simpleName(beforeLast(parts[0]?.name ?? "", "."))));
  }
}

function addMapperKeys({ root, namespace, annotated }: Mapper, add: Add): void {
  const values = gather(annotated?.sqls ?? [], (sql) => sql.values);
  if (values.some(({ parts }) => parts.some(({ kind }) => kind === "name"))) add(Key.anyConstantSql);
  add(root.name === "mapper" ? Key.anyMapper : Key.anyConfig);
  if (root.name === "mapper") add(Key.namespace(namespace));
  for (const child of root.children) {
    const kind = declarationKind(child);
    const id = kind === undefined ? undefined : localId(namespace, child);
    if (id !== undefined) add(Key.shortName(id));
    if (attributeOf(child, "providerType") !== undefined) add(Key.anyProvider);
  }
}

function addSettingsKeys(settings: Settings, add: Add): void {
  const { factories, scans, propertyFiles, isBootMain, changesEnvironment, buildsFactory } = settings;
  for (const { aliases, handledTypes, hasCustomLanguage, variables } of factories) {
    for (const { alias, className } of aliases) {
      add(Key.alias(simpleName(withoutClassSuffix(className))));
      if (alias !== undefined) add(Key.alias(alias));
    }
    for (const name of handledTypes) add(Key.handlerFor(simpleName(name)));
    if (hasCustomLanguage === true) add(Key.anyCustomLanguage);
    if (variables.length > 0) add(Key.anyVariable);
  }
  const takesPart = isBootMain === true || changesEnvironment === true || buildsFactory === true;
  if (takesPart || factories.length + propertyFiles.length > 0) add(Key.anySetUp);
  if (scans.length > 0) add(Key.anyScan);
  if (settings.addsParameters === true || settings.addsStatements === true) add(Key.anyExtension);
}

function addBuildKeys(path: string, { artifact }: Build, add: Add): void {
  const folder = beforeLast(path, "/");
  if (!marksModule(afterLast(path, "/"))) {
    add(Key.anySharedScript);
    return;
  }
  add(Key.anyBuild);
  add(Key.buildIn(folder));
  add(Key.module(moduleName(artifact?.name ?? afterLast(folder, "/"))));
}

export function eachDeclaredKey(source: Source, add: Add): void {
  const { java, settings, build, path } = source;
  if (java !== undefined) {
    add(Key.package(java.packageName));
    if (includes(source.text, "#{") && embeddedIn(source) !== undefined) add(Key.anyEmbeddedSql);
    if (usesSession(source.text)) add(Key.anySessionUser);
    for (const { name } of java.typeAliases ?? []) add(Key.typeAlias(name));
    for (const type of java.types) {
      if (type.isFileClass === true) add(Key.fileClassIn(java.packageName));
      addTypeKeys(source, type, add);
      if (type.kind !== "interface") continue;
      add(Key.interfaceIn(java.packageName));
      if (hasMapperAnnotation(java, type)) add(Key.anyMapperInterface);
      if (java.imports.some(({ name }) => name.startsWith("com.baomidou."))) add(Key.anyMyBatisPlus);
    }
  }
  for (const mapper of source.mappers) addMapperKeys(mapper, add);
  if (settings !== undefined) addSettingsKeys(settings, add);
  if (build !== undefined) addBuildKeys(path, build, add);
  const kind = java === undefined ? fileKind(afterLast(path, "/")) : "java";
  if (kind === "properties" || kind === "yaml") add(Key.anyProperties);
  if (source.foreignPackage !== undefined) add(Key.foreignPackage(source.foreignPackage));
  const isMisshapen = source.dtd !== undefined && source.mappers.length === 0;
  if (isMisshapen) add(Key.anyMisshapen);
  if (source.skipped !== undefined || isMisshapen) add(Key.skipped(stemOf(path)));
}

/** The key that leads to a reference, wherever it stands. */
function mentionOf(reference: Reference): string | undefined {
  const { kind, name } = reference;
  if (kind === "id") return Mention.id(includes(name, "${") ? "$" : name);
  const isWord =
    kind === "step" ||
    kind === "type" ||
    kind === "staticMember" ||
    kind === "constructorArgument" ||
    kind === "providerMethod";
  return isWord ? Mention.word(wordOf(name)) : kind === "cacheRef" ? Mention.id(name) : undefined;
}

/** A plain id outside a fragment lies in its own namespace, which finds it without a key. */
function isLocalId(reference: Reference): boolean {
  if (reference.kind !== "id" || reference.allowsShortName || matches(reference.name, "[.$]")) return false;
  return topLevelOf(reference.element).name !== "sql";
}

/** Each reference that has a key, under that key. */
export function referencesByMention(mapper: Mapper): LuaMap<string, Reference[]> {
  if (mapper.byMention !== undefined) return mapper.byMention;
  const byMention = new LuaMap<string, Reference[]>();
  walk(mapper.root, (element) => {
    breathe();
    for (const reference of referencesOf(mapper, element)) {
      const key = mentionOf(reference);
      if (key !== undefined) addTo(byMention, key, reference);
    }
  });
  mapper.byMention = byMention;
  return byMention;
}

export function eachMention(source: Source, add: Add): void {
  for (const mapper of mappersIn(source)) {
    const keys: string[] = [];
    for (const [key, references] of referencesByMention(mapper)) {
      if (references.some((reference) => !isLocalId(reference))) keys.push(key);
    }
    table.sort(keys);
    for (const key of keys) add(key);
  }
  if (source.java !== undefined) for (const word of idWordsIn(source.text, source.path)) add(Mention.string(word));
}

/** Every key of a file, a line each, in an order that depends on its text alone. */
export function keysOf(source: Source): string {
  const keys: string[] = [];
  const seen = new LuaSet<string>();
  const add: Add = (key) => {
    if (!seen.has(key)) keys.push(key);
    seen.add(key);
  };
  eachDeclaredKey(source, add);
  eachMention(source, add);
  return table.concat(keys, "\n");
}
