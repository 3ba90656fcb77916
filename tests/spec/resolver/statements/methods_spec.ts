import { jumps, staysPut } from "../../../support/navigation";
import { file, find, java, mapper, model, xml } from "../files";

const FIND = xml('<select id="»find"/>');
const UNMARKED = xml('<select id="find"/>');

describe("from a mapper method", () => {
  for (const declaration of [
    "‸User find(long id);",
    "User fin‸d(long id);",
    "User find(long id)‸;",
    "‸  @Deprecated\nUser find();",
    "List<User>\n find(long a,\n long b)\n throws ‸Exception;",
  ]) {
    jumps(`goes to the statement: ${vim.inspect(declaration)}`, mapper(declaration) + FIND);
  }
  for (const tag of ["insert", "update", "delete"])
    jumps(`finds an ${tag}`, mapper("int ‸run();") + xml(`<${tag}\n id='»run'/>`));
  jumps("takes an id that repeats the namespace", mapper("User ‸find();") + xml('<select id="»a.M.find"/>'));
  jumps(
    "reads every file of the namespace",
    mapper("User ‸find();") + xml("") + xml('<select id="»find"/>', "a.M", "sql/more.xml"),
  );
  jumps(
    "offers each databaseId",
    mapper("User ‸find();") + xml('<select id="»find" databaseId="h2"/>\n<select id="»find"/>'),
  );
  jumps(
    "offers each dialect's file",
    mapper("User ‸find();") +
      xml('<select id="»find"/>', "a.M", "src/main/resources/h2/M.xml") +
      xml('<select id="»find"/>', "a.M", "src/main/resources/pg/M.xml"),
  );
  jumps("shares a statement among overloads", mapper("User find(); User ‸find(long id);") + FIND);
  jumps(
    "binds a nested interface by its binary name",
    java("class O { interface M { User ‸find(); } }") + xml('<select id="»find"/>', "a.O$M"),
  );
  staysPut(
    "does not bind it by its canonical name",
    java("class O { interface M { User ‸find(); } }") + xml('<select id="find"/>', "a.O.M"),
  );
  staysPut("ignores another namespace", mapper("User ‸find();") + xml('<select id="find"/>', "b.M"));
  staysPut(
    "ignores other kinds, comments and letter cases",
    mapper("User ‸find();") + xml('<sql id="find"/><!-- <select id="find"/> --><select id="Find"/>'),
    'no statement "find"',
  );
  staysPut(
    "binds nothing to a default method",
    mapper("default User ‸find() { return null; }") + UNMARKED,
    "has a body",
  );
});

describe("from a statement", () => {
  for (const statement of [
    '‸<select id="find"/>',
    '<select ‸id="find"/>',
    '<select id="find‸"/>',
    '<select id="find">a ‸b</select>',
    '<select id="find"><where><![CDATA[ ‸< ]]></where></select>',
    '<select id="find">a</sel‸ect>',
    '<select id="find"><!-- #{‸id} --></select>',
  ]) {
    jumps(`goes to the method: ${statement}`, mapper("User »find(long id);") + xml(statement));
  }
  jumps("offers every overload", mapper("User »find();\nUser »find(long id);") + xml('<select id="‸find"/>'));
  staysPut(
    "ignores a namesake in another interface",
    mapper("") + java("interface N { User find(); }") + xml('<select id="‸find"/>'),
    'no method "find"',
  );
  staysPut("has nothing between statements", mapper("User find();") + xml('<select id="find"/>\n<!-- ‸a -->'));
});

describe("inherited methods", () => {
  jumps(
    "go to each child's statement",
    java("interface Base<T> { T ‸find(); }") +
      java("interface M extends Base<User> {}") +
      java("interface N extends M {}") +
      FIND +
      xml('<select id="»find"/>', "a.N"),
  );
  jumps(
    "are found from the child's statement",
    java("interface Base<T> { T »find(); }") + java("interface M extends Base<User> {}") + xml('<select id="‸find"/>'),
  );
  jumps(
    "yield to an override",
    java("interface Base<T> { int find(T t); }") +
      java("interface M extends Base<User> { int »find(User u); }") +
      xml('<select id="‸find"/>') +
      model(),
  );
  jumps(
    "take the child's type arguments",
    java("interface Base<K, T> { int find(T t); }") +
      java("interface Mid<E> extends Base<Long, E> {}") +
      java("interface M extends Mid<User> {}") +
      xml('<select id="find">#{‸name}</select>') +
      model("»name"),
  );
  jumps(
    "take them in the parent's statement too",
    java("interface Base<T> { int find(T t); }") +
      java("interface M extends Base<User> {}") +
      xml('<select id="find">#{‸name}</select>', "a.Base") +
      model("»name"),
  );
  staysPut(
    "never bind above their declarer",
    java("interface Base { User find(); }") +
      java("interface M extends Base { User ‸find(); }") +
      xml('<select id="find"/>', "a.Base"),
  );
  staysPut(
    "are not those of a parent's namesake",
    java("interface Base { User ‸find(); }") +
      java("interface Base {}", "b") +
      java("interface M extends b.Base {}") +
      UNMARKED,
  );
});

describe("namespaces", () => {
  jumps("go to the interface", java("interface »M {}") + file("m.xml", '<mapper ‸namespace="a.M"/>'));
  jumps("are found from the interface", java("public interface ‸M {}") + file("m.xml", '<mapper namespace="»a.M"/>'));
  staysPut("take no alias", java("interface M {}") + file("m.xml", '<mapper namespace="‸M"/>'));
  staysPut("are not found from a namesake", java("interface ‸M {}", "b") + xml(""));
});

describe("from a parameter", () => {
  jumps(
    "its type goes to parameterType",
    mapper("int find(‸User user);") + xml('<select id="find" parameterType="»a.User"/>'),
  );
  jumps("its type goes to the statement without one", mapper("int find(List<‸User> users);") + FIND);
  jumps(
    "its name goes to its uses",
    find('@Param("u") User ‸user,\n long name', '#{»u.name} #{name} <if test="»u != null">${»param1.id}</if>') +
      model(),
  );
  jumps("its annotation counts as its name", find('@Param("‸n") String name', "#{»n}"));
  jumps(
    "a lone bean goes to the uses of its properties",
    find("User ‸user", "#{»name} #{»address.city} #{nmae}") + model(),
  );
  jumps(
    "an unused one goes to the statement",
    mapper("int find(long ‸a, long b);") + xml('<select id="»find">#{b}</select>'),
  );
  jumps(
    "its uses lie in fragments too",
    find("long ‸a, long b", '<include refid="f"/>', '<sql id="f">#{»a}</sql><sql id="g">#{a}</sql>'),
  );
  jumps(
    "a loop's item is no use of it",
    find("long ‸a, List<Long> b", '#{»a}<foreach collection="b" item="a">#{a}</foreach>'),
  );
});
