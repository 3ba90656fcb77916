// Finds calls in Java. The index does not know who calls what, so this reads the text of each file.
import { isRelated } from "../../application/copies";
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes, WORD_BYTES } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { isSameTarget, type Target } from "../../resolver/binding";
import { bindCall, callSiteAt } from "../../resolver/statements/calls";
import { type Declared, idOf, idTarget, interfacesOf } from "../../resolver/statements/namespaces";

/** Where a method of one of these names seems to be called: the name's offset, and that of the first argument. */
export function callsOf({ text }: Source, isWanted: (name: string) => boolean): { at: number; argumentAt: number }[] {
  const calls: { at: number; argumentAt: number }[] = [];
  for (const [at, name, argumentAt] of string.gmatch(text, `()([${WORD_BYTES}$]+)%s*%(?%s*"?()`)) {
    breathe();
    if (isWanted(name)) calls.push({ at: at as unknown as number, argumentAt: argumentAt as unknown as number });
  }
  return calls;
}

export function javaPaths(view: View): string[] {
  return gather(view.keysAfter(Key.package("")), (name) => view.pathsWith(Key.package(name)));
}

export function pathsThatSpell(view: View, paths: string[], names: string[]): string[] {
  return paths.filter((path) => {
    breathe();
    const text = view.textAt(path)?.text ?? "";
    return names.some((name) => includes(text, name));
  });
}

const FILES_PER_VIEW = 200;

/** Visits the Java files that can see the file `near` and spell one of the names. */
export function eachJavaThatSpells(
  view: View,
  near: string,
  names: string[],
  visit: (view: View, source: Source) => void,
): void {
  const paths = javaPaths(view).filter((path) => isRelated(view, near, path));
  for (let from = 0; from < paths.length; from += FILES_PER_VIEW) {
    view.afresh((fresh) => {
      for (const source of sourcesAt(fresh, pathsThatSpell(fresh, paths.slice(from, from + FILES_PER_VIEW), names)))
        visit(fresh, source);
    });
  }
}

/** The calls of a mapper method that run this statement. */
export function callsOfStatement(view: View, statement: Declared): Target[] {
  const [id, wanted] = [idOf(statement), idTarget(statement)];
  const calls: Target[] = [];
  if (interfacesOf(view, statement).length === 0) return calls;
  eachJavaThatSpells(view, statement.source.path, [id], (fresh, source) => {
    for (const { at } of callsOf(source, (name) => name === id)) {
      const site = callSiteAt(source, at);
      const statements = site === undefined ? [] : bindCall(fresh, site.caller, site.method, site.call).statements;
      if (statements.some((each) => isSameTarget(idTarget(each), wanted)))
        calls.push({ source, from: at, to: at + id.length });
    }
  });
  return calls;
}
