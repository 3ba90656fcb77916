import { Child, type ChildOptions } from "./child";
import type { Project } from "./project";
import { JAVA, shownItems } from "./shop";

/** Watches the child's workers and reads, and holds workers up. They stay real processes that do the real work. */
const PROBE = `
  _G.probe = { workers = {}, reads = {}, held = {}, events = {} }
  local system, open = vim.system, vim.uv.fs_open
  function vim.system(command, options, on_exit)
    local process = system(command, options, function(exit)
      if probe.holds == "result" then table.insert(probe.held, function() on_exit(exit) end) else on_exit(exit) end
    end)
    if probe.holds == "start" then
      process:kill("sigstop")
      table.insert(probe.held, function() process:kill("sigcont") end)
    end
    table.insert(probe.workers, process.pid)
    return process
  end
  function vim.uv.fs_open(path, ...)
    table.insert(probe.reads, path)
    return open(path, ...)
  end
  function probe.project()
    return require("mybatis.project.editor.registry").projectNear(vim.api.nvim_get_current_buf())
  end
  vim.api.nvim_create_autocmd("User", {
    pattern = "MyBatisIndex*",
    callback = function(event) table.insert(probe.events, { name = event.match, data = event.data }) end,
  })
`;

/** Root without its capabilities is held to the permission bits, as any owner is. */
export const UNPRIVILEGED = vim.uv.getuid() === 0 ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] : [];

export const WORKERS_PER_POOL = Math.min(vim.uv.available_parallelism(), 8);

/** A child Neovim in a project, with the cursor on the method `find`. */
export class Editor extends Child {
  constructor(
    private readonly project: Project,
    options: ChildOptions = {},
  ) {
    super({ cwd: project.root, ...options });
    this.lua(PROBE);
    this.open();
  }

  open(path = JAVA, line = 3, column = 8): void {
    this.lua(
      `local file, line, column = ...
      vim.cmd("silent buffer " .. vim.fn.bufadd(file))
      vim.fn.cursor(line, column)`,
      this.project.path(path),
      line,
      column,
    );
  }

  setup(options: unknown): void {
    this.lua(`require("mybatis").setup(...)`, options);
  }

  /** Where a jump from the cursor leads, as `path:line:column`. */
  targets(): string[] {
    this.lua(`probe.items = nil; require("mybatis").jump({ on_list = function(list) probe.items = list.items end })`);
    this.waitFor(() => this.lua("return probe.items ~= nil"));
    return shownItems(this.project.root, this.lua("return probe.items"));
  }

  /** Replaces the text of a file's buffer, and stays in the current one. */
  edit(path: string, text: string, andSave = false): void {
    vim.fn.mkdir(vim.fs.dirname(this.project.path(path)), "p");
    this.lua(
      `local file, text, save = ...
      local buffer = vim.fn.bufadd(file)
      vim.fn.bufload(buffer)
      vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(text, "\\n", { trimempty = true }))
      if save then vim.api.nvim_buf_call(buffer, function() vim.cmd("silent write!") end) end`,
      this.project.path(path),
      text,
      andSave,
    );
  }

  save(path: string, text: string): void {
    this.edit(path, text, true);
  }

  /** The value of a Lua expression, in which `project` is the current buffer's. */
  get<T = unknown>(expression: string): T {
    return this.lua(`local project = probe.project(); return ${expression}`);
  }

  /** Waits until no pass, save or snapshot is outstanding. */
  rest(): void {
    this.waitFor(() => this.get("not (project.isScanning or project.isWriteDue or #project.saved > 0)"));
  }

  quit(keys = ":qall!<CR>"): void {
    this.input(keys);
    this.waitFor(() => this.hasExited());
  }

  /** Later workers are stopped as they start, or run to their end unheard. */
  holdWorkers(at: "start" | "result"): void {
    this.lua("probe.holds = ...", at);
  }

  awaitHeldWorkers(): void {
    this.waitFor(() => this.lua<number>("return #probe.held") >= WORKERS_PER_POOL);
  }

  releaseWorkers(): void {
    this.lua("probe.holds = nil; for _, release in ipairs(probe.held) do release() end; probe.held = {}");
  }

  /** The process ids of all that were ever started. */
  workers(): number[] {
    return this.lua("return probe.workers");
  }

  killWorker(): void {
    vim.uv.kill(this.workers().pop(), "sigkill");
  }

  /** Whether the editor itself, and not a worker, has opened this file. */
  hasRead(path: string): boolean {
    return this.lua<string[]>("return probe.reads").includes(this.project.path(path));
  }

  /** Why each file or folder was skipped, by its path. */
  skipped(): Record<string, string> {
    const reasons = this.get<Record<string, string>>("project.store.reasons");
    for (const { path, reason } of this.get<{ path: string; reason: string }[]>("project.skippedFolders"))
      reasons[path] = reason;
    return reasons;
  }
}

/** Indexes a project in a Neovim that then quits. */
export function indexOnce(project: Project): void {
  const editor = new Editor(project);
  editor.targets();
  editor.quit();
}
