import { keysFrom, pathsUnder } from "../../../src/mybatis/index/postings";
import { loadSnapshot, writeSnapshot } from "../../../src/mybatis/project/snapshot/format";
import { compactIfDue, emptyStore, putFile, removeFile, type Store } from "../../../src/mybatis/project/store";
import { pick, seededRandom } from "../../support/mutations";
import { createProject } from "../../support/project";

const PATHS = ["A.java", "B.java", "c/C.xml", "D.xml", "E.kt"];
const KEYS = ["M", "ta.A", "ta.AB", "ta", "t", "i1", "i1,2", "i名", "i%s", "~wid", "~w", "~rid", "~wid2"];
const STEPS = 400;

function bytesOf({ postings }: Store): number {
  let bytes = 0;
  for (const [, shard] of postings.shards) bytes += shard.length;
  return bytes;
}

describe("the postings", () => {
  it("answer as a plain table of keys does, through changes, compaction and snapshots", () => {
    const [random, { root }] = [seededRandom(1), createProject()];
    const files: Record<string, string[] | undefined> = {};
    let store = emptyStore();
    store.fileencodings = vim.o.fileencodings;
    for (let step = 0; step < STEPS; step++) {
      const [path, action] = [pick(random, PATHS), random(10)];
      if (action <= 6) putFile(store, path, 1, (files[path] = KEYS.filter(() => random(3) === 1)), "");
      else if (action === 7) {
        delete files[path];
        removeFile(store, path);
      } else if (action === 8) compactIfDue(store);
      else store = (writeSnapshot(root, store) === undefined && loadSnapshot(root)) || error("no snapshot");

      const except = new LuaMap<string, boolean>();
      except.set(pick(random, PATHS), true);
      const having = (key: string) => PATHS.filter((each) => !except.has(each) && files[each]?.includes(key)).sort();
      for (const key of KEYS)
        assert.same(having(key), pathsUnder(store.postings, key, except).sort(), `${step} ${key}`);
      for (const prefix of ["t", "ta.A", "~w"]) {
        const found = keysFrom(store.postings, prefix, except);
        assert.same(
          KEYS.filter((key) => key.startsWith(prefix) && having(key).length > 0).sort(),
          found.filter((key, at) => found.indexOf(key) === at).sort(),
        );
      }
    }
  });

  it("do not grow with the number of changes", () => {
    const store = emptyStore();
    for (let change = 0; change < STEPS; change++) putFile(store, "A.java", 1, [`ta${change}`], "");
    compactIfDue(store);
    assert.equal(`\nta${STEPS - 1}\n${STEPS},0`.length, bytesOf(store));
  });
});
