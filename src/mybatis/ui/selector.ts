import type { Destination } from "../query/destinations";
import { land, refuseInCommandWindow, toLabelledQuickfix } from "./landing";
import { layoutFor, openFloat } from "./selector/float";
import { Listing } from "./selector/rows";
import { oneLine } from "./text";

export type SelectorKind = "float" | "select" | "quickfix";

function fillQuickfix(title: string, destinations: Destination[]): void {
  vim.fn.setqflist([], " ", { title, items: destinations.map((destination) => toLabelledQuickfix(destination)) });
  vim.cmd("botright copen");
}

function askThroughUiSelect(title: string, listing: Listing, tagName: string): void {
  const rows = listing.rowsFor(vim.o.columns);
  // Pickers may hand back copies of their items, so a label must not rest on identity.
  const items = rows.map((row, index) => ({ label: row.text, index }));
  vim.ui.select(items, { prompt: title, kind: "mybatis", format_item: (item) => item.label }, (item) => {
    if (item !== undefined) land(listing.destinations[item.index], "edit", tagName);
  });
}

/** Lays out destinations, which come in the order to show. In a task, it lets the editor run meanwhile. */
export function prepare(destinations: Destination[], kind: SelectorKind): Listing {
  const listing = new Listing(destinations);
  if (kind !== "quickfix") listing.rowsFor(kind === "float" ? layoutFor(listing).list.width : vim.o.columns);
  return listing;
}

/** Lets the user pick one of several destinations. */
export function choose(title: string, listing: Listing, kind: SelectorKind, tagName: string): void {
  const { destinations } = listing;
  if (destinations.length === 0 || refuseInCommandWindow()) return;
  const heading = oneLine(title);
  if (kind === "quickfix") {
    fillQuickfix(heading, destinations);
  } else if (kind === "select") {
    askThroughUiSelect(heading, listing, tagName);
  } else {
    openFloat(heading, listing, (outcome, destination, listed) => {
      if (outcome === "quickfix") fillQuickfix(heading, listed);
      else land(destination, outcome, tagName);
    });
  }
}
