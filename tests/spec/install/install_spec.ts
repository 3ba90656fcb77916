import { createFolder, createProject } from "../../support/project";
import { settings } from "../../support/settings";
import { link, outputOf, runProgram } from "../../support/shell";
import { MAPPER_DOCTYPE } from "../../support/verdicts/case";

const PROJECT = {
  "src/shop/User.java": "package shop;\npublic class User {\n  private String name;\n}\n",
  "src/shop/UserMapper.java": "package shop;\npublic interface UserMapper {\n  int save(User user);\n}\n",
  "src/UserMapper.xml": `${MAPPER_DOCTYPE}<mapper namespace="shop.UserMapper">
  <insert id="save">insert into t values (#{name}, #{age})</insert>
</mapper>
`,
};

/** The checker needs the first two, and vim.pack needs git with what its scripts call. */
const TOOLS = ["dirname", "readlink", "git", "basename", "sed", "uname"];

/** An empty home folder with a space in its name, and a PATH that holds no Node. */
interface Home {
  path: string;
  /** A folder whose children Neovim loads by itself. */
  start: string;
  env: Record<string, string>;
}

function createHome(): Home {
  const path = `${createFolder()}/my home`;
  const start = `${path}/data/nvim/site/pack/mine/start`;
  for (const folder of [start, `${path}/config/nvim`, `${path}/bin`]) vim.fn.mkdir(folder, "p");
  for (const tool of TOOLS) link(vim.fn.exepath(tool), `${path}/bin/${tool}`);
  link(vim.v.progpath, `${path}/bin/nvim`);
  const env: Record<string, string> = { HOME: path, PATH: `${path}/bin`, NVIM_BIN: "", LUA_PATH: "", LUA_CPATH: "" };
  for (const kind of ["config", "data", "state", "cache"]) env[`XDG_${kind.toUpperCase()}_HOME`] = `${path}/${kind}`;
  return { path, start, env };
}

function configure(home: Home, lua: string): void {
  vim.fn.writefile(lua.split("\n"), `${home.path}/config/nvim/init.lua`);
}

function git(folder: string, ...args: string[]): string {
  const env = { GIT_CONFIG_GLOBAL: "/dev/null" };
  return outputOf(["git", "-c", "user.name=spec", "-c", "user.email=spec@example.com", ...args], { cwd: folder, env });
}

/** The working tree as it stands, committed or not. */
function copySources(): string {
  const copy = `${createFolder()}/nvim-mybatis`;
  vim.fn.mkdir(`${copy}/doc`, "p");
  const names = (vim.fn.readdir(settings.root) as string[]).filter(
    (name) => ![".git", "node_modules", "build"].includes(name),
  );
  outputOf(["cp", "-R", ...names, copy], { cwd: settings.root });
  // Shows that whatever help there is gets installed.
  vim.fn.writefile(["*mybatis-probe*"], `${copy}/doc/probe.txt`);
  return copy;
}

function createRepository(): string {
  const folder = copySources();
  git(folder, "init", "-q");
  git(folder, "add", ".");
  git(folder, "commit", "-q", "-m", "Everything");
  return `file://${folder}`;
}

/** Opens a mapper, jumps and reindexes, with the modules that lie in `modules` and no others. */
function assertEditorWorks(home: Home, modules: string): void {
  const job = `${home.path}/job.lua`;
  outputOf(["cp", `${settings.root}/tests/spec/install/job.lua`, job]);
  const command = ["nvim", "--headless", "-n", "-S", job, "src/UserMapper.xml"];
  const { stdout, stderr } = runProgram(command, { cwd: createProject(PROJECT).root, env: home.env });
  assert.not_matches("Error", stderr);
  const expected = {
    hasNode: false,
    isAttached: true,
    landing: "User.java:3",
    workerFailure: undefined,
    messages: ["MyBatis: indexed 3 files"],
    loadedFrom: `${modules}/mybatis/init.lua`,
  };
  assert.same(expected, vim.json.decode(stdout));
}

