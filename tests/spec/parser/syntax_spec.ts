import { parseSource } from "../../../src/mybatis/parser/source";
import { syntaxFaults } from "../../../src/mybatis/parser/strict/faults";
import { countInstructions, mutate, seededRandom } from "../../support/mutations";
import { RICH_CONFIG, RICH_MAPPER } from "../../support/slips";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";

const mapper = (body: string) => `${MAPPER_DOCTYPE}\n<mapper namespace="a">\n${body}\n</mapper>\n`;
const select = (sql: string) => mapper(`<select id="f" resultType="int">${sql}</select>`);
const faultsIn = (text: string, path = "M.xml") => syntaxFaults(parseSource(path, text));

function marks(text: string, path?: string): string[] {
  return faultsIn(text, path)
    .map(({ code, from, to }) => `${code}: ${string.sub(text, from, to - 1)}`)
    .sort();
}

/** The text has one fault, with these words in its message, and its first edit gives the mended text. */
function mends(says: string, broken: string, mended: string, path?: string): void {
  it(`${says}: ${broken.replace(MAPPER_DOCTYPE, "").replaceAll("\n", " ").slice(-90)}`, () => {
    const faults = faultsIn(broken, path);
    assert.equal(1, faults.length, vim.inspect(faults));
    assert.matches(says, faults[0].message, 1, true);
    const [{ from, to, text }] = faults[0].edits!;
    assert.equal(mended, string.sub(broken, 1, from - 1) + text + string.sub(broken, to));
    assert.same([], marks(mended, path));
  });
}

describe("one slip has one finding and its cure:", () => {
  const inSql = (says: string, broken: string, mended: string) => mends(says, select(broken), select(mended));
  const inTest = (says: string, broken: string, mended: string) =>
    inSql(says, `<if test="${broken}">a</if>`, `<if test="${mended}">a</if>`);
  inSql('bare "<"', "a <= 1", "a &lt;= 1");
  inSql('bare "<"', "a <> b and c > 1", "a &lt;> b and c > 1");
  inSql('bare "<"', "a << 1", "a &lt;&lt; 1");
  inSql('bare "&"', "a & 1", "a &amp; 1");
  inSql('lacks its ";"', "a &lt 1", "a &lt; 1");
  inSql("not declared", "a &lte; 1", "a &lt;= 1");
  inSql("U+0008", "a\b", "a");
  inSql('lacks its "/"', '<if test="a">b<if>', '<if test="a">b</if>');
  inSql("is closed by", '<fi test="a">b</if>', '<if test="a">b</if>');
  inSql("blank is missing", '<trim prefix="a"suffix="b"/>', '<trim prefix="a" suffix="b"/>');
  inSql("never closed", '<include refid="a">', '<include refid="a"/>');
  inSql(
    "never closed",
    '\n  <if test="a">\n    <if test="b">\n      c\n    d\n  </if>\n',
    '\n  <if test="a">\n    <if test="b">\n      c\n    </if>\n    d\n  </if>\n',
  );
  inSql("did you mean separator", '<foreach collection="a" seperator=","/>', '<foreach collection="a" separator=","/>');
  inSql("did you mean refid", '<include id="a"/>', '<include refid="a"/>');
  inSql("did you mean foreach", '<forEach collection="a">b</forEach>', '<foreach collection="a">b</foreach>');
  inTest("write and", "a&&b", "a and b");
  inTest("write and", "a &lt; 1 AND b", "a &lt; 1 and b");
  inTest("write not", "NOT a", "not a");
  inTest("write ==", "a === 1", "a == 1");
  inTest("is an operator", "radio.band != null", "radio['band'] != null");
  inTest("never closed", "a.size(1 > 0", "a.size(1 > 0)");
  inTest("only looks like", "a\u3000!= null", "a != null");
  mends("without a DOCTYPE", '<mapper namespace="a"/>', `${MAPPER_DOCTYPE}\n<mapper namespace="a"/>`);
  mends("very start", `\n<?xml version="1.0"?>${select("")}`, `<?xml version="1.0"?>${select("")}`);
  const [id, result] = ['\n  <!-- key -->\n  <id column="a"/>', '\n  <result column="b"/> <!-- b -->'];
  const resultMap = (children: string) => mapper(`<resultMap id="r" type="map">${children}\n</resultMap>`);
  mends("must come before", resultMap(result + id), resultMap(id + result));
  const script = (test: string) =>
    `interface M { @Select({"<script>\\n", "<if test=\\"${test}\\">a</if></script>"}) int f(); }`;
  mends("write or", script("a OR b"), script("a or b"), "M.java");
});

