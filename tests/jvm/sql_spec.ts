import { Since, versionNumber } from "../../src/mybatis/application/libraries";
import { sqlTokens } from "../../src/mybatis/parser/sql/tokens";
import { ask } from "../../src/mybatis/project/asking";
import { type Call, callsIn } from "../support/sql/calls";
import { DATABASES, mapperOf, SCHEMA, type SqlCase } from "../support/sql/case";
import { MISTAKES } from "../support/sql/mistakes";
import { type Answer, askJudge, startServer } from "../support/sql/servers";
import { SOUND } from "../support/sql/sound";
import { inProject } from "../support/verdicts/ours";

const CASES = [...MISTAKES, ...SOUND].filter(({ on }) => on !== "neither");

type Judged = Call & Answer & { of: SqlCase };

function judged(cases: SqlCase[], version: string, databaseId: string, url?: string): Judged[] {
  const xmlOf = ({ text }: SqlCase, namespace?: string) => mapperOf(text.replaceAll("»", ""), namespace);
  const files = Object.fromEntries(cases.map((each, index) => [`M${index}.xml`, xmlOf(each, `M${index}`)]));
  const calls = inProject({ files, targets: [] }, (project) =>
    ask(project, {
      answer: (view) =>
        cases.flatMap((of, index) =>
          callsIn(view, `M${index}.xml`, databaseId, (rule) => versionNumber(version)! >= Since[rule]).map((call) => ({
            ...call,
            of,
          })),
        ),
    }),
  );
  const requests = calls.map(({ of, id, parameter }) => [
    url === undefined ? "render" : "call",
    xmlOf(of),
    `a.M.${id}`,
    parameter,
    databaseId,
  ]);
  const first = url === undefined ? [] : [["script", SCHEMA(databaseId as "mysql")]];
  const answers = askJudge(version, url ?? "", [...first, ...requests]);
  if (url !== undefined) assert.is_nil(answers.shift()!.refusal);
  return calls.map((call, index) => ({ ...call, ...answers[index] }));
}

/** Blanks between tokens may differ. */
function words(sql: string): string {
  const [text] = string.gsub(string.gsub(sql, "#%b{}", "?")[0], "%$%b{}", "1");
  const { tokens, obstacle } = sqlTokens(text, true);
  return obstacle === undefined
    ? tokens.map(({ from, to }) => string.sub(text, from, to - 1)).join(" ")
    : string.gsub(text, "%s+", " ")[0].trim();
}

const shown = ({ of, parameter, text, refusal }: Judged) => `${of.name}, given ${parameter}: ${text} ${refusal ?? ""}`;

describe("our renderings", () => {
  for (const version of ["3.4.6", "3.5.0", "3.5.19", "3.6.0"]) {
    it(`are those of MyBatis ${version}`, () => {
      const all = judged(CASES, version, "mysql");
      assert.is_true(all.length > CASES.length);
      const differing = all.filter(({ sql, text }) => words(sql) !== words(text));
      assert.equal("", differing.map((each) => `${shown(each)}\n  ours: ${each.sql}`).join("\n"));
    });
  }
});

for (const database of DATABASES) {
  describe(`a real ${database}`, () => {
    it("refuses some call of each mistake, and none of sound SQL", () => {
      const url = startServer(database);
      const disagreements = ["3.5.19", "3.6.0"].flatMap((release) => {
        const cases = CASES.filter(
          ({ on = database, version = "3.5.19", runs }) => on === database && version === release && runs !== true,
        );
        const all = judged(cases, release, database, url);
        return cases.flatMap((each) => {
          const calls = all.filter(({ of }) => of === each);
          const refused = calls.filter(({ refusal }) => refusal !== undefined);
          if (calls.length === 0 || refused.some(({ refusal }) => refusal!.startsWith("MyBatis")))
            return [`${each.name} was not run`, ...refused.map((call) => shown(call))];
          return (each.code === undefined ? refused : refused.length === 0 ? calls : []).map((call) => shown(call));
        });
      });
      assert.equal("", disagreements.join("\n"));
    });
  });
}
