import { jumps, staysPut } from "../../../support/navigation";
import { find, java, mapper, model, resultMap, xml } from "../files";

describe("a result's property", () => {
  jumps("names a field", resultMap('<id ‸property="id"/>') + model("»id"));
  jumps("is a path", resultMap('<result property="address.‸city"/>') + model("»city"));
  jumps("goes by segment", resultMap('<result property="‸address.city"/>') + model("»address"));
  jumps(
    "takes an association's javaType",
    resultMap('<association property="address" javaType="Role"><result property="‸title"/></association>') +
      model("»title"),
  );
  jumps(
    "infers an association's type",
    resultMap('<association property="address"><result property="‸city"/></association>') + model("»city"),
  );
  jumps(
    "takes ofType at any depth",
    resultMap(
      '<collection property="roles" javaType="list" ofType="Role"><collection property="offices" ofType="Address"><id property="‸city"/></collection></collection>',
    ) + model("»city"),
  );
  staysPut(
    "is not the outer type's",
    resultMap('<association property="address"><result property="‸name"/></association>') + model(),
    "Address has no property",
  );
  staysPut("is not the column", resultMap('<result column="name" property="‸nick"/>') + model());
  staysPut("is no field on a Map", resultMap('<result property="‸name"/>', "map") + model());
  jumps(
    "takes a case's resultType",
    resultMap('<discriminator><case resultType="Role"><result property="‸title"/></case></discriminator>') +
      model("»title"),
  );
  jumps(
    "takes the type around a case without one",
    resultMap('<discriminator><case><result property="‸name"/></case></discriminator>') + model("»name"),
  );
  jumps(
    "stands in a parameterMap too",
    xml('<parameterMap id="p" type="User"><parameter property="‸name"/></parameterMap>') + model("»name"),
  );
  jumps("has a typeHandler", resultMap('<result property="name" typeHandler="‸a.H"/>') + java("class »H {}"));
});

describe("a constructor's argument", () => {
  const withArguments = (args: string) => resultMap(`<constructor>${args}</constructor>`, "P");
  jumps(
    "goes by name",
    withArguments('<arg name="‸y"/><idArg name="x"/>') + java('class P { int y; P(int x, @Param("y") int »b) {} }'),
  );
  jumps(
    "goes by position",
    withArguments('<idArg column="a"/><arg ‸column="b"/>') + java("class P { P(int x) {} P(int x, int »y) {} }"),
  );
  jumps("names a record's component", withArguments('<arg name="‸x"/>') + java("record P(int »x) {}"));
  jumps(
    "names a field for Lombok",
    withArguments('<arg name="‸x"/>') + java("@AllArgsConstructor class P { int »x; }"),
  );
  jumps(
    "skips the fields that Lombok does not require",
    withArguments('<arg ‸column="y"/>') +
      java("@RequiredArgsConstructor class P { int x; final int z = 1; final int »y; }"),
  );
  staysPut("is not a plain field", withArguments('<arg name="‸y"/>') + java("class P { int y; P(int x) {} }"));
});

