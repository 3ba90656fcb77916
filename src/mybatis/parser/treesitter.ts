import type { Span } from "../base/span";

export type Language = "java" | "xml";
export type Node = vim.treesitter.Node;

/** Looking for a grammar searches the whole runtimepath, so a miss is believed for this long. */
const MISS_NANOSECONDS = 1e9;
const TREE_BYTES_PER_TEXT_BYTE = 32;

const loaded = new LuaSet<Language>();
const misses = new LuaMap<Language, { at: number; runtimepath: string }>();

export function hasGrammar(language: Language): boolean {
  if (loaded.has(language)) return true;
  const now = vim.uv.hrtime();
  const runtimepath = vim.o.runtimepath;
  const miss = misses.get(language);
  if (miss?.runtimepath === runtimepath && now - miss.at < MISS_NANOSECONDS) return false;

  if (loadGrammar(language)) loaded.add(language);
  else misses.set(language, { at: now, runtimepath });
  return loaded.has(language);
}

function loadGrammar(language: Language): boolean {
  const [didReturn, isLoaded] = pcall(() => {
    const [, failure] = vim.treesitter.language.add(language);
    return failure === undefined;
  });
  return didReturn && isLoaded;
}

/** What the reader makes of the text's tree. Undefined if the tree has errors or anything throws. */
export function readTree<Facts>(
  text: string,
  language: Language,
  read: (root: Node) => Facts | undefined,
): Facts | undefined {
  const [didReturn, facts] = pcall(() => {
    // The empty query keeps the user's injections, which may be slow or outdated, from being loaded.
    const parser = vim.treesitter.get_string_parser(text, language, { injections: { [language]: "" } });
    const root = parser.parse()?.[0].root();
    return root === undefined || root.has_error() ? undefined : read(root);
  });
  // A tree is freed by Lua's collector, which cannot see its size and would let thousands pile up.
  collectgarbage("step", math.ceil((text.length * TREE_BYTES_PER_TEXT_BYTE) / 1024));
  return didReturn ? facts : undefined;
}

export function startOf(node: Node): number {
  const [, , offset] = node.start();
  return offset + 1;
}

export function endOf(node: Node): number {
  const [, , offset] = node.end_();
  return offset + 1;
}

export function spanOf(node: Node): Span {
  return { from: startOf(node), to: endOf(node) };
}

export function textOf(text: string, node: Node): string {
  return string.sub(text, startOf(node), endOf(node) - 1);
}

/** The children that are neither punctuation, keywords nor Java comments. */
export function partsOf(node: Node | undefined): Node[] {
  const parts: Node[] = [];
  if (node === undefined) return parts;
  for (const [child] of node.iter_children()) {
    if (child.named() && !child.extra()) parts.push(child);
  }
  return parts;
}

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  if (node === undefined) return undefined;
  for (const [child] of node.iter_children()) {
    if (child.type() === type) return child;
  }
  return undefined;
}

export function optionalField(node: Node, name: string): Node | undefined {
  return node.field(name)[0];
}

/** Throws when another version of the grammar names it otherwise, so that `readTree` gives up. */
export function field(node: Node, name: string): Node {
  return optionalField(node, name) ?? error(`${node.type()} has no ${name}`);
}
