// A row reads: module, file and line, note, statement, source text.
import { addTo, distinct, lowest } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { includes, matches, replaced } from "../../base/text";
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
  within: string;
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
    const { module, path, lnum, col, note, within = "", text, textCol, length } = destination;
    const nameAt = Math.max(1, col - textCol + 1);
    const sharesLine = [-1, 1].some((step) => onSameLine(destination, destinations[index + step]));
    return {
      module: oneModule ? "" : oneLine(module),
      file: names.get(path) ?? path,
      position: sharesLine ? `:${lnum}:${col}` : `:${lnum}`,
      note: note === undefined ? "" : `[${oneLine(note)}]`,
      within: oneLine(within),
      before: squeezed(string.sub(text, 1, nameAt - 1)),
      name: oneLine(string.sub(text, nameAt, nameAt + length - 1)),
      after: squeezed(string.sub(text, nameAt + length)),
    };
  });
}

/** The cells that the rows need before their source text. */
function labelWidth(descriptions: Description[]): number {
  let total = 0;
  for (const part of ["module", "file", "position", "note", "within"] as const) {
    const width = widest(distinctTexts(descriptions, (description) => description[part]));
    if (width > 0) total += width + 1;
  }
  return total;
}

/** How much each part that may be shortened is worth. */
const WORTH = { module: 1.3, note: 1.3, file: 2, within: 2 };
type Widths = typeof WORTH;
const FLEXIBLE = ["file", "within", "module", "note"] as const;

/** Shares the room among the parts, taking from the widest first. */
function share(room: number, wanted: Widths): Widths {
  const widths = { ...wanted };
  for (let excess = widths.module + widths.file + widths.note + widths.within - room; excess > 0; excess--) {
    const [part] = lowest([...FLEXIBLE], (each) => (widths[each] > 1 ? -(widths[each] + 4) / WORTH[each] : 0));
    if (widths[part] > 1) widths[part]--;
  }
  return widths;
}

/** Enough for `…#{`. */
const SHORTEST_LEAD = 3;

/** Lays the rows out in columns. All but the source text fits in `width` cells. */
function formatRows(descriptions: Description[], width: number): Row[] {
  const all = (part: keyof Description) => distinctTexts(descriptions, (description) => description[part]);
  const [modules, files, notes, withins] = [all("module"), all("file"), all("note"), all("within")];
  const wanted = { module: widest(modules), file: widest(files), note: widest(notes), within: widest(withins) };
  const positionWidth = widest(all("position"));
  const gaps = 1 + Math.min(1, wanted.module) + Math.min(1, wanted.note) + Math.min(1, wanted.within);
  const widths = share(width - gaps - positionWidth, wanted);
  const room = width - gaps - positionWidth - widths.module - widths.file - widths.note - widths.within - 3;
  const shortModules = fitApart(modules, widths.module);
  const shortFiles = fitApart(files, widths.file);
  const shortNotes = fitApart(notes, widths.note);

  const shortWithins = fitApart(withins, widths.within);
  return descriptions.map(({ module, file, position, note, within, before, name, after }) => {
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
    if (widths.within > 0) add(pad(shortWithins.get(within) ?? within, widths.within + 1), "MyBatisStatement");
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

  /** The indexes of the rows that hold every word of the filter, also in what is cut off. Capitals make case count. */
  matching(filter: string): number[] {
    const words = filter.split(" ");
    const indexes: number[] = [];
    this.descriptions.forEach(({ module, file, position, note, within, before, name, after }, index) => {
      const text = `${module} ${file}${position} ${note} ${within} ${before}${name}${after}`;
      const folded = matches(filter, "%u") ? text : string.lower(text);
      if (words.every((word) => includes(folded, word))) indexes.push(index);
    });
    return indexes;
  }

  rowsFor(width: number): Row[] {
    if (this.laidOut?.width !== width) this.laidOut = { width, rows: formatRows(this.descriptions, width) };
    return this.laidOut.rows;
  }
}
