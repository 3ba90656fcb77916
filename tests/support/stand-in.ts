// A jdtls that answers as a spec tells it to. The real one is tried under tests/jvm.
import { afterTest } from "./cleanup";
import type { OpenFixture } from "./navigation";
import { waitUntil } from "./wait";

export type Reply = (failure: unknown, result: unknown) => void;

/** Gives the methods that it is asked. */
export function attachStandIn(buffer: number, answer: (reply: Reply, method: string, params) => void): string[] {
  const asked: string[] = [];
  const cmd = (dispatchers: LspDispatchers): LspServer => {
    let isClosing = false;
    afterTest(() => {
      isClosing = true;
      dispatchers.on_exit(0, 0);
    });
    return {
      request: (method, params, reply) => {
        const capabilities = { definitionProvider: true, documentSymbolProvider: true, renameProvider: true };
        if (method !== "initialize") asked.push(method);
        vim.schedule(() =>
          method === "initialize" ? reply(undefined, { capabilities }) : answer(reply, method, params),
        );
        return $multi(true, asked.length);
      },
      notify: () => true,
      is_closing: () => isClosing,
      terminate: () => undefined,
    };
  };
  const config: LspConfig = { name: "jdtls", root_dir: vim.fs.root(buffer, ".git"), cmd };
  vim.lsp.start(config, { bufnr: buffer });
  waitUntil("the stand-in", () => vim.tbl_count(vim.lsp.get_clients({ bufnr: buffer, name: "jdtls" })) > 0);
  return asked;
}

/** It renames a word wherever the Java of these files spells it, and knows of no other file. */
export function attachRenamer({ buffer, project, files }: OpenFixture, only?: string[]): void {
  const paths = only ?? Object.keys(files);
  attachStandIn(buffer, (reply, method, { textDocument, position, newName }) => {
    if (method !== "textDocument/rename") return reply(undefined, []);
    const linesOf = (file: string): string[] => vim.fn.readfile(file);
    const [word] = string.match(
      linesOf(vim.uri_to_fname(textDocument.uri))[position.line as number],
      "^[%w_]+",
      position.character + 1,
    );
    const changes = {};
    for (const file of paths.filter((path) => path.endsWith(".java")).map((path) => project.path(path))) {
      const edits: LspTextEdit[] = [];
      linesOf(file).forEach((text, line) => {
        for (const [at] of string.gmatch(text, `%f[%w_"]()${word}%f[^%w_]`))
          edits.push({
            range: { start: { line, character: at - 1 }, end: { line, character: at - 1 + word.length } },
            newText: newName,
          });
      });
      if (edits.length > 0) changes[vim.uri_from_fname(file)] = edits;
    }
    reply(undefined, { changes });
  });
}
