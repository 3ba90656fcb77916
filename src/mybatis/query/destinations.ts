// From the resolver's targets to places in the editor.
import { moduleOf } from "../application/modules";
import { lineAt, linesOf } from "../base/lines";
import { addTo, distinct, gather } from "../base/lists";
import { breathe, breatheDeeply } from "../base/pacing";
import { filenameOf, isInJar, jarAndEntryOf } from "../base/paths";
import { slice } from "../base/span";
import { afterLast, type Name, startsCharacter, trimmedName } from "../base/text";
import { enclosingAt } from "../features/enclosing";
import type { View } from "../index/view";
import { asShown, type Shown } from "../project/editor/columns";
import type { Target } from "../resolver/binding";

/**
 * A name to jump to, with all that the selector shows of it.
 * @noSelf
 */
export interface Destination {
  filename: string;
  lnum: number;
  col: number;
  /** The bytes of the name. */
  length: number;
  /** The source line, trimmed. */
  text: string;
  /** The column at which `text` starts. */
  textCol: number;
  /** Empty at the root. */
  module: string;
  /** Relative to the root. */
  path: string;
  /** What tells it from its variants: its `databaseId`. */
  note?: string;
  /** The statement or method that it stands in, unless it is the very name of that. */
  within?: string;
  /** The file's text as it will be shown. */
  shown: Shown;
  lines: () => string[];
}

/** The bytes that are kept on each side of the name, as a generated file may be all on one line. */
const REACH = 300;

function excerptAround(line: string, column: number): Name {
  let [from, to] = [math.max(1, column - REACH), column + REACH];
  while (from > 1 && !startsCharacter(line, from)) from--;
  while (!startsCharacter(line, to)) to++;
  return trimmedName(string.sub(line, from, to - 1), from);
}

/** Each once, in file and line order. */
export function destinationsOf(view: View, root: string, targets: Target[]): Destination[] {
  const byPath = new LuaMap<string, Target[]>();
  const paths: string[] = [];
  for (const target of targets) {
    breathe();
    if (!byPath.has(target.source.path)) paths.push(target.source.path);
    addTo(byPath, target.source.path, target);
  }
  table.sort(paths);
  return gather(paths, (path) => {
    breatheDeeply();
    const inFile = distinct(byPath.get(path) ?? [], ({ from }) => from);
    table.sort(inFile, (a, b) => a.from < b.from);
    const shown = asShown(root, inFile[0].source);
    const [filename, module, lines] = [
      filenameOf(root, path),
      isInJar(path) ? afterLast(jarAndEntryOf(path)[0], "/") : moduleOf(view, path),
      () => linesOf(shown),
    ];
    return inFile.map(({ source, from, to, element, declaration, enclosing = enclosingAt(source, from) }) => {
      breathe();
      const [start, end] = [shown.positionOf(from), shown.positionOf(to)];
      const line = lineAt(shown, start.line);
      const length = (end.line === start.line ? end.column : line.length + 1) - start.column;
      const isOwnName = enclosing.within === slice(source.text, { from, to }) && (element ?? declaration) !== undefined;
      const [note, within] = [enclosing.databaseId, isOwnName ? undefined : enclosing.within];
      const { name: text, from: textCol } = excerptAround(line, start.column);
      return {
        filename,
        lnum: start.line,
        col: start.column,
        length,
        text,
        textCol,
        module,
        path,
        note,
        within,
        shown,
        lines,
      };
    });
  });
}
