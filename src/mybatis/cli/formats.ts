import { distinct } from "../base/lists";
import { replaced } from "../base/text";
import { addressOfCode } from "../project/manual";
import type { Located } from "../query/checking";
import { jsonLines, jsonString, percentEncoded, printable } from "./escaping";
import { RULES } from "./rules";

export interface Line extends Located {
  /** Relative to the checked folder. */
  file: string;
  /** Relative to the repository, as far as we can tell where that is. */
  fileInWorkspace: string;
}

function asText({ file, start, severity, message, code }: Line): string {
  return `${printable(`${file}:${start.line}:${start.column}: ${severity}: ${message} [${code}]`)}\n`;
}

function asJson({ file, start, severity, code, message }: Line): string {
  return `{"file":${jsonString(file)},"line":${start.line},"col":${start.column},"severity":"${severity}","code":"${code}","message":${jsonString(message)}}`;
}

/** The runner decodes only these escapes, and would show any other as it stands. */
function asAnnotation({ fileInWorkspace, start, severity, code, message }: Line): string {
  const level = severity === "hint" ? "notice" : severity;
  const place = `file=${percentEncoded(fileInWorkspace, "[%%\r\n:,]")},line=${start.line},col=${start.column}`;
  return `${printable(`::${level} ${place},title=${code}::${percentEncoded(message, "[%%\r\n]")} [${code}]`)}\n`;
}

/** In SARIF a single brace starts a placeholder. */
function sarifText(text: string): string {
  return `{"text":${jsonString(replaced(text, "[{}]", "%0%0"))}}`;
}

function asSarifRule(code: Line["code"]): string {
  const [says, cure] = RULES[code];
  const help = sarifText(`${cure} In Neovim, see :help mybatis-${code}.`);
  const address = addressOfCode(code);
  const link = address === undefined ? "" : `,"helpUri":${jsonString(address)}`;
  return `{"id":"${code}","shortDescription":${sarifText(says)},"fullDescription":${sarifText(`${says} ${cure}`)},"help":${help}${link}}`;
}

function asSarifResult({ fileInWorkspace, start, end, units, severity, code, message }: Line): string {
  const uri = percentEncoded(fileInWorkspace, "[^A-Za-z0-9/._~-]");
  const region = `"startLine":${start.line},"startColumn":${units[0]},"endLine":${end.line},"endColumn":${units[1]}`;
  const location = `{"physicalLocation":{"artifactLocation":{"uri":"${uri}"},"region":{${region}}}}`;
  const level = severity === "hint" ? "note" : severity;
  return `{"ruleId":"${code}","level":"${level}","message":${sarifText(message)},"locations":[${location}]}`;
}

function asSarif(lines: Line[]): string {
  const rules = distinct(lines.map(({ code }) => code)).map((code) => asSarifRule(code));
  return `{
  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
  "version": "2.1.0",
  "runs": [{
    "tool": {"driver": {"name": "mybatis-check", "rules": [${rules.join(",")}]}},
    "columnKind": "utf16CodeUnits",
    "results": ${jsonLines(
      lines.map((line) => asSarifResult(line)),
      "    ",
    )}
  }]
}
`;
}

type Format = (lines: Line[]) => string;

export const FORMATS: Record<string, Format | undefined> = {
  text: (lines) => lines.map((line) => asText(line)).join(""),
  json: (lines) => `${jsonLines(lines.map((line) => asJson(line)))}\n`,
  github: (lines) => lines.map((line) => asAnnotation(line)).join(""),
  sarif: asSarif,
};
