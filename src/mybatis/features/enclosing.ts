// The declaration that a place is in.
import { spanAt } from "../base/span";
import type { MapperFile } from "../index/mentions";
import type { Source } from "../parser/source";
import { topLevelOf, valueOf } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import type { Enclosing } from "../resolver/binding";
import { contextAt } from "../resolver/java/classes";
import { mapperFilesIn } from "../resolver/statements/namespaces";

export function enclosingElement({ mapper }: MapperFile, element: Element): Enclosing {
  const top = topLevelOf(element);
  if (mapper.embedded !== undefined)
    for (const [{ name }, each] of mapper.embedded) if (each === top) return { within: name };
  return {
    within: mapper.annotated?.methods.get(top)?.name ?? valueOf(top, "id"),
    databaseId: valueOf(top, "databaseId"),
  };
}

export function enclosingAt(source: Source, offset: number): Enclosing {
  for (const file of mapperFilesIn(source)) {
    const element = spanAt(file.mapper.root.children, offset);
    if (element !== undefined) return enclosingElement(file, element);
  }
  return { within: spanAt(contextAt(source, offset).type?.methods ?? [], offset)?.name };
}
