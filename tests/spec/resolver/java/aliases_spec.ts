import { jumps, staysPut } from "../../../support/navigation";
import { config, factoryBean, file, java, model, xml } from "../files";

const typed = (name: string) => xml(`<select id="s" resultType="‸${name}"/>`);
/** Two classes of one simple name, of which the settings must pick the one in `b.x.model`. */
const NAMESAKES = typed("user") + java("class »User {}", "b.x.model") + java("class User {}", "c");
const resource = (name: string, text: string) => file(`src/main/resources/${name}`, text);

describe("a type name", () => {
  for (const element of [
    '<select id="s" parameterType="‸a.User"/>',
    '<select id="s" resultType=‸"USER"/>',
    '<resultMap id="r" ‸type="user"/>',
    '<resultMap id="r"><association javaType="a.Use‸r"/></resultMap>',
    '<resultMap id="r"><collection ofType="User‸"/></resultMap>',
  ]) {
    jumps(`goes to the class: ${element}`, xml(element) + model("»User"));
  }
  for (const code of ["interface »T {}", "enum »T {}", "record »T() {}"])
    jumps(`goes to ${code}`, typed("t") + java(code));
  jumps("may be nested", typed("a.O$I") + java("class O { static class »I {} }"));
  jumps(
    "offers every namesake that no settings tell apart",
    typed("User") + java("class »User {}") + java("class »User {}", "b"),
  );
  staysPut("minds the package", typed("b.User") + model());
  staysPut("minds the letter case of a full name", typed("a.user") + model());
  staysPut("may be built in", typed("long") + java("class Long {}"), "long is a built-in alias");
});

describe("an alias", () => {
  jumps(
    "comes from typeAlias",
    typed("role") + config('<typeAliases><typeAlias alias="Role" type="a.User"/></typeAliases>') + model("»User"),
  );
  jumps(
    "comes from typeAlias without a name",
    NAMESAKES + config('<typeAliases><typeAlias type="b.x.model.User"/></typeAliases>'),
  );
  staysPut(
    "may name a library's class",
    typed("User") + config('<typeAliases><typeAlias alias="User" type="lib.Account"/></typeAliases>') + model(),
  );
  jumps("comes from @Alias", typed("role") + java('@Alias("Role") class »P {}') + model());
  jumps(
    "comes from a package and those below it",
    NAMESAKES + config('<typeAliases><package name="b"/></typeAliases>'),
  );
  jumps("comes from Spring XML", NAMESAKES + factoryBean('<property name="typeAliasesPackage" value="z; b.*.model"/>'));
  jumps(
    "comes from Spring's list of classes",
    NAMESAKES + factoryBean('<property name="typeAliases"><array><value>b.x.model.User</value></array></property>'),
  );
  for (const line of [
    "mybatis.type-aliases-package=b.**.model",
    "mybatis.typeAliasesPackage : z,\\\n  b",
    "mybatis-plus.type_aliases_package b\n#mybatis.type-aliases-package=c",
    "mybatis.type-aliases-package=${models:b}",
  ]) {
    jumps(`comes from properties: ${vim.inspect(line)}`, NAMESAKES + resource("application.properties", line));
  }
  for (const text of [
    "mybatis:\n  configuration:\n    a: c\n  type-aliases-package: b # c",
    'mybatis-plus:\r\n  typeAliasesPackage: "z,b"\r\nother:\r\n  type-aliases-package: c',
    "a: 1\n---\nmybatis.type-aliases-package: 'b'",
    "mybatis:\n  type-aliases-package: >-\n    z,\n    b",
    "mybatis:\n  type-aliases-package:\n  - z\n  - b",
    "mybatis:\n  type-aliases-package: &models b",
    "mybatis: { check: true, type-aliases-package: 'z,b', other: c }",
    "mybatis:\n  type-aliases-package: ${MODELS:b}",
  ]) {
    jumps(`comes from YAML: ${vim.inspect(text)}`, NAMESAKES + resource("application-dev.yml", text));
  }
  for (const call of [
    'setTypeAliasesPackage("b")',
    'setTypeAliasesPackage(BASE + ".model")',
    "setTypeAliases(b.x.model.User.class)",
    "setTypeAliases(new Class<?>[] { Long.class, b.x.model.User.class })",
    'registerAlias("user", b.x.model.User.class)',
  ]) {
    jumps(
      `comes from Java: ${call}`,
      NAMESAKES + java(`class C { static final String BASE = "b.x"; void f() { bean.${call}; } }`),
    );
  }
  jumps(
    "does not come from a package of the same prefix",
    NAMESAKES + java("class User {}", "bb") + config('<typeAliases><package name="b"/></typeAliases>'),
  );
  jumps(
    "comes from the configuration that loads the mapper",
    NAMESAKES +
      config('<typeAliases><package name="b"/></typeAliases><mappers><mapper resource="a.M.xml"/></mappers>') +
      config('<typeAliases><package name="c"/></typeAliases>', "src/main/resources/other.xml"),
  );
});
