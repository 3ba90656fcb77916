import type { Mapped } from "../../base/mapped";
import type { Span } from "../../base/span";
import type { Name } from "../../base/text";

/** What both XML backends give. Comments and the DOCTYPE are dropped, and entities stay as written. */
export interface XmlFile {
  root?: Element;
  isTooDeep: boolean;
}

/** Spans from the start tag's `<` to the end tag's `>`. */
export interface Element extends Span {
  name: string;
  /** The first byte after the start tag. */
  contentAt: number;
  attributes: Attribute[];
  children: Element[];
  /** The runs of text between markup that hold more than white space. */
  texts: Text[];
  parent?: Element;
  /** Its own tags or text are not well formed. */
  isBroken?: true;
  /** What may not be as it was meant. A stray `<` or `&` damages nothing. */
  damage?: Damage;
  /** In an annotation, the constants that stand for parts of its SQL and may hold tags. */
  constants?: Name[];
}

/** From the least to the worst: where it ends, its start tag, and all that it holds. */
export type Damage = "end" | "attributes" | "content";

/** Spans the value, without its quotes. */
export interface Attribute extends Span {
  name: string;
  /** As written. */
  value: string;
  /** As XML reads it, where it holds a reference. Set for mappers and config files, after either backend. */
  expanded?: Mapped;
}

/** A CDATA section spans its content alone. */
export interface Text extends Span {
  isCdata: boolean;
}
