import { createProject, type Project } from "../../support/project";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";

export const XML = "src/UserMapper.xml";

export function mapperOf(body: string): string {
  return `${MAPPER_DOCTYPE}<mapper namespace="shop.UserMapper">\n${body}\n</mapper>\n`;
}

export const SOUND = {
  "src/shop/User.java": "package shop;\npublic class User {\n  private String name;\n}\n",
  "src/shop/UserMapper.java": "package shop;\npublic interface UserMapper {\n  int save(User user);\n}\n",
  [XML]: mapperOf(`  <insert id="save">insert into t values (#{name})</insert>`),
};

/** Two errors and a hint, in a mapper and its interface. */
export const FAULTY = {
  ...SOUND,
  "src/shop/UserMapper.java":
    "package shop;\npublic interface UserMapper {\n  int save(User user);\n  int drop();\n}\n",
  [XML]: mapperOf(`  <insert id="save">insert into t values (#{nmae})</insert>\n  <sql id="spare">1</sql>`),
};

/** A project with this many errors, one a line from line 3 on. */
export function createProjectWithErrors(count: number): Project {
  return createProject({ ...SOUND, [XML]: mapperOf(`<insert id="save">\n${"#{nmae}\n".repeat(count)}</insert>`) });
}
