// Pieces of a fixture. Each gives whole files, so a case joins them with `+`.

export function file(path: string, text: string): string {
  return `--- ${path}\n${text}\n`;
}

/** A Java file named after its first type. `sourceSet` may start with a module's folder. */
export function java(code: string, packageName = "a", sourceSet = "src/main"): string {
  const plain = code.replaceAll("‸", "").replaceAll("»", "");
  const [marked] = string.gsub(plain, "%f[%w](%l+) (%u%w*)", (word: string, name: string) =>
    ["class", "interface", "enum", "record"].includes(word) ? `\0${name}` : word,
  );
  const [name] = string.match(marked, "%z(%w+)");
  const header = `package ${packageName}; import java.util.*; import org.apache.ibatis.annotations.*;`;
  return file(`${sourceSet}/java/${packageName.replaceAll(".", "/")}/${name}.java`, `${header}\n${code}`);
}

export function xml(body: string, namespace = "a.M", path = `src/main/resources/${namespace}.xml`): string {
  return file(path, `<mapper namespace="${namespace}">\n${body}\n</mapper>`);
}

/** The interface `a.M`. */
export function mapper(members: string): string {
  return java(`interface M {\n${members}\n}`);
}

/** The method `a.M.find` and its statement. */
export function find(parameters: string, sql: string, beside = ""): string {
  return mapper(`User find(${parameters});`) + xml(`<select id="find">${sql}</select>\n${beside}`);
}

/** A statement in which the cursor is on no name, so that the jump goes to its method. */
export function fallsBack(parameters: string, sql: string): string {
  return mapper(`User »find(${parameters});`) + xml(`<select id="find">${sql}</select>`);
}

export function resultMap(mappings: string, type = "a.User"): string {
  return xml(`<resultMap id="row" type="${type}">${mappings}</resultMap>`);
}

export function config(body: string, path = "src/main/resources/mybatis-config.xml"): string {
  const doctype = '<!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "mybatis-3-config.dtd">';
  return file(path, `${doctype}<configuration>\n${body}\n</configuration>`);
}

export function factoryBean(properties: string): string {
  const bean = `<bean class="org.mybatis.spring.SqlSessionFactoryBean">\n${properties}\n</bean>`;
  return file("src/main/resources/spring.xml", `<beans>${bean}</beans>`);
}

const MODEL = [
  "class Entity { long id; }",
  "class User extends Entity { String name; Address address; List<Role> roles; Map<String, Address> homes; }",
  "class Address { String city; }",
  "class Role { String title; List<Address> offices; }",
];

/** A few classes whose names are all distinct. Each of `marked`, such as `»city`, marks that declaration. */
export function model(...marked: string[]): string {
  const files = MODEL.map((code) => {
    for (const each of marked) {
      const name = each.replaceAll("‸", "").replaceAll("»", "");
      code = code.replace(` ${name};`, ` ${each};`).replace(`class ${name} `, `class ${each} `);
    }
    return java(code);
  });
  return files.join("");
}

export function repeated(count: number, line: (index: number) => string): string {
  const lines: string[] = [];
  for (const index of $range(1, count)) lines.push(line(index));
  return lines.join("\n");
}
