// Statements that Java names in a string, as in `session.selectOne("a.UserMapper.find")`.
import { inBestModule } from "../../application/copies";
import { FRAMEWORKS } from "../../application/libraries";
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { matchesName } from "../../base/patterns";
import { contains } from "../../base/span";
import { afterLast, beforeLast, capture, matches } from "../../base/text";
import { Key, Mention, stringMentions } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { type IdString, idStringsIn, idWordOf, mayBeShortId, startsWithVerb } from "../../parser/java/statement-ids";
import { codeOf, type Source } from "../../parser/source";
import type { Target } from "../binding";
import { contextAt } from "../java/classes";
import { constantText } from "../java/constants";
import { callSiteAt, receiverTypes } from "./calls";
import { idPatternsOf } from "./id-patterns";
import { declarationsByShortName } from "./ids";
import { ownStatements } from "./methods";
import {
  type Declared,
  declaredIn,
  filesOfNamespace,
  idOf,
  jarFilesOfNamespace,
  withoutForeignCopies,
} from "./namespaces";

export function idStringsOf(source: Source): IdString[] {
  source.idStrings ??= idStringsIn(codeOf(source));
  return source.idStrings;
}

export function idStringAt(source: Source, offset: number): IdString | undefined {
  // A literal's span leaves out its closing quote.
  return idStringsOf(source).find(({ from, to }) => contains({ from, to: to + 1 }, offset));
}

export function idTextOf(view: View, source: Source, idString: IdString): string | undefined {
  return constantText(view, contextAt(source, idString.from), idString);
}

function statementsOfId(view: View, source: Source, id: string): Declared[] {
  const files = withoutForeignCopies(view, source.path, filesOfNamespace(view, beforeLast(id, ".")));
  const declared = declaredIn(files, "statement", afterLast(id, "."));
  if (declared.length > 0 || !matches(id, "^[%w_$.-]+%.[%w_$-]+$")) return inBestModule(view, source.path, declared);
  return declaredIn(jarFilesOfNamespace(view, source, beforeLast(id, ".")), "statement", afterLast(id, "."));
}

/** Whether it is on its way to a session: directly, or through a helper's call. */
function isForSession({ isSessionArgument, argument }: IdString): boolean {
  return (
    isSessionArgument ||
    [argument?.callee ?? "", argument?.outer?.callee ?? ""].some((callee) => startsWithVerb(callee))
  );
}

/** A framework's own method takes an id in the namespace of the mapper that it is called on. */
function statementsOfRunner(view: View, source: Source, { argument }: IdString, id: string): Declared[] {
  const isRunner = argument !== undefined && FRAMEWORKS.some(({ runners }) => runners.includes(argument.callee));
  const site = isRunner ? callSiteAt(source, argument.calleeAt) : undefined;
  const types = site === undefined ? [] : receiverTypes(view, site.caller, site.method, site.call);
  return gather(
    gather(types, ({ classes }) => classes),
    (mapper) => ownStatements(view, mapper, id),
  );
}

function statementsOfPatterns(view: View, source: Source, idString: IdString): Declared[] {
  const patterns = idPatternsOf(view, source, idString).reverse();
  const exact = gather(patterns, (pattern) =>
    matches(pattern, "^[^*]+%.[^*.]+$") ? statementsOfId(view, source, pattern) : [],
  );
  if (exact.length > 0 || !isForSession(idString)) return exact;
  // With a namespace that we cannot work out, an id that only one mapper has is still plain.
  const id = capture(patterns[0] ?? "", "^%*%.([^*.]+)$") ?? capture(patterns[0] ?? "", "^%*([^*.]+)$");
  const namesakes =
    id === undefined || patterns.length < 2 ? [] : declarationsByShortName(view, source.path, "statement", id);
  return distinct(namesakes, ({ mapper }) => mapper.namespace).length === 1 ? namesakes : [];
}

export function statementsNamedBy(view: View, source: Source, idString: IdString): Declared[] {
  const id = idTextOf(view, source, idString) ?? "";
  const plain = matches(id, "^[^.]+%.")
    ? statementsOfId(view, source, id)
    : mayBeShortId(id, idString.isSessionArgument)
      ? declarationsByShortName(view, source.path, "statement", id)
      : [];
  if (distinct(plain, ({ mapper }) => mapper.namespace).length === 1 || idString.argument === undefined) return plain;
  const ofRunner = statementsOfRunner(view, source, idString, id);
  const helped = ofRunner.length > 0 ? ofRunner : statementsOfPatterns(view, source, idString);
  return helped.length > 0 ? helped : plain;
}

/** The statements that a string such as `"Crate.seal" + kind` may name. */
export function statementsBegunBy(view: View, source: Source, idString: IdString): Declared[] {
  const [pattern = ""] = idPatternsOf(view, source, idString).reverse();
  const [namespace, local] = [beforeLast(pattern, "."), afterLast(pattern, ".")];
  const start = capture(local, "^([^*]*)%*");
  if (start === undefined) return [];
  const isShort = namespace === "" || namespace === "*";
  if (isShort && (start === "" || !mayBeShortId(start, isForSession(idString)))) return [];
  const ids = view
    .keysAfter(Key.shortName(start))
    .map((rest) => start + rest)
    .filter((id) => matchesName(local, id));
  table.sort(ids);
  return gather(ids, (id) =>
    isShort
      ? declarationsByShortName(view, source.path, "statement", id)
      : statementsOfId(view, source, `${namespace}.${id}`),
  );
}

export interface OpenCaller extends Target {
  /** It spells only the namespace, and takes the id as a parameter. */
  isInHelper: boolean;
}

/** The strings that spell the start of a statement's id, and leave the rest to the run. */
export function openCallersOf(view: View, statement: Declared): OpenCaller[] {
  const id = idOf(statement);
  const words = [idWordOf(`${statement.mapper.namespace}.`)];
  for (const length of $range(1, id.length)) words.push(string.sub(id, 1, length), `.${string.sub(id, 1, length)}`);
  const paths = distinct(gather(words, (word) => view.pathsWith(Mention.string(`${word}+`))));
  return gather(sourcesAt(view, paths), (source) =>
    gather(source.java === undefined ? [] : idStringsOf(source), (idString) => {
      const { parts } = idString;
      const literal = parts.slice(0, -1).find(({ kind, name }) => kind === "literal" && words.includes(idWordOf(name)));
      if (
        literal === undefined ||
        !statementsBegunBy(view, source, idString).some(({ element }) => element === statement.element)
      )
        return [];
      const method = contextAt(source, literal.from).type?.methods.find((each) => contains(each, literal.from));
      const isInHelper =
        literal.name.endsWith(".") &&
        method?.parameters.some(({ name }) => parts.some((part) => part.name === name)) === true;
      return [{ source, from: literal.from, to: literal.to, isInHelper }];
    }),
  );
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
