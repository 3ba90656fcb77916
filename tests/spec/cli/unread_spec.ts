import { MAX_EXPANSIONS, MAX_FILE_BYTES, MAX_NESTING, MAX_YAML_NODES } from "../../../src/mybatis/base/limits";
import { afterTest } from "../../support/cleanup";
import { UNPRIVILEGED } from "../../support/editor";
import { parseFixture } from "../../support/fixture";
import { bookMapper, mapper, pom, RESOURCES, yaml } from "../../support/loading/pieces";
import { createProject, type Project } from "../../support/project";
import { CHECKER, runProgram } from "../../support/shell";

const XML = `${RESOURCES}/a/B.xml`;
const SETTINGS = `${RESOURCES}/application.yml`;
const SHOP = parseFixture(
  pom() + yaml("mybatis.mapper-locations: classpath:a/*.xml") + bookMapper() + mapper("a/B.xml"),
).files;
const PADDING = " ".repeat(MAX_FILE_BYTES);

/** The status, then each finding. */
function verdict({ root }: Project): string {
  const { status, stdout } = runProgram([...UNPRIVILEGED, CHECKER, "--format=json"], {
    cwd: root,
    env: { NVIM_BIN: vim.v.progpath },
  });
  const findings: { file: string; code: string; message: string }[] = vim.json.decode(stdout);
  return [
    `${status}`,
    ...findings
      .filter(({ code }) => !code.startsWith("unused"))
      .map(({ file, code, message }) => `${file} ${code} ${message}`),
  ].join("\n");
}

function assertUnchecked(project: Project, path: string, cause: string): void {
  const [status, finding, more] = verdict(project).split("\n");
  assert.same(["1", undefined], [status, more]);
  assert.matches(`${path} unchecked-file `, finding, 1, true);
  assert.matches(cause, finding, 1, true);
}

function closed(path: string): Project {
  const project = createProject(SHOP);
  vim.fn.setfperm(project.path(path), "---------");
  afterTest(() => vim.fn.setfperm(project.path(path), "rwx------"));
  return project;
}

function linked(target: (project: Project) => string): Project {
  const project = createProject({ ...SHOP, "sql/B.xml": SHOP[XML] });
  vim.fn.delete(project.path(`${RESOURCES}/a`), "rf");
  vim.uv.fs_symlink(target(project), project.path(`${RESOURCES}/a`));
  return project;
}

describe("the checker fails, with the cause and no other finding, on", () => {
  const withSql = (sql: string, more = "") => SHOP[XML].replace("</select>", `${sql}</select>${more}`);
  const includes = '<include refid="s"><property name="p" value="1"/></include>'.repeat(MAX_EXPANSIONS);
  for (const [name, path, text, cause] of [
    ["a large mapper", XML, SHOP[XML] + PADDING, "larger than 16 MB"],
    ["a deep one", XML, withSql("<if>".repeat(MAX_NESTING)), "more than 500 levels"],
    ["too many includes", XML, withSql(includes, '<sql id="s"/>'), "more than 5000 includes"],
    ["long settings", SETTINGS, `a:\n${"- 1\n".repeat(MAX_YAML_NODES)}${SHOP[SETTINGS]}`, "50000 nodes"],
  ]) {
    it(name, () => assertUnchecked(createProject({ ...SHOP, [path]: text }), path, cause));
  }
  for (const path of [XML, SETTINGS, `${RESOURCES}/a`, "src/main/java/shop/dao/BookMapper.java"])
    it(`${path}, where it cannot be read`, () => assertUnchecked(closed(path), path, "permission denied"));

  it("a mapper folder that is a link out of the project", () => {
    const project = linked(() => createProject({ "B.xml": SHOP[XML] }).root);
    vim.fn.delete(project.path("sql"), "rf");
    assertUnchecked(project, `${RESOURCES}/a`, "leads out of the project");
  });
});

it("an empty file that a location matches fails the check", () => {
  assert.matches(
    "^1\n[^\n]*/a/C.xml malformed%-xml",
    verdict(createProject({ ...SHOP, [`${RESOURCES}/a/C.xml`]: "" })),
  );
});

describe("the checker passes", () => {
  it("large files that are no mappers", () =>
    assert.equal(
      "0",
      verdict(
        createProject({
          ...SHOP,
          [`${RESOURCES}/rows.xml`]: `<rows/>${PADDING}`,
          "api.yml": "- 1\n".repeat(MAX_YAML_NODES),
        }),
      ),
    ));

  it("a large mapper whose comment says so", () => {
    const text = SHOP[XML].replace("<mapper ", "<!-- mybatis-ignore-file unchecked-file -->\n<mapper ");
    assert.equal("0", verdict(createProject({ ...SHOP, [XML]: text + PADDING })));
  });

  it("a resource folder that is a link within the project", () =>
    assert.equal("0", verdict(linked(({ path }) => path("sql")))));
});
