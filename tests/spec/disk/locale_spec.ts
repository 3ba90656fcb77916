import { Editor } from "../../support/editor";
import { createProject } from "../../support/project";
import { createShop, XML } from "../../support/shop";

/** A locale that has nothing but the name of its encoding, so that no system locale need be installed. */
function gbkLocale(): string[] {
  const { root, path } = createProject({
    charmap: "<code_set_name> GBK\n<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n",
    definition: "LC_CTYPE\nEND LC_CTYPE\n",
  });
  vim.fn.system(["localedef", "-c", "-f", path("charmap"), "-i", path("definition"), path("xx_XX.GBK")]);
  return ["env", `LOCPATH=${root}`, "LC_ALL=", "LC_CTYPE=xx_XX.GBK"];
}

describe("under a GBK locale", () => {
  it('"default" in fileencodings decodes a file as Neovim will show it', () => {
    const text = '<mapper namespace="shop.UserMapper">\n<!--张三--><select id="find"/></mapper>\n';
    const editor = new Editor(createShop({ [XML]: vim.iconv(text, "utf-8", "gbk") }), { launcher: gbkLocale() });
    assert.same([`${XML}:2:26`], editor.targets());
    editor.open(XML, 2, 26);
    assert.equal("find", editor.lua("return vim.fn.expand('<cword>')"));
  });
});
