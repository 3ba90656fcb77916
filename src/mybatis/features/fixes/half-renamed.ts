// Joins a method and a statement again, after one of them was renamed alone.
import { PLUS_STATEMENTS } from "../../application/libraries";
import { distinct, gather, preferring } from "../../base/lists";
import { nearestName } from "../../base/spelling";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { declarationKind } from "../../parser/mapper/declarations";
import { ancestorsOf, type Class } from "../../resolver/java/classes";
import { extendsLibraryMapper } from "../../resolver/statements/ids";
import { methodsNamed, queriesCountedBy } from "../../resolver/statements/methods";
import { type Declared, idOf, interfacesOf, topLevelIn, xmlFilesOfClass } from "../../resolver/statements/namespaces";
import { callersOf } from "../../resolver/statements/string-ids";
import type { Fix } from "../changes";
import { planIds, variantsOf } from "../rename/ids";
import { emptyPlan } from "../rename/plan";
import { usesOfId } from "../uses/uses";
import { methodsWithoutStatement } from "./new-statement";

const MOST_OFFERED = 3;

function renaming(view: View, statement: Declared, newName: string): Fix[] {
  const plan = emptyPlan(idOf(statement), newName);
  planIds(view, plan, variantsOf(view, statement));
  return plan.obstacles.length > 0
    ? []
    : [{ title: `Rename statement ${plan.oldName} to ${newName}`, changes: plan.changes }];
}

/** The nearest in spelling comes first. */
function likeliest<T>(items: T[], name: string, nameOf: (item: T) => string): T[] {
  const nearest = nearestName(
    name,
    items.map((item) => nameOf(item)),
  );
  const ranked = items
    .filter((item) => nameOf(item) === nearest)
    .concat(items.filter((item) => nameOf(item) !== nearest));
  return ranked.slice(0, MOST_OFFERED);
}

function lacksMethod(view: View, statement: Declared, owner: Class): boolean {
  const id = idOf(statement);
  if (queriesCountedBy(view, statement).length > 0) return false;
  const overridesLibrary = extendsLibraryMapper(view, owner) && PLUS_STATEMENTS.has(id);
  return (
    declarationKind(statement.element) === "statement" &&
    id !== "" &&
    methodsNamed(view, owner, id).length === 0 &&
    !overridesLibrary
  );
}

export function renamesForMethod(view: View, owner: Class, { name }: JavaMethod): Fix[] {
  const orphans = gather(xmlFilesOfClass(view, owner), topLevelIn).filter(
    (each) => lacksMethod(view, each, owner) && callersOf(view, each).certain.length === 0,
  );
  // One that a nested select uses needs no method.
  const unused = preferring(
    distinct(orphans, (each) => idOf(each)),
    (each) => usesOfId(view, each).length === 0,
  );
  return gather(
    likeliest(unused, name, (each) => idOf(each)),
    (orphan) => renaming(view, orphan, name),
  );
}

export function renamesForStatement(view: View, statement: Declared): Fix[] {
  const owners = interfacesOf(view, statement).filter((owner) => lacksMethod(view, statement, owner));
  const methods = gather(
    gather(owners, (owner) => ancestorsOf(view, owner)),
    (owner) => methodsWithoutStatement(view, owner),
  );
  return gather(
    likeliest(methods, idOf(statement), ({ name }) => name),
    ({ name }) => renaming(view, statement, name),
  );
}
