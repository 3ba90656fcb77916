// Lists the code actions: the cures for the findings at the cursor, and what can be written there.
import { positionAt } from "../base/lines";
import { distinct, gather, listOf, preferring } from "../base/lists";
import { isInJar, pathIn } from "../base/paths";
import type { Span } from "../base/span";
import { type Change, type Fix, fixOf } from "../features/changes";
import { ignoringFixes } from "../features/diagnostics/ignores";
import { fixesFor } from "../features/fixes/fixes";
import { fixAll } from "../features/fixes/habits";
import { refactoringsAt } from "../features/fixes/refactorings";
import type { View } from "../index/view";
import type { Source } from "../parser/source";
import { ask } from "../project/asking";
import { loadedBufferOf, type Overlay, overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import { isIndexed } from "../project/editor/registry";
import type { Project } from "../project/project";
import { catchesUp } from "../query/editing";
import { findingsIn } from "../query/findings";
import { originOf, projectFor } from "../query/origin";
import { type Finding, syntaxFindings } from "../query/severities";
import { toDiagnostic } from "./diagnostic";
import { toAction } from "./offers";
import { bufferOf, type DocumentParams, fromLsp } from "./positions";

const AUTOMATIC = 2;

interface ActionParams extends DocumentParams {
  range: LspRange;
  context?: { only?: string[]; triggerKind?: number };
}

interface Listed {
  fix: Fix;
  finding?: Finding;
}

/** Those that the range touches, else all on its lines. */
function findingsAt(findings: Finding[], source: Source, { from, to }: Span): Finding[] {
  const lineOf = (offset: number) => positionAt(source, offset).line;
  const onLines = findings.filter((each) => lineOf(each.from) <= lineOf(to) && lineOf(each.to) >= lineOf(from));
  return preferring(onLines, (each) => each.from <= to && each.to >= from);
}

function listFor(
  source: Source,
  findings: Finding[],
  cures: (finding: Finding) => Fix[],
  others: Fix[] = [],
): Listed[] {
  const ignorable = distinct(findings, ({ code, from }) => `${code} ${positionAt(source, from).line}`);
  const fixes = gather(findings, (finding) => cures(finding).map((fix): Listed => ({ fix, finding })));
  const titles = fixes.map(({ fix }) => fix.title);
  return fixes.concat(
    others.filter(({ title }) => !titles.includes(title)).map((fix) => ({ fix })),
    gather(ignorable, (finding) => ignoringFixes(source, finding).map((fix) => ({ fix, finding }))),
  );
}

/** The buffers that a fix would change and that do not hold what their files do. */
function outdatedBuffers(project: Project, listed: Listed[]): Overlay[] {
  const sources = distinct(gather(listed, ({ fix }) => fix.changes.map(({ source }) => source)));
  return gather(sources, (source) => {
    const buffer = loadedBufferOf(pathIn(project.root, source.path));
    return buffer === undefined || catchesUp(project, buffer, source) ? [] : listOf(overlayOf(project, buffer));
  });
}

function listWithIndex(overlay: Overlay, source: Source, span: Span, supposing: Overlay[] = []): Listed[] {
  const { project, path } = overlay;
  // A link, or a file that the index leaves out, may be where a new mapper would go.
  const isFree = ({ source: { path, text } }: Change) =>
    text !== "" || vim.uv.fs_lstat(pathIn(project.root, path))[0] === undefined;
  const answer = (view: View) => {
    const all = findingsIn(view, project.root, path);
    const findings = findingsAt(all, source, span);
    const cures = (finding: Finding) => fixesFor(view, source, finding);
    const isLastOfItsCode = (finding: Finding) =>
      findings.filter(({ code }) => code === finding.code).pop() === finding;
    return listFor(
      source,
      findings,
      (finding) =>
        cures(finding).concat(listOf(isLastOfItsCode(finding) ? fixAll(finding.code, all, cures) : undefined)),
      refactoringsAt(view, source, span.from),
    );
  };
  const listed = ask(project, { overlay, supposing, answer }).filter(({ fix }) =>
    fix.changes.every((change) => isFree(change) && !isInJar(change.source.path)),
  );
  const outdated = supposing.length > 0 ? [] : outdatedBuffers(project, listed);
  return outdated.length === 0 ? listed : listWithIndex(overlay, source, span, outdated);
}

export function codeActions(params: ActionParams): unknown[] {
  const buffer = bufferOf(params);
  const { only = ["quickfix", "refactor"], triggerKind } = params.context ?? {};
  const project = projectFor(buffer);
  const overlay = only.includes("quickfix") || only.includes("refactor") ? overlayOf(project, buffer) : undefined;
  if (overlay === undefined) return [];
  const source = overlaySource(overlay);
  const shown = asShown(project.root, source);
  const span = {
    from: shown.offsetOf(fromLsp(buffer, params.range.start)),
    to: shown.offsetOf(fromLsp(buffer, params.range.end)),
  };
  const ofSyntax = isIndexed(project) ? [] : findingsAt(syntaxFindings(project.root, source), source, span);
  // Plugins that show a light bulb ask unbidden, which must not start a first index.
  const listed =
    !isIndexed(project) && (ofSyntax.length > 0 || triggerKind === AUTOMATIC)
      ? listFor(source, ofSyntax, ({ edits = [] }) => edits.map((edit) => fixOf(source, edit)))
      : listWithIndex(originOf(buffer), source, span);
  if (overlayOf(project, buffer)?.text !== overlay.text) return [];
  return listed
    .filter(({ finding }) => only.includes(finding === undefined ? "refactor" : "quickfix"))
    .map(({ fix, finding }) => toAction(project, fix, finding && toDiagnostic(shown, finding)));
}
