import { jvmTools, runJava } from "../support/jvm";
import { LOADING_CASES, type LoadingCase } from "../support/loading/cases";
import { loadedFilesOf } from "../support/loading/ours";
import { createProject, type Project } from "../support/project";
import { outputOf } from "../support/shell";

type Verdict = Record<"sql" | "threw", string[]>;

/** One run of real Maven copies the resources of all, each under a group of its own. */
function copyResources(project: Project, cases: LoadingCase[]): void {
  const modules: string[] = [];
  cases.forEach(({ fixture }, index) => {
    for (const [path, text] of Object.entries(fixture.files)) {
      project.write(`${index}/${path}`, text.replaceAll("<groupId>shop<", `<groupId>shop${index}<`));
      if (path.endsWith("pom.xml")) modules.push(`<module>${index}/${path}</module>`);
    }
  });
  const identity =
    "<modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId><version>1</version>";
  project.write(
    "pom.xml",
    `<project>${identity}<packaging>pom</packaging><modules>${modules.join("")}</modules></project>`,
  );
  outputOf(jvmTools.copyResources, { cwd: project.root, env: { JAVA_HOME: jvmTools.javaHome } });
}

function judge(starter: string, cases: LoadingCase[]): Verdict[] {
  const project = createProject();
  copyResources(project, cases);
  const runs = cases.flatMap(({ runs = [""] }, index) => runs.map((argument) => `${index}=${argument}`));
  const verdicts = cases.map((): Verdict => ({ sql: [], threw: [] }));
  for (const [index, kind, text] of string.gmatch(
    runJava("BootJudge", starter, [project.root, ...runs]),
    "(%d+)\t(%a+)\t([^\n]*)",
  ))
    verdicts[Number(index)][kind as keyof Verdict].push(text);
  return verdicts;
}

for (const starter of ["plain", "plus"]) {
  describe(`Spring Boot with the ${starter} starter`, () => {
    const cases = LOADING_CASES.filter((each) => each.starter === starter);
    let verdicts: Verdict[] | undefined;
    let isAsked = false;
    cases.forEach(({ name, fixture, throws }, index) => {
      it(`${throws === undefined ? "loads what we say" : "stops"} with ${name}`, () => {
        if (!isAsked) {
          isAsked = true;
          verdicts = judge(starter, cases);
        }
        const { sql, threw } = (verdicts ?? error("the judge failed in an earlier spec"))[index];
        if (throws !== undefined) {
          assert.matches(throws, threw.join("\n"), 1, true);
          return;
        }
        assert.same([], threw, threw.join("\n"));
        assert.same(loadedFilesOf(fixture), [...new Set(sql)].sort());
      });
    });
  });
}
