import { parseSource } from "../../src/mybatis/parser/source";
import { factsInJar, factsOf } from "../support/class-facts";
import { pack } from "../support/jars";
import { java, mybatisClasspath } from "../support/jvm";
import { KOTLIN_SAMPLE } from "../support/kotlin-samples";
import { createFolder, createProject } from "../support/project";
import { outputOf } from "../support/shell";

/** What the compiler adds, which no mapper names. As in Java, a constructor that is not written is no fact. */
const OF_THE_COMPILER = [
  ...["component%d", "copy", "toString", "hashCode", "equals", "values", "valueOf", "getEntries"].map(
    (name) => ` ${name}%(`,
  ),
  ...["Lid", "Companion", "Registry"].map((name) => `^new ${name}%(%)`),
];
const UNREAD_MARKS = ["@NotNull%b() ", "@Nullable%b() ", "@Metadata%b() ", "@Jvm%a+%b() "];

function comparable(facts: Record<string, string[]>): Record<string, string[]> {
  // A setter that is not written has a parameter with no name.
  const plain = (line: string) =>
    UNREAD_MARKS.reduce((text, mark) => string.gsub(text, mark, "")[0], line).replace("$set$$$", "value");
  const isKept = (line: string) => !OF_THE_COMPILER.some((pattern) => string.find(line, pattern)[0] !== undefined);
  const classes = Object.entries(facts).filter(([name]) => !name.endsWith("$DefaultImpls"));
  return Object.fromEntries(
    classes.map(([name, lines]) => [
      name,
      lines
        .map((line) => plain(line))
        .filter((line) => isKept(line))
        .sort(),
    ]),
  );
}

describe("the Kotlin parser", () => {
  it("gives the facts that the compiler's class files give", () => {
    const [classes, classpath] = [createFolder(), mybatisClasspath("kotlin")];
    const compiler = [java, "-XX:TieredStopAtLevel=1", "-cp", classpath, "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler"];
    const options = ["-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", "17", "-java-parameters", "-cp", classpath];
    // Java's syntax, in which class files are shown, has no name with a blank.
    const text = KOTLIN_SAMPLE.replace("`all of`", "`all`");
    outputOf([...compiler, ...options, "-d", classes, createProject({ "Sample.kt": text }).path("Sample.kt")], {
      patience: 300_000,
    });
    const jar = pack(classes);
    const compiled: Record<string, string[]> = {};
    const files: string[] = vim.fn.readdir(`${classes}/a/in`);
    for (const file of files)
      if (!file.includes("$")) Object.assign(compiled, factsInJar(jar, `a/in/${file.replace(".class", ".java")}`));
    assert.same(comparable(compiled), comparable(factsOf(parseSource("Sample.kt", text))));
  });
});
