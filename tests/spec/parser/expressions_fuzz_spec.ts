import { subjectAt } from "../../../src/mybatis/features/cursor";
import { keysOf } from "../../../src/mybatis/index/file-keys";
import { parseSource } from "../../../src/mybatis/parser/source";
import { countInstructions, mutate, seededRandom } from "../../support/mutations";

const ROUNDS = 300;

const SAMPLES: Record<string, string> = {
  "M.xml": `<mapper namespace="a.M"><cache-ref namespace="a.N"/>
    <resultMap id="r" type="User" extends="a.N.r"><constructor><arg name="a"/></constructor>
      <collection property="a.b[0]" ofType="Role" select="s"/></resultMap>
    <select id="s" resultMap="r, q" keyProperty="a,b.c">#{a.b[\${i}].c:INTEGER, javaType=int} \${a-1} \${t:u}
      <if test="a.get(b[0]) &gt; @a.B$C@D and c == &quot;x&quot; or d.{? #this} in {1, 'a'}"><![CDATA[ #{a} ]]></if>
      <foreach collection="a" item="b" open="#{c}"><include refid="\${f}"><property name="f" value="g"/></include></foreach>
    </select></mapper>`,
  "M.java": `package a; @CacheNamespaceRef(name = "a.N") interface M {
    @Select({"<script><if test=\\"a != null\\">", "#{a}" + B + "</if></script>"}) @ResultMap({"r", "q"})
    @Results(id = "r", value = {@Result(property = "a.b", one = @One(select = "s"))}) @Arg(name = "a")
    @SelectKey(statement = """
      \${a}""", keyProperty = "id") @Options(useGeneratedKeys = true) User find(@Param("a") long a);
    @Select.List({@Select("#{a}")}) @TypeDiscriminator(cases = @Case(type = B.class)) int each();
    @InsertProvider(type = P.class, method = "sql") int add();
    default void f() { var m = s.getMapper(M.class); ((M) m).<A>find((a, b) -> m.add(), M::each);
      s.selectOne(NS + ".find"); bean.setTypeAliases(new Class<?>[] { A.class }); r.registerAlias("a", A.class); } }`,
  "a.yml": `mybatis:\n  mapper-locations: [a, "b"] # c\n  type-aliases-package: >-\n    a\n  config-location:\n  - &a b
---\nmybatis-plus: { configuration-properties.a: 'b', mapper-locations: [c] }`,
  "a.properties": "# a\nmybatis.mapper-locations[0] = a,\\\n  b\nmybatis.configuration-properties.a:b",
  "spring.xml": `<beans><bean class="SqlSessionFactoryBean" p:configLocation="a"><property name="mapperLocations">
    <list><value>a</value></list></property><property name="configurationProperties"><props><prop key="a"/></props>
    </property></bean></beans>`,
  "Setup.java": `import org.mybatis.spring.*; @MapperScan(value = {"a", B.C}, markerInterface = D.class) class Setup {
    @Value("\${a}") String a; @Bean Object f(Environment e) { var b = new SqlSessionFactoryBean(); String l = e.getProperty("x") + a;
      b.setMapperLocations(new Resource[] { r.getResources(l), new ClassPathResource("b") }); b.setTypeAliases(A.class); return g(b); } }`,
  "pom.xml": `<project><parent><artifactId>a</artifactId></parent><properties><b>c</b></properties><modules><module>d</module></modules>
    <dependencies><dependency><artifactId>e</artifactId><scope>test</scope></dependency></dependencies>
    <build><resources><resource><directory>f</directory><includes><include>g</include></includes></resource></resources></build></project>`,
  "settings.gradle":
    "include 'a', ':b'\nproject(':a').projectDir = file('c')\next { set('d', 'e'); f = 'g' }\nproject(':a') { sourceSets.main.resources.srcDir 'h' }",
  "libs.versions.toml": '[versions]\na = "1"\n[libraries]\nb = { module = "c:d", version.ref = "a" }\ne = "f:g:1"',
  ".classpath":
    '<classpath><classpathentry kind="src" path="a" excluding="b|c"/><classpathentry kind="lib" path="d-1.jar"/></classpath>',
  "build.gradle": "/* a\n */\ndependencies { api project(path: ':a:b') // c\n api(projects.d.e) }",
};

