import { LOADING_CASES } from "../../support/loading/cases";
import { assertFindings, loadedFilesOf } from "../../support/loading/ours";

describe("a Spring Boot application with", () => {
  for (const { name, fixture, loads, code, says } of LOADING_CASES) {
    it(name, () => {
      const loaded = loadedFilesOf(fixture);
      assert.same(
        [...loads].sort(),
        loaded.map((path) => loads.find((end) => path.endsWith(`/${end}`)) ?? path).sort(),
      );
      assertFindings(fixture, code, says);
    });
  }
});
