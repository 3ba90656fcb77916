// Which of the scripts that declare a name a jump should land in.
import { distinct, lowest } from "../../base/lists";
import { includes } from "../../base/text";
import type { Script } from "../../parser/schema/script";
import { dialectsNamedIn } from "../dialects";
import { sharedDepth } from "../modules";
import { homeOf, isTestScript, naturalKey } from "./histories";
import type { Declaration } from "./schema";

const SIGNS: [sign: string, dialect: string][] = [
  ["engine=", "mysql"],
  ["auto_increment", "mysql"],
  ["` ", "mysql"],
  ["varchar2", "oracle"],
  ["[dbo]", "sqlserver"],
  ["::", "postgresql"],
  ["serial ", "postgresql"],
];
const HEAD_BYTES = 32 * 1024;

/** By its path, else by its syntax. Empty where neither tells. */
export function dialectOf(script: Script): string {
  if (script.dialect !== undefined) return script.dialect;
  const head = script.isChangelog ? "" : string.lower(string.sub(script.text, 1, HEAD_BYTES));
  script.dialect = dialectsNamedIn(script.path).pop() ?? SIGNS.find(([sign]) => includes(head, sign))?.[1] ?? "";
  return script.dialect;
}

/** @noSelf */
export interface Asker {
  path: string;
  dialects: () => string[];
}

const kin = (dialect: string) => (dialect === "mariadb" ? "mysql" : dialect);

/** The current script of the asker's dialect. Where that is not known, there is one for each. */
export function preferred(declarations: Declaration[], { path, dialects }: Asker): Declaration[] {
  if (declarations.length < 2) return declarations;
  const wanted = dialects().map((each) => kin(each));
  const scores: ((each: Declaration) => number)[] = [
    ({ script }) => (isTestScript(script.path) === isTestScript(path) ? 0 : 1),
    ({ script }) =>
      wanted.length === 0 || wanted.includes(kin(dialectOf(script))) ? 0 : dialectOf(script) === "" ? 1 : 2,
    ({ script }) => -sharedDepth(isTestScript(path) ? path : `${homeOf(path)}/`, script.path),
    ({ isOrdered, size }) => (isOrdered ? 0 : size > 0 ? 1 : 2),
  ];
  let best = declarations;
  for (const score of scores) best = lowest(best, score);
  const keyed = best.map((each) => ({
    each,
    key: string.format("%06d %s %012d", each.size, naturalKey(each.script.path), each.from),
  }));
  table.sort(keyed, (a, b) => a.key > b.key);
  return distinct(
    keyed.map(({ each }) => each),
    ({ script }) => dialectOf(script),
  );
}
