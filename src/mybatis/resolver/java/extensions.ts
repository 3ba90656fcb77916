// What the project's own interceptors and injectors may do at run time: supply the names that they spell, or rewrite SQL.
import { isRelated } from "../../application/copies";
import { isTest } from "../../application/modules";
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice } from "../../base/span";
import { afterLast, beforeLast, matches, replaced, WORD_BYTES } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesWith, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { classesIn, contextAt, resolveClassName } from "./classes";
import { constantText, fieldOf } from "./constants";

/** A string with blanks is prose or SQL. In `a.b`, each part counts. */
function addSpelled(names: LuaSet<string>, code: string): void {
  for (const [literal] of string.gmatch(code, `"([${WORD_BYTES}.$-]+)"`)) {
    for (const [name] of string.gmatch(literal, "[^.]+")) names.add(name);
  }
}

function spelledBy(view: View, source: Source): LuaSet<string> {
  return remember(view, spelledBy, source, () => {
    const names = new LuaSet<string>();
    const seen = new LuaSet<string>();
    // The method that a `@Signature` intercepts is no name of ours.
    addSpelled(names, replaced(source.text, 'method%s*=%s*"%a+"', ""));
    const context = classesIn(source)[0] ?? contextAt(source, 0);
    for (const [written] of string.gmatch(source.text, "%f[%w_]%u[%w_.]*")) {
      // `Method.FETCH.getName()` leads to the constant `Method.FETCH`.
      const [name] = string.match(`${written}.`, "^(.-%f[%w_]%u[%u%d_]+)%.");
      if (name === undefined || seen.has(name)) continue;
      seen.add(name);
      breathe();
      const text = constantText(view, context, { from: 0, to: 0, parts: [{ kind: "name", name, from: 0, to: 0 }] });
      const owners = text === undefined ? resolveClassName(view, context, beforeLast(name, ".")) : [];
      addSpelled(names, `"${text ?? ""}"`);
      for (const declared of gather(owners, (owner) => listOf(fieldOf(view, owner, afterLast(name, ".")))))
        addSpelled(names, slice(declared.source.text, declared.field));
    }
    return names;
  });
}

export function mayBeSupplied(
  view: View,
  { path }: Source,
  name: string,
  by: "addsParameters" | "addsStatements",
): boolean {
  return sourcesWith(view, Key.anyExtension).some(
    (extension) =>
      extension.settings?.[by] === true &&
      spelledBy(view, extension).has(name) &&
      isRelated(view, path, extension.path) &&
      (!isTest(view, extension.path) || isTest(view, path)),
  );
}

const WRITES_SQL = ['%.sql"', '"sql"', "[^t]BoundSql%(", "%.sql%(", "StaticSqlSource", "parserSingle", "parserMulti"];

/** The interceptors that read a statement's SQL, and put another in its place. */
export function sqlRewriters(view: View, { path }: Source): Source[] {
  const all = remember(view, sqlRewriters, "", () =>
    sourcesWith(view, Key.anyExtension).filter(
      ({ settings, text }) => settings?.addsParameters === true && WRITES_SQL.some((sign) => matches(text, sign)),
    ),
  );
  return all.filter((each) => isRelated(view, path, each.path) && (!isTest(view, each.path) || isTest(view, path)));
}
