export function addTo<K extends AnyNotNil, V>(lists: LuaMap<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [value]);
  else list.push(value);
}

/** The first item of each identity, in order. */
export function distinct<T extends AnyNotNil>(items: T[], identify?: (item: T) => AnyNotNil): T[] {
  if (items.length < 2) return items;
  const seen = new LuaSet();
  const kept: T[] = [];
  for (const item of items) {
    const identity = identify === undefined ? item : identify(item);
    if (!seen.has(identity)) kept.push(item);
    seen.add(identity);
  }
  return kept;
}

/** The items that share the lowest score. */
export function lowest<T>(items: T[], score: (item: T) => number): T[] {
  if (items.length < 2) return items;
  let best = math.huge;
  let kept: T[] = [];
  for (const item of items) {
    const value = score(item);
    if (value < best) [best, kept] = [value, []];
    if (value === best) kept.push(item);
  }
  return kept;
}

/** The items that pass `test`, or all of them when none does. */
export function preferring<T>(items: T[], test: (item: T) => boolean): T[] {
  return lowest(items, (item) => (test(item) ? 0 : 1));
}

export function listOf<T>(item: T | undefined): T[] {
  return item === undefined ? [] : [item];
}

/** Joins the lists that `expand` gives. Unlike the compiler's `flatMap`, it is a plain loop. */
export function gather<T, U>(items: T[], expand: (item: T) => U[]): U[] {
  const all: U[] = [];
  let count = 0;
  for (const item of items) for (const result of expand(item)) all[count++] = result;
  return all;
}

/** The first of those that are there most often. */
export function commonest<T extends AnyNotNil>(items: T[]): T | undefined {
  const counts = new LuaMap<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return lowest(items, (item) => -(counts.get(item) ?? 0))[0];
}

export function mostly<T>(items: T[], test: (item: T) => boolean): boolean {
  return 2 * items.filter((item) => test(item)).length > items.length;
}
