// Whether a table that no script makes should be in one. It may be another product's, or be made at run time.
import { breathe } from "../../../base/pacing";
import { includes, WORD_BYTES } from "../../../base/text";
import { Key } from "../../../index/keys";
import type { MapperFile } from "../../../index/mentions";
import { cached } from "../../../index/result-cache";
import { remember, type View } from "../../../index/view";
import { declarationKind } from "../../../parser/mapper/declarations";
import { type Declared, topLevelIn } from "../../../resolver/statements/namespaces";
import type { Lack } from "../problem";
import { verdictOn } from "./statement";

/** The tables that statements make, and those that settings name, as a sharding layer's or Flyway's do. */
function namedElsewhere(view: View): LuaSet<string> {
  const names = new LuaSet<string>();
  const addWords = (text: string) => {
    for (const [word] of string.gmatch(text, `[${WORD_BYTES}]+`)) names.add(word);
  };
  const textsWith = (key: string, visit: (lower: string) => void) => {
    for (const path of view.pathsWith(key)) {
      breathe();
      view.afresh((fresh) => {
        visit(string.lower(fresh.textAt(path)?.text ?? ""));
      });
    }
  };
  textsWith(Key.anyMapper, (text) => {
    for (const [head] of string.gmatch(text, "%f[%a]create%s[%a%s]-%f[%a]table%s([^(<]*)"))
      addWords(string.sub(head, 1, 80));
    for (const [head] of string.gmatch(text, "%f[%a]create%s[%a%s]-%f[%a]view%s([^(<]*)"))
      addWords(string.sub(head, 1, 80));
    if (includes(text, "into"))
      for (const [name] of string.gmatch(text, "%sinto%s[%a%s]-([%w_]+)%s+from%s")) names.add(name);
  });
  textsWith(Key.anyProperties, (text) => {
    if (includes(text, "shard") || includes(text, "flyway") || includes(text, "liquibase")) addWords(text);
  });
  return names;
}

function findersIn(view: View, file: MapperFile): Declared[] {
  return remember(view, findersIn, file.mapper, () => {
    const finders: Declared[] = [];
    for (const each of topLevelIn(file))
      if (
        finders.length < 2 &&
        declarationKind(each.element) === "statement" &&
        verdictOn(view, each).findsTable === true
      )
        finders.push(each);
    return finders;
  });
}

export function isOwnTable(view: View, statement: Declared, { table, isNear }: Lack): boolean {
  const isAmongKnown = () => findersIn(view, statement).some(({ element }) => element !== statement.element);
  if (!isNear && !isAmongKnown()) return false;
  return !remember(view, namedElsewhere, "", () => cached(view, "tables named elsewhere", namedElsewhere)).has(
    string.lower(table),
  );
}
