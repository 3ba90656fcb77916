// Puts one table together from all that the scripts do to it.
import { addTo } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { Change, Creation, Definition } from "../../parser/schema/changes";
import type { Script } from "../../parser/schema/script";
import { type History, isTestScript, turnsAt } from "./histories";
import { changesOf, type Declaration, type Schema, type Table } from "./schema";

interface Step {
  script: Script;
  change: Change;
  /** Absent where no order is known. */
  at?: Moment;
}

interface Moment {
  history: History;
  rank: number;
}

interface Draft extends Table {
  isMade: boolean;
  isDropped: boolean;
}

interface Builder {
  schema: Schema;
  /** Tables may take their columns from each other in a circle. */
  underWay: string[];
  budget: number;
}

const MOST_BORROWINGS = 200;
/** No script is longer, so an offset orders the changes within one turn. */
const SCRIPT_BYTES = 2 ** 32;

function emptyDraft(name: string): Draft {
  const [columns, gone]: [Draft["columns"], Draft["gone"]] = [new LuaMap(), new LuaMap()];
  return {
    name,
    declarations: [],
    columns,
    list: [],
    gone,
    isOpen: false,
    isView: false,
    isMade: false,
    isDropped: false,
  };
}

function put(draft: Draft, name: string, declarations: Declaration[], isDoubtful = false): void {
  const key = string.lower(name);
  const known = draft.columns.get(key);
  const column = known ?? { name, table: draft.name, declarations: [], isDoubtful };
  for (const each of declarations) column.declarations.push(each);
  column.isDoubtful ||= isDoubtful;
  draft.gone.delete(key);
  if (known !== undefined) return;
  draft.columns.set(key, column);
  draft.list.push(column);
}

function declared({ script, at }: Step, definition: Definition, size = 0): Declaration {
  return { ...definition, script, size, isOrdered: at !== undefined };
}

/** Only an order proves it gone. */
function isProof({ at, change, script }: Step): boolean {
  return at !== undefined && change.isUnsure !== true && !isTestScript(script.path);
}

function remove(draft: Draft, step: Step, name: string, renamed?: string): void {
  const key = string.lower(name);
  const column = draft.columns.get(key);
  if (column !== undefined) column.isDoubtful = true;
  if (!isProof(step)) return;
  draft.columns.delete(key);
  draft.list = draft.list.filter((each) => each !== column);
  draft.gone.set(key, { script: step.script, renamed });
}

function create(builder: Builder, draft: Draft, step: Step, made: Creation): void {
  const before = draft.isMade ? draft.list.length : 0;
  const own = new LuaSet<string>();
  for (const key of made.borrowed) {
    const lender = build(builder, key, step.at);
    draft.isOpen ||= lender === undefined ? !builder.underWay.includes(key) || step.at !== undefined : lender.isOpen;
    for (const { name, declarations, isDoubtful } of lender?.list ?? []) {
      put(draft, name, declarations, isDoubtful);
      own.add(string.lower(name));
    }
  }
  for (const column of made.columns) {
    put(draft, column.name, [declared(step, column, made.columns.length)]);
    own.add(string.lower(column.name));
  }
  if (before > 0)
    draft.list.forEach(
      (column, index) => (column.isDoubtful ||= index >= before || !own.has(string.lower(column.name))),
    );
  draft.declarations.push(declared(step, { ...step.change.table, comment: made.comment }, made.columns.length));
  draft.isOpen ||= made.isOpen;
  [draft.isMade, draft.isDropped, draft.isView] = [true, false, made.isView === true];
}

/** With no order, a script speaks only of its own declarations. */
function amended(declarations: Declaration[], { script, at }: Step, traits: Partial<Definition>): Declaration[] {
  return declarations.map((each) => {
    const { name, from, to } = each;
    if (at !== undefined || each.script === script) return { ...each, ...traits, name, from, to };
    return { ...each, comment: each.comment ?? traits.comment };
  });
}

function apply(builder: Builder, draft: Draft, step: Step): void {
  const { change } = step;
  const column = "column" in change ? draft.columns.get(string.lower(change.column.name)) : undefined;
  breathe();
  if (change.kind === "create") create(builder, draft, step, change);
  else if (change.kind === "open") draft.isOpen = true;
  else if (change.kind === "comment")
    draft.declarations = amended(draft.declarations, step, { comment: change.comment });
  else if (change.kind === "dropColumn") remove(draft, step, change.column.name);
  else if (change.kind === "drop") {
    if (!isProof(step)) return;
    for (const { name } of draft.list) remove(draft, step, name);
    [draft.isDropped, draft.isMade, draft.isOpen, draft.declarations] = [true, false, false, []];
  } else if (change.kind === "renameColumn") {
    const earlier = column?.declarations[column.declarations.length - 1];
    remove(draft, step, change.column.name, change.renamed.name);
    put(draft, change.renamed.name, [declared(step, { ...earlier, ...change.renamed })]);
  } else if (column === undefined || change.kind === "add") {
    // Even a comment shows that the column is there.
    put(draft, change.column.name, [declared(step, change.column)], change.kind === "amend");
  } else {
    // MySQL's MODIFY forgets what it does not repeat.
    const anew = change.kind === "modify" && change.column.type !== undefined ? { isNullable: true, default: "" } : {};
    column.declarations = amended(column.declarations, step, { ...anew, ...change.column });
  }
}

