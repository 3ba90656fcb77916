import { startJdtls } from "../support/jvm";
import { actionsAtCursor, clientsOf, cursorParams, waitForMarks } from "../support/lsp";
import { captureMessages, listTargets, openFixture } from "../support/navigation";
import { openFile } from "../support/project";
import { MAPPER_DOCTYPE } from "../support/verdicts/case";
import { waitUntil } from "../support/wait";

const SHOP = `
  --- src/shop/User.java
  package shop;
  public class User {}
  --- src/shop/UserMapper.java
  package shop;
  public interface UserMapper {
    /** Finds 一个 user. */
    User find(long id);
    int lost();
  }
  --- src/shop/UserMapper.xml
  ${MAPPER_DOCTYPE}<mapper namespace="shop.UserMapper">
    <select id="find" resultType="shop.User">select 1</select>
  </mapper>
  --- src/shop/Other.java
  package shop;
  public interface Other { User find(long id); }
  --- src/shop/Caller.java
  package shop;
  import java.util.List;
  ‸class Caller {
    void run(List<UserMapper> all, List<Other> others) {
      var first = all.get(0);
      /* 张😀 */ first.find(1);
      all.stream().findFirst().get().find(2);
      others.get(0).find(3);
    }
  }`;

function targetsAt(text: string): string[] {
  assert.is_true(vim.fn.search(`\\V${text}`, "cw") > 0);
  return listTargets().map(({ filename, lnum }) => `${vim.fs.basename(filename)}:${lnum}`);
}

// One spec, as each start of jdtls takes seconds.
describe("beside a real jdtls", () => {
  it("it resolves what we cannot, and nothing doubles", () => {
    const { project, buffer } = openFixture(SHOP);
    const patient = { jdtls: { timeout: 60_000 } };
    require("mybatis").setup(patient);
    assert.same([], targetsAt("find(1)"), "without jdtls");
    const id = startJdtls(project.root, buffer);

    assert.same(["UserMapper.xml:2"], targetsAt("find(1)"), "a var");
    assert.same(["UserMapper.xml:2"], targetsAt("find(2)"), "a chain");
    assert.same([], targetsAt("find(3)"), "a namesake");
    require("mybatis").setup({ jdtls: { enabled: false } });
    assert.same([], targetsAt("find(1)"), "turned off");
    require("mybatis").setup(patient);

    const mapper = openFile(project.path("src/shop/UserMapper.java"));
    vim.lsp.buf_attach_client(mapper, id);
    assert.same(["UserMapper.xml:2"], targetsAt("user. "), "a method's doc comment");
    waitForMarks(mapper, ["missing-statement: lost"]);
    assert.equal(1, clientsOf(mapper).length);

    vim.fn.search("find(", "cw");
    const params = { ...cursorParams(), context: { includeDeclaration: true } };
    const asked = () => vim.lsp.buf_request_sync(mapper, "textDocument/references", params, 60_000);
    // jdtls finds references only once its own index is built.
    waitUntil("jdtls to find the calls", () => vim.tbl_count(asked()[id].result) === 3, 60_000);
    assert.same([id], vim.tbl_keys(asked()), "only jdtls is asked");

    const messages = captureMessages();
    const lists: QuickfixItem[][] = [];
    const on_list = ({ items }) => void lists.push(items);
    vim.fn.search("\\<User find", "cw");
    vim.lsp.buf.definition({ on_list });
    waitUntil("the definition", () => lists.length === 1);
    vim.fn.search("find(", "cw");
    assert.equal("find", vim.fn.expand("<cword>"));
    vim.lsp.buf.references(params.context, { on_list });
    waitUntil("the references", () => lists.length + messages.length >= 2, 60_000);
    vim.wait(500);
    const files = lists.map((items) => items.map(({ filename }) => vim.fs.basename(filename)));
    assert.same([], messages);
    assert.same([["User.java"], ["Caller.java", "Caller.java", "UserMapper.java"]], files);

    vim.fn.search("lost", "cw");
    assert.same(
      ["insert", "update", "delete", "select"].map((tag) => `Create <${tag} id="lost"> in UserMapper.xml`),
      actionsAtCursor().map(({ title }) => title),
    );
  });
});
