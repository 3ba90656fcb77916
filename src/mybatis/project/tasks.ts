// Long work runs in coroutines, a slice at a time, so that the editor never waits for it.
import { fail } from "../base/failure";
import { setPacer } from "../base/pacing";

let sliceNanoseconds = 4e6;

/** For a process that only has to hear its children and a signal. */
const UNHURRIED_NANOSECONDS = 20e6;

/** @noSelf */
interface Task {
  thread: LuaThread;
  finish: (isOk: boolean, outcome: unknown) => void;
  isWanted?: () => boolean;
  /** Nobody waits for it, so it runs only while no other task can. */
  isIdle?: boolean;
}

const waiting: Task[] = [];
let running: Task | undefined;
let deadline = 0;
let timer: vim.uv.Timer | undefined;
let isTurnDue = false;

function pace(): void {
  if (vim.uv.hrtime() < deadline || running === undefined || coroutine.running() !== running.thread) return;
  enqueue(running);
  coroutine.yield();
}

function step(task: Task): void {
  const outer = running;
  running = task;
  if (outer === undefined) deadline = vim.uv.hrtime() + sliceNanoseconds;
  setPacer(pace);
  const [isOk, outcome] = coroutine.resume(task.thread);
  running = outer;
  if (outer === undefined) setPacer(undefined);
  if (coroutine.status(task.thread) === "dead") task.finish(isOk, outcome);
}

function takeTurn(): void {
  isTurnDue = false;
  const urgentAt = waiting.findIndex(({ isIdle }) => isIdle !== true);
  const [task] = waiting.splice(math.max(urgentAt, 0), 1) as (Task | undefined)[];
  if (waiting.length > 0) requestTurn();
  if (task === undefined || vim.v.exiting !== vim.NIL) return;
  if (task.isWanted?.() === false) task.finish(false, "the request was withdrawn");
  else step(task);
}

/** A chain of `vim.schedule` alone would keep the event loop from reading keys, so a timer comes between. */
function requestTurn(): void {
  if (isTurnDue) return;
  isTurnDue = true;
  timer ??= vim.uv.new_timer();
  timer.start(0, 0, () => {
    vim.schedule(takeTurn);
  });
}

function enqueue(task: Task): void {
  waiting.push(task);
  requestTurn();
}

function newTask<T>(
  work: () => T,
  onDone: (result: T) => void,
  onFailure: (reason: string) => void,
  isWanted?: () => boolean,
): Task {
  const finish = (isOk: boolean, outcome: unknown) => {
    if (isOk) onDone(outcome as T);
    else onFailure(tostring(outcome));
  };
  return { isWanted, thread: coroutine.create(work), finish };
}

/**
 * Runs the first slice at once, so quick work ends before this returns. One of the two callbacks is called, once.
 * `isWanted` is asked before each later slice, and the task is dropped where it stands when it says no.
 */
export function runTask<T>(
  work: () => T,
  onDone: (result: T) => void,
  onFailure: (reason: string) => void,
  isWanted?: () => boolean,
): void {
  step(newTask(work, onDone, onFailure, isWanted));
}

/** As `runTask`, for work that nobody has asked for. It gives way to all other work. */
export function runWhenIdle<T>(
  work: () => T,
  onDone: (result: T) => void,
  onFailure: (reason: string) => void,
  isWanted?: () => boolean,
): void {
  const task = { ...newTask(work, onDone, onFailure, isWanted), isIdle: true };
  if (waiting.length > 0) enqueue(task);
  else step(task);
}

/** Suspends the running task until `resume` is called, which may be from a libuv callback. Later calls are ignored. */
export function suspend<T>(start: (resume: (value: T) => void) => void): T {
  const task = running ?? error("suspend needs a task");
  let result: { value: T } | undefined;
  start((value) => {
    if (result !== undefined) return;
    result = { value };
    enqueue(task);
  });
  coroutine.yield();
  return result?.value as T;
}

/** Ends the slice here. */
export function giveWay(): void {
  deadline = 0;
  pace();
}

/** Outside a task, as when Neovim is quitting, it holds the editor up. */
export function sleep(milliseconds: number): void {
  if (running === undefined) vim.uv.sleep(milliseconds);
  else suspend((resume) => vim.defer_fn(resume as () => void, milliseconds));
}

/** Work that several tasks may wait for. It is a task of its own, so it ends even if the first of them is dropped. */
export function sharedWork<T>(work: () => T, onEnd?: () => void): () => T {
  let outcome: { value: T } | { failure: string } | undefined;
  const waiters: ((value: true) => void)[] = [];
  const settle = (result: typeof outcome) => {
    outcome = result;
    onEnd?.();
    for (const resume of waiters) resume(true);
  };
  runTask(
    work,
    (value) => {
      settle({ value });
    },
    (failure) => {
      settle({ failure });
    },
  );
  return () => {
    while (outcome === undefined) suspend((resume) => waiters.push(resume));
    return "value" in outcome ? outcome.value : error(outcome.failure, 0);
  };
}

/** Runs a task to its end, in a process that has nothing else to do. */
export function waitForTask<T>(work: () => T): T {
  sliceNanoseconds = UNHURRIED_NANOSECONDS;
  let outcome: { value: T } | { failure: string } | undefined;
  runTask(
    work,
    (value) => (outcome = { value }),
    (failure) => (outcome = { failure }),
  );
  while (outcome === undefined) if (!vim.wait(2 ** 30, () => outcome !== undefined, 10)) fail("interrupted");
  return "value" in outcome ? outcome.value : fail(outcome.failure);
}
