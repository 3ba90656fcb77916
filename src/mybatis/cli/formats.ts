import { replaced } from "../base/text";
import type { Severity } from "../resolver/codes";

export interface Line {
  /** Relative to the checked folder. */
  file: string;
  /** Relative to the working folder where it lies in there, as GitHub needs it. */
  fileInWorkspace: string;
  line: number;
  col: number;
  severity: Severity;
  code: string;
  message: string;
}

function asText({ file, line, col, severity, message, code }: Line): string {
  return `${replaced(`${file}:${line}:${col}: ${severity}: ${message} [${code}]`, "%c+", " ")}\n`;
}

function asJson({ file, line, col, severity, code, message }: Line): string {
  // Neovim 0.10 writes "/" as "\/".
  const quoted = (text: string) =>
    text
      .split("/")
      .map((part) => string.sub(vim.json.encode(part), 2, -2))
      .join("/");
  return `{"file":"${quoted(file)}","line":${line},"col":${col},"severity":"${severity}","code":"${code}","message":"${quoted(message)}"}`;
}

function escaped(text: string, special: string): string {
  const [result] = string.gsub(text, special, (character) => string.format("%%%02X", string.byte(character)));
  return result;
}

function asAnnotation({ fileInWorkspace, line, col, severity, code, message }: Line): string {
  const level = severity === "hint" ? "notice" : severity;
  const place = `file=${escaped(fileInWorkspace, "[%%%c:,]")},line=${line},col=${col}`;
  return `::${level} ${place},title=${code}::${escaped(message, "[%%%c]")} [${code}]\n`;
}

type Format = (lines: Line[]) => string;

export const FORMATS: Record<string, Format | undefined> = {
  text: (lines) => lines.map((line) => asText(line)).join(""),
  json: (lines) => (lines.length === 0 ? "[]\n" : `[\n  ${lines.map((line) => asJson(line)).join(",\n  ")}\n]\n`),
  github: (lines) => lines.map((line) => asAnnotation(line)).join(""),
};
