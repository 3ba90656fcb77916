// A `.properties` file, by the rules of java.util.Properties and with Spring Boot's `#---` between documents.
import { breathe } from "../../base/pacing";
import { matches, replaced, trimmedName } from "../../base/text";
import { Byte, lineEnd, skipBlanks } from "../bytes";
import { unescaped } from "../java/values";
import { type Document, putProperty } from "./document";

function decode(written: string): string {
  return unescaped(replaced(written, "\\\r?\n[ \t\f]*", ""));
}

/** An odd number of backslashes at its end continues a line. */
function logicalLineEnd(text: string, from: number): number {
  for (let start = from; ;) {
    const end = lineEnd(text, start);
    const last = string.byte(text, end - 1) === Byte.Return ? end - 2 : end - 1;
    let at = last;
    while (at >= start && string.byte(text, at) === Byte.Backslash) at--;
    if ((last - at) % 2 === 0 || end > text.length) return end;
    start = end + 1;
  }
}

function keyEnd(line: string): number {
  for (let at = 1; at <= line.length; at++) {
    const byte = string.byte(line, at);
    if (byte === Byte.Backslash)
      at = matches(string.sub(line, at + 1, at + 1), "[\r\n]") ? skipBlanks(line, at + 1) - 1 : at + 1;
    else if (byte <= Byte.Space || byte === Byte.Equals || byte === Byte.Colon) return at;
  }
  return line.length + 1;
}

export function propertiesDocuments(path: string, text: string): Document[] {
  const documents: Document[] = [new LuaMap()];
  for (let from = skipBlanks(text, 1); from <= text.length;) {
    breathe();
    const isComment = matches(string.sub(text, from, from), "[#!]");
    const to = isComment ? lineEnd(text, from) : logicalLineEnd(text, from);
    const line = string.sub(text, from, to - 1);
    if (matches(line, "^[#!]%-%-%-%s*$")) documents.push(new LuaMap());
    if (!isComment) {
      const end = keyEnd(line);
      const [, separatorEnd = end - 1] = string.find(line, "^[ \t\f]*[=:]?", end);
      const value = trimmedName(string.sub(line, separatorEnd + 1), from + separatorEnd);
      const key = decode(string.sub(line, 1, end - 1));
      putProperty(documents[documents.length - 1], path, key, { from, to: from + end - 1 }, { ...value, decode });
    }
    from = skipBlanks(text, to);
  }
  return documents;
}
