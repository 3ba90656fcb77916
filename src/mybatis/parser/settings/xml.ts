import { gather, listOf } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { afterLast, type Name, trimmedName } from "../../base/text";
import { attributeOf, childrenNamed, valueOf, walk, wholeAttribute } from "../xml/elements";
import type { Attribute, Element } from "../xml/facts";
import { applyProperty, emptySettings, relaxedKey, type Settings } from "./settings";

function nameOf(attribute: Attribute): Name {
  return trimmedName(attribute.value, attribute.from);
}

function namesOf(element: Element, attribute: string): Name[] {
  return gather(listOf(attributeOf(element, attribute)), (each) => [nameOf(each)]);
}

/** Reads a `mybatis-config.xml`. */
export function configSettings(root: Element): Settings {
  const settings = emptySettings();
  const entries = (section: string, tag: string) =>
    gather(childrenNamed(root, section), (parent) => childrenNamed(parent, tag));
  const names = (section: string, tag: string, attribute: string) =>
    gather(entries(section, tag), (element) => namesOf(element, attribute));

  for (const element of entries("typeAliases", "typeAlias")) {
    const className = valueOf(element, "type");
    if (className !== undefined) settings.aliases.push({ alias: valueOf(element, "alias"), className });
  }
  settings.aliasPackages = names("typeAliases", "package", "name").map(({ name }) => name);
  settings.handledTypes = names("typeHandlers", "typeHandler", "javaType").map(({ name }) => name);
  settings.mapperLocations = names("mappers", "mapper", "resource").concat(names("mappers", "mapper", "url"));
  for (const setting of entries("settings", "setting")) {
    for (const value of namesOf(setting, "value"))
      applyProperty(settings, relaxedKey(valueOf(setting, "name") ?? ""), value);
  }
  settings.variables = names("properties", "property", "name");
  return settings;
}

/** The values of a bean's property: in an attribute, or in `<value>` elements, alone or in a list. */
function propertyValues(text: string, property: Element): Name[] {
  const values = namesOf(property, "value");
  walk(property, (element) => {
    if (afterLast(element.name, ":") !== "value") return;
    for (const span of element.texts) values.push(trimmedName(slice(text, span), span.from));
  });
  return values;
}

/** Reads the session factories of a Spring XML. */
export function springSettings(text: string, root: Element): Settings {
  const settings = emptySettings();
  walk(root, (bean) => {
    if (afterLast(bean.name, ":") !== "bean") return;
    // Other beans have a `configLocation` too.
    const className = valueOf(bean, "class") ?? "SqlSessionFactory";
    const isFactory = relaxedKey(className).includes("sqlsessionfactory") || relaxedKey(className).includes("mybatis");
    const apply = (key: string, value: Name, entry: Span) => {
      if (isFactory || key !== "configlocation") applyProperty(settings, key, value, entry);
    };
    for (const attribute of bean.attributes) {
      if (!attribute.name.startsWith("p:")) continue;
      apply(relaxedKey(string.sub(attribute.name, 3)), nameOf(attribute), wholeAttribute(text, attribute));
    }
    for (const property of bean.children) {
      const key = relaxedKey(valueOf(property, "name") ?? "");
      for (const value of propertyValues(text, property)) apply(key, value, property);
      if (key !== "configurationproperties") continue;
      walk(property, (entry) => {
        for (const name of namesOf(entry, "key")) settings.variables.push(name);
      });
    }
  });
  return settings;
}
