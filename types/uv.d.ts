/** @noSelfInFile */
// The part of libuv that the plugin calls. A call that fails gives nil and a message.

declare namespace vim.uv {
  type Outcome<T> = LuaMultiReturn<[T | undefined, string | undefined]>;

  interface Time {
    sec: number;
    nsec: number;
  }

  interface Stat {
    type: string;
    size: number;
    ino: number;
    mtime: Time;
    ctime: Time;
  }

  interface Listing {
    readonly opaque: unique symbol;
  }

  interface Timer {
    start(timeout: number, repeat: number, callback: () => void): void;
    stop(): void;
    close(): void;
    is_closing(): boolean;
  }

  function available_parallelism(): number;
  function chdir(path: string): Outcome<number>;
  function fs_access(path: string, mode: string): Outcome<boolean>;
  function fs_close(file: number): Outcome<boolean>;
  function fs_lstat(path: string): Outcome<Stat>;
  function fs_open(path: string, flags: string, mode: number): Outcome<number>;
  function fs_read(file: number, size: number, offset: number): Outcome<string>;
  function fs_realpath(path: string): Outcome<string>;
  function fs_rename(from: string, to: string): Outcome<boolean>;
  function fs_scandir(path: string): Outcome<Listing>;
  function fs_scandir_next(listing: Listing): LuaMultiReturn<[string | undefined, string | undefined]>;
  function fs_stat(path: string): Outcome<Stat>;
  function fs_unlink(path: string): Outcome<boolean>;
  function fs_write(file: number, bytes: string, offset: number): Outcome<number>;
  function gettimeofday(): LuaMultiReturn<[number, number]>;
  function hrtime(): number;
  function new_timer(): Timer;
  function sleep(milliseconds: number): void;
  function os_getpid(): number;
  function os_getppid(): number;
  function os_getpriority(pid: number): Outcome<number>;
  function os_setpriority(pid: number, priority: number): Outcome<boolean>;
  function fs_rmdir(path: string): Outcome<boolean>;
  function os_homedir(): Outcome<string>;
}
