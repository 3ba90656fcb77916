// The SQL that MyBatis makes of a template in one call: as full as its tests allow.
import { breathe } from "../../base/pacing";
import { matches, trimmed, WORD_BYTES } from "../../base/text";
import { skipBlanks } from "../../parser/bytes";
import { assume, type Assumptions } from "./assumptions";
import { EMPTY, isFilled, isLongerThan } from "./conditions";
import { holeAt, type Piece } from "./pieces";
import { cutEnd, cutStart, edgeOf, type Place, placeIn, type Round, type Stretch } from "./stretches";
import {
  type Branch,
  type Choice,
  isSelfContained,
  type Loop,
  type Part,
  startsCondition,
  type Template,
  type Trim,
} from "./template";

export interface Rendering {
  text: string;
  stretches: Stretch[];
  taken: LuaSet<Branch>;
  /** The branches with text that gave way to nothing. */
  omitted: Branch[];
  /** No call gives just this text, so it can show that branches are sound, but not that they are wrong. */
  isLean: boolean;
  /** A word of which an override of a `<trim>` removed a part. */
  eaten?: { place: Place; override: string; word: string };
}

/** Whether the project's MyBatis is of a version, or later. It is asked only where the answer changes the SQL. */
export type IsSince = (version: "blankInTrim" | "firstCommaInSet") => boolean | undefined;

export type Picker = (choice: Choice) => Branch | undefined;

export type Wanted = LuaSet<Branch> | "all";

interface Renderer extends Rendering {
  wanted?: Wanted;
  /** Set where a user picks the branches, whatever their tests. */
  pick?: Picker;
  assumptions: Assumptions;
  isSince: IsSince;
  round?: Round;
  loopDepth: number;
}

/** Loops within more than so many run once, which keeps a rendering linear in its statement. */
const DEEPEST_TWICE = 2;
const FEWEST_TO_RUN_ONCE = 8;
const WORD_BYTE = `[${WORD_BYTES}]`;

function stretchOf({ round }: Renderer, piece: Piece, branch: Branch | undefined, text = piece.text): Stretch {
  return { text, piece, skipped: 0, branch, round, isGlued: piece.isGlued, at: 0 };
}

function isBlank({ text }: Stretch): boolean {
  return skipBlanks(text, 1) > text.length;
}

/** What gives nothing is the caller's doing, and is not judged. */
function holeFor(renderer: Renderer, { script, element, branch }: Trim | Loop): Stretch {
  return stretchOf(renderer, holeAt(script, element), branch);
}

/** Before 3.6, MyBatis puts nothing between the pieces inside a `<trim>`. */
function seamInTrim({ isSince }: Renderer, before: string, after: string): string {
  const [last, first] = [string.sub(before, -1), string.sub(after, 1, 1)];
  const isWord = matches(last, WORD_BYTE) && matches(first, WORD_BYTE);
  const isOperator = matches(last + first, "^[<>=!|:.-][<>=!|:.-]$");
  if (!isWord && !isOperator && !["and", "or"].includes(string.lower(trimmed(before)))) return " ";
  const hasBlank = isSince("blankInTrim");
  // Where the build does not tell, it is as the author meant it.
  return (hasBlank ?? !(isOperator || last === "_" || first === "_")) ? " " : "";
}

/** Puts in what MyBatis puts between two pieces, and so makes one of them all. */
function seamed(renderer: Renderer, stretches: Stretch[], isInTrim: boolean): Stretch[] {
  const joined: Stretch[] = [];
  let last: Stretch | undefined;
  for (const stretch of stretches) {
    breathe();
    if (stretch.text === "") continue;
    if (
      last !== undefined &&
      stretch.isGlued !== true &&
      string.byte(last.text, -1) > 32 &&
      string.byte(stretch.text) > 32
    ) {
      const text = isInTrim ? seamInTrim(renderer, last.text, stretch.text) : " ";
      joined.push({ ...stretch, text, piece: { ...stretch.piece, isLiteral: false }, isGlued: true });
    }
    stretch.isGlued = last !== undefined;
    joined.push(stretch);
    last = stretch;
  }
  return joined;
}

