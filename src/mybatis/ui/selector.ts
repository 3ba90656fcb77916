import type { Destination } from "../query/destinations";
import { land, refuseInCommandWindow, toLabelledQuickfix } from "./landing";
import { type BegunList, layoutFor, openFloat } from "./selector/float";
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

function showFloat(heading: string, listing: Listing, tagName: string, isPartial: boolean): BegunList {
  return openFloat(heading, listing, isPartial, (outcome, destination, listed) => {
    if (outcome === "quickfix") fillQuickfix(heading, listed);
    else land(destination, outcome, tagName);
  });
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
    showFloat(heading, listing, tagName, false);
  }
}

/** Opens the float on the first rows of a list that is still being made. */
export function begin(title: string, listing: Listing, tagName: string): BegunList | undefined {
  return vim.fn.getcmdwintype() === "" ? showFloat(oneLine(title), listing, tagName, true) : undefined;
}
