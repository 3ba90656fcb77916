import { problemsIn } from "../../../src/mybatis/features/diagnostics/diagnostics";
import { DEEPEST_SQL } from "../../../src/mybatis/parser/sql/cursor";
import { readNames, readSql } from "../../../src/mybatis/parser/sql/reading";
import { setPacer } from "../../../src/mybatis/base/pacing";
import { ask } from "../../../src/mybatis/project/asking";
import { countInstructions, mutate, pick, seededRandom } from "../../support/mutations";
import { mapperOf } from "../../support/sql/case";
import { MISTAKES } from "../../support/sql/mistakes";
import { SOUND } from "../../support/sql/sound";
import { findingsOf, inProject } from "../../support/verdicts/ours";

const TEXTS = [...MISTAKES, ...SOUND].map(({ text }) => text.replaceAll("»", ""));
const PLAIN = TEXTS.map((text) => string.gsub(text, "%b<>", " ")[0]);

describe("the SQL parser", () => {
  it("reads any text without an exception, and places its mistakes in it", () => {
    const random = seededRandom(1);
    const words = PLAIN.join(" ").split(" ");
    for (const round of $range(1, 6000)) {
      const text =
        round % 2 === 0
          ? mutate(random, pick(random, PLAIN))
          : Array.from({ length: random(12) }, () => pick(random, words)).join(" ");
      const [didReturn, reading] = pcall(() => readSql(text, "select"));
      assert.is_true(didReturn, `${tostring(reading)}\n${text}`);
      for (const { name } of readNames(text, random(text.length + 1)).columns)
        assert.is_true(name.to <= text.length + 1, text);
      for (const { from, to } of (reading as ReturnType<typeof readSql>).mistakes)
        assert.is_true(from >= 1 && from <= to && to <= text.length + 1, text);
    }
  });

  it("passes over what is nested too deeply", () => {
    const nested = (depth: number) =>
      readSql(`select ${string.rep("(", depth)}1,,2${string.rep(")", depth)}`, "select");
    assert.equal(1, nested(DEEPEST_SQL).mistakes.length);
    assert.same([], nested(50000).mistakes);
    assert.is_false(nested(50000).isWhole);
  });

  for (const part of [
    "a = 1 and ",
    "a = 1 b = 2 ",
    "(",
    ")",
    "case when ",
    "not ",
    "'a' ",
    "x.y, ",
    "(select 1) + ",
    "#{",
    "${a} ",
    "{",
    "[",
    "/* ",
    "-- #{a}\n",
    "a ( ",
    "interval ",
    "1 union select ",
    "t join ",
  ]) {
    it(`takes linear time on a row of "${part.trim()}"`, () => {
      const cost = (count: number) =>
        countInstructions(() => {
          const text = `select 1 from t where ${string.rep(part, count)} 1`;
          readSql(text, "select");
          readNames(text, 1);
        });
      const [small, large] = [cost(300), cost(3000)];
      assert.is_true(large < 15 * math.max(small, 2000), `${small}, then ${large}`);
    });
  }
});

describe("the SQL rules", () => {
  it("check a mutated mapper without an exception", () => {
    const random = seededRandom(2);
    const files = Object.fromEntries(
      Array.from({ length: 800 }, (_, index) => [
        `mysql/${index}.xml`,
        mapperOf(mutate(random, pick(random, TEXTS)), `M${index}`),
      ]),
    );
    assert.is_true(findingsOf({ files, targets: [] }).some(({ code }) => code === "bad-sql"));
  });

  const many = (count: number, each: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => each(index)).join("\n");
  for (const [name, statement] of Object.entries({
    conditions: (count: number) =>
      `select 1 from t <where>${many(count, (n) => `<if test="a${n} != null">and t.a = #{a}</if>`)}</where>`,
    "conditions with no AND": (count: number) =>
      `select 1 from t <where>${many(count, (n) => `<if test="a${n} != null">x.a = #{a}</if>`)}</where>`,
    "ifs that exclude each other": (count: number) =>
      `select 1 from t ${many(count, (n) => `<if test="a == ${n}">where a = ${n},</if>`)}`,
    whens: (count: number) =>
      `select 1 from t where <choose>${many(count, (n) => `<when test="a == ${n}">a = ${n}</when>`)}</choose>`,
    "columns under other guards": (count: number) =>
      `insert into t (a ${many(count, (n) => `<if test="a${n} != null">, a</if>`)}) values (1 ${many(count, (n) => `<if test="null != a${n}">, 1</if>`)})`,
    qualifiers: (count: number) => `select 1 ${many(count, (n) => `<if test="a${n} != null">, x${n}.a</if>`)} from t`,
    "placeholders in quotes": (count: number) =>
      `select 1 ${many(count, (n) => `<if test="a${n} != null">, '#{a}'</if>`)} from t`,
  })) {
    it(`take linear time on ${name}`, () => {
      const cost = (count: number) =>
        inProject(
          { files: { "M.xml": mapperOf(`<insert id="f">${statement(count)}</insert>`) }, targets: [] },
          (project) =>
            ask(project, {
              answer: (view) => {
                const source = view.sourceAt("M.xml")!;
                // A task cannot be suspended while its instructions are counted.
                setPacer(undefined);
                return countInstructions(() => problemsIn(view, source));
              },
            }),
        );
      const [small, large] = [cost(400), cost(1600)];
      assert.is_true(large < 5 * small, `${small}, then ${large}`);
    });
  }
});
