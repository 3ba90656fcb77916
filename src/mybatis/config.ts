// The options: one schema gives their defaults and checks what users pass.
import { joined } from "./base/paths";
import { type ProblemCode, SEVERITIES, type Severity } from "./resolver/codes";

/** @noSelf */
export interface Config {
  root?: string | ((path: string) => unknown);
  exclude: { add: string[]; remove: string[] };
  selector: "float" | "select" | "quickfix";
  snapshot: { location: "project" | "cache" };
  parser: { treesitter: { enabled: boolean; java: boolean; java_type: boolean; xml: boolean; index: boolean } };
  jdtls: { enabled: boolean; timeout: number };
  lsp: { enabled: boolean };
  signs: boolean;
  highlight: boolean;
  jars: { enabled: boolean };
  schema: { enabled: boolean; paths: string[] };
  diagnostics: { severity: Record<ProblemCode, Severity | "off" | false> };
}

/** @noSelf */
interface Option {
  path: string;
  default: unknown;
  expected: string;
  accepts: (value: unknown) => boolean;
}

function flag(path: string, initial: boolean): Option {
  return { path, default: initial, expected: "true or false", accepts: (value) => typeof value === "boolean" };
}

function oneOf(path: string, initial: string, values: (string | false)[]): Option {
  const expected = `one of ${values.map((value) => vim.inspect(value)).join(", ")}`;
  return { path, default: initial, expected, accepts: (value) => values.includes(value as string) };
}

function patterns(path: string): Option {
  const accepts = (value: unknown) => vim.islist(value) && value.every((item) => typeof item === "string");
  return { path, default: [], expected: "a list of strings", accepts };
}

export const OPTIONS: Option[] = [
  {
    path: "root",
    default: undefined,
    expected: "a folder or a function",
    accepts: (value) => (typeof value === "string" && value !== "") || typeof value === "function",
  },
  patterns("exclude.add"),
  patterns("exclude.remove"),
  oneOf("selector", "float", ["float", "select", "quickfix"]),
  oneOf("snapshot.location", "project", ["project", "cache"]),
  flag("parser.treesitter.enabled", true),
  flag("parser.treesitter.java", true),
  flag("parser.treesitter.java_type", true),
  flag("parser.treesitter.xml", true),
  flag("parser.treesitter.index", false),
  flag("jdtls.enabled", true),
  {
    path: "jdtls.timeout",
    default: 1000,
    expected: "a number of milliseconds",
    accepts: (value) => typeof value === "number" && value >= 0 && value < math.huge,
  },
  flag("lsp.enabled", true),
  flag("signs", false),
  flag("highlight", true),
  flag("jars.enabled", true),
  flag("schema.enabled", true),
  patterns("schema.paths"),
];
for (const [code, severity] of pairs(SEVERITIES)) {
  OPTIONS.push(oneOf(`diagnostics.severity.${code}`, severity, ["error", "warning", "hint", "off", false]));
}

type Table = Record<string, unknown>;

function assign(into: Table, path: string, value: unknown): void {
  const [first, rest] = string.match(path, "^([^.]+)%.(.+)$");
  if (first === undefined) {
    into[path] = value;
    return;
  }
  into[first] ??= {};
  assign(into[first] as Table, rest, value);
}

function defaults(): Config {
  const resolved: Table = {};
  for (const option of OPTIONS) assign(resolved, option.path, option.default);
  return resolved as unknown as Config;
}

function shown(value: unknown): string {
  return value === vim.NIL ? "null" : string.sub(vim.inspect(value, { newline: " ", indent: "", depth: 3 }), 1, 200);
}

/** Copies what is valid into `resolved`, and says what is not. */
function merge(resolved: Config, given: unknown, path: string, problems: string[]): void {
  const option = OPTIONS.find((each) => each.path === path);
  const prefix = path === "" ? "" : `${path}.`;
  if (option !== undefined) {
    if (option.accepts(given)) assign(resolved as unknown as Table, path, vim.deepcopy(given));
    else problems.push(`option ${path} must be ${option.expected}, not ${shown(given)}`);
  } else if (!OPTIONS.some((each) => each.path.startsWith(prefix))) {
    problems.push(`there is no option ${path}`);
  } else if (type(given) !== "table") {
    problems.push(`${path === "" ? "the options" : `option ${path}`} must be a table, not ${shown(given)}`);
  } else {
    for (const [key, value] of pairs(given as Table)) merge(resolved, value, prefix + tostring(key), problems);
  }
}

let current = defaults();
let currentOptions: unknown = {};
let currentProblems: string[] = [];
const listeners: (() => void)[] = [];

/** A new object after each `configure`, so its identity tells whether the options may have changed. */
export function config(): Config {
  return current;
}

export function configProblems(): string[] {
  return currentProblems;
}

const PROJECT_OPTIONS = ["diagnostics", "exclude", "schema"];

/** The options with those of a project's file beneath the user's own. A repository may set no others. */
export function configWith(ofProject: Table, problems: string[]): Config {
  const resolved = defaults();
  for (const [key, value] of pairs(ofProject)) {
    if (PROJECT_OPTIONS.includes(key)) merge(resolved, value, key, problems);
    else if (key !== "$schema") problems.push(`it may set diagnostics, exclude and schema, but not ${key}`);
  }
  const isOutside = (path: string) => path.startsWith("~") || joined("", path) === undefined;
  for (const path of resolved.schema.paths.filter((each) => isOutside(each)))
    problems.push(`only setup() may name a script outside the project, such as ${shown(path)}`);
  resolved.schema.paths = resolved.schema.paths.filter((each) => !isOutside(each));
  table.sort(problems);
  merge(resolved, currentOptions, "", []);
  return resolved;
}

export function onConfigure(listener: () => void): void {
  listeners.push(listener);
}

/** Starts again from the defaults. A bad option keeps its default. */
export function configure(options: unknown): string[] {
  [current, currentProblems] = [defaults(), []];
  currentOptions = options ?? {};
  merge(current, currentOptions, "", currentProblems);
  table.sort(currentProblems);
  for (const listener of listeners) listener();
  return currentProblems;
}
