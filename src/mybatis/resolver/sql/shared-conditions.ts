// The statements of a file often include the same long list of conditions. What one has shown to be sound, the next
// need not render again, if it has the same tables.
import { distinct } from "../../base/lists";
import { memoWithin, type View } from "../../index/view";
import type { Reading } from "../../parser/sql/reading";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Properties } from "../statements/includes";
import type { Declared } from "../statements/namespaces";
import type { Branch } from "./template";

/** Each tag, with the properties under which it is sound. */
export type SoundBranches = LuaMap<Element, LuaSet<Properties>>;

export function soundBranchesFor(view: View, { mapper, element }: Declared, { tables }: Reading): SoundBranches {
  const memo = memoWithin<string, SoundBranches>(view, soundBranchesFor, mapper);
  const names = distinct(tables.map(({ name, hidden = "" }) => `${hidden}:${name}`));
  const key = `${valueOf(element, "databaseId") ?? ""} ${names.join(" ")}`;
  const sound = memo.get(key) ?? new LuaMap();
  memo.set(key, sound);
  return sound;
}

/** What stands around an `<if>AND …</if>` does not change how it reads. */
function isInCondition(branch: Branch | undefined): boolean {
  while (branch !== undefined && !branch.choice.isCondition) branch = branch.outer;
  return branch?.script.site.includedBy !== undefined;
}

export function isKnownSound(sound: SoundBranches, branch: Branch): boolean {
  return sound.get(branch.element)?.has(branch.script.site.properties) === true && isInCondition(branch);
}

/** The `doubted` ones name a column that the schema does not bear out, or paste a value. */
export function noteIfSound(
  sound: SoundBranches,
  taken: LuaSet<Branch>,
  reading: Reading,
  doubted: LuaSet<Branch>,
): void {
  const { mistakes, strangers, hidden, peculiarities, pairings, isWhole } = reading;
  if (!isWhole || mistakes.length + strangers.length + hidden.length + peculiarities.length > 0) return;
  if (pairings.some(({ left, right }) => left.length !== right.length)) return;
  for (const branch of taken) {
    if (!isInCondition(branch) || doubted.has(branch)) continue;
    const properties = sound.get(branch.element) ?? new LuaSet();
    properties.add(branch.script.site.properties);
    sound.set(branch.element, properties);
  }
}
