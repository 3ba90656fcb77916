import { jumps, staysPut } from "../../support/navigation";
import { config, file, java, xml } from "../resolver/files";

const user = (module: string, name = "User", set = "main") => java(`class ${name} {}`, "a", `${module}/src/${set}`);
const sql = (module: string, body: string, set = "main") => xml(body, "a.M", `${module}/src/${set}/resources/M.xml`);
const dao = (module: string, members: string) => java(`interface M { ${members} }`, "a", `${module}/src/main`);
const typed = (module: string, set?: string) => sql(module, '<select id="s" resultType="‸a.User"/>', set);

function pom(module: string, ...dependencies: string[]): string {
  const listed = dependencies.map((name) => `<dependency><artifactId>${name}-lib</artifactId></dependency>`).join("");
  return file(
    `${module}/pom.xml`,
    `<project><artifactId>${module}-lib</artifactId><dependencies>${listed}</dependencies></project>`,
  );
}

describe("copies of a class", () => {
  jumps("bind in their own module", typed("x") + user("x", "»User") + user("y") + pom("x", "y") + pom("y"));
  jumps(
    "prefer a Maven dependency, direct or not",
    typed("x") + user("z", "»User") + user("w") + pom("x", "y") + pom("y", "z", "x") + pom("z") + pom("w"),
  );
  for (const line of [
    "implementation project(':libs:user-api')",
    'api(project(path = ":libs:user-api"))',
    "api(projects.libs.userApi)",
    "api project( ':libs:user-api' )\n// api project(':w')\n/* api project(':w') */",
  ]) {
    jumps(
      `prefer a Gradle dependency: ${vim.inspect(line)}`,
      typed("x") +
        user("libs/user-api", "»User") +
        user("w") +
        file("x/build.gradle", line) +
        file("libs/user-api/build.gradle", "") +
        file("w/build.gradle", ""),
    );
  }
  jumps(
    "prefer a Gradle dependency that has no build file",
    typed("x") + user("y", "»User") + user("w") + file("x/build.gradle", "api project(':y')"),
  );
  jumps("prefer the nearest without dependencies", typed("p/x") + user("p/y", "»User") + user("q/y"));
  jumps("are all offered in a true tie", typed("x") + user("y", "»User") + user("z", "»User"));
  jumps("prefer main sources", typed("x") + user("x", "User", "test") + user("y", "»User"));
  jumps("serve a test from its own tests", typed("x", "test") + user("x", "»User", "test") + user("x"));
  jumps(
    "take the alias of their own module",
    sql("x", '<select id="s" resultType="‸user"/>') +
      user("x", "»User") +
      java("class User {}", "b", "y/src/main") +
      config('<typeAliases><package name="b"/></typeAliases>', "y/src/main/resources/c.xml"),
  );
  jumps(
    "ignore the settings of another service that would load them",
    sql("x", '<select id="s" resultType="‸user"/>') +
      user("x", "»User") +
      java("class User {}", "b", "x/src/main") +
      java("class User {}", "c", "y/src/main") +
      file("x/src/main/resources/application.properties", "mybatis.type-aliases-package=a") +
      file(
        "y/src/main/resources/application.properties",
        "mybatis.type-aliases-package=c\nmybatis.mapper-locations=classpath:*.xml",
      ),
  );
  jumps(
    "have their own uses",
    java("class User { int ‸id; }", "a", "x/src/main") +
      java("class User { int id; }", "a", "y/src/main") +
      sql("x", '<resultMap id="r" type="a.User"><id property="»id"/></resultMap>') +
      sql("y", '<resultMap id="r" type="a.User"><id property="id"/></resultMap>'),
  );
});

describe("copies of a namespace", () => {
  const FIND = '<select id="find"/>';
  const OTHER = dao("y", "int find();") + sql("y", `${FIND}<sql id="f"/>`);
  const caller = (code: string) => java(`class S { M m; void f() { ${code}; } }`, "a", "x/src/main");
  jumps("lead to their own statement", dao("x", "int ‸find();") + sql("x", '<select id="»find"/>') + OTHER);
  jumps("lead to their own method", dao("x", "int »find();") + sql("x", '<select id="‸find"/>') + OTHER);
  jumps(
    "serve their own callers",
    caller("m.‸find()") + dao("x", "int find();") + sql("x", '<select id="»find"/>') + OTHER,
  );
  jumps(
    "prefer the main statement",
    dao("x", "int ‸find();") + sql("x", '<select id="»find"/>') + sql("x", FIND, "test"),
  );
  jumps("lie in another module than their interface", dao("x", "int ‸find();") + sql("y", '<select id="»find"/>'));
  staysPut("lend no statement", dao("x", "int ‸find();") + sql("x", "") + OTHER);
  staysPut("lend no method", dao("x", "") + sql("x", '<select id="‸find"/>') + OTHER);
  staysPut("lend no fragment", dao("x", "") + sql("x", '<select id="s"><include refid="‸f"/></select>') + OTHER);
  staysPut("lend no statement to a string", caller('s.selectOne("a.M.‸find")') + dao("x", "") + sql("x", "") + OTHER);
  staysPut("lend none to a short id", caller('s.selectOne("‸find")') + dao("x", "") + sql("x", "") + OTHER);
});
