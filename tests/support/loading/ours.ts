// What the plugin says of a project's loading.
import { Key } from "../../../src/mybatis/index/keys";
import { sourcesWith } from "../../../src/mybatis/index/view";
import { ask } from "../../../src/mybatis/project/asking";
import type { ProblemCode } from "../../../src/mybatis/resolver/codes";
import { loading } from "../../../src/mybatis/resolver/java/deployment";
import { type Fixture, parseFixture } from "../fixture";
import { findingsOf, inProject } from "../verdicts/ours";

export function loadedFilesOf(fixture: Fixture): string[] {
  return inProject(fixture, (project) =>
    ask(project, {
      answer: (view) =>
        sourcesWith(view, Key.anyMapper)
          .filter((source) => source.java === undefined && loading(view, source).status === "loaded")
          .map(({ path }) => path),
    }),
  );
}

/** Checks that each `»` has this finding, and that there is no other but for hints about what is unused. */
export function assertFindings(fixture: Fixture, code?: ProblemCode, says = ""): void {
  const findings = findingsOf(fixture).filter((each) => each.severity !== "hint" || each.code === "unused-copy");
  const messages = findings.map(({ message }) => message).join("\n");
  assert.equal(code !== undefined, fixture.targets.length > 0, "a code needs a », and a » a code");
  assert.same(
    fixture.targets.map(({ file, line, col }) => `${file}:${line}:${col} ${code}`),
    findings.map((each) => `${each.path}:${each.start.line}:${each.start.column} ${each.code}`),
    messages,
  );
  assert.matches(says, messages, 1, true);
}

export function reports(name: string, code: ProblemCode, text: string): void {
  it(`${code}: ${name}`, () => assertFindings(parseFixture(text), code));
}

export function accepts(name: string, text: string): void {
  it(`silence: ${name}`, () => assertFindings(parseFixture(text)));
}
