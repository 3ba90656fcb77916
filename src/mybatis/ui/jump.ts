import { breathe } from "../base/pacing";
import { config } from "../config";
import type { Answer } from "../query/jump";
import { originOf } from "../query/origin";
import { land, toQuickfix } from "./landing";
import { tell } from "./message";
import { cursorPosition, markPlace, runCommand, runHoldingKeys, tellFailure } from "./waiting";

interface JumpList {
  title: string;
  items: QuickfixItem[];
  /** Why there are no items. */
  reason?: string;
}

/** @noSelf */
export interface JumpOptions {
  on_list?: (list: JumpList) => void;
}

function titleOf(name: string): string {
  return name === "" ? "MyBatis" : `MyBatis: ${name}`;
}

const selector = () => require("./selector") as typeof import("./selector");

/** What is left to do in the editor, once a task has done all that takes time. */
type Delivery = () => void;

function prepareJump({ name, destinations, reason }: Answer, isStillHere: () => boolean): Delivery {
  const kind = config().selector;
  const listing = destinations.length > 1 ? selector().prepare(destinations, kind) : undefined;
  return () => {
    if (!isStillHere()) return;
    if (listing !== undefined) selector().choose(titleOf(name), listing, kind, name);
    else if (destinations.length === 0) tell(reason ?? "nothing was found", vim.log.levels.WARN);
    else land(destinations[0], "edit", name);
  };
}

function prepareList({ name, destinations, reason }: Answer, onList: (list: JumpList) => void): Delivery {
  const items = destinations.map((destination) => {
    breathe();
    return toQuickfix(destination);
  });
  return () => {
    onList({ title: titleOf(name), items, reason: items.length === 0 ? reason : undefined });
  };
}

function faultIn(options: unknown): string | undefined {
  if (type(options) !== "table") return `jump() takes a table, not a ${type(options)}`;
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    if (key !== "on_list") return `jump() has no option ${tostring(key)}`;
    if (typeof value !== "function") return `on_list must be a function, not a ${type(value)}`;
  }
  return undefined;
}

export function jump(options: JumpOptions = {}): void {
  const fault = faultIn(options);
  if (fault !== undefined) {
    tellFailure(fault);
    return;
  }
  const onList = options.on_list;
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  const answer = (watch: (root: string) => void) => {
    const overlay = originOf(buffer, watch);
    return (require("../query/jump") as typeof import("../query/jump")).answerJump(overlay, buffer, position);
  };
  const deliver = (delivery: Delivery) => {
    delivery();
  };
  if (onList === undefined) {
    runHoldingKeys((watch) => prepareJump(answer(watch), isStillHere), deliver);
    return;
  }
  runCommand(
    (watch) => prepareList(answer(watch), onList),
    deliver,
    (reason) => {
      tellFailure(reason);
      onList({ title: titleOf(""), items: [], reason });
    },
  );
}
