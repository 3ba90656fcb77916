// The diagnostics of one buffer: those of syntax alone, or all.
import { positionAt } from "../base/lines";
import { breathe, breatheDeeply } from "../base/pacing";
import { config } from "../config";
import type { View } from "../index/view";
import type { Source } from "../parser/source";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import type { Project } from "../project/project";
import { loadLayers } from "../query/origin";
import { type Finding, rated, syntaxFindings } from "../query/severities";
import { isAttached } from "./attach";
import { toDiagnostic } from "./diagnostic";
import { carriedOver, editedElement, type Published } from "./edited-first";
import { withoutHalfTyped } from "./typing";

export interface Examined {
  source: Source;
  findings: Finding[];
  needsClient: boolean;
  /** Absent where only the edited statement was looked at. */
  signLines?: number[];
}

/** Where the buffer was edited since these were published. */
export interface Edited {
  line: number;
  published?: Published;
}

/** Its fields have a code action. */
function holdsMappedClass(view: View, source: Source): boolean {
  const beans = (source.java?.types ?? []).filter(
    ({ kind, fields }) => kind !== "enum" && fields.some(({ isStatic }) => !isStatic),
  );
  if (beans.length === 0) return false;
  const { mapperPathsOf } = require("../features/uses/mappers") as typeof import("../features/uses/mappers");
  return (
    mapperPathsOf(
      view,
      beans.map((type) => ({ source, type })),
    ).length > 0
  );
}

function examineWithIndex(overlay: Overlay, source: Source, edited: Edited | undefined, hasClient: boolean): Examined {
  loadLayers();
  require("../features/diagnostics/references");
  breatheDeeply();
  const { ask } = require("../project/asking") as typeof import("../project/asking");
  const { findingsIn } = require("../query/findings") as typeof import("../query/findings");
  const rules = require("../features/diagnostics/diagnostics") as typeof import("../features/diagnostics/diagnostics");
  const { counterpartsIn } = require("../features/counterparts") as typeof import("../features/counterparts");
  breatheDeeply();
  const { project, path } = overlay;
  const element = edited && editedElement(source, edited.line);
  return ask(project, {
    overlay,
    isInHaste: true,
    answer: (view): Examined => {
      if (element !== undefined) {
        const earlier = edited?.published === undefined ? [] : carriedOver(edited.published, source.text, element);
        return {
          source,
          findings: earlier.concat(rated(project.root, rules.problemsIn(view, source, element))),
          needsClient: false,
        };
      }
      const findings = findingsIn(view, project.root, path);
      return {
        source,
        findings,
        needsClient:
          findings.length > 0 ||
          rules.mapperInterfacesIn(view, source).length > 0 ||
          (!hasClient && holdsMappedClass(view, source)),
        signLines: config().signs ? counterpartsIn(view, source).map((at) => positionAt(source, at).line) : [],
      };
    },
  });
}

export function examine(buffer: number, project: Project, usesIndex: boolean, edited?: Edited): Examined | undefined {
  const overlay = vim.api.nvim_buf_is_loaded(buffer) ? overlayOf(project, buffer) : undefined;
  if (overlay === undefined) return undefined;
  const source = overlaySource(overlay);
  if (usesIndex) return examineWithIndex(overlay, source, edited, isAttached(buffer));
  return { source, findings: syntaxFindings(project.root, source), needsClient: false, signLines: [] };
}

/** Call it in a task. */
export function dueDiagnostics(
  buffer: number,
  { root }: Project,
  { source, findings }: Examined,
  askAgain: () => void,
): unknown[] {
  const shown = asShown(root, source);
  return withoutHalfTyped(buffer, source, shown, findings, askAgain).map((finding) => {
    breathe();
    return toDiagnostic(shown, finding);
  });
}
