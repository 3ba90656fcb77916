// Every name that we rename by ourselves, there and back. tests/jvm/rename_spec.ts has those that need jdtls.
import { positionAt } from "../../../../src/mybatis/base/lines";
import { converted } from "../../../../src/mybatis/disk/decoding";
import { referencesOf } from "../../../../src/mybatis/parser/mapper/references";
import { parseSource } from "../../../../src/mybatis/parser/source";
import { walk } from "../../../../src/mybatis/parser/xml/elements";
import { afterTest } from "../../../support/cleanup";
import { pick, seededRandom } from "../../../support/mutations";
import { listTargets, withOneWorker } from "../../../support/navigation";
import { createProject, openFile } from "../../../support/project";
import { renameTo, textOf } from "../../../support/rename";

const FILES = {
  "a/User.java": "package a; class User { long id; /* 姓名 */ String name; }\n",
  "a/M.java": `package a; import org.apache.ibatis.annotations.*;
interface M { /* 查询 */ User find(@Param("word") String w, @Param("users") java.util.List<User> all); }\n`,
  "a/Dao.java": 'package a; class Dao { SqlSession s; void f() { /* 全部 */ s.selectList("a.N.everyone"); } }\n',
  "M.xml": `<?xml version="1.0" encoding="ENCODING"?>
<mapper namespace="a.M">
  <!-- 列 --> <sql id="columns">/* 别名 */ \${alias}.id, \${alias}.name</sql>
  <resultMap id="user" type="a.User"><result column="姓名" property="name"/></resultMap>
  <parameterMap id="given" type="map"/>
  <select id="find" resultMap="user">
    <bind name="pattern" value="'名' + word"/>
    select <include refid="columns"><property name="alias" value="u"/></include> where '张' = #{pattern}
    <foreach collection="users" item="each" index="at"> '李' #{each.id} #{at} #{word}</foreach>
  </select>
</mapper>\n`,
  "N.xml": `<?xml version="1.0" encoding="ENCODING"?>
<mapper namespace="a.N">
  <!-- 全部 --> <select id="everyone" resultMap="a.M.user" parameterMap="a.M.given">
    <include refid="a.M.columns"><property name="alias" value="v"/></include>
  </select>
</mapper>\n`,
};
const RENAMABLE = ["columns", "user", "given", "everyone", "alias", "pattern", "each", "at", "word", "users"];

for (const [form, encoding, lineEnd, fileencodings] of [
  ["UTF-8", "utf-8", "\n", "utf-8"],
  ["CRLF", "utf-8", "\r\n", "utf-8"],
  ["GBK with CRLF", "gbk", "\r\n", "utf-8,gbk"],
  ["GBK that Neovim shows as Latin-1", "gbk", "\n", "utf-8,latin1"],
]) {
  describe(`in ${form}`, () => {
    it("a rename keeps every binding, and its reverse gives the same bytes", () => {
      withOneWorker();
      const before = vim.o.fileencodings;
      afterTest(() => (vim.o.fileencodings = before));
      vim.o.fileencodings = fileencodings;
      const bytes: Record<string, string> = {};
      for (const [path, text] of Object.entries(FILES))
        bytes[path] = converted(text.replace("ENCODING", encoding).replaceAll("\n", lineEnd), "utf-8", encoding)!;
      const project = createProject(bytes);
      const random = seededRandom(form.length);

      /** Each name in the XML, with a function that puts the cursor on it. */
      const names = () =>
        ["M.xml", "N.xml"].flatMap((path) => {
          const source = parseSource(path, textOf(openFile(project.path(path))));
          const found: { name: string; visit: () => void }[] = [];
          walk(source.mappers[0].root, (element) => {
            for (const { name, from } of referencesOf(source.mappers[0], element)) {
              const { line, column } = positionAt(source, from);
              const visit = () => {
                openFile(project.path(path));
                vim.api.nvim_win_set_cursor(0, [line, column - 1]);
              };
              found.push({ name: name.split(".").pop()!, visit });
            }
          });
          return found;
        });
      const bindings = () =>
        names().map(({ visit }) => {
          visit();
          return listTargets().map(({ filename, lnum }) => `${filename}:${lnum}`);
        });
      const renameOne = (name: string, newName: string) => {
        pick(
          random,
          names().filter((each) => each.name === name),
        ).visit();
        assert.matches("changed", renameTo(newName));
        vim.cmd("silent wall");
      };

      const expected = bindings();
      for (const name of RENAMABLE) {
        const newName = pick(random, ["z", "a_much_longer_name", `${name}2`]);
        renameOne(name, newName);
        assert.same(
          [],
          names().filter((each) => each.name === name),
        );
        assert.same(expected, bindings(), name);
        renameOne(newName, name);
        for (const [path, original] of Object.entries(bytes))
          assert.equal(original, vim.fn.readblob(project.path(path)), name);
      }
    });
  });
}
