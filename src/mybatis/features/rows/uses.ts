// The labels that fill a field. The SQL is read only of a select that spells one.
import { MAX_NESTING } from "../../base/limits";
import { distinct, gather } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, capturesIn, includes, matches, replaced } from "../../base/text";
import { Key } from "../../index/keys";
import { type View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import type { Element, Text } from "../../parser/xml/facts";
import { declarationTarget, distinctTargets, isSameTarget, type Target } from "../../resolver/binding";
import { childrenOf, type Class } from "../../resolver/java/classes";
import { propertyNamesOf } from "../../resolver/java/members";
import type { Spot } from "../../resolver/sql/rendered";
import { includedSites, isCyclic, rootSite, type Site } from "../../resolver/statements/includes";
import { mapperPathsOf } from "../uses/mappers";
import { type Filling, fillingsOf, mappedFillings, targetsOf } from "./filling";
import { type Reading, selectsMaking } from "./selects";

/** Of a base class that more extend, a field's labels would take longer than all its other uses. */
const MOST_CLASSES = 100;

export function familyOf(view: View, owner: Class): Class[] {
  const family = [owner];
  for (const each of family) {
    if (family.length > MOST_CLASSES || view.hasMoreThan(Key.subtypeOf(each.type.name), MOST_CLASSES)) return [owner];
    family.push(...childrenOf(view, each).filter((child) => !family.some(({ type }) => type === child.type)));
  }
  return family;
}

/** What may hold a statement's labels: its select lists up to the FROM of a plain table, with its includes. */
interface Head {
  /** Each text is folded, and its spot is on its first word. */
  texts: (Spot & { text: string })[];
  depth: number;
  /** The depths of the select lists that are open. */
  lists: number[];
  steps: number;
  isWhole: boolean;
}

function addText(head: Head, { text, path }: Source, span: Span): void {
  const { lists } = head;
  const written = slice(text, span);
  const lower = replaced(string.lower(written), "[()]", " %0 ");
  let [listed, start] = ["", 1];
  for (const { name: word, from, to } of capturesIn(lower, "()(%f[%w_.()][()fs][%w_]*)")) {
    if (lists.length > 0) listed += string.sub(lower, start, from - 1);
    start = from;
    head.depth += word === "(" ? 1 : word === ")" ? -1 : 0;
    const isOpen = lists[lists.length - 1] === head.depth;
    if (word === "select" && !isOpen) lists.push(head.depth);
    else if (word === "from" && isOpen) {
      lists.pop();
      head.isWhole = head.depth === 0 && capture(lower, '^%s+[%w_$`"]', to) !== undefined;
    } else if (lists.length > 0 && lists[lists.length - 1] > head.depth) lists.pop();
    if (head.isWhole) break;
  }
  if (lists.length > 0) listed += string.sub(lower, start);
  const [first = 1] = string.find(written, "%w");
  if (listed !== "") head.texts.push({ path, offset: span.from + first - 1, text: folded(listed) });
}

function addContent(view: View, head: Head, site: Site, element: Element): void {
  const nodes: (Text | Element)[] = [...element.texts, ...element.children];
  table.sort(nodes, (a, b) => a.from < b.from);
  for (const node of nodes) {
    if (head.isWhole || ++head.steps > MAX_NESTING) return;
    if ("isCdata" in node) addText(head, site.source, node);
    else if (node.name === "include") {
      for (const inner of includedSites(view, site, node))
        if (!isCyclic(inner)) addContent(view, head, inner, inner.element);
    } else {
      const lists = head.lists.slice();
      addContent(view, head, site, node);
      if (node.name === "when" || node.name === "if")
        head.lists = lists.length > head.lists.length ? lists : head.lists;
      // Another branch may have a list of its own.
      head.isWhole &&= node.name !== "when" && node.name !== "if";
    }
  }
}

/** The texts before its FROM that spell the property, or a column that is mapped to it. */
function likelySpots(view: View, { select, maps }: Reading, names: string[]): Spot[] {
  const head: Head = { texts: [], depth: 0, lists: [0], steps: 0, isWhole: false };
  addContent(view, head, rootSite(select), select.element);
  const words = names.slice();
  for (const { byColumn } of maps)
    for (const [key, mappings] of byColumn)
      if (mappings.some(({ property }) => property === "" || names.includes(property))) words.push(key);
  return head.texts.filter(({ text }) => words.some((word) => includes(text, folded(word))));
}

/** Lua cannot suspend inside `require`, so they are loaded a slice at a time. */
function labelReader(): typeof import("./spelled") {
  require("../../parser/sql/statements");
  breatheDeeply();
  require("../../resolver/sql/rendering");
  breatheDeeply();
  return require("./spelled") as typeof import("./spelled");
}

function labelsIn(view: View, reading: Reading, names: string[], wanted: Target): Target[] {
  const { select, rows } = reading;
  const isAnnotation = select.mapper.annotated !== undefined;
  const spots = isAnnotation ? [] : likelySpots(view, reading, names);
  const isItsOwn = (filling: Filling) =>
    (filling.property === "" || names.includes(filling.property)) &&
    targetsOf(view, filling).some((each) => isSameTarget(each, wanted));
  const isWanted = (key: string) =>
    (names.some((name) => includes(folded(key), folded(name)))
      ? fillingsOf(view, select.source, rows, key)
      : mappedFillings(rows, key)
    ).some((each) => isItsOwn(each));
  return isAnnotation || spots.length > 0 ? labelReader().spelledLabels(view, select, spots, isWanted) : [];
}

/** `others` are its uses by name, whose files may map it without naming its class. */
export function labelsOfField(view: View, owner: Class, field: JavaField, others: Target[]): Target[] {
  const [family, names] = [familyOf(view, owner), propertyNamesOf(owner, field)];
  const mapped =
    others.length > MOST_CLASSES * 10
      ? []
      : others.filter(({ source, from }) => matches(string.sub(source.text, from - 12, from - 1), "property%s*=%s*.$"));
  const paths = mapperPathsOf(view, family).concat(
    distinct(mapped.map(({ source }) => source.path)).slice(0, MOST_CLASSES),
  );
  const wanted = declarationTarget(owner.source, field);
  return distinctTargets(
    gather(selectsMaking(view, family, paths), (reading) => {
      breathe();
      return labelsIn(view, reading, names, wanted);
    }),
  );
}
