import type { Span } from "../../base/span";
import type { Source } from "../../parser/source";
import type { ProblemCode } from "../../resolver/codes";

/** Plain data, so that it can outlive its view. */
export interface Problem extends Span {
  code: ProblemCode;
  message: string;
  /** The text that was probably meant. */
  correction?: string;
}

/** One change to one file. */
export interface Fix extends Span {
  title: string;
  source: Source;
  text: string;
  /** Where in `text` the user goes on typing. */
  cursorAt?: number;
}

export function problemAt({ from, to }: Span, code: ProblemCode, message: string): Problem {
  return { from, to, code, message };
}
