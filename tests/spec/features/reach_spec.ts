// A member's uses are looked for only in the mappers that can reach its class. Each way there must still be found.
import { usesAnywhere } from "../../../src/mybatis/features/uses/namesakes";
import { reachOf } from "../../../src/mybatis/features/uses/reach";
import { usesOfField } from "../../../src/mybatis/features/uses/uses";
import { Mention } from "../../../src/mybatis/index/keys";
import { ask } from "../../../src/mybatis/project/asking";
import { declarationTarget, placeKey, type Target } from "../../../src/mybatis/resolver/binding";
import { classesIn } from "../../../src/mybatis/resolver/java/classes";
import { parseFixture } from "../../support/fixture";
import { inProject } from "../../support/verdicts/ours";

const STRANGERS = 10;
const PLACE = "--- a/Place.java\npackage a; public class Place { String city; }";

/** As a generator writes them: each has the same member classes, and a `city` of its own. */
function strangers(): string {
  let files = "";
  for (let n = 0; n < STRANGERS; n++) {
    files += `
--- b/Other${n}.java
package b; public class Other${n} { Part part; static class Base { String city; } static class Part extends Base {} }
--- b/Other${n}Mapper.java
package b; interface Other${n}Mapper { void find(Other${n} other); }
--- Other${n}.xml
<mapper namespace="b.Other${n}Mapper"><select id="find">#{part.city}</select></mapper>`;
  }
  return files;
}

function places(targets: Target[]): string[] {
  const keys = [] as string[];
  for (const key of targets.map((target) => placeKey(target))) if (!keys.includes(key)) keys.push(key);
  return keys.sort();
}

/** The uses of the first field `city` in a/Place.java, both ways, and the files that were searched. */
function search(files: string): { narrowed: string[]; everywhere: string[]; searched?: string[] } {
  return inProject(parseFixture(files + strangers()), (project) =>
    ask(project, {
      answer: (view) => {
        const isCity = ({ name }: { name: string }) => name === "city";
        const owner = classesIn(view.sourceAt("a/Place.java")!).find(({ type }) => type.fields.some((f) => isCity(f)))!;
        const field = owner.type.fields.find((f) => isCity(f))!;
        const reach = reachOf(view, owner, STRANGERS);
        return {
          narrowed: places(usesOfField(view, owner, field)),
          everywhere: places(usesAnywhere(view, [Mention.word("city")], declarationTarget(owner.source, field))),
          searched: reach && Object.keys(reach.paths),
        };
      },
    }),
  );
}

const mapper = (body: string, namespace = "a.M") =>
  `\n--- ${namespace}.xml\n<mapper namespace="${namespace}">${body}</mapper>`;
const java = (name: string, text: string) => `\n--- a/${name}.java\npackage a; ${text}`;
const taking = (type: string, sql: string) =>
  java("M", `interface M { void f(${type} p); }`) + mapper(`<select id="f">${sql}</select>`);
const config = (body: string) => `\n--- config.xml\n<configuration><typeAliases>${body}</typeAliases></configuration>`;
const mapping = (type: string) => `<resultMap id="r" type="${type}"><result property="city"/></resultMap>`;

