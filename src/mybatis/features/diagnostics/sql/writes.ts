// Columns that one SET or one INSERT names twice.
import { gather } from "../../../base/lists";
import { capture, includes } from "../../../base/text";
import { type ColumnUse, keyOf, nameOf } from "../../../parser/sql/scopes";
import { Kind } from "../../../parser/sql/tokens";
import type { StatementSql, Variant } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Branch } from "../../../resolver/sql/template";
import { guardOf, writesItsOwn } from "../ognl/guards";
import { branchesApart, faultAt, isOpaque, type SqlFault } from "./fault";

/** As `<if test="a != null">x = #{a},</if>`, which is not one of several ways to set `x`. */
function isPlainCopy(branches: Branch[]): boolean {
  const guard = branches.length === 1 ? guardOf(branches[0].script, branches[0].element) : undefined;
  return guard !== undefined && writesItsOwn(guard) && capture(guard.body, "=%s*#%b{}%s*,?%s*</") !== undefined;
}

/** Under two tests of their own, the caller may well pick one. */
function comeTogether(first: Place, second: Place): boolean {
  const [own, others] = branchesApart(first.branch, second.branch);
  if (first.round !== second.round || isOpaque(own.concat(others))) return false;
  const isAlike = own.length === others.length && own.every(({ test }, index) => test === others[index].test);
  return isAlike || own.length === 0 || others.length === 0 || (isPlainCopy(own) && isPlainCopy(others));
}

function repeatsIn(variant: Variant, columns: ColumnUse[]): SqlFault[] {
  const { text } = variant;
  const firsts = new LuaMap<string, ColumnUse>();
  return gather(columns, (column) => {
    const { name, qualifiers } = column;
    const key = qualifiers === undefined ? keyOf(text, name) : `${keyOf(text, qualifiers[0])}.${keyOf(text, name)}`;
    const first = firsts.get(key);
    firsts.set(key, first ?? column);
    if (first === undefined || name.kind === Kind.Hole || includes(key, "${")) return [];
    // PostgreSQL sets the items of an array one by one, and in MySQL a later value may build on an earlier one.
    const value = string.lower(capture(text, "^%s*[%[=][^,]*", name.to) ?? "");
    const isStepwise =
      capture(value, "^%s*%[") !== undefined || includes(string.gsub(value, "#{.*", "")[0], keyOf(text, name));
    const isOtherName = name.kind === Kind.Quoted && nameOf(text, name) !== nameOf(text, first.name);
    const [earlier, place] = [placeOf(variant, first.name), placeOf(variant, name)];
    if (isStepwise || isOtherName || earlier === undefined || place === undefined || !comeTogether(earlier, place))
      return [];
    const outcome =
      value === "" ? "the database refuses that" : "MySQL keeps the last value, and other databases refuse it";
    const fault = faultAt(place, "duplicate-column", `${nameOf(text, name)} is set twice; ${outcome}`);
    return [{ ...fault, branches: branchesApart(earlier.branch, place.branch)[0].concat(fault.branches) }];
  });
}

/** A lean rendering may hold two arms of one `<choose>`, which `comeTogether` tells apart. */
export function writeFaults({ variants }: StatementSql): SqlFault[] {
  return gather(variants, (variant) => gather(variant.reading.writes, (columns) => repeatsIn(variant, columns)));
}
