import fs from "node:fs";
import path from "node:path";
import { ensureProgram } from "./apt.js";
import { installedVersion } from "./packages.js";
import { cached, root, run } from "./system.js";

const GRAMMARS = [
  { language: "java", from: "tree-sitter-java", sources: "src" },
  { language: "xml", from: "@tree-sitter-grammars/tree-sitter-xml", sources: "xml/src" },
];

/** A folder with parser/java.so and parser/xml.so, for a spec to put on the runtimepath. */
export function ensureGrammars() {
  const versions = GRAMMARS.map(({ language, from }) => `${language}-${installedVersion(from)}`);
  return cached(`grammars-${versions.join("-")}`, (draft) => {
    const compiler = process.env.CC || ensureProgram("cc", ["gcc", "libc6-dev"]);
    fs.mkdirSync(path.join(draft, "parser"));
    for (const { language, from, sources } of GRAMMARS) {
      const cwd = path.join(root, "node_modules", from, sources);
      const files = fs.readdirSync(cwd).filter((name) => name.endsWith(".c"));
      const output = path.join(draft, "parser", `${language}.so`);
      run(compiler, ["-shared", "-fPIC", "-O1", "-I.", ...files, "-o", output], { cwd });
    }
  });
}