/** An override knows no word boundary. */
function noteIfEaten(renderer: Renderer, stretches: Stretch[], override: string, isEnd: boolean): void {
  if (!matches(override, `^${WORD_BYTE}+$`)) return;
  const filled = stretches.filter(({ text }) => text !== "");
  const stretch = filled[isEnd ? filled.length - 1 : 0];
  const [from, last] = string.find(stretch.text, isEnd ? `%f${WORD_BYTE}${WORD_BYTE}+$` : `^${WORD_BYTE}+`);
  if (from === undefined || last === undefined || last - from < override.length) return;
  renderer.eaten ??= { place: placeIn(stretch, from, last + 1), override, word: string.sub(stretch.text, from, last) };
}

function addTrim(renderer: Renderer, into: Stretch[], trim: Trim): void {
  const { element, prefix, suffix, branch } = trim;
  const inner = seamed(renderer, rendered(renderer, trim.parts), true);
  cutStart(inner, "blanks");
  cutEnd(inner, "blanks");
  if (edgeOf(inner, 1, false) === "") {
    if (renderer.pick === undefined && string.lower(trimmed(prefix?.text ?? "")) !== "where")
      into.push(holeFor(renderer, trim));
    return;
  }
  const first = trim.prefixOverrides.find((each) => edgeOf(inner, each.length, false) === each);
  const last = trim.suffixOverrides.find((each) => edgeOf(inner, trimmed(each).length, true) === trimmed(each));
  if (first !== undefined) noteIfEaten(renderer, inner, trimmed(first), false);
  if (last !== undefined) noteIfEaten(renderer, inner, trimmed(last), true);
  if (first !== undefined && (element.name !== "set" || renderer.isSince("firstCommaInSet") !== false))
    cutStart(inner, trimmed(first).length);
  if (last !== undefined) cutEnd(inner, trimmed(last).length);
  if (prefix !== undefined) into.push(stretchOf(renderer, prefix, branch, `${prefix.text} `));
  let isGlued = prefix !== undefined;
  for (const stretch of inner) {
    if (stretch.text === "") continue;
    stretch.isGlued = isGlued;
    isGlued = true;
    into.push(stretch);
  }
  if (suffix !== undefined) into.push({ ...stretchOf(renderer, suffix, branch, ` ${suffix.text}`), skipped: -1 });
}

function addLoop(renderer: Renderer, into: Stretch[], loop: Loop): void {
  const { assumptions, round: outer } = renderer;
  const { collection, branch, open, separator, close } = loop;
  const { wanted, loopDepth, pick } = renderer;
  const runs = pick !== undefined || (!loop.isUnclear && assume(assumptions, isFilled(collection)));
  const isPlain =
    loop.separator === undefined &&
    loop.parts.every((part) => (part.kind === "text" && part.isGap === true) || startsCondition([part]));
  const isLarge = loop.branchCount >= FEWEST_TO_RUN_ONCE && (wanted !== "all" || loopDepth > 0);
  const mayRepeat = pick === undefined && loopDepth < DEEPEST_TWICE && (wanted === undefined || (!isPlain && !isLarge));
  const count = !runs ? 0 : mayRepeat && assume(assumptions, isLongerThan(collection, 1)) ? 2 : 1;
  if (open !== undefined) into.push(stretchOf(renderer, open, branch));
  const outerIndex = assumptions.facts.get(loop.index);
  let hasText = false;
  renderer.isLean ||= !mayRepeat && loopDepth < DEEPEST_TWICE;
  renderer.loopDepth++;
  for (const number of $range(0, count - 1)) {
    assumptions.facts.set(loop.index, number === 0 ? EMPTY : `${number}`);
    renderer.round = { loop, outer };
    const stretches = rendered(renderer, loop.parts);
    renderer.round = outer;
    let isDue = true;
    for (const stretch of stretches) {
      if (isDue && !isBlank(stretch)) {
        if (hasText && separator !== undefined) into.push(stretchOf(renderer, separator, branch));
        [isDue, hasText] = [false, true];
      }
      into.push(stretch);
    }
  }
  renderer.loopDepth--;
  assumptions.facts.set(loop.index, outerIndex);
  if (!hasText && pick === undefined) into.push(holeFor(renderer, loop));
  if (close !== undefined) into.push(stretchOf(renderer, close, branch));
}

