// Colours the SQL of the lines that Neovim draws. Semantic tokens would cover the whole file, and come after each edit.
import { includes, lastOffsetOf } from "../base/text";
import { CODE, type Language, startState, type State, XML } from "../parser/colours/lines";
import type { Colour, Paint } from "../parser/colours/sql";
import { defineHighlights, type HighlightGroup } from "./highlights";

const GROUPS: Record<Colour, HighlightGroup> = {
  keyword: "MyBatisSqlKeyword",
  string: "MyBatisSqlString",
  number: "MyBatisSqlNumber",
  comment: "MyBatisSqlComment",
  placeholder: "MyBatisPlaceholder",
  paste: "MyBatisPaste",
  name: "MyBatisOgnlName",
  operator: "MyBatisOgnlOperator",
  tag: "MyBatisTag",
};

/** Above tree-sitter, and below semantic tokens and diagnostics. */
const PRIORITY = 110;
/** How far up the start of a statement or of a comment is looked for. */
const MOST_LINES_BACK = 1000;
const MOST_STATES = 5000;
const LONGEST_LINE = 3000;

interface Coloured {
  language: Language;
  /** By row: the state in which it starts. */
  states: LuaMap<number, State>;
  count: number;
}

const coloured = new LuaMap<number, Coloured>();
const watched = new LuaSet<number>();
const namespace = vim.api.nvim_create_namespace("mybatis.colours");

/** Gives the state in which the next line starts. */
function readLine(known: Coloured, row: number, line: string, state: State, paint: Paint): State {
  const next = { ...state };
  known.language.paint(string.sub(line, 1, LONGEST_LINE), next, paint);
  if (!known.states.has(row + 1)) known.count++;
  known.states.set(row + 1, next);
  return next;
}

/** The nearest of `lines` that starts a statement and is in no comment. */
function startAmong({ isStart, comment: [opener, closer] }: Language, lines: string[]): number | undefined {
  let start: number | undefined;
  for (const index of $range(lines.length - 1, 0, -1)) {
    const line = lines[index];
    if (start !== undefined && (includes(line, opener) || includes(line, closer))) {
      if (lastOffsetOf(line, closer) > lastOffsetOf(line, opener)) return start;
      start = undefined;
    }
    if (start === undefined && isStart(line)) start = index;
  }
  return start;
}

function stateAt(buffer: number, known: Coloured, row: number): State {
  const kept = known.states.get(row);
  if (kept !== undefined) return kept;
  const first = math.max(row - MOST_LINES_BACK, 0);
  const lines = vim.api.nvim_buf_get_lines(buffer, first, row + 1, false);
  const start = startAmong(known.language, lines);
  // Nothing but a statement runs on for so long.
  let state = { ...startState(), isInSql: start === undefined && first > 0 && known.language === XML };
  let from = start ?? 0;
  for (const index of $range(lines.length - 2, from, -1)) {
    const later = known.states.get(first + index);
    if (later === undefined) continue;
    [state, from] = [later, index];
    break;
  }
  for (const index of $range(from, lines.length - 2))
    state = readLine(known, first + index, lines[index], state, () => {});
  known.states.set(row, state);
  return state;
}

/** For one row of a buffer that is coloured. */
export function paintRow(buffer: number, row: number, paint: Paint): void {
  const known = coloured.get(buffer);
  const [line] = vim.api.nvim_buf_get_lines(buffer, row, row + 1, false) as (string | undefined)[];
  if (known === undefined || line === undefined) return;
  if (known.count > MOST_STATES) [known.states, known.count] = [new LuaMap(), 0];
  readLine(known, row, line, stateAt(buffer, known, row), paint);
}

vim.api.nvim_set_decoration_provider(namespace, {
  on_win: (_event, _window, buffer) => coloured.has(buffer),
  on_line: (_event, _window, buffer, row) => {
    paintRow(buffer, row, (colour, from, to) => {
      const mark = {
        end_col: to - 1,
        hl_group: GROUPS[colour],
        priority: PRIORITY,
        ephemeral: true,
        strict: false,
      } as const;
      if (from < to) vim.api.nvim_buf_set_extmark(buffer, namespace, row, from - 1, mark);
    });
  },
});

/** Neovim draws again only the lines that changed, but a quote changes those below it too. */
function redrawFrom(buffer: number, row: number): void {
  vim.api.nvim__redraw({ buf: buffer, range: [row, vim.api.nvim_buf_line_count(buffer)], flush: false });
}

function forgetFrom(buffer: number, row: number): void {
  const known = coloured.get(buffer);
  if (known === undefined) return;
  for (const [each] of known.states) if (each > row) known.states.delete(each);
  redrawFrom(buffer, row);
}

/** With no language, it takes the colours away. */
export function colour(buffer: number, kind: "xml" | "java" | undefined): void {
  const language = kind === "xml" ? XML : kind === "java" ? CODE : undefined;
  if (coloured.get(buffer)?.language === language) return;
  if (language === undefined) coloured.delete(buffer);
  else coloured.set(buffer, { language, states: new LuaMap(), count: 0 });
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  defineHighlights();
  redrawFrom(buffer, 0);
  if (watched.has(buffer)) return;
  watched.add(buffer);
  vim.api.nvim_buf_attach(buffer, false, {
    on_lines: (_event, _buffer, _tick, row) => {
      forgetFrom(buffer, row);
    },
    on_reload: () => {
      forgetFrom(buffer, 0);
    },
    on_detach: () => {
      watched.delete(buffer);
      coloured.delete(buffer);
    },
  });
}
