// The edit that lets a file use a class by its simple name.
import { preferring } from "../base/lists";
import { beforeLast, capture, capturesIn } from "../base/text";
import { isKotlin, type Source } from "../parser/source";
import type { Change } from "./changes";

/** Empty where the file imports it already. */
export function importOf(source: Source, fullName: string): Change[] {
  const { text, java } = source;
  if (java === undefined || java.imports.some(({ name }) => name === fullName || name === beforeLast(fullName, ".")))
    return [];
  const header = string.sub(text, 1, (java.types.find(({ isFileClass }) => isFileClass !== true)?.from ?? 0) - 1);
  const lines = (keyword: string) =>
    capturesIn(header, `%f[%w]${keyword}%s+()([%w_.*\`]+${isKotlin(source) ? "[^\r\n]*" : "%s*;"})`);
  // After the import that it follows in the alphabet, else the last one, else the package.
  const [imports, domain] = [lines("import"), capture(fullName, "^[^.]*%.") ?? ""];
  const last =
    preferring(imports, ({ name }) => name.startsWith(domain) && name < fullName).slice(-1)[0] ??
    lines("package").pop();
  const [at, line] = [last?.to ?? 1, `import ${fullName}${isKotlin(source) ? "" : ";"}`];
  const added = last === undefined ? `${line}\n\n` : `${imports.includes(last) ? "" : "\n"}\n${line}`;
  return [{ source, from: at, to: at, text: added }];
}
