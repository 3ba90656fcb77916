import { decode } from "../../../src/mybatis/disk/decoding";
import { jump } from "../../../src/mybatis/init";
import { afterTest } from "../../support/cleanup";
import { createProject, openFile } from "../../support/project";
import { createShop, JAVA, mapperJava, mapperXml, statementIn, targetsFrom, XML } from "../../support/shop";
import { waitUntil } from "../../support/wait";

interface Form {
  /** Stands before the names, on their lines. */
  words: string;
  encoding?: string;
  declared?: string;
  /** The entry of 'fileencodings' that a user of this encoding has. */
  fitting?: string;
  change?: (this: void, text: string) => string;
}

const withMark = (text: string) => string.char(0xef, 0xbb, 0xbf) + text;

const FORMS: Record<string, Form> = {
  "UTF-8 with Chinese and emoji": { words: "用户😀" },
  "UTF-8 with a BOM": { words: "用户", change: withMark },
  "UTF-8 that claims to be GBK": { words: "用户", declared: "GBK" },
  "UTF-8 that claims to be Latin-1": { words: "用户", declared: "ISO-8859-1" },
  "UTF-16LE": { words: "用户😀", encoding: "utf-16le", declared: "UTF-16", change: withMark },
  "UTF-16BE": { words: "用户😀", encoding: "utf-16be", declared: "UTF-16", change: withMark },
  "UTF-32LE": { words: "用户😀é", encoding: "utf-32le", change: withMark },
  GBK: { words: "用户查询", encoding: "gbk", declared: "GBK", fitting: "gbk" },
  "GBK that claims to be GB2312": { words: "用户喆", encoding: "gbk", declared: "GB2312", fitting: "gb18030" },
  "GBK that claims to be UTF-8": { words: "用户查询", encoding: "gbk", declared: "UTF-8", fitting: "gbk" },
  "GBK that Neovim takes for UTF-8": { words: "联通", encoding: "gbk", declared: "GBK", fitting: "gbk" },
  "Shift-JIS": { words: "ユーザー表", encoding: "cp932", declared: "Shift_JIS", fitting: "cp932" },
  "EUC-KR": { words: "사용자", encoding: "euc-kr", declared: "EUC-KR", fitting: "euc-kr" },
  "Latin-1": { words: "café Größe", encoding: "latin1", declared: "ISO-8859-1" },
  "Latin-1 with no declaration": { words: "café Größe", encoding: "latin1" },
  "an encoding that does not exist": { words: "用户", declared: "no-such" },
  CRLF: { words: "用户", change: (text) => text.replaceAll("\n", "\r\n") },
  "mixed line ends": { words: "用户", change: (text) => text.replace("\n", "\r\n") },
  tabs: { words: "用户", change: (text) => text.replaceAll(" ", "\t") },
  "no last newline": { words: "用户", change: (text) => string.sub(text, 1, -2) },
};

function useEncodings(value: string): void {
  const before = vim.o.fileencodings;
  vim.o.fileencodings = value;
  afterTest(() => (vim.o.fileencodings = before));
}

function encoded(text: string, encoding: string): string {
  if (encoding === "utf-16be") return string.gsub(encoded(text, "utf-16le"), "(.)(.)", "%2%1")[0];
  return encoding === "utf-8" ? text : vim.iconv(text, "utf-8", encoding)!;
}

function filesIn({ words, encoding = "utf-8", declared, change = (text) => text }: Form): Record<string, string> {
  const saved = (text: string) => encoded(change(text), encoding);
  const declaration = declared === undefined ? "" : `<?xml version="1.0" encoding="${declared}"?>`;
  return {
    [JAVA]: saved(`package shop;\ninterface UserMapper {\n  /* ${words} */ void a(); void find(); void z();\n}\n`),
    [XML]: saved(
      `${declaration}<mapper namespace="shop.UserMapper">\n` +
        `  <!-- ${words} --><select id="a"/><select id="find"/><select id="z"/>\n</mapper>\n`,
    ),
  };
}

