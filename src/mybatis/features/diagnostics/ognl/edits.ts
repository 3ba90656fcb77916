// Edits inside a test, which is read decoded.
import { type Mapped, originOf } from "../../../base/mapped";
import { slice } from "../../../base/span";
import { includes } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import type { Edit } from "../../../parser/strict/fault";
import { expanded } from "../../../parser/xml/entities";
import type { Attribute } from "../../../parser/xml/facts";

export function decodedValue({ value, from, expanded: known }: Attribute): Mapped {
  return known ?? (includes(value, "&") ? expanded(value, from) : { text: value, from });
}

/** In an annotation, none may reach from one Java string into the next. */
export function editInTest({ source, mapper }: MapperFile, decoded: Mapped, edit: Edit | undefined): Edit[] {
  if (edit === undefined) return [];
  const span = originOf(decoded, edit);
  return slice(source.text, span) === slice(mapper.text, span) ? [{ ...edit, ...span }] : [];
}
