import { directoryOf, entriesOf, entryOf } from "../../src/mybatis/disk/jars/archives";
import { inflate } from "../../src/mybatis/parser/archive/inflate";
import { readDirectory, readEntry } from "../../src/mybatis/parser/archive/zip";
import { readClassFile } from "../../src/mybatis/parser/classfile/reader";
import { stubOf } from "../../src/mybatis/parser/classfile/stub";
import { parseSource } from "../../src/mybatis/parser/source";
import { factsInJar, factsOf } from "../support/class-facts";
import { parseFixture } from "../support/fixture";
import { compiled, pack } from "../support/jars";
import { mybatisClasspath } from "../support/jvm";
import { pick, seededRandom } from "../support/mutations";
import { createFolder } from "../support/project";
import { outputOf } from "../support/shell";

const CLASSES = `
  --- a/Box.java
  package a;
  import java.util.*;
  public abstract class Box<K extends Comparable<K>, V> extends AbstractList<V> implements java.io.Serializable {
    static final String NAME = "箱😀\\n";
    private Map<K, List<? extends V>[]> 内容;
    protected Box(int size, String... labels) {}
    abstract <T extends Number> T pick(Map.Entry<K, T> entry, java.sql.Date day, Date time);
    static long count() { return 0; }
    public static class Lid { byte[][] marks; Lid() {} }
    interface Handle extends Runnable { default int grip() { return 0; } }
  }
  --- a/Boxes.java
  package a;
  import org.apache.ibatis.annotations.*;
  @Mapper public interface Boxes {
    @Select("select '箱😀' where a = #{key}") @ResultMap("box") java.util.List<Box.Lid> find(@Param("key") long id, int[] more);
  }
  --- a/Size.java
  package a;
  public enum Size { SMALL, LARGE; int code; }
  --- a/Spot.java
  package a;
  public record Spot(int x, java.util.List<String> tags) {}`;

const OF_THE_COMPILER = [
  "^static .* values%(",
  "^static .* valueOf%(",
  "^new S",
  " toString%(",
  " hashCode%(",
  " equals%(",
  " x%(",
  " tags%(",
];

describe("a class file", () => {
  it("gives the facts that the Java parser gives for its source", () => {
    const jar = pack(compiled(CLASSES, ["-parameters"]).classes);
    for (const [path, text] of Object.entries(parseFixture(CLASSES).files)) {
      const facts = factsInJar(jar, path);
      for (const [name, lines] of Object.entries(facts))
        facts[name] = lines.filter(
          (line) => !OF_THE_COMPILER.some((pattern) => string.find(line, pattern)[0] !== undefined),
        );
      assert.same(factsOf(parseSource(path, text)), facts);
    }
  });

  it("of real MyBatis always gives Java that parses, and never a fault when it is damaged", () => {
    const jar = mybatisClasspath("3.5.19")
      .split(":")
      .find((each) => each.includes("/mybatis-3.5.19.jar"))!;
    const classes: string[] = [];
    for (const [name] of entriesOf(jar)) if (name.endsWith(".class") && name.startsWith("org/")) classes.push(name);
    const all = classes.sort().map((name) => entryOf(jar, name) as string);
    assert.is_true(all.length > 1000);
    const stubSource = (bytes: string) => {
      const file = readClassFile(bytes);
      return (
        file &&
        parseSource(
          "A.java",
          stubOf(file, () => file),
        )
      );
    };
    assert.same(
      [],
      classes.filter((_, index) => stubSource(all[index])?.java?.isBroken !== false),
    );
    const random = seededRandom(13);
    let readable = 0;
    for (let round = 0; round < 3000; round++)
      if (stubSource(damaged(random, pick(random, all))) !== undefined) readable++;
    assert.is_true(readable > 100 && readable < 2900, `${readable}`);
  });
});

function damaged(random: (limit: number) => number, bytes: string): string {
  for (let left = random(3); left > 0; left--) {
    const at = random(bytes.length);
    const put = pick(random, [string.char(random(256) - 1), string.char(255, 255, 255, 255), string.char(0)]);
    bytes =
      random(12) === 1
        ? string.sub(bytes, 1, at)
        : string.sub(bytes, 1, at - 1) + put + string.sub(bytes, at + put.length);
  }
  return bytes;
}

/** Written by Python's zipfile, where `z` is the archive. */
function zipWith(code: string): string {
  const path = `${createFolder()}/a.jar`;
  outputOf([
    "python3",
    "-c",
    `import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_DEFLATED) as z:\n  ${code}`,
    path,
  ]);
  return path;
}

describe("an archive", () => {
  const TEXT = "select a from b where c = 1; ".repeat(50);

  it("is read in zip64, stored or deflated, and behind a launch script", () => {
    const jar = zipWith(
      `zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 1; z.writestr("a", "${TEXT}"); z.writestr("b", "${TEXT}", 0); z.writestr("c", "${TEXT}", 8, 0)`,
    );
    const launcher = `${createFolder()}/run.jar`;
    outputOf(["sh", "-c", 'echo "#!/bin/sh" | cat - "$1" > "$2"', "sh", jar, launcher]);
    assert.matches("PK\x06\x06", vim.fn.readblob(jar), 1, true);
    for (const each of [jar, launcher])
      assert.same(
        [TEXT, TEXT, TEXT],
        ["a", "b", "c"].map((name) => entryOf(each, name)),
      );
  });

  it("has no entry that leads out of it, and none that is huge", () => {
    const jar = zipWith('z.writestr("../x", "a"); z.writestr("/y", "a"); z.writestr("bomb", b"0" * 50_000_000)');
    assert.equal(2, (directoryOf(jar) as { unsafeCount: number }).unsafeCount);
    assert.same(
      [{ reason: "there is no such entry" }, { reason: "it is larger than 4 MB" }],
      [entryOf(jar, "../x"), entryOf(jar, "bomb")],
    );
    const bytes: string = vim.fn.readblob(jar);
    assert.equal("00000", inflate(string.sub(bytes, string.find(bytes, "bomb", 1, true)[1]! + 1), 5));
  });

  it("that is damaged gives an entry's true bytes or a reason", () => {
    const sound: string = vim.fn.readblob(
      zipWith(
        `z.writestr("a", "${TEXT}" + str(list(range(300)))); z.writestr("b", "short"); z.writestr("c", "short", 0)`,
      ),
    );
    const read = (bytes: string, name: string) => {
      const archive = {
        size: bytes.length,
        read: (offset: number, length: number) => string.sub(bytes, offset + 1, offset + length),
      };
      const directory = readDirectory(archive);
      return "reason" in directory ? directory : readEntry(archive, directory, name);
    };
    const random = seededRandom(7);
    let refused = 0;
    for (let round = 0; round < 4000; round++) {
      const name = pick(random, ["a", "b", "c"]);
      const entry = read(damaged(random, sound), name);
      if (typeof entry === "string") assert.equal(read(sound, name), entry);
      else refused++;
    }
    assert.is_true(refused > 400 && refused < 3600, `${refused}`);
  });
});