function stepsOf({ schema }: Builder, key: string): { loose: Step[]; histories: Step[][] } {
  const [made, altered, histories]: [Step[], Step[], Step[][]] = [[], [], []];
  const byHistory = new LuaMap<History, Step[]>();
  for (const { script, change } of changesOf(schema, key)) {
    const from = change.at ?? change.table.from;
    const turns = turnsAt(schema.turns, script, from);
    if (turns.length === 0) (change.kind === "create" ? made : altered).push({ script, change });
    for (const { history, rank } of turns) {
      const steps = byHistory.get(history);
      // The changes of one statement stay in their order.
      const at = { history, rank: rank * SCRIPT_BYTES + from + (steps?.length ?? 0) / 2 ** 12 };
      addTo(byHistory, history, { script, change, at });
      if (steps === undefined) histories.push(byHistory.get(history) ?? []);
    }
  }
  for (const steps of histories) table.sort(steps, (a, b) => (a.at?.rank ?? 0) < (b.at?.rank ?? 0));
  return { loose: made.concat(altered), histories };
}

function merge(into: Draft, { list, declarations, isOpen, isMade, isView }: Draft, gone?: Draft["gone"]): void {
  const isSecond = into.isMade && isMade;
  const own = new LuaSet<string>();
  for (const { name, declarations: ofColumn, isDoubtful } of list) {
    const key = string.lower(name);
    own.add(key);
    if (into.columns.has(key) || gone?.has(key) !== true)
      put(into, name, ofColumn, isDoubtful || (isSecond && !into.columns.has(key)));
  }
  if (isSecond) for (const column of into.list) column.isDoubtful ||= !own.has(string.lower(column.name));
  into.declarations.push(...declarations);
  [into.isOpen, into.isMade, into.isView] = [into.isOpen || isOpen, into.isMade || isMade, into.isView || isView];
}

/** `until` is a moment at which another table takes this one's columns. */
function build(builder: Builder, key: string, until?: Moment): Table | undefined {
  const name = builder.schema.names.get(key);
  const isCircle = until === undefined && builder.underWay.includes(key);
  if (name === undefined || isCircle || --builder.budget < 0) return undefined;
  builder.underWay.push(key);
  const { loose, histories } = stepsOf(builder, key);
  const replay = (steps: Step[]) => {
    const draft = emptyDraft(name);
    for (const step of steps) apply(builder, draft, step);
    draft.isOpen ||= steps[0]?.at?.history.hasGap === true;
    return draft;
  };
  const isEarlier = ({ at }: Step) => until === undefined || (at?.history === until.history && at.rank < until.rank);
  const runs = histories.map((steps) => steps.filter((step) => isEarlier(step))).filter((steps) => steps.length > 0);
  const drafts = runs.map((steps) => replay(steps));
  const ofLoose = replay(loose);
  builder.underWay.pop();
  if (drafts.length > 0 && drafts.every(({ isDropped }) => isDropped)) return undefined;
  const whole = drafts.length === 0 ? ofLoose : emptyDraft(name);
  const gone: Draft["gone"] = new LuaMap();
  for (const draft of drafts) {
    merge(whole, draft);
    for (const [column, how] of draft.gone) gone.set(column, how);
  }
  if (drafts.length > 0) merge(whole, ofLoose, gone);
  for (const [column, how] of gone) {
    const kept = whole.columns.get(column);
    if (kept === undefined) whole.gone.set(column, how);
    else kept.isDoubtful = true;
  }
  whole.isOpen ||= !whole.isMade;
  return whole;
}

export function tableIn(schema: Schema, key: string): Table | undefined {
  const known = schema.tables.get(key) ?? build({ schema, underWay: [], budget: MOST_BORROWINGS }, key) ?? false;
  schema.tables.set(key, known);
  return known === false ? undefined : known;
}

/** As the scripts spell them. */
export function tableNames(schema: Schema): string[] {
  const names: string[] = [];
  for (const [key, name] of schema.names)
    if (!schema.dropped.has(key) || tableIn(schema, key) !== undefined) names.push(name);
  return names;
}
