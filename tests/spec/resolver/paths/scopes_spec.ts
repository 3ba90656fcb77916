import { jumps, staysPut } from "../../../support/navigation";
import { config, fallsBack, find, java, mapper, model, xml } from "../files";

const loop = (body: string) => `<foreach collection="roles" item="r" index="i">${body}</foreach>`;

describe("OGNL", () => {
  for (const test of [
    "address.‸city != null",
    "id &gt; 0 &amp;&amp; address.‸city",
    "name == &quot;a&quot; or !address.‸city.isEmpty()",
    "getAddress().‸getCity()",
    "roles[0].offices.get(0).‸city",
    "homes['a.b'].‸city",
    "name.equals(address.‸city)",
    "@a.Util@ok(address.‸city)",
    "id in {1, 2}\n and address.‸city",
  ]) {
    jumps(`reads ${vim.inspect(test)}`, find("User u", `<if test="${test}"/>`) + model("»city"));
  }
  jumps("reads when", find("User u", '<choose><when test="‸name"/></choose>') + model("»name"));
  jumps("reads an index", find("User u", '<if test="roles[‸id]"/>') + model("»id"));
  jumps("reads a bind's value", find("User u", `<bind name="p" value="'%' + ‸name + '%'"/>`) + model("»name"));
  for (const sql of ["${‸page - 1}", "${‸page-1}", "${size-‸page}", "${(‸page-1)*size}"])
    jumps(`reads ${sql}`, find("int »page, int size", sql));
  jumps("goes to a static member", find("", '<if test="@a.Kind@‸B == 1"/>') + java("enum Kind { A, »B }"));
  jumps(
    "goes to a static method",
    find("", "${@a.O$Util@‸now()}") + java("class O { static class Util { static long »now() {} } }"),
  );
  jumps("goes to the member's class", find("", '<if test="@a.‸Kind@B"/>') + java("enum »Kind { B }"));
  staysPut("takes no alias for it", find("", '<if test="@Kind@‸B"/>') + java("enum Kind { B }"));
  for (const test of ["id == '‸name'", "id == &quot;‸name&quot;", "id ‸and name", "name != ‸null", "name ‸!= 1"]) {
    jumps(`has no name in ${test}`, fallsBack("User u", `<if test="${test}"/>`) + model());
  }
  staysPut("does not read a later step as a root", find("User u", '<if test="address.‸name"/>') + model());
});

describe("a loop", () => {
  jumps("types its item", find("User u", loop("#{r.‸title}")) + model("»title"));
  jumps("declares its item", find("User u", '<foreach collection="roles" item="»r">#{‸r.title}</foreach>') + model());
  jumps("declares its index", find("User u", '<foreach collection="roles" index="»i">${‸i}</foreach>') + model());
  jumps(
    "leads from its item to the uses",
    find("User u", '<foreach collection="roles" item="‸r">#{»r.title}</foreach>#{r}') + model(),
  );
  for (const [where, body] of Object.entries({
    "in the fragments that it includes, and in no other": `
      <sql id="a"><include refid="b"/></sql> <sql id="b">#{»r.title}</sql> <sql id="c">#{r}</sql>
      <select id="find"><include refid="a"/><foreach item="‸r"><include refid="a"/></foreach><include refid="c"/></select>`,
    "in a property that is pasted into it": `
      <sql id="a"><foreach item="‸r">\${value}</foreach></sql> <sql id="b"><include refid="a"/></sql>
      <select id="find">#{r}<include refid="b"><property name="value" value="#{»r}"/></include></select>`,
    "in a fragment that nothing includes": '<sql id="a"><foreach item="‸r">#{»r}</foreach></sql>',
  })) {
    jumps(`leads from its item to the uses ${where}`, xml(body));
  }
  jumps(
    "nests and shadows",
    find("User u", loop('<foreach collection="r.offices" item="r">#{r.‸city}</foreach>')) + model("»city"),
  );
  jumps(
    "reads its collection outside itself",
    find("User u", '<foreach collection="‸roles" item="roles"/>') + model("»roles"),
  );
  jumps("leaves the parameters visible", find("User u", loop("#{‸name}")) + model("»name"));
  jumps(
    "takes a Map's values",
    find("User u", '<foreach collection="homes" item="v">#{v.‸city}</foreach>') + model("»city"),
  );
  jumps(
    "takes a Map's keys",
    find('@Param("m") Map<Role, User> m', '<foreach collection="m.entrySet()" index="k">#{k.‸title}</foreach>') +
      model("»title"),
  );
  jumps(
    "takes arrays of arrays",
    find(
      "Role[][] all",
      '<foreach collection="array" item="row"><foreach collection="row" item="r">#{r.‸title}</foreach></foreach>',
    ) + model("»title"),
  );
  staysPut("ends at its end tag", find("User u", `${loop("")}#{r.‸title}`) + model());
  staysPut("hides the parameter of its item's name", find("User r, List<Role> roles", loop("#{r.‸name}")) + model());
});

