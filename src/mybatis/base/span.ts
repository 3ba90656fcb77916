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

const MOST_TO_SEARCH_IN_TURN = 16;

/** The first span that holds `offset`. It is quick where they are in the order of the text. */
export function spanAt<T extends Span>(spans: T[], offset: number): T | undefined {
  let [low, high] = [0, spans.length - 1];
  while (high - low > MOST_TO_SEARCH_IN_TURN) {
    const middle = math.floor((low + high) / 2);
    if (spans[middle].to <= offset) low = middle + 1;
    else high = middle;
  }
  for (const index of $range(low, high)) if (contains(spans[index], offset)) return spans[index];
  return high - low + 1 === spans.length ? undefined : spans.find((span) => contains(span, offset));
}
