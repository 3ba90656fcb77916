import type { Span } from "../../base/span";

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
}

/** Spans the value, without its quotes. */
export interface Attribute extends Span {
  name: string;
  value: string;
}

/** A CDATA section spans its content alone. */
export interface Text extends Span {
  isCdata: boolean;
}
