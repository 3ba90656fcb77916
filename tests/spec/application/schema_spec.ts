import { changesAt, scriptOf } from "../../../src/mybatis/parser/schema/script";
import { countInstructions, mutate, seededRandom } from "../../support/mutations";
import { MYSQL_DUMP, SCHEMA_FIXTURES } from "../../support/schema/fixtures";
import { tablesOf } from "../../support/schema/ours";

function gives(name: string, files: Record<string, string> | string, ...tables: string[]): void {
  it(name, () => assert.same(tables, tablesOf(typeof files === "string" ? { "a.sql": files } : files)));
}

describe("the schema of", () => {
  for (const { name, files, tables } of SCHEMA_FIXTURES) gives(name, files, ...tables);

  gives(
    "Oracle's scripts",
    `CREATE TABLE "SEA"."CRATE" ("ID" NUMBER(19,0) NOT NULL ENABLE, NOTE VARCHAR2(40 CHAR) DEFAULT SYS_GUID()) TABLESPACE users
     /
     ALTER TABLE crate ADD (a DATE, b CLOB) MODIFY (note NOT NULL);
     BEGIN EXECUTE IMMEDIATE 'ALTER TABLE crate ADD c INT'; END;
     CREATE GLOBAL TEMPORARY TABLE heap (id INT) ON COMMIT DELETE ROWS;`,
    "CRATE: ID! NOTE! a b c",
    "heap: id",
  );
  gives(
    "SQL Server's scripts, which have no semicolons",
    `CREATE TABLE [dbo].[crate]([id] [bigint] IDENTITY(1,1) NOT NULL, [note] [nvarchar](max) NULL,
 CONSTRAINT [pk] PRIMARY KEY CLUSTERED ([id] ASC) WITH (PAD_INDEX = OFF) ON [PRIMARY]) ON [PRIMARY]
GO
INSERT [dbo].[crate] ([note]) VALUES (N'C:\\')
INSERT [dbo].[crate] ([note]) VALUES (N'create table x (y int)')
GO
ALTER TABLE [dbo].[crate] ADD a int, b int
ALTER TABLE [dbo].[crate] WITH CHECK ADD CONSTRAINT [d] DEFAULT ((0)) FOR [a]
EXEC sp_rename 'dbo.crate.b', 'c', 'COLUMN'
EXEC sys.sp_addextendedproperty N'MS_Description', N'x', 'SCHEMA', N'dbo', 'TABLE', N'crate', 'COLUMN', N'a'`,
    "crate: a b c id! note",
  );
  gives(
    "rows that follow COPY",
    "COPY a (b) FROM stdin;\nit's; create table x (y int);\n\\.\ncreate table crate (id int);",
    "crate: id",
  );
  gives(
    "scripts in no order",
    { "a.sql": "alter table t add b int; alter table t drop a; drop table t;", "z.sql": "create table t (a int);" },
    "t: a b",
  );
  gives(
    "a dump that migrations start from",
    { "dump.sql": "create table t (a int, b int);", "db/V2__x.sql": "alter table t drop a;" },
    "t: b",
  );
  gives(
    "migrations for two databases",
    {
      "db/mysql/V1__a.sql": "create table t (a int, b int);",
      "db/mysql/V2__b.sql": "alter table t drop b;",
      "db/oracle/V1__a.sql": "create table t (a int, b int);",
    },
    "t: a b",
  );
  gives(
    "a test's migration",
    { "V1__a.sql": "create table t (a int, b int);", "src/test/V2__b.sql": "alter table t drop b;" },
    "t: a b",
  );
  gives(
    "tables that take each other's columns",
    "create table a (x int); create table b like a; rename table b to a;",
    "a: x",
    "b: x",
  );
  gives(
    "files that were joined",
    `create table t (a int);${string.char(0xef, 0xbb, 0xbf)}alter table t add b int;`,
    "t: a b",
  );
  gives(
    "a changelog that includes by a property",
    {
      "log.xml":
        '<databaseChangeLog><changeSet><sqlFile path="a.${db}.sql"/><dropColumn tableName="t" columnName="b"/></changeSet></databaseChangeLog>',
      "db/a.h2.sql": "create table t (a int, b int);",
    },
    "t: a",
  );
  gives("build output", { "pom.xml": "<project/>", "target/classes/a.sql": "create table t (a int);" });
});

