// Findings that rest on the build, and comments that silence one.
import { parseFixture } from "../../../support/fixture";
import { accepts, reports } from "../../../support/loading/ours";
import { MAPPER_DOCTYPE } from "../../../support/verdicts/case";
import { findingsOf } from "../../../support/verdicts/ours";

const library = (group: string, name: string, version = "1") =>
  `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;

function project(xml: string, { mybatis = "3.5.19", more = "", build = "", imports = "", java = "" } = {}): string {
  return `--- pom.xml
<project><groupId>com.acme</groupId><artifactId>shop</artifactId>
<dependencies>${library("org.mybatis", "mybatis", mybatis)}${more}</dependencies>${build}</project>
--- src/main/java/com/acme/shop/M.java
package com.acme.shop; ${imports}
public interface M { Object f(); }
${java}
--- src/main/resources/com/acme/shop/M.xml
${MAPPER_DOCTYPE}<mapper namespace="com.acme.shop.M">${xml}</mapper>`;
}

const typed = (name: string) => `<select id="f" resultType="${name}">select 1</select>`;

describe("a package with no source", () => {
  const GONE = typed("com.acme.entity.Book");
  reports("in the project's own family", "unknown-class", project(typed("»com.acme.entity.Book")));
  reports(
    "as a namespace",
    "unknown-result-map",
    project('<select id="f" resultMap="»com.acme.dao.Books.row">select 1</select>'),
  );
  accepts("of another family", project(typed("com.other.entity.Book")));
  accepts("beside a library of the family", project(GONE, { more: library("com.acme", "model") }));
  accepts("that the interface imports", project(GONE, { imports: "import com.acme.entity.*;" }));
  accepts(
    "that a plugin may generate",
    project(GONE, {
      build: "<build><plugins><plugin><artifactId>protobuf-maven-plugin</artifactId></plugin></plugins></build>",
    }),
  );
  accepts("with no build file", project(GONE).replace("pom.xml", "notes.txt"));
  accepts("of the JDK that we do not list", project(typed("java.net.URL")));
});

describe("a select with no result type", () => {
  reports(
    "before MyBatis 3.5.12",
    "wrong-result-type",
    project('<select id="»f">select 1</select>', { mybatis: "3.5.11" }),
  );
  accepts("from then on", project('<select id="f">select 1</select>', { mybatis: "3.5.12" }));
  reports(
    "beside a library that brings a newer one, which is farther",
    "wrong-result-type",
    project('<select id="»f">select 1</select>', {
      mybatis: "3.5.11",
      more: library("com.baomidou", "mybatis-plus", "3.5.3.2"),
    }),
  );
  accepts("that gives no rows", project('<select id="f">call tidy()</select>', { mybatis: "3.5.11" }));
});

describe("a string that names no namespace", () => {
  const dao = (id: string) =>
    `class Dao { org.apache.ibatis.session.SqlSession s; Object a() { return s.selectOne("${id}"); } }`;
  reports("where every mapper is in sight", "missing-statement", project(typed("int"), { java: dao("»pne.f") }));
  accepts(
    "where a library may hold it",
    project(typed("int"), { java: dao("pne.f"), more: library("org.other", "pens") }),
  );
});

describe("a comment that ignores a code", () => {
  const left = (xml: string, java = "") =>
    findingsOf(
      parseFixture(
        `--- M.java\nimport org.apache.ibatis.annotations.*;\ninterface M { int f(@Param("a") int a);\n${java}\n}\n--- M.xml\n${MAPPER_DOCTYPE}<mapper namespace="M"><delete id="f">\n${xml}\n</delete></mapper>`,
      ),
    ).map(({ marked }) => marked);
  const IGNORE = "<!-- mybatis-ignore unknown-parameter -->";

  it("silences that code on the next line alone", () => {
    assert.same(["x", "<", "z"], left(`#{x} ${IGNORE}\n#{y} <\n#{z}`));
  });

  it("takes several codes, a reason, and another comment below it", () => {
    assert.same(
      [],
      left(`<!-- mybatis-ignore unknown-refid, malformed-xml : legacy -->\n${IGNORE}\n#{x} < <include refid="y"/>`),
    );
  });

  it("covers a tag, a section or a text block that no comment can stand in", () => {
    const java = '// mybatis-ignore unknown-parameter\n@Select("""\n#{v}\n""") int g(@Param("a") int a);';
    assert.same(["z"], left(`${IGNORE}\n<if\ntest="x"/>\n${IGNORE}\n<![CDATA[\n#{y}]]>\n#{z}`, java));
  });

  it("covers its own file with -file, and no other", () => {
    assert.same(["g"], left("#{x}\n<!-- mybatis-ignore-file unknown-parameter missing-statement -->", "int g();"));
  });

  it("silences nothing without a code, or outside a comment", () => {
    assert.same(["x", "y"], left("<!-- mybatis-ignore -->\n#{x}\n-- mybatis-ignore unknown-parameter\n#{y}"));
  });
});
