import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The layers that each layer must not import. See docs/architecture.md. */
const above = {
  base: ["parser", "index", "resolver", "project", "ui", "lsp", "cli", "config"],
  parser: ["index", "resolver", "project", "ui", "lsp", "cli", "config"],
  index: ["resolver", "project", "ui", "lsp", "cli", "config"],
  resolver: ["project", "ui", "lsp", "cli", "config"],
  project: ["resolver", "ui", "lsp", "cli"],
  ui: ["lsp", "cli"],
  lsp: ["cli"],
  cli: ["lsp"],
};

const layerRules = Object.entries(above).map(([layer, forbidden]) => ({
  files: [`src/mybatis/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...forbidden, "init", "health"].join("|")})(/|$)`,
            message: `${layer}/ must not import the layers above it.`,
          },
        ],
      },
    ],
  },
}));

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
      // Lua's own library is typed as if nothing were ever nil, so this rule would reject needed checks.
      "@typescript-eslint/no-unnecessary-condition": "off",
      // string.byte gives plain numbers, which the parsers compare with an enum of byte codes.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  layerRules,
  {
    files: ["src/mybatis/{base,parser,index,resolver}/**"],
    ignores: ["src/mybatis/parser/**/treesitter*"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["vim", "io", "os"].map((name) => ({ name, message: "This layer touches neither editor nor disk." })),
      ],
    },
  },
);
