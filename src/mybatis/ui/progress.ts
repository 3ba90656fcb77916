import { defineHighlights } from "./highlights";
import { hasScreen, messageWidth, soon, tell } from "./message";
import { Strip } from "./notice";
import { oneLine, shorten, widthOf } from "./text";

const INTERVAL_MS = 100;
const WIDEST_BAR = 24;
const NARROWEST_BAR = 6;

interface Progress {
  label: string;
  done: number;
  total: number;
}

/** The newest figures that are not on the screen yet. */
let waiting: Progress | undefined;
let throttled = false;
let drawn = false;
let strip: Strip | undefined;

/** In other modes the command line holds the user's typing, a prompt or the mode's name. */
function mayDraw(): boolean {
  const { mode, blocking } = vim.api.nvim_get_mode();
  return !blocking && (mode === "n" || mode === "nt") && vim.fn.getcmdwintype() === "";
}

/** The counts matter most: as room runs out the bar goes first, and then the label. */
function render({ label, done, total }: Progress, width: number): HighlightedText {
  const counts = total > 0 ? `${done}/${total}` : done > 0 ? `${done}` : "";
  const room = width - counts.length - 1;
  if (room < 1) return [[shorten(counts, width, "end"), "MsgArea"]];
  const title = shorten(`MyBatis: ${oneLine(label)}`, room, "end");
  const cells = Math.min(WIDEST_BAR, room - widthOf(title) - " []".length);
  if (total <= 0 || cells < NARROWEST_BAR) return [[`${title} ${counts}`, "MsgArea"]];
  const filled = Math.floor(cells * Math.min(1, done / total));
  return [
    [`${title} [`, "MsgArea"],
    [string.rep("=", filled), "MyBatisProgress"],
    [`${string.rep(" ", cells - filled)}] ${counts}`, "MsgArea"],
  ];
}

function echo(chunks: HighlightedText): void {
  // A redraw makes this line replace the last message and not scroll it up.
  vim.cmd("redraw");
  vim.api.nvim_echo(chunks, false, {});
}

/** Such a message becomes a toast under noice and its kin, which nothing can take back. */
function lacksCommandLine(): boolean {
  return (
    vim.o.cmdheight === 0 ||
    _G.package.loaded.noice !== undefined ||
    vim.api.nvim_list_uis().some(({ ext_messages }) => ext_messages === true)
  );
}

function draw(progress: Progress): void {
  defineHighlights();
  const chunks = render(progress, messageWidth());
  if (lacksCommandLine()) {
    strip ??= new Strip();
    strip.show(chunks);
  } else {
    echo(chunks);
    drawn = true;
  }
}

function drawWaiting(): void {
  throttled = false;
  if (waiting === undefined || !hasScreen()) return;
  if (mayDraw()) {
    draw(waiting);
    waiting = undefined;
  }
  throttled = true;
  vim.defer_fn(drawWaiting, INTERVAL_MS);
}

/** Shows a bar in the command line. `total` is 0 while it is unknown. Cheap enough to call for every file. */
export function showProgress(label: string, done: number, total: number): void {
  waiting = { label, done, total };
  if (throttled) return;
  throttled = true;
  soon(drawWaiting);
}

/** Takes the bar away, leaving the message in its place. */
export function endProgress(message?: string): void {
  waiting = undefined;
  soon(() => {
    if (drawn && mayDraw()) echo([["", "MsgArea"]]);
    drawn = false;
    strip?.close();
    if (message !== undefined && hasScreen()) tell(message);
  });
}
