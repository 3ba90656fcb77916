import { jumps, staysPut } from "../../support/navigation";
import { find, java, mapper, model, repeated, resultMap, xml } from "./files";

const LONG = 3000;
const include = (id: string, body = "") => `<include refid="${id}">${body}</include>`;
const chain = (count: number, body: (next: string) => string, last: string) =>
  `${repeated(count, (index) => `<sql id="f${index}">${body(`f${index + 1}`)}</sql>`)}<sql id="f${count + 1}">${last}</sql>`;

describe("cycles end", () => {
  jumps(
    "among includes",
    find("User u", include("f"), `<sql id="f">${include("g")}</sql><sql id="g">${include("f")}#{‸name}</sql>`) +
      model("»name"),
  );
  jumps(
    "among resultMaps",
    xml(
      '<resultMap id="r" extends="r" type="User"><association property="address" resultMap="r"><id property="‸city"/></association></resultMap>',
    ) + model("»city"),
  );
  jumps(
    "among resultMaps inside resultMaps",
    resultMap('<association resultMap="row"><id property="‸name"/></association>') + model("»name"),
  );
  staysPut(
    "among classes",
    find("P p", "#{‸x}") + java("class P extends Q {}") + java("class Q extends P.R {}") + java("class R extends R {}"),
  );
  staysPut(
    "among mappers",
    java("interface M extends N { int ‸find(); }") + java("interface N extends M {}") + xml(""),
  );
  staysPut("among bounds", find("P p", "#{t.‸x}") + java("class P<T extends U, U extends T> { T t; }"));
  staysPut(
    "among constants",
    mapper("String A = B, B = A; int find(@Param(A) int a, int b);") + xml('<select id="find">#{‸x}</select>'),
  );
});

describe("includes that multiply", () => {
  for (const [name, once] of Object.entries({
    plainly: (id: string) => include(id),
    "with properties": (id: string) => include(id, '<property name="p" value="${p}${p}"/>'),
    "in loops": (id: string) => `<foreach collection="roles" item="r">${include(id)}</foreach>`,
  })) {
    jumps(
      name,
      find(
        "User u",
        include("f1"),
        chain(40, (next) => once(next) + once(next), "#{‸name}"),
      ) + model("»name"),
    );
  }
});

describe("long chains", () => {
  staysPut(
    "of includes end in no error",
    find(
      "User u",
      include("f1"),
      chain(LONG, (next) => include(next), "#{‸name}"),
    ) + model(),
    "no statement includes",
  );
  jumps(
    "of includes bind far beyond real use",
    find(
      "User u",
      include("f1"),
      chain(400, (next) => include(next), "#{‸name}"),
    ) + model("»name"),
  );
  const binds = (count: number) =>
    find(
      "User u",
      `<bind name="b0" value="address"/>${repeated(count, (index) => `<bind name="b${index}" value="b${index - 1}"/>`)}#{b${count}.‸city}`,
    );
  jumps("of binds keep their type far beyond real use", binds(400) + model("»city"));
  staysPut("of binds end in no error", binds(LONG) + model(), "do not tell the type");
  jumps(
    "of binds of one name",
    find("User ‸u", `<bind name="b" value="»address"/>${repeated(LONG, () => '<bind name="b" value="b"/>')}`) + model(),
  );
  const classes = (kind: string) => repeated(LONG, (index) => `${kind} C${index} extends C${index - 1} {}`);
  jumps("of superclasses", find(`C${LONG} c`, "#{‸x}") + java(`class C0 { int »x; }\n${classes("class")}`));
  jumps(
    "of subclasses",
    find("C0 c", "#{‸x}") + java(`class C0 {}\n${classes("class")} class D extends C${LONG} { int »x; }`),
  );
  jumps(
    "of mappers, downwards",
    java(`interface C0 { int ‸find(); }\n${classes("interface")}`) + xml('<select id="»find"/>', `a.C${LONG}`),
  );
  jumps(
    "of mappers, upwards",
    java(`interface C0 { int find(); }\n${classes("interface")} class S { C${LONG} m; int x = m.‸find(); }`) +
      xml('<select id="»find"/>', "a.C0"),
  );
  staysPut(
    "of mappers with no statement",
    java(`interface C0 { int ‸find(); }\n${classes("interface")}`) + xml("", "a.C0"),
    'no statement "find"',
  );
  jumps(
    "of calls",
    java(`interface M { int find(); M m(); default void f() { ((M) o)${string.rep("\n.m()", 3 * LONG)}.‸find(); } }`) +
      xml('<select id="»find"/>'),
  );
});
