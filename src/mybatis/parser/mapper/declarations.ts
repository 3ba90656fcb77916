import type { Element } from "../xml/facts";

export type DeclarationKind = "statement" | "fragment" | "resultMap" | "parameterMap";

const KIND_OF_TAG: Record<string, DeclarationKind | undefined> = {
  select: "statement",
  insert: "statement",
  update: "statement",
  delete: "statement",
  sql: "fragment",
  resultMap: "resultMap",
  parameterMap: "parameterMap",
};

export function declarationKind(element: Element): DeclarationKind | undefined {
  return element.parent?.name === "mapper" ? KIND_OF_TAG[element.name] : undefined;
}
