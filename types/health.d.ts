/** @noSelfInFile */

declare namespace vim.health {
  function start(title: string): void;
  function ok(message: string): void;
  function info(message: string): void;
  function warn(message: string, fix: string): void;
  function error(message: string, fix: string): void;
}
