// What a tag's name completes to, after its `<`: the tag with the attributes that it needs, and its end tag.
import { replaced } from "../../base/text";
import type { ElementRule } from "../../parser/mapper/dtd";

/** Those that need more than the DTD asks for. */
const OF_MAPPERS: Record<string, string | undefined> = {
  if: 'if test="$1">$0</if>',
  when: 'when test="$1">$0</when>',
  otherwise: "otherwise>$0</otherwise>",
  choose: 'choose>\n\t<when test="$1">$2</when>\n\t<otherwise>$0</otherwise>\n</choose>',
  foreach:
    'foreach collection="$1" item="${2:item}" open="${3:(}" separator="${4:,}" close="${5:)}">\n\t#{$2}$0\n</foreach>',
  trim: 'trim prefix="$1" suffix="$2" suffixOverrides="${3:,}">\n\t$0\n</trim>',
  include: 'include refid="$1"/>$0',
  select: 'select id="$1" resultType="$2">\n\t$0\n</select>',
  selectKey: 'selectKey keyProperty="$1" resultType="$2" order="${3:BEFORE}">\n\t$0\n</selectKey>',
  resultMap: 'resultMap id="$1" type="$2">\n\t<id property="${3:id}" column="${4:id}"/>$0\n</resultMap>',
  id: 'id property="$1" column="$2"/>$0',
  result: 'result property="$1" column="$2"/>$0',
  idArg: 'idArg column="$1" javaType="$2"/>$0',
  arg: 'arg column="$1" javaType="$2"/>$0',
  association: 'association property="$1" javaType="$2">\n\t$0\n</association>',
  collection: 'collection property="$1" ofType="$2">\n\t$0\n</collection>',
  discriminator: 'discriminator column="$1" javaType="$2">\n\t$0\n</discriminator>',
  cache: "cache/>$0",
};

export function snippetOf(name: string, { attributes, slots, holdsText }: ElementRule, isOfMapper: boolean): string {
  const own = isOfMapper ? OF_MAPPERS[name] : undefined;
  const required = attributes
    .filter(({ isRequired }) => isRequired)
    .map((each, index) => ` ${each.name}="$${index + 1}"`);
  const start = name + required.join("");
  // With no attribute that is required, the user must still pick some.
  const empty = required.length === 0 && attributes.length > 0 ? `${name} $1/>$0` : `${start}/>$0`;
  return own ?? (slots.length === 0 && !holdsText ? empty : `${start}>\n\t$0\n</${name}>`);
}

/** On one line, for a client that has no snippets. */
export function asPlainText(snippet: string): string {
  const filled = replaced(replaced(snippet, "#{%$2}", "#{item}"), "%${%d:([^}]*)}", "%1");
  return replaced(replaced(filled, "%$%d", ""), "\n\t?", "");
}
