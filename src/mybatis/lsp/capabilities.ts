/** Each project has a server for its XML and one for its mapper interfaces and settings. */
export type Language = "xml" | "java";

export const FINISH_COMMAND = "mybatis.finishAction";

/** The server reads the buffers themselves, so clients need not send it their changes. */
const SHARED = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: 0 },
  codeActionProvider: { codeActionKinds: ["quickfix", "refactor"] },
  executeCommandProvider: { commands: [FINISH_COMMAND] },
};

/** In Java we offer nothing that jdtls does: Neovim would jump twice, or list each result twice. */
export function capabilitiesFor(language: Language): unknown {
  if (language === "java") {
    // Neovim 0.10 handles each server's answer by itself.
    const implementationProvider = vim.fn.has("nvim-0.11") === 1 ? true : undefined;
    return { ...vim.deepcopy(SHARED), implementationProvider, completionProvider: { triggerCharacters: ["{", "."] } };
  }
  return {
    ...vim.deepcopy(SHARED),
    definitionProvider: true,
    referencesProvider: true,
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", "{", '"', "=", "@", "<", "/"] },
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    workspaceSymbolProvider: true,
    renameProvider: { prepareProvider: true },
  };
}
