// A case is a project before and after one code action at `‸`: `⟦new⟧` is added, and `⟦old¦new⟧` replaced. Its parts
// are the members of the interface a.M, then the elements of its XML, and then any more files under "--- path".
import { type Fixture, parseFixture } from "../fixture";
import { doctype, MAPPER_DOCTYPE } from "../verdicts/case";

export interface Options {
  /** The start of the action's title. */
  title?: string;
  /** A Java expression that stores and loads through the edited mapper, and what it gives on H2. */
  runs?: [call: string, gives: string];
  remarks?: string[];
  settings?: string;
}

export interface WritingCase extends Options {
  name: string;
  before: Fixture;
  after: Fixture;
}

const IMPORTS = "package a; import java.util.*; import org.apache.ibatis.annotations.*;";

export const TRIP_TABLE = `create table trip (id bigint auto_increment primary key, route varchar(40), home_port varchar(40), seats int, call_sign varchar(9));`;

/** `more` are further fields. `sample` gives the field of that name a value. */
export function trip(more = "String ‸callSign;", sample = 'callSign = "GB1"'): string {
  return `--- a/Trip.java
public class Trip { Long id; String route; String homePort; Integer seats; ${more}
  static Trip of(Long id) { Trip it = new Trip(); it.id = id; it.route = "north"; it.homePort = "Oban"; it.seats = 4; it.${sample}; return it; } }`;
}

function completed(path: string, body: string): string {
  if (path.endsWith(".java")) return `${IMPORTS}\n${body}`;
  return path.endsWith("M.xml") ? `${MAPPER_DOCTYPE}\n<mapper namespace="a.M">\n${body}\n</mapper>` : body;
}

function projectOf(text: string, { runs, settings = "" }: Options): Fixture {
  const [own, ...others] = `\n${text}`.split("\n--- ");
  const [start = own.length + 1] = string.find(own, "\n[ \t]*<%l");
  const example = `default Object example(org.apache.ibatis.session.SqlSession session) { ${runs?.[0] ?? "return null;"} }`;
  const files: Record<string, string> = {
    "a/M.java": `public interface M {${string.sub(own, 1, start - 1)}\n${example} }`,
    "a/M.xml": string.sub(own, start + 1),
    "a/Trip.java": string.match(trip("String callSign;"), "\n(.*)")[0],
    "a/Main.java":
      "class Main { Object made(java.io.Reader config) { return new org.apache.ibatis.session.SqlSessionFactoryBuilder().build(config); } }",
    "schema.sql": TRIP_TABLE,
    "mybatis-config.xml": `${doctype("configuration", "Config")}<configuration>${settings}<mappers><mapper class="a.M"/></mappers></configuration>`,
  };
  for (const other of others) {
    const [path, body] = string.match(other, "^([^\n]*)\n?(.*)$");
    files[path] = body;
  }
  const parts = Object.entries(files).filter(([, body]) => body !== "");
  return parseFixture(parts.map(([path, body]) => `--- ${path}\n${completed(path, body)}`).join("\n"));
}

export function written(name: string, text: string, options: Options = {}): WritingCase {
  const side = (pick: (parts: string[]) => string) =>
    projectOf(string.gsub(text, "⟦(.-)⟧", (inside) => pick(inside.split("¦")))[0], options);
  return {
    ...options,
    name,
    before: side((parts) => (parts.length > 1 ? parts[0] : "")),
    after: side((parts) => parts[parts.length - 1]),
  };
}

export const CAMEL_CASE = '<settings><setting name="mapUnderscoreToCamelCase" value="true"/></settings>';
