// A few renderings that together hold every branch of a statement, each read as SQL.
import { Since } from "../../application/libraries";
import type { Schema } from "../../application/schema/schema";
import { LONG_MAPPER_BYTES } from "../../base/limits";
import { gather, listOf } from "../../base/lists";
import { keep, recall, recent } from "../../base/recent";
import type { Name } from "../../base/text";
import { remember, type View } from "../../index/view";
import { type Reading, readSql } from "../../parser/sql/reading";
import type { Element } from "../../parser/xml/facts";
import { holdsForVersion } from "../java/deployment";
import type { Declared } from "../statements/namespaces";
import type { Span } from "../../base/span";
import { assume, type Assumptions } from "./assumptions";
import type { Condition } from "./conditions";
import { type Doubts, doubtsOf } from "./doubts";
import { type IsSince, render, type Rendering, type Wanted } from "./rendering";
import { isKnownSound, noteIfSound, type SoundBranches, soundBranchesFor } from "./shared-conditions";
import { placeOf } from "./stretches";
import { type Branch, type Choice, type Template, templateOf } from "./template";
import { assuming, stepTo, wayTo } from "./ways";

export interface Variant extends Rendering {
  reading: Reading;
  /** Worked out when first asked for. */
  doubts?: Doubts;
}

export interface StatementSql {
  statement: Declared;
  schema?: Schema;
  template: Template;
  /** What its first word should be. */
  verb: string;
  isSince: IsSince;
  variants: Variant[];
  /** Every branch is in one of them. */
  isCovered: boolean;
  /** The work that further renderings may take. */
  allowance: number;
}

/** So many are made whatever their size, and more while they are small. That keeps the work linear in the statement. */
const FEWEST_RENDERINGS = 12;
const ALLOWANCE = 60000;

/** After an edit of a long mapper, only the edited statement has a new text. */
const readings = recent<string, { reading: Reading; bytes: number }>(512 * 1024, ({ bytes }) => bytes);

function readingOf({ statement, verb }: StatementSql, text: string): Reading {
  if (statement.source.text.length < LONG_MAPPER_BYTES) return readSql(text, verb);
  const reading = recall(readings, verb + text)?.reading ?? readSql(text, verb);
  keep(readings, verb + text, { reading, bytes: text.length + 200 });
  return reading;
}

function variantOf(sql: StatementSql, assumptions: Assumptions, wanted?: Wanted): Variant {
  const variant = render(sql.template, assumptions, sql.isSince, wanted) as Variant;
  variant.reading = readingOf(sql, variant.text);
  sql.allowance -= math.min(sql.template.branches.length + variant.text.length / 10, ALLOWANCE / FEWEST_RENDERINGS);
  return variant;
}

export function doubtsIn({ schema }: StatementSql, variant: Variant): Doubts | undefined {
  const { names } = variant.reading;
  return (variant.doubts ??= schema && names && doubtsOf(schema, variant.text, names));
}

/** The fullest rendering in which these hold: false where they cannot, and undefined once enough have been made. */
export function variantWhere(sql: StatementSql, conditions: Condition[]): Variant | false | undefined {
  if (sql.allowance <= 0) return undefined;
  const assumptions = assuming(sql.template, conditions);
  sql.allowance -= conditions.length;
  return assumptions !== undefined && variantOf(sql, assumptions);
}

/** Steers a rendering into the wanted branches, as many as can go together. */
function prefer(assumptions: Assumptions, choices: Choice[], wanted: LuaSet<Branch>): void {
  for (const { branches } of choices) {
    const branch = branches.find((each) => wanted.has(each));
    if (branch !== undefined && assume(assumptions, stepTo(branch))) prefer(assumptions, branch.choices, wanted);
  }
}

function withOuter(branches: Branch[]): LuaSet<Branch> {
  const all = new LuaSet<Branch>();
  for (const branch of branches)
    for (let each: Branch | undefined = branch; each !== undefined && !all.has(each); each = each.outer) all.add(each);
  return all;
}

/** What may be a fault, by a name that is the same in any rendering. */
function suspectsIn({ reading: { mistakes, strangers, pairings } }: Variant): Name[] {
  const uneven = pairings.filter(({ left, right }) => left.length !== right.length);
  return mistakes
    .map(({ message, from, to }) => ({ name: message, from, to }))
    .concat(
      strangers,
      uneven.map(({ keyword }) => keyword),
    );
}