/** What the index and the cursor read of a file. */
function read(path: string, text: string, offsets: number[]): void {
  const source = parseSource(path, text);
  keysOf(source);
  for (const offset of offsets) subjectAt(source, offset);
}

describe("a mutated file", () => {
  for (const [path, sample] of Object.entries(SAMPLES)) {
    it(`is read without an exception: ${path}`, () => {
      const random = seededRandom(sample.length);
      for (const round of $range(1, ROUNDS)) {
        const text = mutate(random, sample);
        const offsets = [1, 2, 3, 4, 5, 6].map(() => random(text.length + 1));
        const [didReturn, failure] = pcall(() => read(path, text, offsets));
        assert.is_true(didReturn, `round ${round}: ${tostring(failure)}\n${text}`);
      }
    });
  }
});

const SELECT = '<mapper namespace="a"><select id="a"';

/** A file with `@@` where each of the units is repeated. The cursor is right after the repeats. */
const REPEATS: [path: string, frame: string, units: string[]][] = [
  ["M.xml", `${SELECT}>@@a</select></mapper>`, ["#{", "${", "#{${", "#{a ", "{", "\\#{", "#{a}"]],
  ["M.xml", `${SELECT}>#{@@a}</select></mapper>`, ["a.", "[", "a,", "a=b,", "${a}", " ", ":"]],
  ["M.xml", `${SELECT}>\${@@a}</select></mapper>`, ["a-", "a.", "a:"]],
  [
    "M.xml",
    `${SELECT}><if test="@@a"/></select></mapper>`,
    ["'", "(", "a[", "a(", "a().", "@a.", "&a", "${", ".{", ")"],
  ],
  ["M.xml", `${SELECT} resultMap="@@a"/></mapper>`, ["a,", "a."]],
  ["M.java", 'interface M { @Select("@@a") int f(); }', ["#{", '\\"', '" + "', "#{a}"]],
  ["M.java", 'interface M { @Select("a") @ResultMap({@@"a"}) int f(); }', ['"a",']],
  ["M.java", "interface M { @@int f(); }", ['@Select("#{a}") ', "@Result ", '@Select("a") int g(); ']],
  ["S.java", "class S { void f() { m@@.find(); } }", [".a()", ".a"]],
  [
    "S.java",
    "class S { void f() { @@m.find(); } }",
    ["m, ", "a(", "(a) ", ") ", "} ", "m = m; ", '"a" + ', "a.setTypeAliases(new "],
  ],
  ["a.yml", "mybatis:\n  mapper-locations: @@a", ["a,", "[", "'", " ", "a:", "\n  - a", "{a: '", "{a: [", "\n  a:"]],
  ["a.properties", "mybatis.mapper-locations=@@a", ["a,", "\\\n", " "]],
  ["a.properties", "mybatis@@=a", ["[1", ".configuration-properties"]],
  ["s.xml", '<beans><bean><property name="mapperLocations">@@</property></bean></beans>', ["<value>a</value>"]],
  [
    "S.java",
    "import org.mybatis.A; class S { void f() { @@b.setMapperLocations(a); } }",
    ["a = ", "a = (", "b.setMapperLocations(", "a = a + "],
  ],
  ["a.yml", "mybatis: 1\n@@a", ["- ", "&a ", "a: *b\n", "? ", '"\n', "a: |\n"]],
  ["build.gradle", "@@a", ["a {", "}", "a(", "project(", "project('a", "projects.", "/*\n", "/"]],
];

describe("reading takes linear time", () => {
  for (const [path, frame, units] of REPEATS) {
    const [head, tail] = frame.split("@@");
    for (const unit of units) {
      it(`on many ${vim.inspect(unit)} in ${vim.inspect(frame)}`, () => {
        const cost = (count: number) => {
          const start = head + string.rep(unit, count);
          return countInstructions(() => read(path, start + tail, [start.length + 1, start.length + 3]));
        };
        const [small, large] = [cost(600), cost(2400)];
        // Four times the text would cost a quadratic reader sixteen times as much.
        assert.is_true(small > 0 && large < 6 * small, `${small} instructions, then ${large}`);
      });
    }
  }
});
