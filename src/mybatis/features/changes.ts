// Edits to users' files. Features only work them out; they are made on request, and in buffers.
import { addTo, distinct } from "../base/lists";
import { slice, type Span } from "../base/span";
import type { Source } from "../parser/source";
import type { Edit } from "../parser/strict/fault";
import type { Target } from "../resolver/binding";

/** One replacement in the text that `source` has. */
export interface Change extends Span {
  source: Source;
  text: string;
  /** Where in `text` the user goes on typing. */
  cursorAt?: number;
}

export interface Remark {
  target: Target;
  text: string;
}

export interface Fix {
  title: string;
  changes: Change[];
  /** Where it has this list, its places and these go to quickfix. */
  remarks?: Remark[];
}

export function fixOf(source: Source, edit: Edit): Fix {
  const changes = [edit, ...(edit.more ?? [])].map(({ from, to, text }) => ({ source, from, to, text }));
  return { title: edit.title, changes };
}

export interface FileChanges {
  source: Source;
  /** In the order of the text, and one for each place. */
  changes: Change[];
}

/** In path order. */
export function byFile(changes: Change[]): FileChanges[] {
  const byPath = new LuaMap<string, Change[]>();
  for (const change of changes) addTo(byPath, change.source.path, change);
  const files: FileChanges[] = [];
  for (const [, inFile] of byPath) {
    const sorted = distinct(inFile, ({ from }) => from).slice();
    table.sort(sorted, (a, b) => a.from < b.from);
    files.push({ source: sorted[0].source, changes: sorted });
  }
  table.sort(files, (a, b) => a.source.path < b.source.path);
  return files;
}

export function changedText({ source, changes }: FileChanges): string {
  const pieces: string[] = [];
  let from = 1;
  for (const change of changes) {
    pieces.push(slice(source.text, { from, to: change.from }), change.text);
    from = change.to;
  }
  pieces.push(string.sub(source.text, from));
  return table.concat(pieces);
}

/** Where an offset lies once the changes are made. */
export function shifted(changes: Change[], offset: number): number {
  let result = offset;
  for (const { from, to, text } of changes) {
    if (to > offset) break;
    result += text.length - (to - from);
  }
  return result;
}

/** Where the new text of one of the changes starts once all are made. */
export function shiftedStart(changes: Change[], { from }: Change): number {
  return shifted(
    changes.filter((other) => other.from < from),
    from,
  );
}
