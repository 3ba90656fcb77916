import { startChild } from "../../support/child";
import { actionsAtCursor, request, waitForMarks } from "../../support/lsp";
import { captureMessages, openFixture } from "../../support/navigation";
import { createProject } from "../../support/project";
import { annotated, ddl, select, xml } from "../../support/schema/project";

function hoverAt(text: string): string {
  openFixture(text);
  return request<{ contents: { value: string } }>("textDocument/hover").contents.value;
}

describe("hover", () => {
  it("shows a column's type, nullness, default and comment", () => {
    assert.equal(
      "```sql\ntrip.route varchar(40) NOT NULL DEFAULT 'x'\n```\nWhere it goes",
      hoverAt(ddl() + select("select ‸route from trip")),
    );
  });

  it("shows a table's columns, also at its alias", () => {
    const lines = [
      "id bigint PRIMARY KEY",
      "route varchar(40) NOT NULL DEFAULT 'x' -- Where it goes",
      "left_at datetime NULL",
      "order int NULL",
    ];
    assert.equal(
      `\`\`\`sql\nTABLE trip (\n  ${lines.join("\n  ")}\n)\n\`\`\`\nA crossing`,
      hoverAt(ddl() + select("select ‸t.id from trip t")),
    );
  });

  it("follows later statements", () => {
    const script =
      "--- V1__a.sql\ncreate table t (a int default 1);\n--- V2__b.sql\nalter table t alter a type text, alter a set not null; comment on column t.a is 'It''s';\n";
    assert.equal("```sql\nt.a text NOT NULL DEFAULT 1\n```\nIt's", hoverAt(script + select("select ‸a from t")));
  });

  it("reads a comment in GBK", () => {
    const { project } = openFixture(select("select ‸a from t"));
    project.write("a.sql", vim.iconv("create table t (a int comment '航线名称');", "utf-8", "gbk"));
    assert.matches("航线名称", request<{ contents: { value: string } }>("textDocument/hover").contents.value, 1, true);
  });
});

describe("completion", () => {
  const TRIP = ["id", "left_at", "order", "route"];
  const itemsAt = (text: string, context?: object) => {
    openFixture(ddl() + text);
    return request<{ items: { label: string; textEdit: { newText: string } }[] }>("textDocument/completion", {
      context,
    }).items;
  };
  for (const [name, text, expected] of [
    ["tables", select("select 1 from ‸ "), ["ticket", "trip"]],
    [
      "tables after JOIN, with the query's own",
      select("with d as (select 1) select 1 from trip t join ti‸ on"),
      ["d", "ticket", "trip"],
    ],
    ["the table of an UPDATE", select("update ‸ "), ["ticket", "trip"]],
    ["columns after an alias, with FROM to the right", select("select t.‸ from ticket k, trip t"), TRIP],
    ["columns and aliases", select("select 1 from trip t where ‸ "), [...TRIP, "t"]],
    [
      "labels in ORDER BY",
      select("select 1 as n from trip order by ‸ "),
      ["id", "left_at", "n", "order", "route", "trip"],
    ],
    ["an INSERT's columns in an open bracket", select("insert into trip (id, ‸ "), TRIP],
    ["columns in an open call", select("select count(t.‸ from trip t"), TRIP],
    ["columns after a mistake", select("select id x y,, t.‸ z from trip t where"), TRIP],
    ["columns after an unfinished join", select("select 1 from ticket k join trip t on k.id = where t.‸ "), TRIP],
    ["columns in a tag", select('update trip t <set><if test="a != null">t.‸ </if></set>'), TRIP],
    [
      "columns in a fragment",
      xml('<sql id="s">t.ro‸ </sql><select id="f">select <include refid="s"/> from trip t</select>'),
      TRIP,
    ],
    ["columns of a subquery", select("select d.‸ from (select route, 1 as n from trip) d"), ["n", "route"]],
    ["columns in an annotation", annotated('@Select("select t.‸ from trip t") int f();'), TRIP],
    [
      "the labels of a map's selects",
      xml(
        '<resultMap id="r" type="map"><id column="‸"/></resultMap><select id="f" resultMap="r">select route, id as n from trip</select>',
      ),
      ["n", "route"],
    ],
    [
      "those without their prefix",
      xml(
        '<resultMap id="r" type="map"><association property="a" columnPrefix="k_"><id column="‸"/></association></resultMap><select id="f" resultMap="r">select route, id k_n from trip</select>',
      ),
      ["n"],
    ],
    ["nothing in a string", select("select 1 from trip where route = '‸'"), []],
    ["nothing for an alias", select("select 1 from trip ‸ where 1 = 1"), []],
  ] as [string, string, string[]][])
    it(`offers ${name}`, () =>
      assert.same(
        expected,
        itemsAt(text)
          .map(({ label }) => label)
          .sort(),
      ));

  it("quotes a reserved word as its script does", () => {
    assert.equal(
      "`order`",
      itemsAt(select("select t.‸ from trip t")).find(({ label }) => label === "order")!.textEdit.newText,
    );
  });

  it("opens no menu after an operator", () => {
    assert.same([], itemsAt(select("select 1 from trip where id =‸ "), { triggerKind: 2, triggerCharacter: "=" }));
  });
});

