import { jumps, staysPut } from "../../../support/navigation";
import { fallsBack, find, java, mapper, model, xml } from "../files";

describe("a placeholder", () => {
  for (const sql of [
    "‸#{user.name}",
    "#‸{user.name}",
    "#{use‸r.name}",
    "${‸user.name}",
    "#{ ‸user.name , jdbcType=VARCHAR }",
  ]) {
    jumps(`goes to the parameter: ${sql}`, find('@Param("user") User »u', sql) + model());
  }
  for (const sql of [
    "#{q.address.‸city}",
    "#{q.address.city‸}",
    "${q.address.cit‸y}",
    "#{q.address.‸city:VARCHAR}",
    "#{q.address.city,\n jdbcType=‸VARCHAR}",
    "<![CDATA[ a < #{q.address.‸city} ]]>",
    "-- '名 #{q.address.‸city}'",
    "#{q.roles[0].offices[${i}].‸city}",
    "#{q.homes[a].‸city}",
    "#{q.homes.a.‸city}",
    "#{q.address.‸city",
  ]) {
    jumps(`goes to a nested field: ${vim.inspect(sql)}`, find('@Param("q") User u', sql) + model("»city"));
  }
  jumps("goes to a segment in the middle", find("User u", "#{‸address.city}") + model("»address"));
  jumps("goes to an inherited field", find("User u", "#{‸id}") + model("»id"));
  staysPut("says which property is absent", find("User u", "#{‸nmae}") + model(), 'User has no property "nmae"');
  staysPut("minds letter case", find("User u", "#{‸Name}") + model());
  staysPut("does not look in another class", find("User u", "#{‸city}") + model());
  staysPut("does not read a list as its element", find("User u", "#{roles.‸title}") + model());
  jumps("is text when escaped", fallsBack("long id", "\\#{‸id}"));
  jumps("goes to its javaType", find("long id", "#{id, javaType=‸User}") + model("»User"));
  jumps("goes to its typeHandler", find("long id", "#{id,typeHandler=a.‸H}") + java("class »H {}"));
  jumps("goes to its resultMap", find("Map m", "#{c, mode=OUT, resultMap=‸row}", '<resultMap id="»row"/>'));
  staysPut(
    "does not take its handler from another package",
    find("long id", "#{id,typeHandler=b.‸H}") + java("class H {}"),
  );
});

describe("the names of parameters", () => {
  jumps("include their own", find("long a, long »b", "#{‸b}"));
  staysPut("exclude one that @Param replaces", find('@Param("x") long a, long b', "#{‸a}"), '@Param calls it "x"');
  jumps("include param2", find('long a, @Param(value = "x") long »b', "#{‸param2}"));
  staysPut("end at the last position", find("long a, long b", "#{‸param3}"));
  jumps("include arg0", find("long »a, long b", "#{‸arg0}"));
  jumps("do not count RowBounds", find("RowBounds r, long »a, long b", "#{‸param1}"));
  jumps("count it for argN", find("RowBounds r, long »a, long b", "#{‸arg1}"));
  jumps(
    "leave a bean alone beside a handler",
    find("User u, Paging p, ResultHandler<User> h", "#{‸name}") +
      java("class Paging extends RowBounds {}") +
      model("»name"),
  );
  staysPut("do not leave it alone beside a page", find("IPage<User> page, User u", "#{‸name}") + model());
  staysPut("hide the properties of an annotated bean", find('@Param("u") User u', "#{‸name}") + model());
  for (const [type, name] of [
    ["List<User>", "list"],
    ["List<User>", "collection"],
    ["Set<User>", "collection"],
    ["User[]", "array"],
    ["User...", "array"],
    ["List<User>", "users"],
  ]) {
    jumps(`include ${name} for a lone ${type}`, find(`${type} »users`, `<foreach collection="‸${name}"/>`) + model());
  }
  staysPut("exclude others for a lone list", find("List<User> users", '<foreach collection="‸ids"/>') + model());
  staysPut("exclude list for an annotated list", find('@Param("ids") List<Long> ids', '<foreach collection="‸list"/>'));
  jumps("lead into an element", find("List<User> users", "#{list[0].‸id}") + model("»id"));
  jumps("lead into a Map's value", find('@Param("map") Map<String, User> m', "#{map[key].‸name}") + model("»name"));
  jumps("include _parameter", find("User »u", '<if test="‸_parameter != null"/>') + model());
  jumps("lead on from _parameter", find("User u", "#{_parameter.‸name}") + model("»name"));
  jumps("are any on a lone scalar", find("String »s", "#{‸name}") + model());
  jumps("are any on a lone enum", find("Kind »k", "#{‸code}") + java("enum Kind { A; int code; }"));
  jumps("are any key of a lone Map", find("Map<String, Object> »m", "#{‸name}") + model());
  jumps("are any key of a named Map", find('@Param("m") Map<String, Object> »m', "#{m.‸name}") + model());
  jumps(
    "may be a constant of the project",
    find("@Param(Names.ID) long »a", "#{‸userId}") +
      java('class Names { static final String U = "user", ID = U + "Id"; }'),
  );
  jumps(
    "may be a constant imported statically",
    java("import static b.Names.*; interface M { int find(@Param(ID) long »a); }") +
      xml('<select id="find">#{‸k}</select>') +
      java('interface Names { String ID = "k"; }', "b"),
  );
  jumps(
    "may be a constant of MyBatis-Plus",
    find("@Param(Constants.WRAPPER) Wrapper<User> »w", "${‸ew.customSqlSegment}"),
  );
  staysPut(
    "are not the constant's own name",
    find("@Param(Names.ID) long a", "#{‸ID}") + java('interface Names { String ID = "k"; }'),
  );
  jumps(
    "come from parameterType without a method",
    xml('<select id="find" parameterType="user">#{‸name}</select>') + model("»name"),
  );
  staysPut("do not come from resultType", xml('<select id="find" resultType="user">#{‸name}</select>') + model());
});

describe("keyProperty", () => {
  const insert = (parameters: string, rest: string) =>
    mapper(`int add(${parameters});`) + xml(`<insert id="add" ${rest}</insert>`);
  jumps("names a property", insert("User u", 'keyProperty="‸id">') + model("»id"));
  jumps("may be a list", insert("User u", 'keyProperty="id,‸name">') + model("»name"));
  jumps("names a property of the elements", insert('@Param("all") List<User> u', 'keyProperty="‸id">') + model("»id"));
  jumps(
    "may start with the parameter",
    insert('@Param("all") List<User> u, int n', 'keyProperty="all.‸id">') + model("»id"),
  );
  jumps("stands on selectKey too", insert("User u", '><selectKey keyProperty="‸id"/>') + model("»id"));
  jumps(
    "declares a key among named parameters",
    insert("User u, int n", '><selectKey keyProperty="»key" order="BEFORE"/>#{‸key}'),
  );
  staysPut("does not guess among parameters", insert("User u, Entity e", 'keyProperty="‸id">') + model());
});
