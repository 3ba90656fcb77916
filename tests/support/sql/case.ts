// A case is the content of one statement, or whole elements of a mapper. `»` stands before each place to report, and
// `‹wrong¦right›` also gives the case put right. Its statements are run on the tables of SCHEMA.
import type { ProblemCode } from "../../../src/mybatis/resolver/codes";
import { type Fixture, parseFixture } from "../fixture";
import { MAPPER_DOCTYPE } from "../verdicts/case";

export const DATABASES = ["mysql", "postgresql"] as const;
export type Database = (typeof DATABASES)[number];

export const SCHEMA = (database: Database) => {
  const quoted = database === "mysql" ? "`key` int, `order` int" : 'key int, "order" int, "user" int';
  return `create table box (id int unique, size int, origin int, label varchar(40), shelf_id int, made timestamp null, ${quoted});
    create table box_1 (id int); create table shelf (id int, room varchar(40), floor int)`;
};

export interface Options {
  /** The one database that it is written for, by its path. "neither" is one that we cannot run. */
  on?: Database | "neither";
  /** Part of the message. */
  says?: string;
  /** The quick fix makes it the right text. */
  hasFix?: boolean;
  /** The release of MyBatis that the build names. */
  version?: string;
  /** The databases run it, though it does not do what was meant. */
  runs?: boolean;
}

export interface SqlCase extends Options {
  name: string;
  text: string;
  code?: ProblemCode;
  /** What the fix gives. */
  right?: string;
}

function inStatement(text: string): string {
  if (string.match(text, "^<(%l+) id=")[0] !== undefined) return text;
  const verb = ["insert", "update", "delete"].find((each) => string.match(text, `^%A*${each}`)[0] !== undefined);
  return verb === undefined ? `<select id="f" resultType="map">${text}</select>` : `<${verb} id="f">${text}</${verb}>`;
}

export function sound(name: string, text: string, options: Options = {}): SqlCase[] {
  return [{ ...options, name, text: inStatement(text) }];
}

/** The faulty case, and the same put right. */
export function wrong(code: ProblemCode, name: string, text: string, options: Options = {}): SqlCase[] {
  const [faulty, count] = string.gsub(text, "‹(.-)¦(.-)›", "%1");
  const [right] = string.gsub(text.replaceAll("»", ""), "‹(.-)¦(.-)›", "%2");
  if (count === 0 || !text.includes("»")) error(`"${name}" needs a » and a ‹wrong¦right›`);
  const [mended] = sound(`${name}, put right`, right, { on: options.on, version: options.version });
  const [tag] = string.match(mended.text, "^<%l+ id=[^>]*>");
  const whole = mended.text === right ? faulty : tag + faulty + string.match(mended.text, "</%l+>$")[0];
  return [{ ...options, name, code, text: whole, right: mended.text }, mended];
}

export function mapperOf(text: string, namespace = "a.M"): string {
  return `${MAPPER_DOCTYPE}\n<mapper namespace="${namespace}">\n${text}\n</mapper>`;
}

export function pomFor(version: string): string {
  const dependency = `<groupId>org.mybatis</groupId><artifactId>mybatis</artifactId><version>${version}</version>`;
  return `<project><artifactId>a</artifactId><dependencies><dependency>${dependency}</dependency></dependencies></project>`;
}

export function pathOf({ on }: Options): string {
  return `src/main/resources/${on === undefined || on === "neither" ? "a" : on}/M.xml`;
}

export function fixtureOf(each: SqlCase): Fixture {
  const pom = each.version === undefined ? "" : `\n--- pom.xml\n${pomFor(each.version)}`;
  const schema = each.on === "neither" ? "" : `\n--- schema.sql\n${SCHEMA(each.on ?? "mysql")}`;
  return parseFixture(`--- ${pathOf(each)}\n${mapperOf(each.text)}${pom}${schema}`);
}
