// A Liquibase changelog as XML elements, whichever of its two forms it is written in.
import { MAX_YAML_NODES } from "../../base/limits";
import { capture } from "../../base/text";
import { type Node, yamlTrees } from "../settings/yaml";
import { expandAttributes } from "../xml/entities";
import type { Element } from "../xml/facts";
import { parseXml } from "../xml/legacy";

/** Their value is SQL, which XML has as text. */
const OF_SQL = ["sql", "selectQuery"];
const DEEPEST = 12;

function fill(element: Element, { entries = [] }: Node, depth: number, budget: { left: number }): void {
  for (const { key, value } of depth > DEEPEST ? [] : entries) {
    if (--budget.left < 0) return;
    const { scalar } = value;
    // A list's items stand in their parent's place, and so do the lists that XML has no element for.
    if (key === undefined || key.name === "changes" || key.name === "columns") fill(element, value, depth + 1, budget);
    else if (scalar === undefined || (key.name === "sql" && element.name !== "sql")) {
      const child: Element = { ...key, contentAt: key.to, attributes: [], children: [], texts: [], parent: element };
      element.children.push(child);
      fill(child, scalar === undefined ? value : { entries: [{ key, value }] }, depth + 1, budget);
    } else if (OF_SQL.includes(key.name)) {
      const lead = capture(scalar.name, "^[|>][+-]?%s") ?? "";
      element.texts.push({ from: scalar.from + lead.length, to: scalar.to, isCdata: true });
    } else
      element.attributes.push({ name: key.name, value: scalar.decode(scalar.name), from: scalar.from, to: scalar.to });
  }
}

export function changelogTree(text: string, isXml: boolean): Element | undefined {
  if (isXml) {
    const { root } = parseXml(text);
    if (root !== undefined) expandAttributes(root);
    return root;
  }
  const top: Element = { name: "", from: 1, to: 1, contentAt: 1, attributes: [], children: [], texts: [] };
  const budget = { left: 20 * MAX_YAML_NODES };
  for (const tree of yamlTrees(text)) fill(top, tree, 0, budget);
  return top.children.find(({ name }) => name === "databaseChangeLog");
}
