// :MyBatisSql, on a statement or on a line of a log.
import { listOf } from "../base/lists";
import type { Position } from "../base/lines";
import { includes } from "../base/text";
import { type Filled, filled, needsContext } from "../parser/log/filling";
import { isSqlLogLine, loggedAt } from "../parser/log/lines";
import type { Run, Runnable } from "../features/runnable";
import { logAround, type LogExcerpt, plainLine } from "../query/log-lines";
import { isOrigin, originOf } from "../query/origin";
import { tell } from "./message";
import { openWindow, type Page, type SqlWindow } from "./sql-window";
import { cursorPosition, markPlace, runHoldingKeys } from "./waiting";

const OPEN: Page["hints"][number] = ["o", "open"];

const queries = () => require("../query/sql") as typeof import("../query/sql");
const running = () => require("../features/runnable") as typeof import("../features/runnable");

function pageOf({ switches, lines }: Run): Page {
  const heading = switches.map(({ test, isOn, depth }) => `-- ${string.rep("  ", depth)}[${isOn ? "x" : " "}] ${test}`);
  const hints: Page["hints"] =
    switches.length === 0 ? [["Tab", "tags"], OPEN] : [["Tab", "tags"], ["Enter", "switch"], OPEN];
  return { heading, lines, hints };
}

/** Tab goes back and forth between the tags and the SQL of one call. */
function bindRunning(window: SqlWindow, written: Page, buffer: number, position: Position): void {
  let runnable: Runnable | undefined;
  let shown: Run | undefined;
  const showRun = (known: Runnable) => {
    [runnable, shown] = [known, running().runOf(known)];
    window.show(pageOf(shown));
  };
  const withRun = (then: () => void) => {
    if (runnable !== undefined) {
      showRun(runnable);
      then();
      return;
    }
    runHoldingKeys(
      (watch) => queries().runnableAt(originOf(buffer, watch), position),
      (answer) => {
        if ("reason" in answer) tell(answer.reason, vim.log.levels.WARN);
        else if (window.isOpen()) {
          showRun(answer.content);
          then();
        }
      },
    );
  };
  window.bind("<Tab>", "Switch between the tags and SQL that runs", () => {
    if (shown === undefined)
      withRun(() => {
        vim.api.nvim_win_set_cursor(0, [1, 0]);
      });
    else {
      shown = undefined;
      window.show(written);
    }
  });
  window.bind("<CR>", "Switch the condition on this line on or off", () => {
    const condition = shown?.switches[vim.api.nvim_win_get_cursor(0)[0] - 1];
    if (runnable === undefined || condition === undefined) return;
    running().flip(runnable, condition);
    showRun(runnable);
  });
  window.bind("o", "Open the SQL in a buffer", () => {
    withRun(window.openInBuffer);
  });
}

function showFilled(answer: Filled, aside?: string): void {
  if ("reason" in answer) {
    tell(answer.reason, vim.log.levels.WARN);
    return;
  }
  const window = openWindow("the logged statement", { lines: answer.sql.split("\n"), hints: [OPEN] });
  window?.bind("o", "Open the SQL in a buffer", window.openInBuffer);
  const remarks = listOf(aside).concat(listOf(answer.remark));
  if (remarks.length > 0) tell(remarks.join("; "), vim.log.levels.WARN);
}

function showLogged(buffer: number, { lines, index, isCut }: LogExcerpt): void {
  const [logged, isStillHere] = [
    loggedAt(
      lines.map((line) => plainLine(line)),
      index,
    ),
    markPlace(),
  ];
  if ("reason" in logged) {
    showFilled(logged);
    return;
  }
  const aside =
    isCut && logged.isOpen === true ? `these are only the first ${logged.rows.length} rows of the batch` : undefined;
  if (!needsContext(logged)) {
    showFilled(filled(logged, { comments: [] }), aside);
    return;
  }
  runHoldingKeys(
    (watch) => (require("../query/log") as typeof import("../query/log")).contextOfLog(buffer, logged, watch),
    (context) => {
      if (isStillHere()) showFilled(filled(logged, context), aside);
    },
  );
}

export function sql(): void {
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  const excerpt = logAround(buffer, position);
  const line = plainLine(excerpt.lines[excerpt.index] ?? "");
  const isCode = isOrigin(buffer) && !includes(line, "==>");
  if (!isCode && isSqlLogLine(line)) {
    showLogged(buffer, excerpt);
    return;
  }
  runHoldingKeys(
    (watch) => queries().sqlAt(originOf(buffer, watch), position),
    (answer) => {
      if (!isStillHere()) return;
      if ("reason" in answer) tell(answer.reason, vim.log.levels.WARN);
      else {
        const written: Page = { lines: answer.content, hints: [["Tab", "runnable"], OPEN] };
        const window = openWindow(answer.title, written);
        if (window !== undefined) bindRunning(window, written, buffer, position);
      }
    },
  );
}
