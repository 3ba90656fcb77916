import { actionsAtCursor, request } from "../../support/lsp";
import { jumps, openFixture } from "../../support/navigation";
import { pomFor } from "../../support/sql/case";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";
import { waitUntil } from "../../support/wait";

const java = (name: string, text: string) =>
  `--- a/${name}.java\npackage a; import org.apache.ibatis.annotations.*;\n${text}\n`;
const xml = (text: string, name = "M") =>
  `--- a/${name}.xml\n${MAPPER_DOCTYPE}\n<mapper namespace="a.${name}">\n${text}\n</mapper>\n`;
const trip = (mark = "") =>
  java("Trip", `class Trip { Long id; String ${mark}leftAt; Integer seats; java.util.List<Trip> legs; }`);
const select = (labels: string, type = 'resultType="a.Trip"') =>
  `<select id="f" ${type}>select ${labels} from trip</select>`;
const MAP = (mark = "") =>
  `<resultMap id="r" type="a.Trip"><result property="${mark}leftAt" column="departure"/></resultMap>`;

describe("a field's uses", () => {
  jumps("hold a label of its name", trip("‸") + xml(select("id, t.»left_at, (select left_at from other) as x")));
  jumps(
    "hold a label of the subquery that a * reads, and of each branch",
    trip("‸") +
      xml(
        `<select id="f" resultType="a.Trip">select * from (select extract(day from d) from_day, »left_at from trip where left_at > 1) t</select>
        <select id="g" resultType="a.Trip">select <choose><when test="a">id from trip</when><otherwise>»left_at from trip</otherwise></choose></select>`,
      ),
  );
  jumps("hold an alias, and not its column", trip("‸") + xml(select("left_at as other, max(a) »leftAt")));
  jumps(
    "hold the column of its mapping, also in another file",
    trip("‸") + xml(MAP("»")) + xml(select("left_at, »departure", 'resultMap="a.M.r"'), "N"),
  );
  jumps(
    "hold a label in a fragment once",
    trip("‸") +
      xml(
        `<sql id="c">»left_at</sql>${select('<include refid="c"/>')}${select('<include refid="c"/>').replace('"f"', '"g"')}`,
      ),
  );
  jumps(
    "hold a label for a subclass, in an annotation",
    trip("‸") +
      java("Tour", "class Tour extends Trip {}") +
      java("M", 'interface M { @Select("select »left_at from trip") Tour f(); }'),
  );
  jumps(
    "hold a label under a prefix, and none for another class",
    trip("‸") +
      java("Other", "class Other { String leftAt; }") +
      xml(
        `${MAP("»")}<resultMap id="s" type="a.Other"><association property="trip" resultMap="r" columnPrefix="t_"/></resultMap>${select("left_at, departure, »t_departure", 'resultMap="s"')}`,
      ),
  );
});

describe("a label", () => {
  const hoverAt = (text: string) => {
    openFixture(text);
    return request<{ contents: { value: string } }>("textDocument/hover").contents.value;
  };
  const config = `--- pom.xml\n${pomFor("3.5.19")}\n--- src/main/resources/config.xml\n<configuration><mappers><mapper class="a.M"/></mappers></configuration>\n`;

  for (const [name, text, says] of [
    ["by its name", trip() + xml(select("‸seats")), "`seats` fills `Trip.seats`, by its name"],
    [
      "under a setting that is not known",
      trip() + xml(select("‸left_at")),
      "`left_at` fills `Trip.leftAt`, by its name, if mapUnderscoreToCamelCase is on",
    ],
    [
      "by a mapping",
      trip() + xml(MAP() + select("‸x departure", 'resultMap="r"')),
      "`departure` fills `Trip.leftAt`, by the resultMap `r`",
    ],
    ["nowhere", trip() + xml(select("‸other")), "`other` fills no property of `Trip`"],
    [
      "by position",
      (config + java("Row", "record Row(int b, int a) {}") + xml(select("a, ‸b", 'resultType="a.Row"')))
        .replace("--- a/Row", "--- src/main/java/a/Row")
        .replace("--- a/M", "--- src/main/resources/a/M"),
      "`b` fills `Row.a`, by its position",
    ],
    [
      "beside its column",
      `--- a.sql\ncreate table trip (seats int);\n${trip()}${xml(select("‸seats"))}`,
      "```sql\ntrip.seats int NULL\n```\n\n`seats` fills `Trip.seats`, by its name",
    ],
  ])
    it(`says on hover where it goes: ${name}`, () => assert.equal(says, hoverAt(text)));

  it("leads to its property where no script has it", () => {
    const { targets } = openFixture(trip("»") + xml(select("max(a) as ‸leftAt")));
    const [{ uri, range }] =
      request<{ uri: string; range: { start: { character: number } } }[]>("textDocument/definition");
    assert.same([true, targets[0].col], [uri.endsWith("Trip.java"), range.start.character + 1]);
  });
});

describe("a habit", () => {
  const test = (name: string, mark = "") =>
    `<if test="${name} != null and ${mark}${name} != ''">, ${name} = #{${name}}</if>`;
  const habit = () =>
    openFixture(
      trip() +
        java("M", "interface M { void f(Trip t); void g(Trip t); }") +
        xml(
          `<update id="f">update trip set a = 1 ${test("seats", "‸")}\n${test("leftAt")}</update>\n<update id="g">update trip set a = 1 ${test("id")}</update>`,
        ),
    );

  it("is mended in the whole file by one action", () => {
    const { buffer } = habit();
    const actions = actionsAtCursor();
    assert.same(
      [`Remove "seats != ''"`, "Fix all 2 empty-comparison in this file"],
      actions.map(({ title }) => title),
    );
    vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16");
    const tests: string[] = [];
    for (const [each] of string.gmatch(
      (vim.api.nvim_buf_get_lines(buffer, 0, -1, false) as string[]).join("\n"),
      'test="([^"]*)"',
    ))
      tests.push(each);
    assert.same(["seats != null", "leftAt != null and leftAt != ''", "id != null"], tests);
  });

  it("has diagnostics that lead to their page", () => {
    const { buffer } = habit();
    vim.api.nvim_buf_set_lines(buffer, -1, -1, false, [""]);
    const shown = (): { user_data: { lsp: { codeDescription: { href: string } } } }[] => vim.diagnostic.get(buffer);
    waitUntil("the diagnostics", () => shown().length > 0);
    assert.matches("/docs/diagnostics%.md#empty%-comparison$", shown()[0].user_data.lsp.codeDescription.href);
  });
});
