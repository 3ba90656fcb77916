import { loggedSqlAt } from "../../../src/mybatis/parser/log/lines";
import { startChild } from "../../support/child";
import { jumps, staysPut } from "../../support/navigation";
import { createProject } from "../../support/project";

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
    "\tat com.shop.PenMapper.‸count(Unknown Source)",
  ])
    jumps(`is followed in ${line}`, logged(line));
  jumps("goes to the entity where a library writes it", logged("c.s.PenMapper.‸selectList : ==>", "count", "»Pen"));
  for (const name of ["com.shop.Front.count", "org.shop.PenMapper.count", "c.s.Pe.count"])
    staysPut(`is not taken from ${name}`, logged(`INFO ‸${name} : up`, "count"), "no statement is called");
});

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
    ["select 1", "", "select 1"],
  ])
    it(`is filled in: ${expected}`, () => assert.same({ sql: expected }, filled(sql, values)));

  it("says what it cannot fill", () => {
    assert.same({ reason: "the SQL has 2 marks, but the log has 1 value" }, filled("?, ?", "1(Long)"));
    assert.same({ sql: "?", remark: "the log does not show value 1, a byte[]" }, filled("?", "[B@1f(byte[])"));
    assert.same({ reason: "no Parameters: line goes with this SQL" }, loggedSqlAt([`${PREPARING}?`], 0));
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
