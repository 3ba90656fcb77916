import { projectOf } from "../../src/mybatis/project/editor/registry";
import { jarClasspathOf } from "../../src/mybatis/project/jars/classpaths";
import { runTask } from "../../src/mybatis/project/tasks";
import { afterTest } from "../support/cleanup";
import { compiled, dependency, install, pack, pomOf } from "../support/jars";
import { jvmTools, startJdtls } from "../support/jvm";
import { request, waitForMarks } from "../support/lsp";
import { captureMessages, listTargets, openFixture } from "../support/navigation";
import { createFolder, createProject, openFile } from "../support/project";
import { renameTo } from "../support/rename";
import { outputOf } from "../support/shell";
import { MAPPER_DOCTYPE } from "../support/verdicts/case";
import { waitUntil } from "../support/wait";

/** Each target as its file's name, and the word there as its buffer shows it. */
function landings(text?: string): string[] {
  if (text !== undefined) assert.is_true(vim.fn.search(`\\V${text}`, "cw") > 0, text);
  return listTargets().map(({ filename, lnum, col }) => {
    const buffer = vim.fn.bufadd(filename);
    vim.fn.bufload(buffer);
    const line = table.concat(vim.api.nvim_buf_get_lines(buffer, lnum - 1, lnum, false));
    return `${string.match(filename, "[^/]*%.jar!")[0] ?? ""}${vim.fs.basename(filename)} ${string.match(line, "^[%w_]+", col)[0]}`;
  });
}

function health(): string {
  vim.cmd("silent checkhealth mybatis");
  const text = () => table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n");
  waitUntil("the report", () => text().includes("Language servers"));
  const report = text();
  vim.cmd("close");
  return report;
}

const CORP = `
  --- corp/base/Entity.java
  package corp.base;
  public class Entity<K> {
    /** The key. */
    protected K id;
    private Audit audit;
    public void setId(K id) { this.id = id; }
    public static class Audit { String author; }
  }
  --- corp/dto/Query.java
  package corp.dto; public class Query { String word; public void setWord(String w) {} }
  --- corp/dto/PagedQuery.java
  package corp.dto; public class PagedQuery extends Query { int page; }
  --- shared/Common.xml
  <mapper namespace="corp.Common"><sql id="paging">limit <include refid="corp.Common.size"/></sql><sql id="size">#{nothing}</sql></mapper>
  --- unused/Idle.xml
  <mapper namespace="corp.Idle"><sql id="idle"/></mapper>`;
const STARTER = "org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5";

function shop(build: string, xml: string) {
  return openFixture(`${build}
--- src/main/resources/application.properties
mybatis.mapper-locations=classpath*:shared/*.xml
mybatis.type-aliases-package=shop,corp.dto
--- src/main/java/shop/App.java
package shop; @SpringBootApplication class App {}
--- src/main/java/shop/Pen.java
package shop; import corp.base.*; class Pen extends Entity<Long> { String ink; }
--- src/main/java/shop/Pens.java
package shop; import corp.dto.Query; interface Pens { void save(Pen pen); Pen find(Query query); }
--- src/main/resources/shared/Pens.xml
${MAPPER_DOCTYPE}<mapper namespace="shop.Pens">
‸${xml}
</mapper>`);
}

function inMaven(xml: string, withSources = false) {
  const [repository, { classes, sources }] = [createFolder(), compiled(CORP)];
  const stem = install(repository, "corp:base:1", classes);
  if (withSources) pack(sources, `${stem}-sources.jar`);
  install(repository, "corp:all:1", createFolder(), ["corp:base:1", "corp:lost:2"]);
  const build = `--- .mvn/maven.config\n-Dmaven.repo.local=${repository}\n--- pom.xml\n${pomOf("shop:app:1", ["corp:all:1", STARTER])}`;
  return { ...shop(build, xml), stem };
}

const SAVE = '<update id="save">#{ink} #{id} #{audit.author} #{inc}</update>';

