// How far a slip in the markup reaches. Beyond that, names are judged as ever.
import { closest } from "../xml/elements";
import type { Element } from "../xml/facts";
import { DTDS } from "./dtd";

/** Whether it has an attribute that MyBatis does not know, and that may be one of its own, misspelt. */
export function hasStrangeAttribute({ name, attributes }: Element): boolean {
  const known = DTDS.mapper[name]?.attributesByName;
  if (known !== undefined) for (const attribute of attributes) if (!known.has(attribute.name)) return true;
  return false;
}

/** Whether this part of a statement may have been meant to declare a name that we do not see. */
export function mayHideNames(element: Element): boolean {
  const { name, damage, parent } = element;
  if (damage === "content" || DTDS.mapper[name] === undefined) return true;
  if (name === "foreach" || name === "bind") return damage === "attributes" || hasStrangeAttribute(element);
  if (name === "include" || name === "property") return damage !== undefined || hasStrangeAttribute(element);
  return damage === "attributes" && (name === "selectKey" || parent?.parent === undefined);
}

const OWNERS = ["association", "collection", "case"];

/** Whether the type that a mapping belongs to may be another than it seems. */
export function mayHaveOtherOwner({ parent }: Element): boolean {
  const isUnclear = (outer: Element) =>
    outer.parent !== undefined &&
    (outer.damage === "content" ||
      DTDS.mapper[outer.name] === undefined ||
      (OWNERS.includes(outer.name) && (outer.damage !== undefined || hasStrangeAttribute(outer))));
  return closest(parent, isUnclear) !== undefined;
}
