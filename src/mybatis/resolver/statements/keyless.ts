// MyBatis-Plus writes the statements that go by the key only for an entity that has one.
import { gather } from "../../base/lists";
import { wordSet } from "../../base/text";
import { Key } from "../../index/keys";
import { rememberCall, sourcesWith, type View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import { type Class, classesIn, descendantsOf, resolveClassName } from "../java/classes";
import { mayBeSupplied } from "../java/extensions";
import { isOfLibrary, libraryParentsOf } from "../java/frameworks";
import { blindSpot, isAbstract } from "../java/properties";
import { lineageOf, type Type } from "../java/types";
import { methodsNamed, statementsRunBy } from "./methods";

const ON_MAPPERS = wordSet("selectById selectByIds selectBatchIds updateById deleteById deleteByIds deleteBatchIds");
const ON_SERVICES = wordSet(
  "getById getOptById listByIds updateById updateBatchById removeById removeByIds removeBatchByIds",
);
const SERVICES = ["IService", "ServiceImpl", "IRepository", "CrudRepository"];

export function goesByKey(name: string): boolean {
  return ON_MAPPERS.has(name) || ON_SERVICES.has(name);
}

/** An annotation of the project's own, or of a library beside Plus, may stand for `@TableId`. */
function mayBeKey(view: View, owner: Class, { name, annotations }: JavaField): boolean {
  return (
    string.lower(name) === "id" ||
    annotations.some(
      (each) =>
        each.name.endsWith("Id") ||
        resolveClassName(view, owner, each.name).some(({ source }) => source.text.includes("TableId")),
    )
  );
}

function hasNoKey(view: View, entity: Class): boolean {
  const lineage = lineageOf(view, entity);
  const libraryTypes = lineage.libraryTypes.filter(({ name, isInterface }) => isInterface !== true && name !== "Model");
  return (
    !isAbstract(entity) &&
    !lineage.ancestors.some((each) => each.type.fields.some((field) => mayBeKey(view, each, field))) &&
    blindSpot(view, { ...lineage, libraryTypes }) === undefined &&
    !["AnnotationHandler", "PostInitTableInfoHandler"].some((name) => view.has(Key.subtypeOf(name)))
  );
}

function findKeyless(view: View, holder: Class): Class | false {
  const parents = holder.type.typeParameters.length > 0 ? [] : libraryParentsOf(view, holder);
  const [entity] = gather(parents, ({ name, framework, typeArguments }): Type[] =>
    framework?.flavour === "plus" && (name === "BaseMapper" || SERVICES.includes(name)) ? typeArguments.slice(-1) : [],
  ) as (Type | undefined)[];
  return entity?.classes.length === 1 && hasNoKey(view, entity.classes[0]) && entity.classes[0];
}

/** The entity of a mapper or a service of MyBatis-Plus, if it has no key. */
export function keylessEntityOf(view: View, holder: Class): Class | undefined {
  const entity = holder.type.supertypes.length > 0 && rememberCall(view, findKeyless, holder, holder.type);
  return entity === false ? undefined : entity;
}

/** The statement that a service's method runs. */
function statementOf(name: string): string {
  if (!ON_SERVICES.has(name)) return name;
  const verb = name.startsWith("update") ? "update" : name.startsWith("remove") ? "delete" : "select";
  return `${verb}ById${name.endsWith("s") ? "s" : ""}`;
}

/** Why a call on a mapper or a service reaches no statement. */
export function unreachedByKey(view: View, holder: Class, name: string): string | undefined {
  const entity = goesByKey(name) ? keylessEntityOf(view, holder) : undefined;
  if (entity === undefined) return undefined;
  const id = statementOf(name);
  const mappers = gather(sourcesWith(view, Key.mapperOf(entity.type.name)), classesIn).concat([holder]);
  const isOwn = (owner: Class) => methodsNamed(view, owner, name).some((each) => !isOfLibrary(each));
  const isServed =
    [holder, ...descendantsOf(view, holder)].some((owner) => isOwn(owner)) ||
    mappers.some((mapper) =>
      [id, id.replace("ByIds", "BatchIds")].some((each) => statementsRunBy(view, mapper, each).length > 0),
    ) ||
    mayBeSupplied(view, holder.source, id, "addsStatements");
  return isServed
    ? undefined
    : `${entity.type.name} has no @TableId and no field "id", so MyBatis-Plus writes no ${id}, and this call throws`;
}
