import type { Destination } from "../query/destinations";
import { land, refuseInCommandWindow, toQuickfix } from "./landing";
import { openFloat } from "./selector/float";
import { describeAll, formatRows } from "./selector/rows";
import { oneLine } from "./text";

export type SelectorKind = "float" | "select" | "quickfix";

function fillQuickfix(title: string, destinations: Destination[]): void {
  vim.fn.setqflist([], " ", { title, items: destinations.map((destination) => toQuickfix(destination)) });
  vim.cmd("botright copen");
}

function askThroughUiSelect(title: string, destinations: Destination[], tagName: string): void {
  const rows = formatRows(describeAll(destinations), vim.o.columns);
  // Pickers may hand back copies of their items, so a label must not rest on identity.
  const items = rows.map((row, index) => ({ label: row.text, index }));
  vim.ui.select(items, { prompt: title, kind: "mybatis", format_item: (item) => item.label }, (item) => {
    if (item !== undefined) land(destinations[item.index], "edit", tagName);
  });
}

/** Lets the user pick one of several destinations, which come in the order to show. */
export function choose(title: string, destinations: Destination[], kind: SelectorKind, tagName: string): void {
  if (destinations.length === 0 || refuseInCommandWindow()) return;
  const heading = oneLine(title);
  if (kind === "quickfix") {
    fillQuickfix(heading, destinations);
  } else if (kind === "select") {
    askThroughUiSelect(heading, destinations, tagName);
  } else {
    openFloat(heading, destinations, (outcome, destination) => {
      if (outcome === "quickfix") fillQuickfix(heading, destinations);
      else land(destination, outcome, tagName);
    });
  }
}
