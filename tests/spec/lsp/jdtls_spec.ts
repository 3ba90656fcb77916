// A jdtls that is busy, empty or failing.
import { assertTargets, openFixture } from "../../support/navigation";
import { attachStandIn, type Reply } from "../../support/stand-in";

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
