// Holds the next key back until a command has its answer, so that the key acts where the user expects.

/** Its second result says why it gave up. */
type Wait = (milliseconds: number, until: () => boolean, interval: number) => LuaMultiReturn<[boolean, number?]>;

const BRIEF_MILLISECONDS = 200;
const LONGEST_MILLISECONDS = 2 ** 31 - 1;
const INTERRUPTED = -2;

/** Neovim has no such question. But when `:normal` has run out of keys, and only then, it makes up an Escape. */
function isInNormalCommand(): boolean {
  const hasKeys = () => vim.fn.state("m") !== "";
  vim.fn.inputsave();
  const isMadeUp = vim.fn.getchar(1) !== 0 && !hasKeys();
  let typed = "";
  while (hasKeys()) typed += vim.fn.getcharstr(0);
  vim.fn.inputrestore();
  if (typed !== "") vim.api.nvim_feedkeys(typed, "t", false);
  return isMadeUp;
}

/** Whether keys are being played back, which cannot look before they act. */
function isPlayingBack(): boolean {
  return vim.fn.reg_executing() !== "" || isInNormalCommand();
}

/** Gives false if CTRL-C ended the wait. Background work goes on meanwhile. A typed key waits only until `hasBegun`. */
export function holdKeys(isAnswered: () => boolean, isIndexReady: boolean, hasBegun = () => false): boolean {
  if (isAnswered() || vim.in_fast_event()) return true;
  const patience = isPlayingBack() ? LONGEST_MILLISECONDS : isIndexReady ? BRIEF_MILLISECONDS : 0;
  if (patience === 0) return true;
  const wait = vim.wait as unknown as Wait;
  const [, why] = wait(patience, () => isAnswered() || (patience === BRIEF_MILLISECONDS && hasBegun()), 1);
  return why !== INTERRUPTED;
}
