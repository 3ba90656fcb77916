// Makes seeded slips in SQL, and holds our findings against MySQL's verdicts. docs/contributing.md says how to run it on projects.
import { Key } from "../../src/mybatis/index/keys";
import { ask } from "../../src/mybatis/project/asking";
import { pick, seededRandom } from "../support/mutations";
import { callsIn } from "../support/sql/calls";
import { mapperOf, SCHEMA } from "../support/sql/case";
import { MISTAKES } from "../support/sql/mistakes";
import { askJudge, startServer } from "../support/sql/servers";
import { statementsIn, withSlip } from "../support/sql/slips";
import { SOUND } from "../support/sql/sound";
import { findingsOf, inProject } from "../support/verdicts/ours";

const CODES = ["bad-sql", "unbound-placeholder", "unknown-qualifier", "column-count", "wrong-dialect"];
const OF_SCHEMA = ["unknown-column", "unknown-table", "ambiguous-column"];
const [NO_SUCH_TABLE, AMBIGUOUS] = ["1146", "1052"];
const [SYNTAX, VALUE_COUNT, ARM_COUNT, UNKNOWN_COLUMN, UNKNOWN_TABLE] = ["1064", "1136", "1222", "1054", "1051"];

interface Corpus {
  name: string;
  schema: string;
  mappers: string[];
}

/** Preparing is no verdict on these: another database's branch, an escape that the driver rewrites, and an UPDATE of two tables, whose values MariaDB looks up only when it runs. */
const UNJUDGED = ["databaseId", "{d ", "update box b,"];

function ownCorpus(): Corpus {
  const cases = [...MISTAKES, ...SOUND].filter(
    ({ code, version, text, on = "mysql" }) =>
      !UNJUDGED.some((each) => text.includes(each)) && code === undefined && version === undefined && on === "mysql",
  );
  return { name: "the cases", schema: SCHEMA("mysql"), mappers: cases.map(({ text }) => text) };
}

/** The share of refused slips to report. Our cases are made to be dense with constructs that we pass over. */
const [LEAST_IN_PROJECTS, LEAST_IN_CASES] = [0.95, 0.92];
const LEAST_OF_NAMES = 0.9;

function projectCorpus(written: string): Corpus {
  const [folder, script] = written.split("=");
  const paths = vim.fn.glob(`${folder}/**/src/main/**/*.xml`, true, true) as string[];
  const files = Object.fromEntries(paths.map((path, index) => [`${index}.xml`, vim.fn.readblob(path)]));
  const mappers = inProject({ files, targets: [] }, (project) =>
    ask(project, { answer: (view) => view.pathsWith(Key.anyMapper).flatMap((path) => statementsIn(view, path)) }),
  );
  return { name: vim.fs.basename(folder), schema: vim.fn.readblob(`${folder}/${script}`), mappers };
}

/** We see each `${}` as it is. The database gets text that suits what follows it, which the hole's name then tells. */
function withHolesNamed(xml: string): string {
  const [named] = string.gsub(xml, "%${(criterion%.condition)}()", (_, after) => {
    const follows = (pattern: string) =>
      string.find(xml, `^%s*${pattern}`, after as unknown as number)[0] !== undefined;
    return follows("#%b{}%s*and")
      ? "${between}"
      : follows("#{")
        ? "${equals}"
        : follows("<foreach")
          ? "${among}"
          : "${1}";
  });
  return named.replaceAll("${params.dataScope}", "${nothing}");
}

const FILLINGS: Record<string, string> = { between: "1 between", equals: "1 =", among: "1 in", nothing: "" };

interface Outcome {
  findings: string[];
  refusals: string[];
}

function outcomes(url: string, schema: string, mappers: string[]): Outcome[] {
  const files = Object.fromEntries(mappers.map((text, index) => [`mysql/${index}.xml`, mapperOf(text, `M${index}`)]));
  const fixture = { files: { ...files, "schema.sql": schema }, targets: [] };
  const calls = inProject(fixture, (project) =>
    ask(project, {
      answer: (view) =>
        mappers.flatMap((_, index) => callsIn(view, `mysql/${index}.xml`, "mysql").map(({ sql }) => ({ index, sql }))),
    }),
  ).map(({ index, sql }) => {
    const [filled] = string.gsub(sql, "%${(.-)}", (name) => FILLINGS[name] ?? "1");
    // By default the driver writes a String into the text, and MySQL joins it to the one before.
    const [text, count] = string.gsub(string.gsub(filled, "('%%'%s+)#%b{}", "%1'a'")[0], "#%b{}", "?");
    return { index, text, count };
  });
  const [ofSchema, ...answers] = [
    ...askJudge("3.5.19", url, [["script", schema]].concat(calls.map(({ text }) => ["prepare", text]))),
  ];
  assert.is_nil(ofSchema.refusal);
  const all = mappers.map((): Outcome => ({ findings: [], refusals: [] }));
  calls.forEach(({ index, count }, at) => {
    const { refusal = answers[at].text === `${count}` ? "" : "a placeholder is not bound" } = answers[at];
    if (refusal !== "") all[index].refusals.push(refusal);
  });
  for (const { path, code, message } of findingsOf(fixture))
    if (CODES.includes(code) || OF_SCHEMA.includes(code))
      all[Number(string.match(path, "%d+")[0])].findings.push(message);
  return all;
}

