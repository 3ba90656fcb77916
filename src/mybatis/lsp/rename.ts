import { slice } from "../base/span";
import { asShown } from "../project/editor/columns";
import { beginEditing, holdsResult, onNextEdit } from "../query/editing";
import { cursorAt } from "../query/jump";
import { originOf } from "../query/origin";
import { nameToRename, renamingAt } from "../query/rename";
import { idTarget } from "../resolver/statements/namespaces";
import { concludeRenaming } from "../ui/edited";
import { bufferOf, fromLsp, type PositionParams, rangeOf, textEditsOf } from "./positions";

export function prepareRename(params: PositionParams): { range: LspRange; placeholder: string } {
  const buffer = bufferOf(params);
  const [overlay, position] = [originOf(buffer), fromLsp(buffer, params.position)];
  const placeholder = nameToRename(overlay, position);
  const { source, offset, subject } = cursorAt(overlay, position);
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
  const buffer = bufferOf(params);
  const overlay = originOf(buffer);
  const renaming = renamingAt(overlay, fromLsp(buffer, params.position), params.newName);
  const { edits } = renaming;
  beginEditing(edits);
  const changes: Record<string, LspTextEdit[]> = {};
  for (const edit of edits) changes[vim.uri_from_bufnr(edit.buffer)] = textEditsOf(edit.shown, edit.changes);
  // The client makes the edits, or perhaps only previews them.
  const [first] = edits;
  const conclude = () => {
    if (holdsResult(overlay.project, first.buffer, first)) concludeRenaming(renaming);
  };
  onNextEdit(first.buffer, () => {
    vim.schedule(conclude);
  });
  return { changes };
}
