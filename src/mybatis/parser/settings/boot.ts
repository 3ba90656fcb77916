// Spring Boot's `mybatis.*` and `mybatis-plus.*` keys, from a properties or YAML file.
import { capture, matches, type Name, replaced, splitNames, trimmedName } from "../../base/text";
import { applyProperty, emptySettings, relaxedKey, type Settings } from "./settings";

const FACTORY_KEYS = [
  "typealiasespackage",
  "typealiasessupertype",
  "mapperlocations",
  "configlocation",
  "defaultscriptinglanguage",
  "defaultscriptinglanguagedriver",
];

/** `path` is the whole dotted key, and `key` the part of it that is written beside the value. */
function applyEntry(settings: Settings, path: string, key: Name, value: Name): void {
  const relaxed = relaxedKey(replaced(path, "%[%d*%]$", ""));
  // Projects with several data sources put the same keys under prefixes of their own.
  if (!relaxed.includes("mybatis") || value.name === "") return;
  const variable = capture(path, "[cC]onfiguration[-_]?[pP]roperties%.(.+)$");
  if (variable !== undefined) {
    settings.variables.push({ name: variable, from: math.max(key.from, key.to - variable.length), to: key.to });
  }
  const known = FACTORY_KEYS.find((each) => relaxed.endsWith(each));
  if (known !== undefined) applyProperty(settings, known, value, { from: key.from, to: value.to });
}

function eachLine(text: string, visit: (line: string, from: number) => void): void {
  for (const [from, line] of string.gmatch(text, "()([^\r\n]+)")) visit(line, from as unknown as number);
}

export function propertiesSettings(text: string): Settings {
  const settings = emptySettings();
  // Blanks in place of a line's continuation keep the offsets.
  const [joined] = string.gsub(text, "\\\r?\n", (continuation) => string.rep(" ", continuation.length));
  eachLine(joined, (line, from) => {
    const [, keyEnd] = string.find(line, "^%s*[^%s#!=:][^%s=:]*");
    if (keyEnd === undefined) return;
    const [, separatorEnd = keyEnd] = string.find(line, "^%s*[=:]?", keyEnd + 1);
    const key = trimmedName(string.sub(line, 1, keyEnd), from);
    applyEntry(settings, key.name, key, trimmedName(string.sub(line, separatorEnd + 1), from + separatorEnd));
  });
  return settings;
}

function unquoted(scalar: Name): Name {
  if (!matches(scalar.name, "^[\"']")) return scalar;
  return trimmedName(replaced(string.sub(scalar.name, 2), "[\"']$", ""), scalar.from + 1);
}

function yamlScalars(text: string, from: number): Name[] {
  const [, anchorEnd = 0] = string.find(text, "^%s*&%S+");
  const value = trimmedName(string.sub(text, anchorEnd + 1), from + anchorEnd);
  if (matches(value.name, "^[>|]%S*$")) return [];
  if (!matches(value.name, "^%[") && !value.name.endsWith("]")) return [unquoted(value)];
  return splitNames(replaced(value.name, "[%[%]]", " "), value.from, ",").map((item) => unquoted(item));
}

const FLOW_VALUES = ["^'[^']*'", '^"[^"]*"', "^%[[^%[%]]*%]", "^[^,{}]*"];

/** Reads `{ key: value, … }` on one line. Inner mappings count as part of the outer one. */
function applyFlowMapping(settings: Settings, path: string, text: string, from: number): void {
  for (const [keyAt, name, valueAt] of string.gmatch(text, "[{,]%s*()([%w_.-]+):%s+()")) {
    const [keyFrom, valueFrom] = [keyAt, valueAt] as unknown as number[];
    const key = trimmedName(name, from + keyFrom - 1);
    let written: string | undefined;
    for (const pattern of FLOW_VALUES) written ??= capture(text, pattern, valueFrom);
    for (const value of yamlScalars(written ?? "", from + valueFrom - 1))
      applyEntry(settings, `${path}.${name}`, key, value);
  }
}

/** Follows mappings, lists and scalars over several lines, which is all that these keys are written with. */
export function yamlSettings(text: string): Settings {
  const settings = emptySettings();
  const open: { indentation: number; key: Name; path: string }[] = [];
  eachLine(text, (whole, from) => {
    const [commentAt] = string.find(` ${whole}`, "%s#");
    const line = `${string.sub(whole, 1, (commentAt ?? 0) - 1)} `;
    const [start] = string.find(line, "%S");
    if (start === undefined) return;
    const [, keyEnd] = string.find(line, "^[%w\"'%[][^%s:]* ?:%s", start);
    if (keyEnd !== undefined) {
      while (open.length > 0 && open[open.length - 1].indentation >= start) open.pop();
      const key = unquoted(trimmedName(string.sub(line, 1, keyEnd - 2), from));
      const outer = open[open.length - 1]?.path ?? "";
      open.push({ indentation: start, key, path: string.sub(`${outer}.${key.name}`, -300) });
    }
    if (open.length === 0) return;
    const { path, key } = open[open.length - 1];
    const [, dashEnd = 0] = string.find(line, "^%-%s", start);
    const valueAfter = keyEnd ?? dashEnd;
    const rest = string.sub(line, valueAfter + 1);
    if (string.sub(line, 1, 3) === "---") open.length = 0;
    else if (matches(rest, "^%s*{")) applyFlowMapping(settings, path, rest, from + valueAfter);
    else for (const value of yamlScalars(rest, from + valueAfter)) applyEntry(settings, path, key, value);
  });
  return settings;
}
