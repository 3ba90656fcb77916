import { packed } from "../../../../src/mybatis/disk/packed-file";
import { loadSnapshot, SNAPSHOT_VERSION, writeSnapshot } from "../../../../src/mybatis/project/snapshot/format";
import { emptyStore, pathsIn, putFile } from "../../../../src/mybatis/project/store";
import { afterTest } from "../../../support/cleanup";
import { Editor, indexOnce, UNPRIVILEGED } from "../../../support/editor";
import { createFolder, createProject, type Project } from "../../../support/project";
import {
  createShop,
  exists,
  fillers,
  FOUND,
  git,
  JAVA,
  mapperXml,
  pathsBelow,
  read,
  settle,
  SNAPSHOT,
  statementIn,
  targetsFrom,
  XML,
} from "../../../support/shop";

function snapshotPaths({ root }: Project): string[] | undefined {
  const store = loadSnapshot(root);
  return store && pathsIn(store).sort();
}

/** A well-formed snapshot with a right checksum, whose one file claims to be the mapper. */
function forge({ root }: Project, path: string): void {
  const store = emptyStore();
  store.fileencodings = vim.o.fileencodings;
  putFile(store, path, 1, ["M", "nshop.UserMapper", "ifind"], "");
  assert.is_nil(writeSnapshot(root, store));
}

function cachedIn(folder: string): string[] {
  return pathsBelow(folder).filter((path) => path.endsWith("index.mpack"));
}

describe("the snapshot", () => {
  it("is versioned MessagePack with relative paths, in a folder that git ignores", () => {
    const shop = createShop();
    git(shop, "init -q");
    targetsFrom(shop);
    const bytes = read(shop.path(SNAPSHOT));
    assert.equal(SNAPSHOT_VERSION, vim.mpack.decode(bytes).version);
    assert.same([XML, JAVA], snapshotPaths(shop));
    assert.not_matches(shop.root, bytes, 1, true);
    assert.equal("?? res/\n?? src/\n", git(shop, "status --porcelain"));
  });

  it("lets a later start parse only what is new or changed", () => {
    const shop = createShop({ "Same.java": "class Same {}", "Changed.java": "class A {}", "Gone.java": "class G {}" });
    settle(shop);
    indexOnce(shop);
    shop.write("Changed.java", "class B {}");
    shop.write("New.java", "class New {}");
    shop.remove("Gone.java");
    const editor = new Editor(shop);
    assert.same(FOUND, editor.targets());
    assert.same([], editor.workers());
    assert.same(
      [false, true, true],
      ["Same.java", "Changed.java", "New.java"].map((path) => editor.hasRead(path)),
    );
    editor.rest();
    assert.same(["Changed.java", "New.java", "Same.java", XML, JAVA], snapshotPaths(shop));
  });

  it("is not written again when nothing has changed", () => {
    const shop = createShop();
    settle(shop);
    indexOnce(shop);
    const inode = () => vim.uv.fs_stat(shop.path(SNAPSHOT))[0]!.ino;
    const before = inode();
    indexOnce(shop);
    assert.equal(before, inode());
  });

  it("is not made by opening, saving or asking for the status", () => {
    const [shop, cache] = [createShop(), createFolder()];
    const editor = new Editor(shop, { launcher: ["env", `XDG_CACHE_HOME=${cache}`] });
    editor.save(XML, mapperXml(["other"]));
    assert.equal("idle", editor.lua(`return require("mybatis").status().state`));
    editor.input(":doautocmd FocusGained<CR>");
    assert.same([], editor.workers());
    editor.quit();
    assert.same([XML, JAVA], pathsBelow(shop.root));
    assert.same([], cachedIn(cache));
  });

  it("takes in a save, also in a later Neovim that has not jumped", () => {
    const shop = createShop();
    const first = new Editor(shop);
    first.targets();
    first.save("A.java", "class A {}");
    first.rest();
    assert.same(["A.java", XML, JAVA], snapshotPaths(shop));
    first.quit();
    const second = new Editor(shop);
    second.save("B.XML", mapperXml());
    second.rest();
    assert.same(["A.java", "B.XML", XML, JAVA], snapshotPaths(shop));
  });

  it("takes in a save that quits", () => {
    const shop = createShop();
    const editor = new Editor(shop);
    editor.targets();
    editor.quit(":edit A.java | call setline(1, 'class A {}') | wqall<CR>");
    assert.same(["A.java", XML, JAVA], snapshotPaths(shop));
  });

  it("is used only under the 'fileencodings' that it was made with", () => {
    const shop = createShop();
    const first = new Editor(shop, { args: ["--cmd", "set fileencodings=utf-8,gbk"] });
    first.targets();
    assert.is_nil(snapshotPaths(shop));
    const second = new Editor(shop);
    second.lua(`require("mybatis").status(); vim.o.fileencodings = "utf-8,gbk"`);
    assert.same(FOUND, second.targets());
    assert.same([], second.workers());
  });
});

