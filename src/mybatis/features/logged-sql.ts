// What the project tells of a logged statement: where its comments end, and which database it went to.
import { databasesOf } from "../application/dialects";
import { distinct, gather, listOf } from "../base/lists";
import { breathe } from "../base/pacing";
import { capture, capturesIn, matches, replaced, trimmed, wordSet } from "../base/text";
import { Key } from "../index/keys";
import { sourcesAt, type View } from "../index/view";
import type { Logged } from "../parser/log/lines";
import type { Context } from "../parser/log/marks";
import { loggedNamesAt } from "../parser/log/names";
import { declarationKind } from "../parser/mapper/declarations";
import { valueOf } from "../parser/xml/elements";
import { type Part, templateOf } from "../resolver/sql/template";
import { expansionOf, sitesOf } from "../resolver/statements/expansion";
import { type Declared, mapperFilesIn, topLevelIn } from "../resolver/statements/namespaces";
import { pathsThatSpell } from "./uses/call-sites";
import { bindLoggedNames } from "./logged-ids";
import { declaredAt } from "./subjects";

/** They stand where a dynamic tag opens and closes, and for a `${}`. */
const [OPEN, CLOSE, HOLE] = ["\u0001", "\u0002", "\u0003"];
const ANY_SEAM = `${OPEN}${CLOSE}${HOLE}`;

const LIKE_MYSQL = wordSet("mysql mariadb tidb");

function flattened(parts: Part[]): string {
  const enclosed = (inner: Part[]) => OPEN + flattened(inner) + CLOSE;
  return table.concat(
    parts.map((part) => {
      breathe();
      if (part.kind === "text") return (part.piece.isGlued === true ? "" : " ") + part.piece.text;
      return part.kind === "choice"
        ? table.concat(part.branches.map((each) => enclosed(each.parts)))
        : enclosed(part.parts);
    }),
  );
}

function textOf(view: View, statement: Declared): string {
  return replaced(replaced(flattened(templateOf(view, statement)?.parts ?? []), "#%b{}", "?"), "%$%b{}", HOLE);
}

/** Whether all that the statement always writes stands in the log, in its order. A mapper may have changed since. */
function couldGive(text: string, sql: string): boolean {
  const dense = replaced(sql, "%s+", "");
  let from = 1;
  for (const [piece] of string.gmatch(replaced(replaced(text, `%b${OPEN}${CLOSE}`, HOLE), "%s+", ""), `[^${HOLE}]+`)) {
    const [, last] = string.find(dense, piece, from, true);
    if (last === undefined) return false;
    from = last + 1;
  }
  return true;
}

/** Some stand in strings, where the log's reader never asks for them. */
function commentsIn(text: string): Context["comments"] {
  const asLogged = (part: string) => trimmed(replaced(part, "%s+", " "));
  const starts = gather(["%-%-", "#", "//"], (opener) => capturesIn(text, `()(${opener})`));
  return gather(starts, ({ from }) => {
    const line = capture(text, "^[^\r\n]*", from) ?? "";
    const comment = replaced(line, `[%s${CLOSE}]+$`, "");
    const next = capture(text, `^%s*([^%s${ANY_SEAM}]*)`, from + line.length) ?? "";
    // What a tag or a `${}` adds to the line is not known.
    return matches(comment, `[${ANY_SEAM}]`)
      ? []
      : [{ text: asLogged(comment), next: line === comment || trimmed(line) === comment ? next : "" }];
  });
}

/** Those whose file, or a fragment's, has the first words of a comment of the log. */
function statementsWithComment(view: View, sql: string): Declared[] {
  const words = distinct(
    gather(["%-%-", "#", "//"], (opener) => capturesIn(sql, `()(${opener}[^%s<>&'"?]*)`)).map(({ name }) => name),
  );
  const isWanted = (path: string) =>
    words.some((word) => word !== "#" || matches(view.textAt(path)?.text ?? "", "#[^{]"));
  const paths = pathsThatSpell(view, view.pathsWith(Key.anyMapper), words).filter((path) => isWanted(path));
  const holders = gather(gather(sourcesAt(view, paths), mapperFilesIn), topLevelIn).filter(({ element }) =>
    ["statement", "fragment"].includes(declarationKind(element) ?? ""),
  );
  const statements = gather(holders, (holder) =>
    sitesOf(view, holder, holder.element).map((site) => expansionOf(view, site).sites[0]),
  );
  return distinct(statements, ({ element }) => element).filter(
    ({ element }) => declarationKind(element) === "statement",
  );
}

export function contextOf(view: View, { line, sql }: Logged): Context {
  const names = loggedNamesAt(line, 0);
  const named =
    names.length === 0 ? [] : gather(bindLoggedNames(view, names).targets, (target) => listOf(declaredAt(target)));
  const fitting = (named.length > 0 ? named : statementsWithComment(view, sql))
    .map((statement) => ({ statement, text: textOf(view, statement) }))
    .filter(({ text }) => couldGive(text, sql));
  const ids = named.length === 0 ? [] : fitting.map(({ statement }) => valueOf(statement.element, "databaseId") ?? "");
  const databases = ids.length === 0 || ids.includes("") ? databasesOf(view) : ids;
  const answers = [true, false].filter((answer) =>
    databases.some((name) => LIKE_MYSQL.has(string.lower(name)) === answer),
  );
  return {
    isMySql: answers.length === 1 ? answers[0] : undefined,
    comments: gather(fitting, ({ text }) => commentsIn(text)),
  };
}
