// Binds a name in every mapper that has it, and files the references under what they use.
import { addTo, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { type Occurrence, occurrencesIn } from "../../index/mentions";
import { cached } from "../../index/result-cache";
import { remember, sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { topLevelOf } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { type Binding, type Enclosing, placeKey, type Target } from "../../resolver/binding";
import { enclosingElement } from "../enclosing";

type Use = Span & { path: string; enclosing: Enclosing };

/** Hears of the uses that have been found so far, while more may come. */
export type OnSome = (uses: () => Target[]) => void;

export function usedBy({ targets, through = [], isGuess }: Binding): Target[] {
  return isGuess === true ? [] : targets.concat(through);
}

export function enclosingOf(view: View, occurrence: Occurrence): Enclosing {
  const top = topLevelOf(occurrence.reference.element);
  return remember(view, enclosingElement, top, () => enclosingElement(occurrence, top));
}

/** Files the occurrences under each target that they use. */
function groupByTarget(view: View, occurrences: Occurrence[], uses: LuaMap<string, Use[]>): void {
  for (const occurrence of occurrences) {
    breathe();
    const { source, reference } = occurrence;
    const use = { path: source.path, from: reference.from, to: reference.to, enclosing: enclosingOf(view, occurrence) };
    for (const target of usedBy(bind(view, occurrence, reference))) addTo(uses, placeKey(target), use);
  }
}

function usesIn(view: View, grouped: LuaMap<string, Use[]>, wanted: Target): Target[] {
  let source: Source | undefined;
  return gather(grouped.get(placeKey(wanted)) ?? [], ({ path, from, to, enclosing }) => {
    breathe();
    if (source?.path !== path) source = view.textAt(path);
    return source === undefined ? [] : [{ source, from, to, enclosing }];
  });
}

/** One view of thousands of mappers would hold hundreds of megabytes, and Lua pauses to grow its string table. */
const [MOST_IN_ONE_VIEW, FILES_PER_SWEEP, FILES_PER_STEP] = [200, 30, 10];

function groupMentions(
  view: View,
  mention: string,
  onStep: (uses: LuaMap<string, Use[]>) => void,
): LuaMap<string, Use[]> {
  const uses = new LuaMap<string, Use[]>();
  const paths = view.pathsWith(mention);
  const isSweep = paths.length > MOST_IN_ONE_VIEW;
  const count = isSweep ? FILES_PER_SWEEP : MOST_IN_ONE_VIEW;
  for (let from = 0; from < paths.length; from += count) {
    view.afresh((fresh) => {
      for (let at = from; at < math.min(from + count, paths.length); at += FILES_PER_STEP) {
        if (at > 0) onStep(uses);
        const sources = sourcesAt(fresh, paths.slice(at, at + FILES_PER_STEP));
        groupByTarget(fresh, occurrencesIn(sources, [mention]), uses);
      }
    }, isSweep);
  }
  return uses;
}

/** Binding every `id` of a project is costly, and serves each class that has one, so that result is cached. */
export function usesAnywhere(view: View, mentions: string[], wanted: Target, onSome?: OnSome): Target[] {
  const onStep = (grouped: LuaMap<string, Use[]>) => onSome?.(() => usesIn(view, grouped, wanted));
  return gather(mentions, (mention) => {
    const grouped = cached(view, mention, (noted) => groupMentions(noted, mention, onStep));
    return usesIn(view, grouped, wanted);
  });
}
