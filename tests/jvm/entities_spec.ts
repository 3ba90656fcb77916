// Real jdtls renames, with Lombok, and the real libraries then ask H2 the same.
import { eclipseFiles, java, javac, jvmTools, mybatisClasspath, startJdtls } from "../support/jvm";
import { parseFixture } from "../support/fixture";
import { createFolder, createProject, openFile } from "../support/project";
import { answerQuestions, renameTo, toldBy } from "../support/rename";
import { outputOf } from "../support/shell";

const LIBRARIES = {
  plus: {
    parent: "com.baomidou.mybatisplus.core.mapper.BaseMapper",
    key: "",
    configuration: "new com.baomidou.mybatisplus.core.MybatisConfiguration(environment)",
    builder: "com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder",
    afterwards: "",
    column: "home_u_r_l",
    byKey: "selectById",
  },
  flex: {
    parent: "com.mybatisflex.core.BaseMapper",
    key: "@com.mybatisflex.annotation.Id",
    configuration:
      'new com.mybatisflex.core.mybatis.FlexConfiguration(new Environment("a", new JdbcTransactionFactory(), new com.mybatisflex.core.datasource.FlexDataSource("a", source)))',
    builder: "com.mybatisflex.core.mybatis.FlexSqlSessionFactoryBuilder",
    afterwards: "",
    column: "home_url",
    byKey: "selectOneById",
  },
  tk: {
    parent: "tk.mybatis.mapper.common.Mapper",
    key: "@javax.persistence.Id",
    configuration: "new Configuration(environment)",
    builder: "SqlSessionFactoryBuilder",
    afterwards:
      "var helper = new tk.mybatis.mapper.mapperhelper.MapperHelper(); helper.registerMapper(tk.mybatis.mapper.common.Mapper.class); helper.processConfiguration(configuration);",
    column: "home_u_r_l",
    byKey: "selectByPrimaryKey",
  },
};

const filesFor = ({ parent, key, configuration, builder, afterwards, column, byKey }) =>
  parseFixture(`
  --- src/a/BigCrate.java
  package a;
  @lombok.Data
  @lombok.ToString(exclude = "homeURL")
  public class BigCrate {
    ${key} private Long id;
    private String homeURL;
    private Integer sealNo;
  }
  --- src/a/Crates.java
  package a;
  public interface Crates extends ${parent}<BigCrate> {
    int heavier(@org.apache.ibatis.annotations.Param("crate") BigCrate crate);
    @org.apache.ibatis.annotations.Select("select id, seal_no sealNo from big_crate order by sealNo limit 1")
    Weight lightest();
  }
  --- src/a/Weight.java
  package a;
  public class Weight { public Long id; public Integer sealNo; }
  --- src/a/Crates.xml
  <!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
  <mapper namespace="a.Crates"><select id="heavier" resultType="int">select count(*) from big_crate where seal_no > #{crate.sealNo}</select></mapper>
  --- src/a/Main.java
  package a;
  import org.apache.ibatis.mapping.Environment;
  import org.apache.ibatis.session.*;
  import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
  public class Main {
    static Crates crates;
    public static void main(String[] args) throws Exception {
      org.apache.ibatis.logging.LogFactory.useNoLogging();
      var source = new org.apache.ibatis.datasource.unpooled.UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:a;MODE=MySQL;DATABASE_TO_LOWER=TRUE", null);
      var environment = new Environment("a", new JdbcTransactionFactory(), source);
      var configuration = ${configuration};
      SqlSession session = new ${builder}().build(configuration).openSession();
      configuration.addMapper(Crates.class);
      ${afterwards}
      session.getConnection().createStatement().execute("create table big_crate (id bigint, ${column} text, seal_no int); insert into big_crate values (1, 'a', 9)");
      crates = session.getMapper(Crates.class);
      BigCrate crate = new BigCrate();
      crate.setId(2L);
      crate.setHomeURL("b");
      crate.setSealNo(7);
      crates.insert(crate);
      for (long key = 1; key <= 2; key++) {
        var row = crates.${byKey}(key);
        System.out.println("row " + row.getId() + row.getHomeURL() + row.getSealNo() + crates.heavier(row) + row.toString().split(",").length);
      }
      System.out.println("row " + crates.lightest().sealNo);
    }
  }`).files;

/** None of its calls shows its receiver's type. */
const lateCaller = (name: string, method: string) =>
  `package late;\nclass ${name} { int f(java.util.List<a.Crates> all) { return all.stream().findAny().get().${method}(null); } }\n`;

describe("after each kind of rename, H2 gives the same rows", () => {
  for (const [name, library] of Object.entries(LIBRARIES))
    it(`under ${name}`, () => {
      const jars = `${mybatisClasspath(name)}:${jvmTools.lombok}`;
      const files = filesFor(library);
      const project = createProject({ ...files, ...eclipseFiles(["src"], jars) });
      const rows = () => {
        const [classes, sources] = [
          createFolder(),
          vim.fn.globpath(project.root, "src/**/*.java", true, true) as string[],
        ];
        outputOf([javac, "-J-XX:TieredStopAtLevel=1", "-proc:full", "-cp", jars, "-d", classes, ...sources]);
        const output = outputOf([
          java,
          "-XX:TieredStopAtLevel=1",
          "-cp",
          `${jars}:${classes}:${project.path("src")}`,
          "a.Main",
        ]);
        return output.split("\n").filter((line) => line.startsWith("row "));
      };
      const expected = ["row 1a902", "row 2b712", "row 7"];
      assert.same(expected, rows());
      startJdtls(project.root, openFile(project.path("src/a/Main.java")), [`--jvm-arg=-javaagent:${jvmTools.lombok}`]);
      const prompts = answerQuestions("Cancel");
      const rename = (file: string, text: string, newName: string) => {
        openFile(project.path(`src/a/${file}`));
        assert.is_true(vim.fn.search(`\\V${text}`, "cw") > 0, text);
        assert.matches("changed", renameTo(newName));
        vim.cmd("silent wall");
      };

      // As by `git pull`, and then by `git checkout .` with one file removed.
      project.write("src/late/Pulled.java", lateCaller("Pulled", "heavier"));
      rename("Crates.xml", "heavier", "above");
      assert.equal(lateCaller("Pulled", "above"), vim.fn.readblob(project.path("src/late/Pulled.java")));
      for (const [path, text] of Object.entries(files)) project.write(path, text);
      project.remove("src/late/Pulled.java");
      project.write("src/late/Again.java", lateCaller("Again", "heavier"));
      rename("Main.java", "heavier", "over");
      assert.same(expected, rows());

      rename("Weight.java", "sealNo", "mark");
      rename("Crates.xml", "sealNo", "tag");
      rename("Main.java", "getHomeURL", "getLink");
      rename("BigCrate.java", "id;", "code");
      rename("Crates.java", '"\\zscrate', "box");
      assert.same(expected, rows());
      rename("Main.java", "BigCrate crate", "Box");
      assert.same(expected, rows());
      assert.equal(1, vim.fn.filereadable(project.path("src/a/Box.java")));

      assert.matches(
        "took back",
        toldBy(() => vim.cmd("MyBatisUndo")),
      );
      vim.cmd("silent wall");
      assert.equal(1, vim.fn.filereadable(project.path("src/a/BigCrate.java")));
      assert.same([expected, []], [rows(), prompts]);
    });
});
