import { parseJava } from "../../../src/mybatis/parser/java/legacy/file";
import { parseJavaTree } from "../../../src/mybatis/parser/java/treesitter/file";
import { parseXml } from "../../../src/mybatis/parser/xml/legacy";
import { parseXmlTree } from "../../../src/mybatis/parser/xml/treesitter";
import { startChild } from "../../support/child";
import { comparableXml } from "../../support/facts";
import { mutate, seededRandom } from "../../support/mutations";
import { withGrammars } from "../../support/navigation";
import { JAVA_SAMPLES, withCrlf, XML_SAMPLES } from "../../support/samples";
import { settings } from "../../support/settings";

const languages = [
  { name: "Java", samples: JAVA_SAMPLES, legacy: parseJava, tree: parseJavaTree },
  {
    name: "XML",
    samples: XML_SAMPLES,
    legacy: (text: string) => comparableXml(parseXml(text)),
    tree: (text: string) => comparableXml(parseXmlTree(text)),
  },
];

describe("the tree-sitter backends", () => {
  before_each(() => withGrammars());

  for (const { name: language, samples, legacy, tree } of languages) {
    for (const [name, sample] of Object.entries(samples)) {
      it(`give the legacy facts of the ${language} ${name} sample`, () => {
        for (const text of [sample, withCrlf(sample)]) assert.same(legacy(text), tree(text));
      });
    }

    it(`give the legacy facts of mutated ${language}, or none`, () => {
      const random = seededRandom(7);
      let compared = 0;
      for (const name of Object.keys(samples).sort()) {
        for (const round of $range(1, 300)) {
          const text = mutate(random, samples[name]);
          const facts = tree(text);
          if (facts === undefined) continue;
          compared++;
          assert.same(legacy(text), facts, `${name}, round ${round}:\n${text}`);
        }
      }
      assert.is_true(compared >= 20, `only ${compared} compared`);
    });
  }

  it("decline a tree with errors", () => {
    assert.is_nil(parseJavaTree("class A { void m() { a b c; } }"));
    assert.is_nil(parseXmlTree("<a/><b/>"));
  });

  it("decline a CDATA section that runs on to a later one's closer", () => {
    for (const first of ["<![CDATA[a", "<![CDATA[]]>", "<![CDATA[a[0]]]>"]) {
      assert.is_nil(parseXmlTree(`<mapper><sql>${first}</sql><sql><![CDATA[b]]></sql></mapper>`), first);
    }
  });

  it("decline hostile nesting", () => {
    const nested = (opener: string, closer: string) => string.rep(opener, 50000) + string.rep(closer, 50000);
    assert.is_nil(parseJavaTree(nested("class A {", "}")));
    assert.is_nil(parseJavaTree(`class A { void m() { f${nested("(", ")")}; } }`));
    assert.is_nil(parseXmlTree(nested("<a>", "</a>")));
  });

  it("leave no buffer behind", () => {
    const before = vim.api.nvim_list_bufs();
    assert.is_not_nil(parseJavaTree(JAVA_SAMPLES.mapper));
    assert.is_not_nil(parseXmlTree(XML_SAMPLES.mapper));
    assert.same(before, vim.api.nvim_list_bufs());
  });

  const PROBE = `return {
    require("mybatis.parser.treesitter").hasGrammar("java"),
    require("mybatis.parser.java.treesitter.file").parseJavaTree("class A {}") ~= nil,
    require("mybatis.parser.xml.treesitter").parseXmlTree("<a/>") ~= nil,
    vim.fn.execute("messages"),
  }`;

  it("say nothing without a grammar, and see one installed later", () => {
    const child = startChild();
    assert.same([false, false, false, ""], child.lua(PROBE));
    child.lua("vim.opt.runtimepath:prepend(...)", settings.grammars);
    assert.same([true, true, true, ""], child.lua(PROBE));
  });

  it("say nothing when tree-sitter throws", () => {
    const child = startChild();
    child.lua("vim.opt.runtimepath:prepend(...)", settings.grammars);
    child.lua("vim.treesitter.get_string_parser = error");
    assert.same([true, false, false, ""], child.lua(PROBE));
  });
});
