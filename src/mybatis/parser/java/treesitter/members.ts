// Reads fields, methods and parameters from their nodes.
import { childOfType, endOf, field, type Node, optionalField, partsOf, startOf, textOf } from "../../treesitter";
import { hasOnlyConstants, withDimensions } from "../declarations";
import type { JavaField, JavaMethod, JavaType, JavaVariable } from "../facts";
import { dimensionsOf, readAnnotations, readType, readTypeParameters, unannotatedParts } from "./types";

function hasModifier(declaration: Node, modifier: string): boolean {
  return childOfType(childOfType(declaration, "modifiers"), modifier) !== undefined;
}

function offsetOfField(node: Node, name: string): number | undefined {
  const child = optionalField(node, name);
  return child === undefined ? undefined : startOf(child);
}

export function readFields(text: string, node: Node, owner: JavaType): JavaField[] {
  const annotations = readAnnotations(text, node);
  const sharedType = readType(text, field(node, "type"));
  const isStatic = hasOnlyConstants(owner) || hasModifier(node, "static");
  const isFinal = hasOnlyConstants(owner) || hasModifier(node, "final");
  return node.field("declarator").map((declarator) => ({
    name: textOf(text, field(declarator, "name")),
    at: startOf(field(declarator, "name")),
    from: startOf(node),
    to: endOf(node),
    annotations,
    type: withDimensions(sharedType, dimensionsOf(declarator)),
    isStatic,
    isFinal,
    valueAt: offsetOfField(declarator, "value"),
  }));
}

/** Reads a method, a constructor or an annotation type's element. */
export function readMethod(text: string, node: Node): JavaMethod {
  const name = field(node, "name");
  const returnType = optionalField(node, "type");
  return {
    name: textOf(text, name),
    at: startOf(name),
    from: startOf(node),
    to: endOf(node),
    annotations: readAnnotations(text, node),
    typeParameters: readTypeParameters(text, node),
    returnType: returnType === undefined ? undefined : withDimensions(readType(text, returnType), dimensionsOf(node)),
    parameters: readParameters(text, node),
    isStatic: hasModifier(node, "static"),
    bodyAt: offsetOfField(node, "body"),
  };
}

export function readParameters(text: string, declaration: Node): JavaVariable[] {
  return (
    partsOf(optionalField(declaration, "parameters"))
      .filter((node) => node.type() !== "receiver_parameter")
      .map((node) => readParameter(text, node))
      // The grammar takes an annotated receiver for an ordinary parameter.
      .filter((parameter) => parameter.name !== "this")
  );
}

function readParameter(text: string, node: Node): JavaVariable {
  const isVariadic = node.type() === "spread_parameter";
  const [type] = unannotatedParts(node).filter((part) => part.type() !== "modifiers");
  const declarator = childOfType(node, "variable_declarator") ?? node;
  const name = field(declarator, "name");
  return {
    name: textOf(text, name),
    at: startOf(name),
    from: startOf(node),
    to: endOf(node),
    annotations: readAnnotations(text, node),
    type: withDimensions(readType(text, type), dimensionsOf(declarator) + (isVariadic ? 1 : 0)),
  };
}
