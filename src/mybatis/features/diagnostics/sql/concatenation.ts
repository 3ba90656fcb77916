import { dialectsOf } from "../../../application/dialects";
import type { View } from "../../../index/view";
import { valueOf } from "../../../parser/xml/elements";
import type { Declared } from "../../../resolver/statements/namespaces";

/** SQL that joins strings in each database of the statement. Oracle's CONCAT takes only two. */
export function concatenation(view: View, { source, element }: Declared, parts: string[]): string {
  if (parts.length === 1) return parts[0];
  const dialects = dialectsOf(view, source.path, valueOf(element, "databaseId"));
  const takesMany = dialects.length > 0 && dialects.every((each) => !["oracle", "db2"].includes(each));
  return takesMany ? `concat(${parts.join(", ")})` : parts.reduce((joined, part) => `concat(${joined}, ${part})`);
}
