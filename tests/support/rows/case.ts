// A case is written as in verdicts/case.ts, with `‹wrong¦right›`. Its first line is a Java expression that calls the
// mapper, and real MyBatis runs that on the tables of SCHEMA.
import type { ProblemCode } from "../../../src/mybatis/resolver/codes";
import type { Fixture } from "../fixture";
import { fixtureOf } from "../verdicts/case";

const SCHEMA = `create table trip (id bigint primary key, route varchar(40), port varchar(40), seats int, left_at date, is_open boolean);
create table ticket (id bigint primary key, trip_id bigint, holder varchar(40), route varchar(40));
insert into trip values (1, 'north', 'Oban', 0, '2026-01-02', false), (2, 'south', null, 12, null, true);
insert into ticket values (10, 1, 'first', 'n'), (11, 1, 'second', 'n');`;

const MODEL = `--- a/Trip.java
public class Trip { Long id; String route; String port; Integer seats; java.time.LocalDate leftAt; Boolean open; List<Ticket> tickets;
  static Trip of(String route, Integer seats) { Trip made = new Trip(); made.id = 2L; made.route = route; made.seats = seats; return made; } }
--- a/Ticket.java
public class Ticket { Long id; Long tripId; String holder; }`;

export interface Options {
  /** Part of the message. */
  says?: string;
  /** The quick fix makes it the right text. */
  hasFix?: boolean;
  settings?: Record<string, string>;
  /** The build names this release of MyBatis, or MyBatis-Plus. */
  runtime?: "3.5.19" | "3.6.0" | "plus";
  /** The pom's properties. */
  properties?: string;
}

export interface RowCase extends Options {
  name: string;
  /** With Maven's folders. */
  fixture: Fixture;
  code?: ProblemCode;
  /** What the call gives, or after `!` a part of what it throws. */
  gives: string;
  right?: Fixture;
}

const KEEPS_NAMES = "<maven.compiler.parameters>true</maven.compiler.parameters>";

function pomOf({ runtime = "3.5.19", properties = KEEPS_NAMES }: Options): string {
  const [group, name, version] =
    runtime === "plus" ? ["com.baomidou", "mybatis-plus", "3.5.9"] : ["org.mybatis", "mybatis", runtime];
  const dependency = `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
  return `<project><artifactId>a</artifactId><properties>${properties}</properties><dependencies><dependency>${dependency}</dependency></dependencies></project>`;
}

function inFolder(path: string): string {
  return `src/main/${path.endsWith(".java") ? "java" : "resources"}/${path}`;
}

function projectOf(text: string, options: Options): Fixture {
  const [call, rest] = string.match(text, "^([^\n]*)\n(.*)$");
  const settings = Object.entries(options.settings ?? {}).map(
    ([name, value]) => `<setting name="${name}" value="${value}"/>`,
  );
  const config = `--- mybatis-config.xml
    ${settings.length === 0 ? "" : `<settings>${settings.join("")}</settings>`}<mappers><mapper class="a.M"/></mappers>
    --- a/Main.java
    class Main { Object factory(java.io.Reader config) { return new SqlSessionFactoryBuilder().build(config); } }`;
  const { files, targets } = fixtureOf(
    `default Object example(SqlSession session) { return ${call}; }\n${rest}\n${MODEL}\n${config}`,
  );
  const placed: Record<string, string> = { "pom.xml": pomOf(options), "schema.sql": SCHEMA };
  for (const [path, content] of Object.entries(files)) placed[inFolder(path)] = content;
  return { files: placed, targets: targets.map((each) => ({ ...each, file: inFolder(each.file) })) };
}

/** As Judge.java wants them: all on one classpath. */
export function filesToRun({ fixture, runtime }: RowCase): { files: Record<string, string> } {
  const files: Record<string, string> = runtime === "plus" ? { plus: "" } : {};
  for (const [path, text] of Object.entries(fixture.files)) files[string.gsub(path, "^src/main/%l+/", "")[0]] = text;
  return { files };
}

export function sound(name: string, gives: string, text: string, options: Options = {}): RowCase[] {
  return [{ ...options, name, gives, fixture: projectOf(text, options) }];
}

/** The faulty case and the same put right, each with what it gives. */
export function wrong(
  code: ProblemCode,
  name: string,
  [bad, good]: [string, string],
  text: string,
  options: Options = {},
): RowCase[] {
  const [faulty, count] = string.gsub(text, "‹(.-)¦(.-)›", "%1");
  const [right] = string.gsub(text.replaceAll("»", ""), "‹(.-)¦(.-)›", "%2");
  if (count === 0 || !text.includes("»") || bad === good)
    error(`"${name}" needs a », a ‹wrong¦right› and two outcomes`);
  const [mended] = sound(`${name}, put right`, good, right, { ...options, says: "", hasFix: false });
  return [{ ...options, name, code, gives: bad, fixture: projectOf(faulty, options), right: mended.fixture }, mended];
}

export const fixed = (says: string, more: Options = {}): Options => ({ says, hasFix: true, ...more });
