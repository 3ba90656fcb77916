import { java, mybatisClasspath, startJdtls } from "../support/jvm";
import { createProject, openFile } from "../support/project";

const PROBE = `
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.*;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

public class Probe {
  public interface Sums {
    @Select("select 40 + \${n}") int plus(int n);
  }

  public static void main(String[] args) {
    var source = new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:probe", "", "");
    var configuration = new Configuration(new Environment("probe", new JdbcTransactionFactory(), source));
    configuration.addMapper(Sums.class);
    try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      String version = Configuration.class.getPackage().getImplementationVersion();
      System.out.print(version + " " + session.getMapper(Sums.class).plus(2));
    }
  }
}
`;

describe("the JVM tools", () => {
  for (const version of ["3.5.19", "3.6.0"] as const) {
    it(`run MyBatis ${version} on H2`, () => {
      const project = createProject({ "Probe.java": PROBE });
      assert.equal(
        `${version} 42`,
        vim.fn.system([java, "-cp", mybatisClasspath(version), project.path("Probe.java")]),
      );
    });
  }

  it("run a jdtls that resolves a call across files", () => {
    const project = createProject({
      "src/shop/Users.java": "package shop;\npublic interface Users { int count(); }\n",
      "src/shop/Caller.java": "package shop;\nclass Caller { int n(Users u) { return u.count(); } }\n",
    });
    const buffer = openFile(project.path("src/shop/Caller.java"));
    const id = startJdtls(project.root, buffer);
    const call = { textDocument: { uri: vim.uri_from_bufnr(buffer) }, position: { line: 1, character: 42 } };
    const found: { uri: string }[] = vim.lsp.buf_request_sync(buffer, "textDocument/definition", call, 60_000)[id]
      .result;
    assert.equal(project.path("src/shop/Users.java"), vim.uri_to_fname(found[0].uri));
  });
});
