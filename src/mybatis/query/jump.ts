// Where a jump from a position leads. The command, `on_list` and the language server all ask here.
import { type Position, positionAt } from "../base/lines";
import { gather } from "../base/lists";
import { briefly, replaced } from "../base/text";
import { config } from "../config";
import { realPath, relativeTo } from "../disk/files";
import { type Subject, subjectAt } from "../features/cursor";
import type { OnSome } from "../features/uses/namesakes";
import { listsUses, navigate, subjectName } from "../features/navigation";
import { Key } from "../index/keys";
import type { View } from "../index/view";
import type { Source } from "../parser/source";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { declaredKeysOf, overlaySource } from "../project/editor/overlays";
import type { Project } from "../project/project";
import { type Binding, found, nothing } from "../resolver/binding";
import { type Class, classesIn, contextAt } from "../resolver/java/classes";
import { sqlTargets } from "../resolver/statements/interfaces";
import { statementsOf, statementsRunBy } from "../resolver/statements/methods";
import { type Destination, destinationsOf } from "./destinations";
import { declarationOfCall, methodNameAt } from "./jdtls";

export interface Answer {
  /** What was asked about. */
  name: string;
  destinations: Destination[];
  /** Why there is none. */
  reason?: string;
  remark?: string;
}

export interface Cursor {
  overlay: Overlay;
  source: Source;
  offset: number;
  subject?: Subject;
}

export function cursorAt(overlay: Overlay, position: Position): Cursor {
  const source = overlaySource(overlay);
  const offset = asShown(overlay.project.root, source).offsetOf(position);
  return { overlay, source, offset, subject: subjectAt(source, offset) };
}

/** Asks `bind` of the project, and looks at every file once before it reports that there is nothing. */
export function answerIn<B extends Binding>(
  project: Project,
  overlay: Overlay | undefined,
  name: string,
  bind: (view: View) => B,
  isEnough?: (binding: B) => boolean,
): Answer & { binding: B } {
  return ask(project, {
    overlay,
    answer: (view) => {
      const binding = bind(view);
      return {
        name,
        binding,
        remark: binding.remark,
        reason: binding.reason === undefined ? undefined : briefly(binding.reason),
        destinations: destinationsOf(view, project.root, binding.targets),
      };
    },
    needsScan: ({ binding }) => binding.targets.length === 0 && binding.isFinal !== true,
    holdsWithoutJars: isEnough && (({ binding }) => isEnough(binding)),
  });
}

export function answerWith<B extends Binding>(
  overlay: Overlay,
  name: string,
  bind: (view: View) => B,
): Answer & { binding: B } {
  return answerIn(overlay.project, overlay, name, bind);
}

function noSubject({ source }: Cursor): Binding {
  return nothing(
    source.skipped === undefined
      ? "there is no MyBatis name under the cursor"
      : `this file is skipped: ${source.skipped}`,
  );
}

function viaDeclaration({ overlay }: Cursor, name: string, buffer: number, position: Position): Answer | undefined {
  const declaration = declarationOfCall(buffer, position);
  const path = declaration && relativeTo(overlay.project.root, realPath(declaration.file));
  if (declaration === undefined || path === undefined) return undefined;
  return answerWith(overlay, name, (view) => {
    const source = overlay.project.store?.stamps.has(path) === true ? view.sourceAt(path) : undefined;
    const statements = gather(source === undefined ? [] : classesIn(source), (owner) =>
      gather(owner.type.kind === "interface" ? owner.type.methods : [], (method) =>
        method.name === name && positionAt(owner.source, method.at).line === declaration.line
          ? statementsOf(view, owner, method)
          : [],
      ),
    );
    return statements.length > 0 ? found(sqlTargets(view, statements)) : nothing("");
  });
}

function viaSymbols({ overlay, source, offset }: Cursor, buffer: number, position: Position): Answer | undefined {
  const { type } = contextAt(source, offset);
  const name = type?.kind === "interface" ? methodNameAt(buffer, position) : undefined;
  if (type === undefined || name === undefined) return undefined;
  return answerWith(overlay, name, (view) => found(sqlTargets(view, statementsRunBy(view, { source, type }, name))));
}

/** For a field that no mapper uses: where it would go. */
function viaResultMaps({ overlay }: Cursor, owner: Class, { name, reason = "" }: Answer): Answer {
  const { resultMapsOf } = require("../features/rows/selects") as typeof import("../features/rows/selects");
  return ask(overlay.project, {
    overlay,
    answer: (view) => {
      const destinations = destinationsOf(view, overlay.project.root, resultMapsOf(view, owner));
      return {
        name,
        destinations,
        remark: `${reason}; ${destinations.length > 1 ? "these are the resultMaps" : "this is the resultMap"} of its class`,
      };
    },
  });
}

