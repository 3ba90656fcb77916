import { distinct } from "../../base/lists";
import type { Span } from "../../base/span";
import type { Edit } from "../../parser/strict/fault";
import type { Binding } from "../../resolver/binding";
import type { ProblemCode } from "../../resolver/codes";

export interface Lack {
  table: string;
  /** Absent where the table itself is unknown. */
  column?: string;
  /** It just misses a name that there is. */
  isNear: boolean;
}

/** Plain data, so that it can outlive its view. */
export interface Problem extends Span {
  code: ProblemCode;
  message: string;
  /** The text that was probably meant. */
  correction?: string;
  /** Where the rule itself knows the cure. */
  edits?: Edit[];
  /** Set on a fault of syntax or SQL: what the user is still writing while the cursor is in one of them. */
  constructs?: Span[];
  /** Set where the scripts lack a name, so that many of one table can be said once. */
  lack?: Lack;
  /** The build is told to leave its file out, so it is a hint at most. */
  isShelved?: boolean;
}

export function problemAt({ from, to }: Span, code: ProblemCode, message: string): Problem {
  return { from, to, code, message };
}

export function problemsOf(span: Span, { status, code, reason = "", correction }: Binding): Problem[] {
  return status === "missing" && code !== undefined ? [{ ...problemAt(span, code, reason), correction }] : [];
}

/** In the order of the text, each once. */
export function inOrder(problems: Problem[]): Problem[] {
  const sorted = distinct(problems, ({ from, code }) => `${from} ${code}`).slice();
  table.sort(sorted, (a, b) => a.from < b.from || (a.from === b.from && a.code < b.code));
  return sorted;
}
