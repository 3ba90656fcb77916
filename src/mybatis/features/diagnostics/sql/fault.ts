// A mistake in one statement's SQL, and the tests under which it shows.
import { distinct, gather, listOf } from "../../../base/lists";
import type { Span } from "../../../base/span";
import { briefly, includes } from "../../../base/text";
import type { Mistake } from "../../../parser/sql/mistakes";
import type { Edit } from "../../../parser/strict/fault";
import type { ProblemCode } from "../../../resolver/codes";
import type { Script } from "../../../resolver/sql/pieces";
import type { Variant } from "../../../resolver/sql/readings";
import type { Place } from "../../../resolver/sql/stretches";
import type { Branch } from "../../../resolver/sql/template";
import type { Lack } from "../problem";

/** A mistake of a rendering, with the places of its tokens. */
export interface Found {
  mistake: Mistake;
  place: Place;
  beside?: Place;
}

export interface SqlFault extends Span {
  code: ProblemCode;
  message: string;
  /** Where the span is. */
  script: Script;
  /** The innermost branches that it needs. */
  branches: Branch[];
  /** In the same script. */
  edit?: Edit;
  /** Where there are several cures. */
  edits?: Edit[];
  lack?: Lack;
}

/** In one statement. More would tell nothing new, and each is compared with the others. */
export const MOST_FAULTS = 50;

export function faultAt({ from, to, piece, branch }: Place, code: ProblemCode, message: string): SqlFault {
  return { from, to, code, message, script: piece.script, branches: listOf(branch) };
}

export function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  return a?.piece === b?.piece && a?.from === b?.from;
}

export function holds({ taken }: Variant, branches: Branch[]): boolean {
  return branches.every((branch) => taken.has(branch));
}

/** It and those around it, the outermost first. */
export function chainOf(branch: Branch | undefined): Branch[] {
  const chain: Branch[] = [];
  for (let each = branch; each !== undefined; each = each.outer) chain.push(each);
  return chain.reverse();
}

/** The branches that decide whether one of two places is there, but not the other. */
export function branchesApart(a: Branch | undefined, b: Branch | undefined): [Branch[], Branch[]] {
  const [first, second] = [chainOf(a), chainOf(b)];
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  return [first.slice(shared), second.slice(shared)];
}

/** Whether it is taken depends on all the tests up to its own. */
export function decidingTests(branch: Branch): Branch[] {
  const { branches } = branch.choice;
  return branches.slice(0, branches.indexOf(branch) + 1);
}

/** Whether their tests may be tied to each other in a way that we do not see. */
export function isOpaque(branches: Branch[]): boolean {
  const all = gather(branches, decidingTests);
  const isAskedFor = (name: string, own: Branch) =>
    all.some(({ written }) => written !== own.written && includes(string.lower(written), string.lower(name)));
  return all.some((each) => each.test.isOpaque === true || each.test.equated.some((name) => isAskedFor(name, each)));
}

export function described(branch: Branch): string {
  const { branches } = branch.choice;
  if (branch.written !== "") return `"${briefly(branch.written)}"`;
  return branches.length === 2 ? `not ${described(branches[0])}` : "no <when> holds";
}

const MOST_TESTS_NAMED = 4;

export function testsOf(branches: Branch[]): string[] {
  return distinct(gather(branches, chainOf).map((branch) => described(branch))).slice(-MOST_TESTS_NAMED);
}