describe("a bad snapshot", () => {
  const withVersion = (version: number) => (bytes: string) =>
    bytes.replace(`version${string.char(SNAPSHOT_VERSION)}`, `version${string.char(version)}`);
  const ofFirstVersion = () =>
    vim.mpack.encode({
      tool: "nvim-mybatis",
      version: 1,
      fileencodings: vim.o.fileencodings,
      batches: [],
      checksums: [],
    });
  const withPiece = (piece: object) => (bytes: string) => {
    const { tool, version, fileencodings } = vim.mpack.decode(bytes);
    return packed(
      [
        ["tool", tool],
        ["version", version],
        ["fileencodings", fileencodings],
      ],
      [piece],
    ).join("");
  };
  const damages: [string, (bytes: string) => string][] = [
    ["empty", () => ""],
    ["cut short", (bytes) => string.sub(bytes, 1, -20)],
    ["damaged in the middle", (bytes) => bytes.replace("nshop.User", "nshop.Usor")],
    ["of another version", withVersion(SNAPSHOT_VERSION + 1)],
    ["of the sixth version", withVersion(6)],
    ["of the first version", ofFirstVersion],
    ["of another tool", (bytes) => bytes.replace("nvim-mybatis", "nvim-another")],
    ["of another shape", withPiece({ paths: [7] })],
    ["of other postings", withPiece({ shards: [7] })],
    ["without an id", withPiece({ paths: ["A.java"], stamps: [1], ids: [0 / 0], digests: [1], reasons: [""] })],
    ["nested without end", () => string.rep(string.char(0x91), 100000) + string.char(1)],
    ["not MessagePack", () => '{"files": []}'],
  ];
  for (const [name, damage] of damages) {
    it(`is rebuilt in silence when it is ${name}`, () => {
      const shop = createShop();
      targetsFrom(shop);
      shop.write(SNAPSHOT, damage(read(shop.path(SNAPSHOT))));
      assert.is_nil(snapshotPaths(shop));
      const editor = new Editor(shop);
      assert.same(FOUND, editor.targets());
      assert.equal("", editor.lua(`return vim.trim(vim.fn.execute("messages"))`));
      assert.same([XML, JAVA], snapshotPaths(shop));
    });
  }

  it("is refused wherever it is cut, and whichever byte is changed", () => {
    const shop = createProject();
    forge(shop, XML);
    const bytes = read(shop.path(SNAPSHOT));
    assert.same([XML], snapshotPaths(shop));
    for (let at = 1; at <= bytes.length; at++) {
      const head = string.sub(bytes, 1, at - 1);
      const others = [0, 0x81, 0xc0, 0xc1, 0xc7, 0xd4, 0xdb, 0xdc, 0xdf].filter(
        (byte) => byte !== string.byte(bytes, at),
      );
      for (const damaged of [head, ...others.map((byte) => head + string.char(byte) + string.sub(bytes, at + 1))]) {
        shop.write(SNAPSHOT, damaged);
        assert.is_nil(snapshotPaths(shop), `byte ${at}`);
      }
    }
  });

  it("gets no memory for a length that it only claims", () => {
    const shop = createProject({ [SNAPSHOT]: string.char(0xdd, 0x04, 0, 0, 0) });
    const before = collectgarbage("count");
    assert.is_nil(snapshotPaths(shop));
    assert.is_true(collectgarbage("count") - before < 1024);
  });

  for (const path of ["../a.xml", "a/../../a.xml", "/etc/a.xml", "..\\a.xml", "C:/a.xml", "\\\\host\\a.xml"]) {
    it(`is refused for the path ${path}`, () => {
      const shop = createProject();
      forge(shop, path);
      assert.is_nil(snapshotPaths(shop));
    });
  }

  it("cannot lead outside through a link in the project", () => {
    const [shop, outside] = [createShop(), createProject({ "Secret.xml": mapperXml() })];
    vim.uv.fs_symlink(outside.root, shop.path("link"));
    forge(shop, "link/Secret.xml");
    const editor = new Editor(shop);
    assert.same(FOUND, editor.targets());
    assert.is_false(editor.hasRead("link/Secret.xml"));
  });
});