describe("a property", () => {
  const reading = (path: string, type = "P") => find(`${type} p`, `#{${path}}`);
  jumps("is the field before the getter", reading("‸x") + java("class P { int getX() {} int w, »x; }"));
  jumps("is the getter without a field", reading("‸URL") + java("class P { String »getURL() {} }"));
  jumps(
    "is the setter without either",
    resultMap('<result property="‸x"/>', "P") + java("class P { P »setX(int x) {} }"),
  );
  jumps(
    "is an interface's getter",
    reading("‸ok") + java("class P implements I {}") + java("interface I { default boolean »isOk() {} }"),
  );
  staysPut(
    "is no getter with a parameter, and no local",
    reading("‸x") + java("class P { int getX(int i) { int x; } class Q { int x; } }"),
  );
  jumps("is the nearest of two fields", reading("‸name") + java("class P extends User { String »name; }") + model());
  jumps("drops Lombok's is", reading("‸ok") + java("@Data class P { boolean »isOk; }"));
  staysPut("keeps it without Lombok", reading("‸ok") + java("class P { boolean isOk; }"));
  jumps("is a record's component", reading("a.‸city") + java("record P(@NonNull Address a) {}") + model("»city"));
  jumps(
    "fills a type variable through subclasses",
    reading("all[0].‸city") +
      java("class G<T> { List<T> all; }") +
      java("class H<A, B> extends G<B> {}") +
      java("class P extends H<User, Address> {}") +
      model("»city"),
  );
  jumps(
    "fills one from type arguments",
    reading("t.‸city", "P<Address>") + java("class P<T> { T t; }") + model("»city"),
  );
  jumps("falls to a bound", reading("t.‸id") + java("class P<T extends Entity> { T t; }") + model("»id"));
  jumps("takes a wildcard's bound", reading("list[0].‸name", "List<? extends User>") + model("»name"));
  jumps("takes an array's component", reading("all[0].‸name") + java("class P { User all[]; }") + model("»name"));
  staysPut(
    "does not read a type variable as a class",
    reading("t.‸name") + java("class P<User> { User t; }") + model(),
  );
});

describe("a class name in Java", () => {
  const holder = (imports: string, members = "") =>
    find("P p", "#{a.‸city}") + java(`${imports} class P { Address a; ${members} }`);
  jumps(
    "prefers an import to the package",
    holder("import b.Address;") + java("class Address { int »city; }", "b") + model(),
  );
  jumps(
    "prefers the package to a wildcard",
    holder("import b.*;") + java("class Address { int city; }", "b") + model("»city"),
  );
  jumps(
    "takes a wildcard",
    holder("import b.*;") + java("class Address { int »city; }", "b") + java("class Address { int city; }", "c"),
  );
  jumps(
    "prefers a member type to an import",
    holder("import b.Address;", "static class Address { int »city; }") + java("class Address { int city; }", "b"),
  );
  jumps(
    "takes an inherited member type",
    find("P p", "#{a.‸city}") +
      java("class P extends G { Address a; }") +
      java("class G { class Address { int »city; } }") +
      model(),
  );
  staysPut("keeps to an imported library's class", holder("import lib.Address;") + model());
  staysPut("needs an import", holder("") + java("class Address { int city; }", "b"));
});

describe("the uses of a field", () => {
  jumps(
    "are every name that binds to it",
    find(
      "User u",
      `#{address.»city} <if test="address.»getCity() != 'city'"/><include refid="f"/>\n<foreach collection="homes" item="h">\${h.»city}</foreach>`,
      '<sql id="f">#{address.»city}</sql>\n<resultMap id="r" type="Address"><id column="city" property="»city"/></resultMap>',
    ) + model("‸city"),
  );
  jumps(
    "include those through subclasses, keys and annotations",
    java('interface N { @Insert("#{»id}") @Options(keyProperty = "»id") int add(User u); }') +
      resultMap('<id property="»id"/>') +
      model("‸id"),
  );
  jumps(
    "of a record include its constructor's arguments",
    find("P p", "#{»x}", '<resultMap id="r" type="P"><constructor><arg name="»x"/></constructor></resultMap>') +
      java("record P(int ‸x) {}"),
  );
  jumps("include Lombok's name for it", find("P p", "#{»ok}") + java("@Data class P { boolean ‸isOk; }"));
  staysPut(
    "exclude a namesake's",
    find("P p", "#{name}") + java("class P { String name; }") + model("‸name"),
    "no mapper uses User.name",
  );
  staysPut(
    "exclude a scalar's and a Map's",
    mapper("int a(String name); int b(Map m);") +
      xml('<select id="a">#{name}</select><select id="b">#{name}</select>') +
      model("‸name"),
  );
  staysPut(
    "exclude those of a field that hides it",
    find("P p", "#{name}") + java("class P extends User { String name; }") + model("‸name"),
  );
});
