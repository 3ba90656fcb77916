/** Stands for every empty list in the facts, most of whose lists are empty. Never add to it. */
export const NONE: never[] = [];

/** Adds to a list that may still be `NONE`. */
export function appended<T>(list: T[], item: T): T[] {
  if (list === NONE) return [item];
  list.push(item);
  return list;
}
