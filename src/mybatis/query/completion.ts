// Completion types a stand-in name at the cursor, and asks what could bind in its place.
import { offsetAt, type Position } from "../base/lines";
import { lowest } from "../base/lists";
import { contains } from "../base/span";
import { capture, includes, WORD_BYTES } from "../base/text";
import { type Candidate, candidatesFor } from "../features/completion/candidates";
import { markupAt } from "../features/completion/markup";
import { referencesNear } from "../features/cursor";
import { spotAt } from "../features/schema/spots";
import type { Reference } from "../parser/mapper/references";
import { ask } from "../project/asking";
import { type Overlay, withText } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import { filesWithNamesIn } from "../resolver/statements/namespaces";

const STAND_IN = "zZz";

export interface Completion {
  /** The column where the name being typed starts. */
  startColumn: number;
  replacesNext?: boolean;
  candidates: Candidate[];
}

/** In SQL these are operators and quotes, after which nobody wants a menu. */
const OF_MARKUP = ["=", "<", "/", "@", '"', "{"];

function schemaCompletion(overlay: Overlay, position: Position, trigger = ""): Completion | undefined {
  const source = overlaySource(overlay);
  const shown = asShown(overlay.project.root, source);
  const offset = shown.offsetOf(position);
  const spot = spotAt(source, offset);
  if (spot === undefined || spot.kind === "code" || (spot.kind === "sql" && OF_MARKUP.includes(trigger)))
    return undefined;
  const { schemaCandidates } = require("../features/completion/sql") as typeof import("../features/completion/sql");
  const typed = capture(string.sub(source.text, math.max(offset - 200, 1), offset - 1), `[${WORD_BYTES}]*$`) ?? "";
  const candidates = ask(overlay.project, { overlay, answer: (view) => schemaCandidates(view, spot, offset) });
  return {
    startColumn: shown.positionOf(offset - typed.length).column,
    candidates: candidates.filter(({ name }) => !includes(name, STAND_IN)),
  };
}

/** Call it in a task. `trigger` is the character whose typing asks for it. */
export function completionAt(buffer: Overlay, position: Position, trigger?: string): Completion | undefined {
  const { project, text } = buffer;
  const typedAt = offsetAt({ text }, position);
  const overlay = withText(buffer, string.sub(text, 1, typedAt - 1) + STAND_IN + string.sub(text, typedAt));
  const source = overlaySource(overlay);
  const shown = asShown(project.root, source);
  const offset = shown.offsetOf(position);
  const markup =
    source.dtd === undefined
      ? undefined
      : markupAt(
          string.sub(source.text, 1, offset - 1) + string.sub(source.text, offset + STAND_IN.length),
          source.dtd,
          offset,
        );
  if (markup !== undefined) return { ...markup, startColumn: shown.positionOf(markup.from).column };
  for (const file of filesWithNamesIn(source)) {
    const references = referencesNear(file, offset);
    const around = references.filter((each) => each.kind !== "malformed" && contains(each, offset));
    const reference = lowest(around, ({ from, to }) => to - from)[0] as Reference | undefined;
    // Outside its strings, Java is jdtls's to complete.
    const isCode =
      source.java !== undefined && (reference?.kind === "declaration" || reference?.name.endsWith(".class") === true);
    if (reference === undefined || isCode) continue;
    const start = shown.positionOf(reference.from);
    if (start.line !== position.line) return undefined;
    const typed = string.sub(source.text, reference.from, offset - 1);
    const candidates = ask(project, { overlay, answer: (view) => candidatesFor(view, file, reference, typed) });
    return { startColumn: start.column, candidates: candidates.filter(({ name }) => !includes(name, STAND_IN)) };
  }
  return schemaCompletion(overlay, position, trigger);
}
