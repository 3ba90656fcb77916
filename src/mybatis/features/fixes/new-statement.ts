// Writes the statement that a method lacks, in the style of the file that it goes into.
import { inBestModule } from "../../application/copies";
import { lineAt, positionAt } from "../../base/lines";
import { distinct, gather } from "../../base/lists";
import { afterLast, beforeLast, replaced, trimmed } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import type { Class } from "../../resolver/java/classes";
import { bindMethod } from "../../resolver/statements/interfaces";
import { manglerOf } from "../../resolver/statements/mangling";
import type { Signature } from "../../resolver/statements/methods";
import { xmlFilesOfClass } from "../../resolver/statements/namespaces";
import { type Change, changedText, type Fix } from "../changes";
import { indentationOf } from "../writing/layout";
import { type Tag, tagsFor } from "../writing/method-names";
import { draftFor } from "./new-file";

const MOST_CHOICES = 12;

interface Wanted {
  signature: Signature;
  tag: Tag;
}

/** At the end of the file, indented as `model` is. */
function appended(view: View, file: MapperFile, wanted: Wanted[], model = file): Change {
  const {
    source,
    mapper: { root },
  } = file;
  const [outer, step] = indentationOf(model);
  const { bodyOf } = require("../writing/statement-sql") as typeof import("../writing/statement-sql");
  let [statements, firstBody, emptyBody] = ["", 0, 0];
  for (const { signature, tag } of wanted) {
    const { attributes, lines } = bodyOf(view, file, model, signature, tag);
    statements += `${statements === "" ? "" : "\n"}${outer}<${tag} id="${signature.method.name}"${attributes}>\n${outer}${step}`;
    if (firstBody === 0) firstBody = statements.length;
    if (emptyBody === 0 && lines.length === 0) emptyBody = statements.length;
    statements += `${lines.map((line) => replaced(line, "\t", step)).join(`\n${outer}${step}`)}\n${outer}</${tag}>\n`;
  }
  const change = (from: number, to: number, before: string, after = "") => ({
    source,
    from,
    to,
    text: before + statements + after,
    cursorAt: before.length + (emptyBody === 0 ? firstBody : emptyBody) + 1,
  });
  if (root.contentAt >= root.to && string.sub(source.text, root.to - 2, root.to - 1) === "/>")
    return change(root.to - 2, root.to, ">\n", "</mapper>");
  const [closerAt] = string.find(
    source.text,
    "</mapper",
    root.children[root.children.length - 1]?.to ?? root.contentAt,
    true,
  );
  const at = closerAt ?? root.to;
  const { line, column } = positionAt(source, at);
  if (trimmed(string.sub(lineAt(source, line), 1, column - 1)) !== "") return change(at, at, "\n");
  // A blank line goes on the side where the file has none yet.
  const isSpaced = trimmed(lineAt(source, line - 1)) === "";
  return change(
    at - column + 1,
    at - column + 1,
    isSpaced || root.children.length === 0 ? "" : "\n",
    isSpaced ? "\n" : "",
  );
}

function titleFor(wanted: Wanted[], total: number, { path }: Source): string {
  const [{ signature, tag }] = wanted;
  const what =
    wanted.length === 1
      ? `<${tag} id="${signature.method.name}">`
      : `${wanted.length === total ? "all" : `${wanted.length} of`} ${total} missing statements`;
  return `Create ${what} in ${afterLast(path, "/")}`;
}

function inNewFile(view: View, owner: Class, wanted: Wanted[], total: number): Fix[] {
  const { draft, sibling } = draftFor(view, owner);
  const { path } = draft.source;
  if ((view.sourceAt(path)?.text ?? "") !== "") return [];
  const change = appended(view, draft, wanted, sibling);
  const text = replaced(changedText({ source: draft.source, changes: [change] }), "\n$", "");
  const whole = {
    source: { path, text: "", mappers: [] },
    from: 1,
    to: 1,
    text,
    cursorAt: change.from - 1 + (change.cursorAt ?? 1),
  };
  return [{ title: `${titleFor(wanted, total, draft.source)} (new file)`, changes: [whole] }];
}

function fixesCreating(view: View, owner: Class, wanted: Wanted[], total: number): Fix[] {
  const files = inBestModule(view, owner.source.path, xmlFilesOfClass(view, owner));
  if (files.length === 0) return inNewFile(view, owner, wanted, total);
  return files.map((file) => {
    // Variants for each database share a file name.
    const folder = files.length > 1 ? ` (${afterLast(beforeLast(file.source.path, "/"), "/")})` : "";
    return { title: titleFor(wanted, total, file.source) + folder, changes: [appended(view, file, wanted)] };
  });
}

/** One fix for each XML file of the interface. A method whose kind is unclear has one for each kind, and is in no other. */
export function newStatementFixes(view: View, owner: Class, methods: JavaMethod[]): Fix[] {
  const choices = methods.map((method) =>
    tagsFor(method).map((tag) => ({ tag, signature: { ...owner, typeArguments: [], method } })),
  );
  const clear = gather(choices, (each) => (each.length === 1 ? each : []));
  const unclear = gather(choices, (each) => (each.length === 1 ? [] : each)).slice(0, MOST_CHOICES);
  const groups = (clear.length === 0 ? [] : [clear]).concat(unclear.map((each) => [each]));
  return gather(groups, (wanted) => fixesCreating(view, owner, wanted, methods.length));
}

/** Overloads share one statement. */
export function methodsWithoutStatement(view: View, owner: Class): JavaMethod[] {
  const missing = owner.type.methods.filter(
    (method) => bindMethod(view, owner, method).status === "missing" && manglerOf(view, owner, method) === undefined,
  );
  return distinct(missing, ({ name }) => name);
}
