// A check of many files is shared with helpers.
import { withHelpers } from "../../../src/mybatis/cli/parallel";
import { checkProject, type Located, oneByOne } from "../../../src/mybatis/query/checking";
import { afterTest } from "../../support/cleanup";
import type { Fixture } from "../../support/fixture";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";
import { inProject } from "../../support/verdicts/ours";

const MAPPERS = 60;

/** Each mapper has a fault in its XML, one of syntax, and one in its interface. */
function faultyProject(): Fixture {
  const files: Record<string, string> = { "a/User.java": "package a; class User { String name; }" };
  for (let n = 0; n < MAPPERS; n++) {
    files[`a/M${n}.java`] = `package a; interface M${n} { void f(User user); void lost(); }`;
    files[`M${n}.xml`] =
      `${MAPPER_DOCTYPE}<mapper namespace="a.M${n}"><insert id="f">#{名字}</insert><sql id="s"><bind name="a" value="1">x</bind></sql></mapper>`;
  }
  return { files } as Fixture;
}

type Fate = "does all" | "dies with its claims" | "cannot start";

/** The helper is real, and runs to its end before the checker claims anything. */
function findingsWhenHelper(fate: Fate): { findings: Located[]; handedIn: number } {
  let handedIn = 0;
  const findings = inProject(faultyProject(), (project) => {
    const { system } = vim;
    afterTest(() => (vim.system = system));
    vim.uv.available_parallelism = () => 2;
    vim.system = (command: string[], options: unknown, onExit: unknown) => {
      if (!command.includes("mybatis.cli.parallel")) return system(command, options, onExit);
      if (fate === "cannot start") error("no more processes");
      vim.fn.system(command);
      const results: string[] = vim.fn.glob(`${command[command.length - 1]}/result*`, true, true);
      handedIn += results.length;
      if (fate === "dies with its claims") for (const file of results) vim.fn.delete(file);
      return system(["true"], options, onExit);
    };
    return checkProject(project, "", withHelpers(project, "")).findings;
  });
  return { findings, handedIn };
}

describe("the report is that of one process when a helper", () => {
  for (const fate of ["does all", "dies with its claims", "cannot start"] as const) {
    it(fate, () => {
      const alone = inProject(faultyProject(), (project) =>
        checkProject(
          project,
          "",
          oneByOne(project, "", () => {}),
        ),
      );
      const { findings, handedIn } = findingsWhenHelper(fate);
      assert.is_true(alone.findings.length >= 3 * MAPPERS);
      assert.same(alone.findings, findings);
      assert.equal(fate === "cannot start" ? 0 : 8, handedIn);
    });
  }
});
