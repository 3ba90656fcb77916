// Where the selector's windows go on a screen of a given size.

/** A window's corner, which is its border's if it has one, and its size inside the border. */
export interface Box {
  row: number;
  col: number;
  width: number;
  height: number;
  bordered: boolean;
}

export interface Layout {
  list: Box;
  /** Left out where there is no room. */
  preview?: Box;
}

const WIDEST = 180;
const TALLEST = 30;
const COLUMNS_FOR_SIDE_BY_SIDE = 76;
const LINES_FOR_STACKING = 14;
const ROOM_FOR_SOURCE = 20;

function framed(row: number, col: number, width: number, height: number): Box {
  return { row, col, width: width - 2, height: height - 2, bordered: true };
}

function clamp(value: number, least: number, most: number): number {
  return Math.floor(Math.max(least, Math.min(value, most)));
}

/** `wanted` is the size that the list would like to have inside its border. */
export function arrange(columns: number, lines: number, wanted: { width: number; height: number }): Layout {
  if (columns < 24 || lines < 5) {
    return { list: { row: 0, col: 0, width: columns, height: clamp(wanted.height, 1, lines), bordered: false } };
  }
  // Margins grow only once the screen has room to spare.
  const width = Math.min(columns, clamp(columns * 0.9, 96, WIDEST));
  const height = Math.min(lines, clamp(lines * 0.75, 18, TALLEST));
  const col = Math.floor((columns - width) / 2);
  const row = Math.floor((lines - height) / 2);

  const fitsBeside = wanted.width + 2 <= width * 0.55 || lines < LINES_FOR_STACKING;
  if (columns >= COLUMNS_FOR_SIDE_BY_SIDE && fitsBeside) {
    const left = clamp(wanted.width + ROOM_FOR_SOURCE, width * 0.45, width * 0.55);
    return { list: framed(row, col, left, height), preview: framed(row, col + left, width - left, height) };
  }
  if (lines >= LINES_FOR_STACKING) {
    const top = clamp(wanted.height + 2, 3, height / 2);
    return { list: framed(row, col, width, top), preview: framed(row + top, col, width, height - top) };
  }
  return { list: framed(row, col, width, clamp(wanted.height + 2, 3, height)) };
}
