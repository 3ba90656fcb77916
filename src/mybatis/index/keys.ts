// The index holds no facts, only the keys under which a file is found. A key may promise too much, never too little.
import { keep, recall, recent } from "../base/recent";
import { capture, replaced, simpleName, withoutClassSuffix } from "../base/text";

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
  /** A class whose supertype has this name, and may be in another file. */
  subtypeOf: (simple: string) => `e${simple}`,
  /** A class whose signatures name a type of another file. */
  holderOf: (simple: string) => `u${simple}`,
  /** An interface that gives this type to a supertype, as a mapper does its entity. */
  mapperOf: (simple: string) => `g${simple}`,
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
  anySkipped: "K",
  /** No index holds it. It gives the links and the folders that were not entered, each with any target on a second line. */
  unlisted: "L",
  /** XML that is no mapper. */
  anyOtherXml: "X",
  anyStartScript: "T",
  /** A class that names a resultMap in an annotation. */
  anyMappedEntity: "O",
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
  /** Code that may set an option of MyBatis or of a library beside it. */
  anyOptionCode: "H",
  /** Code that may name columns to a wrapper of MyBatis-Plus. */
  anyWrapperUser: "J",
  /** A Liquibase changelog in XML or YAML, or code that may change tables. */
  anyMigration: "Z",
};

/** Keys that say what a file refers to. They are costlier to find, so a buffer gives them only when asked. */
export const Mention = {
  /** A property, method or constant, as `wordOf` spells it. */
  word: (word: string) => `~w${word}`,
  /** A class or an alias, likewise. */
  type: (word: string) => `~t${word}`,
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
  const last = simpleName(capture(name, "^%[L(.+);$") ?? replaced(withoutClassSuffix(name), "%[%]$", ""));
  const word = string.lower(capture(last, "^[gs]et(%u.*)") ?? capture(last, "^is(%u.*)") ?? last);
  keep(words, name, word);
  return word;
}
