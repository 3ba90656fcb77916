import { SEVERITIES } from "../../../../src/mybatis/resolver/codes";
import { LOADING_CASES } from "../../../support/loading/cases";
import { ROW_CASES } from "../../../support/rows/all";
import { MISTAKES } from "../../../support/sql/mistakes";
import { CASES } from "../../../support/verdicts/all";
import { findingsOf } from "../../../support/verdicts/ours";

describe("diagnostics", () => {
  it("have a case for every code", () => {
    const covered = [...CASES, ...LOADING_CASES, ...ROW_CASES]
      .filter(({ fixture }) => fixture.targets.length > 0)
      .map(({ code }) => code as string)
      // It is about our own limits, and has its cases in cli/unread_spec.ts.
      .concat(
        ["unchecked-file"],
        MISTAKES.filter(({ code }) => code !== undefined).map(({ code }) => code as string),
      );
    assert.same(
      [],
      Object.keys(SEVERITIES).filter((code) => !covered.includes(code)),
    );
  });

  for (const { name, fixture, code } of CASES) {
    it(`${fixture.targets.length > 0 ? code : "silence"}: ${name}`, () => {
      // A misspelt reference leaves its declaration unused, so hints count only in the cases about them.
      const countsHints = code !== undefined && SEVERITIES[code] === "hint";
      const findings = findingsOf(fixture).filter(({ severity }) => countsHints || severity !== "hint");
      assert.same(
        fixture.targets.map(({ file, line, col }) => `${file}:${line}:${col} ${code}`),
        findings.map((each) => `${each.path}:${each.start.line}:${each.start.column} ${each.code}`),
        findings.map(({ message }) => message).join("\n"),
      );
    });
  }
});
