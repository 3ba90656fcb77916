// Takes the README's pictures from a real terminal.
import fs from "node:fs";
import path from "node:path";
import { prepareDemo } from "./demo/prepare.js";
import { toSvg } from "./demo/svg.js";
import { startTerminal } from "./demo/terminal.js";
import { root } from "./setup/system.js";

async function take(name, title, size, start, steps) {
  const { neovim, args, cwd, env } = prepareDemo();
  const colours = ["--cmd", "set termguicolors background=dark"];
  const terminal = startTerminal([neovim, ...args, ...colours, ...start], { ...size, cwd, env });
  await steps(terminal);
  const output = path.join(root, "docs", name);
  fs.writeFileSync(output, toSvg(terminal.capture(), { ...size, title }));
  console.log(`Wrote ${path.relative(root, output)}`);
}

await take(
  "selector.svg",
  "The selector, on the uses of a field",
  { columns: 110, lines: 22 },
  ["+call search('String \\zscity')", "customers/src/main/java/com/example/shop/model/Address.java"],
  async (terminal) => {
    await terminal.waitFor(/String city/);
    terminal.keys(":MyBatisJump", "Enter");
    await terminal.waitFor(/Enter open/);
    terminal.keys("j");
    await terminal.waitFor(/ 2\/\d+ /);
  },
);

await take(
  "findings.svg",
  "Findings in a mapper",
  { columns: 110, lines: 32 },
  ["-S", path.join(root, "scripts/demo/mistakes.lua"), "customers/src/main/resources/mapper/CustomerMapper.xml"],
  (terminal) => terminal.waitFor(/(└[^]*){4}/),
);
