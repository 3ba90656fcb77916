import { setPacer } from "../../../src/mybatis/base/pacing";
import { slice, type Span, spanOfName } from "../../../src/mybatis/base/span";
import { parseJava } from "../../../src/mybatis/parser/java/legacy/file";
import { asJavaCode } from "../../../src/mybatis/parser/kotlin/code";
import { parseKotlin } from "../../../src/mybatis/parser/kotlin/kotlin";
import { parseSource } from "../../../src/mybatis/parser/source";
import { parseXml, rootName } from "../../../src/mybatis/parser/xml/legacy";
import { afterTest } from "../../support/cleanup";
import { comparableXml, descendants } from "../../support/facts";
import { KOTLIN_SAMPLE } from "../../support/kotlin-samples";
import { countInstructions, mutate, seededRandom } from "../../support/mutations";
import { JAVA_SAMPLES, XML_SAMPLES } from "../../support/samples";

const ROUNDS = 500;

const isWithin = (outer: Span, inner: Span) =>
  outer.from <= inner.from && inner.from <= inner.to && inner.to <= outer.to;

function hasSoundJavaFacts(text: string): boolean {
  return parseJava(text).types.every((type) => {
    const methods = [...type.methods, ...type.constructors];
    return (
      isWithin({ from: 1, to: text.length + 1 }, type) &&
      [type, ...type.fields, ...methods, ...methods.flatMap(({ parameters }) => parameters)].every(
        (each) =>
          isWithin(type, each) &&
          slice(text, spanOfName(each)) === each.name &&
          [spanOfName(each), ...each.annotations].every((span) => isWithin(each, span)),
      )
    );
  });
}

function hasSoundKotlinFacts(text: string): boolean {
  const { types } = parseSource("A.kt", text).java!;
  const declarations = types.flatMap((type) => [
    type,
    ...type.fields,
    ...type.methods,
    ...type.methods.flatMap(({ parameters }) => parameters),
  ]);
  return (
    asJavaCode(text).length === text.length &&
    declarations.every(
      (each) =>
        isWithin({ from: 1, to: text.length + 1 }, each) &&
        slice(text, spanOfName(each)) === (each.written ?? each.name),
    )
  );
}

function hasSoundXmlFacts(text: string): boolean {
  const { root } = parseXml(text);
  return (
    rootName(text) === root?.name &&
    descendants(root).every(
      (element) =>
        isWithin(element.parent ?? { from: 1, to: text.length + 1 }, element) &&
        element.children.every(({ parent }) => parent === element) &&
        element.texts.every((run) => isWithin({ from: element.contentAt, to: element.to }, run)) &&
        element.attributes.every(
          (each) => isWithin({ from: element.from, to: element.contentAt }, each) && slice(text, each) === each.value,
        ),
    )
  );
}

/** A head, a unit to repeat, and perhaps a tail. */
type Repeat = [string, string, string?];

const JAVA_REPEATS: Repeat[] = [
  ["class A {\n", "  /* a\n"],
  ["class A {\n", "  /* a\n", "*/ )"],
  ["class A {\n", '\\"""\n'],
  ["class A { String a = ", '"é\\'],
  ["class A {\n", "  void m() {\n", ""],
  ["class A {\n", "  @B(\n"],
  ["class A {\n", "  @B\n", "+"],
  ["class A {\n", "  void m(int a,\n"],
  ["class A {\n  void m(\n", "  int a,\n"],
  ["class A {\n", "  a.\n"],
  ["class A {\n", "  class B {\n"],
  ["class A {\n  int a = b <", " c,", " d > e; }"],
  ["class A {\n  int a =\n", "  b.\n", "c; }"],
  ["class A {\n  B<\n", "  C,\n"],
  ["class A { int a", " @B", "; }"],
  ["enum A {\n", "  B(\n"],
  ["", "class A extends B,\n"],
  ["", "import a.\n"],
  ["", "} "],
  ["class A {", " int a b;"],
];