const WAYS: Record<string, string> = {
  "a parameter": PLACE + taking("Place", "#{city}"),
  "a getter's name": PLACE + taking('@Param("p") Place', '<if test="p.getCity() != null"/>'),
  "a parameterType": PLACE + mapper('<select id="f" parameterType="place">#{city}</select>'),
  "an array of it":
    PLACE +
    mapper(
      '<select id="f" parameterType="[La.Place;"><foreach collection="_parameter" item="i">#{i.city}</foreach></select>',
    ),
  "a registered alias": PLACE + config('<typeAlias alias="spot" type="a.Place"/>') + mapper(mapping("Spot")),
  "an @Alias": java("Place", '@Alias("setOff") class Place { String city; }') + mapper(mapping("setOff")),
  "a chain of fields":
    PLACE +
    java("User", "class User { Place home; }") +
    java("Order", "class Order { User buyer; }") +
    taking("Order", "#{buyer.home.city}"),
  "a getter alone":
    PLACE + java("User", "class User { Place getHome() { return null; } }") + taking("User", "#{home.city}"),
  "a setter alone": PLACE + java("User", "class User { void setHome(Place p) {} }") + taking("User", "#{home.city}"),
  "a call with arguments":
    PLACE +
    java("User", "class User { Place pick(int n) { return null; } }") +
    taking('@Param("p") User', "${p.pick(1).city}"),
  "a name that Lombok gives":
    PLACE + java("User", '@Data @Accessors(prefix = "m") class User { Place mHome; }') + taking("User", "#{home.city}"),
  "a full name":
    PLACE + "\n--- c/User.java\npackage c; public class User { a.Place home; }" + taking("c.User", "#{home.city}"),
  "a loop over a list": PLACE + taking("List<Place>", '<foreach collection="list" item="i">#{i.city}</foreach>'),
  "an heir": PLACE + java("Town", "class Town extends Place {}") + taking("Town", "#{city}"),
  "an heir of a holder":
    PLACE +
    java("User", "class User { Place home; }") +
    java("Admin", "class Admin extends User {}") +
    taking("Admin", "#{home.city}"),
  "the one subclass that has it":
    java("Place", "class Place extends Thing { String city; }") +
    java("Thing", "class Thing {}") +
    taking("Thing", "#{city}"),
  "a supertype's argument":
    PLACE +
    java("Box", "class Box<T> { T item; }") +
    java("Crate", "class Crate extends Box<Place> {}") +
    taking("Crate", "#{item.city}"),
  "a bound": PLACE + java("Box", "class Box<T extends Place> { T item; }") + taking("Box", "#{item.city}"),
  "an outer class's bound":
    PLACE + java("Box", "class Box<T extends Place> { class Lid { T item; } }") + taking("Box.Lid", "#{item.city}"),
  "a member class":
    java("Place", "class Place { Part part; static class Base { String city; } static class Part extends Base {} }") +
    taking("Place", "#{part.city}"),
  "an inherited member class that hides a namesake":
    java("Place", "class Place { static class Part { String city; } }") +
    java("User", "class User { static class Part {} static class Home extends Place { Part part; } }") +
    taking("User.Home", "#{part.city}"),
  "a generic parent mapper":
    PLACE +
    java("M", "interface M<T> { void f(T p); }") +
    java("N", "interface N extends M<Place> {}") +
    mapper('<select id="f">#{city}</select>'),
  "a child mapper":
    PLACE +
    java("Base", "interface Base { void f(Place p); }") +
    java("M", "interface M extends Base {}") +
    mapper('<select id="f">#{city}</select>'),
  "another mapper's fragment":
    PLACE +
    taking("Place", '<include refid="a.S.s"><property name="n" value="t"/></include>') +
    mapper('<sql id="s"><include refid="a.T.${n}"/></sql>', "a.S") +
    mapper('<sql id="t">#{city}</sql>', "a.T"),
  "a counting statement in another file":
    PLACE +
    mapper('<select id="f" parameterType="a.Place"/>') +
    java("M", "interface M { void f(Place p); }") +
    '\n--- Counts.xml\n<mapper namespace="a.M"><select id="f_COUNT">#{city}</select></mapper>',
  "a nested mapping":
    PLACE +
    java("User", "class User { Place home; }") +
    mapper(
      '<resultMap id="r" type="a.User"><association property="home"><result property="city"/></association></resultMap>',
    ),
  "another mapper's resultMap":
    PLACE +
    mapper('<resultMap id="r" type="a.Place"/>', "a.S") +
    mapper(
      '<resultMap id="r" type="map"><association property="x" resultMap="a.S.r"><result property="city"/></association></resultMap>',
    ),
  annotations: PLACE + java("M", 'interface M { @Select("1") @Result(property = "city") List<Place> f(); }'),
  "a provider":
    PLACE +
    java("M", 'interface M { @SelectProvider(type = P.class, method = "sql") int f(Place p); }') +
    java("P", 'class P { String sql() { return "#{city}"; } }'),
  "a constant":
    PLACE +
    java("M", "interface M { @Select(P.SQL) int f(Place p); }") +
    java("P", 'class P { static final String SQL = "#{city}"; }'),
  "a Kotlin class":
    PLACE + "\n--- a/User.kt\npackage a\ndata class User(val home: Place?)" + taking("User", "#{home.city}"),
};

const KOTLIN_USER = "\n--- c/User.kt\npackage c\nimport a.Place as Spot\nclass User(val home: Spot)";
const UNTOLD: Record<string, string> = {
  "an import under another name": PLACE + KOTLIN_USER + taking("c.User", "#{home.city}"),
  "a typealias":
    PLACE +
    "\n--- a/Names.kt\npackage a\ntypealias Spot = Place\n--- a/User.kt\npackage a\nclass User(val home: Spot)" +
    taking("User", "#{home.city}"),
  "a class that is named as one of the JDK":
    java("Place", "class Place { static class Date { String city; } }") +
    java("User", "import a.Place.Date; class User { Date day; }") +
    taking("User", "#{day.city}"),
};

describe("the use of a field is found, and no stranger is searched, through", () => {
  for (const way of Object.keys(WAYS).sort()) {
    it(way, () => {
      const { narrowed, everywhere, searched } = search(WAYS[way]);
      assert.equal(1, everywhere.length);
      assert.same(everywhere, narrowed);
      assert.same(
        [],
        searched!.filter((path) => path.includes("Other")),
      );
    });
  }
});

describe("every mapper is searched where the way to a class leads through", () => {
  for (const way of Object.keys(UNTOLD).sort()) {
    it(way, () => {
      const { narrowed, everywhere, searched } = search(UNTOLD[way]);
      assert.same([1, everywhere], [everywhere.length, narrowed]);
      assert.is_nil(searched);
    });
  }
});