function newDoubt(variant: Variant, others: Variant[]): Name | undefined {
  const doubts = variant.isLean ? suspectsIn(variant) : [];
  const known = gather(doubts.length === 0 ? [] : others, suspectsIn);
  return doubts.find((doubt) => !known.some(({ name }) => name === doubt.name));
}

/** Adds one that holds the first of `left`, if any can. A fault must show in a full rendering before a lean one may have it. */
function addVariants(sql: StatementSql, left: Branch[] | undefined): void {
  const { template, variants } = sql;
  const wanted = left && withOuter(left);
  const holding = (branch: Branch | undefined, lean?: Wanted) => {
    const assumptions = assuming(template, [wayTo(branch)]);
    if (assumptions !== undefined && wanted !== undefined) prefer(assumptions, template.choices, wanted);
    return assumptions && variantOf(sql, assumptions, lean);
  };
  const lean = holding(left?.[0], wanted ?? "all");
  const doubt = lean && newDoubt(lean, variants);
  if (lean === undefined) return;
  const full = doubt && holding(placeOf(lean, doubt)?.branch);
  if (full !== undefined) variants.push(full);
  if (doubt === undefined || newDoubt(lean, variants) === undefined) variants.push(lean);
  else if (full === undefined || (left !== undefined && !full.taken.has(left[0])))
    variants.push(...listOf(holding(left?.[0])));
}

function doubtedBranches(sql: StatementSql, variant: Variant): LuaSet<Branch> {
  const columns = doubtsIn(sql, variant)?.columns ?? [];
  const spans = (variant.reading.pasted as Span[]).concat(columns.map(({ column }) => column.name));
  return withOuter(gather(spans, (span) => listOf(placeOf(variant, span)?.branch)));
}

function cover(view: View, sql: StatementSql): void {
  const { template, variants } = sql;
  let left = template.branches.filter(({ hasText }) => hasText === true);
  let sound: SoundBranches | undefined;
  do {
    const target = variants.length === 0 ? undefined : left[0];
    const count = variants.length;
    addVariants(sql, target && left);
    const added = variants.slice(count);
    const isTaken = (branch: Branch) => added.some(({ taken }) => taken.has(branch));
    if (target !== undefined || !left.every((branch) => isTaken(branch)))
      sound ??= soundBranchesFor(view, sql.statement, variants[0].reading);
    const unreached = new LuaSet<Branch>();
    if (target !== undefined && !isTaken(target)) {
      unreached.add(target);
      [sql.isCovered, sql.allowance] = [false, sql.allowance - left.length / 10];
    }
    left = left.filter((branch) => {
      if (branch.outer !== undefined && unreached.has(branch.outer)) unreached.add(branch);
      return !unreached.has(branch) && !isTaken(branch) && (sound === undefined || !isKnownSound(sound, branch));
    });
    if (sound !== undefined)
      for (const variant of added) noteIfSound(sound, variant.taken, variant.reading, doubtedBranches(sql, variant));
  } while (left.length > 0 && sql.allowance > 0);
  sql.isCovered &&= left.length === 0;
  sql.allowance = ALLOWANCE;
}

export function versionTest(view: View, { source }: Declared): IsSince {
  return (rule) =>
    remember(view, versionTest, `${rule} ${source.path}`, () => ({
      is: holdsForVersion(view, source, (version) => version >= Since[rule]),
    })).is;
}

/** `element` is the statement's own, or its `selectKey`. Undefined where its text is broken or out of sight. */
export function sqlOfStatement(
  view: View,
  statement: Declared,
  element: Element,
  schema?: Schema,
): StatementSql | undefined {
  const template = templateOf(view, statement, element);
  if (template === undefined || template.isBroken) return undefined;
  const isSince = versionTest(view, statement);
  const verb = element === statement.element ? element.name : "select";
  const sql: StatementSql = {
    statement,
    schema,
    template,
    verb,
    isSince,
    variants: [],
    isCovered: true,
    allowance: ALLOWANCE,
  };
  cover(view, sql);
  return sql;
}