describe("writing the snapshot", () => {
  function withOwnCache(shop: Project): { editor: Editor; cache: string; restart: (this: void) => Editor } {
    const cache = createFolder();
    const restart = () => new Editor(shop, { launcher: [...UNPRIVILEGED, "env", `XDG_CACHE_HOME=${cache}`] });
    return { editor: restart(), cache, restart };
  }

  it("never goes through a linked folder", () => {
    const [shop, outside] = [createShop(), createFolder()];
    vim.uv.fs_symlink(outside, shop.path(".nvim_mybatis"));
    const { editor, cache } = withOwnCache(shop);
    assert.same(FOUND, editor.targets());
    assert.same([], pathsBelow(outside));
    assert.equal(1, cachedIn(cache).length);
  });

  it("never goes through a linked file", () => {
    const [shop, outside] = [createShop(), createProject({ precious: "keep" })];
    vim.fn.mkdir(shop.path(".nvim_mybatis"), "p");
    vim.uv.fs_symlink(outside.path("precious"), shop.path(SNAPSHOT));
    vim.uv.fs_symlink(outside.path("absent"), shop.path(".nvim_mybatis/.gitignore"));
    assert.same(FOUND, targetsFrom(shop));
    assert.same(["precious"], pathsBelow(outside.root));
    assert.equal("keep", read(outside.path("precious")));
    assert.same([XML, JAVA], snapshotPaths(shop));
  });

  it("uses the cache for a read-only project, and finds it there again", () => {
    const shop = createShop();
    vim.fn.setfperm(shop.root, "r-xr-xr-x");
    afterTest(() => vim.fn.setfperm(shop.root, "rwx------"));
    const { editor, cache, restart } = withOwnCache(shop);
    assert.same(FOUND, editor.targets());
    assert.equal(1, cachedIn(cache).length);
    const later = restart();
    assert.same(FOUND, later.targets());
    assert.same([], later.workers());
  });

  it("uses the cache always when snapshot.location says so", () => {
    const shop = createShop();
    const { editor, cache } = withOwnCache(shop);
    editor.setup({ snapshot: { location: "cache" } });
    assert.same(FOUND, editor.targets());
    assert.is_false(exists(shop.path(".nvim_mybatis")));
    assert.equal(1, cachedIn(cache).length);
  });

  it("leaves a usable one when two Neovims share the project", () => {
    const shop = createShop();
    const [first, second] = [new Editor(shop), new Editor(shop)];
    for (const editor of [first, second]) editor.input(":MyBatisReindex<CR>");
    first.save("a/A.xml", mapperXml());
    second.save("b/B.xml", mapperXml());
    for (const editor of [first, second]) editor.rest();
    assert.same([".gitignore", "index.mpack"], pathsBelow(shop.path(".nvim_mybatis")));
    const third = new Editor(shop);
    assert.same([statementIn("a/A.xml"), statementIn("b/B.xml"), ...FOUND], third.targets());
    assert.same([], third.workers());
  });

  it("keeps the old one, and still answers, when the disk is full", () => {
    const shop = createShop(fillers(150));
    indexOnce(shop);
    const before = read(shop.path(SNAPSHOT));
    shop.write("a/A.xml", mapperXml());
    const editor = new Editor(shop, { launcher: ["sh", "-c", `trap "" XFSZ; ulimit -f 2; exec "$@"`, "sh"] });
    assert.same([statementIn("a/A.xml"), ...FOUND], editor.targets());
    editor.rest();
    assert.equal("file too large", editor.get("project.snapshotFailure"));
    editor.input(":MyBatisReindex<CR>");
    editor.waitFor(() => editor.shows("reindex failed"));
    assert.equal(before, read(shop.path(SNAPSHOT)));
    assert.same([".gitignore", "index.mpack"], pathsBelow(shop.path(".nvim_mybatis")));
  });

  it("sweeps away the draft of a Neovim that was killed long ago", () => {
    const [old, fresh] = [`${SNAPSHOT}.1.1`, `${SNAPSHOT}.2.2`];
    const shop = createShop({ [old]: "half", [fresh]: "half" });
    vim.uv.fs_utime(shop.path(old), 1000, 1000);
    targetsFrom(shop);
    assert.same([false, true], [exists(shop.path(old)), exists(shop.path(fresh))]);
  });
});
