// A statement as a tree of text and dynamic tags, with its includes pasted in.
import { MAX_NESTING } from "../../base/limits";
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { capture, matches, replaced, trimmed } from "../../base/text";
import type { View } from "../../index/view";
import { skipBlanks } from "../../parser/bytes";
import { hasStrangeAttribute } from "../../parser/mapper/damage";
import { localId } from "../../parser/mapper/mapper";
import { attributeOf, tagNameSpan, valueOf } from "../../parser/xml/elements";
import type { Element, Text } from "../../parser/xml/facts";
import { includedSites, isCyclic, rootSite } from "../statements/includes";
import type { Declared } from "../statements/namespaces";
import { isPossible, noAssumptions } from "./assumptions";
import { ALWAYS, collectionName, type Condition, is, not, type Test, testOf, type Variables } from "./conditions";
import {
  attributePiece,
  attributeText,
  endsLine,
  type Gap,
  gapIn,
  holeAt,
  madeAt,
  type Piece,
  type Script,
  scriptOf,
  textPieces,
} from "./pieces";

/** An `<if>`, a `<when>`, an `<otherwise>`, or a fragment's variant for one database. */
export interface Branch {
  test: Test;
  /** Empty for the branch that is taken when no other is. */
  written: string;
  element: Element;
  script: Script;
  parts: Part[];
  choice: Choice;
  /** The nearest ones in it. */
  choices: Choice[];
  outer?: Branch;
  hasText?: boolean;
  endsLine?: boolean;
}

/** The first branch whose test holds is taken. */
export interface Choice {
  kind: "choice";
  branches: Branch[];
  /** Each of its branches starts with AND or OR. */
  isCondition: boolean;
}

/** Also `<where>` and `<set>`. */
export interface Trim {
  kind: "trim";
  element: Element;
  script: Script;
  branch?: Branch;
  parts: Part[];
  prefix?: Piece;
  suffix?: Piece;
  prefixOverrides: string[];
  suffixOverrides: string[];
}

export interface Loop {
  kind: "loop";
  element: Element;
  script: Script;
  branch?: Branch;
  parts: Part[];
  collection: string;
  index: string;
  open?: Piece;
  separator?: Piece;
  close?: Piece;
  /** Its tests tell one round from another, and by more than its number. */
  isUnclear: boolean;
  branchCount: number;
}

export type Part = { kind: "text"; piece: Piece; branch?: Branch; isGap?: boolean } | Choice | Trim | Loop;

export interface Template {
  script: Script;
  parts: Part[];
  branches: Branch[];
  /** The outermost ones. */
  choices: Choice[];
  /** What holds whenever the statement runs. */
  given: Condition;
  /** Its markup is not as the DTD has it, or its includes multiply. */
  isBroken: boolean;
}

interface Builder extends Template {
  view: View;
  /** A `<bind>` holds to the statement's end. */
  binds: string[];
  unclearIndexes: LuaSet<string>;
  steps: number;
  depth: number;
}

interface Place {
  script: Script;
  branch?: Branch;
  variables: Variables;
}

const MAX_TEMPLATE_STEPS = 200000;
const WHERE_OVERRIDES = gather([" ", "\n", "\r", "\t"], (blank) => [`AND${blank}`, `OR${blank}`]);

function pieceOf({ script }: Place, element: Element, name: string): Piece | undefined {
  const attribute = attributeOf(element, name);
  return attribute && attributePiece(script, attribute);
}

function textOf({ script }: Place, element: Element, name: string): string {
  const attribute = attributeOf(element, name);
  return attribute === undefined ? "" : attributeText(script, attribute);
}

function addHole(parts: Part[], { script, branch }: Place, element: Element): void {
  parts.push({ kind: "text", piece: holeAt(script, element), branch });
}

function firstFilled(parts: Part[]): Part | undefined {
  for (const part of parts) if (part.kind !== "text" || part.isGap !== true) return part;
  return undefined;
}

function addBranch(
  builder: Builder,
  choice: Choice,
  place: Place,
  written: string,
  element: Element,
  condition?: Condition,
): void {
  const { variables, branch: outer } = place;
  const { binds } = builder;
  const seen = binds.length === 0 ? variables : { ...variables, binds, key: `${variables.key}${binds.join(" ")}|` };
  const test = condition === undefined ? testOf(written, seen) : { condition, indexes: [], equated: [] };
  if (
    builder.given !== ALWAYS &&
    !isPossible(noAssumptions(), { kind: "and", operands: [builder.given, test.condition] })
  )
    return;
  for (const index of test.indexes)
    if (test.isOpaque === true || test.equated.length > 0 || matches(written, "['\"]"))
      builder.unclearIndexes.add(index);
  const branch: Branch = { test, written, element, script: place.script, parts: [], choice, choices: [], outer };
  if (choice.branches.length === 0) (outer ?? builder).choices.push(choice);
  choice.branches.push(branch);
  builder.branches.push(branch);
  branch.endsLine = addContent(builder, branch.parts, { script: place.script, branch, variables }, element);
  branch.hasText = firstFilled(branch.parts) !== undefined;
}

