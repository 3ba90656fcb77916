import type { Span } from "../../base/span";
import { afterLast, type Name, splitNames, withoutClassSuffix } from "../../base/text";
import type { Value } from "../java/values";

export interface Location extends Name {
  /** The whole entry that lists it, key included. */
  entry?: Span;
}

/** What one file says about how MyBatis is set up. A `Value` is Java, and may need constants from elsewhere. */
export interface Settings {
  /** Without `alias`, the class gives its own. */
  aliases: { alias?: string; className: string }[];
  /** Each may list several packages, with `*` and `**`. */
  aliasPackages: (string | Value)[];
  aliasSuperType?: string;
  mapperLocations: Location[];
  configLocations: Location[];
  /** The names that fill a `${}` at load time. */
  variables: Name[];
  /** The classes that it registers a type handler for. */
  handledTypes: string[];
  /** Statements are by default in another language than MyBatis's XML. */
  hasCustomLanguage?: boolean;
}

export function emptySettings(): Settings {
  return { aliases: [], aliasPackages: [], mapperLocations: [], configLocations: [], variables: [], handledTypes: [] };
}

/** Spring and Boot share their keys, and Boot takes them in any spelling: `type-aliases-package`, `TYPE_ALIASES_PACKAGE`. */
export function relaxedKey(key: string): string {
  const [relaxed] = string.gsub(string.lower(key), "[^%w]", "");
  return relaxed;
}

export function isCustomLanguage(driver: string): boolean {
  const name = string.lower(afterLast(withoutClassSuffix(driver), "."));
  return !["xml", "raw", "xmllanguagedriver", "rawlanguagedriver", "mybatisxmllanguagedriver"].includes(name);
}

/** Takes a property of the session factory, by its relaxed key. Others are passed over. */
export function applyProperty(settings: Settings, key: string, value: Name, entry?: Span): void {
  const items = splitNames(value.name, value.from, ",").filter(({ name }) => name !== "");
  if (key === "typealiasespackage") settings.aliasPackages.push(value.name);
  else if (key === "typealiasessupertype") settings.aliasSuperType = value.name;
  else if (key.startsWith("defaultscriptinglanguage")) settings.hasCustomLanguage = isCustomLanguage(value.name);
  for (const item of items) {
    if (key === "typealiases") settings.aliases.push({ className: item.name });
    else if (key === "mapperlocations") settings.mapperLocations.push({ ...item, entry });
    else if (key === "configlocation") settings.configLocations.push({ ...item, entry });
  }
}
