import { addTo } from "../../base/lists";
import { includes } from "../../base/text";
import type { Declaration, JavaMethod, JavaType } from "../java/facts";
import type { Part, Value } from "../java/values";
import { valueOf } from "../xml/elements";
import type { Element } from "../xml/facts";
import { hasStrangeAttribute } from "./damage";
import { type DeclarationKind, declarationKind } from "./declarations";
import { DTDS } from "./dtd";
import type { Reference } from "./references";

/**
 * A tree of MyBatis elements: a mapper XML, the annotations of an interface written as the XML that they stand for,
 * or a config file, which has no namespace and declares nothing.
 */
export interface Mapper {
  namespace: string;
  root: Element;
  /** The file's text. For annotations, Java's quoting is blanked out of the SQL, so that offsets still hold. */
  text: string;
  /** By local id. */
  declared: Record<DeclarationKind, LuaMap<string, Element[]>>;
  /** Some id is only known at run time, or half typed. */
  hasUnknownIds: boolean;
  annotated?: {
    type: JavaType;
    methods: LuaMap<Element, JavaMethod>;
    sqls: { element: Element; values: Value[] }[];
    /** By statement. Made when first asked for. */
    constants?: LuaMap<Element, Part[]>;
  };
  /** Set where it is the SQL in the strings of methods and constants, with an element for each. */
  embedded?: LuaMap<Declaration, Element>;
  /** The index keeps what it has looked up here, so that the two are dropped together. */
  byMention?: LuaMap<string, Reference[]>;
  byId?: LuaMap<string, Reference[]>;
  idSearches?: number;
}

/** A declared id may repeat its namespace. */
export function localId(namespace: string, element: Element): string | undefined {
  const id = valueOf(element, "id");
  return id?.startsWith(`${namespace}.`) === true ? string.sub(id, namespace.length + 2) : id;
}

export function mapperOf(text: string, root: Element, namespace: string): Mapper {
  const declared: Mapper["declared"] = {
    statement: new LuaMap(),
    fragment: new LuaMap(),
    resultMap: new LuaMap(),
    parameterMap: new LuaMap(),
  };
  let hasUnknownIds = root.damage === "content";
  for (const child of root.children) {
    const kind = declarationKind(child);
    // A misspelt tag or `id` may have been meant to declare anything.
    if (root.name === "mapper" && DTDS.mapper[child.name] === undefined) hasUnknownIds = true;
    if (kind === undefined) continue;
    const id = localId(namespace, child);
    if (id === undefined ? child.isBroken === true || hasStrangeAttribute(child) : includes(id, "${"))
      hasUnknownIds = true;
    if (child.damage === "attributes" && id === "") hasUnknownIds = true;
    if (id !== undefined) addTo(declared[kind], id, child);
  }
  return { namespace, root, text, declared, hasUnknownIds };
}
