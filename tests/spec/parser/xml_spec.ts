import { MAX_NESTING } from "../../../src/mybatis/base/limits";
import { slice } from "../../../src/mybatis/base/span";
import { parseXml, rootName } from "../../../src/mybatis/parser/xml/legacy";
import { comparableXml, descendants } from "../../support/facts";
import { XML_SAMPLES } from "../../support/samples";

const names = (text: string) =>
  descendants(parseXml(text).root)
    .map(({ name }) => name)
    .join(" ");

describe("the XML parser", () => {
  for (const [name, text] of Object.entries(XML_SAMPLES)) {
    it(`finds no fault in the ${name} sample`, () => {
      assert.same(
        [],
        descendants(parseXml(text).root)
          .filter(({ isBroken }) => isBroken)
          .map(({ from }) => from),
      );
    });
  }

  it("gives every offset", () => {
    const child = { name: "b", from: 11, to: 15, contentAt: 15, attributes: [], children: [], texts: [], parent: 1 };
    assert.same(
      {
        isTooDeep: false,
        root: {
          name: "a",
          from: 1,
          to: 32,
          contentAt: 10,
          attributes: [{ name: "k", value: "v", from: 7, to: 8 }],
          children: [child],
          texts: [
            { from: 10, to: 11, isCdata: false },
            { from: 24, to: 25, isCdata: true },
          ],
        },
      },
      comparableXml(parseXml("<a k='v'>x<b/><![CDATA[y]]></a>")),
    );
  });

  it("finds no elements in comments, CDATA or the DOCTYPE", () => {
    assert.equal("mapper cache resultMap id result select include if sql update", names(XML_SAMPLES.mapper));
    assert.equal("beans p:bean-a.b select sql", names(XML_SAMPLES.subset));
  });

  it("keeps references as written, within one run of text", () => {
    const text = '<a k="&lt;"> x &lt; &big; y <!-- c --> <?p?>z</a>';
    const root = parseXml(text).root!;
    assert.equal("&lt;", root.attributes[0].value);
    assert.same(
      [" x &lt; &big; y ", "z"],
      root.texts.map((run) => slice(text, run)),
    );
  });

  it("reads a script whose Java quoting has been blanked", () => {
    const [script, test] = descendants(parseXml('   <script>   <if test= "a != null ">x</if>  </script> ').root);
    assert.same(["script", "a != null "], [script.name, test.attributes[0].value]);
    assert.is_nil(script.isBroken ?? test.isBroken);
  });

  it("names the root from the prolog alone", () => {
    assert.equal("mapper", rootName(XML_SAMPLES.mapper));
    assert.equal("beans", rootName(XML_SAMPLES.subset));
    assert.equal("a", rootName(`<!DOCTYPE a [ <!-- it's <b/> ] --> <!ENTITY c "<c/>"> ]><a/>`));
    assert.equal("mapper", rootName("<?xml?><mapper"));
  });

  it("finds no root where there is no element", () => {
    for (const text of ["", "a < b", "<!-- <a/> -->"]) {
      assert.is_nil(rootName(text));
      assert.same({ isTooDeep: false }, parseXml(text));
    }
  });

  it("limits nesting", () => {
    const nested = (depth: number) => string.rep("<a>", depth) + string.rep("</a>", depth);
    assert.is_false(parseXml(nested(MAX_NESTING)).isTooDeep);
    assert.is_true(parseXml(nested(MAX_NESTING + 1)).isTooDeep);
  });
});
