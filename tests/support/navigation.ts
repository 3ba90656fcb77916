import { afterTest } from "./cleanup";
import { type Fixture, parseFixture, type Place } from "./fixture";
import { createProject, openFile, type Project } from "./project";
import { settings } from "./settings";
import { waitUntil } from "./wait";

export interface OpenFixture extends Fixture {
  project: Project;
  buffer: number;
}

/** Makes both grammars available for the current spec. Neovim cannot unload them, so test their absence in a child. */
export function withGrammars(): void {
  const before = vim.o.runtimepath;
  vim.o.runtimepath = `${settings.grammars},${before}`;
  afterTest(() => (vim.o.runtimepath = before));
  // The plugin falls back in silence, so a grammar that does not load must fail here.
  for (const language of ["java", "xml"]) vim.treesitter.get_string_parser("", language);
}

/** Starting a worker is most of a small case's time. How several share a project has specs of its own. */
export function withOneWorker(): void {
  const { available_parallelism } = vim.uv;
  vim.uv.available_parallelism = () => 1;
  afterTest(() => (vim.uv.available_parallelism = available_parallelism));
}

/** Defines one spec for each parser backend. */
export function onBothBackends(name: string, body: () => void): void {
  it(`${name} (legacy)`, () => {
    require("mybatis").setup({ parser: { treesitter: { enabled: false } } });
    body();
  });
  it(`${name} (treesitter)`, () => {
    withGrammars();
    require("mybatis").setup({ parser: { treesitter: { index: true } } });
    body();
  });
}

/** Writes a fixture as a project and puts the cursor on its `‸`. */
export function openFixture(text: string): OpenFixture {
  const fixture = parseFixture(text);
  if (fixture.cursor === undefined) error("the fixture has no cursor");
  withOneWorker();
  const project = createProject(fixture.files);
  const buffer = openFile(project.path(fixture.cursor.file));
  vim.api.nvim_win_set_cursor(0, [fixture.cursor.line, fixture.cursor.col - 1]);
  return { ...fixture, project, buffer };
}

/** Where a jump from the cursor would go. */
export function listTargets(): QuickfixItem[] {
  const answers: QuickfixItem[][] = [];
  require("mybatis").jump({ on_list: (list) => answers.push(list.items) });
  waitUntil("on_list to be called", () => answers.length > 0);
  assert.equal(1, answers.length, "on_list must be called exactly once");
  return answers[0];
}

/** Collects what goes through `vim.notify` until the current spec ends. */
export function captureMessages(): string[] {
  const messages: string[] = [];
  const notify = vim.notify;
  vim.notify = (message) => void messages.push(message);
  afterTest(() => (vim.notify = notify));
  return messages;
}

function shown({ file, line, col }: Place): string {
  return `${file}:${line}:${col}`;
}

/** Checks that a jump from the cursor would go to exactly these places, in this order. */
export function assertTargets(project: Project, expected: Place[]): void {
  const prefix = project.path("");
  const actual = listTargets().map(({ filename, lnum, col }) =>
    shown({ file: filename.startsWith(prefix) ? filename.slice(prefix.length) : filename, line: lnum, col }),
  );
  assert.same(
    expected.map((place) => shown(place)),
    actual,
  );
}

/** A jump from `‸` finds every `»` and nothing else. */
export function jumps(name: string, fixture: string): void {
  onBothBackends(name, () => {
    const { project, targets } = openFixture(fixture);
    assert.is_true(targets.length > 0, "the fixture has no target; use staysPut");
    captureMessages();
    assertTargets(project, targets);
  });
}

/** A jump from `‸` finds nothing, and says something that holds `messagePart`. */
export function staysPut(name: string, fixture: string, messagePart?: string): void {
  onBothBackends(name, () => {
    const { project, targets } = openFixture(fixture);
    assert.same([], targets, "the fixture has a target; use jumps");
    const messages = captureMessages();
    assertTargets(project, []);
    if (messagePart === undefined) return;

    const position = () => [vim.api.nvim_get_current_buf(), vim.api.nvim_win_get_cursor(0)];
    const before = position();
    messages.splice(0);
    require("mybatis").jump();
    waitUntil(`a message with "${messagePart}"`, () => messages.length > 0);
    assert.matches(messagePart, messages.join("\n"), 1, true);
    assert.same(before, position());
  });
}
