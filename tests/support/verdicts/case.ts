// A case is one string: the members of the interface a.M, then the elements of its XML, then any more files, each
// under a line "--- path". `»` stands before each place to report. `‹wrong|right›` also gives the case's near miss.
import type { ProblemCode } from "../../../src/mybatis/resolver/codes";
import { type Fixture, parseFixture } from "../fixture";

export const VERSIONS = ["3.5.19", "3.6.0"] as const;
export type Version = (typeof VERSIONS)[number];

export interface Case {
  name: string;
  fixture: Fixture;
  /** The code of each `»`. In a near miss, the code that is just missed. */
  code?: ProblemCode;
  /** Part of the exception's text, for each version that throws. The others must run. */
  throws: Partial<Record<Version, string>>;
  /** Why plain MyBatis cannot run it. */
  unjudged?: string;
}

const IMPORTS = "import java.util.*; import org.apache.ibatis.annotations.*; import org.apache.ibatis.session.*;";

const MODEL = `--- a/User.java
public class User {
  private Integer id;
  private String name;
  private Address address;
  private List<Address> homes;
  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
}
--- a/Address.java
public class Address { private Integer id; private String city; }`;

export function doctype(root: string, kind: string): string {
  const dtd = `https://mybatis.org/dtd/mybatis-3-${kind.toLowerCase()}.dtd`;
  return `<!DOCTYPE ${root} PUBLIC "-//mybatis.org//DTD ${kind} 3.0//EN" "${dtd}">`;
}

export const MAPPER_DOCTYPE = doctype("mapper", "Mapper");

/** A file gets what its path implies: a package and imports, or a DOCTYPE and a root element unless it is declared as XML. */
function completed(path: string, body: string): string {
  const [folder, stem, extension] = string.match(path, "^(.-)/?([^/]+)%.(%a+)$");
  const packageName = folder.replaceAll("/", ".");
  if (extension === "java" && !body.startsWith("package ")) return `package ${packageName}; ${IMPORTS}\n${body}`;
  if (extension === "kt") return `package ${packageName}; import org.apache.ibatis.annotations.*\n${body}`;
  if (extension !== "xml" || body.startsWith("<?xml")) return body;
  if (stem === "mybatis-config")
    return `${doctype("configuration", "Config")}\n<configuration>\n${body}\n</configuration>`;
  const root = body.includes("mapper namespace=")
    ? body
    : `<mapper namespace="${packageName}.${stem}">\n${body}\n</mapper>`;
  return `${doctype("mapper", "Mapper")}\n${root}`;
}

export function fixtureOf(text: string): Fixture {
  const [members, elements]: string[][] = [[], []];
  const files: { path: string; lines: string[] }[] = [];
  for (const line of `${text}\n${MODEL}`.split("\n").map((each) => string.match(each, "^%s*(.-)%s*$")[0])) {
    const [tag] = string.match(line, "^<%l");
    if (line.startsWith("--- ")) files.push({ path: line.slice(4), lines: [] });
    else if (files.length > 0) files[files.length - 1].lines.push(line);
    else if (elements.length > 0 || tag !== undefined) elements.push(line);
    else if (line !== "") members.push(line);
  }
  if (members.length > 0) files.push({ path: "a/M.java", lines: ["public interface M {", ...members, "}"] });
  if (elements.length > 0) files.push({ path: "a/M.xml", lines: elements });
  return parseFixture(files.map(({ path, lines }) => `--- ${path}\n${completed(path, lines.join("\n"))}`).join("\n"));
}

/** The faulty case and its near miss. */
function pair(faulty: Omit<Case, "fixture">, text: string): Case[] {
  const [wrong, count] = string.gsub(text, "‹(.-)|(.-)›", "%1");
  const [right] = string.gsub(text.replaceAll("»", ""), "‹(.-)|(.-)›", "%2");
  const fixture = fixtureOf(wrong);
  if (count === 0 || fixture.targets.length === 0) error(`"${faulty.name}" needs a » and a ‹wrong|right›`);
  return [
    { ...faulty, fixture },
    { ...faulty, name: `${faulty.name}, put right`, fixture: fixtureOf(right), throws: {} },
  ];
}

/** An error, with what MyBatis says of it: once, or for each version. */
export function fails(name: string, code: ProblemCode, says: string | [string, string], text: string): Case[] {
  const [older, newer] = typeof says === "string" ? [says, says] : says;
  return pair({ name, code, throws: { "3.5.19": older, "3.6.0": newer } }, text);
}

/** A warning or a hint: MyBatis runs it. */
export function noted(name: string, code: ProblemCode, text: string): Case[] {
  return pair({ name, code, throws: {} }, text);
}

export function legal(name: string, text: string): Case[] {
  return [{ name, fixture: fixtureOf(text), throws: {} }];
}

/** MyBatis throws, but we say nothing: only one version does, or the sources cannot tell. */
export function spared(name: string, throws: Case["throws"], text: string): Case[] {
  return [{ name, fixture: fixtureOf(text), throws }];
}

export function unjudged(reason: string, cases: Case[]): Case[] {
  return cases.map((each) => ({ ...each, unjudged: reason }));
}
