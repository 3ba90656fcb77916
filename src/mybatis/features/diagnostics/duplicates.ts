// Ids that MyBatis would load twice.
import { areLoadedTogether } from "../../application/loading";
import { isTest } from "../../application/modules";
import { gather, listOf } from "../../base/lists";
import { afterLast, includes } from "../../base/text";
import { Key } from "../../index/keys";
import type { View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/declarations";
import type { Source } from "../../parser/source";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { deployment, factoriesOf, loading, runtimesOf } from "../../resolver/java/deployment";
import { kindLabel } from "../../resolver/statements/ids";
import {
  type Declared,
  declaredIn,
  filesOfNamespace,
  idOf,
  idTarget,
  interfacesOf,
} from "../../resolver/statements/namespaces";
import { type Problem, problemAt } from "./problem";

function clash(view: View, a: Source, b: Source): boolean {
  if (a.java === undefined && b.java === undefined) return areLoadedTogether(view, deployment(view), a, b);
  if (a.java !== undefined && b.java !== undefined) return false;
  // Loading an XML registers its interface, which reads the annotations.
  const [xml, java] = a.java === undefined ? [a, b] : [b, a];
  const isItsInterface = interfacesOf(view, { source: xml, mapper: xml.mappers[0] }).some(
    ({ source }) => source.path === java.path,
  );
  return isItsInterface && isTest(view, xml.path) === isTest(view, java.path) && loading(view, xml).status === "loaded";
}

/** Where the build does not tell, the imports of the project's mappers do. */
function keepsFirstStatement(view: View, source: Source): boolean {
  const flavours = gather(factoriesOf(view, source), ({ flavour }) => listOf(flavour));
  const told = flavours.length > 0 ? flavours : gather(runtimesOf(view, source), ({ flavour }) => listOf(flavour));
  return told.length > 0 ? told.includes("plus") : view.has(Key.anyMyBatisPlus);
}

function duplicateOf(view: View, declared: Declared, kind: DeclarationKind): Declared | undefined {
  const { source, mapper, element } = declared;
  const id = idOf(declared);
  const isDuplicate = (other: Element) => valueOf(other, "databaseId") === valueOf(element, "databaseId");
  // Within a file the first one stands. Between files neither comes first, so both are marked.
  const first = mapper.declared[kind].get(id)?.find((other) => isDuplicate(other));
  if (first !== undefined && first !== element) return { source, mapper, element: first };
  const others = filesOfNamespace(view, mapper.namespace).filter((file) => file.source.path !== source.path);
  return declaredIn(others, kind, id).find((other) => isDuplicate(other.element) && clash(view, source, other.source));
}

export function duplicateProblems(view: View, declared: Declared, kind: DeclarationKind): Problem[] {
  const id = idOf(declared);
  if (id === "" || includes(id, "${")) return [];
  const duplicate = duplicateOf(view, declared, kind);
  if (duplicate === undefined) return [];
  const where = duplicate.source === declared.source ? "above" : `in ${afterLast(duplicate.source.path, "/")}`;
  const message = `the ${kindLabel(kind)} "${id}" is also declared ${where}`;
  return kind === "statement" && keepsFirstStatement(view, declared.source)
    ? [problemAt(idTarget(declared), "ignored-statement", `${message}; MyBatis-Plus keeps only the first`)]
    : [problemAt(idTarget(declared), "duplicate-id", message)];
}
