// Our syntax checks against MyBatis's own parsers and tables.
import { DTDS } from "../../src/mybatis/parser/mapper/dtd";
import { parseSource } from "../../src/mybatis/parser/source";
import { expressionFault } from "../../src/mybatis/parser/strict/expressions";
import { SETTINGS } from "../../src/mybatis/parser/strict/mappings";
import { syntaxFaults } from "../../src/mybatis/parser/strict/faults";
import { JDK_CLASSES } from "../../src/mybatis/resolver/java/jdk-classes";
import { runJava } from "../support/jvm";
import { pick, seededRandom } from "../support/mutations";
import { createFolder } from "../support/project";
import { RICH_CONFIG, RICH_MAPPER, withOneSlip } from "../support/slips";
import { VERSIONS } from "../support/verdicts/case";

function answers(version, ...words) {
  return runJava("SyntaxJudge", version, words).trim().split("\n");
}

function write(path, text) {
  const [file] = io.open(path, "wb");
  file.write(text);
  file.close();
}

function times(count: number, make: () => string): string[] {
  return Array.from({ length: count }, () => make());
}

function sorted(list) {
  table.sort(list);
  return list;
}

/** MYBATIS_SLIPS_IN names a file that lists real mappers, a path on each line, to make 5,000 slips in. */
const listing = os.getenv("MYBATIS_SLIPS_IN");
const SLIPS = listing === undefined ? 1500 : 5000;

function originals(): string[] {
  if (listing === undefined) return [RICH_MAPPER, RICH_MAPPER, RICH_MAPPER, RICH_CONFIG];
  const texts: string[] = (vim.fn.readfile(listing) as string[]).map((path: string) => vim.fn.readblob(path));
  const verdicts = verdictsOn(texts);
  return texts.filter((_, index) => verdicts[index] === "ok");
}

function verdictsOn(texts: string[]) {
  const folder = createFolder();
  texts.forEach((text, index) => write(`${folder}/${index}.xml`, text));
  return answers("3.5.19", "files", folder, `${texts.length}`);
}

/** `invalid-mapping` is for what MyBatis refuses after it has parsed a file. */
function faultsIn(text: string) {
  return syntaxFaults(parseSource("M.xml", text)).filter(({ code }) => code !== "invalid-mapping");
}

function changedLine(original: string, text: string) {
  const lines = original.split("\n");
  return text.split("\n").find((line, index) => line !== lines[index]) ?? "(the end)";
}

describe("one slip in a file", () => {
  it("is reported where MyBatis's parsers refuse the file, and nowhere else", () => {
    const [random, sound] = [seededRandom(11), originals()];
    const slips = times(SLIPS, () => pick(random, sound));
    const texts = slips.map((original) => withOneSlip(random, original));
    const verdicts = verdictsOn(texts);
    const [missed, invented, repeated]: string[][] = [[], [], []];
    texts.forEach((text, index) => {
      const faults = faultsIn(text);
      const note = `${changedLine(slips[index], text)} => ${faults.map(({ message }) => message).join(" | ")}`;
      if (verdicts[index] !== "ok" && faults.length === 0) missed.push(`${note}${verdicts[index]}`);
      if (verdicts[index] === "ok" && faults.length > 0) invented.push(note);
      if (faults.length > 1) repeated.push(note);
    });
    const refused = verdicts.filter((verdict) => verdict !== "ok").length;
    const counts = `${SLIPS} slips in ${sound.length} files: ${refused} refused, ${missed.length} of them missed, ${repeated.length} with several findings; ${invented.length} invented`;
    if (listing !== undefined) print([counts, ...missed, "", ...repeated].join("\n"));
    assert.same([], invented);
    assert.is_true(refused > SLIPS / 3 && refused < SLIPS * 0.9, counts);
    assert.is_true(missed.length <= refused * 0.005, missed.join("\n"));
    assert.is_true(repeated.length <= refused * 0.03, repeated.join("\n"));
  });
});

const TOKENS = `a b名 한 $ _x é 1 08 0x1F 1L 1.5 .5 1e3 2b 2147483648 'c' 'cc' '' "s" '\\n' '\\d' \`c\` null true
  and or not in band shl eq gte instanceof new AND ( ) ( ) [ ] { } . . . , ? : = == != < >= >> + - ! ~ * % @ @ # #this
  #root ^ | & && || [^] [$] ; ' ， a a a a`
  .replaceAll("\n", "")
  .split(" ")
  .filter((token) => token !== "");

describe("a string of OGNL's tokens", () => {
  it("is reported just where each version's OGNL refuses it", () => {
    const random = seededRandom(5);
    const lines = times(30000, () =>
      times(random(6), () => pick(random, TOKENS) + pick(random, [" ", " ", ""])).join(""),
    );
    const path = `${createFolder()}/expressions`;
    write(path, lines.join("\n"));
    const verdicts = VERSIONS.map((version) => answers(version, "expressions", path));
    const isAccepted = (index: number) => verdicts.some((each) => each[index] === "ok");
    const differing = lines.filter(
      (text, index) => !text.includes("${") && isAccepted(index) !== (expressionFault({ text, from: 1 }) === undefined),
    );
    assert.same([], differing.slice(0, 20));
    assert.is_true(lines.filter((_, index) => isAccepted(index)).length > 1000);
  });
});

for (const version of VERSIONS) {
  describe(`MyBatis ${version}`, () => {
    for (const [name, dtd] of pairs(DTDS)) {
      it(`has the ${name} DTD of our table`, () => {
        const ours: string[] = [];
        for (const [element, { slots, attributes, holdsText }] of pairs(dtd)) {
          const parts = slots.map(
            ({ names, isRequired, isRepeatable }) =>
              names.join("|") + (isRepeatable ? (isRequired ? "+" : "*") : isRequired ? "" : "?"),
          );
          ours.push(`${element} ${holdsText ? "#PCDATA|" : ""}${parts.length === 0 ? "EMPTY" : parts.join(",")}`);
          for (const { name, values, isRequired } of attributes)
            ours.push(`${element}@${name} ${values?.join("|") ?? "CDATA"} ${isRequired ? "#REQUIRED" : "#IMPLIED"}`);
        }
        // (a+)? is a*, and (a|b*)+ is (a|b)*.
        const theirs = answers(version, "dtd", name).map((line) => {
          const flat = string.gsub(line, "[()]", "")[0].replace("+?", "*");
          return flat.endsWith("*+") ? `${flat.replaceAll("*", "").slice(0, -1)}*` : flat;
        });
        assert.same(sorted(theirs), sorted(ours));
      });
    }

    it("has no setting that we lack", () => {
      const names = answers(version, "settings");
      assert.is_true(names.includes("cacheEnabled"));
      assert.same(
        [],
        names.filter((name) => !SETTINGS.includes(name)),
      );
    });
  });
}

describe("the JDK", () => {
  it("has no class that we lack in the packages that we list", () => {
    const names = answers("3.5.19", "classes", ...Object.keys(JDK_CLASSES));
    assert.is_true(names.includes("java.lang.String"));
    const isListed = (name: string) => {
      const [packageName, simple] = string.match(name, "^(.*)%.(.*)$");
      return string.find(JDK_CLASSES[packageName], `%f[%w]${simple}%f[%W]`)[0] !== undefined;
    };
    assert.same(
      [],
      names.filter((name) => !isListed(name)),
    );
  });
});