describe("a table is not fully known, and others are, after", () => {
  const OTHER = "\ncreate table z (id int);";
  for (const [name, script, columns] of [
    ["a lost comma", "create table t (a int b int, c int);", "a c"],
    ["a lost comma after a default", "create table t (a int default 0 b int);", "a"],
    ["a lost bracket", "create table t (a decimal(9, 2, b int);", "a"],
    ["a bracket too many", "create table t (a int), b int);", "a"],
    ["a lost quote", "create table t (a int comment 'x,\n b int);", "a"],
    ["an action that we do not know", "create table t (a int); alter table t grow b;", "a"],
    ["a select with a nameless label", "create table t as select a, count(*) from z;", "a"],
    ["a column from a placeholder", "create table t (a int, ${more});", "a"],
    ["a procedure that is given its name", "create table t (a int); call add_column('t', 'b');", "a"],
    ["DDL that is joined from strings", "create table t (a int); execute 'alter table t add ' || name;", "a"],
    ["an ALTER alone", "alter table t add a int;", "a"],
  ])
    gives(name, script + OTHER, `t: ${columns} …`, "z: id");
  gives(
    "a migration in Java",
    { "V1__a.sql": `create table t (a int);${OTHER}`, "V2__b.java": 'class V2__b { String s = grow("t"); }' },
    "t: a …",
    "z: id",
  );
  gives(
    "an ALTER in Java",
    { "a.sql": `create table t (a int);${OTHER}`, "A.java": 'class A { String s = "ALTER TABLE t ADD " + c + " z"; }' },
    "t: a …",
    "z: id",
  );
  gives(
    "an include that is not found",
    {
      "a.sql": OTHER,
      "log.yaml":
        "databaseChangeLog:\n- changeSet: {changes: [sql: create table t (a int)]}\n- include: {file: jar.xml}",
    },
    "t: a …",
    "z: id",
  );
  gives("a quote that rows leave open", `insert into t values ('a);\ncreate table t (a int);${OTHER}`, "t: a", "z: id");
});

describe("a dump gives the same schema", () => {
  const [{ tables }] = SCHEMA_FIXTURES;
  const expected = tables.map((each) => each.replace(" x y", ""));
  const wide = (text: string) => string.char(0xff, 0xfe) + vim.iconv(text, "utf-8", "utf-16le");
  const rows = `INSERT INTO \`crate\` VALUES ${string.rep("(1,'a; \\'b\\' (c'),", 60_000)}(2,'');\n`;
  for (const [name, text] of [
    ["with a byte order mark", () => string.char(0xef, 0xbb, 0xbf) + MYSQL_DUMP],
    ["in UTF-16", () => wide(MYSQL_DUMP)],
    ["with CRLF", () => MYSQL_DUMP.replaceAll("\n", "\r\n")],
    // The second byte of 誠 is that of a backslash.
    [
      "in GBK",
      () =>
        vim.iconv(MYSQL_DUMP.replace("(the key)'", "誠'").replace("(1,'a", "(0,'誠'),(1,'a"), "utf-8", "gbk") as string,
    ],
    ["over 16 MB, in lines of 1 MB", () => MYSQL_DUMP.replace("UNLOCK", `${string.rep(rows, 17)}UNLOCK`)],
  ] as [string, () => string][])
    it(name, () => assert.same(expected, tablesOf({ "dump.sql": text() })));

  it("in another letter case", () => {
    assert.same(
      expected,
      tablesOf({ "DUMP.SQL": string.upper(MYSQL_DUMP) }).map((each) => string.lower(each)),
    );
  });
});

describe("reading a script", () => {
  const read = (path: string, text: string) => {
    const script = scriptOf(path, text);
    return script.tables.flatMap((_, index) => changesAt(script, index));
  };

  it("never throws, and places each table on its name", () => {
    const random = seededRandom(22);
    for (const { files } of SCHEMA_FIXTURES) {
      for (const path of Object.keys(files).sort()) {
        for (let round = 0; round < 40; round++) {
          const text = mutate(random, files[path]);
          for (const { table } of read(path, text))
            if (path.endsWith(".sql")) assert.equal(table.name, string.sub(text, table.from, table.to - 1), text);
        }
      }
    }
  });

  it("takes work in proportion to its length", () => {
    for (const piece of [
      "alter table t add a int ",
      "create table t (",
      "create view v as select (",
      "call p('a', ",
      "insert into t values ('a);\n",
    ]) {
      const work = (count: number) => countInstructions(() => scriptOf("a.sql", string.rep(piece, count)));
      assert.is_true(work(1600) < 6 * work(400), piece);
    }
  });
});
