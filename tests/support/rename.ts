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

/** Renames what is under the cursor, and gives what the user is told. */
export function renameTo(name: string): string {
  const { notify } = vim;
  const messages = captureMessages();
  require("mybatis").rename(name);
  waitUntil("the rename to end", () => messages.length > 0, 120_000);
  vim.notify = notify;
  return messages.join("\n");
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
