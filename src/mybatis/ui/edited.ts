// What the user is asked before an edit of many places, and told once it is made.
import { distinct } from "../base/lists";
import { counted } from "../base/text";
import type { Destination } from "../query/destinations";
import type { Renaming } from "../query/rename";
import { noteEdit } from "../query/undo";
import { toLabelledQuickfix, toQuickfix } from "./landing";
import { tell } from "./message";
import { oneLine } from "./text";
import { moveWhenWritten } from "./writing";

type Remarks = Renaming["remarks"];

const UNSEEN = "templates and JSON are not seen, so look there for the old name";
let hasToldOfUnseen = false;

function list(title: string, places: Destination[], remarks: Remarks): void {
  const items = places.map((place) => toLabelledQuickfix(place));
  for (const { place, text } of remarks) items.push({ ...toQuickfix(place), type: "W", text: oneLine(text) });
  vim.fn.setqflist([], " ", { title: oneLine(`MyBatis: ${title}`), items });
}

function firstOf(remarks: Remarks): string {
  return remarks[0].text + (remarks.length > 1 ? ` (and ${remarks.length - 1} more)` : "");
}

export function reportEdit(title: string, places: Destination[], remarks: Remarks = [], asides: string[] = []): void {
  list(title, places, remarks);
  const buffers = distinct(places, ({ path }) => path).length;
  const parts = [`changed ${counted(places.length, "place")} in ${counted(buffers, "buffer")}`];
  if (buffers > 1) parts.push(":MyBatisUndo takes it back");
  if (remarks.length > 0) parts.push(firstOf(remarks));
  tell(parts.concat(asides).join("; "), remarks.length > 0 ? vim.log.levels.WARN : vim.log.levels.INFO);
}

/** `then` is called once, and at once where nothing is in doubt. */
export function askToGoOn({ oldName, newName, remarksNow }: Renaming, then: (isAgreed: boolean) => void): void {
  if (remarksNow.length === 0) {
    then(true);
    return;
  }
  const [agree, decline] = ["Rename anyway", "Cancel, and list the places in quickfix"];
  const prompt = `${oneLine(firstOf(remarksNow))}. Rename it to "${newName}"?`;
  vim.ui.select([agree, decline], { prompt, kind: "mybatis_confirm", format_item: (item) => item }, (choice) => {
    if (choice === decline) list(`before renaming ${oldName}`, [], remarksNow);
    if (choice !== agree) tell("nothing was renamed");
    then(choice === agree);
  });
}

export function concludeRenaming(renaming: Renaming): void {
  const { project, oldName, newName, edits, places, remarks, moving, isProperty } = renaming;
  const title = `rename ${oldName} to ${newName}`;
  noteEdit(project, title, edits);
  for (const buffer of moving) moveWhenWritten(buffer, oldName, newName);
  const asides = moving.length === 0 ? [] : [`writing renames ${counted(moving.length, "file")}`];
  if (isProperty && !hasToldOfUnseen) asides.push(UNSEEN);
  hasToldOfUnseen ||= isProperty;
  reportEdit(title, places, remarks, asides);
}
