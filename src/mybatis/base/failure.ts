/** Ends the running task with a reason meant for the user. */
export function fail(reason: string): never {
  error(reason, 0);
}
