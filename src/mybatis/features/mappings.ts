// What a resultMap maps already.
import { gather, listOf } from "../base/lists";
import { capture, replaced } from "../base/text";
import type { View } from "../index/view";
import type { Declaration } from "../parser/java/facts";
import { annotationNamed, argumentsOf, literalOf } from "../parser/java/values";
import { codeOf, type Source } from "../parser/source";
import { childrenNamed, valueOf } from "../parser/xml/elements";
import { bindConstructorArgument } from "../resolver/paths/constructors";
import { declarationsNamed } from "../resolver/statements/ids";
import type { Declared } from "../resolver/statements/namespaces";

/** By its own children, its constructor, and the resultMaps that it extends. */
export function mappedProperties(view: View, start: Declared): LuaSet<string> {
  const names = new LuaSet<string>();
  const holders = [start];
  for (const holder of holders) {
    const { element } = holder;
    for (const child of element.children) names.add(capture(valueOf(child, "property") ?? "", "^[^.]*") ?? "");
    for (const argument of gather(childrenNamed(element, "constructor"), ({ children }) => children)) {
      for (const { declaration } of bindConstructorArgument(view, holder, argument).targets)
        names.add(declaration?.name ?? "");
      names.add(valueOf(argument, "name") ?? "");
    }
    const parent = valueOf(element, "extends");
    for (const each of parent === undefined ? [] : declarationsNamed(view, holder, "resultMap", parent))
      if (!holders.some((known) => known.element === each.element)) holders.push(each);
  }
  return names;
}

/** The column that a library's annotation gives a field, or false where it says that there is none. */
export function declaredColumn(source: Source, field: Declaration): string | false | undefined {
  if (annotationNamed(field, "Transient") !== undefined) return false;
  for (const annotation of gather(["TableField", "TableId", "Column"], (name) =>
    listOf(annotationNamed(field, name)),
  )) {
    const values = argumentsOf(codeOf(source), annotation);
    if (values.get("exist")?.[0]?.parts[0]?.name === "false" || values.get("ignore")?.[0]?.parts[0]?.name === "true")
      return false;
    const name = literalOf((values.get("value") ?? values.get("name"))?.[0])?.name;
    if (name !== undefined) return replaced(name, '[`"\\]', "");
  }
  return undefined;
}
