import { oneLine, widthOf } from "./text";

const RETRY_MS = 100;

export function hasScreen(): boolean {
  return vim.api.nvim_list_uis().length > 0;
}

/** Whether the user is typing a command or reading a prompt, which any message would spoil. */
function isCommandLineBusy(): boolean {
  return string.find(vim.api.nvim_get_mode().mode, "^[cr]")[0] !== undefined;
}

/** The cells that a message may take without a hit-enter prompt. */
export function messageWidth(): number {
  // 'showcmd' and the ruler share the last line. On a very narrow screen they leave nothing of it.
  return vim.o.cmdheight > 1 ? vim.o.columns - 1 : Math.min(vim.v.echospace, vim.o.columns - 1);
}

/** Runs what writes to the command line: now if that is safe, and otherwise from the event loop. */
export function soon(write: () => void): void {
  // With 'cmdheight' 0, any output of a typed command prompts.
  if (vim.in_fast_event() || (vim.o.cmdheight === 0 && hasScreen())) vim.schedule(write);
  else write();
}

let long: typeof import("./long-message") | undefined;

function notify(line: string, level: number): void {
  if (!hasScreen()) {
    vim.notify(line, level);
  } else if (isCommandLineBusy()) {
    vim.defer_fn(() => {
      notify(line, level);
    }, RETRY_MS);
  } else {
    // Otherwise the line would go below an earlier message of the same command, and that prompts too.
    vim.cmd("redraw");
    long?.dismiss();
    if (widthOf(line) <= messageWidth()) vim.notify(line, level);
    else (long ??= require("./long-message") as typeof import("./long-message")).notifyWhole(line, level);
  }
}

/** Says one line to the user, as soon as the command line is free. */
export function tell(text: string, level: number = vim.log.levels.INFO): void {
  soon(() => {
    notify(`MyBatis: ${oneLine(text)}`, level);
  });
}
