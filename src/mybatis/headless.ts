// The script that `nvim -l` runs for a worker or the checker: `headless.lua MODULE ARGUMENT...`.
// It needs no module, not even the compiler's library, because it must first say where the modules are:
// beside itself, however we were installed.

declare const arg: string[];
/** Absent under PUC Lua. */
declare const jit: { opt: { start: Tuner } } | undefined;
type Tuner = (...options: string[]) => void;
type Main = (words: string[]) => number;

const [folder] = string.match(debug.getinfo(1, "S")?.source ?? "", "^@(.*)[/\\]");

function loadFromBeside(name: string): unknown {
  const [inside] = string.match(name, "^mybatis%.(.+)$");
  if (inside === undefined) return undefined;
  const [path] = string.gsub(inside, "%.", "/");
  const [chunk] = loadfile(`${folder}/${path}.lua`);
  return chunk;
}

table.insert(_G.package.loaders as unknown[], 1, loadFromBeside);

// The build has each module ask for this before it turns LuaJIT's compiler off.
_G.package.loaded["mybatis.headless"] = true;
const isChecker = string.sub(arg[0] ?? "", 1, 12) === "mybatis.cli.";

// With room for more traces it never starts over, and it leaves alone what runs only a few times. The checker's code
// branches more than a worker's, and gains less from compiling each branch.
jit?.opt.start("maxtrace=8000", "maxmcode=16384", "sizemcode=1024", "minstitch=200");
jit?.opt.start(isChecker ? "hotloop=4000" : "hotloop=2000", isChecker ? "hotexit=250" : "hotexit=60");

// Most of what these short runs allocate is dead at once, and marking the rest less often saves time. A worker ends
// too soon to gain from a larger heap, which it would first have to touch.
collectgarbage("setpause", isChecker ? 400 : 250);
collectgarbage("setstepmul", 1000);

const [isOk, outcome] = pcall(() => {
  const { main } = _G.require(table.remove(arg, 1) ?? "") as { main: Main };
  return main(arg);
});
if (!isOk) io.stderr.write(`${outcome}\n`);
// Leaving this way is quick, but Neovim then keeps its folder for temporary files.
vim.uv.fs_rmdir(vim.fs.dirname(vim.fn.tempname()));
os.exit(isOk ? outcome : 2);

export {};
