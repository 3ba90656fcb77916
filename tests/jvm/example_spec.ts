import { createProject } from "../support/project";
import { settings } from "../support/settings";
import { runTour, TOUR } from "../support/tour";

describe("the example project", () => {
  it("runs every statement on real MyBatis", () => {
    const output = runTour(`${settings.root}/tests/example`, createProject({ "Tour.java": TOUR }).root);
    assert.matches("insert into order_lines.*'tea'.*\nAda Leeds tea$", output);
  });
});
