import { filled as filledIn } from "../../../src/mybatis/parser/log/filling";
import { loggedAt } from "../../../src/mybatis/parser/log/lines";
import { plainLine } from "../../../src/mybatis/query/log-lines";
import { startChild } from "../../support/child";
import { captureMessages, jumps, openFixture, staysPut } from "../../support/navigation";
import { createProject } from "../../support/project";
import { textOf } from "../../support/rename";
import { waitUntil } from "../../support/wait";

const logged = (line: string, count = "»count", pen = "Pen") => `
--- com/shop/Pen.java
package com.shop; class ${pen} {}
--- com/shop/PenMapper.java
package com.shop; interface PenMapper extends com.baomidou.mybatisplus.core.mapper.BaseMapper<Pen> { int count(); }
--- Cup.xml
<mapper namespace="com.shop.CupMapper"><select id="count"/></mapper>
--- Pen.xml
<mapper namespace="com.shop.PenMapper"><select id="${count}"/></mapper>
--- logs/run.log
${line}`;

describe("a statement's id in a log", () => {
  for (const line of [
    "10:02:11.5 DEBUG [main] com.shop.‸PenMapper.count - ==>  Preparing: select 1",
    "DEBUG c.s.PenMapper.‸count : <== Total: 1",
    "DEBUG c.s.P.‸count_COUNT : ==> Parameters:",
    "‸10:02:11.5 DEBUG PenMapper.count : ==>  Preparing: select c.count from c",
    "### The error may involve ‸com.shop.PenMapper.count-Inline",
    "执行的语句：‸com.shop.PenMapper.count，耗时 3 ms",
    "调用com.shop.‸PenMapper.count失败",
    '‸{"message":"==\\u003e  Preparing: select 1","logger_name":"com.shop.PenMapper.count"}',
    "\tat com.shop.PenMapper.‸count(Unknown Source)",
  ])
    jumps(`is followed in ${line}`, logged(line));
  jumps("goes to the entity where a library writes it", logged("c.s.PenMapper.‸selectList : ==>", "count", "»Pen"));
  for (const name of ["com.shop.Front.count", "org.shop.PenMapper.count", "c.s.Pe.count"])
    staysPut(`is not taken from ${name}`, logged(`INFO ‸${name} : up`, "count"), "no statement is called");
});

function loggedSqlAt(lines: string[], index: number) {
  const entry = loggedAt(
    lines.map((line) => plainLine(line)),
    index,
  );
  return "reason" in entry ? entry : filledIn(entry, { comments: [] });
}

const PREPARING = "==>  Preparing: ";
const PARAMETERS = "==> Parameters: ";
const filled = (sql: string, values: string) =>
  loggedSqlAt([PREPARING + sql, ...`${PARAMETERS}${values}`.split("\n")], 0);

