import { jumps, staysPut } from "../../../support/navigation";
import { config, factoryBean, file, java, xml } from "../files";

describe("a reference by id", () => {
  for (const [tag, user] of [
    ["sql", '<select id="s"><include refid="@"/></select>'],
    ["resultMap", '<select id="s" resultMap="@"/>'],
    ["resultMap", '<resultMap id="r" extends="@"/>'],
    ["resultMap", '<resultMap id="r"><collection resultMap="@"/></resultMap>'],
    ["resultMap", '<resultMap id="r"><discriminator><case resultMap="@"/></discriminator></resultMap>'],
    ["select", '<resultMap id="r"><association select="@"/></resultMap>'],
    ["parameterMap", '<update id="s" parameterMap="@"/>'],
  ]) {
    const using = (id: string) => user.replace("@", id);
    const declaring = (id: string) => `<${tag} id="${id}"/>`;
    jumps(`is local: ${user}`, xml(using("‸x") + declaring("»x")) + xml(declaring("x"), "b.N"));
    jumps(`is absolute with a dot: ${user}`, xml(using("‸b.N.x") + declaring("x")) + xml(declaring("»x"), "b.N"));
    staysPut(`has no fallback: ${user}`, xml(`${using("‸x")}<cache id="x"/>`) + xml(declaring("x"), "b.N"));
    jumps(
      `is found from the id: ${user}`,
      xml(using("»x") + declaring("‸x")) + xml(using("»a.M.x"), "b.N") + xml(using("x") + declaring("x"), "c.O"),
    );
  }
  jumps("may be one of a list", xml('<select id="s" resultMap="x, ‸y"/><resultMap id="x"/><resultMap id="»y"/>'));
  jumps("counts from the attribute's name", xml('<select id="s" ‸resultMap = "x"/><resultMap id="»x"/>'));
  jumps(
    "lies in another file of the namespace",
    xml('<select id="s" resultMap="‸x"/>') + xml('<resultMap id="»x"/>', "a.M", "src/main/resources/base/M.xml"),
  );
  staysPut("keeps to its kind", xml('<select id="s" resultMap="‸x"/><sql id="x"/>'), 'no resultMap "x"');
  jumps(
    "is read in the statement's namespace",
    xml('<select id="s"><include refid="b.N.f"/></select><sql id="»g"/>') +
      xml('<sql id="f"><include refid="‸g"/></sql><sql id="g"/>', "b.N"),
  );
  jumps(
    "is filled by a property",
    xml(
      '<select id="s"><include refid="f"><property name="p" value="g"/></include></select><sql id="f"><include refid="‸x${p}"/></sql><sql id="»xg"/>',
    ),
  );
  jumps(
    "takes the fragment of the statement's database",
    xml(
      '<select id="s" databaseId="h2"><include refid="‸f"/></select><sql id="f" databaseId="pg"/><sql id="»f" databaseId="h2"/><sql id="f"/>',
    ),
  );
  jumps(
    "offers each fragment to a statement for any database",
    xml('<select id="s"><include refid="‸f"/></select><sql id="»f" databaseId="pg"/>\n<sql id="»f" databaseId="h2"/>'),
  );
  jumps(
    "names a cache",
    xml('<cache-ref namespace="‸b.N"/>') + file("n.xml", '<mapper namespace="»b.N"><cache/></mapper>'),
  );
  staysPut("names no cache of a namesake", xml('<cache-ref namespace="‸c.N"/>') + xml("<cache/>", "b.N"));
});

describe("the configuration", () => {
  const target = (path: string) => file(`src/main/resources/${path}`, '<mapper namespace="»a.M"/>');
  const OTHER = xml("", "a.N", "src/main/resources/other/M.xml");
  for (const body of [
    '<typeAliases><typeAlias alias="x" type="‸a.C"/></typeAliases>',
    '<typeHandlers><typeHandler handler="‸a.C"/></typeHandlers>',
    '<plugins><plugin interceptor="‸a.C"/></plugins>',
    '<mappers><mapper class="‸a.C"/></mappers>',
  ]) {
    jumps(`names a class: ${body}`, config(body) + java("class »C {}"));
    staysPut(`names no namesake: ${body}`, config(body) + java("class C {}", "b"));
  }
  jumps("names a resource", config('<mappers><mapper resource="‸sql/M.xml"/></mappers>') + target("sql/M.xml") + OTHER);
  jumps(
    "names a url",
    config('<mappers><mapper url="‸file:///srv/src/main/resources/sql/M.xml"/></mappers>') +
      target("sql/M.xml") +
      OTHER,
  );
  staysPut("names no file of another folder", config('<mappers><mapper resource="‸M.xml"/></mappers>') + OTHER);
  jumps(
    "is found from Spring",
    factoryBean('<property name="configLocation" value="classpath:‸c.xml"/>') +
      file("src/main/resources/c.xml", "<»configuration><mappers/></configuration>") +
      config(""),
  );
  staysPut(
    "is not found under another name",
    factoryBean('<property name="configLocation" value="classpath:‸c.xml"/>') + config(""),
  );
  for (const property of [
    '<property name="mapperLocations" value="‸classpath*:sql/**/*.xml"/>',
    '<property name="mapperLocations" ‸value="classpath:sql/**"/>',
    '<property name="‸mapperLocations" value="classpath:/sql/**/?.xml"/>',
    '<property name="mapperLocations"><list><value>classpath:other/*.xml</value><value>\n‸sql/**/*.xml</value></list></property>',
  ]) {
    jumps(
      `lists mappers in Spring: ${vim.inspect(property)}`,
      factoryBean(property) + target("sql/M.xml") + target("sql/x/N.xml") + OTHER,
    );
  }
  staysPut(
    "has no location in another property",
    factoryBean('<property name="‸dataSource" ref="d"/><property name="mapperLocations" value="other/M.xml"/>') + OTHER,
  );
  jumps(
    "lists mappers in YAML",
    file("src/main/resources/application.yml", "mybatis:\n  ‸mapper-locations: classpath:sql/*.xml") +
      target("sql/M.xml") +
      OTHER,
  );
  jumps(
    "lists the mappers of its folder and of others",
    config("") +
      file("src/main/resources/sql/a.properties", "mybatis.mapper-locations=‸classpath:**") +
      target("sql/M.xml") +
      target("x/N.xml"),
  );
});
