import { jumps, staysPut } from "../../../support/navigation";
import { java, mapper, xml } from "../files";

const MAPPER =
  mapper("User find(long id);") +
  xml('<select id="»find"/>') +
  java("interface N { User find(long id); }") +
  xml('<select id="find"/>', "a.N");
const UNMARKED = MAPPER.replace("»", "");
const service = (body: string) => java(`class S { M m; N n; M getM() {} void run(M p) {\n${body}\n} }`);

describe("a call", () => {
  for (const body of [
    "m.‸find(1);",
    "this.m\n .fin‸d(1);",
    "p.‸find(1);",
    "getM().‸find(1);",
    "M n = null; n.‸find(1);",
    "{ N m; } m.‸find(1);",
    "for (M n = m; n != null; n = g()) { n.‸find(1); }",
    "new T() { void f(M n) throws E { n.‸find(1); } };",
    "a(m -> 1).b(m.‸find(1));",
    "for (N m : all) { } m.‸find(1);",
    "for (N m : all) m.find(1); m.‸find(1);",
    "for (M n : all) n.‸find(1);",
    "for (M n : all) if (a) b(); else n.‸find(1);",
    "M a = f(1, 2), n = g(); n.‸find(1);",
    "ids.forEach(m::‸find);",
    "ids.forEach(id -> m.‸find(id));",
    "ids.forEach((N m) -> m.find(1)); m.‸find(1);",
    "ids.forEach(m -> m.find(1)); m.‸find(1);",
    "session.getMapper(M.class).‸find(1);",
    "var n = session.getMapper(M.class); n.‸find(1);",
    "((M) n).‸find(1);",
    "return ((M) n).‸find(1);",
    "m.<User>‸find(1);",
    "S.this.m.‸find(1);",
    "if (o instanceof M n) { n.‸find(1); }",
    "try (var s = open()) { if (a < b) use(m); m.‸find(1); }",
  ]) {
    jumps(`goes to the statement: ${vim.inspect(body)}`, service(body) + MAPPER);
  }
  for (const body of [
    "String m; m.‸find(1);",
    "all.forEach(m -> m.‸find(1));",
    "all.forEach((m, k) -> { g(); m.‸find(1); });",
    "var m = make(); m.‸find(1);",
    "make(1).m.‸find(1);",
    "‸find(1);",
    "// m.‸find(1);",
    'log("m.‸find(1)");',
    "‸m.find(1);",
  ]) {
    staysPut(`does not guess: ${body}`, service(body) + UNMARKED);
  }
  jumps(
    "takes an inherited generic field",
    java("class B<T> { T dao; }") + java("class S extends B<M> { void f() { dao.‸find(1); } }") + MAPPER,
  );
  for (const receiver of ["baseMapper", "this.getBaseMapper()"]) {
    jumps(
      `takes ${receiver} of a MyBatis-Plus service`,
      java(`class S extends ServiceImpl<M, User> { void f() { ${receiver}.‸find(1); } }`) + MAPPER,
    );
  }
  jumps(
    "runs from a default method",
    mapper("int find(); default int f() { return ‸find(); }") + xml('<select id="»find"/>'),
  );
  jumps(
    "runs the receiver's statement of an inherited method",
    java("interface B { int find(); }") +
      java("interface M extends B {}") +
      java("interface N extends B {}") +
      xml('<select id="»find"/>') +
      xml('<select id="find"/>', "a.N") +
      service("m.‸find();"),
  );
  jumps(
    "runs a parent's statement",
    java("interface B { int find(); }") +
      java("interface M extends B {}") +
      xml('<select id="»find"/>', "a.B") +
      service("m.‸find();"),
  );
});

describe("a string id", () => {
  const dao = (body: string) =>
    java(`class D { static final String NS = "ns.", ID = NS + "load"; void f() { ${body}; } }`);
  for (const body of [
    's.selectOne("ns.‸load")',
    's.selectOne(‸"ns.load", 1)',
    's.selectList(NS + "‸load")',
    "s.update(‸ID)",
    's.selectOne("‸load")',
    'String id = "ns.load‸"',
  ]) {
    jumps(`goes to the statement: ${body}`, dao(body) + xml('<select id="»load"/>', "ns"));
  }
  jumps("may start with a class's name", dao('s.selectOne(M.class.getName() + ".‸find")') + MAPPER);
  jumps(
    "is found from a statement with no method",
    java('class D { void f() { s.selectOne("»ns.load"); s.selectOne("other.load"); } }') +
      xml('<select id="‸load"/>', "ns"),
  );
  staysPut("minds the namespace", dao('s.selectOne("other.‸load")') + xml('<select id="load"/>', "ns"));
  staysPut("is not any word", dao('print("‸load")') + xml('<select id="load"/>', "ns"));
});