function withCure({ overlay, subject }: Cursor, failed: Answer & { binding: Binding }): Answer {
  if (subject === undefined || !config().lsp.enabled) return failed;
  const { cureOf } = require("../features/fixes/failed-jump") as typeof import("../features/fixes/failed-jump");
  const title = ask(overlay.project, { overlay, answer: (view) => cureOf(view, subject, failed.binding)?.title });
  return title === undefined
    ? failed
    : { ...failed, reason: briefly(`${failed.reason ?? ""}; code action: ${replaced(title, " in [^ ]*%.xml.*", "")}`) };
}

/** Gets the start of a list that is slow to come, once at most. It may suspend the task. */
export type OnEarly = (answer: Answer) => void;

/** A list that is whole by then opens whole. */
const EARLY_AFTER_NANOSECONDS = 70e6;

function earlyRows(root: string, name: string, onEarly: OnEarly): (view: View) => OnSome {
  let dueAt = vim.uv.hrtime() + EARLY_AFTER_NANOSECONDS;
  return (view) => (uses) => {
    const destinations = vim.uv.hrtime() < dueAt ? [] : destinationsOf(view, root, uses());
    // One row may be all that there is, and that opens no list.
    if (destinations.length < 2) return;
    dueAt = math.huge;
    onEarly({ name, destinations });
  };
}

const schema = () => require("./schema") as typeof import("./schema");

/** Undefined where `bind` finds no table or column at the cursor. */
function schemaAnswer(
  project: Project,
  overlay: Overlay | undefined,
  bind: (view: View) => (Binding & { name: string }) | undefined,
): Answer | undefined {
  const answer = answerIn(
    project,
    overlay,
    "",
    (view) => bind(view) ?? { ...nothing(""), name: "" },
    ({ name, status }) => name === "" || status === "found",
  );
  return answer.binding.name === "" ? undefined : { ...answer, name: answer.binding.name };
}

/** The uses of the table or column at a position in a script. Call it in a task. */
export function answerInScript(project: Project, path: string, position: Position): Answer | undefined {
  return schemaAnswer(project, undefined, (view) => schema().usesFromScript(view, project, path, position));
}

function viaSchema(cursor: Cursor): Answer | undefined {
  return schemaAnswer(cursor.overlay.project, cursor.overlay, (view) => {
    const pointed = schema().pointedBy(view, cursor);
    const declared = pointed && { ...schema().declarationOfPointed(pointed), name: pointed.name };
    // A label that leads to no script leads to the property that it fills.
    const label = declared?.status === "found" ? undefined : schema().labelBy(view, cursor);
    return label !== undefined && label.targets.length > 0 ? { ...found(label.targets), name: label.name } : declared;
  });
}

/** @noSelf */
export interface Way {
  /** From a table or a column it leads to the DDL, and not to the statement's method. */
  takesSchema?: boolean;
  onEarly?: OnEarly;
}

/** Call it in a task. */
export function answerJump(
  overlay: Overlay,
  buffer: number,
  position: Position,
  { takesSchema, onEarly }: Way,
): Answer {
  const cursor = cursorAt(overlay, position);
  const { subject, source } = cursor;
  const isChangelog =
    subject === undefined && declaredKeysOf(overlay).has(Key.anyMigration) && source.java === undefined;
  const ofSchema = isChangelog
    ? answerInScript(overlay.project, overlay.path, position)
    : takesSchema === true && subject?.kind !== "reference"
      ? viaSchema(cursor)
      : undefined;
  if (ofSchema !== undefined) return ofSchema;
  const name = subject === undefined ? "" : subjectName(subject);
  const early = onEarly && earlyRows(overlay.project.root, name, onEarly);
  const own = answerIn(
    overlay.project,
    overlay,
    name,
    (view) => (subject === undefined ? noSubject(cursor) : navigate(view, subject, early?.(view))),
    subject === undefined || listsUses(subject)
      ? undefined
      : ({ status, remark, targets }) => status === "found" || (remark !== undefined && targets.length > 0),
  );
  if (own.destinations.length > 0) return own;
  const helped =
    subject === undefined
      ? viaSymbols(cursor, buffer, position)
      : subject.kind === "field" && !subject.field.isStatic
        ? viaResultMaps(cursor, subject.owner, own)
        : "isUntyped" in own.binding
          ? viaDeclaration(cursor, name, buffer, position)
          : undefined;
  return helped !== undefined && helped.destinations.length > 0 ? helped : withCure(cursor, own);
}
