// The words of a call to mybatis-check.
import { fail } from "../base/failure";
import { FORMATS } from "./formats";

export const USAGE = `Usage: mybatis-check [options] [folder]

Finds the mistakes in a project's MyBatis mappers, without a JVM. The folder
is the working folder unless given. Nothing is written into it but a baseline.

  --format text          file:line:col: severity: message [code]   (the default)
  --format json          an array of {file, line, col, severity, code, message}
  --format github        annotations for GitHub Actions
  --format sarif         SARIF 2.1.0, for code scanning
  --fail-on SEVERITY     error (the default), warning or hint
  --baseline FILE        report only the findings that are not in FILE
  --write-baseline FILE  accept today's findings: write them to FILE
  -h, --help             show this text

A .mybatis.json at the project's root sets severities and exclusions.

Exit status: 0 without errors, 1 with errors or whatever --fail-on names,
2 on a bad call or a folder with no mappers.
`;

/** From the worst down. */
export const FAILING = ["error", "warning", "hint"];

/** What each option that takes a value needs. */
const NEEDS = {
  "--format": "text, json, github or sarif",
  "--fail-on": "error, warning or hint",
  "--baseline": "a file",
  "--write-baseline": "a file",
};

type Option = keyof typeof NEEDS;

export interface Call {
  format: string;
  failOn: string;
  baseline?: string;
  newBaseline?: string;
  folder: string;
  wantsHelp: boolean;
}

export function parseCall(words: string[]): Call {
  const folders: string[] = [];
  const values: Partial<Record<Option, string>> = {};
  let [wantsHelp, takesOptions] = [false, true];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (!takesOptions || !word.startsWith("-")) folders.push(word);
    else if (word === "--") takesOptions = false;
    else if (word === "--help" || word === "-h") wantsHelp = true;
    else {
      const [name, sign, attached] = string.match(word, "^([^=]*)(=?)(.*)$");
      if (!(name in NEEDS)) fail(`there is no option ${word}; see --help`);
      const value = sign === "" ? words.shift() : attached;
      const isAbsent = value === undefined || (value === "" && NEEDS[name as Option] === "a file");
      values[name as Option] = isAbsent ? fail(`${name} needs ${NEEDS[name as Option]}`) : value;
    }
  }
  const {
    "--format": format = "text",
    "--fail-on": failOn = "error",
    "--baseline": baseline,
    "--write-baseline": newBaseline,
  } = values;
  if (FORMATS[format] === undefined) fail(`--format takes ${NEEDS["--format"]}, not "${format}"`);
  if (!FAILING.includes(failOn)) fail(`--fail-on takes ${NEEDS["--fail-on"]}, not "${failOn}"`);
  if (baseline !== undefined && newBaseline !== undefined) fail("give --baseline or --write-baseline, not both");
  if (folders.length > 1) fail("give one folder at most; see --help");
  return { format, failOn, baseline, newBaseline, folder: folders[0] ?? ".", wantsHelp };
}