describe("the SQL of a log", () => {
  for (const [sql, values, expected] of [
    ["?, ?, ?, ?", "1(Long), it's(String), null, true(Boolean)", "1, 'it''s', NULL, true"],
    [
      "'?' = ? /* ? */ and \"?\" ?? ?",
      "(String), 2026-01-02T03:04(LocalDateTime)",
      "'?' = '' /* ? */ and \"?\" ?? '2026-01-02 03:04:00'",
    ],
    ["?, ?", "a(b), c(String), f(x)(String)", "'a(b), c', 'f(x)'"],
    ["1-? = 'it\\'s ?'", "-1(Integer)", "1- -1 = 'it\\'s ?'"],
    ["?", "two\nlines(String)", "'two\nlines'"],
    ["?", "late (fog)\nsails at noon(String)", "'late (fog)\nsails at noon'"],
    ["?", "late (Fog)\nsails(String)\nClosing the session", "'late (Fog)\nsails'"],
    ["?, ?", "\nfirst(String), null", "'\nfirst', NULL"],
    ["? /* don't */", "1(Long)", "1 /* don't */"],
    ["a #> ? from #temp", "1(Long)", "a #> 1 from #temp"],
    ["select 1", "", "select 1"],
  ])
    it(`is filled in: ${expected}`, () => assert.same({ sql: expected }, filled(sql, values)));

  it("says what it cannot fill", () => {
    assert.same({ reason: "the SQL has 2 marks, but the log has 1 value" }, filled("?, ?", "1(Long)"));
    assert.same({ sql: "?", remark: "the log does not show value 1, a byte[]" }, filled("?", "[B@1f(byte[])"));
    assert.same({ reason: "no Parameters: line goes with this SQL" }, loggedSqlAt([`${PREPARING}?`], 0));
  });

  it("says where a value may end earlier, or may need escapes", () => {
    assert.matches("run on over the lines below", filled("?", "a(String)\nb(String)").remark);
    assert.same(
      { sql: "'a\\b'", remark: "the database is not known: for MySQL, double each backslash in value 1" },
      filled("?", "a\\b(String)"),
    );
  });

  it("has every row of a batch from its first line, and one from that row's", () => {
    const log = [`${PREPARING}put ?`, `${PARAMETERS}1(Long)`, `${PARAMETERS}2(Long)`, `${PREPARING}put 3`, PARAMETERS];
    assert.same([{ sql: "put 1;\nput 2;" }, { sql: "put 2" }], [loggedSqlAt(log, 0), loggedSqlAt(log, 2)]);
  });

  const json = (text: string, time: number) =>
    vim.json.encode({ time: `${time}`, log: { logger: "M.f" }, message: text });
  for (const [what, line] of Object.entries({
    JSON: json,
    "Docker's JSON": (text: string, time: number) =>
      vim.json.encode({ log: `10:00:0${time} ${text}\n`, time: `${time}` }),
    "text after the message": (text: string, time: number) => `${text} [trace=a${time}f?] (Log.java:135)`,
    logfmt: (text: string) => `level=debug msg="${text}", thread=main`,
    "a changing number": (text: string, time: number) => `DEBUG ${time * 99} [main] +${time}ms ${text}`,
  }))
    it(`is read from lines with ${what}`, () => {
      const messages = [
        `${PREPARING}a ? b ?`,
        `${PARAMETERS}x"y(String), null`,
        `${PREPARING}c`,
        PARAMETERS,
        "==>  Executing: d ?",
        "<==    Updates: 1",
      ];
      const log = messages.map((text, index) => line(text, index));
      assert.same(
        [`a 'x"y' b NULL`, "c", "d ?"].map((sql) => ({ sql })),
        [0, 2, 4].map((index) => loggedSqlAt(log, index)),
      );
    });

  it("keeps threads apart that have only a number", () => {
    const log = [`1 7 ${PREPARING}a ?`, `2 8 ${PREPARING}b ?`, `3 7 ${PARAMETERS}1(Long)`, `4 8 ${PARAMETERS}2(Long)`];
    assert.same([{ sql: "a 1" }, { sql: "b 2" }], [loggedSqlAt(log, 0), loggedSqlAt(log, 1)]);
  });

  it("keeps threads apart, from either line", () => {
    const lines = [`1 ${PREPARING}a ?`, `2 ${PREPARING}b ?`, `2 ${PARAMETERS}2(Long)`, `1 ${PARAMETERS}1(Long)`];
    const log = lines.map(
      (line, index) => `2026-01-02 10:00:0${index}.${index}07 [exec-${line.replace(" ", "] M.f : ")}`,
    );
    assert.same(
      ["a 1", "b 2", "b 2", "a 1"],
      log.map((_, index) => (loggedSqlAt(log, index) as { sql: string }).sql),
    );
    assert.same(
      { reason: "two statements ran at once, and the log does not name their threads" },
      loggedSqlAt(
        lines.map((line) => line.slice(2)),
        1,
      ),
    );
  });
});

