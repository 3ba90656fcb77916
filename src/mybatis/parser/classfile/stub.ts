// Writes a class file as Java without bodies. The Java parser reads that, so both give the same facts, and a jump has
// a place to land.
import { band } from "../../base/bits";
import { distinct } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { afterLast, beforeLast, capture, includes, matches, replaced } from "../../base/text";
import type { Declaration, JavaFile } from "../java/facts";
import { type ClassAnnotation, type ClassFile, type ClassMember, type ClassValue, Flag, hasFlag } from "./reader";
import { asIdentifier, classSignature, methodSignature, type Namer, typeText } from "./signatures";

/** @noSelf */
interface Writer {
  lines: string[];
  nameOf: Namer;
  load: (name: string) => ClassFile | undefined;
}

const INDENT = "    ";
const MOST_LINES = 50000;
const ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

function quoted(text: string): string {
  const [escaped] = string.gsub(text, '[%z%c"\\]', (character) => ESCAPES[character] ?? " ");
  return `"${escaped}"`;
}

function valueText(value: ClassValue, nameOf: Namer): string {
  switch (value.kind) {
    case "string":
      return quoted(value.text);
    case "class":
      return `${typeText(value.text, nameOf)}.class`;
    case "enum":
      return `${typeText(value.type, nameOf)}.${asIdentifier(value.text)}`;
    case "annotation":
      return annotationText(value.annotation, nameOf);
    case "array": {
      const items = value.items.map((item) => valueText(item, nameOf)).join(", ");
      return value.items.length === 1 ? items : `{${items}}`;
    }
    default:
      return capture(value.text, "^[%w-]+$") ?? "0";
  }
}

function annotationText({ type, values }: ClassAnnotation, nameOf: Namer): string {
  const isLone = values.length === 1 && values[0][0] === "value";
  const written = values.map(([name, value]) => (isLone ? "" : `${asIdentifier(name)} = `) + valueText(value, nameOf));
  return `@${typeText(type, nameOf)}${values.length === 0 ? "" : `(${written.join(", ")})`}`;
}

function write({ lines, nameOf }: Writer, indent: string, { annotations }: ClassMember, declaration: string): void {
  for (const annotation of annotations)
    if (annotation.type !== "Lkotlin/Metadata;") lines.push(indent + annotationText(annotation, nameOf));
  lines.push(indent + declaration);
}

const MODIFIERS: [number, string][] = [
  [0x1, "public"],
  [Flag.Private, "private"],
  [0x4, "protected"],
  [Flag.Static, "static"],
  [Flag.Final, "final"],
  [Flag.Abstract, "abstract"],
];

function modifiersOf(flags: number, implied = 0): string {
  return MODIFIERS.map(([flag, word]) => (band(flags, flag) !== 0 && band(implied, flag) === 0 ? `${word} ` : "")).join(
    "",
  );
}

function variableText({ signature, descriptor, name }: ClassMember, nameOf: Namer): string {
  return `${typeText(signature ?? descriptor, nameOf)} ${asIdentifier(name)}`;
}

function methodText({ nameOf }: Writer, owner: ClassFile, ownerName: string, method: ClassMember): string {
  const { flags, name, parameterNames = [], parameterAnnotations = [] } = method;
  const { typeParameters, parameters, result } = methodSignature(method.signature ?? method.descriptor, nameOf);
  // The compiler puts parameters of its own first, and not into each list.
  const fromEnd = <T>(list: T[], index: number) => list[list.length - parameters.length + index] as T | undefined;
  const written = parameters.map((type, index) => {
    const annotations = (fromEnd(parameterAnnotations, index) ?? []).map((each) => `${annotationText(each, nameOf)} `);
    const isVarargs = hasFlag(flags, Flag.Varargs) && index === parameters.length - 1;
    const given = fromEnd(parameterNames, index) ?? "";
    return `${annotations.join("")}${isVarargs ? replaced(type, "%[%]$", "...") : type} ${given === "" ? `arg${index}` : asIdentifier(given)}`;
  });
  const [isInterface, isAbstract] = [hasFlag(owner.flags, Flag.Interface), hasFlag(flags, Flag.Abstract)];
  const isDefault = isInterface && !isAbstract && !hasFlag(flags, Flag.Static);
  const head = name === "<init>" ? asIdentifier(ownerName) : `${result} ${asIdentifier(name)}`;
  const modifiers = modifiersOf(flags, isInterface ? 0x1 + Flag.Abstract : 0) + (isDefault ? "default " : "");
  return `${modifiers}${typeParameters === "" ? "" : `${typeParameters} `}${head}(${written.join(", ")})${isAbstract ? ";" : " {}"}`;
}

function kindOf({ flags, components }: ClassFile): string {
  if (hasFlag(flags, Flag.Interface)) return hasFlag(flags, Flag.Annotation) ? "@interface" : "interface";
  return hasFlag(flags, Flag.Enum) ? "enum" : components === undefined ? "class" : "record";
}

const IMPLIED_SUPERTYPES = [
  "",
  "java/lang/Object",
  "java/lang/Enum",
  "java/lang/Record",
  "java/lang/annotation/Annotation",
];