describe("syntax faults", () => {
  it("do not hide each other", () => {
    const text = select('a < 1 <if tset="b">c & d</if> <if test="e AND f">g');
    const expected = [
      "bad-expression: AND",
      "invalid-mapper: tset",
      "malformed-xml: &",
      "malformed-xml: <",
      "malformed-xml: <if",
    ];
    assert.same(expected, marks(text));
  });

  it("are one for a conflict, whatever its two sides open", () => {
    const text = select('\n<<<<<<< HEAD\n<if test="a">\n=======\n<if test="b">\n>>>>>>> theirs\nc</if>');
    assert.same(["malformed-xml: <<<<<<< HEAD"], marks(text));
  });

  for (const opening of ["<xml", "?<xml", "<x?ml", "<e?xml"]) {
    it(`are found in a file that opens with ${opening}`, () => {
      const codes = faultsIn(`${opening} version="1.0" ?>\n${select("")}`).map(({ code }) => code);
      assert.equal("malformed-xml", codes[0]);
    });
  }

  it("blame the section that took a later one's closer", () => {
    assert.same(["malformed-xml: <![CDATA["], marks(select('<if test="a"><![CDATA[ < </if> <![CDATA[ > ]]>')));
  });

  it("are none for what a build, a variable or another language may fill in", () => {
    const filled = '<select id="f" useCache="${cache}"><if test="${a} AND">${b:c d} ${e-f.1}</if></select>';
    assert.same([], marks(mapper(`${filled}<select id="g" lang="freemarker">\${a!"b"}</select>`)));
  });

  it("are none in a generator's template, or against a DTD of the team's own", () => {
    assert.same([], marks('<mapper namespace="${package}.M">#if($a && $b)<#list a as b></mapper>'));
    assert.same([], marks('<!DOCTYPE mapper SYSTEM "ours.dtd"><mapper namespace="a"><page>&b;</page></mapper>'));
  });

  it("are found in any text, within it", () => {
    const random = seededRandom(3);
    for (let round = 0; round < 1500; round++) {
      const text = mutate(random, random(4) === 1 ? RICH_CONFIG : RICH_MAPPER);
      for (const fault of faultsIn(text)) {
        for (const { from, to } of [fault, ...(fault.edits ?? [])])
          assert.is_true(from >= 1 && from <= to && to <= text.length + 3, text);
      }
    }
  });

  for (const piece of [
    "<",
    "& ",
    "<if>",
    "</if>",
    "<!--",
    '<if test="(',
    "${(",
    '<if test="a AND"/>',
    "<a/>",
    "]]>",
    '<if a="1" ',
  ]) {
    it(`take work in step with the size of a file of ${piece}`, () => {
      const work = (count: number) => countInstructions(() => faultsIn(select(piece.repeat(count))));
      assert.is_true(work(4000) <= 6 * work(1000) + 10_000);
    });
  }
});

describe("an entity in an attribute", () => {
  const idWith = (entities: string) => {
    const text = mapper('<sql id="&e0;"/>').replace('">', `" [${entities}]>`);
    return parseSource("M.xml", text).mappers[0];
  };

  it("is unknown where it would grow without bound", () => {
    const laughs = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};&e${n + 1};">`).join("");
    assert.is_true(idWith(`${laughs}<!ENTITY e40 "ha">`).hasUnknownIds);
    assert.is_true(idWith('<!ENTITY e0 "&e0;">').hasUnknownIds);
  });

  it("is unknown where it is in another file", () => {
    assert.is_true(idWith('<!ENTITY e0 SYSTEM "other.txt">').hasUnknownIds);
    assert.is_true(idWith('<!ENTITY e0 "own">').declared.fragment.has("own"));
  });
});