describe("a warning", () => {
  const opened = (script = ddl()) => {
    const fixture = openFixture(script + select("select ‸ruote from trip"));
    vim.cmd("normal! i ");
    vim.cmd("normal! l");
    return fixture;
  };

  it("has a fix", () => {
    const { buffer } = opened();
    waitForMarks(buffer, ["unknown-column: ruote"]);
    vim.lsp.util.apply_workspace_edit(actionsAtCursor()[0].edit, "utf-16");
    waitForMarks(buffer, []);
  });

  it("follows a script's unsaved edit, and its buffer's end", () => {
    const { buffer, project } = opened();
    waitForMarks(buffer, ["unknown-column: ruote"]);
    const script = vim.fn.bufadd(project.path("db/schema.sql"));
    vim.fn.bufload(script);
    vim.api.nvim_buf_set_lines(script, -1, -1, true, ["alter table trip add ruote int;"]);
    waitForMarks(buffer, []);
    vim.api.nvim_buf_delete(script, { force: true });
    waitForMarks(buffer, ["unknown-column: ruote"]);
  });

  it("follows a new script that is saved", () => {
    const { buffer, project } = opened();
    waitForMarks(buffer, ["unknown-column: ruote"]);
    vim.cmd(`split ${project.path("more.sql")}`);
    vim.api.nvim_buf_set_lines(0, 0, -1, true, ["alter table trip add ruote int;"]);
    vim.cmd("silent write | bwipeout");
    waitForMarks(buffer, []);
  });

  it("comes from many scripts, which workers read, and follows one that changes on disk", () => {
    const many = Array.from({ length: 120 }, (_, index) => `--- db/${index}.sql\ncreate table t${index}x (id int);\n`);
    const { buffer, project } = opened(ddl() + many.join(""));
    waitForMarks(buffer, ["unknown-column: ruote"]);
    project.write("db/7.sql", "alter table trip add ruote int;");
    vim.cmd("doautocmd FocusGained");
    waitForMarks(buffer, []);
  });
});

describe("the option schema.paths", () => {
  const definitions = () =>
    request<{ uri: string }[]>("textDocument/definition").map(({ uri }) => vim.fs.basename(uri) as string);
  const files = ddl("", "db/a/one.sql") + ddl("", "db/b/two.sql") + select("select 1 from ‸trip");

  for (const pattern of ["db/a", "db/a/one.sql", "**/o*.sql"])
    it(`takes ${pattern} from the project's file`, () => {
      openFixture(`${files}--- .mybatis.json\n{"schema": {"paths": ["${pattern}"]}}`);
      assert.same(["one.sql"], definitions());
    });

  it("takes a dump outside the root from setup()", () => {
    const outside = createProject({ "dump.ddl": "create table trip (id int);" });
    require("mybatis").setup({ schema: { paths: [outside.path("dump.ddl")] } });
    openFixture(files);
    assert.same(["dump.ddl"], definitions());
  });

  it("takes none from the project's file, not even through a link", () => {
    const outside = createProject({ "dump.sql": "create table trip (id int);" });
    const messages = captureMessages();
    const { project } = openFixture(`${files}--- .mybatis.json\n{"schema": {"paths": ["${outside.root}", "link"]}}`);
    vim.uv.fs_symlink(outside.root, project.path("link"));
    assert.same([], definitions());
    vim.wait(5000, () => messages.length > 0);
    assert.matches("only setup() may name a script outside the project", messages[0], 1, true);
  });
});

describe("going to the definition of a statement", () => {
  it("reads no script, and loads nothing of the schema", () => {
    const { project, buffer } = openFixture(
      ddl() + xml('<select id="‸f">select id from trip</select>') + annotated("int f();"),
    );
    vim.api.nvim_buf_delete(buffer, { force: true });
    const child = startChild({ args: [project.path("a/M.xml")] });
    child.lua(
      'require("mybatis").setup({ lsp = { enabled = false } }); vim.fn.search("<select"); vim.cmd("MyBatisJump!")',
    );
    child.waitFor(() => child.lua<string>("return vim.fn.expand('%:e')") === "java");
    const loaded = child.lua<string[]>("return vim.tbl_keys(package.loaded)");
    assert.same(
      [],
      loaded.filter(
        (name) =>
          name.startsWith("mybatis") &&
          (name.includes(".sql.") || name.includes("scripts") || name.includes("parser.schema")),
      ),
    );
  });
});