describe("what only the project tells of logged SQL", () => {
  function shown(xml: string, sql: string, { logger = "", value = "7(Long)", more = "" } = {}): string {
    const { buffer } = openFixture(`
--- M.xml
<mapper namespace="a.M">${xml}</mapper>
--- run.log
‸${logger} ${PREPARING}${sql}
${logger} ${PARAMETERS}${value}
${more}`);
    const messages = captureMessages();
    vim.cmd("MyBatisSql");
    waitUntil("an answer", () => messages.length > 0 || vim.api.nvim_get_current_buf() !== buffer);
    return vim.api.nvim_get_current_buf() === buffer ? messages[0] : textOf(0).trim();
  }
  const statement = (body: string, id = "x") => `<delete id="${id}">${body}</delete>`;
  const ONE = statement("delete from box -- only this one\n  where id = #{id}");
  const LOGGED = "delete from box -- only this one where id = ?";
  const LOST = "the log has lost the end of the comment";

  for (const logger of ["", "a.M.x"])
    it(`is the end of a comment, with the logger "${logger}"`, () => {
      const other = statement("delete from cup -- only\n", "y");
      assert.equal("delete from box -- only this one\nwhere id = 7", shown(other + ONE, LOGGED, { logger }));
    });

  it("also in fragments and tags, with quotes and marks in it", () => {
    const xml = `<sql id="c">a, # it's odd?\n b</sql>${statement('select <include refid="c"/> <if test="t">-- a &lt; b</if>\n from #{t} -- end')}`;
    assert.equal(
      "select a, # it's odd?\nb -- a < b\nfrom 7 -- end",
      shown(xml, "select a, # it's odd? b -- a < b from ? -- end"),
    );
  });

  it("also in a text block", () => {
    const more =
      '--- N.java\ninterface N { @Delete("""\n delete from box -- only this one\n where id = #{id}""") void x(); }';
    assert.equal("delete from box -- only this one\nwhere id = 7", shown("", LOGGED, { more }));
  });

  it("gives nothing that runs where no statement fits, or two do", () => {
    assert.matches(LOST, shown("", LOGGED));
    assert.matches(LOST, shown(statement("delete from box -- only this\n and gone"), LOGGED));
    assert.matches(LOST, shown(ONE + statement("delete from box -- only\n ${rest}", "y"), LOGGED));
  });

  for (const [url, literal] of [
    ["p6spy:mysql://db/a", "'a\\\\b'''"],
    ["postgresql://db/a", "'a\\b'''"],
  ])
    it(`is how ${url} takes a backslash`, () => {
      const more = `--- application.properties\n# url=jdbc:oracle:thin\nspring.datasource.url=jdbc:${url}`;
      assert.equal(literal, shown("", "?", { value: "a\\b'(String)", more }));
    });
});

describe("in a terminal", () => {
  it("a line that is broken into rows gives its SQL and its statement", () => {
    const [logger, columns] = ["DEBUG com.shop.PenMapper.count", "a, ".repeat(30)];
    const { root } = createProject({
      "Pen.xml": '<mapper namespace="com.shop.PenMapper">\n<select id="count"/></mapper>',
      "run.log": `${logger} ${PREPARING}select ${columns}? from pen\n${logger} ${PARAMETERS}7(Long)\n`,
    });
    const child = startChild({ cwd: root });
    child.input(":terminal cat run.log<CR>");
    child.waitFor(() => child.shows("7(Long)"));
    child.input("2G:MyBatisSql<CR>");
    child.waitFor(() => child.shows("the logged statement"));
    child.input("Y");
    assert.equal(`select ${columns}7 from pen\n`, child.lua("return vim.fn.getreg('')"));
    child.input(":MyBatisJump<CR>");
    child.waitFor(() => child.lua("return vim.fn.expand('%:t') .. vim.fn.line('.')") === "Pen.xml2");
  });
});