/** In lower case. A `${}` that stands alone counts as AND, which it mostly is. */
export function firstWordOf(parts: Part[]): string {
  const first = firstFilled(parts);
  if (first === undefined || first.kind === "choice") return first?.isCondition === true ? "and" : "";
  const piece = first.kind === "text" ? first.piece : first.kind === "trim" ? first.prefix : first.open;
  if (piece === undefined) return first.kind === "loop" ? firstWordOf(first.parts) : "";
  const at = skipBlanks(piece.text, 1);
  return string.lower(
    capture(piece.text, "^[%w_]+", at) ?? (capture(piece.text, "^%${[^{}]*}%s", at) === undefined ? "" : "and"),
  );
}

export function startsCondition(parts: Part[]): boolean {
  const word = firstWordOf(parts);
  return word === "and" || word === "or";
}

/** One arm's bracket must not make up for another's. */
export function isSelfContained({ parts, choices }: Branch): boolean {
  const text = table.concat(parts.map((part) => (part.kind === "text" ? part.piece.text : "")));
  return choices.length === 0 && !matches(replaced(text, "%b()", ""), "[()]");
}

function choiceOf(builder: Builder, place: Place, elements: Element[]): Choice {
  const choice: Choice = { kind: "choice", branches: [], isCondition: false };
  for (const element of elements) {
    if (element.name !== "otherwise")
      addBranch(builder, choice, place, trimmed(textOf(place, element, "test")), element);
  }
  for (const element of elements)
    if (element.name === "otherwise") addBranch(builder, choice, place, "", element, ALWAYS);
  choice.isCondition = choice.branches.every(({ parts }) => startsCondition(parts));
  return choice;
}

function overridesOf(place: Place, element: Element, name: string): string[] {
  return string
    .upper(textOf(place, element, name))
    .split("|")
    .filter((each) => each !== "");
}

function trimOf(builder: Builder, place: Place, element: Element): Trim {
  const { name } = element;
  const { script, branch } = place;
  const trim: Trim = {
    kind: "trim",
    element,
    script,
    branch,
    parts: [],
    prefixOverrides: WHERE_OVERRIDES,
    suffixOverrides: [],
  };
  trim.prefix =
    name === "trim" ? pieceOf(place, element, "prefix") : madeAt(script, tagNameSpan(element), string.upper(name));
  if (name === "set") [trim.prefixOverrides, trim.suffixOverrides] = [[","], [","]];
  else if (name === "trim") {
    trim.suffix = pieceOf(place, element, "suffix");
    trim.prefixOverrides = overridesOf(place, element, "prefixOverrides");
    trim.suffixOverrides = overridesOf(place, element, "suffixOverrides");
  }
  addContent(builder, trim.parts, place, element);
  return trim;
}

function loopOf(builder: Builder, place: Place, element: Element): Loop {
  const { script, branch, variables: outer } = place;
  const [item, index] = ["item", "index"].map((name) => textOf(place, element, name));
  const collection = collectionName(textOf(place, element, "collection"), outer);
  const variables = {
    ...outer,
    key: `${outer.key}${item} ${index} ${collection}|`,
    items: { ...outer.items, [item]: collection },
    indexes: outer.indexes.concat(index),
  };
  const { branches, unclearIndexes } = builder;
  const { choices } = branch ?? builder;
  const [parts, branchCount, choiceCount, wasUnclear] = [
    [] as Part[],
    branches.length,
    choices.length,
    unclearIndexes.has(index),
  ];
  unclearIndexes.delete(index);
  addContent(builder, parts, { script, branch, variables }, element);
  const isUnclear = unclearIndexes.has(index);
  if (isUnclear) [branches.length, choices.length] = [branchCount, choiceCount];
  if (wasUnclear) unclearIndexes.add(index);
  else unclearIndexes.delete(index);
  const [open, separator, close] = [
    pieceOf(place, element, "open"),
    pieceOf(place, element, "separator"),
    pieceOf(place, element, "close"),
  ];
  return {
    kind: "loop",
    element,
    script,
    branch,
    parts,
    collection,
    index,
    open,
    separator,
    close,
    isUnclear,
    branchCount: branches.length - branchCount,
  };
}