/** By its path, and from PATH through a relative link to an absolute one. */
function assertCheckerWorks(home: Home, checker: string): void {
  link(checker, `${home.path}/absolute link`);
  link("../absolute link", `${home.path}/bin/mybatis-check`);
  for (const program of [checker, "mybatis-check"]) {
    const { status, stdout, stderr } = runProgram([program], { cwd: createProject(PROJECT).root, env: home.env });
    assert.same([1, "1 error, 0 warnings, 0 hints in 2 files\n"], [status, stderr]);
    assert.matches("^src/UserMapper.xml:2:54: error: [^\n]+ %[unknown%-property%]\n$", stdout);
  }
}

function assertWorksFrom(home: Home, folder: string, realFolder = folder): void {
  assertEditorWorks(home, `${realFolder}/lua`);
  assertCheckerWorks(home, `${folder}/bin/mybatis-check`);
  assert.equal(1, vim.fn.filereadable(`${folder}/doc/probe.txt`));
}

/** Where a way to install cannot be tried, the report says so and why. */
function itUnless(obstacle: string | undefined, name: string, body: () => void): void {
  if (obstacle === undefined) it(name, body);
  else pending(`${name}: skipped, since ${obstacle}`);
}

describe("with no Node, the plugin and the checker work", () => {
  it("from a clone under pack/*/start", () => {
    const home = createHome();
    git(home.start, "clone", "-q", createRepository());
    assertWorksFrom(home, `${home.start}/nvim-mybatis`);
  });

  it("from a link to a clone", () => {
    const home = createHome();
    const clone = `${home.path}/my clone`;
    git(home.path, "clone", "-q", createRepository(), clone);
    assertWorksFrom(home, link(clone, `${home.start}/nvim-mybatis`), clone);
  });

  itUnless(vim.pack === undefined ? "this Neovim has no vim.pack" : undefined, "from vim.pack.add", () => {
    const home = createHome();
    configure(home, `vim.pack.add({ ${vim.inspect(createRepository())} }, { confirm = false })`);
    assertWorksFrom(home, `${home.path}/data/nvim/site/pack/core/opt/nvim-mybatis`);
  });

  it("from the archive of npm pack, which holds only what users need", () => {
    const home = createHome();
    const pack = ["npm", "pack", "--offline", "--silent", "--cache", createFolder(), "--pack-destination", home.path];
    const archive = outputOf(pack, { cwd: copySources() }).trim();
    outputOf(["tar", "-xzf", `${home.path}/${archive}`, "-C", home.start]);
    const names = (vim.fn.readdir(`${home.start}/package`) as string[]).filter((name) => !name.startsWith("README"));
    assert.same(["LICENSE", "bin", "doc", "docs", "lua", "package.json", "plugin"], names.sort());
    assertWorksFrom(home, `${home.start}/package`);
  });

  const { luarocks } = settings as { luarocks?: string };
  itUnless(luarocks === undefined ? "there is neither luarocks nor apt" : undefined, "from a rock", () => {
    const home = createHome();
    const tree = `${home.path}/my rocks`;
    const make = [luarocks!, "--lua-version=5.1", `--tree=${tree}`, "make", "--deps-mode=none"];
    outputOf(make, { cwd: copySources(), env: { HOME: home.path } });
    const [modules, rock] = [`${tree}/share/lua/5.1`, `${tree}/lib/luarocks/rocks-5.1/nvim-mybatis/scm-1`];
    configure(
      home,
      `package.path = ${vim.inspect(`${modules}/?.lua;${modules}/?/init.lua;`)} .. package.path
      vim.opt.runtimepath:append(${vim.inspect(rock)})`,
    );
    assertEditorWorks(home, modules);
    assertCheckerWorks(home, `${tree}/bin/mybatis-check`);
    assert.equal(1, vim.fn.filereadable(`${rock}/doc/probe.txt`));
  });
});
