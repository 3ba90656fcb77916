// The SQL that a statement takes from Java: from constants, from its provider, and from what that hands on to.
import { addTo, distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import type { Span } from "../../base/span";
import type { Name } from "../../base/text";
import { Key } from "../../index/keys";
import { cached } from "../../index/result-cache";
import { remember, sourcesAt, type View } from "../../index/view";
import { readList } from "../../parser/java/expressions";
import type { Declaration, JavaField, JavaMethod } from "../../parser/java/facts";
import { lexerAt } from "../../parser/java/lexer";
import { readSqlCode, sqlCodeSpan } from "../../parser/java/sql-code";
import type { Part } from "../../parser/java/values";
import { declarationKind } from "../../parser/mapper/declarations";
import { codeOf, embeddedIn } from "../../parser/source";
import { topLevelOf } from "../../parser/xml/elements";
import { ancestorsOf, type Class, classesIn, contextAt, descendantsOf, type JavaContext } from "../java/classes";
import { constantCalled } from "../java/constants";
import { callIn, receiverTypes } from "./calls";
import { type Declared, mapperFilesIn, topLevelIn } from "./namespaces";
import { providerTargets } from "./providers";

/** A method or a constant. */
interface Origin extends Class {
  member: JavaMethod | JavaField;
}

/** An origin, and where the code or the annotation names it. */
type Link = Origin & { at: number };

export interface Pasted {
  fragments: { fragment: Declared; at: number }[];
  /** Code decides what comes out, so a name may be declared out of sight. */
  isPartial: boolean;
}

/** The constants that stand for parts of an annotation's SQL. */
export function constantsIn({ mapper, element }: Declared): Part[] {
  const { annotated } = mapper;
  if (annotated === undefined) return [];
  if (annotated.constants === undefined) {
    annotated.constants = new LuaMap();
    for (const sql of annotated.sqls)
      for (const part of gather(sql.values, ({ parts }) => parts))
        if (part.kind === "name") addTo(annotated.constants, topLevelOf(sql.element), part);
  }
  return annotated.constants.get(element) ?? [];
}

function constantLinks(view: View, owner: JavaContext, names: Name[]): Link[] {
  return gather(names, ({ name, from }) =>
    listOf(constantCalled(view, owner, name)).map(({ source, type, field }) => ({
      source,
      type,
      member: field,
      at: from,
    })),
  );
}

/** The receiver may be of any subclass, such as one for each database. */
function callLinks(view: View, caller: Origin, span: Span, at: number): Link[] {
  const call = callIn(caller.source, { from: span.from - 1, to: span.to }, at);
  const method = "parameters" in caller.member ? caller.member : undefined;
  const classes = call === undefined ? [] : gather(receiverTypes(view, caller, method, call), (type) => type.classes);
  if (call === undefined || classes.length === 0) return [];
  const count = readList(lexerAt(codeOf(caller.source), call.method.to)).length;
  const fitting = ({ source, type }: Class): Link[] =>
    type.methods
      .filter(({ name, parameters }) => name === call.method.name && parameters.length === count)
      .map((member) => ({ source, type, member, at }));
  return gather(
    classes.filter(({ source }) => !isInJar(source.path)),
    (owner) => {
      const isSuper = call.receiver?.[0] === "super";
      const inherited =
        ancestorsOf(view, owner)
          .slice(isSuper ? 1 : 0)
          .map((each) => fitting(each))
          .find((links) => links.length > 0) ?? [];
      return inherited.length === 0 || isSuper
        ? inherited
        : inherited.concat(gather(descendantsOf(view, owner), fitting));
    },
  );
}

function linksOf(view: View, origin: Origin): { links: Link[]; isPlain: boolean } {
  return remember(view, linksOf, origin.member, () => {
    const span = sqlCodeSpan(origin.member);
    if (span === undefined) return { links: [], isPlain: true };
    const { names, calls, isPlain } = readSqlCode(codeOf(origin.source), span);
    // A provider may add names to the map that it is given.
    const takesMap =
      "parameters" in origin.member && origin.member.parameters.some(({ type }) => type.name.endsWith("Map"));
    return {
      links: constantLinks(view, origin, names).concat(gather(calls, (at) => callLinks(view, origin, span, at))),
      isPlain: isPlain && !takesMap,
    };
  });
}

function originOfFragment({ source, mapper, element }: Declared): Origin | undefined {
  const origins = gather(classesIn(source), ({ type }) =>
    [...type.fields, ...type.methods].map((member) => ({ source, type, member })),
  );
  return origins.find(({ member }) => mapper.embedded?.get(member) === element);
}

function firstLinks(view: View, declared: Declared): { links: Link[]; isPlain: boolean } {
  const { source, element } = declared;
  const origin = declared.mapper.embedded && originOfFragment(declared);
  if (origin !== undefined) return linksOf(view, origin);
  const provided = gather(providerTargets(view, declared), ({ source, declaration, from }) =>
    listOf(contextAt(source, from).type).map((type) => ({
      source,
      type,
      member: declaration as JavaMethod,
      at: element.from,
    })),
  );
  return {
    links: constantLinks(view, contextAt(source, element.from), constantsIn(declared)).concat(provided),
    isPlain: true,
  };
}

const MOST_ORIGINS = 200;

/** The nearest fragments. Code that has no placeholders of its own is passed through. */
export function pastedInto(view: View, declared: Declared): Pasted {
  if (declared.source.java === undefined) return { fragments: [], isPartial: false };
  return remember(view, pastedInto, declared.element, () => {
    const first = firstLinks(view, declared);
    const pasted: Pasted = { fragments: [], isPartial: !first.isPlain };
    const links = first.links.slice();
    const seen = new LuaSet<Declaration>();
    for (const link of links) {
      const { source, member, at } = link;
      breathe();
      if (seen.has(member) || isInJar(source.path)) continue;
      seen.add(member);
      const mapper = embeddedIn(source);
      const element = mapper?.embedded?.get(member);
      if (mapper !== undefined && element !== undefined) {
        pasted.fragments.push({ fragment: { source, mapper, element }, at });
      } else if (links.length < MOST_ORIGINS) {
        const next = linksOf(view, link);
        pasted.isPartial ||= !next.isPlain;
        for (const each of next.links) links.push({ ...each, at });
      }
    }
    return pasted;
  });
}

interface Taker {
  path: string;
  from: number;
}

/** For each fragment in Java, the statements that take it. */
function takersByFragment(view: View): LuaMap<string, Taker[]> {
  const takers = new LuaMap<string, Taker[]>();
  const sources = sourcesAt(view, distinct(gather([Key.anyProvider, Key.anyConstantSql], view.pathsWith)));
  for (const statement of gather(gather(sources, mapperFilesIn), topLevelIn)) {
    const reached = [statement];
    for (const holder of reached) {
      for (const { fragment } of pastedInto(view, holder).fragments) {
        if (reached.some(({ element }) => element === fragment.element)) continue;
        reached.push(fragment);
        addTo(takers, `${fragment.element.from} ${fragment.source.path}`, {
          path: statement.source.path,
          from: statement.element.from,
        });
      }
    }
  }
  return takers;
}

/** No key tells who calls a method, so all providers are followed once, and that result is cached. */
export function takersOf(view: View, { source, element }: Declared): Declared[] {
  const takers = remember(view, takersOf, "", () => cached(view, "takers", takersByFragment));
  return gather(takers.get(`${element.from} ${source.path}`) ?? [], ({ path, from }) =>
    gather(gather(sourcesAt(view, [path]), mapperFilesIn), topLevelIn).filter(
      (each) => each.element.from === from && declarationKind(each.element) === "statement",
    ),
  );
}
