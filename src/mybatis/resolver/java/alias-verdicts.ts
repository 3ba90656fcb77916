// Whether it is a fault that an alias is not defined.
import { isRelated } from "../../application/copies";
import { type Factory, gapIn } from "../../application/factory";
import { packagesIn } from "../../application/placeholders";
import { distinct, gather } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { nearestName } from "../../base/spelling";
import { capitalized, includes, matches, WORD_BYTES } from "../../base/text";
import { Key, stringMentions } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { remember, sourcesWith, type View } from "../../index/view";
import type { Reference } from "../../parser/mapper/references";
import type { Source } from "../../parser/source";
import { type Binding, missing } from "../binding";
import { aliasGap, aliasOf, classesCalled, definitionsIn, isSameAlias } from "./alias-registry";
import { classesIn, classesSeenFrom } from "./classes";
import { deployment, loading } from "./deployment";
import { COMMON_ALIASES } from "./jdk";

/** The factories of a mapper XML, where it is certain that none of them has the alias. */
export function factoriesWithoutAlias(view: View, xml: Source, name: string): Factory[] {
  const { loads, judges } = loading(view, xml);
  const loaders = loads.map(({ factory }) => factory);
  const namesakes = classesCalled(view, name);
  const defines = (factory: Factory) => definitionsIn(view, factory, name, namesakes).length > 0;
  if (!judges.some((each) => loaders.includes(each) && each.isStray !== true) || loaders.some((each) => defines(each)))
    return [];
  // Profiles may be active together, and a factory that we cannot follow may load the file too.
  const factories = judges.filter(
    (factory) => loaders.includes(factory) || factory.kind === "boot" || gapIn(view, factory, "mappers") !== undefined,
  );
  return factories.some((factory) => defines(factory) || aliasGap(view, factory) !== undefined) ? [] : factories;
}

/** An `@Alias` that takes a constant has no key in the index, and neither has the class of a skipped file. */
function mayBeHidden(view: View, name: string): boolean {
  const namesakes = classesCalled(view, name);
  return (
    view.has(Key.skipped(name)) ||
    gather(sourcesWith(view, Key.anyAliasAnnotation), classesIn).some(
      (declared) => isSameAlias(aliasOf(view, declared), name) && !namesakes.some(({ type }) => type === declared.type),
    )
  );
}

/** Whether any class has the name, also a library's that the project's Java uses, or any code spells it as an alias. */
function isNamedAnywhere(view: View, { source, mapper }: MapperFile, name: string): boolean {
  const keys = [Key.typeCalled(name), Key.alias(name), Key.holderOf(capitalized(name)), ...stringMentions(name)];
  const users = sourcesWith(view, Key.anySetUp).concat(
    classesSeenFrom(view, source, mapper.namespace).map((each) => each.source),
  );
  return (
    keys.some((key) => view.has(key)) ||
    users.some(({ text }) => includes(text, `"${name}"`) || includes(text, `.${capitalized(name)};`))
  );
}

/** The class or alias that a name misses by one slip. */
function intendedAlias(view: View, { path }: Source, name: string): string | undefined {
  const known = remember(view, intendedAlias, "", () => {
    const names = view.keysAfter(Key.typeCalled("")).concat(view.keysAfter(Key.alias("")));
    for (const alias of COMMON_ALIASES) names.push(alias);
    return names;
  });
  const near = name.length < 4 ? undefined : nearestName(string.lower(name), known, 1);
  if (near === undefined || COMMON_ALIASES.has(near)) return near;
  const [meant] = classesCalled(view, near).filter(({ source }) => isRelated(view, path, source.path));
  return meant === undefined ? (view.has(Key.alias(near)) ? near : undefined) : aliasOf(view, meant);
}

/** A class of that name is still where a jump goes. */
export function withAliasVerdict(
  view: View,
  file: MapperFile,
  { name, allowsAlias }: Reference<"type">,
  binding: Binding,
): Binding {
  const { source, mapper } = file;
  const isAlias =
    allowsAlias && binding.isFinal !== true && matches(name, `^[${WORD_BYTES}]+$`) && !view.has(Key.type(name));
  if (
    !isAlias ||
    binding.targets.some((target) => isInJar(target.source.path)) ||
    mapper.annotated !== undefined ||
    mapper.root.name !== "mapper"
  )
    return binding;
  const factories = factoriesWithoutAlias(view, source, name);
  if (factories.length === 0) {
    const isUnexplained = binding.targets.length === 0 && !isNamedAnywhere(view, file, name);
    const correction = isUnexplained ? intendedAlias(view, source, name) : undefined;
    if (correction === undefined || mayBeHidden(view, name)) return binding;
    return {
      ...binding,
      ...missing("unknown-alias", `no class is called "${name}"; did you mean ${correction}?`),
      correction,
    };
  }
  if (mayBeHidden(view, name)) return binding;
  const ignored = deployment(view).factories.find(
    (each) => each.whyIgnored !== undefined && definitionsIn(view, each, name, classesCalled(view, name)).length > 0,
  );
  const packages = distinct(gather(factories, ({ aliasPackages }) => gather(aliasPackages, packagesIn)));
  const why =
    ignored?.whyIgnored ??
    (packages.length === 0 ? "no package is scanned for aliases" : `only ${packages.join(", ")} is scanned`);
  return { ...binding, ...missing("unknown-alias", `no alias is called "${name}": ${why}`, binding.targets) };
}