/** Jumps, and gives the file and the text from the cursor on. */
function landing(): string {
  const from = vim.api.nvim_get_current_buf();
  jump();
  waitUntil("the jump", () => vim.api.nvim_get_current_buf() !== from);
  return `${vim.fn.expand("%:e")} ${string.sub(vim.fn.getline("."), vim.fn.col("."), vim.fn.col(".") + 3)}`;
}

function checkBothWays(form: Form): void {
  const project = createProject(filesIn(form));
  for (const [from, to] of [
    [JAVA, "xml"],
    [XML, "java"],
  ]) {
    vim.cmd("silent %bwipeout!");
    openFile(project.path(from));
    vim.fn.search("find");
    assert.equal(`${to} find`, landing(), "to a file that is not open");
    assert.equal(`${vim.fn.fnamemodify(from, ":e")} find`, landing(), "to an open buffer");
    vim.fn.append("$", "");
    assert.equal(`${to} find`, landing(), "from a modified buffer");
    assert.equal(`${vim.fn.fnamemodify(from, ":e")} find`, landing(), "to a modified buffer");
  }
}

describe("a jump lands on the name as Neovim shows it", () => {
  for (const name of Object.keys(FORMS).sort()) {
    const form = FORMS[name];
    it(`in ${name}`, () => checkBothWays(form));
    if (form.fitting === undefined) continue;
    it(`in ${name}, with ${form.fitting} in 'fileencodings'`, () => {
      useEncodings(`ucs-bom,utf-8,${form.fitting},latin1`);
      checkBothWays(form);
    });
  }

  it("in a buffer whose 'fileencoding' is changed", () => {
    openFile(createProject(filesIn(FORMS.GBK)).path(XML));
    vim.fn.search("find");
    assert.same(["java find", "xml find"], [landing(), landing()]);
    vim.cmd("setlocal fileencoding=utf-8");
    assert.same(["java find", "xml find"], [landing(), landing()]);
  });

  it("in a buffer that was opened with ++enc", () => {
    const project = createProject(filesIn(FORMS.GBK));
    vim.cmd(`edit ++enc=gbk ${project.path(JAVA)} | call search("find")`);
    assert.equal("xml find", landing());
    assert.equal("java find", landing());
  });
});

describe("decoding", () => {
  const inGbk = (text: string) => vim.iconv(text, "utf-8", "gbk")!;

  it("goes by the XML declaration, so that a Chinese name binds", () => {
    const xml = inGbk(`<?xml version="1.0" encoding="GBK"?>${mapperXml(["查询"])}`);
    const shop = createShop({ [JAVA]: mapperJava(["查询"]), [XML]: xml });
    assert.same([statementIn(XML)], targetsFrom(shop));
    assert.same([`${JAVA}:3:8`], targetsFrom(shop, XML, 2, 15));
  });

  it("survives broken wide text, and a declaration that cannot be true", () => {
    const textOf = (bytes: string) => decode(bytes, "utf-8,latin1").text;
    assert.equal("", textOf("\0"));
    assert.equal("a\u{fffd}b", textOf(string.char(0xff, 0xfe, 97, 0, 0, 0xd8, 98, 0, 99)));
    for (const padding of ["", " "])
      assert.matches("^<%?xml", textOf(`<?xml encoding="UCS-2LE"?>${padding}${string.char(0, 0xd8, 0)}`));
  });

  it("follows a change of 'fileencodings'", () => {
    const shop = createShop({ [JAVA]: mapperJava(["find"], "用户"), [XML]: inGbk(mapperXml(["find"], "用户")) });
    assert.same([], targetsFrom(shop));
    useEncodings("utf-8,gbk");
    assert.same([statementIn(XML)], targetsFrom(shop));
  });

  it("survives a Shift-JIS string that ends in a backslash byte, read as Latin-1", () => {
    const java = `package shop;\ninterface UserMapper {\n  String TITLE = "一覧表";\n  void find();\n}\n`;
    const shop = createShop({ [JAVA]: vim.iconv(java, "utf-8", "cp932")! });
    assert.same([`${JAVA}:4:8`], targetsFrom(shop, XML, 2, 15));
  });
});
