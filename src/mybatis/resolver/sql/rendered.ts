// One rendering of a statement with its names read, for a question at one place.
import { schemaOf } from "../../application/schema/schema";
import { listOf } from "../../base/lists";
import { contains, type Span } from "../../base/span";
import type { View } from "../../index/view";
import { readNames } from "../../parser/sql/reading";
import type { Names } from "../../parser/sql/scopes";
import type { Element } from "../../parser/xml/facts";
import type { Target } from "../binding";
import type { Declared } from "../statements/namespaces";
import { inSource, type Piece } from "./pieces";
import { versionTest } from "./readings";
import { render, type Rendering } from "./rendering";
import { placeOf } from "./stretches";
import { type Query, queryOf } from "./tables";
import { type Branch, type Part, templateOf } from "./template";
import { assuming, wayTo } from "./ways";

export interface Rendered {
  statement: Declared;
  rendering: Rendering;
  names: Names;
  query: Query;
}

/** A place in a file. */
export interface Spot {
  path: string;
  offset: number;
}

function holds({ script, from, to }: Piece, { path, offset }: Spot): boolean {
  return script.site.source.path === path && from < to && contains(inSource(script, { from, to }), offset);
}

/** One for each time that the statement includes the spot. */
function holdersOf(parts: Part[], spot: Spot, into: { piece: Piece; branch?: Branch }[] = []): typeof into {
  for (const part of parts) {
    if (part.kind === "choice") for (const branch of part.branches) holdersOf(branch.parts, spot, into);
    else if (part.kind === "text") {
      if (holds(part.piece, spot)) into.push(part);
    } else {
      const own =
        part.kind === "trim"
          ? listOf(part.prefix).concat(listOf(part.suffix))
          : listOf(part.open).concat(listOf(part.close));
      for (const piece of own) if (piece.isLiteral && holds(piece, spot)) into.push({ piece, branch: part.branch });
      holdersOf(part.parts, spot, into);
    }
  }
  return into;
}

/** The offsets in the rendering at which the spot stands. */
export function offsetsOf({ stretches }: Rendering, spot: Spot): number[] {
  const offsets: number[] = [];
  for (const { piece, skipped, text, at } of stretches) {
    if (!piece.isLiteral || !holds(piece, spot)) continue;
    const { script } = piece;
    let written = script.mapped === undefined ? spot.offset : piece.from;
    while (written < piece.to && inSource(script, { from: written, to: written + 1 }).to <= spot.offset) written++;
    const inside = written - piece.from - skipped;
    if (inside >= 0 && inside < text.length) offsets.push(at + inside);
  }
  return offsets;
}

/** As full as its tests allow, and with the branch that holds `spot`. `element` is the statement's own, or its `selectKey`. */
export function renderedAt(view: View, statement: Declared, element: Element, spot?: Spot): Rendered | undefined {
  const template = templateOf(view, statement, element);
  const holders = template && spot && holdersOf(template.parts, spot);
  const assumptions = template && holders?.length !== 0 ? assuming(template, [wayTo(holders?.[0].branch)]) : undefined;
  if (template === undefined || assumptions === undefined) return undefined;
  const rendering = render(template, assumptions, versionTest(view, statement));
  const names = readNames(rendering.text, spot && offsetsOf(rendering, spot)[0]);
  return { statement, rendering, names, query: queryOf(rendering.text, () => schemaOf(view)) };
}

/** Where some text of a rendering was written. */
export function targetOf(rendering: Rendering, span: Span): Target | undefined {
  const place = placeOf(rendering, span);
  const script = place?.piece.script;
  return place && script && { ...inSource(script, place), source: script.site.source };
}