function addBranch(renderer: Renderer, into: Stretch[], branch: Branch): void {
  renderer.taken.add(branch);
  addParts(renderer, into, branch.parts);
}

function addChoice(renderer: Renderer, into: Stretch[], choice: Choice): void {
  const [{ assumptions, pick }, { branches }] = [renderer, choice];
  if (pick !== undefined) {
    const picked = pick(choice);
    if (picked !== undefined) addBranch(renderer, into, picked);
    return;
  }
  for (const branch of branches) {
    const { condition } = branch.test;
    if (branch.hasText === true ? !assume(assumptions, condition) : assume(assumptions, condition, false)) continue;
    addBranch(renderer, into, branch);
    if (branch.hasText === true) return;
    break;
  }
  for (const branch of branches) if (branch.hasText === true) renderer.omitted.push(branch);
}

/** Gives false where the tests must decide. */
function addDueConditions(renderer: Renderer, into: Stretch[], choice: Choice, followsCondition: boolean): boolean {
  const { wanted, taken } = renderer;
  if (wanted === undefined) return false;
  let hasDue = false;
  for (const branch of choice.branches) hasDue ||= !taken.has(branch) && (wanted === "all" || wanted.has(branch));
  const mayPileUp = hasDue && (choice.branches.length > 1 || (wanted !== "all" && followsCondition));
  if (hasDue ? !mayPileUp || !choice.branches.every((branch) => isSelfContained(branch)) : !followsCondition)
    return false;
  renderer.isLean = true;
  if (hasDue) for (const branch of choice.branches) addBranch(renderer, into, branch);
  return true;
}

function addParts(renderer: Renderer, into: Stretch[], parts: Part[]): void {
  let followsCondition = false;
  for (const part of parts) {
    breathe();
    const count = into.length;
    if (part.kind === "text") {
      into.push(stretchOf(renderer, part.piece, part.branch));
      if (part.isGap === true) continue;
    } else if (part.kind === "trim") addTrim(renderer, into, part);
    else if (part.kind === "loop") addLoop(renderer, into, part);
    else if (part.isCondition !== true || !addDueConditions(renderer, into, part, followsCondition))
      addChoice(renderer, into, part);
    if (into.length > count) followsCondition = part.kind === "choice" && part.isCondition === true;
  }
}

function rendered(renderer: Renderer, parts: Part[]): Stretch[] {
  const stretches: Stretch[] = [];
  addParts(renderer, stretches, parts);
  return stretches;
}

/**
 * Given `wanted`, it may be lean, which is quicker. Text that starts with AND or OR fits beside any other such, so the
 * wanted branches of that kind are each there once, whatever their tests, and the others may be left out.
 */
export function render(
  template: Template,
  assumptions: Assumptions,
  isSince: IsSince,
  wanted?: Wanted,
  pick?: Picker,
): Rendering {
  const renderer: Renderer = {
    text: "",
    stretches: [],
    taken: new LuaSet(),
    omitted: [],
    assumptions,
    isSince,
    loopDepth: 0,
    isLean: false,
    wanted,
    pick,
  };
  renderer.stretches = seamed(renderer, rendered(renderer, template.parts), false);
  const texts: string[] = [];
  let at = 1;
  for (const stretch of renderer.stretches) {
    texts.push(stretch.text);
    stretch.at = at;
    at += stretch.text.length;
  }
  renderer.text = table.concat(texts);
  return renderer;
}
