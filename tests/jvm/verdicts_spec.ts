import { refusesUnknownKeys, Since, versionNumber } from "../../src/mybatis/application/libraries";
import { SEVERITIES } from "../../src/mybatis/resolver/codes";
import type { Fixture } from "../support/fixture";
import { judge, judgeOnce } from "../support/judge";
import { CASES } from "../support/verdicts/all";
import { type Case, fixtureOf, VERSIONS } from "../support/verdicts/case";
import { shownSql } from "../support/verdicts/ours";
import { STATIC_SQL } from "../support/verdicts/static-sql";

const judged = CASES.filter(({ unjudged }) => unjudged === undefined);
const statics = Object.entries(STATIC_SQL).map(([name, text]) => ({ name, fixture: fixtureOf(text) }));
const isKotlin = ({ fixture }: Case) => "a/M.kt" in fixture.files;
const COURTS = [
  ...VERSIONS.map((version) => ({
    version,
    classpath: version,
    cases: judged.filter((each) => !isKotlin(each)),
    statics,
  })),
  { version: VERSIONS[0], classpath: "kotlin", cases: judged.filter((each) => isKotlin(each)), statics: [] },
];

function squeezed(sql: string): string {
  const [text] = string.gsub(sql, "%s+", " ");
  return text.trim();
}

for (const { version, classpath, cases, statics } of COURTS) {
  describe(`MyBatis ${version}${classpath === version ? "" : " with the Kotlin compiler"}`, () => {
    const fixtures = [...cases, ...statics].map(({ fixture }) => fixture);
    const verdictAt = judgeOnce(version, fixtures, classpath);
    const verdictOn = (fixture: Fixture) => verdictAt(fixtures.indexOf(fixture));

    for (const { name, fixture, code, throws } of cases) {
      const expected = throws[version];
      it(`${expected === undefined ? "runs" : "refuses"} ${name}`, () => {
        const { ran, threw } = verdictOn(fixture);
        if (expected === undefined) {
          assert.is_false(fixture.targets.length > 0 && SEVERITIES[code!] === "error", "an error must throw on both");
          assert.same([], threw, threw.join("\n"));
          assert.is_true(ran.length > 0, "no method was called");
        } else {
          assert.is_true(threw.length > 0, "nothing threw");
          for (const text of threw) assert.is_true(text.includes(expected), text);
        }
      });
    }

    for (const { name, fixture } of statics) {
      it(`agrees with :MyBatisSql on ${name}`, () => {
        const [ours] = string.gsub(shownSql(fixture), "#%b{}", "?");
        const { sql, threw } = verdictOn(fixture);
        assert.same(
          sql.map((each) => squeezed(each)),
          [squeezed(ours)],
          threw.join("\n"),
        );
      });
    }
  });
}

describe("the rules that the build's version decides", () => {
  const cases = [
    'int f(Address address);\n<insert id="f" useGeneratedKeys="true" keyProperty="gone">insert into t (city) values (#{city})</insert>',
    'int f(int a, int b);\n<select id="f" resultType="int">select #{0}</select>',
  ].map((text) => fixtureOf(text));
  it("hold for a select with no result type", () => {
    const untyped = [fixtureOf('int f();\n<select id="f">select 1</select>')];
    for (const version of ["3.5.0", "3.5.19"])
      assert.equal(versionNumber(version)! < Since.inferredResultType, judge(version, untyped)[0].threw.length > 0);
  });

  for (const version of ["3.4.0", "3.4.1", "3.4.2", "3.4.4", "3.4.5", "3.5.0"]) {
    it(`hold on MyBatis ${version}`, () => {
      const number = versionNumber(version)!;
      const throws = [refusesUnknownKeys(number), number >= Since.actualParameterNames];
      assert.same(
        throws,
        judge(version, cases).map(({ threw }) => threw.length > 0),
      );
    });
  }
});
