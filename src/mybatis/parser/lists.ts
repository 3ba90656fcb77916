/** Stands for every empty list in the facts, most of whose lists are empty. Never add to it. */
export const NONE: never[] = [];

/** Adds to a list that may still be `NONE`. */
export function appended<T>(list: T[], item: T): T[] {
  if (list === NONE) return [item];
  list.push(item);
  return list;
}

export function setOfWords(words: string): LuaSet<string> {
  const set = new LuaSet<string>();
  for (const [word] of string.gmatch(words, "%S+")) set.add(word);
  return set;
}
