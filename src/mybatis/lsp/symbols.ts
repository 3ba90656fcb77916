import { breathe } from "../base/pacing";
import { pathIn } from "../base/paths";
import { declaredInFile, declaredLike } from "../features/symbols";
import { declarationKind } from "../parser/mapper/declarations";
import { valueOf } from "../parser/xml/elements";
import { ask } from "../project/asking";
import { overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import type { Project } from "../project/project";
import { projectFor, putToUse } from "../query/origin";
import { type Declared, idOf, idTarget } from "../resolver/statements/namespaces";
import { bufferOf, type DocumentParams, rangeOf } from "./positions";

/** Method, function and struct. Pickers hide constants and variables. */
const SYMBOL_KINDS = { statement: 6, fragment: 12, resultMap: 23, parameterMap: 23 };

function symbolOf(declared: Declared): LspSymbol {
  breathe();
  return { name: idOf(declared), kind: SYMBOL_KINDS[declarationKind(declared.element) ?? "statement"] };
}

/** Outline plugins ask this of every buffer that opens, so it needs no index and starts none. */
export function documentSymbols(params: DocumentParams): LspSymbol[] {
  const buffer = bufferOf(params);
  const overlay = overlayOf(projectFor(buffer), buffer);
  if (overlay === undefined) return [];
  const source = overlaySource(overlay);
  const shown = asShown(overlay.project.root, source);
  return declaredInFile(source).map((declared) => {
    const { element } = declared;
    const databaseId = valueOf(element, "databaseId");
    return {
      ...symbolOf(declared),
      detail: databaseId === undefined ? element.name : `${element.name} (${databaseId})`,
      range: rangeOf(shown, element),
      selectionRange: rangeOf(shown, idTarget(declared)),
    };
  });
}

export function workspaceSymbols({ query = "" }: { query?: string }, project: Project): LspSymbol[] {
  return ask(putToUse(project), {
    answer: (view) =>
      declaredLike(view, query).map((declared) => {
        const uri = vim.uri_from_fname(pathIn(project.root, declared.source.path));
        const range = rangeOf(asShown(project.root, declared.source), idTarget(declared));
        return { ...symbolOf(declared), containerName: declared.mapper.namespace, location: { uri, range } };
      }),
  });
}
