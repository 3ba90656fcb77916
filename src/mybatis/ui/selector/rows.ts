// A row reads: module, file and line, note, source text.
import { addTo, distinct } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { replaced } from "../../base/text";
import type { Destination } from "../../query/destinations";
import type { HighlightGroup } from "../highlights";
import { oneLine, pad, shorten, widthOf } from "../text";
import { fitApart, nameFiles, widest } from "./names";

/** The parts of a row, before they are fitted to a width. */
interface Description {
  module: string;
  file: string;
  position: string;
  note: string;
  /** The source text, in three parts. */
  before: string;
  name: string;
  after: string;
}

export interface Row {
  text: string;
  /** 0-based bytes. */
  marks: { from: number; to: number; group: HighlightGroup }[];
}

function distinctTexts<T>(items: T[], textOf: (item: T) => string): string[] {
  breatheDeeply();
  return distinct(items.map((item) => textOf(item)));
}

/** A name for each path that is unique within its module. */
function fileNames(destinations: Destination[]): LuaMap<string, string> {
  const byModule = new LuaMap<string, Destination[]>();
  for (const destination of destinations) addTo(byModule, destination.module, destination);
  const names = new LuaMap<string, string>();
  for (const [, members] of byModule) {
    for (const [path, name] of nameFiles(distinctTexts(members, (member) => member.path)))
      names.set(path, oneLine(name));
  }
  return names;
}

function onSameLine(a: Destination, b: Destination | undefined): boolean {
  return b !== undefined && a.lnum === b.lnum && a.path === b.path;
}

function squeezed(text: string): string {
  return replaced(text, "[%z%c ]+", " ");
}

function describeAll(destinations: Destination[]): Description[] {
  const names = fileNames(destinations);
  const oneModule = destinations.every(({ module }) => module === destinations[0].module);
  return destinations.map((destination, index) => {
    breathe();
    const { module, path, lnum, col, note, text, textCol, length } = destination;
    const nameAt = Math.max(1, col - textCol + 1);
    const sharesLine = [-1, 1].some((step) => onSameLine(destination, destinations[index + step]));
    return {
      module: oneModule ? "" : oneLine(module),
      file: names.get(path) ?? path,
      position: sharesLine ? `:${lnum}:${col}` : `:${lnum}`,
      note: note === undefined ? "" : `[${oneLine(note)}]`,
      before: squeezed(string.sub(text, 1, nameAt - 1)),
      name: oneLine(string.sub(text, nameAt, nameAt + length - 1)),
      after: squeezed(string.sub(text, nameAt + length)),
    };
  });
}

/** The cells that the rows need before their source text. */
function labelWidth(descriptions: Description[]): number {
  let total = 0;
  for (const part of ["module", "file", "position", "note"] as const) {
    const width = widest(distinctTexts(descriptions, (description) => description[part]));
    if (width > 0) total += width + 1;
  }
  return total;
}

/** Shares the room among the parts, taking from the widest first. A file's name is worth two of the others. */
function share(room: number, wanted: { module: number; file: number; note: number }): typeof wanted {
  let { module, file, note } = wanted;
  while (module + file + note > room && Math.max(module, file, note) > 1) {
    if (file > 1 && file >= 2 * Math.max(module, note) - 4) file--;
    else if (module >= note) module--;
    else note--;
  }
  return { module, file, note };
}

/** Enough for `…#{`. */
const SHORTEST_LEAD = 3;

/** Lays the rows out in columns. All but the source text fits in `width` cells. */
function formatRows(descriptions: Description[], width: number): Row[] {
  const all = (part: keyof Description) => distinctTexts(descriptions, (description) => description[part]);
  const [modules, files, notes] = [all("module"), all("file"), all("note")];
  const wanted = { module: widest(modules), file: widest(files), note: widest(notes) };
  const positionWidth = widest(all("position"));
  const gaps = 1 + Math.min(1, wanted.module) + Math.min(1, wanted.note);
  const widths = share(width - gaps - positionWidth, wanted);
  const room = width - gaps - positionWidth - widths.module - widths.file - widths.note - 3;
  const shortModules = fitApart(modules, widths.module);
  const shortFiles = fitApart(files, widths.file);
  const shortNotes = fitApart(notes, widths.note);

  return descriptions.map(({ module, file, position, note, before, name, after }) => {
    breathe();
    const parts = [" "];
    const marks: Row["marks"] = [];
    let length = 1;
    const add = (part: string, group?: HighlightGroup) => {
      if (group !== undefined) marks.push({ from: length, to: length + part.length, group });
      parts.push(part);
      length += part.length;
    };
    const fileName = shortFiles.get(file) ?? file;
    if (widths.module > 0) add(pad(shortModules.get(module) ?? module, widths.module + 1), "MyBatisModule");
    add(fileName, "MyBatisFile");
    add(pad(position, widths.file - widthOf(fileName) + positionWidth + 1), "MyBatisPosition");
    if (widths.note > 0) add(pad(shortNotes.get(note) ?? note, widths.note + 1), "MyBatisNote");
    // The name stays in sight, with what leads up to it as far as there is room.
    add(` ${shorten(before, Math.max(SHORTEST_LEAD, room - widthOf(name)), "start")}`);
    add(name, "MyBatisName");
    add(after);
    return { text: table.concat(parts), marks };
  });
}

/** Destinations as rows. It keeps what it has laid out, so thousands can be prepared in a task before they are shown. */
export class Listing {
  readonly labelWidth: number;
  private readonly descriptions: Description[];
  private laidOut?: { width: number; rows: Row[] };

  constructor(readonly destinations: Destination[]) {
    this.descriptions = describeAll(destinations);
    this.labelWidth = labelWidth(this.descriptions);
  }

  rowsFor(width: number): Row[] {
    if (this.laidOut?.width !== width) this.laidOut = { width, rows: formatRows(this.descriptions, width) };
    return this.laidOut.rows;
  }
}