function headerOf({ nameOf }: Writer, file: ClassFile, flags: number, name: string): string {
  const kind = kindOf(file);
  const { typeParameters, supertypes } = classSignature(
    file.signature ?? file.supertypes.map((each) => `L${each};`).join(""),
    nameOf,
  );
  const clause = (keyword: string, isMeant: (index: number) => boolean) => {
    const names = supertypes.filter(
      (_, index) => isMeant(index) && !IMPLIED_SUPERTYPES.includes(file.supertypes[index] ?? ""),
    );
    return names.length === 0 ? "" : ` ${keyword} ${names.join(", ")}`;
  };
  const components =
    file.components === undefined ? "" : `(${file.components.map((each) => variableText(each, nameOf)).join(", ")})`;
  const parents =
    clause("extends", (index) => index === 0) +
    clause(kind === "interface" ? "extends" : "implements", (index) => index > 0);
  const implied = kind === "class" ? 0 : Flag.Abstract + Flag.Final + Flag.Static;
  return `${modifiersOf(flags, implied)}${kind} ${asIdentifier(name)}${typeParameters}${components}${parents} {`;
}

function writeClass(writer: Writer, file: ClassFile, flags: number, name: string, indent: string): void {
  const { lines, nameOf } = writer;
  const inner = indent + INDENT;
  write(writer, indent, file, headerOf(writer, file, flags, name));
  const isWritten = (member: ClassMember) => !hasFlag(member.flags, Flag.Synthetic) && member.name !== "<clinit>";
  const fields = file.fields.filter(
    (field) => isWritten(field) && (file.components === undefined || hasFlag(field.flags, Flag.Static)),
  );
  if (kindOf(file) === "enum")
    lines.push(
      `${inner}${fields
        .filter((field) => hasFlag(field.flags, Flag.Enum))
        .map((field) => asIdentifier(field.name))
        .join(", ")};`,
    );
  for (const field of fields.filter((each) => !hasFlag(each.flags, Flag.Enum))) {
    const value =
      field.constant !== undefined && field.descriptor === "Ljava/lang/String;" ? ` = ${quoted(field.constant)}` : "";
    write(writer, inner, field, `${modifiersOf(field.flags)}${variableText(field, nameOf)}${value};`);
  }
  for (const method of file.methods.filter((each) => isWritten(each))) {
    lines.push("");
    write(writer, inner, method, methodText(writer, file, name, method));
    breathe();
  }
  for (const member of distinct(file.members, (each) => each.name)) {
    const nested = lines.length < MOST_LINES ? writer.load(member.name) : undefined;
    if (nested?.name !== member.name) continue;
    lines.push("");
    writeClass(writer, nested, member.flags, string.sub(member.name, file.name.length + 2), inner);
  }
  lines.push(`${indent}}`);
}

/** `load` gives a member class by its name. */
export function stubOf(file: ClassFile, load: Writer["load"]): string {
  const dotted = (name: string) =>
    name
      .split("/")
      .map((segment) => asIdentifier(segment))
      .join(".");
  const importsBySimpleName = new LuaMap<string, string>();
  const imports: string[] = [];
  importsBySimpleName.set(afterLast(file.name, "/"), file.name);
  const nameOf = (name: string) => {
    const outermost = capture(name, "^(.-[^/$])%$") ?? name;
    const simple = afterLast(outermost, "/");
    const nested = replaced(dotted(string.sub(name, outermost.length + 1)), "%$(%D)", ".%1");
    if (!importsBySimpleName.has(simple) && includes(outermost, "/") && beforeLast(outermost, "/") !== "java/lang")
      imports.push(`import ${dotted(outermost)};`);
    importsBySimpleName.set(simple, importsBySimpleName.get(simple) ?? outermost);
    return (
      dotted(importsBySimpleName.get(simple) === outermost ? simple : outermost) + (outermost === name ? "" : nested)
    );
  };
  const writer: Writer = { lines: [], nameOf, load };
  writeClass(writer, file, file.flags, afterLast(file.name, "/"), "");
  table.sort(imports);
  const packageName = beforeLast(file.name, "/");
  const head = [
    "// Made from the class file, as there are no sources.",
    ...(packageName === "" ? [] : [`package ${dotted(packageName)};`]),
    "",
  ];
  return `${table.concat(head.concat(imports, imports.length === 0 ? [] : [""], writer.lines), "\n")}\n`;
}

/** Whether sources declare all that a mapper could name on the class. They may be older, or leave work to a generator. */
export function describes(text: string, java: JavaFile, file: ClassFile): boolean {
  const type = java.types.find(({ binaryName }) => binaryName === replaced(file.name, "/", "."));
  if (type === undefined || java.isBroken) return false;
  const hasLombok = includes(text, "lombok.");
  const isDeclared = (declared: Declaration[], { name, flags }: ClassMember) =>
    hasFlag(flags, Flag.Synthetic) ||
    (hasLombok && hasFlag(flags, Flag.Static)) ||
    declared.some((each) => each.name === name);
  const accessors = hasLombok
    ? []
    : file.methods.filter(({ name }) => matches(name, "^[gs]et%u") || matches(name, "^is%u"));
  const written = file.fields.filter(({ name }) => !name.startsWith("$"));
  return (
    type.fields.every(({ name }) => written.some((field) => field.name === name)) &&
    written.every((field) => isDeclared(type.fields, field)) &&
    accessors.every((method) => isDeclared([...type.methods, ...type.fields], method))
  );
}
