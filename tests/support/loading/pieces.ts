// Pieces of a Spring Boot project. Each gives whole files, so a case joins them with `+`.
import { doctype } from "../verdicts/case";

export const RESOURCES = "src/main/resources";

export function file(path: string, text: string): string {
  return `--- ${path}\n${text}\n`;
}

/** `group:name:version`, and then perhaps a scope. */
export function dependency(coordinates: string): string {
  const [group, name, version, scope] = coordinates.split(":");
  const tail =
    (version === undefined ? "" : `<version>${version}</version>`) +
    (scope === undefined ? "" : `<scope>${scope}</scope>`);
  return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId>${tail}</dependency>`;
}

export const STARTERS = {
  plain: "org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5",
  plus: "com.baomidou:mybatis-plus-spring-boot3-starter:3.5.9",
};

export function pom(dependencies = [STARTERS.plain], more = "", module = ""): string {
  const identity = `<modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>${module === "" ? "app" : module}</artifactId><version>1</version>`;
  const listed = dependencies.map((each) => dependency(each)).join("");
  return file(
    `${module === "" ? "" : `${module}/`}pom.xml`,
    `<project>${identity}<dependencies>${listed}</dependencies>${more}</project>`,
  );
}

export function resources(...bodies: string[]): string {
  return `<build><resources>${bodies.map((body) => `<resource>${body}</resource>`).join("")}</resources></build>`;
}

const IMPORTS = [
  "org.springframework.context.annotation",
  "org.springframework.core.io",
  "org.springframework.core.io.support",
  "org.mybatis.spring",
  "org.mybatis.spring.annotation",
];

/** `name` is the class's, with its package. */
export function java(name: string, code: string, module = ""): string {
  const [packageName] = string.match(name, "^(.*)%.");
  const header = `package ${packageName}; ${IMPORTS.map((each) => `import ${each}.*;`).join(" ")}`;
  return file(`${module}src/main/java/${name.replaceAll(".", "/")}.java`, `${header}\n${code}`);
}

export function app(annotations = "", members = "", module = ""): string {
  return java(
    "shop.App",
    `@org.springframework.boot.autoconfigure.SpringBootApplication ${annotations} public class App { ${members} }`,
    module,
  );
}

export function bookMapper(members = "int count();", module = ""): string {
  return java(
    "shop.dao.BookMapper",
    `@org.apache.ibatis.annotations.Mapper public interface BookMapper { ${members} }`,
    module,
  );
}

export function yaml(text: string, name = "application.yml"): string {
  return file(`${RESOURCES}/${name}`, text);
}

export function properties(text: string, name = "application.properties"): string {
  return file(`${RESOURCES}/${name}`, text);
}

export function config(body: string): string {
  return file(
    `${RESOURCES}/mybatis-config.xml`,
    `${doctype("configuration", "Config")}\n<configuration>${body}</configuration>`,
  );
}

export interface MapperOptions {
  namespace?: string;
  id?: string;
  resultType?: string;
  more?: string;
}

/** A path with no `src/` lies in the resources. The SQL is the file's path, by which the judge tells what was loaded. */
export function mapper(
  path: string,
  { namespace = "shop.dao.BookMapper", id = "count", resultType = "int", more = "" }: MapperOptions = {},
): string {
  const full = path.includes("src/") ? path : `${RESOURCES}/${path}`;
  const statement = `<select id="${id}" resultType="${resultType}">${full}</select>`;
  return file(full, `${doctype("mapper", "Mapper")}\n<mapper namespace="${namespace}">\n${statement}${more}</mapper>`);
}

/** A mapper whose namespace has the finding. */
export function marked(path: string, options: MapperOptions = {}): string {
  return mapper(path, { ...options, namespace: `»${options.namespace ?? "shop.dao.BookMapper"}` });
}

/** A `@Bean` that makes the factory. `body` works on `bean`, and has a resource pattern `resolver`. */
export function factoryBean(body: string, fields = "", parameters = ""): string {
  return java(
    "shop.Setup",
    `@Configuration public class Setup { ${fields}
    @Bean public org.apache.ibatis.session.SqlSessionFactory factory(javax.sql.DataSource source${parameters}) throws Exception {
      SqlSessionFactoryBean bean = new SqlSessionFactoryBean(); bean.setDataSource(source);
      var resolver = new PathMatchingResourcePatternResolver();
      ${body}
      return bean.getObject(); } }`,
  );
}

export function springBeans(...properties: string[]): string {
  const schema = "http://www.springframework.org/schema/beans";
  const root = `<beans xmlns="${schema}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${schema} ${schema}/spring-beans.xsd">`;
  const beans = properties.map(
    (each, index) =>
      `<bean id="f${index}" class="org.mybatis.spring.SqlSessionFactoryBean" primary="${index === 0}"><property name="dataSource" ref="dataSource"/>\n${each}</bean>`,
  );
  return file(`${RESOURCES}/beans.xml`, `${root}\n${beans.join("\n")}</beans>`);
}
