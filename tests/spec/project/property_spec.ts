import { runJob } from "../../../src/mybatis/project/workers/job";
import { Editor } from "../../support/editor";
import { pick, type Random, seededRandom } from "../../support/mutations";
import { createProject, type Project } from "../../support/project";
import { JAVA, mapperJava, mapperXml, targetsFrom } from "../../support/shop";

const PATHS = ["a/One.xml", "a/Two.xml", "b/One.xml", "b/deep/Three.XML", "Top.xml"];
const METHODS = ["find", "fund", "fend"];
const [ROUNDS, STEPS] = [8, 5];

type Files = Record<string, string>;

function randomMapper(random: Random): string {
  const ids = [pick(random, METHODS), pick(random, METHODS)];
  return random(8) === 1 ? "<beans/>\n" : mapperXml(ids, pick(random, ["UserMapper", "UserMapper", "UsorMapper"]));
}

function freshKeys({ root }: Project): Files {
  const order = { root, exclude: { add: [], remove: [] }, parses: true, fileencodings: vim.o.fileencodings };
  const keys: Files = {};
  for (const batch of runJob(order, { index: 0, count: 1 }, () => undefined).batches)
    batch.paths.forEach((path, index) => (keys[path] = batch.keys[index]));
  return keys;
}

function play(random: Random): void {
  const saved: Files = { [JAVA]: mapperJava(METHODS) };
  let unsaved: Files = {};
  const project = createProject(saved);
  let editor = new Editor(project);
  const history: string[] = [];

  /** As in another program, after which the user comes back. */
  function outside(paths: string[], change: () => void): void {
    for (const path of paths) {
      editor.lua(`vim.cmd("bwipeout! " .. vim.fn.bufadd(...))`, project.path(path));
      delete unsaved[path];
    }
    change();
    editor.lua(`vim.api.nvim_exec_autocmds("FocusGained", {})`);
  }

  const actions: Record<string, (path: string) => void> = {
    edit: (path) => editor.edit(path, (unsaved[path] = randomMapper(random))),
    save: (path) => {
      editor.save(path, (saved[path] = randomMapper(random)));
      delete unsaved[path];
    },
    write: (path) => outside([path], () => project.write(path, (saved[path] = randomMapper(random)))),
    remove: (path) =>
      outside([path], () => {
        vim.fn.delete(project.path(path));
        delete saved[path];
      }),
    rename: (path) => {
      const to = pick(random, PATHS);
      if (saved[path] === undefined || to === path) return;
      outside([path, to], () => {
        project.write(to, "");
        vim.uv.fs_rename(project.path(path), project.path(to));
        saved[to] = saved[path];
        delete saved[path];
      });
    },
    reindex: () => editor.lua(`require("mybatis").reindex()`),
    restart: () => {
      editor.close();
      [editor, unsaved] = [new Editor(project), {}];
    },
  };
  const names = "edit edit save save save write write remove rename rename reindex restart".split(" ");

  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < STEPS; step++) {
      const [name, path] = [pick(random, names), pick(random, PATHS)];
      history.push(`${name} ${path}`);
      actions[name](path);
    }
    const fresh = createProject({ ...saved, ...unsaved });
    METHODS.forEach((_, index) => {
      editor.open(JAVA, 3 + index);
      assert.same(targetsFrom(fresh, JAVA, 3 + index), editor.targets(), history.join(", "));
    });
    assert.same(freshKeys(project), editor.get("project.store.keys"), history.join(", "));
  }
}

describe("after any edits, saves, deletions, renames and restarts", () => {
  for (const seed of [1, 2, 3]) {
    it(`the index and its answers equal fresh ones (seed ${seed})`, () => play(seededRandom(seed)));
  }
});
