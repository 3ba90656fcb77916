// What one file says about how MyBatis is set up.
import type { Span } from "../../base/span";
import { afterLast, type Name, replaced, trimmedName, withoutClassSuffix } from "../../base/text";
import type { Value } from "../java/values";

/** One value. Its name is decoded, and still holds its `${placeholders}`. */
export interface Setting extends Name {
  path: string;
  /** The whole entry that lists it, key included. */
  entry?: Span;
  /** In Java, in place of the name: it may need constants from other files. */
  code?: Value;
  /** Values of different branches replace each other, as do two calls of one setter. */
  branch?: number;
  /** It goes through code that may change it. */
  isApproximate?: boolean;
}

export type Flavour = "plain" | "plus" | "flex" | "tk";

/** For each thing that a factory knows, why the sources do not tell all of it. */
export interface Gaps {
  mappers?: string;
  aliases?: string;
}

/** One session factory, as one bean, method, config file or prefix of Boot's keys describes it. */
export interface FactorySettings {
  /** An `addition` makes no factory, but changes those that others make. */
  kind: "boot" | "bean" | "config" | "addition";
  /** The bean's or method's name, or the prefix. */
  name: string;
  path: string;
  flavour?: Flavour;
  /** Spring is sure to make this bean once it reads the file, so Boot makes no factory of its own. */
  isUnconditional?: boolean;
  /** Without `alias`, the class gives its own. */
  aliases: { alias?: string; className: string; path: string }[];
  /** Each may list several packages, with `*` and `**`. */
  aliasPackages: Setting[];
  aliasSuperType?: string;
  mapperLocations: Setting[];
  configLocations: Setting[];
  /** The names that fill a `${}` at load time. */
  variables: Setting[];
  /** The classes that it registers a type handler for. */
  handledTypes: string[];
  /** Statements are by default in another language than MyBatis's XML. */
  hasCustomLanguage?: boolean;
  /** `useActualParamName` may be off, so that arguments are called `0`, `1`… */
  numbersArguments?: boolean;
  /** It registers interfaces before it reads any XML. */
  registersInterfaces?: boolean;
  gaps: Gaps;
}

/** Interfaces that are registered as mappers. */
export interface Scan {
  packages: Setting[];
  /** Classes that stand for their packages. */
  packageClasses: string[];
  interfaces: string[];
  /** Simple names. With either, only interfaces that have the annotation or extend the marker are taken. */
  annotation?: string;
  marker?: string;
  /** A filter that we cannot follow leaves some out. */
  isFiltered?: boolean;
}

export interface Settings {
  factories: FactorySettings[];
  scans: Scan[];
  /** The files that `@PropertySource` or a placeholder bean reads. */
  propertyFiles: Setting[];
  /** The Spring XML that `@ImportResource` or `<import>` brings in. */
  imports: Setting[];
  /** It turns off the starter's own factory. */
  excludesStarter?: boolean;
  /** It starts a Spring Boot application. */
  isBootMain?: boolean;
  /** It adds to Boot's settings from code. */
  changesEnvironment?: boolean;
  /** It builds a factory without Spring, and may read any config file. */
  buildsFactory?: boolean;
  /** It is an interceptor, which may add to the names that a statement sees. */
  addsParameters?: boolean;
  /** It is an injector, or adds statements or resultMaps by code. */
  addsStatements?: boolean;
}

export function emptySettings(): Settings {
  return { factories: [], scans: [], propertyFiles: [], imports: [] };
}

export function emptyFactory(kind: FactorySettings["kind"], name: string, path: string): FactorySettings {
  return {
    kind,
    name,
    path,
    aliases: [],
    aliasPackages: [],
    mapperLocations: [],
    configLocations: [],
    variables: [],
    handledTypes: [],
    gaps: {},
  };
}

export function emptyScan(): Scan {
  return { packages: [], packageClasses: [], interfaces: [] };
}

export function leaveOpen({ gaps }: { gaps: Gaps }, reason: string): void {
  gaps.mappers ??= reason;
  gaps.aliases ??= reason;
}

const FACTORY_BEANS: Record<string, Flavour | undefined> = {
  SqlSessionFactoryBean: "plain",
  MybatisSqlSessionFactoryBean: "plus",
  FlexSqlSessionFactoryBean: "flex",
};

/** Undefined for a class that is not one of the libraries' own. */
export function flavourOfBean(className: string): Flavour | undefined {
  return FACTORY_BEANS[afterLast(className, ".")];
}

/** Boot takes a key in any spelling: `type-aliases-package`, `typeAliasesPackage`, `type_aliases_package`. */
export function relaxedKey(key: string): string {
  return replaced(string.lower(key), "[_-]", "");
}

export function isCustomLanguage(driver: string): boolean {
  const name = string.lower(afterLast(withoutClassSuffix(driver), "."));
  return !["xml", "raw", "xmllanguagedriver", "rawlanguagedriver", "mybatisxmllanguagedriver"].includes(name);
}

/** The pieces between the commas that stand outside any `${}`. */
export function listItems(text: string, from: number): Name[] {
  const items: Name[] = [];
  let [start, depth] = [1, 0];
  for (const [position, character] of string.gmatch(`${text},`, "()([,{}])")) {
    const at = position as unknown as number;
    if (character !== ",") depth = math.max(depth + (character === "{" ? 1 : -1), 0);
    else if (depth === 0 || at > text.length) {
      items.push(trimmedName(string.sub(text, start, at - 1), from + start - 1));
      start = at + 1;
    }
  }
  return items.filter(({ name }) => name !== "");
}

/** Takes a property of the session factory or its configuration, by its relaxed key. Others are passed over. */
export function applyProperty(factory: FactorySettings, key: string, item: Setting): void {
  if (key === "typealiasespackage") factory.aliasPackages.push(item);
  else if (key === "typealiases") factory.aliases.push({ className: item.name, path: item.path });
  else if (key === "typealiasessupertype") factory.aliasSuperType = item.name;
  else if (key === "mapperlocations") factory.mapperLocations.push(item);
  else if (key === "configlocation") factory.configLocations.push(item);
  else if (key === "useactualparamname") factory.numbersArguments = string.lower(item.name) !== "true";
  else if (key.startsWith("defaultscriptinglanguage")) factory.hasCustomLanguage = isCustomLanguage(item.name);
}
