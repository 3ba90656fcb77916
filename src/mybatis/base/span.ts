/** A stretch of a file's UTF-8 text, in 1-based byte offsets. `to` is the first byte after it. */
export interface Span {
  from: number;
  to: number;
}

export function contains(span: Span, offset: number): boolean {
  return span.from <= offset && offset < span.to;
}

export function slice(text: string, span: Span): string {
  return string.sub(text, span.from, span.to - 1);
}

export function spanOfName(named: { name: string; at: number; written?: string }): Span {
  return { from: named.at, to: named.at + (named.written ?? named.name).length };
}
