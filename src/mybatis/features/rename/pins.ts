// A library makes up an entity's table and columns from its Java names. A rename pins the old name in an annotation.
import { classpathOf, versionOf } from "../../application/dependencies";
import { FLAVOUR_NAMES, versionNumber } from "../../application/libraries";
import { moduleOf } from "../../application/modules";
import { runtimeOf } from "../../application/runtime";
import { indentationAt, positionAt } from "../../base/lines";
import { distinct, gather, listOf } from "../../base/lists";
import { spanOfName } from "../../base/span";
import { afterLast, beforeLast, capture, includes, replaced } from "../../base/text";
import type { View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { annotationNamed, argumentsOf, literalOf } from "../../parser/java/values";
import type { Source } from "../../parser/source";
import { declarationTarget } from "../../resolver/binding";
import { type Class, resolveClassName } from "../../resolver/java/classes";
import { fieldOf } from "../../resolver/java/constants";
import { entitiesOf, type Entity, importsFrom } from "../../resolver/java/entities";
import { columnDerivation, type Derivation, type Outcome, tableDerivation, UNTOLD } from "../entities/derived-names";
import { importOf } from "../imports";
import { javaPaths, pathsThatSpell } from "../uses/call-sites";
import { obstruct, type Plan } from "./plan";

type Pin = Omit<Derivation, "rules"> & { name: string };

const TK_ON_JAKARTA = 50000;

/** tk.mybatis reads only those annotations of JPA that its version was built on. */
function jpaPackage(view: View, { source, madeBy }: Entity): string {
  const [javax, jakarta] = ["javax.persistence.", "jakarta.persistence."];
  const imported = [javax, jakarta].find((name) => importsFrom(source, name));
  if (imported !== undefined) return imported;
  const { libraries } = classpathOf(view, moduleOf(view, madeBy.path), false);
  const [version] = gather(libraries, (each) =>
    listOf(each.group === "tk.mybatis" ? versionNumber(versionOf(view, each)) : undefined),
  );
  const isNew =
    version === undefined ? pathsThatSpell(view, javaPaths(view), [jakarta]).length > 0 : version >= TK_ON_JAKARTA;
  return isNew ? jakarta : javax;
}

/** Undefined where the rename changes nothing in the database. */
function pinOf(view: View, { oldName, newName }: Plan, entity: Entity, outcome: Outcome): Pin | string | undefined {
  if (typeof outcome !== "object") return outcome;
  const { rules, annotation, key, also } = outcome;
  if (rules.length > 0 && rules.every((rule) => rule(oldName) === rule(newName))) return undefined;
  const names = distinct(rules.map((rule) => rule(oldName)));
  if (names.length !== 1) return UNTOLD;
  return {
    annotation: includes(annotation, ".") ? annotation : jpaPackage(view, entity) + annotation,
    key,
    also,
    name: names[0],
  };
}

function annotate(view: View, plan: Plan, owner: Class, declaration: Declaration, pin: Pin): void {
  const { source } = owner;
  const simple = afterLast(pin.annotation, ".");
  const existing = annotationNamed(declaration, simple);
  const others = existing === undefined ? new LuaMap<string, never>() : argumentsOf(source.text, existing);
  const isAlone = pin.key === "value" && pin.also === undefined && others.isEmpty();
  const written = [`${isAlone ? "" : `${pin.key} = `}"${pin.name}"`].concat(listOf(pin.also)).join(", ");
  const insert = (at: number, text: string) => plan.changes.push({ source, from: at, to: at, text });
  const blank = literalOf(others.get(pin.key)?.[0]);
  if (blank !== undefined) {
    if (pin.also !== undefined) obstruct(plan, source, blank, `needs the name "${pin.name}" written out first`);
    plan.changes.push({ source, from: blank.from, to: blank.to, text: pin.name });
  } else if (existing?.argumentsAt !== undefined) {
    insert(existing.argumentsAt + 1, others.isEmpty() ? written : `${written}, `);
  } else if (existing !== undefined) {
    insert(existing.to, `(${written})`);
  } else {
    const isTaken =
      resolveClassName(view, owner, simple).some(({ type }) => type.binaryName !== pin.annotation) ||
      source.java?.imports.some(({ name }) => afterLast(name, ".") === simple && name !== pin.annotation) === true;
    const imports = isTaken ? [] : importOf(source, pin.annotation);
    const indentation = indentationAt(source, declaration.from);
    const gap = positionAt(source, declaration.from).column === indentation.length + 1 ? `\n${indentation}` : " ";
    // Two changes cannot start at one place.
    const before = imports[0]?.from === declaration.from ? (imports.pop()?.text ?? "") : "";
    insert(declaration.from, `${before}@${isTaken ? pin.annotation : simple}(${written})${gap}`);
    plan.changes.push(...imports);
  }
}

/** Entities often live in a module of their own, which need not have the library. */
function seesLibrary(view: View, source: Source, { madeBy }: Entity, { annotation }: Pin): boolean {
  const module = moduleOf(view, source.path);
  const family = capture(annotation, "^[^.]*%.[^.]*") ?? "";
  const isItsLibrary = (group: string) =>
    group.startsWith(family) || (family.endsWith("persistence") && group === "tk.mybatis");
  return (
    module === moduleOf(view, madeBy.path) ||
    importsFrom(source, beforeLast(annotation, ".")) ||
    classpathOf(view, module, false).libraries.some(({ group = "" }) => isItsLibrary(replaced(group, "%-", "")))
  );
}

/** Each of `pins` is what one entity needs, or why that cannot be told. */
function keepName(
  view: View,
  plan: Plan,
  owner: Class,
  declaration: Declaration,
  pins: [Entity, Pin | string | undefined][],
): void {
  const { source } = owner;
  const refuse = (why: string) => {
    obstruct(plan, source, spanOfName(declaration), why);
  };
  const what = declaration === owner.type ? "table" : "column";
  const remark = (text: string) => plan.remarks.push({ target: declarationTarget(source, declaration), text });
  const [entity, pin] = pins.find(([, each]) => each !== undefined) ?? [];
  if (entity === undefined || pin === undefined) return;
  if (entity.flavour === undefined) remark(`a library may take the name of its ${what} from "${plan.oldName}"`);
  else if (typeof pin === "string")
    refuse(`gives its name to a ${what}, ${pin}; name the ${what} in an annotation first`);
  else if (
    pins.some(
      ([, other]) => typeof other === "string" || other?.name !== pin.name || other.annotation !== pin.annotation,
    )
  )
    refuse(`is another ${what} in each entity that has it`);
  else if (!seesLibrary(view, source, entity, pin))
    refuse(
      `gives its name to the ${what} ${pin.name}, and its module lacks the annotations of ${FLAVOUR_NAMES[entity.flavour]}`,
    );
  else if (owner.type.fields.some((other) => other !== declaration && other.from === declaration.from))
    refuse(`gives its name to the column ${pin.name}; declare it apart from its neighbour first`);
  else {
    annotate(view, plan, owner, declaration, pin);
    const server = runtimeOf(view, moduleOf(view, entity.madeBy.path)).settingsClient;
    if (server !== undefined)
      remark(`the ${what} is taken to be ${pin.name}, but settings on a server may change that`);
  }
}

export function keepTable(view: View, plan: Plan, owner: Class): void {
  const pins = entitiesOf(view, owner).map((entity): [Entity, Pin | string | undefined] => [
    entity,
    pinOf(view, plan, entity, tableDerivation(view, entity)),
  ]);
  keepName(view, plan, owner, owner.type, pins);
}

/** `family` holds every class that has the property. */
export function keepColumns(view: View, plan: Plan, family: Class[]): void {
  const entities = gather(family, (each) => entitiesOf(view, each));
  for (const owner of family) {
    const field = owner.type.fields.find(({ name }) => name === plan.oldName);
    if (field === undefined) continue;
    const pins = entities
      .filter((entity) => fieldOf(view, entity, plan.oldName)?.field === field)
      .map((entity): [Entity, Pin | string | undefined] => [
        entity,
        pinOf(view, plan, entity, columnDerivation(view, entity, { ...owner, field }, plan.newName)),
      ]);
    keepName(view, plan, owner, field, pins);
  }
}
