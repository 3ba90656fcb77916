// Columns are those of the buffer as Neovim shows it, which may decode a file otherwise than we do.
import { lineAt, type Lined, offsetAt, type Position, positionAt } from "../../base/lines";
import { filenameOf } from "../../base/paths";
import { converted } from "../../disk/decoding";
import type { FileSource } from "../../disk/sources";
import { loadedBufferOf } from "./buffers";

/**
 * A source as the editor shows it. Both have the same lines.
 * @noSelf
 */
export interface Shown extends Lined {
  positionOf: (offset: number) => Position;
  offsetOf: (position: Position) => number;
  /** New text as the buffer must hold it. */
  recoded: (text: string) => string;
  /** Made when first asked for. */
  unitAt?: (offset: number) => number;
}

function shownEncoding(file: string, guess: string): string {
  const buffer = loadedBufferOf(file);
  // Setting 'fileencoding' marks a buffer as modified, and changes how it will be saved, not what it shows.
  return buffer === undefined || vim.bo[buffer].modified ? guess : vim.bo[buffer].fileencoding;
}

export function asShown(root: string, source: FileSource): Shown {
  const { encodings, text } = source;
  const shown = encodings && shownEncoding(filenameOf(root, source.path), encodings.shown);
  const recode = (part: string, from: string, to: string) =>
    converted(converted(part, "utf-8", from) ?? part, to, "utf-8") ?? part;
  if (encodings === undefined || shown === undefined || shown === encodings.read) {
    // Finding a position first makes the source keep its line starts, which the two then share.
    positionAt(source, 1);
    return {
      text,
      lineStarts: source.lineStarts,
      positionOf: (offset) => positionAt(source, offset),
      offsetOf: (position) => offsetAt(source, position),
      recoded: (part) => part,
    };
  }
  const lined = { text: recode(text, encodings.read, shown) };
  const moved = (from: Lined, { line, column }: Position, encoding: string, other: string) => ({
    line,
    column: recode(string.sub(lineAt(from, line), 1, column - 1), encoding, other).length + 1,
  });
  return {
    text: lined.text,
    positionOf: (offset) => moved(source, positionAt(source, offset), encodings.read, shown),
    offsetOf: (position) => offsetAt(source, moved(lined, position, shown, encodings.read)),
    recoded: (part) => recode(part, encodings.read, shown),
  };
}
