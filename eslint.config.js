import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layersRule } from "./scripts/lint/layers.js";

/** From the bottom up. A layer imports none above it, and none beside it. See docs/architecture.md. */
const layers = [
  ["base"],
  ["parser"],
  ["index"],
  ["application"],
  ["resolver/codes"],
  ["resolver/binding"],
  ["resolver/java"],
  ["resolver/statements"],
  ["resolver/paths"],
  ["resolver/sql"],
  ["resolver/bind"],
  ["features"],
  ["config"],
  ["disk"],
  ["project"],
  ["query"],
  ["ui"],
  ["lsp", "cli"],
  ["init", "health", "headless"],
];
/** What keeps files fresh knows nothing of the rules of binding, though it stands above them. */
const apart = { from: ["disk", "project"], to: ["application", "resolver", "features"] };
const pureFolders = ["base", "parser", "index", "application", "resolver", "features"];

export default defineConfig(
  { ignores: ["lua/", "build/"] },
  { files: ["**/*.js"], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  {
    files: ["tests/**/*.ts"],
    extends: [tseslint.configs.recommended],
    // In a spec, `require` is Lua's.
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**/*.ts", "types/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // 0 and "" are true in Lua.
      "@typescript-eslint/strict-boolean-expressions": ["error", { allowString: false, allowNumber: false }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Lua's own library is typed as if nothing were ever nil, so these two would reject needed checks.
      "@typescript-eslint/no-unnecessary-condition": "off",
      "@typescript-eslint/no-unnecessary-boolean-literal-compare": "off",
      // An import is loaded with its file. `require` is how a module is loaded on first use.
      "@typescript-eslint/no-require-imports": ["error", { allow: ["^\\.\\.?/"] }],
      // string.byte gives plain numbers, which the parsers compare with an enum of byte codes.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { mybatis: { rules: { layers: layersRule } } },
    rules: { "mybatis/layers": ["error", { root: "src/mybatis", layers, apart }] },
  },
  {
    files: pureFolders.map((folder) => `src/mybatis/${folder}/**`),
    ignores: ["src/mybatis/parser/**/treesitter*"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["vim", "io", "os"].map((name) => ({ name, message: "This layer touches neither editor nor disk." })),
      ],
    },
  },
);