describe("a class in a jar that a dependency brings", () => {
  it("is shown as a stub that cannot be changed, from which jumps go on and come back", () => {
    const { buffer } = inMaven(SAVE);
    assert.same(["base-1.jar!Entity.java author"], landings("author"));
    vim.fn.search("#{\\zsid");
    require("mybatis").jump();
    waitUntil("the stub", () => vim.api.nvim_get_current_buf() !== buffer);
    assert.same(
      ["    protected K id;", false, "java"],
      [vim.api.nvim_get_current_line(), vim.bo.modifiable, vim.bo.filetype],
    );
    assert.same(["Pens.xml id"], landings());
    assert.matches("in a jar", renameTo("key"));
    vim.cmd("normal! \x0f");
    assert.equal(buffer, vim.api.nvim_get_current_buf());
  });

  it("stays unchangeable, whatever its modeline says", () => {
    const jar = pack(createProject({ "M.xml": "<mapper/>\n<!-- vim: set modifiable: -->\n" }).root);
    const { modeline } = vim.o;
    afterTest(() => (vim.o.modeline = modeline));
    vim.o.modeline = true;
    openFile(`mybatis-jar://${jar}!/M.xml`);
    assert.same(["<mapper/>", false], [vim.fn.getline(1), vim.bo.modifiable]);
  });

  it("is its source where there is one, for hover and completion too", () => {
    inMaven(SAVE, true);
    vim.fn.search("#{\\zsid");
    assert.matches(
      "Long id // Entity\n```\nThe key.",
      request<{ contents: { value: string } }>("textDocument/hover").contents.value,
      1,
      true,
    );
    assert.same(
      ["audit", "id", "ink"],
      request<{ items: { label: string }[] }>("textDocument/completion")
        .items.map(({ label }) => label)
        .sort(),
    );
  });

  it("lets its heirs be checked, but not a name that a subclass in the jar has", () => {
    const { buffer } = inMaven(
      `${SAVE}<select id="find" resultType="Pen" parameterType="query">#{word} #{page} #{wrod}</select>`,
    );
    assert.same(["base-1.jar!Query.java Query"], landings('"\\zsquery'));
    waitForMarks(buffer, ["unknown-property: inc", "unknown-property: wrod"]);
  });

  it("is not read for a jump that needs none, nor where the option says so", () => {
    const { project } = inMaven(SAVE);
    require("mybatis").setup({ lsp: { enabled: false } });
    assert.same(["Pen.java ink"], landings("ink"));
    assert.is_true(projectOf(project.path("pom.xml"))!.jarsInUse.isEmpty());
    require("mybatis").setup({ jars: { enabled: false } });
    assert.same([], landings("author"));
  });

  it("leaves the facts incomplete when it is cut or absent, and the health check says which", () => {
    const { buffer, stem } = inMaven(`${SAVE}<sql id="idle"/>`);
    outputOf(["truncate", "-s", "300", `${stem}.jar`]);
    captureMessages();
    assert.same([], landings("author"));
    waitForMarks(buffer, ["unused-fragment: idle"]);
    const report = health();
    assert.matches("base-1.jar: it is no zip archive, or is cut short", report, 1, true);
    assert.matches("corp:lost:2", report, 1, true);
  });

  for (const [versions, marks] of [
    [["1"], ["unknown-property: inc", "unused-fragment: idle"]],
    [["1", "2"], ["unused-fragment: idle"]],
  ]) {
    it(`is found in Gradle's cache, and judged only if it is the one version there: ${versions.join()}`, () => {
      const { classes } = compiled(CORP);
      const cache = `${vim.env.GRADLE_USER_HOME}/caches/modules-2/files-2.1/corp/base`;
      vim.fn.delete(cache, "rf");
      for (const version of versions) pack(classes, `${cache}/${version}/0a1b/base-${version}.jar`);
      const { buffer } = shop(
        "--- build.gradle\ndependencies {\n  implementation 'corp:base:1'\n}",
        `${SAVE}<sql id="idle"/>`,
      );
      assert.same(["base-1.jar!Entity.java author"], landings("author"));
      waitForMarks(buffer, marks);
    });
  }
});

