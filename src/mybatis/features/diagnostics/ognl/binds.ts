// Before MyBatis 3.6 a placeholder is filled once the whole statement is made, when a `<bind>` has only its last value.
import { Since } from "../../../application/libraries";
import { gather, listOf } from "../../../base/lists";
import { slice, type Span } from "../../../base/span";
import { capture, matches } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import type { View } from "../../../index/view";
import { type Reference, referencesOf } from "../../../parser/mapper/references";
import { readOgnl } from "../../../parser/ognl/tree";
import { beforeIndentation, Byte } from "../../../parser/bytes";
import type { Edit } from "../../../parser/strict/fault";
import { tagNameSpan, topLevelOf, valueOf, walk } from "../../../parser/xml/elements";
import type { Element } from "../../../parser/xml/facts";
import { holdsForVersion } from "../../../resolver/java/deployment";
import { hasCustomLanguage } from "../../../resolver/paths/certainty";
import { boundVariables, loopVariableCalled } from "../../../resolver/paths/variables";
import { sitesOf } from "../../../resolver/statements/expansion";
import type { Site } from "../../../resolver/statements/includes";
import { concatenation } from "../sql/concatenation";
import { type Problem, problemAt } from "../problem";

function firstStepsOf({ mapper }: MapperFile, element: Element): Reference<"step">[] {
  return referencesOf(mapper, element).filter(
    (each): each is Reference<"step"> => each.kind === "step" && each.index === 0,
  );
}

/** Whether its value comes from a loop's variable, also through earlier binds. */
function variesByRound(view: View, site: Site, bind: Element): boolean {
  return firstStepsOf(site, bind).some(({ name, attribute, from }) => {
    const place = { site, element: bind, attribute, offset: from };
    if (loopVariableCalled(view, place, name) !== undefined) return true;
    return boundVariables(view, place, name).earlier.some(
      ({ site: other, element }) => other === site && element.from < bind.from && variesByRound(view, site, element),
    );
  });
}

function usesBeside(file: MapperFile, bind: Element, name: string): Reference<"step">[] {
  const uses: Reference<"step">[] = [];
  let holder = bind.parent ?? bind;
  while (holder.name !== "foreach" && holder.parent?.parent !== undefined) holder = holder.parent;
  walk(holder, (element) => uses.push(...firstStepsOf(file, element).filter((each) => each.name === name)));
  return uses;
}

/** As SQL, where the value is a path, or strings and one path joined. */
function inSql(view: View, file: MapperFile, bind: Element): string | undefined {
  const value = valueOf(bind, "value") ?? "";
  const { root } = readOgnl(value);
  const operands = root.kind === "binary" && root.operators.every((each) => each === "+") ? root.operands : [root];
  const parts = operands.map((each) => {
    const written = slice(value, each);
    return matches(written, "^[%a_][%w_.]*$") ? `#{${written}}` : matches(written, "^'[%%_]+'$") ? written : "";
  });
  const isPlain = !parts.includes("") && parts.filter((part) => part.startsWith("#")).length === 1;
  return isPlain ? concatenation(view, { ...file, element: topLevelOf(bind) }, parts) : undefined;
}

/** With its line, where it has one to itself. */
function wholeOf(text: string, { from, to }: Element): Span {
  const before = beforeIndentation(text, from);
  const rest = capture(text, "^[ \t]*\r?\n", to);
  return string.byte(text, before) === Byte.Newline && rest !== undefined
    ? { from: before + 1, to: to + rest.length }
    : { from, to };
}

function inlining(view: View, file: MapperFile, bind: Element, uses: Reference<"step">[]): Edit | undefined {
  const text = inSql(view, file, bind);
  const more = gather(uses, ({ token, name, path }) =>
    text !== undefined && token?.content.name === name && path.syntax === "placeholder"
      ? [{ from: token.from, to: token.to, text }]
      : [],
  );
  if (more.length < uses.length || file.mapper.annotated !== undefined) return undefined;
  return { ...wholeOf(file.source.text, bind), text: "", more, title: `Write ${text ?? ""} in place of the <bind>` };
}

export function bindProblems(view: View, file: MapperFile, bind: Element): Problem[] {
  const name = valueOf(bind, "name") ?? "";
  const isAtFault = (site: Site) =>
    site.statement !== undefined &&
    variesByRound(view, site, bind) &&
    // A loop gives its own variables a name for each round.
    loopVariableCalled(view, { site, element: bind, offset: bind.from }, name) === undefined &&
    !hasCustomLanguage(view, site.statement);
  const uses = sitesOf(view, file, bind).some((site) => isAtFault(site)) ? usesBeside(file, bind, name) : [];
  if (
    !uses.some(({ path }) => path.syntax === "placeholder") ||
    holdsForVersion(view, file.source, (version) => version < Since.bindForEachRound) !== true
  )
    return [];
  const message = `before MyBatis 3.6, #{${name}} gets the value of the loop's last round in every round`;
  return [
    { ...problemAt(tagNameSpan(bind), "bind-in-loop", message), edits: listOf(inlining(view, file, bind, uses)) },
  ];
}
