// The keys of one file.
import { gather } from "../base/lists";
import {
  afterLast,
  beforeLast,
  capture,
  includes,
  type Name,
  simpleName,
  stemOf,
  withoutClassSuffix,
} from "../base/text";
import { type Build, moduleName } from "../parser/build/facts";
import { fileKind, isCodeMigration, marksModule } from "../parser/file-kinds";
import type { JavaType } from "../parser/java/facts";
import { idWordsIn, usesSession } from "../parser/java/statement-ids";
import { annotationNamed, annotationValue, argumentsOf, literalOf } from "../parser/java/values";
import { declarationKind } from "../parser/mapper/declarations";
import { localId, type Mapper } from "../parser/mapper/mapper";
import type { Settings } from "../parser/settings/facts";
import { codeOf, embeddedIn, mappersIn, type Source } from "../parser/source";
import { attributeOf } from "../parser/xml/elements";
import { foreignTypesIn } from "./held-types";
import { Key, Mention } from "./keys";
import { eachMention } from "./references";

const ANNOTATIONS = "org.apache.ibatis.annotations";

type Add = (key: string) => void;

/** MapStruct has a `@Mapper` too. */
export function hasMapperAnnotation({ java, text }: Source, type: JavaType): boolean {
  const annotation = type.kind === "interface" ? annotationNamed(type, "Mapper") : undefined;
  if (java === undefined || annotation === undefined) return false;
  const qualifier = capture(text, "^@%s*([%w_.]+)%.Mapper", annotation.from);
  if (qualifier !== undefined) return qualifier === ANNOTATIONS;
  return (
    java.imports.some(({ name }) => name === ANNOTATIONS || name === `${ANNOTATIONS}.Mapper`) &&
    !java.imports.some(({ name }) => name === "org.mapstruct.Mapper")
  );
}

/** The value in MyBatis-Plus's `@TableName(resultMap = "…")`. */
export function resultMapNamedBy(source: Source, type: JavaType): Name | undefined {
  const annotation = annotationNamed(type, "TableName");
  const literal = annotation && literalOf(argumentsOf(codeOf(source), annotation).get("resultMap")?.[0]);
  return literal?.name === "" ? undefined : literal;
}

/** Whether a supertype is declared beside its heir. A generator writes the same such pair into every file. */
function isNeighbour({ java }: Source, { outerName }: JavaType, name: string): boolean {
  if (java === undefined || outerName === undefined) return false;
  for (const type of java.types) if (type.name === name && type.outerName === outerName) return true;
  return false;
}

function addTypeKeys(source: Source, type: JavaType, add: Add): void {
  add(Key.type(type.binaryName));
  add(Key.typeCalled(type.name));
  for (const { name, typeArguments } of type.supertypes) {
    if (!isNeighbour(source, type, name)) add(Key.subtypeOf(simpleName(name)));
    if (type.kind === "interface") for (const argument of typeArguments) add(Key.mapperOf(simpleName(argument.name)));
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
  const { factories, scans, propertyFiles, imports, isBootMain, changesEnvironment, buildsFactory } = settings;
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
  if (takesPart || factories.length + propertyFiles.length + imports.length > 0) add(Key.anySetUp);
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

const PROLOG_BYTES = 8192;

function isChangelog({ text, dtd }: Source): boolean {
  const head = dtd === undefined ? `\n${string.sub(text, 1, PROLOG_BYTES)}` : "";
  return includes(head, "<databaseChangeLog") || includes(head, "\ndatabaseChangeLog:");
}

export function mayUseWrappers({ text, java }: Source): boolean {
  const hasAny = (signs: string[]) => signs.some((sign) => includes(text, sign));
  if (includes(text, "Wrapper") && hasAny(["QueryWrapper", "UpdateWrapper", "ChainWrapper", "Wrappers."])) return true;
  return (
    java?.imports.some(({ name }) => name.startsWith("com.baomidou.")) === true &&
    hasAny(["lambdaQuery(", "lambdaUpdate(", "query().", "update()."])
  );
}

function addCodeKeys(source: Source, add: Add): void {
  const { text, path } = source;
  if (mayUseWrappers(source)) add(Key.anyWrapperUser);
  const maySetUp = (includes(text, "Config") || includes(text, "Properties")) && includes(text, "batis");
  if (maySetUp || includes(text, "MethodsArguments")) add(Key.anyOptionCode);
  const holdsDdl =
    (includes(text, "TABLE ") && (includes(text, "CREATE ") || includes(text, "ALTER "))) ||
    includes(text, '"create table') ||
    includes(text, '"alter table');
  if (holdsDdl || isCodeMigration(path)) add(Key.anyMigration);
}

export function eachDeclaredKey(source: Source, add: Add): void {
  const { java, settings, build, path } = source;
  if (java !== undefined) {
    add(Key.package(java.packageName));
    if (includes(source.text, "#{") && embeddedIn(source) !== undefined) add(Key.anyEmbeddedSql);
    if (usesSession(source.text)) add(Key.anySessionUser);
    addCodeKeys(source, add);
    for (const { name } of java.typeAliases ?? []) add(Key.typeAlias(name));
    for (const name of foreignTypesIn(java)) add(Key.holderOf(name));
    for (const type of java.types) {
      if (type.isFileClass === true) add(Key.fileClassIn(java.packageName));
      addTypeKeys(source, type, add);
      if (resultMapNamedBy(source, type) !== undefined) add(Key.anyMappedEntity);
      if (type.kind !== "interface") continue;
      add(Key.interfaceIn(java.packageName));
      if (hasMapperAnnotation(source, type)) add(Key.anyMapperInterface);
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
  if (source.isStartScript === true) add(Key.anyStartScript);
  if (kind === "xml" && source.dtd !== "mapper" && build === undefined) add(Key.anyOtherXml);
  if ((kind === "xml" || kind === "yaml") && isChangelog(source)) add(Key.anyMigration);
  if (source.skipped !== undefined) add(Key.anySkipped);
  if (source.skipped !== undefined || isMisshapen) add(Key.skipped(stemOf(path)));
}

/** Every key of a file, in an order that depends on its text alone. */
export function keysOf(source: Source): string[] {
  const keys: string[] = [];
  const seen = new LuaSet<string>();
  const add: Add = (key) => {
    if (seen.has(key)) return;
    seen.add(key);
    keys.push(key);
  };
  eachDeclaredKey(source, add);
  for (const mapper of mappersIn(source)) eachMention(mapper, add);
  eachStringMention(source, add);
  return keys;
}

export function eachStringMention({ java, text, path }: Source, add: Add): void {
  if (java !== undefined) for (const word of idWordsIn(text, path)) add(Mention.string(word));
}
