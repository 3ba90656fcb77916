// The maps that read the rows of a select: its own, those that it extends, and the nested ones.
import { addTo, distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes, trimmed } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import { attributeOf, childrenNamed, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { classesCalled } from "../../resolver/java/alias-registry";
import { bindTypeName } from "../../resolver/java/aliases";
import type { Class } from "../../resolver/java/classes";
import type { TypedBinding } from "../../resolver/java/typed-binding";
import { contentsOf, type Type } from "../../resolver/java/types";
import { ownerOf, rowType } from "../../resolver/paths/results";
import { declarationsNamed } from "../../resolver/statements/ids";
import { methodsOf } from "../../resolver/statements/methods";
import type { Declared } from "../../resolver/statements/namespaces";
import { columnNamesIn } from "../schema/spots";

export interface Mapping extends Declared {
  /** Empty where it has none, as an `<arg>` may. */
  property: string;
}

/** What makes one object of a row. */
export interface RowMap {
  /** Absent for a `resultType`. */
  holder?: Declared;
  /** Set where it makes a bean whose class is certain. */
  owner?: Class;
  type?: Type;
  /** In lower case, as are the keys of `byColumn`. */
  prefix: string;
  /** With those that it inherits, and with its `<arg>`s. */
  mappings: Mapping[];
  args: Mapping[];
  byColumn: LuaMap<string, Mapping[]>;
  mappedProperties: LuaSet<string>;
  /** It is made for a constructor's argument, which is not read as a nested result. */
  isArgument?: boolean;
  /** A discriminator decides whether it reads a row. */
  isOptional?: boolean;
}

export interface Rows {
  /** The outermost first. */
  maps: RowMap[];
  /** Some of them group several rows, which by default turns the mapping by name off. */
  isNested: boolean;
  /** There may be other maps. */
  isOpen: boolean;
}

const NESTING = ["association", "collection", "case"];
const MOST_MAPS = 60;

function beanOf(view: View, type: Type | undefined): Class | undefined {
  return type?.classes.length === 1 && contentsOf(view, type) === undefined ? type.classes[0] : undefined;
}

function certainType(view: View, { types, status, isLenient }: TypedBinding, written = "."): Type | undefined {
  // An alias may stand for another class of its name than the one that we took.
  const mayBeOther = types.length !== 1 || (!includes(written, ".") && classesCalled(view, types[0].name).length > 1);
  return status === "missing" || isLenient === true || mayBeOther ? undefined : types[0];
}

function emptyMap(view: View, type: Type | undefined, prefix: string): RowMap {
  const owner = beanOf(view, type);
  return { type, owner, prefix, mappings: [], args: [], byColumn: new LuaMap(), mappedProperties: new LuaSet() };
}

function mapNamed(view: View, rows: Rows, from: Declared, name: string): Declared[] {
  const maps = declarationsNamed(view, from, "resultMap", name);
  rows.isOpen ||= maps.length !== 1;
  return maps.length === 1 ? maps : [];
}

function mappingsIn({ source, mapper }: Declared, elements: Element[]): Mapping[] {
  return elements.map((element) => ({
    source,
    mapper,
    element,
    property: valueOf(element, "property") ?? valueOf(element, "name") ?? "",
  }));
}

/** A map's own mapping of a property hides its parent's, and so does its own `<constructor>`. */
function addMappings(view: View, rows: Rows, map: RowMap, holder: Declared, depth: number): void {
  const { element } = holder;
  const isHidden = ({ property }: Mapping) => property !== "" && map.mappedProperties.has(property);
  const args = map.args.length > 0 ? [] : gather(childrenNamed(element, "constructor"), ({ children }) => children);
  const others = element.children.filter(
    ({ name }) => name !== "constructor" && (depth === 0 || name !== "discriminator"),
  );
  if (args.length > 0) map.args = mappingsIn(holder, args);
  const added = (args.length > 0 ? map.args : []).concat(mappingsIn(holder, others).filter((each) => !isHidden(each)));
  rows.isOpen ||= element.isBroken === true;
  for (const mapping of added) {
    const columns = columnNamesIn(mapping.element);
    rows.isOpen ||= mapping.element.isBroken === true || includes(valueOf(mapping.element, "column") ?? "", "${");
    // `@MapKey` names a property, and maps nothing.
    if (mapping.element.name === "result" && attributeOf(mapping.element, "column") === undefined) continue;
    map.mappings.push(mapping);
    map.mappedProperties.add(mapping.property);
    for (const { name } of columns) addTo(map.byColumn, columnKey(map, mapping, name), mapping);
  }
  const parent = valueOf(element, "extends");
  const parents =
    parent !== undefined
      ? mapNamed(view, rows, holder, parent)
      : listOf(element.name === "case" ? element.parent?.parent : undefined).map((outer) => ({
          ...holder,
          element: outer,
        }));
  for (const each of depth < MOST_MAPS ? parents : []) addMappings(view, rows, map, each, depth + 1);
}

/** The label that a mapping reads for one of the names in its attributes. */
export function columnKey({ prefix }: RowMap, { element }: Mapping, name: string): string {
  const isOfNested = element.name !== "result" && includes(valueOf(element, "notNullColumn") ?? "", name);
  return prefix + string.lower((isOfNested ? (valueOf(element, "columnPrefix") ?? "") : "") + name);
}

function nestedHolders(view: View, rows: Rows, mapping: Declared): Declared[] {
  const { element } = mapping;
  if (element.name === "discriminator")
    return gather(element.children, (each) => nestedHolders(view, rows, { ...mapping, element: each }));
  if (element.name === "result" || valueOf(element, "select") !== undefined) return [];
  rows.isOpen ||= valueOf(element, "resultSet") !== undefined;
  const named = valueOf(element, "resultMap");
  return named !== undefined ? mapNamed(view, rows, mapping, named) : NESTING.includes(element.name) ? [mapping] : [];
}

function addMap(
  view: View,
  rows: Rows,
  holder: Declared,
  traits: Pick<RowMap, "prefix" | "isArgument" | "isOptional">,
  outers: Element[],
): void {
  breathe();
  const { element } = holder;
  const written = valueOf(element, "type") ?? valueOf(element, "ofType") ?? valueOf(element, "javaType");
  const map = { ...emptyMap(view, certainType(view, ownerOf(view, holder, element), written), ""), ...traits, holder };
  rows.maps.push(map);
  addMappings(view, rows, map, holder, 0);
  for (const mapping of map.mappings) {
    const isCase = mapping.element.name === "discriminator";
    const prefix = map.prefix + string.lower(valueOf(mapping.element, "columnPrefix") ?? "");
    for (const inner of nestedHolders(view, rows, mapping)) {
      rows.isNested ||= !isCase;
      // A map may nest itself, under a longer prefix each time.
      const rounds = outers.concat(element).filter((each) => each === inner.element).length;
      rows.isOpen ||= rows.maps.length >= MOST_MAPS;
      if (rounds > (prefix === map.prefix ? 0 : 1) || rows.maps.length >= MOST_MAPS) continue;
      const isOptional = map.isOptional === true || isCase;
      addMap(view, rows, inner, { prefix, isOptional, isArgument: map.args.includes(mapping) }, outers.concat(element));
    }
  }
}

function findMaps(view: View, holder: Declared): Rows {
  const rows: Rows = { maps: [], isNested: false, isOpen: false };
  addMap(view, rows, holder, { prefix: "" }, []);
  return rows;
}

export function rowsOfResultMap(view: View, resultMap: Declared): Rows {
  return rememberCall(view, findMaps, resultMap, resultMap.element);
}

function inferredType(view: View, select: Declared): Type | undefined {
  const types = gather(methodsOf(view, select), (signature) => {
    const isGeneric = signature.type.typeParameters.length + signature.method.typeParameters.length > 0;
    return isGeneric ? [] : listOf(rowType(view, signature));
  });
  return distinct(types, ({ name }) => name).length === 1 ? types[0] : undefined;
}

function findRows(view: View, select: Declared): Rows {
  const { element, mapper } = select;
  const unknown: Rows = { maps: [], isNested: false, isOpen: true };
  const named = element.attributes.filter(({ name }) => name === "resultMap");
  const method = mapper.annotated?.methods.get(element);
  const isOwn = (each: Element) => each.name === "resultMap" && mapper.annotated?.methods.get(each) === method;
  const own = method === undefined ? undefined : mapper.root.children.find((each) => isOwn(each));
  if (element.isBroken === true || named.length > 1) return unknown;
  const [holder] =
    named.length > 0
      ? mapNamed(view, unknown, select, trimmed(named[0].value))
      : listOf(own).map((each) => ({ ...select, element: each }));
  if (named.length > 0 || own !== undefined)
    return (holder as Declared | undefined) === undefined ? unknown : rowsOfResultMap(view, holder);
  const written = valueOf(element, "resultType");
  const type =
    written === undefined
      ? inferredType(view, select)
      : certainType(view, bindTypeName(view, select, written, true), written);
  return { maps: [emptyMap(view, type, "")], isNested: false, isOpen: false };
}

export function rowsOf(view: View, select: Declared): Rows {
  return rememberCall(view, findRows, select, select.element);
}
