import { giveWay, runTask, runWhenIdle } from "../../../src/mybatis/project/tasks";
import { waitUntil } from "../../support/wait";

describe("work that nobody asked for", () => {
  it("waits while other work can run, and then goes on", () => {
    let [order, ended] = ["", 0];
    const slices = (letter: string) => () => {
      for (let slice = 0; slice < 3; slice++) {
        order += letter;
        giveWay();
      }
    };
    runWhenIdle(slices("i"), () => ended++, error);
    runTask(slices("J"), () => ended++, error);
    waitUntil("both tasks", () => ended === 2);
    assert.equal("iJJJii", order);
  });
});
