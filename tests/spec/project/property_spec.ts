import { ROOT_FOLDER } from "../../../src/mybatis/disk/exclusions";
import { listBelow } from "../../../src/mybatis/disk/scan";
import { keysOf } from "../../../src/mybatis/index/file-keys";
import { parseSource } from "../../../src/mybatis/parser/source";
import { emptyStore, putFile } from "../../../src/mybatis/project/store";
import { Editor } from "../../support/editor";
import { pick, type Random, seededRandom } from "../../support/mutations";
import { createProject, type Project } from "../../support/project";
import { JAVA, mapperJava, mapperXml, read, targetsFrom } from "../../support/shop";

const PATHS = ["a/One.xml", "a/Two.xml", "b/One.xml", "b/deep/Three.XML", "Top.xml"];
const METHODS = ["find", "fund", "fend"];
const [ROUNDS, STEPS] = [8, 7];

type Files = Record<string, string>;

function randomMapper(random: Random): string {
  const ids = [pick(random, METHODS), pick(random, METHODS)];
  return random(8) === 1 ? "<beans/>\n" : mapperXml(ids, pick(random, ["UserMapper", "UserMapper", "UsorMapper"]));
}

const BEANS = ["Place", "Town", "User"];
const BEAN_PATHS = BEANS.map((name) => `src/shop/${name}.java`);
/** Enough with a `city` of their own that a search for its uses is narrowed. */
const STRANGERS = [1, 2, 3, 4, 5, 6, 7, 8];
const USERS_OF_BEANS = ["c/First.xml", "c/Second.xml"];

/** Its `city` is on line 3, at column 10. */
function randomBean(random: Random, name: string): string {
  const others = BEANS.filter((other) => other !== name);
  const parent = random(3) === 1 ? ` extends ${pick(random, others)}` : "";
  const field = random(4) === 1 ? "town" : "city";
  return `package shop;\nclass ${name}${parent} {\n  String ${field};\n  ${pick(random, others)} next;\n}\n`;
}

function randomUser(random: Random, path: string): string {
  const step = () => pick(random, ["city", "next.city", "next.next.city"]);
  return `<mapper namespace="${path.replace(".xml", "")}"><sql id="s">#{${step()}}</sql>
    <resultMap id="r" type="${pick(random, BEANS)}"><result property="${step()}"/></resultMap>
    <select id="f" parameterType="${pick(random, BEANS)}"><include refid="c/${pick(random, ["First", "Second"])}.s"/></select></mapper>\n`;
}

function randomText(random: Random, path: string): string {
  if (BEAN_PATHS.includes(path)) return randomBean(random, BEANS[BEAN_PATHS.indexOf(path)]);
  return USERS_OF_BEANS.includes(path) ? randomUser(random, path) : randomMapper(random);
}

function firstFiles(random: Random): Files {
  const files: Files = { [JAVA]: mapperJava(METHODS) };
  for (const path of [...BEAN_PATHS, ...USERS_OF_BEANS]) files[path] = randomText(random, path);
  for (const n of STRANGERS)
    files[`d/S${n}.xml`] = `<mapper namespace="S${n}"><select id="f">#{city}</select></mapper>`;
  return files;
}

/** Each key with its files. It runs here, and in the editor. */
const LIST_POSTINGS = `local store = ... or probe.project().store
  local postings, lines = require("mybatis.index.postings"), {}
  for _, shard in pairs(store.postings.shards) do
    for key in shard:gmatch("\\n([^\\n]*)\\n") do
      local paths = postings.pathsUnder(store.postings, key, {})
      table.sort(paths)
      lines[key] = #paths > 0 and table.concat(paths, " ") or nil
    end
  end
  return { lines, store.digests }`;

function freshIndex({ root }: Project): unknown {
  const store = emptyStore();
  for (const path of listBelow({ root, exclude: { add: [], remove: [] } }, [ROOT_FOLDER]).paths)
    putFile(store, path, 1, keysOf(parseSource(path, read(`${root}/${path}`))), "");
  return loadstring(LIST_POSTINGS)[0]!(store);
}

function play(random: Random): void {
  const saved = firstFiles(random);
  let unsaved: Files = {};
  const project = createProject(saved);
  let editor = new Editor(project);
  const history: string[] = [];
  let usesSeen = 0;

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
    edit: (path) => editor.edit(path, (unsaved[path] = randomText(random, path))),
    save: (path) => {
      editor.save(path, (saved[path] = randomText(random, path)));
      delete unsaved[path];
    },
    write: (path) => outside([path], () => project.write(path, (saved[path] = randomText(random, path)))),
    remove: (path) =>
      outside([path], () => {
        vim.fn.delete(project.path(path));
        delete saved[path];
      }),
    rename: (path) => {
      const to = pick(random, PATHS);
      if (saved[path] === undefined || to === path || BEAN_PATHS.includes(path)) return;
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
      const [name, path] = [pick(random, names), pick(random, [...PATHS, ...BEAN_PATHS, ...USERS_OF_BEANS])];
      history.push(`${name} ${path}`);
      actions[name](path);
    }
    const fresh = createProject({ ...saved, ...unsaved });
    METHODS.forEach((_, index) => {
      editor.open(JAVA, 3 + index);
      assert.same(targetsFrom(fresh, JAVA, 3 + index), editor.targets(), history.join(", "));
    });
    for (const path of BEAN_PATHS.filter((each) => (unsaved[each] ?? saved[each]) !== undefined)) {
      editor.open(path, 3, 10);
      const uses = targetsFrom(fresh, path, 3, 10);
      assert.same(uses, editor.targets(), history.join(", "));
      usesSeen += uses.length;
    }
    assert.same(freshIndex(project), editor.lua(LIST_POSTINGS), history.join(", "));
  }
  assert.is_true(usesSeen >= ROUNDS / 2, `only ${usesSeen} uses were compared`);
}

describe("after any edits, saves, deletions, renames and restarts", () => {
  for (const seed of [1, 2, 3]) {
    it(`the index and its answers equal fresh ones (seed ${seed})`, () => play(seededRandom(seed)));
  }
});
