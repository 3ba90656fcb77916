// Writes the statement that a method lacks, in the style of the file that it goes into.
import { inBestModule } from "../../application/copies";
import { indentationAt, lineAt, positionAt } from "../../base/lines";
import { distinct, lowest } from "../../base/lists";
import { afterLast, beforeLast, capture, replaced, trimmed } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import { valueOf } from "../../parser/xml/elements";
import type { Class } from "../../resolver/java/classes";
import { isBuiltInAlias } from "../../resolver/java/jdk";
import { contentsOf, type Type } from "../../resolver/java/types";
import { ownerOf, rowType } from "../../resolver/paths/results";
import { bindMethod } from "../../resolver/statements/interfaces";
import { manglerOf } from "../../resolver/statements/mangling";
import type { Signature } from "../../resolver/statements/methods";
import { type Declared, idOf, topLevelIn, xmlFilesOfClass } from "../../resolver/statements/namespaces";
import { type Change, changedText, type Fix } from "../changes";
import { draftFor } from "./new-file";

const VERBS = {
  insert: ["insert", "add", "create", "save"],
  update: ["update", "modify", "edit", "change", "set", "reset", "mark"],
  delete: ["delete", "remove", "del", "clear", "clean", "purge", "truncate"],
};

function tagFor(method: JavaMethod): string {
  const name = capture(method.name, "^batch(%u.*)") ?? capture(method.name, "^bulk(%u.*)") ?? method.name;
  const verb = string.lower(capture(name, "^%a%l*") ?? "");
  for (const [tag, verbs] of pairs(VERBS)) if (verbs.includes(verb)) return tag;
  const givesNothing =
    method.returnType?.name === "void" && !method.parameters.some(({ type }) => type.name === "ResultHandler");
  return givesNothing ? "update" : "select";
}

const PACKAGES_ON_DEMAND: Record<string, string | undefined> = {
  LocalDate: "java.time",
  LocalDateTime: "java.time",
  LocalTime: "java.time",
  Instant: "java.time",
  UUID: "java.util",
};

function resultTypeName(view: View, { source }: Class, type: Type): string {
  if (type.classes.length > 0) return type.classes[0].type.binaryName;
  if (contentsOf(view, type)?.container === "map") return "map";
  const imported = source.java?.imports.find(
    ({ name, isOnDemand }) => !isOnDemand && afterLast(name, ".") === type.name,
  );
  if (imported !== undefined) return imported.name;
  // The alias `byte[]` means `Byte[]`.
  if (isBuiltInAlias(type.name)) return type.name === "byte[]" ? "_byte[]" : string.lower(type.name);
  const known = PACKAGES_ON_DEMAND[type.name];
  return known === undefined ? type.name : `${known}.${type.name}`;
}

/** The indentation of the file's declarations, and what their content adds to it. */
export function indentationOf({ source, mapper: { root } }: MapperFile): [string, string] {
  const own = root.children.find(({ from }) => positionAt(source, from).line !== positionAt(source, root.from).line);
  const outer = own === undefined ? "  " : indentationAt(source, own.from);
  for (const { contentAt, to, children, texts } of root.children) {
    const contentLine = positionAt(source, contentAt).line + 1;
    if (children.length + texts.length === 0 || contentLine >= positionAt(source, to - 1).line) continue;
    const inner = capture(lineAt(source, contentLine), "^([ \t]*)%S") ?? "";
    if (inner.length > outer.length && inner.startsWith(outer)) return [outer, string.sub(inner, outer.length + 1)];
  }
  return [outer, outer === "" ? "  " : outer];
}

/** A resultType would leave null each property whose column has another name. The most used one is the usual one. */
function resultMapFor(view: View, file: MapperFile, row: Type): string | undefined {
  const declared = topLevelIn(file);
  const fitting = declared.filter(
    (each) =>
      each.element.name === "resultMap" &&
      idOf(each) !== "" &&
      ownerOf(view, each, each.element).types.some(({ classes }) =>
        classes.some(({ type }) => type === row.classes[0]?.type),
      ),
  );
  const uses = (resultMap: Declared) =>
    declared.filter(({ element }) => valueOf(element, "resultMap") === idOf(resultMap)).length;
  return lowest(fitting, (each) => -uses(each)).map((each) => idOf(each))[0];
}

