// tests/spec/features/writing_spec.ts holds that the code actions write these very files.
import { judgeOnce } from "../support/judge";
import { WRITING_CASES } from "../support/writing/all";

for (const [kind, all] of Object.entries(WRITING_CASES)) {
  describe(`${kind}, on H2`, () => {
    const cases = all.filter(({ runs }) => runs !== undefined);
    const verdictAt = judgeOnce(
      "3.5.19",
      cases.map(({ after }) => after),
      "3.5.19",
    );
    cases.forEach(({ name, runs }, index) => {
      it(`stores and loads with ${name}`, () => {
        const { gave, threw } = verdictAt(index);
        assert.same([runs![1]], gave.filter((each) => each !== "").concat(threw));
      });
    });
  });
}
