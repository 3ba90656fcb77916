// What the user is told once an edit of many places is made.
import { distinct } from "../base/lists";
import { counted } from "../base/text";
import type { Destination } from "../query/destinations";
import type { Renaming } from "../query/rename";
import { toLabelledQuickfix, toQuickfix } from "./landing";
import { tell } from "./message";
import { oneLine } from "./text";
import { moveWhenWritten } from "./writing";

export function reportEdit(title: string, places: Destination[], remarks: Renaming["remarks"] = [], aside = ""): void {
  const items = places.map((place) => toLabelledQuickfix(place));
  for (const { place, text } of remarks) items.push({ ...toQuickfix(place), type: "W", text: oneLine(text) });
  vim.fn.setqflist([], " ", { title: oneLine(`MyBatis: ${title}`), items });
  const buffers = distinct(places, ({ path }) => path).length;
  const summary = `changed ${counted(places.length, "place")} in ${counted(buffers, "buffer")}${aside}`;
  if (remarks.length === 0) tell(summary);
  else
    tell(`${summary}; ${remarks[0].text}${remarks.length > 1 ? ` (+${remarks.length - 1})` : ""}`, vim.log.levels.WARN);
}

export function concludeRenaming({ oldName, newName, places, remarks, moving }: Renaming): void {
  for (const buffer of moving) moveWhenWritten(buffer, oldName, newName);
  const aside = moving.length === 0 ? "" : `; writing renames ${counted(moving.length, "file")}`;
  reportEdit(`rename ${oldName} to ${newName}`, places, remarks, aside);
}