function resultAttribute(view: View, file: MapperFile, signature: Signature): string {
  const row =
    tagFor(signature.method) === "select"
      ? rowType(view, {
          ...signature,
          method: { ...signature.method, returnType: signature.method.awaited ?? signature.method.returnType },
        })
      : undefined;
  if (row === undefined) return "";
  const resultMap = resultMapFor(view, file, row);
  return resultMap === undefined
    ? ` resultType="${resultTypeName(view, signature, row)}"`
    : ` resultMap="${resultMap}"`;
}

/** At the end of the file, indented as `model` is. */
function appended(view: View, file: MapperFile, signatures: Signature[], model = file): Change {
  const {
    source,
    mapper: { root },
  } = file;
  const [outer, step] = indentationOf(model);
  const openings = signatures.map(
    (each) =>
      `${outer}<${tagFor(each.method)} id="${each.method.name}"${resultAttribute(view, file, each)}>\n${outer}${step}`,
  );
  const statements = openings
    .map((opening, index) => `${opening}\n${outer}</${tagFor(signatures[index].method)}>\n`)
    .join("\n");
  const change = (from: number, to: number, before: string, after = "") => ({
    source,
    from,
    to,
    text: before + statements + after,
    cursorAt: before.length + openings[0].length + 1,
  });
  if (root.contentAt >= root.to && string.sub(source.text, root.to - 2, root.to - 1) === "/>")
    return change(root.to - 2, root.to, ">\n", "</mapper>");
  const [closerAt] = string.find(
    source.text,
    "</mapper",
    root.children[root.children.length - 1]?.to ?? root.contentAt,
    true,
  );
  const at = closerAt ?? root.to;
  const { line, column } = positionAt(source, at);
  if (trimmed(string.sub(lineAt(source, line), 1, column - 1)) !== "") return change(at, at, "\n");
  // A blank line goes on the side where the file has none yet.
  const isSpaced = trimmed(lineAt(source, line - 1)) === "";
  return change(
    at - column + 1,
    at - column + 1,
    isSpaced || root.children.length === 0 ? "" : "\n",
    isSpaced ? "\n" : "",
  );
}

function titleFor(signatures: Signature[], { path }: Source): string {
  const [{ method }] = signatures;
  const what =
    signatures.length === 1 ? `<${tagFor(method)} id="${method.name}">` : `all ${signatures.length} missing statements`;
  return `Create ${what} in ${afterLast(path, "/")}`;
}

function inNewFile(view: View, owner: Class, signatures: Signature[]): Fix[] {
  const { draft, sibling } = draftFor(view, owner);
  const { path } = draft.source;
  if ((view.sourceAt(path)?.text ?? "") !== "") return [];
  const change = appended(view, draft, signatures, sibling);
  const text = replaced(changedText({ source: draft.source, changes: [change] }), "\n$", "");
  const whole = {
    source: { path, text: "", mappers: [] },
    from: 1,
    to: 1,
    text,
    cursorAt: change.from - 1 + (change.cursorAt ?? 1),
  };
  return [{ title: `${titleFor(signatures, draft.source)} (new file)`, changes: [whole] }];
}

/** One fix for each XML file of the interface. */
export function newStatementFixes(view: View, owner: Class, methods: JavaMethod[]): Fix[] {
  const signatures = methods.map((method) => ({ ...owner, typeArguments: [], method }));
  const files = inBestModule(view, owner.source.path, xmlFilesOfClass(view, owner));
  if (files.length === 0) return inNewFile(view, owner, signatures);
  return files.map((file) => {
    // Variants for each database share a file name.
    const folder = files.length > 1 ? ` (${afterLast(beforeLast(file.source.path, "/"), "/")})` : "";
    return { title: titleFor(signatures, file.source) + folder, changes: [appended(view, file, signatures)] };
  });
}

/** Overloads share one statement. */
export function methodsWithoutStatement(view: View, owner: Class): JavaMethod[] {
  const missing = owner.type.methods.filter(
    (method) => bindMethod(view, owner, method).status === "missing" && manglerOf(view, owner, method) === undefined,
  );
  return distinct(missing, ({ name }) => name);
}
