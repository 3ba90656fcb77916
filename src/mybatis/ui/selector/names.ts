// Short names for files that still tell them apart.
import { addTo } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { startsCharacter } from "../../base/text";
import { ELLIPSIS, shorten, widthOf } from "../text";

/** How many bytes before a difference are kept, so that it can be read. */
const CONTEXT = 3;

function groupBy(texts: string[], keyOf: (text: string) => string): LuaMap<string, string[]> {
  const groups = new LuaMap<string, string[]>();
  for (const text of texts) {
    addTo(groups, keyOf(text), text);
    breathe();
  }
  return groups;
}

/** The number of leading items that all the lists share. */
function sharedStart(lists: string[][]): number {
  let count = 0;
  while (lists.every((list) => count < list.length && list[count] === lists[0][count])) count++;
  return count;
}

/** Names each path by its last part, after the folders in which it differs from its namesakes. */
export function nameFiles(paths: string[]): LuaMap<string, string> {
  const names = new LuaMap<string, string>();
  for (const [basename, namesakes] of groupBy(paths, vim.fs.basename)) {
    if (namesakes.length === 1) {
      names.set(namesakes[0], basename);
      continue;
    }
    const folders = namesakes.map((path) => vim.split(path, "/", { plain: true }).slice(0, -1));
    const start = sharedStart(folders);
    const end = sharedStart(folders.map((list) => list.slice(start).reverse()));
    namesakes.forEach((path, index) => {
      const own = folders[index].slice(start, folders[index].length - end);
      if (end > 0) own.push(ELLIPSIS);
      names.set(path, [...own, basename].join("/"));
    });
  }
  return names;
}

/** The offset of the first byte in which the texts are not all alike. */
function firstDifference(texts: string[]): number {
  const [first] = texts;
  let offset = 1;
  const agrees = (text: string) => string.byte(text, offset) === string.byte(first, offset);
  while (offset <= first.length && texts.every((text) => agrees(text))) offset++;
  return offset;
}

/** Shows each of some look-alikes from just before the place where they part. */
function showDifference(alike: string[], width: number, fitted: LuaMap<string, string>): void {
  const context = width > 4 * CONTEXT ? CONTEXT : 0;
  let from = Math.max(1, firstDifference(alike) - context);
  while (from > 1 && !startsCharacter(alike[0], from)) from--;
  const fit = (text: string) => shorten((from > 1 ? ELLIPSIS : "") + string.sub(text, from), width, "end");
  for (const [short, group] of groupBy(alike, fit)) {
    if (group.length > 1 && group.length < alike.length) showDifference(group, width, fitted);
    else for (const text of group) fitted.set(text, short);
  }
}

/** Shortens different texts to `width` cells, in such a way that they stay different. */
export function fitApart(texts: string[], width: number): LuaMap<string, string> {
  const fitted = new LuaMap<string, string>();
  for (const [short, group] of groupBy(texts, (text) => shorten(text, width, "middle"))) {
    if (group.length === 1) fitted.set(group[0], short);
    else showDifference(group, width, fitted);
  }
  return fitted;
}

export function widest(texts: string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}