const KOTLIN_REPEATS: Repeat[] = [
  ...[
    "/* a",
    '"""',
    '"${',
    "fun m() {",
    "fun m(a: Int,",
    "@B(",
    "@B",
    "class B {",
    "val a = b <",
    "val a: B<",
    "val a",
    "val a = `",
    "private",
    "val a: (",
    "val a get() =",
  ].map((line): Repeat => ["class A {\n", `  ${line}\n`]),
  ['val a = "', "${"],
  ['val a = """', '${"'],
  ['val a = "', "$", '"'],
  ['val a = "', "$b \\n", '"'],
  ["val a = ", "b.", "c()"],
  ["enum class A {\n", "  B(\n"],
  ["class A : ", "B by c,"],
  ["", "import a.\n"],
  ["", "typealias A = List<A>\n"],
  ["", "} "],
];

const XML_REPEATS: Repeat[] = [
  ["", "<!-- "],
  ["", "<?a "],
  ["", '<!ENTITY a "'],
  ["<mapper>", "<!-- ", "-->"],
  ["<mapper>", "<![CDATA[ "],
  ["<mapper>", "<![CDATA[ </a>", "]]>"],
  ["<mapper>", "<?a "],
  ["<mapper>", "<a "],
  ["<mapper>", "</a>"],
  ["<mapper>", "&a"],
  ["<mapper>", '<sql id="'],
  ["<mapper>", "<sql id='a\n"],
  ["<mapper><a", ' b="c'],
  ["<mapper><a b='", " c"],
  ["<mapper><a b='", " ", "c"],
  ["<mapper>", "\n<<<<<<< a\nb"],
];

const languages = [
  { name: "Java", samples: JAVA_SAMPLES, repeats: JAVA_REPEATS, parse: parseJava, isSound: hasSoundJavaFacts },
  {
    name: "Kotlin",
    samples: { whole: KOTLIN_SAMPLE },
    repeats: KOTLIN_REPEATS,
    parse: (text: string) => [parseKotlin("A.kt", text), asJavaCode(text)],
    isSound: hasSoundKotlinFacts,
  },
  { name: "XML", samples: XML_SAMPLES, repeats: XML_REPEATS, parse: parseXml, isSound: hasSoundXmlFacts },
];

for (const { name: language, samples, repeats, parse, isSound } of languages) {
  describe(`the ${language} parser under stress`, () => {
    for (const [name, sample] of Object.entries(samples)) {
      it(`gives sound spans for mutations of the ${name} sample`, () => {
        const random = seededRandom(sample.length);
        for (const round of $range(1, ROUNDS)) {
          const text = mutate(random, sample);
          assert.is_true(isSound(text), `round ${round}:\n${text}`);
        }
      });
    }

    for (const [head, unit, tail] of repeats) {
      it(`takes linear time on ${vim.inspect(head)} and many ${vim.inspect(unit)}`, () => {
        const cost = (count: number) => countInstructions(() => parse(head + string.rep(unit, count) + (tail ?? "")));
        const [small, large] = [cost(120), cost(480)];
        // Four times the text would cost a quadratic parser sixteen times as much.
        assert.is_true(small > 0 && large < 6 * small, `${small} instructions, then ${large}`);
      });
    }
  });
}

describe("parses that are suspended by turns", () => {
  it("give the facts that they give alone", () => {
    const works: (() => unknown)[] = [];
    for (const name of ["a", "bb"]) {
      const java = `class A {\n${string.rep(`  void ${name}() { /* c */ }\n`, 1000)}  void open() {\n}`;
      const xml = `<mapper>${string.rep(`<sql id="${name}"><!-- c -->x</sql>`, 1000)}</mapper>`;
      works.push(
        () => parseJava(java),
        () => comparableXml(parseXml(xml)),
      );
    }
    const alone = works.map((work) => work());

    afterTest(() => setPacer(undefined));
    setPacer(() => coroutine.yield());
    const byTurns: unknown[] = [];
    const threads = works.map((work, index) => coroutine.create(() => (byTurns[index] = work())));
    for (const thread of threads) coroutine.resume(thread);
    assert.same([], byTurns);
    while (threads.some((thread) => coroutine.status(thread) !== "dead")) {
      for (const thread of threads) coroutine.resume(thread);
    }
    assert.same(alone, byTurns);
  });
});
