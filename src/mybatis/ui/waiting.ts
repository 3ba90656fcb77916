// What the user sees between a command and its answer.
import { ourGroup } from "../project/editor/augroup";
import { EVENTS, type Status } from "../project/project";
import { runTask } from "../project/tasks";
import { holdKeys } from "./held-keys";
import { tell } from "./message";
import { endProgress, showProgress } from "./progress";
import { statusAt } from "./status";

/** Shows the progress of any indexing until the function that it gives is called. */
export function watchIndexing(root: string): () => void {
  let isShown = false;
  const watcher = vim.api.nvim_create_autocmd("User", {
    group: ourGroup(),
    pattern: [EVENTS.start, EVENTS.progress],
    callback: ({ data }) => {
      const status = data as Status;
      if (status.root !== root || status.state !== "indexing") return;
      isShown = true;
      showProgress("indexing", status.done, status.total);
    },
  });
  return () => {
    pcall(vim.api.nvim_del_autocmd, watcher);
    if (isShown) endProgress();
  };
}

/** An error message given inside `vim.cmd()` would be thrown at its caller, with a stack trace. */
export function tellFailure(reason: string): void {
  vim.schedule(() => {
    tell(reason, vim.log.levels.ERROR);
  });
}

/** Runs a command's work in the background. `work` names its project through `watch`, for the progress bar. */
export function runCommand<T>(
  work: (watch: (root: string) => void) => T,
  onDone: (result: T) => void,
  onFailure = tellFailure,
  isWanted?: () => boolean,
): void {
  let root: string | undefined;
  let stopWatching: (() => void) | undefined;
  let isFinished = false as boolean;
  const finishing =
    <A>(then: (outcome: A) => void) =>
    (outcome: A) => {
      isFinished = true;
      stopWatching?.();
      then(outcome);
    };
  runTask(() => work((watched) => (root = watched)), finishing(onDone), finishing(onFailure), isWanted);
  if (!isFinished && root !== undefined) stopWatching = watchIndexing(root);
}

/** Shows part of an answer, unless the whole comes first. What it gives tells whether the rest is still wanted. */
export type Begin = (show: () => () => boolean) => void;

/** As `runCommand`, for a command whose answer the next key may count on. */
export function runHoldingKeys<T>(
  work: (watch: (root: string) => void, begin: Begin) => T,
  onDone: (result: T) => void,
): void {
  const buffer = vim.api.nvim_get_current_buf();
  let [isHolding, isStopped] = [true, false];
  let deliver: (() => void) | undefined;
  let showStart: (() => void) | undefined;
  let isRestWanted = () => true;
  // An answer that comes during the wait acts after it, as part of the command.
  const answering =
    <A>(then: (outcome: A) => void) =>
    (outcome: A) => {
      deliver = () => {
        then(outcome);
      };
      if (!isHolding && !isStopped) deliver();
    };
  const begin: Begin = (show) => {
    showStart = () => {
      if (deliver === undefined) isRestWanted = show();
    };
    if (!isHolding) vim.schedule(showStart);
  };
  const isWanted = () => !isStopped && isRestWanted();
  const onFailure = answering((reason: string) => {
    if (isRestWanted()) tellFailure(reason);
  });
  runCommand((watch) => work(watch, begin), answering(onDone), onFailure, isWanted);
  isStopped = !holdKeys(
    () => deliver !== undefined,
    statusAt(buffer).state === "ready",
    () => showStart !== undefined,
  );
  isHolding = false;
  // Waiting has used up the interrupt, which must end the rest of a macro too.
  if (isStopped) vim.fn.interrupt();
  else (deliver ?? showStart)?.();
}

/** Gives a test of whether the user is still where they are now, with the same text. */
export function markPlace(): () => boolean {
  const place = () => {
    const buffer = vim.api.nvim_get_current_buf();
    const [line, column] = vim.api.nvim_win_get_cursor(0);
    return `${vim.api.nvim_get_current_win()} ${buffer} ${vim.api.nvim_buf_get_changedtick(buffer)} ${line} ${column}`;
  };
  const marked = place();
  const mode = vim.api.nvim_get_mode().mode;
  // Someone who has started to type a command or some text has moved on too.
  return () => place() === marked && ["n", mode].includes(vim.api.nvim_get_mode().mode);
}

export function cursorPosition(): { line: number; column: number } {
  const [line, column] = vim.api.nvim_win_get_cursor(0);
  return { line, column: column + 1 };
}
