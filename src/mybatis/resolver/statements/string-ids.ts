// Statements that Java names in a string, as in `session.selectOne("a.UserMapper.find")`.
import { inBestModule } from "../../application/copies";
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { afterLast, beforeLast, includes } from "../../base/text";
import { stringMentions } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { type IdString, idStringsIn, mayBeShortId } from "../../parser/java/statement-ids";
import type { Source } from "../../parser/source";
import type { Target } from "../binding";
import { contextAt } from "../java/classes";
import { constantText } from "../java/constants";
import { declarationsByShortName } from "./ids";
import { type Declared, declaredIn, filesOfNamespace, idOf, withoutForeignCopies } from "./namespaces";

export function idStringsOf(source: Source): IdString[] {
  source.idStrings ??= idStringsIn(source.text);
  return source.idStrings;
}

export function idStringAt(source: Source, offset: number): IdString | undefined {
  // A literal's span leaves out its closing quote.
  return idStringsOf(source).find(({ from, to }) => contains({ from, to: to + 1 }, offset));
}

export function idTextOf(view: View, source: Source, idString: IdString): string | undefined {
  return constantText(view, contextAt(source, idString.from), idString);
}

export function statementsNamedBy(view: View, source: Source, idString: IdString): Declared[] {
  const id = idTextOf(view, source, idString) ?? "";
  if (includes(id, ".")) {
    const files = withoutForeignCopies(view, source.path, filesOfNamespace(view, beforeLast(id, ".")));
    return inBestModule(view, source.path, declaredIn(files, "statement", afterLast(id, ".")));
  }
  return mayBeShortId(id, idString.isSessionArgument)
    ? declarationsByShortName(view, source.path, "statement", id)
    : [];
}

export interface Callers {
  certain: Target[];
  /** Strings that end in this id, where we cannot tell what comes before it. */
  possible: Target[];
  /** One of them may be given to a session, which takes no short name that several namespaces have. */
  mayRunIt: boolean;
}

export function callersOf(view: View, statement: Declared): Callers {
  const id = idOf(statement);
  const callers: Callers = { certain: [], possible: [], mayRunIt: false };
  callers.certain = gather(sourcesAt(view, distinct(gather(stringMentions(id), view.pathsWith))), (source) =>
    gather(source.java === undefined ? [] : idStringsOf(source), (idString) => {
      const literal = idString.parts.find(({ kind, name }) => kind === "literal" && afterLast(name, ".") === id);
      if (literal === undefined) return [];
      breathe();
      const statements = statementsNamedBy(view, source, idString);
      const isCaller = statements.some(({ element }) => element === statement.element);
      const target = { source, from: literal.from, to: literal.to };
      if (statements.length === 0 && beforeLast(literal.name, ".") === "") callers.possible.push(target);
      const isAmbiguous = statements.some(({ mapper }) => mapper.namespace !== statement.mapper.namespace);
      callers.mayRunIt ||= isCaller && (idString.isSessionArgument || !isAmbiguous);
      return isCaller ? [target] : [];
    }),
  );
  return callers;
}
