// Definition, references and hover.
import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { includes } from "../base/text";
import { describe, type Description } from "../features/hover";
import { declarationOf, sqlHoldersOf, usersOf } from "../features/subjects";
import type { View } from "../index/view";
import { ask } from "../project/asking";
import { type Destination, destinationsOf } from "../query/destinations";
import { answerJump, answerWith, type Cursor, cursorAt } from "../query/jump";
import { originOf } from "../query/origin";
import { declarationOfPointed, labelBy, pointedBy, usesOfPointed } from "../query/schema";
import { found, isSameTarget } from "../resolver/binding";
import { sqlTargets } from "../resolver/statements/interfaces";
import { bufferOf, fromLsp, locationOf, type PositionParams } from "./positions";

function locationsOf(destinations: Destination[]): LspLocation[] {
  return destinations.map((place) => {
    breathe();
    return locationOf(place);
  });
}

function cursorOf(params: PositionParams): Cursor {
  const buffer = bufferOf(params);
  const position = fromLsp(buffer, params.position);
  return cursorAt(originOf(buffer), position);
}

export function definition(params: PositionParams): LspLocation[] {
  const buffer = bufferOf(params);
  const position = fromLsp(buffer, params.position);
  return locationsOf(answerJump(originOf(buffer), buffer, position, { takesSchema: true }).destinations);
}

/** From a mapper method or a call of one. Of any other name, jdtls knows the implementations. */
export function implementation(params: PositionParams): LspLocation[] {
  const { overlay, subject } = cursorOf(params);
  if (subject?.kind !== "method" && subject?.kind !== "call") return [];
  return locationsOf(
    ask(overlay.project, {
      overlay,
      answer: (view) => destinationsOf(view, overlay.project.root, sqlTargets(view, sqlHoldersOf(view, subject))),
    }),
  );
}

export function references(params: PositionParams & { context?: { includeDeclaration?: boolean } }): LspLocation[] {
  const cursor = cursorOf(params);
  const { overlay, subject } = cursor;
  if (subject === undefined) return [];
  const { destinations } = answerWith(overlay, "", (view) => {
    const pointed = pointedBy(view, cursor);
    if (pointed !== undefined && pointed.tables.length + pointed.columns.length > 0) {
      const declared = params.context?.includeDeclaration === true ? declarationOfPointed(pointed).targets : [];
      return found(usesOfPointed(view, pointed).targets.concat(declared));
    }
    const declarations = declarationOf(view, subject).targets;
    const users = gather(declarations, (target) => usersOf(view, target));
    if (params.context?.includeDeclaration === true) return found(users.concat(declarations));
    return found(users.filter((user) => !declarations.some((declaration) => isSameTarget(declaration, user))));
  });
  return locationsOf(destinations);
}

function toMarkdown({ language, code, comment = "" }: Description): string {
  if (language === "text") return code;
  let fence = "```";
  while (includes(code, fence)) fence += fence;
  return `${fence}${language}\n${code}\n${fence}${comment === "" ? "" : `\n${comment}`}`;
}

export function hover(params: PositionParams): { contents: { kind: "markdown"; value: string } } | undefined {
  const cursor = cursorOf(params);
  const { overlay, subject } = cursor;
  const answer = (view: View) => {
    const pointed = pointedBy(view, cursor);
    const own =
      pointed &&
      (require("../features/schema/hover") as typeof import("../features/schema/hover")).describePointed(pointed);
    const ofLabel = (labelBy(view, cursor)?.sentences ?? []).map((code): Description => ({ language: "text", code }));
    const all = (own ?? []).concat(ofLabel);
    return all.length > 0 || subject === undefined ? all : describe(view, subject);
  };
  const parts = subject === undefined ? [] : ask(overlay.project, { overlay, answer });
  if (parts.length === 0) return undefined;
  return { contents: { kind: "markdown", value: parts.map((part) => toMarkdown(part)).join("\n\n") } };
}
