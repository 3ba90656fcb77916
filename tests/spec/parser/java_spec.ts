import { MAX_NESTING } from "../../../src/mybatis/base/limits";
import { slice } from "../../../src/mybatis/base/span";
import type { JavaVariable, TypeRef } from "../../../src/mybatis/parser/java/facts";
import { parseJava } from "../../../src/mybatis/parser/java/legacy/file";
import { advance, lexerAt, Token, tokenText } from "../../../src/mybatis/parser/java/lexer";
import { JAVA_SAMPLES } from "../../support/samples";

function tokens(text: string, offset = 1): [Token, string][] {
  const found: [Token, string][] = [];
  for (const lexer = lexerAt(text, offset); lexer.kind !== Token.End; advance(lexer)) {
    found.push([lexer.kind, tokenText(lexer)]);
  }
  return found;
}

const words = (text: string, offset = 1) => tokens(text, offset).map(([, word]) => word);

function written(type: TypeRef): string {
  const typeArguments = type.typeArguments.map((argument) => written(argument)).join(",");
  return type.name + (typeArguments === "" ? "" : `<${typeArguments}>`) + string.rep("[]", type.dimensions);
}

const declared = (variables: JavaVariable[]) => variables.map(({ type, name }) => `${written(type)} ${name}`);
const names = (items: { name: string }[]) => items.map(({ name }) => name).join(" ");

describe("the Java lexer", () => {
  it("ends a line comment at any kind of line end", () => {
    assert.same(["a", "b", "c"], words("// 1\ra // 2\r\nb // 3\nc"));
  });

  it("tells the kinds of token apart", () => {
    assert.same(
      [
        [Token.Word, "$名_1"],
        [Token.Number, "1.5f"],
        [Token.String, '"a\\"b"'],
        [Token.Character, "'\\''"],
        [Token.Symbol, ">"],
        [Token.Symbol, ">"],
        [Token.String, '"""\n"x" """'],
      ],
      tokens(`$名_1 1.5f "a\\"b" '\\'' >> """\n"x" """`),
    );
  });

  it("starts at an offset, and skips comments and conflict markers", () => {
    assert.same(["b", "/", "c"], words("a /*/ x */ b // y\n<<<<<<< HEAD\n/\n=======\nc\n>>>>>>> it's\n", 2));
  });

  it("ends an open string with its line", () => {
    assert.same(['"a\\"b', "c"], words('"a\\"b\r\nc'));
  });

  it("closes a string whose last character was misread as ending in a backslash", () => {
    assert.same(['"é\\"', ")", ";"], words('"é\\");\n'));
    assert.same(['"é\\" b"'], words('"é\\" b"\n'));
  });
});

