// Which DTD a document is held against. MyBatis validates every file, and goes by the file name in the DOCTYPE.
import { slice } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { afterLast, includes, matches } from "../../base/text";
import { doctypeFor, type DtdName, ROOTS } from "../mapper/dtd";
import { tagNameSpan } from "../xml/elements";
import { changeTo, type Fault, insertion } from "./fault";
import type { Prolog } from "./prolog";
import type { Node } from "./scanner";
import { invalid } from "./validity";

export function namesDtd({ doctype }: Prolog, dtd: DtdName): boolean {
  const address = string.lower(doctype?.systemId?.name ?? "");
  return includes(address, `mybatis-3-${dtd}.dtd`) || includes(address, `ibatis-3-${dtd}.dtd`);
}

export function doctypeFaults(text: string, prolog: Prolog, root: Node, dtd: DtdName): Fault[] {
  const { doctype, standalone } = prolog;
  const rootSpan = { from: root.from, to: tagNameSpan(root).to };
  if (doctype === undefined) {
    // One that stands too late is a fault of XML.
    if (matches(string.sub(text, root.from), "\n%s*<!DOCTYPE")) return [];
    const edit = insertion(root.from, `${doctypeFor(dtd)}\n`, "Add the DOCTYPE");
    return [invalid(rootSpan, "MyBatis refuses a file without a DOCTYPE", edit)];
  }
  if (doctype.root.name !== root.name) {
    const [span, name] = root.name === ROOTS[dtd] ? [doctype.root, root.name] : [tagNameSpan(root), ROOTS[dtd]];
    const message = `the DOCTYPE is for <${doctype.root.name}>, but the root element is <${root.name}>`;
    return [invalid(span, message, changeTo(span, name))];
  }
  const { systemId, isExtended } = doctype;
  if (namesDtd(prolog, dtd)) {
    if (standalone?.name !== "yes" || !matches(slice(text, { from: root.contentAt, to: root.to }), "^%s")) return [];
    return [invalid(standalone, "a file that rests on MyBatis's DTD is not standalone", changeTo(standalone, "no"))];
  }
  if (isExtended) return [];
  if (systemId === undefined) return [invalid(doctype.root, "the DOCTYPE names no DTD")];
  // Any other DTD is the team's own, which we do not read.
  const fileName = `mybatis-3-${dtd}.dtd`;
  const isMeant =
    namesDtd(prolog, dtd === "mapper" ? "config" : "mapper") ||
    (matches(systemId.name, "^https?://mybatis%.org/") &&
      (nearestName(afterLast(systemId.name, "/"), [fileName]) !== undefined || includes(systemId.name, "/dtd/")));
  const edit = changeTo(systemId, `https://mybatis.org/dtd/${fileName}`);
  return isMeant ? [invalid(systemId, `MyBatis's DTD for this file is called ${fileName}`, edit)] : [];
}
