// A `mybatis-config.xml`.
import { gather, listOf } from "../../base/lists";
import { includes, trimmedName } from "../../base/text";
import { attributeOf, descendantsAt, valueOf } from "../xml/elements";
import type { Element } from "../xml/facts";
import {
  applyProperty,
  emptyFactory,
  emptyScan,
  emptySettings,
  leaveOpen,
  relaxedKey,
  type Setting,
  type Settings,
} from "./facts";

export function attributeSettings(path: string, element: Element, attribute: string): Setting[] {
  return listOf(attributeOf(element, attribute)).map(({ value, from }) => ({ ...trimmedName(value, from), path }));
}

export function configSettings(path: string, root: Element): Settings {
  const factory = emptyFactory("config", "", path);
  const values = (section: string, tag: string, attribute: string) =>
    gather(descendantsAt(root, section, tag), (element) => attributeSettings(path, element, attribute));
  const names = (section: string, tag: string, attribute: string) =>
    values(section, tag, attribute).map(({ name }) => name);

  for (const element of descendantsAt(root, "typeAliases", "typeAlias")) {
    const className = valueOf(element, "type");
    if (className !== undefined) factory.aliases.push({ alias: valueOf(element, "alias"), className, path });
  }
  // Only Spring's own scan knows wildcards. Here one matches nothing.
  factory.aliasPackages = values("typeAliases", "package", "name").filter(({ name }) => !includes(name, "*"));
  factory.handledTypes = names("typeHandlers", "typeHandler", "javaType");
  factory.mapperLocations = values("mappers", "mapper", "resource").concat(values("mappers", "mapper", "url"));
  for (const setting of descendantsAt(root, "settings", "setting")) {
    for (const value of attributeSettings(path, setting, "value"))
      applyProperty(factory, relaxedKey(valueOf(setting, "name") ?? ""), value);
  }
  factory.variables = values("properties", "property", "name");
  if (root.isBroken === true || root.children.some(({ isBroken }) => isBroken === true))
    leaveOpen(factory, `${path} is not well formed`);

  const scan = {
    ...emptyScan(),
    packages: values("mappers", "package", "name"),
    interfaces: names("mappers", "mapper", "class"),
  };
  factory.registersInterfaces = scan.packages.length + scan.interfaces.length > 0;
  return { ...emptySettings(), factories: [factory], scans: factory.registersInterfaces ? [scan] : [] };
}
