import { fail } from "../base/failure";
import { slice } from "../base/span";
import { subjectAt } from "../features/cursor";
import { asShown } from "../project/editor/columns";
import { suspend } from "../project/tasks";
import { beginEditing, holdsResult, onNextEdit } from "../query/editing";
import { NO_NAME, renamingFrom, type Start, startAt } from "../query/rename";
import { idTarget } from "../resolver/statements/namespaces";
import { cancellably } from "../ui/cancelling";
import { askToGoOn, concludeRenaming } from "../ui/edited";
import { bufferOf, fromLsp, type PositionParams, rangeOf, textEditsOf } from "./positions";

function startOf(params: PositionParams): Start {
  const buffer = bufferOf(params);
  return startAt(buffer, fromLsp(buffer, params.position)) ?? fail(`cannot rename: ${NO_NAME}`);
}

export function prepareRename(params: PositionParams): { range: LspRange; placeholder: string } {
  const { overlay, name: placeholder, source, from: offset } = startOf(params);
  const subject = subjectAt(source, offset);
  const written =
    subject?.kind === "reference"
      ? subject.reference
      : subject?.kind === "declared"
        ? idTarget(subject.declared)
        : { from: offset, to: offset };
  const isQualified = slice(source.text, written).endsWith(placeholder);
  const span = isQualified ? { from: written.to - placeholder.length, to: written.to } : written;
  return { range: rangeOf(asShown(overlay.project.root, source), span), placeholder };
}

export function rename(params: PositionParams & { newName: string }): LspWorkspaceEdit {
  const renaming = cancellably(() => renamingFrom(startOf(params), params.newName));
  const { project, edits } = renaming;
  const isAgreed = suspend<boolean>((resume) => {
    vim.schedule(() => {
      askToGoOn(renaming, resume);
    });
  });
  if (!isAgreed) return { changes: {} };
  beginEditing(edits);
  const changes: Record<string, LspTextEdit[]> = {};
  for (const edit of edits) changes[vim.uri_from_bufnr(edit.buffer)] = textEditsOf(edit.shown, edit.changes);
  // The client makes the edits, or perhaps only previews them.
  const [first] = edits;
  const conclude = () => {
    if (holdsResult(project, first.buffer, first)) concludeRenaming(renaming);
  };
  onNextEdit(first.buffer, () => {
    vim.schedule(conclude);
  });
  return { changes };
}
