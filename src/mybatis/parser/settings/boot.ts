// The session factories that Spring Boot's keys describe.
import { capture, includes } from "../../base/text";
import { type Document, itemsOf } from "./document";
import { applyProperty, emptyFactory, type FactorySettings } from "./facts";

const FACTORY_KEYS = [
  "typealiasespackage",
  "typealiasessupertype",
  "mapperlocations",
  "configlocation",
  "defaultscriptinglanguagedriver",
  "configuration.defaultscriptinglanguage",
  "configuration.useactualparamname",
];
const VARIABLE_KEYS = [".configurationproperties.", ".configuration.variables."];

/** What follows the first `count` dots. */
function afterDots(key: string, count: number): string {
  for (let left = count; left > 0; left--) key = capture(key, "%.(.*)") ?? "";
  return key;
}

/** One for each prefix. Projects with several data sources put the same keys under prefixes of their own. */
export function bootFactories(document: Document): FactorySettings[] {
  const keys: string[] = [];
  for (const [key] of document) if (includes(key, "batis")) keys.push(key);
  table.sort(keys);
  const factories: FactorySettings[] = [];
  const byPrefix = new LuaMap<string, FactorySettings>();
  const under = (prefix: string, path: string) => {
    const factory = byPrefix.get(prefix) ?? emptyFactory("boot", prefix, path);
    if (!byPrefix.has(prefix)) factories.push(factory);
    byPrefix.set(prefix, factory);
    return factory;
  };
  for (const key of keys) {
    const property = document.get(key);
    if (property === undefined) continue;
    const { path, keySpan } = property;
    const known = FACTORY_KEYS.find((each) => key.endsWith(`.${each}`));
    if (known !== undefined) {
      const factory = under(string.sub(key, 1, -known.length - 2), path);
      for (const item of itemsOf(property)) applyProperty(factory, capture(known, "[^.]*$") ?? "", item);
    }
    for (const marker of VARIABLE_KEYS) {
      const [at, last] = string.find(key, marker, 1, true);
      if (at === undefined) continue;
      const [, dots] = string.gsub(string.sub(key, 1, last), "%.", "");
      const name = afterDots(property.key, dots);
      const to = keySpan.to - (property.isBracketed ? 1 : 0);
      const from = math.max(keySpan.from, to - name.length);
      under(string.sub(key, 1, at - 1), path).variables.push({ name, from, to, path });
    }
  }
  return factories;
}
