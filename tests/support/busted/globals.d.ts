/** @noSelfInFile */
// busted and luassert. They live here and not in types/, so that the plugin's source cannot see them.

declare function describe(name: string, body: () => void): void;
declare function it(name: string, body: () => void): void;
declare function pending(reason: string): void;
declare function setup(body: () => void): void;
declare function teardown(body: () => void): void;
declare function before_each(body: () => void): void;
declare function after_each(body: () => void): void;

declare namespace assert {
  function same(expected: unknown, actual: unknown, message?: string): void;
  function not_same(unexpected: unknown, actual: unknown, message?: string): void;
  function equal(expected: unknown, actual: unknown, message?: string): void;
  function not_equal(unexpected: unknown, actual: unknown, message?: string): void;
  function is_true(value: unknown, message?: string): void;
  function is_false(value: unknown, message?: string): void;
  function is_nil(value: unknown, message?: string): void;
  function is_not_nil(value: unknown, message?: string): void;
  function truthy(value: unknown, message?: string): void;
  function falsy(value: unknown, message?: string): void;
  /** The pattern is Lua's, or plain text when followed by `1, true`. */
  function matches(pattern: string, actual: unknown, from?: number, plain?: boolean): void;
  function not_matches(pattern: string, actual: unknown, from?: number, plain?: boolean): void;
  function has_error(body: () => void, expected?: unknown): void;
  function error_matches(body: () => void, pattern: string, from?: number, plain?: boolean): void;
}
