// The resultMap that a MyBatis-Plus entity names in `@TableName`.
import { gather, listOf } from "../../base/lists";
import { capture, includes, type Name } from "../../base/text";
import { resultMapNamedBy } from "../../index/file-keys";
import { Key } from "../../index/keys";
import { sourcesWith, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { type Binding, found, missing, type Target, unknown } from "../binding";
import { type Class, classesIn } from "../java/classes";
import { mayBeSupplied } from "../java/extensions";
import { libraryParentsOf } from "../java/frameworks";
import { absentId, declarationsByShortName, declarationsNamed } from "./ids";
import { type Declared, filesOfClass, idTarget } from "./namespaces";

export interface EntityMap {
  owner: Class;
  name: Name;
}

export function entityMapsIn(source: Source): EntityMap[] {
  return gather(classesIn(source), (owner) =>
    listOf(resultMapNamedBy(source, owner.type)).map((name) => ({ owner, name })),
  );
}

function mappersOf(view: View, owner: Class): Class[] {
  const users = gather(sourcesWith(view, Key.holderOf(owner.type.name)), classesIn).concat(classesIn(owner.source));
  return users.filter(
    (user) =>
      user.type.kind === "interface" &&
      libraryParentsOf(view, user).some(({ typeArguments }) =>
        typeArguments[0]?.classes.some(({ type }) => type === owner.type),
      ),
  );
}

/** Plus reads the name in the namespace of the entity's mapper. */
export function bindEntityMap(view: View, { owner, name: { name } }: EntityMap): Binding {
  const mappers = mappersOf(view, owner);
  const files = gather(mappers, (mapper) => filesOfClass(view, mapper));
  const declared = gather(files, (file) => declarationsNamed(view, file, "resultMap", name));
  if (declared.length > 0) return found(declared.map((each) => idTarget(each)));
  if (mappers.length === 0) {
    const namesakes = declarationsByShortName(view, owner.source.path, "resultMap", name);
    return unknown(`no mapper is for ${owner.type.name}`, namesakes.length === 1 ? [idTarget(namesakes[0])] : []);
  }
  if (files.length > 0) return absentId(view, files[0], "resultMap", name);
  const [{ source, type }] = mappers;
  const reason = `${type.name} has no resultMap "${name}"`;
  const isOpen = capture(name, "[.$]") !== undefined || includes(name, "-") || view.has(Key.skipped(type.name));
  return isOpen || mayBeSupplied(view, source, name, "addsStatements")
    ? unknown(reason)
    : missing("unknown-result-map", reason);
}

export function entitiesThatName(view: View, resultMap: Declared): Target[] {
  const { from } = idTarget(resultMap);
  return gather(gather(sourcesWith(view, Key.anyMappedEntity), entityMapsIn), (named) => {
    const isIt = bindEntityMap(view, named).targets.some(
      (each) => each.source === resultMap.source && each.from === from,
    );
    return isIt ? [{ source: named.owner.source, from: named.name.from, to: named.name.to }] : [];
  });
}
