// The classes for which MyBatis-Plus, MyBatis-Flex or tk.mybatis writes SQL, and the names that it makes up for them.
import { distinct, gather } from "../../base/lists";
import { replaced } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesWith, type View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import type { Flavour } from "../../parser/settings/facts";
import type { Source } from "../../parser/source";
import { type Class, classesIn } from "./classes";
import { libraryParentsOf } from "./frameworks";

export interface Entity extends Class {
  /** Absent where its mapper's parent is in a jar that was not found. */
  flavour?: Flavour;
  /** The file that makes it one: its mapper's, or its own. */
  madeBy: Source;
}

export function importsFrom({ java }: Source, prefix: string): boolean {
  return java?.imports.some(({ name }) => name.startsWith(prefix)) === true;
}

function annotatedFor({ source, type }: Class): Flavour | undefined {
  if (annotationNamed(type, "TableName") !== undefined) return "plus";
  return annotationNamed(type, "Table") !== undefined && importsFrom(source, "com.mybatisflex.") ? "flex" : undefined;
}

/** One for each library that takes the class for an entity. */
export function entitiesOf(view: View, owner: Class): Entity[] {
  const heirs = gather(sourcesWith(view, Key.mapperOf(owner.type.name)), classesIn).concat([owner]);
  const entities = gather(heirs, (heir): Entity[] =>
    libraryParentsOf(view, heir)
      .filter(({ typeArguments }) => typeArguments[0]?.classes.some(({ type }) => type === owner.type))
      .filter(({ framework, name }) => framework !== undefined || name.endsWith("Mapper"))
      .map(({ framework }) => ({ ...owner, flavour: framework?.flavour, madeBy: heir.source })),
  );
  const annotated = annotatedFor(owner);
  if (annotated !== undefined) entities.push({ ...owner, flavour: annotated, madeBy: owner.source });
  const known = entities.filter(({ flavour }) => flavour !== undefined);
  return distinct(known.length > 0 ? known : entities, ({ flavour }) => flavour ?? "");
}

/** The class for whose table a library writes this mapper's SQL. */
export function entityClassesOf(view: View, mapper: Class): Class[] {
  const parents = libraryParentsOf(view, mapper).filter(({ framework }) => framework !== undefined);
  return gather(parents, ({ typeArguments }) => typeArguments[0]?.classes ?? []);
}

/** `homeURL` is `home_url` to Flex, and `home_u_r_l` to the others. */
export function underscored(flavour: Flavour, name: string): string {
  const [first, rest] = [string.sub(name, 1, 1), string.sub(name, 2)];
  return string.lower(
    flavour === "flex" ? replaced(name, "([^%u_])(%u)", "%1_%2") : first + replaced(rest, "%u", "_%0"),
  );
}