describe("a bind", () => {
  jumps("declares its name", find("User u", '<bind name="»name" value="1"/>#{‸name}') + model());
  jumps("has its value's type", find("User u", '<bind name="a" value="address"/>#{a.‸city}') + model("»city"));
  jumps("does not see itself", find("User u", '<bind name="name" value="‸name + 1"/>') + model("»name"));
  jumps(
    "is offered from each branch",
    find(
      "User u",
      '<choose><when test="id"><bind name="»x" value="1"/></when>\n<otherwise><bind name="»x" value="2"/></otherwise></choose>#{‸x}',
    ) + model(),
  );
  jumps(
    "reaches out of a fragment",
    find("User u", '<include refid="f"/>#{‸x}', '<sql id="f"><bind name="»x" value="1"/></sql>') + model(),
  );
  staysPut(
    "stays in its statement",
    find("User u", "#{‸x}", '<select id="b"><bind name="x" value="1"/></select>') + model(),
  );
});

describe("a fragment", () => {
  jumps(
    "binds at each statement that includes it",
    mapper("int a(long »id);\nint b(long »key);\nint c(long id);") +
      xml(
        '<sql id="f">#{‸id}</sql><select id="a"><include refid="f"/></select><select id="b"><include refid="f"/></select><select id="c"/>',
      ),
  );
  jumps(
    "binds through nested includes in other namespaces",
    find("User u", '<include refid="b.N.f"/>') +
      xml('<sql id="f"><include refid="b.N.g"/></sql><sql id="g">#{‸name}</sql>', "b.N") +
      model("»name"),
  );
  jumps(
    "sees the loop around its include",
    find("User u", loop('<include refid="f"/>'), '<sql id="f">#{r.‸title}</sql>') + model("»title"),
  );
  staysPut("binds nothing when unused", find("User u", "", '<sql id="f">#{‸name}</sql>') + model());
  jumps(
    "takes the include's property",
    find(
      "String alias",
      '<include refid="f"><property name="»alias" value="t"/></include>',
      '<sql id="f">${‸alias}.id</sql>',
    ),
  );
  jumps(
    "takes a property with a hyphen",
    find(
      "String table",
      '<include refid="f"><property name="»table-name" value="t"/></include>',
      '<sql id="f">${‸table-name}</sql>',
    ),
  );
  jumps(
    "is found once from such a property",
    find(
      "",
      '<include refid="f"><property name="‸table-name" value="t"/></include>',
      '<sql id="f">${»table-name}</sql>',
    ),
  );
  jumps(
    "prefers the inner property",
    find(
      "",
      '<include refid="f"><property name="p" value="1"/></include>',
      '<sql id="f"><include refid="g"><property name="»p" value="2"/></include></sql><sql id="g">${‸p}</sql>',
    ),
  );
  jumps(
    "fills a path with a property",
    find(
      "User u",
      '<include refid="f"><property name="p" value="address"/></include>',
      '<sql id="f">#{${p}.‸city}</sql>',
    ) + model("»city"),
  );
  staysPut(
    "gives no property to a placeholder",
    find("User u", '<include refid="f"><property name="p" value="t"/></include>', '<sql id="f">#{‸p}</sql>') + model(),
  );
});

describe("a variable of the configuration", () => {
  const variable = (name: string, path?: string) =>
    config(`<properties><property name="${name}" value="s"/></properties>`, path);
  jumps("fills a substitution before any parameter does", find("long id", "${‸schema}") + variable("»schema"));
  jumps("may have a default", find("long id", "${‸schema:s}") + variable("»schema"));
  jumps("does not fill a placeholder", find("long »id", "#{‸schema}") + variable("schema"));
  jumps(
    "does not hide a parameter from another module",
    find("String »schema", "${‸schema}") + variable("schema", "other/src/main/resources/c.xml"),
  );
  jumps(
    "does not hide one from the tests",
    find("String »schema", "${‸schema}") + variable("schema", "src/test/resources/c.xml"),
  );
});
