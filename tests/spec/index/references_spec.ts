import { Mention, wordOf } from "../../../src/mybatis/index/keys";
import { eachMention, isLocalId, referencesUnder } from "../../../src/mybatis/index/references";
import { type Reference, referencesOf } from "../../../src/mybatis/parser/mapper/references";
import { parseSource } from "../../../src/mybatis/parser/source";
import { walk } from "../../../src/mybatis/parser/xml/elements";
import { mutate, seededRandom } from "../../support/mutations";

const ROUNDS = 400;

const PLAIN = `<mapper namespace="a.M"><cache-ref namespace="a.N"/>
  <resultMap id="id" type="a.User$Id" extends="a.N.id"><constructor><arg name="id"/></constructor>
    <collection property="ids[0].id" ofType="[La.Role;" select="id"/></resultMap>
  <sql id="s">#{userId} <include refid="id"/> #{ID, resultMap=id} <!-- #{id} --> #{id}</sql>
  <select id="s" resultMap="id, q" keyProperty="a,b.id">#{a.b[\${id}].id:INTEGER, javaType=id} \${id-1} \${t:u}
    <if test="a.getId() &gt; @a.Id@ID and isId == &quot;id&quot; && a_id"><![CDATA[ #{id} #{名字} ]]></if>
    <foreach collection="id" item="b" open="#{id}"><include refid="\${f}"><property name="f" value="#{id}"/></include></foreach>
  </select></mapper>`;
const ESCAPED = `<!DOCTYPE mapper [<!ENTITY e "id">]>${PLAIN.replace('property="ids', 'property="&e;').replace("#{userId}", "#{&#105;d}")}`;

function keyOf({ kind, name }: Reference): string | undefined {
  if (kind === "id" || kind === "cacheRef") return Mention.id(kind === "id" && name.includes("${") ? "$" : name);
  if (kind === "type") return Mention.type(wordOf(name));
  return ["step", "staticMember", "constructorArgument"].includes(kind) ? Mention.word(wordOf(name)) : undefined;
}

const offsets = (references: Reference[]) => references.map(({ from }) => from).sort((a, b) => a - b);

describe("searching a mapper's text finds what reading all of it does", () => {
  for (const [name, sample] of Object.entries({ plain: PLAIN, "with entities": ESCAPED })) {
    it(name, () => {
      const random = seededRandom(sample.length);
      let compared = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const text = round === 0 ? sample : mutate(random, sample);
        for (const mapper of parseSource("M.xml", text).mappers) {
          const all: Record<string, Reference[]> = {};
          walk(mapper.root, (element) => {
            for (const each of referencesOf(mapper, element)) (all[keyOf(each) ?? ""] ??= []).push(each);
          });
          const indexed: Record<string, boolean> = {};
          eachMention(mapper, (key) => (indexed[key] = true));
          for (const [key, references] of Object.entries(all)) {
            if (key === "") continue;
            assert.same(offsets(references), offsets(referencesUnder(mapper, key)), `${key} in ${text}`);
            assert.equal(!references.every((each) => isLocalId(each)), indexed[key] === true, `${key} in ${text}`);
            compared++;
          }
        }
      }
      assert.is_true(compared > 5 * ROUNDS, `only ${compared} keys were compared`);
    });
  }
});
