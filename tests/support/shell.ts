import { settings } from "./settings";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export interface ShellOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** In milliseconds. */
  patience?: number;
}

export const CHECKER = `${settings.root}/bin/mybatis-check`;

const PATIENCE_MS = 120_000;

/** Runs a program to its end. Its output passes by file, as Neovim 0.10 can lose the end of a pipe. */
export function runProgram(command: string[], { cwd, env, patience = PATIENCE_MS }: ShellOptions = {}): Outcome {
  const [out, err] = [vim.fn.tempname(), vim.fn.tempname()];
  const script = 'out=$1 err=$2; shift 2; exec "$@" >"$out" 2>"$err"';
  const process = vim.system(["/bin/sh", "-c", script, "sh", out, err, ...command], { cwd, env });
  const { code, signal } = (process as { wait(this: unknown, timeout: number): SystemResult }).wait(patience);
  assert.equal(0, signal, `${command[0]} was killed`);
  return { status: code, stdout: vim.fn.readblob(out), stderr: vim.fn.readblob(err) };
}

/** Runs a program that must succeed, and gives what it prints. */
export function outputOf(command: string[], options?: ShellOptions): string {
  const { status, stdout, stderr } = runProgram(command, options);
  assert.equal(0, status, `${command.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function link(target: string, path: string): string {
  assert.is_true(vim.uv.fs_symlink(target, path), `cannot link ${path}`);
  return path;
}
