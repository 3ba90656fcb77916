// Descriptors and generic signatures, written as Java.
import { capture, replaced, WORD_BYTES } from "../../base/text";

/** Gives a class, such as `a/b/C$D`, the name that the source is to use. */
export type Namer = (name: string) => string;

interface Reading {
  text: string;
  at: number;
  nameOf: Namer;
}

const PRIMITIVES: Record<string, string | undefined> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  Z: "boolean",
  V: "void",
};
const DEEPEST = 40;

function takes(reading: Reading, character: string): boolean {
  const isThere = string.sub(reading.text, reading.at, reading.at) === character;
  if (isThere) reading.at++;
  return isThere;
}

function take(reading: Reading, pattern: string): string {
  const text = capture(reading.text, pattern, reading.at) ?? "";
  reading.at += text.length;
  return text;
}

function hasMore(reading: Reading, closer: string): boolean {
  return reading.at <= reading.text.length && !takes(reading, closer);
}

export function asIdentifier(name: string): string {
  return replaced(replaced(name, `[^${WORD_BYTES}$]`, "$"), "^%f[%d]", "_") + (name === "" ? "_" : "");
}

function readType(reading: Reading, depth = 0): string {
  const tag = take(reading, "^.");
  if (depth > DEEPEST) return "Object";
  if (tag === "[") return `${readType(reading, depth + 1)}[]`;
  if (tag === "*") return "?";
  if (tag === "+" || tag === "-") return `? ${tag === "+" ? "extends" : "super"} ${readType(reading, depth + 1)}`;
  if (tag === "T") return asIdentifier(string.sub(take(reading, "^[^;]*;?"), 1, -2));
  if (tag !== "L") return PRIMITIVES[tag] ?? "Object";
  const names: string[] = [];
  let typeArguments: string[] = [];
  do {
    names.push(take(reading, "^[^<;.]*"));
    if (!takes(reading, "<")) continue;
    typeArguments = [];
    while (hasMore(reading, ">")) typeArguments.push(readType(reading, depth + 1));
  } while (takes(reading, "."));
  takes(reading, ";");
  return reading.nameOf(names.join("$")) + (typeArguments.length === 0 ? "" : `<${typeArguments.join(", ")}>`);
}

function readTypeParameters(reading: Reading): string {
  const parameters: string[] = [];
  for (const isGeneric = takes(reading, "<"); isGeneric && hasMore(reading, ">");) {
    const name = asIdentifier(take(reading, "^[^:>]*"));
    const bounds: string[] = [];
    while (takes(reading, ":"))
      if (capture(reading.text, "^:", reading.at) === undefined) bounds.push(readType(reading));
    parameters.push(bounds.length === 0 || bounds.join() === "Object" ? name : `${name} extends ${bounds.join(" & ")}`);
  }
  return parameters.length === 0 ? "" : `<${parameters.join(", ")}>`;
}

export function typeText(text: string, nameOf: Namer): string {
  return readType({ text, at: 1, nameOf });
}

export function classSignature(text: string, nameOf: Namer): { typeParameters: string; supertypes: string[] } {
  const reading = { text, at: 1, nameOf };
  const typeParameters = readTypeParameters(reading);
  const supertypes: string[] = [];
  while (reading.at <= text.length) supertypes.push(readType(reading));
  return { typeParameters, supertypes };
}

export function methodSignature(
  text: string,
  nameOf: Namer,
): { typeParameters: string; parameters: string[]; result: string } {
  const reading = { text, at: 1, nameOf };
  const typeParameters = readTypeParameters(reading);
  const parameters: string[] = [];
  takes(reading, "(");
  while (hasMore(reading, ")")) parameters.push(readType(reading));
  return { typeParameters, parameters, result: readType(reading) };
}
