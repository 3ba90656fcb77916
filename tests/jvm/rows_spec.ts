import { JDK_METHODS, OF_ARRAYS } from "../../src/mybatis/resolver/java/jdk-methods";
import { judge, judgeOnce } from "../support/judge";
import { ROW_CASES } from "../support/rows/all";
import { filesToRun, sound } from "../support/rows/case";

const VERSIONS = { "3.5.19": "3.5.19", "3.6.0": "3.6.0", plus: "3.5.16" };

for (const [runtime, version] of Object.entries(VERSIONS)) {
  describe(`MyBatis ${runtime} on H2`, () => {
    const cases = ROW_CASES.filter((each) => (each.runtime ?? "3.5.19") === runtime);
    const verdictAt = judgeOnce(
      version,
      cases.map((each) => filesToRun(each)),
      `${runtime}+lombok`,
    );
    cases.forEach(({ name, gives }, index) => {
      it(`${gives.startsWith("!") ? "throws" : `gives ${gives}`} for ${name}`, () => {
        const { gave, threw } = verdictAt(index);
        if (gives.startsWith("!"))
          assert.is_true(threw.length > 0 && threw[0].includes(gives.slice(1)), gave.concat(threw).join("\n"));
        else assert.same([gives], gave.filter((each) => each !== "").concat(threw));
      });
    });
  });
}

describe("the JDK's values and arrays", () => {
  it("have no method that we lack", () => {
    const known = { ...JDK_METHODS, "Object[]": OF_ARRAYS };
    const names = Object.keys(known);
    const listings = names.map(
      (name) => `Arrays.stream(${name}.class.getMethods()).map(each -> each.getName()).toList()`,
    );
    const [{ gave }] = judge(
      "3.5.19",
      sound("", "", `List.of(${listings.join(", ")})\n`).map((each) => filesToRun(each)),
    );
    const lists = gave[0].split("], [");
    assert.equal(names.length, lists.length);
    names.forEach((name, index) => {
      for (const [method] of string.gmatch(lists[index], "%w+"))
        assert.is_true(known[name as "Object[]"].has(method), `${name}.${method}`);
    });
  });
});