/** A column that the sound statement names too is unknown for its qualifier's sake. */
function needsNoSchema(refusal: string, sound: string): boolean {
  const [code] = string.match(refusal, "^%d*");
  const [column] = string.match(refusal, "'[^'.]+(%.[%w_]+)'");
  if (code === UNKNOWN_COLUMN) return column !== undefined && string.find(sound, `%${column}%f[^%w_]`)[0] !== undefined;
  return [SYNTAX, VALUE_COUNT, ARM_COUNT, UNKNOWN_TABLE].includes(code);
}

describe("one-token slips", () => {
  it("are reported where MySQL refuses them, and never where it accepts them", () => {
    const url = startServer("mysql");
    const written = vim.env.MYBATIS_SLIP_PROJECTS as string | undefined;
    const corpora = written?.split(",").map((each) => projectCorpus(each)) ?? [ownCorpus()];
    const random = seededRandom(Number(vim.env.MYBATIS_SLIP_SEED ?? 1));
    const [missed, missedNames, falsely]: string[][] = [[], [], []];
    let [refusedCount, nameCount, acceptedCount] = [0, 0, 0];
    for (const { name, schema, mappers } of corpora) {
      const named = mappers.map((each) => withHolesNamed(each));
      const before = outcomes(url, schema, named);
      const sound = named
        .filter((_, index) => before[index].findings.length + before[index].refusals.length === 0)
        // Its table is looked up only when it runs.
        .filter((each) => !each.includes("truncate "));
      const slips: { xml: string; slip: string; isTypo: boolean; original: string }[] = [];
      while (slips.length < Number(vim.env.MYBATIS_SLIPS ?? 600) / corpora.length) {
        const original = pick(random, sound);
        const made = withSlip(random, `<m>${original}</m>`);
        if (made !== undefined) slips.push({ ...made, xml: made.xml.slice(3, -4), original });
      }
      outcomes(
        url,
        schema,
        slips.map(({ xml }) => xml),
      ).forEach(({ findings, refusals }, index) => {
        const { slip, isTypo, original } = slips[index];
        const refusal = refusals.find((each) => needsNoSchema(each, original));
        const isName =
          isTypo &&
          refusal === undefined &&
          refusals.some((each) => [UNKNOWN_COLUMN, NO_SUCH_TABLE, AMBIGUOUS].includes(each.slice(0, 4)));
        if (isName) nameCount++;
        if (isName && findings.length === 0) missedNames.push(`${name}: ${slip}: ${refusals[0]}`);
        // MariaDB looks up the column list of an INSERT … SELECT only when that runs.
        const [listed] = string.match(slip, "insert into [%w_]+ (%b())%s*select ");
        if (refusals.length === 0 && (listed as string | undefined)?.includes("->") === true) return;
        if (refusals.length === 0) acceptedCount++;
        if (refusal !== undefined) refusedCount++;
        if (refusals.length === 0 && findings.length > 0) falsely.push(`${name}: ${slip}: ${findings[0]}`);
        if (refusal !== undefined && findings.length === 0) missed.push(`${name}: ${slip}: ${refusal.slice(0, 5)}`);
      });
    }
    const summary = `${refusedCount - missed.length} of ${refusedCount} refused slips reported, ${nameCount - missedNames.length} of ${nameCount} misspelt names, ${falsely.length} of ${acceptedCount} accepted`;
    if (written !== undefined) io.stderr.write(`${missed.concat(missedNames).join("\n")}\n${summary}\n`);
    assert.equal("", falsely.join("\n"));
    assert.is_true(
      (nameCount - missedNames.length) / nameCount >= LEAST_OF_NAMES,
      `${summary}\n${missedNames.join("\n")}`,
    );
    const share = (refusedCount - missed.length) / refusedCount;
    assert.is_true(
      share >= (written === undefined ? LEAST_IN_CASES : LEAST_IN_PROJECTS),
      `${summary}\n${missed.join("\n")}`,
    );
  });
});
