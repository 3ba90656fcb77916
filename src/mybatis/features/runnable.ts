// A statement as SQL that a database client can run, with the conditions that the user has switched on.
import { distinct, gather, listOf } from "../base/lists";
import { capture, matches, replaced, trimmed, WORD_BYTES } from "../base/text";
import type { View } from "../index/view";
import { UNKNOWN_TEXT } from "../parser/xml/entities";
import { noAssumptions } from "../resolver/sql/assumptions";
import { versionTest } from "../resolver/sql/readings";
import { type IsSince, render } from "../resolver/sql/rendering";
import { type Branch, type Choice, type Template, templateOf } from "../resolver/sql/template";
import { assuming, depthOf } from "../resolver/sql/ways";
import type { Declared } from "../resolver/statements/namespaces";

/** It holds all that it needs of its view. */
export interface Runnable {
  variants: { heading?: string; template: Template; isSince: IsSince }[];
  /** By their tests, so that an INSERT's column goes with its value. */
  on: LuaSet<string>;
}

export interface Switch {
  test: string;
  isOn: boolean;
  depth: number;
  /** The other arms of its `<choose>`. */
  rivals: string[];
}

function testOf({ written }: Branch): string {
  return replaced(written, "%s+", " ");
}

/** At first it is as full as its tests allow. Undefined where the text of one is out of sight or broken. */
export function runnableOf(
  view: View,
  statements: Declared[],
  headingOf: (statement: Declared) => string | undefined,
): Runnable | undefined {
  const runnable: Runnable = { variants: [], on: new LuaSet() };
  for (const statement of statements) {
    const template = templateOf(view, statement);
    if (template === undefined || template.isBroken) return undefined;
    const ask = versionTest(view, statement);
    const answers = { blankInTrim: ask("blankInTrim"), firstCommaInSet: ask("firstCommaInSet") };
    const isSince: IsSince = (rule) => answers[rule];
    for (const branch of render(template, assuming(template, []) ?? noAssumptions(), isSince).taken)
      runnable.on.add(testOf(branch));
    runnable.variants.push({ heading: headingOf(statement), template, isSince });
  }
  return runnable;
}

function pickIn({ on }: Runnable, { branches }: Choice): Branch | undefined {
  return branches.find((branch) => branch.written === "" || on.has(testOf(branch)));
}

/** `#{user.name}` becomes `:user_name`. */
function withNames(sql: string): string {
  const [text] = string.gsub(
    sql,
    "#{%s*([^,:}]*)[^}]*}",
    (path) => `:${replaced(replaced(trimmed(path), `[^${WORD_BYTES}]+`, "_"), "_$", "")}`,
  );
  return text;
}

function tidied(sql: string): string[] {
  const lines = replaced(sql, "\r", "")
    .split("\n")
    .filter((line) => matches(line, "%S"))
    .map((line) => replaced(replaced(line, "%s+$", ""), "\t", "    "));
  const depths = lines.map((line) => (capture(line, "^ *") ?? "").length);
  // Tags leave their own indentation behind, and a trimmed line has none.
  const margin = depths.find((depth) => depth > 1) ?? 0;
  return lines.map((line, index) => (depths[index] > margin ? "  " : "") + trimmed(line));
}

export interface Run {
  switches: Switch[];
  lines: string[];
}

export function runOf(runnable: Runnable): Run {
  const switches: Switch[] = [];
  const lines = gather(runnable.variants, ({ heading, template, isSince }) => {
    const { text } = render(template, noAssumptions(), isSince, undefined, (choice) => {
      const picked = pickIn(runnable, choice);
      const tests = choice.branches.map((branch) => testOf(branch)).filter((test) => test !== "");
      const depth = depthOf(choice.branches[0]?.outer);
      for (const test of tests)
        switches.push({
          test,
          depth,
          isOn: picked !== undefined && testOf(picked) === test,
          rivals: tests.filter((each) => each !== test),
        });
      return picked;
    });
    return listOf(heading).concat(tidied(withNames(text.replaceAll(UNKNOWN_TEXT, "/* not known */"))));
  });
  return { switches: distinct(switches, ({ test }) => test), lines };
}

export function flip({ on }: Runnable, { test, isOn, rivals }: Switch): void {
  for (const each of isOn ? [test] : rivals) on.delete(each);
  if (!isOn) on.add(test);
}
