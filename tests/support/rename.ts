import { afterTest } from "./cleanup";
import type { Place } from "./fixture";
import { captureMessages, type OpenFixture, openFixture } from "./navigation";
import { waitUntil } from "./wait";

export function textOf(buffer: number): string {
  const lines: string[] = vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  return `${lines.join("\n")}\n`;
}

/** Each file as the user would now find it: in its buffer, else on disk. */
export function textsOf({ project, files }: Pick<OpenFixture, "project" | "files">): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const path of Object.keys(files)) {
    const buffer = vim.fn.bufadd(project.path(path));
    texts[path] = vim.api.nvim_buf_is_loaded(buffer) ? textOf(buffer) : vim.fn.readblob(project.path(path));
  }
  return texts;
}

/** Waits until the user is told something, and gives that. */
export function toldBy(run: () => unknown): string {
  const { notify } = vim;
  const messages = captureMessages();
  run();
  waitUntil("a message", () => messages.length > 0);
  vim.notify = notify;
  return messages.join("\n");
}

/** Renames what is under the cursor, and gives what the user is told. */
export function renameTo(name: string): string {
  return toldBy(() => require("mybatis").rename(name));
}

/** Picks the choice that starts so, whenever the user is asked. Gives the questions. */
export function answerQuestions(choice: string): string[] {
  const [{ select }, prompts] = [vim.ui, [] as string[]];
  afterTest(() => (vim.ui.select = select));
  vim.ui.select = (items: string[], { prompt }, choose: (item: unknown) => void) => {
    prompts.push(prompt);
    choose(items.find((item) => item.startsWith(choice)));
  };
  return prompts;
}

function withWordsAt(files: Record<string, string>, places: Place[], word: string): Record<string, string> {
  const texts = { ...files };
  for (const { file, line, col } of places.slice().reverse()) {
    const lines = texts[file].split("\n");
    const [rest] = string.gsub(string.sub(lines[line - 1], col), "^[%w_-]+", word);
    lines[line - 1] = string.sub(lines[line - 1], 1, col - 1) + rest;
    texts[file] = lines.join("\n");
  }
  return texts;
}

/** A rename from `‸` to "fresh" changes the word at each `»`, and nothing else. */
export function renames(name: string, text: string): void {
  it(name, () => {
    const fixture = openFixture(text);
    assert.matches(`changed ${fixture.targets.length} place`, renameTo("fresh"), 1, true);
    assert.same(withWordsAt(fixture.files, fixture.targets, "fresh"), textsOf(fixture));
  });
}

export function refuses(name: string, text: string, reason: string, newName = "fresh"): void {
  it(name, () => {
    const fixture = openFixture(text);
    assert.matches(reason, renameTo(newName), 1, true);
    assert.same(fixture.files, textsOf(fixture));
  });
}
