/** Each project has a server for its XML and one for its mapper interfaces and settings. */
export type Language = "xml" | "java";

export const SHOW_COMMAND = "mybatis.showStatement";

/** The server reads the buffers themselves, so clients need not send it their changes. */
const SHARED = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: 0 },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  executeCommandProvider: { commands: [SHOW_COMMAND] },
};

/** In Java we offer nothing that jdtls does: Neovim would jump twice, or list each result twice. */
export function capabilitiesFor(language: Language): unknown {
  if (language === "java") return vim.deepcopy(SHARED);
  return {
    ...vim.deepcopy(SHARED),
    definitionProvider: true,
    referencesProvider: true,
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", "{", '"', "=", "@"] },
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
  };
}