describe("the Java parser", () => {
  for (const [name, text] of Object.entries(JAVA_SAMPLES)) {
    it(`finds no fault in the ${name} sample`, () => assert.is_false(parseJava(text).isBroken));
  }

  it("gives every offset of a method", () => {
    const type = (name: string, from: number, dimensions: number) => ({
      name,
      from,
      to: from + name.length,
      typeArguments: [],
      dimensions,
    });
    assert.same(
      {
        name: "m",
        at: 30,
        from: 11,
        to: 45,
        bodyAt: 43,
        isStatic: true,
        typeParameters: [],
        annotations: [{ name: "B", from: 11, to: 16, argumentsAt: 13 }],
        returnType: type("int", 24, 1),
        parameters: [{ name: "p", at: 40, from: 32, to: 41, annotations: [], type: type("C", 38, 0) }],
      },
      parseJava("class A { @B(1) static int[] m(final C p) {} }").types[0].methods[0],
    );
  });

  it("reads the package and imports", () => {
    const file = parseJava(JAVA_SAMPLES.mapper);
    assert.equal("shop.mapper", file.packageName);
    assert.same(
      [
        { name: "java.util", isStatic: false, isOnDemand: true },
        { name: "shop.Keys.ID", isStatic: true, isOnDemand: false },
        { name: "shop.Keys", isStatic: true, isOnDemand: true },
      ],
      file.imports,
    );
  });

  it("passes a module import", () => {
    const file = parseJava("import module java.base;\nimport module.A;");
    assert.same(["module.A", false], [names(file.imports), file.isBroken]);
  });

  it("reads signatures", () => {
    const [mapper] = parseJava(JAVA_SAMPLES.mapper).types;
    const [find, first, , legacy] = mapper.methods;
    assert.equal("find first brace legacy", names(mapper.methods));
    assert.same(
      ["Base<T,K>", "shop.Audited"],
      mapper.supertypes.map((type) => written(type)),
    );
    assert.same(["T K", "Entity"], [names(mapper.typeParameters), mapper.typeParameters[0].bound?.name]);
    assert.equal("Select Options", names(find.annotations));
    assert.equal("List<Map<String,T>>", written(find.returnType!));
    assert.same(["K id", "int[][] codes", "List<?> sink", "List<?> any", "String[] rest"], declared(find.parameters));
    assert.same(["R like"], declared(first.parameters));
    assert.equal("int[][]", written(legacy.returnType!));
  });

  it("tells declarators from commas in an initializer", () => {
    const [user] = parseJava(JAVA_SAMPLES.model).types;
    assert.equal(
      "serialVersionUID a b c less more unset also three made checked task other ratio half cast fresh annotated " +
        "$count 名前 record sealed last",
      names(user.fields),
    );
  });

  it("gives declarators one span, and each its own brackets and value", () => {
    const text = "class A { final int a[] = {1}, b; }";
    const fields = parseJava(text).types[0].fields;
    assert.same(["int[] a", "int b"], declared(fields));
    for (const field of fields) assert.equal("final int a[] = {1}, b;", slice(text, field));
    assert.same([27, undefined], [fields[0].valueAt, fields[1].valueAt]);
  });

  it("names member types after their holders, and leaves local ones out", () => {
    assert.same(
      [
        ["shop.model.User"],
        ["shop.model.User$Guest", "shop.model.User"],
        ["shop.model.User$Guest$Deep", "shop.model.User$Guest"],
        ["shop.model.Second"],
      ],
      parseJava(JAVA_SAMPLES.model).types.map((type) => [type.binaryName, type.outerName]),
    );
    assert.equal("UserMapper", names(parseJava(JAVA_SAMPLES.mapper).types));
  });

  it("reads enums, records and annotation types", () => {
    const [color, , , page, , audited] = parseJava(JAVA_SAMPLES.kinds).types;
    assert.same(["enum", "record", "annotation"], [color.kind, page.kind, audited.kind]);
    assert.same(["Color RED", "Color GREEN", "Color BLUE", "String code"], declared(color.fields));
    assert.same(["int offset", "List<T> rows", "String[] tags", "int LIMIT"], declared(page.fields));
    assert.equal("Page", names(page.constructors));
    assert.equal("value tags tag type", names(audited.methods));
    assert.same(
      [
        [true, true],
        [false, true],
        [true, true],
      ],
      [color, page, audited].map(({ fields }) => [fields[0].isStatic, fields[0].isFinal]),
    );
  });

  it("finds no types in package-info and module-info", () => {
    assert.same([], parseJava(JAVA_SAMPLES.packageInfo).types);
    assert.same([], parseJava(JAVA_SAMPLES.moduleInfo).types);
  });

  const nestings: Record<string, (depth: number) => string> = {
    types: (depth) => string.rep("class A {", depth) + string.rep("}", depth),
    "type arguments": (depth) => `class A { ${string.rep("B<", depth - 1)}C${string.rep(">", depth - 1)} b; }`,
    blocks: (depth) => `class A { void m() ${string.rep("{", depth)}${string.rep("}", depth)} }`,
  };
  for (const [name, nested] of Object.entries(nestings)) {
    it(`limits the nesting of ${name}`, () => {
      const { isTooDeep, isBroken } = parseJava(nested(MAX_NESTING));
      assert.same([false, false], [isTooDeep, isBroken]);
      assert.is_true(parseJava(nested(MAX_NESTING + 1)).isTooDeep);
    });
  }
});
