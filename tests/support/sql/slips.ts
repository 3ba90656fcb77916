// One slip in one token of a statement's SQL, or of a fragment that it includes.
import { slice, type Span } from "../../../src/mybatis/base/span";
import type { View } from "../../../src/mybatis/index/view";
import { declarationKind } from "../../../src/mybatis/parser/mapper/declarations";
import { Kind, sqlTokens } from "../../../src/mybatis/parser/sql/tokens";
import { walk } from "../../../src/mybatis/parser/xml/elements";
import { parseXml } from "../../../src/mybatis/parser/xml/legacy";
import { expand } from "../../../src/mybatis/resolver/statements/expansion";
import { mapperFilesIn, topLevelIn } from "../../../src/mybatis/resolver/statements/namespaces";
import { pick, type Random } from "../mutations";

/** The text of each statement of a file, with the fragments that it includes. */
export function statementsIn(view: View, path: string): string[] {
  return mapperFilesIn(view.sourceAt(path)!)
    .flatMap((file) => topLevelIn(file))
    .filter(({ element }) => declarationKind(element) === "statement")
    .map((statement) =>
      [...new Set(expand(view, statement).sites.map(({ source, element }) => slice(source.text, element)))].join("\n"),
    );
}

/** Our renderings leave out a `selectKey`. */
function tokensIn(xml: string): (Span & { kind: Kind })[] {
  const found: (Span & { kind: Kind })[] = [];
  walk(parseXml(xml).root!, ({ name, texts }) => {
    for (const span of name === "selectKey" ? [] : texts) {
      const [text] = string.gsub(slice(xml, span), "&#?%w+;", (entity) => string.rep(" ", entity.length));
      for (const { kind, from, to } of sqlTokens(text, true).tokens)
        if (kind !== Kind.End && kind !== Kind.Hole)
          found.push({ kind, from: span.from + from - 1, to: span.from + to - 1 });
    }
  });
  return found;
}

function misspelt(random: Random, word: string): string {
  const at = random(word.length);
  const [head, letter, next, tail] = [
    word.slice(0, at - 1),
    word.slice(at - 1, at),
    word.slice(at, at + 1),
    word.slice(at + 1),
  ];
  return pick(random, [head + next + tail, head + next + letter + tail, head + letter + letter + next + tail]);
}

/** Gives the mapper with the slip, and the slip in its surroundings. */
export function withSlip(random: Random, xml: string): { xml: string; slip: string; isTypo: boolean } | undefined {
  const tokens = tokensIn(xml);
  if (tokens.length === 0) return undefined;
  const { kind, from, to } = pick(random, tokens);
  const written = string.sub(xml, from, to - 1);
  const typo = kind === Kind.Word ? misspelt(random, written) : kind === Kind.String ? written.slice(0, -1) : " ";
  const text = pick(random, [
    " ",
    " ",
    `${written} ${written}`,
    typo,
    `${written} ${pick(random, [",", "(", ")", "and"])} `,
  ]);
  const [head, tail] = [string.sub(xml, 1, from - 1), string.sub(xml, to)];
  return {
    xml: head + text + tail,
    isTypo: kind === Kind.Word && text === typo,
    slip: string.gsub(`${string.sub(head, -70)}[${written} -> ${text}]${string.sub(tail, 1, 70)}`, "%s+", " ")[0],
  };
}
