import { textOf } from "../../../src/mybatis/parser/settings/document";
import { documentsOf, parseSource } from "../../../src/mybatis/parser/source";

function read(path: string, text: string): Record<string, string>[] {
  return documentsOf(parseSource(path, text)).map((document) => {
    const values: Record<string, string> = {};
    for (const [, property] of document) values[property.key] = textOf(property);
    return values;
  });
}

type Cases = [text: string, ...documents: Record<string, string>[]][];

const YAML: Cases = [
  ["a:\n  b: 1 # c\n  c:\n    d: x#y\ne: 2", { "a.b": "1", "a.c.d": "x#y", e: "2" }],
  ["a:\r\n  b: 1\r\n  c: 2\r\n", { "a.b": "1", "a.c": "2" }],
  ["a:\n- 1\n- 2\nb:\n  - 3\nc: 4", { a: "1,2", b: "3", c: "4" }],
  ["a:\n  - b: 1\n    c: 2\n  - b: 3", { "a.0.b": "1", "a.0.c": "2", "a.1.b": "3" }],
  ["a: [ 1,\n  '2', # c\n  \"3\" ]\nb: {c: 4, d: {e: 5}}", { a: "1,2,3", "b.c": "4", "b.d.e": "5" }],
  ["a: 'it''s: #'\nb: \"\\u0041\\\\ \\\n  c\"", { a: "it's: #", b: "A\\ c" }],
  ["a: one\n  two\nb: >-\n  x: 1\n  # y\nc: |\n  z", { a: "one two", b: "x: 1 # y", c: "z" }],
  ["a: classpath*:x/*.xml\nb: ${c:d: e}\nf: [${g:h}, i]", { a: "classpath*:x/*.xml", b: "${c:d: e}", f: "${g:h},i" }],
  [
    "a: &x 1\nb: *x\nc: &y\n  d: 2\n  e: 3\nf:\n  e: 4\n  <<: *y",
    { a: "1", b: "1", "c.d": "2", "c.e": "3", "f.d": "2", "f.e": "4" },
  ],
  ['a:\n  "[b.c]": 1\n  [d.e]: !!str 2\n  f:\n  g: @h@', { "a.b.c": "1", "a.d.e": "2", "a.f": "", "a.g": "@h@" }],
  ["--- # one\na: 1\n---\n# none\n---\na: 2\n...", { a: "1" }, { a: "2" }],
  ["a:\n  b: 1\n   stray: 2\n  c: 3\n}}\nd: 4", { "a.b": "1", "a.c": "3", d: "4" }],
];

const PROPERTIES: Cases = [
  ["a=1\nb : 2\nc 3\nd\n! e=5\n  # f=6", { a: "1", b: "2", c: "3", d: "" }],
  ["a\\:b\\ c=d\\:e\\u0041\\\\\nf=1", { "a:b c": "d:eA\\", f: "1" }],
  ["a=1,\\\r\n   2\r\n# c\\\r\nb=3", { a: "1,2", b: "3" }],
  ["a=1\na=2\nb[0]=x\nb[1]=y\nb[0]=z\nc[d.e]=f", { a: "2", b: "z,y", "c.d.e": "f" }],
  ["a=1\n#---\na=2", { a: "1" }, { a: "2" }],
];

describe("Spring Boot's settings", () => {
  for (const [path, cases] of Object.entries({ "a.yml": YAML, "a.properties": PROPERTIES })) {
    for (const [text, ...documents] of cases)
      it(`${path}: ${vim.inspect(text)}`, () => assert.same(documents, read(path, text)));
  }

  it("stay bounded where aliases multiply", () => {
    const levels = ["l0: &l0 [1, 1, 1, 1, 1, 1, 1, 1]"];
    for (const level of $range(1, 20)) levels.push(`l${level}: &l${level} [${string.rep(`*l${level - 1}, `, 8)}]`);
    const [values] = read("a.yml", `first: 1\n${levels.join("\n")}`);
    assert.equal("1", values.first);
    assert.is_true(vim.tbl_count(values) < 50000);
  });
});
