// Takes the README's picture of the selector from a real terminal.
import fs from "node:fs";
import path from "node:path";
import { prepareDemo } from "./demo/prepare.js";
import { toSvg } from "./demo/svg.js";
import { startTerminal } from "./demo/terminal.js";
import { root } from "./setup/system.js";

const size = { columns: 110, lines: 22 };
const { neovim, args, cwd, env } = prepareDemo();
const start = [
  ...["--cmd", "set termguicolors background=dark"],
  ...["+call search('String \\zscity')", "customers/src/main/java/com/example/shop/model/Address.java"],
];
const terminal = startTerminal([neovim, ...args, ...start], { ...size, cwd, env });

await terminal.waitFor(/String city/);
terminal.keys(":MyBatisJump", "Enter");
await terminal.waitFor(/Enter open/);
terminal.keys("j");
await terminal.waitFor(/ 2\/\d+ /);

const output = path.join(root, "docs/selector.svg");
fs.mkdirSync(path.dirname(output), { recursive: true });
fs.writeFileSync(output, toSvg(terminal.capture(), { ...size, title: "The selector, on the uses of a field" }));
console.log(`Wrote ${path.relative(root, output)}`);
