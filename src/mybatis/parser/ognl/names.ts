// The names in an OGNL expression, each in its place in the file.
import { type Mapped, originOf } from "../../base/mapped";
import { slice, type Span } from "../../base/span";
import { includes, matches, type Name } from "../../base/text";
import type { Path, Syntax } from "../mapper/paths";
import { expanded } from "../xml/entities";
import { eachNode, type Node, readOgnl } from "./tree";

/** `@a.b.Class@member` */
export interface StaticAccess {
  className: Name;
  member?: Name;
}

export interface Expression {
  paths: Path[];
  statics: StaticAccess[];
  /** Set when the whole expression is this one path, whose type is then the expression's. */
  onlyPath?: Path;
}

function place<T extends Span>(span: T, decoded: Mapped): T {
  const { from, to } = decoded.origins === undefined ? span : originOf(decoded, span);
  const shift = decoded.origins === undefined ? decoded.from - 1 : 0;
  span.from = from + shift;
  span.to = to + shift;
  return span;
}

export function parseOgnl(text: string, from: number, syntax: Syntax): Expression {
  const decoded = includes(text, "&") && matches(text, "&#?%w+;") ? expanded(text, from) : { text, from };
  const { root } = readOgnl(decoded.text);
  const expression: Expression = { paths: [], statics: [] };
  const assigned: Node[] = [];
  eachNode(root, (node) => {
    if (node.kind === "path" && node.receiver === undefined) {
      const path: Path = { syntax, steps: [] };
      for (const { name, from, to, indexes, isCall } of node.steps)
        path.steps.push(place({ name, from, to, indexes, isCall }, decoded));
      if (assigned.includes(node)) path.isAssigned = true;
      if (node === root) expression.onlyPath = path;
      expression.paths.push(path);
    } else if (node.kind === "static" && node.className !== undefined) {
      const className = place({ ...node.className, name: slice(decoded.text, node.className) }, decoded);
      expression.statics.push({ className, member: node.member && place({ ...node.member }, decoded) });
    } else if (node.kind === "binary" && node.operators[0] === "=") assigned.push(...node.operands.slice(0, -1));
  });
  return expression;
}
