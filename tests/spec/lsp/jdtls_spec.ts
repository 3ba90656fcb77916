// A jdtls that is busy, empty or failing. The real one is tried under tests/jvm.
import { afterTest } from "../../support/cleanup";
import { assertTargets, openFixture } from "../../support/navigation";
import { waitUntil } from "../../support/wait";

type Reply = (failure: unknown, result: unknown) => void;

/** Gives the methods that it is asked. */
function attachStandIn(buffer: number, answer: (reply: Reply) => void): string[] {
  const asked: string[] = [];
  const cmd = (dispatchers: LspDispatchers): LspServer => {
    let isClosing = false;
    afterTest(() => {
      isClosing = true;
      dispatchers.on_exit(0, 0);
    });
    return {
      request: (method, _params, reply) => {
        const capabilities = { definitionProvider: true, documentSymbolProvider: true };
        if (method !== "initialize") asked.push(method);
        vim.schedule(() => (method === "initialize" ? reply(undefined, { capabilities }) : answer(reply)));
        return $multi(true, asked.length);
      },
      notify: () => true,
      is_closing: () => isClosing,
      terminate: () => undefined,
    };
  };
  const config: LspConfig = { name: "jdtls", root_dir: vim.api.nvim_buf_get_name(buffer), cmd };
  vim.lsp.start(config, { bufnr: buffer });
  waitUntil("the stand-in", () => vim.tbl_count(vim.lsp.get_clients({ bufnr: buffer, name: "jdtls" })) > 0);
  return asked;
}

function openCall(call: string, target = "") {
  return openFixture(`
    --- a/M.java
    package a; interface M { void x(); }
    --- a/M.xml
    <mapper namespace="a.M"><delete id="${target}x"/></mapper>
    --- a/C.java
    package a; class C { M typed; void run() { var untyped = make(); ${call} } }`);
}

describe("jdtls", () => {
  const MOODS: Record<string, (reply: Reply) => void> = {
    busy: () => undefined,
    empty: (reply) => reply(undefined, []),
    failing: (reply) => reply({ code: -32603, message: "no" }, undefined),
  };
  for (const [mood, answer] of Object.entries(MOODS)) {
    it(`leaves our own answer standing when it is ${mood}`, () => {
      require("mybatis").setup({ jdtls: { timeout: 50 } });
      const { project, buffer } = openCall("untyped.‸x();");
      const asked = attachStandIn(buffer, answer);
      assertTargets(project, []);
      assert.same(["textDocument/definition"], asked);
    });
  }

  it("is not asked what we can tell", () => {
    const { project, buffer, targets } = openCall("typed.‸x();", "»");
    const asked = attachStandIn(buffer, () => undefined);
    assertTargets(project, targets);
    assert.same([], asked);
  });
});
