import { config } from "../config";
import type { Answer } from "../query/jump";
import { originOf } from "../query/origin";
import { land, toQuickfix } from "./landing";
import { tell } from "./message";
import { cursorPosition, markPlace, runCommand, tellFailure } from "./waiting";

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

function go({ name, destinations, reason }: Answer): void {
  if (destinations.length === 0) tell(reason ?? "nothing was found", vim.log.levels.WARN);
  else if (destinations.length === 1) land(destinations[0], "edit", name);
  else
    (require("./selector") as typeof import("./selector")).choose(titleOf(name), destinations, config().selector, name);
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
  runCommand(
    (watch) => {
      const overlay = originOf(buffer, watch);
      return (require("../query/jump") as typeof import("../query/jump")).answerJump(overlay, buffer, position);
    },
    (answer) => {
      const { name, destinations, reason } = answer;
      const items = () => destinations.map((destination) => toQuickfix(destination));
      if (onList !== undefined)
        onList({ title: titleOf(name), items: items(), reason: destinations.length === 0 ? reason : undefined });
      else if (isStillHere()) go(answer);
    },
    (reason) => {
      tellFailure(reason);
      onList?.({ title: titleOf(""), items: [], reason });
    },
  );
}
