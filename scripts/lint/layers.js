// An ESLint rule: a module imports only from the layers below its own, and no imports form a circle of files.
import fs from "node:fs";
import path from "node:path";

const checkout = path.resolve(import.meta.dirname, "../..");

const isIn = (module, folder) => module === folder || module.startsWith(`${folder}/`);

function faultOf({ layers, apart }, from, to) {
  const place = (module) => {
    const height = layers.findIndex((level) => level.some((layer) => isIn(module, layer)));
    return { height, layer: layers[height]?.find((layer) => isIn(module, layer)) };
  };
  const [own, other] = [place(from), place(to)];
  if (own.layer === undefined) return `${from} is in no layer.`;
  if (own.layer === other.layer) return undefined;
  const isApart = apart.from.some((folder) => isIn(from, folder)) && apart.to.some((folder) => isIn(to, folder));
  return other.height >= own.height || isApart ? `${own.layer} may not import ${other.layer}.` : undefined;
}

const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
    const specifiers = [...text.matchAll(/ from "(\.[^"]*)";/g)].map((match) => match[1]);
    importsByFile.set(
      file,
      specifiers.map((specifier) => `${path.resolve(path.dirname(file), specifier)}.ts`),
    );
  }
  return importsByFile.get(file);
}

function leadsTo(start, goal) {
  const reached = new Set([start]);
  for (const file of reached) for (const next of importsOf(file)) reached.add(next);
  return reached.has(goal);
}

export const layersRule = {
  meta: { schema: [{ type: "object" }] },
  create(context) {
    const [options] = context.options;
    const moduleAt = (file) => path.relative(path.join(checkout, options.root), file).replaceAll(path.sep, "/");
    const check = (node, isLazy) => {
      if (typeof node?.value !== "string" || !node.value.startsWith(".")) return;
      const target = path.resolve(path.dirname(context.filename), node.value);
      const message =
        faultOf(options, moduleAt(context.filename).replace(/\.ts$/, ""), moduleAt(target)) ??
        (!isLazy && leadsTo(`${target}.ts`, context.filename) ? "This import leads back to this file." : undefined);
      if (message !== undefined) context.report({ node, message });
    };
    return {
      "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration": (node) => check(node.source, false),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0], true),
    };
  },
};
