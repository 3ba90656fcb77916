// Which parser reads which file.
import type { Config } from "../config";
import { seemsToDeclareInterface } from "../parser/file-kinds";
import type { Backends } from "../parser/source";

export type TreesitterOptions = Config["parser"]["treesitter"];
export type Domain = "java" | "java_type" | "xml";

/** Tree-sitter cannot be suspended, and would hold up the editor on a larger text. The facts are the same. */
export const LARGEST_FOR_EDITOR = 32 * 1024;

/** Why the legacy parser serves a domain, or undefined where tree-sitter does. */
export function whyLegacy(options: TreesitterOptions, domain: Domain): string | undefined {
  if (!options.enabled) return "parser.treesitter.enabled is false";
  if (!options[domain]) return `parser.treesitter.${domain} is false`;
  const language = domain === "xml" ? "xml" : "java";
  const { hasGrammar } = require("../parser/treesitter") as typeof import("../parser/treesitter");
  return hasGrammar(language) ? undefined : `no tree-sitter grammar for ${language} is installed`;
}

/** Only parsing could tell for sure, but either parser gives the same facts. */
export function javaDomain(text: string): Domain {
  return seemsToDeclareInterface(text) ? "java" : "java_type";
}

export function treesitterBackends(options: TreesitterOptions, largest: number): Backends {
  return {
    java: (text) => {
      if (text.length > largest) return undefined;
      if (whyLegacy(options, javaDomain(text)) !== undefined) return undefined;
      return (
        require("../parser/java/treesitter/file") as typeof import("../parser/java/treesitter/file")
      ).parseJavaTree(text);
    },
    xml: (text) => {
      if (text.length > largest || whyLegacy(options, "xml") !== undefined) return undefined;
      return (require("../parser/xml/treesitter") as typeof import("../parser/xml/treesitter")).parseXmlTree(text);
    },
  };
}
