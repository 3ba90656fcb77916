import { keysOf } from "../../../../src/mybatis/index/file-keys";
import { parseSource } from "../../../../src/mybatis/parser/source";
import { SNAPSHOT_VERSION } from "../../../../src/mybatis/project/snapshot/format";
import { parseFixture } from "../../../support/fixture";

/** Gives every kind of key. */
const SAMPLE = `
  --- m/pom.xml
  <project><artifactId>m</artifactId><dependencies><dependency><artifactId>mybatis-plus</artifactId></dependency></dependencies></project>
  --- m/a/User.java
  package a;
  @Alias("person") class User extends Base<Long> { class Inner {} Object o = s.selectOne("a.M.find"); }
  @MappedTypes(User.class) class Handler extends BaseTypeHandler<Money> {}
  --- m/a/M.java
  package a;
  import org.apache.ibatis.annotations.*;
  @Mapper interface M { @Select("#{id}") int a(); @SelectProvider(type = P.class, method = "sql") int b(); }
  --- m/a/App.java
  package a; import org.mybatis.spring.annotation.*;
  @SpringBootApplication @MapperScan("a") @Intercepts({}) class App {}
  --- m/application.yml
  mybatis.configuration.variables.v: 1
  --- m/a/Dao.java
  package a; class Dao { SqlSession session; String sql() { return id("all") + "a.N.by" + x + "#{w}"; } }
  --- m/Cut.xml
  <!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "mybatis-3-mapper.dtd"><maper/>
  --- m/start.sh
  java -cp conf
  --- m/a/Pen.java
  package a; @TableName(resultMap = "r") class Pen {}
  --- m/a/Pens.java
  package a; interface Pens extends BaseMapper<Pen> { String DDL = "create table pen"; QueryWrapper<Pen> all(GlobalConfig mybatis); }
  --- m/changelog.yaml
  databaseChangeLog: []
  --- m/shared.gradle
  --- m/a/K.kt
  package a.k
  typealias Name = String
  const val C = 1
  --- m/a/G.groovy
  package a.g
  --- m/M.xml
  <mapper namespace="a.M">
    <sql id="s"><include refid="t"/><include refid="\${x}"/></sql>
    <resultMap id="r" type="a.User" extends="a.N.r"><constructor><arg name="n"/></constructor><id property="p.q"/></resultMap>
    <select id="find"><include refid="s"/><if test="u.getName() == @a.C@D">#{v, javaType=Money} \${w}</if></select>
  </mapper>
  --- m/config.xml
  <configuration>
    <properties><property name="v" value="1"/></properties>
    <settings><setting name="defaultScriptingLanguage" value="a.Lang"/></settings>
    <typeAliases><typeAlias alias="u" type="a.User"/><package name="a"/></typeAliases>
    <mappers><mapper resource="M.xml"/></mappers>
  </configuration>`;

/** The digest of the sample's keys under each version. Add to it; never change an entry. */
const DIGESTS: Record<number, string> = {
  1: "7094dbb46cf7a684",
  2: "f78a6fa4bfe6ec10",
  3: "0918f6615de8a41d",
  4: "c88132566386f6ff",
  5: "ad3ea5c8ba23392d",
  6: "5be30bf245221984",
  7: "05f45cfee820d701",
  8: "a6a37620caa88c6a",
};

describe("the snapshot's version", () => {
  it("is raised when files get other keys, since older snapshots would hide them", () => {
    const { files } = parseFixture(SAMPLE);
    const keys = Object.keys(files)
      .sort()
      .map((path) => keysOf(parseSource(path, files[path])).join("\n"));
    assert.equal(DIGESTS[SNAPSHOT_VERSION], string.sub(vim.fn.sha256(keys.join("\n\n")), 1, 16));
  });
});
