// Reads names, annotations and types as written from their nodes.
import { NONE } from "../../lists";
import {
  childOfType,
  endOf,
  field,
  type Node,
  optionalField,
  partsOf,
  spanOf,
  startOf,
  textOf,
} from "../../treesitter";
import { withDimensions } from "../declarations";
import type { Annotation, TypeParameter, TypeRef } from "../facts";

function isAnnotation(node: Node): boolean {
  return node.type() === "annotation" || node.type() === "marker_annotation";
}

export function unannotatedParts(node: Node | undefined): Node[] {
  return partsOf(node).filter((part) => !isAnnotation(part));
}

/** Joins the segments, since blanks and comments may stand between them. */
export function dottedName(text: string, node: Node): string {
  if (node.type() !== "scoped_identifier") return textOf(text, node);
  return `${dottedName(text, field(node, "scope"))}.${textOf(text, field(node, "name"))}`;
}

/** Those among the declaration's modifiers, and those after a method's type parameters. */
export function readAnnotations(text: string, declaration: Node): Annotation[] {
  const candidates = partsOf(childOfType(declaration, "modifiers"));
  if (declaration.type() === "method_declaration") {
    for (const part of partsOf(declaration)) candidates.push(part);
  }
  return candidates.filter((node) => isAnnotation(node)).map((node) => readAnnotation(text, node));
}

function readAnnotation(text: string, node: Node): Annotation {
  const name = field(node, "name");
  const argumentList = optionalField(node, "arguments");
  return {
    name: textOf(text, optionalField(name, "name") ?? name),
    from: startOf(node),
    to: endOf(node),
    argumentsAt: argumentList === undefined ? undefined : startOf(argumentList),
  };
}

/** Counts the brackets of an array type, or those after a declared name. */
export function dimensionsOf(node: Node): number {
  const dimensions = optionalField(node, "dimensions");
  let count = 0;
  if (dimensions === undefined) return count;
  for (const [child] of dimensions.iter_children()) {
    if (child.type() === "[") count++;
  }
  return count;
}

export function readType(text: string, node: Node): TypeRef {
  const { from, to } = spanOf(node);
  const parts = unannotatedParts(node);
  switch (node.type()) {
    case "annotated_type":
      return readType(text, parts[0]);
    case "array_type":
      return withDimensions(readType(text, parts[0]), dimensionsOf(node));
    case "generic_type": {
      const typeArguments = partsOf(parts[1]).map((argument) => readType(text, argument));
      return { name: readType(text, parts[0]).name, from, to, typeArguments, dimensions: 0 };
    }
    case "scoped_type_identifier": {
      const { name, typeArguments } = readType(text, parts[0]);
      return { name: `${name}.${textOf(text, parts[1])}`, from, to, typeArguments, dimensions: 0 };
    }
    case "wildcard": {
      if (childOfType(node, "extends") !== undefined) return readType(text, parts[0]);
      const at = startOf(childOfType(node, "?") ?? node);
      return { name: "?", from: at, to: at + 1, typeArguments: NONE, dimensions: 0 };
    }
    default:
      return { name: textOf(text, node), from, to, typeArguments: NONE, dimensions: 0 };
  }
}

export function readTypeParameters(text: string, declaration: Node): TypeParameter[] {
  return partsOf(childOfType(declaration, "type_parameters")).map((parameter) => {
    const [name, bounds] = unannotatedParts(parameter);
    return {
      name: textOf(text, name),
      bound: bounds === undefined ? undefined : readType(text, partsOf(bounds)[0]),
    };
  });
}