describe("a mapper in a jar", () => {
  it("is read where a factory loads it, and jumps go on from it", () => {
    const { buffer } = inMaven(
      '<sql id="a"><include refid="corp.Common.paging"/><include refid="corp.Idle.idle"/></sql>',
    );
    assert.same([], landings("Idle.idle"));
    assert.same(["base-1.jar!Common.xml paging"], landings("Common.paging"));
    require("mybatis").jump();
    waitUntil("the XML", () => vim.api.nvim_get_current_buf() !== buffer);
    assert.same(["base-1.jar!Common.xml size"], landings("Common.size"));
  });
});

describe("a jar that only jdtls knows of", () => {
  it("is read once jdtls runs", () => {
    const entries = `<classpathentry kind="src" path="src/main/java"/><classpathentry kind="lib" path="${pack(compiled(CORP).classes)}"/>`;
    const { project, buffer } = shop(
      `--- .classpath\n<classpath>${entries}<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/><classpathentry kind="output" path="bin"/></classpath>
--- .project\n<projectDescription><name>shop</name><natures><nature>org.eclipse.jdt.core.javanature</nature></natures></projectDescription>`,
      SAVE,
    );
    require("mybatis").setup({ jdtls: { timeout: 60_000 } });
    captureMessages();
    assert.same([], landings("#{\\zsid"));
    startJdtls(project.root, openFile(project.path("src/main/java/shop/Pen.java")));
    vim.api.nvim_set_current_buf(buffer);
    assert.same(["a.jar!Entity.java id"], landings("#{\\zsid"));
  });
});

describe("in a repository that Maven has filled", () => {
  const config = `-Dmaven.repo.local=${jvmTools.downloads}/repository`;

  it("the jars of a Boot and MyBatis-Plus module are those that Maven lists", () => {
    const { path } = createProject({
      "pom.xml": vim.fn.readblob(`${jvmTools.downloads}/pom.xml`),
      ".mvn/maven.config": config,
    });
    let found: { jars: { file: string }[]; absent: string[] } | undefined;
    runTask(
      () => jarClasspathOf(projectOf(path("pom.xml"))!, "maven\n"),
      (classpath) => (found = classpath),
      (reason) => error(reason),
    );
    waitUntil("the classpath", () => found !== undefined);
    const listed: string[] = vim.split(vim.fn.readblob(`${jvmTools.downloads}/classpath`), ":");
    const names = (files: string[]) => files.map((file) => vim.fs.basename(file)).sort();
    assert.is_true(listed.length > 30);
    assert.same([names(listed), []], [names(found!.jars.map(({ file }) => file)), found!.absent]);
  });

  it("jumps reach a fragment of Flowable, a base entity of Blade, and a method of MyBatis-Plus", () => {
    const artifacts = [
      "org.flowable:flowable-engine:7.0.1",
      "org.springblade:blade-core-mybatis:3.3.0",
      "com.baomidou:mybatis-plus-core:3.5.9",
    ];
    openFixture(`--- .mvn/maven.config\n${config}
--- pom.xml
${pomOf(
  "shop:app:1",
  artifacts.map((each) => dependency(each)),
)}
--- src/main/java/shop/Pens.java
package shop;
class Pen extends org.springblade.core.mp.base.TenantEntity {}
interface Pens extends com.baomidou.mybatisplus.core.mapper.BaseMapper<Pen> {}
--- src/main/resources/Pens.xml
‸<mapper namespace="shop.Pens">
<update id="updateById">#{et.createTime} #{et.tenantId}</update>
<select id="a" resultMap="org.flowable.engine.impl.persistence.entity.ExecutionEntityImpl.executionResultMap"/>
</mapper>`);
    assert.same(["mybatis-plus-core-3.5.9.jar!BaseMapper.java updateById"], landings("updateById"));
    assert.same(["blade-core-mybatis-3.3.0.jar!BaseEntity.java createTime"], landings("createTime"));
    assert.same(["blade-core-mybatis-3.3.0.jar!TenantEntity.java tenantId"], landings("tenantId"));
    assert.same(["flowable-engine-7.0.1.jar!Execution.xml executionResultMap"], landings("executionResultMap"));
  });
});
