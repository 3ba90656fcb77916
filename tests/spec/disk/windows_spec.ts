// What libuv does otherwise on Windows, played back on this system.
import { pathIn } from "../../../src/mybatis/base/paths";
import { ROOT_FOLDER } from "../../../src/mybatis/disk/exclusions";
import { listBelow } from "../../../src/mybatis/disk/scan";
import { snapshotPath, storeSnapshot } from "../../../src/mybatis/project/snapshot/storage";
import { afterTest } from "../../support/cleanup";
import { createProject } from "../../support/project";

function replace(name: string, wrap: (real) => unknown): void {
  const real = vim.uv[name];
  vim.uv[name] = wrap(real);
  afterTest(() => (vim.uv[name] = real));
}

function refuse(name: string, isRefused: (path: string) => boolean): void {
  replace(name, (real: (...all) => LuaMultiReturn<[unknown, string]>) => (path: string, ...rest) => {
    if (isRefused(path)) return $multi(undefined, "EPERM: operation not permitted");
    return real(path, ...rest);
  });
}

describe("as on Windows", () => {
  it("a share keeps both of its slashes", () => {
    assert.equal("//host/share/a.xml", pathIn("//host/share", "a.xml"));
    assert.equal("C:/a.xml", pathIn("C:/", "a.xml"));
  });

  it("a file or folder that a listing calls a link is indexed", () => {
    const { root } = createProject({ "a/M.xml": "" });
    replace(
      "fs_scandir_next",
      (real: (listing) => LuaMultiReturn<[string, string]>) => (listing) => $multi(real(listing)[0], "link"),
    );
    assert.same(["a/M.xml"], listBelow({ root, exclude: { add: [], remove: [] } }, [ROOT_FOLDER]).paths);
  });

  it("a snapshot goes to the cache when a folder that seems writable is not", () => {
    const { root } = createProject();
    refuse("fs_open", (path) => path.startsWith(root));
    assert.is_nil(storeSnapshot(root, ["new"]));
    assert.is_false(snapshotPath(root).startsWith(root));
    assert.equal("new", vim.fn.readblob(snapshotPath(root)));
  });

  it("a rename that fails at first is tried again", () => {
    const { root, path } = createProject();
    let refusals = 2;
    refuse("fs_rename", () => refusals-- > 0);
    assert.is_nil(storeSnapshot(root, ["new"]));
    assert.equal("new", vim.fn.readblob(path(".nvim_mybatis/index.mpack")));
  });
});
