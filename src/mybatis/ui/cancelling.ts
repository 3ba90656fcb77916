// A rename may wait long for jdtls. The wait is shown, and ends when the user cancels it or counts on its being over.
import { fail } from "../base/failure";
import { ourGroup } from "../project/editor/augroup";
import { isAskingJdtls, withdrawRequests } from "../project/editor/jdtls";
import { runTask, suspend } from "../project/tasks";
import { endProgress, showProgress } from "./progress";

const SHOWN_AFTER_MS = 300;
const CANCELLING_KEYS = ["\u001b", "\u0003"];
const WRITING_COMMANDS = ["write", "wall", "update"];
const WRITTEN = "nothing was renamed, since you wrote before the rename was ready";

const namespace = vim.api.nvim_create_namespace("mybatis.cancelling");
let cancelCurrent: ((reason: string) => void) | undefined;

/** With nothing modified, `:wall` writes no buffer and so fires no event. */
function isWriteTyped(): boolean {
  const [isOk, parsed] = pcall(vim.api.nvim_parse_cmd, vim.fn.getcmdline(), {});
  return isOk && WRITING_COMMANDS.includes(parsed.cmd) && vim.v.event.abort !== true;
}

/** Gives the function that ends the watch. */
function watch(cancel: (reason: string) => void): () => void {
  const [timer, startedAt, group] = [vim.uv.new_timer(), vim.uv.hrtime(), ourGroup()];
  let isShown = false;
  const show = () => {
    if (timer.is_closing() || !isAskingJdtls()) return;
    isShown = true;
    showProgress(`waiting for jdtls, ${math.floor((vim.uv.hrtime() - startedAt) / 1e9)} s; <Esc> cancels`, 0, 0);
  };
  timer.start(SHOWN_AFTER_MS, SHOWN_AFTER_MS, () => {
    vim.schedule(show);
  });
  vim.on_key((key, typed) => {
    if (CANCELLING_KEYS.includes(typed ?? key) && vim.api.nvim_get_mode().mode === "n")
      cancel("the rename was cancelled");
  }, namespace);
  const onWrite = (isWrite: () => boolean) => () => {
    if (isWrite()) cancel(WRITTEN);
  };
  const autocmds = [
    vim.api.nvim_create_autocmd("BufWritePre", { group, callback: onWrite(() => true) }),
    vim.api.nvim_create_autocmd("CmdlineLeave", { group, pattern: ":", callback: onWrite(isWriteTyped) }),
  ];
  return () => {
    timer.close();
    vim.on_key(undefined, namespace);
    for (const id of autocmds) pcall(vim.api.nvim_del_autocmd, id);
    if (isShown) endProgress();
  };
}

/** Runs `work`, which must change no text, and fails as soon as it is cancelled. Call it in a task. */
export function cancellably<T>(work: () => T): T {
  cancelCurrent?.("the rename gave way to a later one");
  const outcome = suspend<{ value: T } | { failure: string }>((resume) => {
    let isOver = false;
    const end = (result: { value: T } | { failure: string }) => {
      if (isOver) return;
      [isOver, cancelCurrent] = [true, undefined];
      stopWatching();
      resume(result);
    };
    const cancel = (failure: string) => {
      if (!isOver) withdrawRequests();
      end({ failure });
    };
    const stopWatching = watch(cancel);
    cancelCurrent = cancel;
    const finish = (value: T) => {
      end({ value });
    };
    runTask(work, finish, cancel, () => !isOver);
  });
  return "value" in outcome ? outcome.value : fail(outcome.failure);
}
