import { stampOf } from "../../../src/mybatis/disk/files";
import { quickestLstat } from "../../../src/mybatis/disk/statx";
import { createProject } from "../../support/project";

describe("a worker's lstat", () => {
  it("tells what libuv tells, of files, folders, links and what is absent", () => {
    const { path } = createProject({ "a.xml": "a", "目录/b.java": "bb" });
    vim.uv.fs_utime(path("目录/b.java"), 1, 86400.5);
    vim.uv.fs_symlink(path("a.xml"), path("link.xml"));
    const lstat = quickestLstat(path("a.xml"));
    const hasStatx = vim.fn.has("linux") === 1 && _G.package.loaded["jit"] !== undefined;
    assert.equal(hasStatx, lstat !== vim.uv.fs_lstat);
    for (const name of ["a.xml", "目录/b.java", "目录", "link.xml", "absent"]) {
      const [ours, ourFailure] = lstat(path(name));
      const [theirs, theirFailure] = vim.uv.fs_lstat(path(name));
      assert.same(
        [theirs?.type ?? theirFailure, (theirs && stampOf(theirs)) ?? 0],
        [ours?.type ?? ourFailure, (ours && stampOf(ours)) ?? 0],
      );
    }
  });
});
