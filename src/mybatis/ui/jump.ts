import { fail } from "../base/failure";
import type { Position } from "../base/lines";
import { distinct, listOf } from "../base/lists";
import { breathe } from "../base/pacing";
import { config } from "../config";
import { relativeTo } from "../disk/files";
import { isSqlFile } from "../parser/file-kinds";
import { fileOf, openProjects, projectNear } from "../project/editor/registry";
import type { Answer, OnEarly, Way } from "../query/jump";
import { isOrigin, loadLayers, originOf, putToUse } from "../query/origin";
import { land, toQuickfix } from "./landing";
import { tell } from "./message";
import type { BegunList } from "./selector/float";
import { type Begin, cursorPosition, markPlace, runCommand, runHoldingKeys, tellFailure } from "./waiting";

interface JumpList {
  title: string;
  items: QuickfixItem[];
  /** Why there are no items. */
  reason?: string;
}

/** @noSelf */
export interface JumpOptions {
  on_list?: (list: JumpList) => void;
  schema?: boolean;
}

function titleOf(name: string): string {
  return name === "" ? "MyBatis" : `MyBatis: ${name}`;
}

const selector = () => require("./selector") as typeof import("./selector");

/** What is left to do in the editor, once a task has done all that takes time. */
type Delivery = () => void;

/**
 * Where a jump was asked for, and the list that shows the start of its answer.
 * @noSelf
 */
interface Asker {
  isStillHere: () => boolean;
  begun?: BegunList;
}

function beginList({ name, destinations }: Answer, asker: Asker, begin: Begin): void {
  const listing = selector().prepare(destinations, "float");
  begin(() => {
    if (asker.isStillHere()) asker.begun = selector().begin(titleOf(name), listing, name);
    return () => asker.begun?.isOpen() === true;
  });
}

function prepareJump({ name, destinations, reason, remark }: Answer, asker: Asker): Delivery {
  const kind = config().selector;
  const listing = destinations.length > 1 ? selector().prepare(destinations, kind) : undefined;
  return () => {
    asker.begun?.complete(listing ?? selector().prepare(destinations, kind));
    if (asker.begun !== undefined || !asker.isStillHere()) return;
    if (listing !== undefined) selector().choose(titleOf(name), listing, kind, name);
    else if (destinations.length === 0) tell(reason ?? "nothing was found", vim.log.levels.WARN);
    else land(destinations[0], "edit", name);
    if (remark !== undefined && destinations.length > 0) tell(remark);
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

const logs = () => require("../query/log") as typeof import("../query/log");

const jumps = () => require("../query/jump") as typeof import("../query/jump");

/** A script outside any project may be one that the options of an open project name. */
function answerInScript(
  buffer: number,
  file: string,
  position: Position,
  watch: (root: string) => void,
): Answer | undefined {
  const named = config().schema.paths.length > 0 ? openProjects().filter(({ store }) => store !== undefined) : [];
  for (const project of distinct(named.concat(listOf(projectNear(buffer))))) {
    watch(project.root);
    const answer = jumps().answerInScript(putToUse(project), relativeTo(project.root, file) ?? file, position);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Any buffer may hold a log, and so may a comment in a source file. */
function answerAt(buffer: number, position: Position, watch: (root: string) => void, way: Way): Answer {
  if (!isOrigin(buffer)) {
    loadLayers();
    const file = fileOf(buffer);
    const isScript = file !== undefined && (isSqlFile(file) || vim.bo[buffer].filetype === "sql");
    const ofScript = isScript ? answerInScript(buffer, file, position, watch) : undefined;
    if (ofScript !== undefined) return ofScript;
    const names = logs().loggedNames(buffer, position);
    if (names.length === 0)
      fail(isScript ? "no table or column of the schema is under the cursor" : "no statement's id is under the cursor");
    const project = logs().projectOfLog(buffer);
    watch(project.root);
    return logs().answerLogged(putToUse(project), names);
  }
  const overlay = originOf(buffer, watch);
  const own = jumps().answerJump(overlay, buffer, position, way);
  const names = own.destinations.length > 0 || own.name !== "" ? [] : logs().loggedNames(buffer, position);
  const logged = names.length === 0 ? own : logs().answerLogged(overlay.project, names, overlay);
  return logged.destinations.length > 0 ? logged : own;
}

const OPTION_TYPES: Record<string, string | undefined> = { on_list: "function", schema: "boolean" };

function faultIn(options: unknown): string | undefined {
  if (type(options) !== "table") return `jump() takes a table, not a ${type(options)}`;
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const expected = OPTION_TYPES[key];
    if (expected === undefined) return `jump() has no option ${tostring(key)}`;
    if (type(value) !== expected) return `${key} must be a ${expected}, not a ${type(value)}`;
  }
  return undefined;
}

export function jump(options: JumpOptions = {}): void {
  const fault = faultIn(options);
  if (fault !== undefined) {
    tellFailure(fault);
    return;
  }
  const { on_list: onList, schema: takesSchema } = options;
  const [buffer, position] = [vim.api.nvim_get_current_buf(), cursorPosition()];
  const deliver = (delivery: Delivery) => {
    delivery();
  };
  if (onList === undefined) {
    const asker: Asker = { isStillHere: markPlace() };
    runHoldingKeys((watch, begin) => {
      // The other selectors are handed their list once.
      const onEarly: OnEarly = (early) => {
        if (config().selector === "float") beginList(early, asker, begin);
      };
      return prepareJump(answerAt(buffer, position, watch, { takesSchema, onEarly }), asker);
    }, deliver);
    return;
  }
  runCommand(
    (watch) => prepareList(answerAt(buffer, position, watch, { takesSchema }), onList),
    deliver,
    (reason) => {
      tellFailure(reason);
      onList({ title: titleOf(""), items: [], reason });
    },
  );
}
