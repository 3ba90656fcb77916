// Classes with no empty constructor.
import { fixed, type Options, sound, wrong } from "./case";

const ONE = "from trip where id = 1";
const PAIR = "public record Row(String route, String port) {}";
const RIGHT = "{route=north port=Oban}";
const FIELDS = "class Row { String route; String port;";
const NEW: Options = { runtime: "3.6.0" };

const typed = (labels: string, row = PAIR, type = "a.Row", rest = ONE) =>
  `f()\nObject f();\n<select id="f" resultType="${type}">select ${labels} ${rest}</select>\n--- a/Row.java\n${row}`;
const mapped = (map: string, row = PAIR, labels = "route, port") =>
  `f()\nObject f();\n<resultMap id="r" ${map}</resultMap>\n<select id="f" resultMap="r">select ${labels} ${ONE}</select>\n--- a/Row.java\n${row}`;
const args = (text: string, row?: string, labels?: string, mark = "»") =>
  mapped(`type="a.Row"><${mark}constructor>${text}</constructor>`, row, labels);
const TYPED = (column: string) => `<arg column="${column}" javaType="string"/>`;
const STRING = '‹¦ javaType="java.lang.String"›';

const lombok = (marks: string, isRefused: boolean, members = "") => {
  const row = `${marks.replaceAll("@", "@lombok.").replace("SuperBuilder", "experimental.SuperBuilder")} ${FIELDS} ${members} }`;
  return isRefused
    ? wrong(
        "no-constructor",
        `Lombok's ${marks} ${members}`,
        [marks.includes("Super") ? "!mismatch" : "!constructor takes", "{route=north}"],
        typed("route", `‹¦@lombok.NoArgsConstructor(force = true) @lombok.AllArgsConstructor› ${row}`, "»a.Row"),
      )
    : sound(`Lombok's ${marks} ${members}`, "{route=north}", typed("route", row));
};

export const CONSTRUCTORS = [
  wrong(
    "no-constructor",
    "too few columns for a record",
    ["!only '1' columns", RIGHT],
    typed("route‹¦, port›", PAIR, "»a.Row"),
    { says: "takes 2 values" },
  ),
  wrong(
    "no-constructor",
    "too few columns in an annotation",
    ["!only '1' columns", RIGHT],
    `f()\n@Select("select route‹¦, port› ${ONE}") »Row f();\n--- a/Row.java\n${PAIR}`,
  ),
  wrong(
    "no-constructor",
    "no constructor of that length",
    ["!No constructor found", RIGHT],
    typed("route, port‹, seats¦›", `${FIELDS} Row(String route) {} Row(String route, String port) {} }`, "»a.Row"),
  ),
  sound(
    "a marked constructor",
    RIGHT,
    typed(
      "route, port, seats",
      `${FIELDS} @AutomapConstructor Row(String route) {} Row(String route, String port) {} }`,
    ),
  ),
  sound("more columns than a record takes", RIGHT, typed("route, port, seats")),
  lombok("@Data @Builder", true),
  lombok("@Value", true),
  lombok("@Data @SuperBuilder", true),
  lombok("@Data", false),
  lombok("@Getter", false),
  lombok("@Data @Builder @NoArgsConstructor @AllArgsConstructor", false),
  lombok("@Builder", false, "@lombok.experimental.Tolerate Row() {}"),
  wrong(
    "no-constructor",
    "an inner class",
    ["!", "{route=north}"],
    typed("route", "class Row { ‹¦static ›class Part { String route; } }", "»a.Row$Part"),
    { says: "not static" },
  ),
  wrong(
    "no-constructor",
    "a result on a record",
    ["!no setter", RIGHT],
    mapped('type="»a.Row">‹<result property="route" column="route"/>¦›'),
    { says: "is a record" },
  ),
  wrong(
    "no-constructor",
    "autoMapping off",
    ["!Do not know how", RIGHT],
    mapped('type="»a.Row"‹ autoMapping="false"¦›>'),
  ),
  wrong(
    "no-constructor",
    "a collection that the constructor takes",
    ["!mismatch", "{id=1 ports=[Oban]}"],
    mapped(
      'type="»a.Row"><id property="id" column="id"/><collection property="ports" ofType="string"><result column="port"/></collection>',
      "class Row { Long id; List<String> ports; ‹¦Row() {}› Row(Long id, List<String> ports) {} }",
      "id, port",
    ),
  ),
  wrong(
    "no-constructor",
    "named args of a record with no javaType",
    ["!Failed to find a constructor", RIGHT],
    args(`<arg name="route" column="route"${STRING}/><arg name="port" column="port"${STRING}/>`),
    fixed("at start-up"),
  ),
  wrong(
    "no-constructor",
    "args with no javaType",
    ["!Error instantiating", RIGHT],
    args(`<arg column="route"${STRING}/>${TYPED("port")}`),
    fixed("for each row"),
  ),
  sound(
    "args with no javaType on 3.6",
    RIGHT,
    args('<arg column="route"/><arg column="port"/>', PAIR, undefined, ""),
    NEW,
  ),
  sound(
    "named args of a class",
    RIGHT,
    args(
      '<arg name="port" column="port"/><arg name="route" column="route"/>',
      `${FIELDS} Row(String route, String port) { this.route = route; this.port = port; } }`,
      undefined,
      "",
    ),
  ),
  ...(["3.5.19", "3.6.0"] as const).map((runtime) =>
    wrong(
      "no-constructor",
      `int for _int on ${runtime}`,
      ["!Error instantiating", "{seats=0}"],
      args('<arg column="seats" javaType="‹int¦_int›"/>', "record Row(int seats) {}", "seats"),
      fixed("needs the javaType _int", { runtime }),
    ),
  ),
  wrong(
    "no-constructor",
    "too few args",
    ["!Error instantiating", RIGHT],
    args(`${TYPED("route")}‹¦${TYPED("port")}›`),
  ),
  wrong(
    "constructor-order",
    "swapped columns",
    ["{route=Oban port=north}", RIGHT],
    typed("»‹port, route¦route, port›"),
    fixed('port goes to "route"'),
  ),
  wrong(
    "constructor-order",
    "swapped columns of which one is null",
    ["{route=south port=south}", "{route=south}"],
    typed("»‹port, route¦route, port›", `@lombok.AllArgsConstructor ${FIELDS} }`, "a.Row", "from trip where id = 2"),
    fixed("stays if a column is null"),
  ),
  wrong(
    "constructor-order",
    "swapped args",
    ["{route=Oban port=north}", RIGHT],
    args(`‹${TYPED("»port")}${TYPED("route")}¦${TYPED("route")}${TYPED("port")}›`, PAIR, undefined, ""),
    fixed("goes by position"),
  ),
  sound("arguments by name", RIGHT, typed("port, route"), { settings: { argNameBasedConstructorAutoMapping: "true" } }),
  sound("labels that name no parameter", "{route=Oban port=north}", typed("port a, route b")),
].flat();
