// Writes the statement that a method lacks, in the style of the file that it goes into.
import { inBestModule } from "../../application/copies";
import { isTest, moduleOf } from "../../application/modules";
import { indentationAt, lineAt, positionAt } from "../../base/lines";
import { preferring } from "../../base/lists";
import { afterLast, beforeLast, capture, replaced, trimmed } from "../../base/text";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { parseSource, type Source } from "../../parser/source";
import type { Class } from "../../resolver/java/classes";
import { loading } from "../../resolver/java/deployment";
import { isBuiltInAlias } from "../../resolver/java/jdk";
import { contentsOf, type Type } from "../../resolver/java/types";
import { rowType } from "../../resolver/paths/results";
import { xmlFilesOfClass } from "../../resolver/statements/namespaces";
import type { Fix } from "../diagnostics/problem";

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
function indentationOf({ source, mapper: { root } }: MapperFile): [string, string] {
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

function insertion(view: View, file: MapperFile, owner: Class, method: JavaMethod): Fix {
  const {
    source,
    mapper: { root },
  } = file;
  const tag = tagFor(method);
  const row = tag === "select" ? rowType(view, { ...owner, method }) : undefined;
  const resultType = row === undefined ? "" : ` resultType="${resultTypeName(view, owner, row)}"`;
  const [outer, step] = indentationOf(file);
  const opening = `${outer}<${tag} id="${method.name}"${resultType}>\n${outer}${step}`;
  const statement = `${opening}\n${outer}</${tag}>\n`;
  const title = `Create <${tag} id="${method.name}"> in ${afterLast(source.path, "/")}`;
  const edit = (from: number, to: number, before: string, after = "") => ({
    title,
    source,
    from,
    to,
    text: before + statement + after,
    cursorAt: before.length + opening.length + 1,
  });

  if (root.contentAt >= root.to && string.sub(source.text, root.to - 2, root.to - 1) === "/>")
    return edit(root.to - 2, root.to, ">\n", "</mapper>");
  const [closerAt] = string.find(
    source.text,
    "</mapper",
    root.children[root.children.length - 1]?.to ?? root.contentAt,
    true,
  );
  const at = closerAt ?? root.to;
  const { line, column } = positionAt(source, at);
  if (trimmed(string.sub(lineAt(source, line), 1, column - 1)) !== "") return edit(at, at, "\n");
  // A blank line goes on the side where the file has none yet.
  const isSpaced = trimmed(lineAt(source, line - 1)) === "";
  return edit(
    at - column + 1,
    at - column + 1,
    isSpaced || root.children.length === 0 ? "" : "\n",
    isSpaced ? "\n" : "",
  );
}

const EMPTY_MAPPER = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="%s">
</mapper>
`;

/** Beside the module's mappers that are loaded, else where MyBatis itself looks: under the interface's own name. */
function newFilePath(view: View, { source, type }: Class): string {
  const module = moduleOf(view, source.path);
  const others = view
    .pathsWith(Key.anyMapper)
    .filter(
      (path) =>
        !path.endsWith(".java") && moduleOf(view, path) === module && isTest(view, path) === isTest(view, source.path),
    );
  const loaded = sourcesAt(view, others)
    .filter((each) => loading(view, each).status !== "unloaded")
    .map(({ path }) => path);
  const mirrored = beforeLast(replaced(`/${source.path}`, "(/src/[^/]+)/java/", "%1/resources/"), "/");
  const sibling = preferring(loaded, (path) =>
    [mirrored, `/${beforeLast(source.path, "/")}`].includes(`/${beforeLast(path, "/")}`),
  )[0] as string | undefined;
  return string.sub(
    `${sibling === undefined ? mirrored : beforeLast(`/${sibling}`, "/")}/${afterLast(type.binaryName, ".")}.xml`,
    2,
  );
}

function inNewFile(view: View, owner: Class, method: JavaMethod): Fix[] {
  const path = newFilePath(view, owner);
  if (view.sourceAt(path) !== undefined) return [];
  const draft = parseSource(path, string.format(EMPTY_MAPPER, owner.type.binaryName));
  const {
    title,
    from,
    to,
    text,
    cursorAt = 1,
  } = insertion(view, { source: draft, mapper: draft.mappers[0] }, owner, method);
  const empty: Source = { path, text: "", mappers: [] };
  const whole = string.sub(draft.text, 1, from - 1) + text + string.sub(draft.text, to, -2);
  return [{ title: `${title} (new file)`, source: empty, from: 1, to: 1, text: whole, cursorAt: from - 1 + cursorAt }];
}

/** One fix for each XML file of the interface. */
export function newStatementFixes(view: View, owner: Class, method: JavaMethod): Fix[] {
  const files = inBestModule(view, owner.source.path, xmlFilesOfClass(view, owner));
  if (files.length === 0) return inNewFile(view, owner, method);
  const fixes = files.map((file) => insertion(view, file, owner, method));
  // Variants for each database share a file name.
  if (fixes.length > 1) for (const fix of fixes) fix.title += ` (${afterLast(beforeLast(fix.source.path, "/"), "/")})`;
  return fixes;
}