function addInclude(builder: Builder, parts: Part[], place: Place, include: Element): void {
  const sites = place.script.mapped === undefined ? includedSites(builder.view, place.script.site, include) : [];
  const variants = sites.map((site) => ({
    id: valueOf(site.element, "databaseId") ?? "",
    place: { ...place, script: { site, text: site.source.text, root: site.element } },
  }));
  if (
    sites.length === 0 ||
    sites.some((site) => isCyclic(site)) ||
    distinct(variants, ({ id }) => id).length < sites.length
  )
    addHole(parts, place, include);
  else if (sites.length === 1) addContent(builder, parts, variants[0].place, sites[0].element);
  else {
    const choice: Choice = { kind: "choice", branches: [], isCondition: false };
    for (const { id, place } of variants.filter(({ id }) => id !== "").concat(variants.filter(({ id }) => id === "")))
      addBranch(
        builder,
        choice,
        place,
        id === "" ? "" : `_databaseId == '${id}'`,
        place.script.root,
        id === "" ? ALWAYS : is("_databaseId", id),
      );
    parts.push(choice);
  }
}

/** Gives whether any text that it adds ends a line. */
function addElement(builder: Builder, parts: Part[], place: Place, element: Element): boolean {
  const { name } = element;
  if (name === "selectKey") return true;
  builder.isBroken ||= element.isBroken === true || hasStrangeAttribute(element);
  if (name === "if" || name === "when" || name === "otherwise") parts.push(choiceOf(builder, place, [element]));
  else if (name === "choose" && element.children.every((child) => ["when", "if", "otherwise"].includes(child.name)))
    parts.push(choiceOf(builder, place, element.children));
  else if (name === "where" || name === "set" || name === "trim") parts.push(trimOf(builder, place, element));
  else if (name === "foreach") parts.push(loopOf(builder, place, element));
  else if (name === "include") addInclude(builder, parts, place, element);
  else if (name === "bind") builder.binds = distinct(builder.binds.concat(textOf(place, element, "name")));
  else builder.isBroken = true;
  const last = parts[parts.length - 1] as Part | undefined;
  return name !== "include" && last?.kind === "choice" && last.branches.every(({ endsLine }) => endsLine === true);
}

/** Gives whether its text ends in a line break and blanks, after which more of those change nothing. */
function addContent(builder: Builder, parts: Part[], place: Place, element: Element): boolean {
  const { texts, children } = element;
  const { script, branch } = place;
  builder.steps += 1 + texts.length + children.length;
  builder.isBroken ||= element.isBroken === true;
  if (builder.steps > MAX_TEMPLATE_STEPS || builder.depth > MAX_NESTING) {
    builder.isBroken = true;
    return false;
  }
  builder.depth++;
  let [from, textAt, childAt, followsText, isAtMargin] = [element.contentAt, 0, 0, false, false];
  for (;;) {
    breathe();
    const [text, child] = [texts[textAt] as Text | undefined, children[childAt] as Element | undefined];
    const node = text !== undefined && (child === undefined || text.from < child.from) ? text : child;
    const to = node?.from ?? element.to;
    const gap: Gap = isAtMargin ? "mark" : gapIn(script.text, from, to);
    if (gap === " " || gap === "\n")
      parts.push({ kind: "text", piece: madeAt(script, { from, to }, gap), branch, isGap: true });
    isAtMargin ||= gap === "\n";
    if (node === undefined) break;
    if (node === text) {
      for (const piece of textPieces(script, text, followsText && gap === ""))
        parts.push({ kind: "text", piece, branch });
      isAtMargin = endsLine(script.text, text.to);
      textAt++;
    } else {
      const keepsMargin = addElement(builder, parts, place, children[childAt]);
      isAtMargin &&= keepsMargin;
      childAt++;
    }
    [from, followsText] = [node.to, node === text];
  }
  builder.depth--;
  return isAtMargin;
}

/** A statement for any database gives way to those that name one. */
function givenFor({ mapper, element }: Declared): Condition {
  const own = valueOf(element, "databaseId");
  if (own !== undefined) return is("_databaseId", own);
  const siblings = mapper.declared.statement.get(localId(mapper.namespace, element) ?? "") ?? [];
  const operands = gather(siblings, (sibling) => {
    const id = valueOf(sibling, "databaseId");
    return id === undefined ? [] : [is("_databaseId", id)];
  });
  return operands.length === 0 ? ALWAYS : not({ kind: "or", operands });
}

const NO_VARIABLES: Variables = { key: "|", items: {}, indexes: [], binds: [] };

/** `element` is the statement's own, or its `selectKey`. Undefined where its text is out of sight. */
export function templateOf(view: View, statement: Declared, element = statement.element): Template | undefined {
  const script = scriptOf(view, rootSite(statement), element);
  if (script === undefined) return undefined;
  const builder: Builder = {
    view,
    script,
    parts: [],
    branches: [],
    choices: [],
    given: givenFor(statement),
    isBroken: false,
    binds: [],
    unclearIndexes: new LuaSet(),
    steps: 0,
    depth: 0,
  };
  addContent(builder, builder.parts, { script, variables: NO_VARIABLES }, script.root);
  return builder;
}
