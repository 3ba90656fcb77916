// The session factories, scanners and placeholder files of a Spring XML.
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { afterLast, capture, includes, matches, simpleName } from "../../base/text";
import { closest, valueOf, walk, wholeAttribute } from "../xml/elements";
import type { Element } from "../xml/facts";
import { attributeSettings } from "./config";
import {
  applyProperty,
  emptyFactory,
  emptyScan,
  emptySettings,
  type FactorySettings,
  flavourOfBean,
  type Gaps,
  leaveOpen,
  listItems,
  relaxedKey,
  type Scan,
  type Setting,
  type Settings,
} from "./facts";

interface BeanProperty {
  items: Setting[];
  /** The keys of a map. */
  keys: Setting[];
  /** Another bean or an expression gives it. */
  isComputed: boolean;
}

type Properties = LuaMap<string, BeanProperty>;

interface SpringFile {
  path: string;
  text: string;
  beans: LuaMap<string, Element>;
}

const tagOf = ({ name }: Element) => afterLast(name, ":");

function propertyOf({ path, text }: SpringFile, element: Element): BeanProperty {
  const values = attributeSettings(path, element, "value");
  const property: BeanProperty = { items: [], keys: [], isComputed: valueOf(element, "ref") !== undefined };
  walk(element, (inner) => {
    for (const key of attributeSettings(path, inner, "key")) property.keys.push(key);
    property.isComputed ||= tagOf(inner) === "ref" || tagOf(inner) === "bean";
    if (tagOf(inner) === "value")
      for (const span of inner.texts) values.push({ ...span, name: slice(text, span), path });
  });
  const entry = { from: element.from, to: element.to };
  property.items = gather(values, ({ name, from }) => listItems(name, from).map((item) => ({ ...item, path, entry })));
  return property;
}

const MOST_PARENTS = 10;

/** The bean, then the beans of this file that it inherits from. */
function lineageOf({ beans }: SpringFile, bean: Element): Element[] {
  const lineage: Element[] = [];
  for (
    let each: Element | undefined = bean;
    each !== undefined && lineage.length < MOST_PARENTS;
    each = beans.get(valueOf(each, "parent") ?? "")
  )
    lineage.push(each);
  return lineage;
}

function propertiesOf(file: SpringFile, lineage: Element[]): Properties {
  const properties: Properties = new LuaMap();
  for (const bean of lineage.slice().reverse()) {
    for (const attribute of bean.attributes) {
      const name = capture(attribute.name, "^p:(.*)");
      if (name === undefined) continue;
      const entry = wholeAttribute(file.text, attribute);
      const items = listItems(attribute.value, attribute.from).map((item) => ({ ...item, path: file.path, entry }));
      const isComputed = name.endsWith("-ref");
      properties.set(relaxedKey(capture(name, "^(.*)%-ref$") ?? name), {
        items: isComputed ? [] : items,
        keys: [],
        isComputed,
      });
    }
    for (const child of bean.children)
      properties.set(relaxedKey(valueOf(child, "name") ?? ""), propertyOf(file, child));
  }
  return properties;
}

/** What each property of a factory bean decides. */
const DECIDES: [key: string, facts: (keyof Gaps)[]][] = [
  ["mapperlocations", ["mappers"]],
  ["configlocation", ["mappers", "aliases"]],
  ["typealiasespackage", ["aliases"]],
  ["typealiases", ["aliases"]],
  ["typealiasessupertype", []],
  ["defaultscriptinglanguagedriver", []],
];

function factoryOf(
  { path, text }: SpringFile,
  bean: Element,
  className: string,
  properties: Properties,
): FactorySettings {
  const factory = emptyFactory("bean", valueOf(bean, "id") ?? valueOf(bean, "name") ?? simpleName(className), path);
  factory.flavour = flavourOfBean(className);
  if (factory.flavour === undefined)
    leaveOpen(factory, `the class of the bean ${factory.name} is not one that we know`);
  for (const [key, facts] of DECIDES) {
    const { items = [], isComputed = false } = properties.get(key) ?? {};
    const literals = items.filter(({ name }) => !includes(name, "#{"));
    for (const item of literals) applyProperty(factory, key, item);
    if (!isComputed && literals.length === items.length) continue;
    for (const fact of facts) factory.gaps[fact] = `the bean ${factory.name} takes a property from another bean`;
  }
  factory.numbersArguments = includes(text, "useActualParamName");
  factory.variables = properties.get("configurationproperties")?.keys ?? [];
  return factory;
}

function scanOf(items: (name: string) => Setting[], annotationKey: string): Scan {
  const simple = (name: string) => items(name).map((item) => simpleName(item.name))[0];
  return {
    ...emptyScan(),
    packages: items("basepackage"),
    interfaces: items("mapperinterface").map(({ name }) => name),
    annotation: simple(annotationKey),
    marker: simple("markerinterface"),
  };
}

function readBean(file: SpringFile, bean: Element, settings: Settings): void {
  const lineage = lineageOf(file, bean);
  const className = lineage.map((each) => valueOf(each, "class") ?? "").find((name) => name !== "") ?? "";
  const properties = propertiesOf(file, lineage);
  const items = (name: string) => properties.get(name)?.items ?? [];
  // Other beans have a `configLocation` too.
  const isFactory =
    includes(className, "SqlSessionFactory") ||
    properties.has("mapperlocations") ||
    properties.has("typealiasespackage") ||
    (properties.has("configlocation") && (className === "" || includes(className, "batis")));
  if (isFactory) {
    const factory = factoryOf(file, bean, className, properties);
    if (valueOf(bean, "abstract") === "true") leaveOpen(factory, `other beans inherit from ${factory.name}`);
    else factory.isUnconditional = closest(bean, (each) => valueOf(each, "profile") !== undefined) === undefined;
    settings.factories.push(factory);
  } else if (includes(className, "MapperScanner") || properties.has("mapperinterface")) {
    settings.scans.push(scanOf(items, "annotationclass"));
  } else if (includes(className, "PlaceholderConfigurer")) {
    settings.propertyFiles = settings.propertyFiles.concat(items("location"), items("locations"));
  }
}

export function springSettings(path: string, text: string, root: Element): Settings {
  const settings = emptySettings();
  const file: SpringFile = { path, text, beans: new LuaMap() };
  walk(root, (element) => {
    const id = tagOf(element) === "bean" ? valueOf(element, "id") : undefined;
    if (id !== undefined) file.beans.set(id, element);
  });
  walk(root, (element) => {
    const items = (name: string) =>
      gather(element.attributes, (attribute) =>
        relaxedKey(attribute.name) === name
          ? listItems(attribute.value, attribute.from).map((item) => ({ ...item, path }))
          : [],
      );
    if (tagOf(element) === "bean") readBean(file, element, settings);
    else if (tagOf(element) === "import" && element.parent === root) settings.imports.push(...items("resource"));
    else if (tagOf(element) === "property-placeholder")
      settings.propertyFiles = settings.propertyFiles.concat(items("location"));
    else if (matches(element.name, "^[^:]*batis[^:]*:scan$"))
      settings.scans.push({ ...scanOf(items, "annotation"), isFiltered: element.children.length > 0 });
  });
  return settings;
}
