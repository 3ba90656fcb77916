import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** From the bottom up. A layer imports none above it, and none beside it. See docs/architecture.md. */
const layers = [["base"], ["parser"], ["index"], ["resolver", "project"], ["query"], ["ui"], ["lsp", "cli"]];
const pureLayers = ["base", "parser", "index", "resolver"];

const layerRules = layers.flatMap((level, height) =>
  level.map((layer) => {
    const forbidden = [...layers.slice(height).flat(), "init", "health"].filter((other) => other !== layer);
    if (pureLayers.includes(layer)) forbidden.push("config");
    const regex = `^(\\.\\.\\x2f)+(${forbidden.join("|")})(\\x2f|$)`;
    const message = `${layer}/ may only import the layers below it.`;
    return {
      files: [`src/mybatis/${layer}/**`],
      rules: {
        "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
        "no-restricted-syntax": [
          "error",
          { selector: `CallExpression[callee.name="require"] > Literal[value=/${regex}/]`, message },
        ],
      },
    };
  }),
);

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
  layerRules,
  {
    files: pureLayers.map((layer) => `src/mybatis/${layer}/**`),
    ignores: ["src/mybatis/parser/**/treesitter*"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["vim", "io", "os"].map((name) => ({ name, message: "This layer touches neither editor nor disk." })),
      ],
    },
  },
);
