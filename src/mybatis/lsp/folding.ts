// Folds for statements, maps and dynamic tags. It needs no index, and starts none.
import { breathe } from "../base/pacing";
import { walk } from "../parser/xml/elements";
import { overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import { projectFor } from "../query/origin";
import { bufferOf, type DocumentParams } from "./positions";

interface Fold {
  startLine: number;
  endLine: number;
}

export function foldingRanges(params: DocumentParams): Fold[] {
  const buffer = bufferOf(params);
  const overlay = overlayOf(projectFor(buffer), buffer);
  const folds: Fold[] = [];
  if (overlay === undefined) return folds;
  const source = overlaySource(overlay);
  const shown = asShown(overlay.project.root, source);
  const lineOf = (offset: number) => shown.positionOf(offset).line - 1;
  for (const { root } of source.mappers) {
    walk(root, ({ children }) => {
      children.forEach(({ from, to, contentAt }, index) => {
        breathe();
        const [startLine, last, next] = [lineOf(from), lineOf(to - 1), children[index + 1]?.from];
        // Two folds cannot share a line.
        const endLine = (next as number | undefined) !== undefined && lineOf(next) === last ? last - 1 : last;
        if (endLine > startLine && contentAt < to) folds.push({ startLine, endLine });
      });
    });
  }
  table.sort(folds, (a, b) => a.startLine < b.startLine || (a.startLine === b.startLine && a.endLine > b.endLine));
  return folds;
}
