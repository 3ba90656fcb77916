// The faults of one XML document: a mapper, a config file, or the `<script>` of an annotation.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains, type Span } from "../../base/span";
import { capture, includes, matches } from "../../base/text";
import { characterAt } from "../bytes";
import { type DtdName, DTDS, ROOTS } from "../mapper/dtd";
import { isCustomLanguage } from "../settings/facts";
import { tagNameSpan, valueOf } from "../xml/elements";
import { expanded } from "../xml/entities";
import { rootOffset } from "../xml/legacy";
import { newFinder } from "../xml/legacy-markup";
import { maskConflicts, maskControls, reportConflicts } from "./characters";
import { readContent } from "./content";
import { doctypeFaults, namesDtd } from "./doctype";
import { expressionFault, expressionsOf } from "./expressions";
import { type Fault, faultAt, MOST_FAULTS, spanAt } from "./fault";
import { configFaults, mapperFaults } from "./mappings";
import { type Tree, treeOf } from "./nesting";
import { type Prolog, readProlog } from "./prolog";
import { after, malformed, newScanner, type Node, type Scanner } from "./scanner";
import { validityFaults } from "./validity";

function scannedTree(scanner: Scanner, from: number): Tree {
  readContent(scanner, from);
  const tree = treeOf(scanner);
  for (const { attributes } of tree.nodes) {
    for (const each of attributes)
      if (includes(each.value, "&")) each.expanded = expanded(each.value, each.from, scanner.entities);
  }
  return tree;
}

/** A slip of XML inside an expression or a tag is that one's only fault. */
function holdsFault(span: Span, faults: Fault[]): boolean {
  return faults.some(({ from }) => contains(span, from));
}

function expressionFaults({ text, faults: slips }: Scanner, nodes: Node[]): Fault[] {
  const faults: Fault[] = [];
  for (const node of nodes) {
    breathe();
    if (node.damage !== undefined || faults.length >= MOST_FAULTS) continue;
    for (const fault of gather(expressionsOf(text, node), (each) => listOf(expressionFault(each)))) {
      const construct = fault.construct ?? fault;
      // A bare `<` or `&&` reads as it was meant, and any other slip does not.
      const isEcho = slips.some(
        ({ from }) =>
          contains(construct, from) && after(text, "^<", from) === undefined && after(text, "^&&", from) === undefined,
      );
      if (!isEcho && !holdsFault(fault, slips)) faults.push(fault);
    }
  }
  return faults;
}

/** Those that OGNL reads. A fragment is in the language of whichever statement includes it. */
function nodesInOgnl({ root, nodes }: Tree): Node[] {
  const isForeign = (top: Node) => isCustomLanguage(valueOf(top, "lang") ?? "xml");
  const hasForeign = root?.children.some((child) => isForeign(child)) === true;
  const isSql = (top: Node) => DTDS.mapper[top.name]?.holdsText === true;
  const read = new LuaSet<Node>();
  for (const top of root?.children ?? []) {
    breathe();
    if (isSql(top) && (top.name === "sql" ? !hasForeign : !isForeign(top))) read.add(top);
  }
  return nodes.filter(({ top }) => top !== undefined && read.has(top));
}

function encodingFaults(text: string, { encoding }: Prolog): Fault[] {
  const [at] = string.find(text, `[${string.char(128)}-${string.char(255)}]`);
  if (at === undefined || !matches(string.lower(encoding?.name ?? "utf8"), "^utf%-?8$")) return [];
  const message = "the file is not saved as UTF-8, and its XML declaration names no other encoding";
  return [malformed(spanAt(at, characterAt(text, at).length), message)];
}

export function documentFaults(text: string, dtd: DtdName, isNotUtf8: boolean): Fault[] {
  const scanner = newScanner(text, DTDS[dtd]);
  maskControls(scanner);
  const conflicts = maskConflicts(scanner);
  const [namedRoot] = string.find(scanner.text, `\n<${ROOTS[dtd]}[%s>]`);
  const firstTag = rootOffset(newFinder(scanner.text)) ?? text.length + 1;
  const isRootFirst = capture(scanner.text, "^<(%a+)", firstTag) === ROOTS[dtd] || namedRoot === undefined;
  const prolog = readProlog(scanner, isRootFirst ? firstTag : namedRoot + 1);
  const isOurs = namesDtd(prolog, dtd) || prolog.doctype?.systemId === undefined;
  scanner.mayHaveMoreEntities ||= !isOurs;
  const tree = scannedTree(scanner, prolog.to);
  reportConflicts(scanner, conflicts);

  const { root, nodes, damaged } = tree;
  const faults = scanner.faults.concat(tree.faults, isNotUtf8 ? encodingFaults(text, prolog) : []);
  if (root === undefined) return faults.length > 0 ? faults : [malformed(spanAt(1), `there is no <${ROOTS[dtd]}>`)];
  // With its root lost, no element is where it was meant to be.
  if (root.name !== ROOTS[dtd] && faults.length > 0) return faults;
  const ofDoctype = prolog.isBroken ? [] : doctypeFaults(text, prolog, root, dtd);
  const isValidated = prolog.doctype?.isExtended !== true && (isOurs || ofDoctype.length > 0);
  const invalid = isValidated ? validityFaults(scanner, tree).filter((each) => !holdsFault(each, scanner.faults)) : [];
  const refused = gather(nodes, (node) => {
    breathe();
    const isSound = node.damage === undefined && !holdsFault({ from: node.from, to: node.contentAt }, invalid);
    if (!isValidated || !isSound || root.name !== ROOTS[dtd] || (node.top !== undefined && damaged.has(node.top)))
      return [];
    return (dtd === "mapper" ? mapperFaults : configFaults)(node).map((fault) => ({
      ...fault,
      construct: { from: node.from, to: node.contentAt },
    }));
  });
  return faults.concat(
    ofDoctype,
    invalid,
    refused,
    dtd === "mapper" ? expressionFaults(scanner, nodesInOgnl(tree)) : [],
  );
}

const SCRIPT_TAGS = ["trim", "where", "set", "foreach", "if", "choose", "when", "otherwise", "bind"];

/** A script has no DTD. Where a constant stands for part of it, that part may hold any tag. */
export function scriptFaults(text: string, hasHoles: boolean): Fault[] {
  const scanner = newScanner(text, DTDS.mapper);
  maskControls(scanner);
  const { nodes, faults, damaged } = scannedTree(scanner, 1);
  const unknown = nodes
    .filter(({ name, top }) => top !== undefined && damaged.isEmpty() && !SCRIPT_TAGS.includes(name))
    .map((node) => faultAt(tagNameSpan(node), "invalid-mapping", `a script cannot hold <${node.name}>`));
  return scanner.faults.concat(hasHoles ? [] : faults, unknown, expressionFaults(scanner, nodes));
}
