import { readPom } from "../../../src/mybatis/parser/build/pom";

const uses = (name: string) => `<dependencies><dependency><artifactId>${name}</artifactId></dependency></dependencies>`;

describe("a pom's dependencies are read", () => {
  for (const [name, [before, after]] of Object.entries({
    "between two builds": [
      `<build>${uses("plugin")}</build>`,
      "<profiles><profile><build></build></profile></profiles>",
    ],
    "after a build that holds another": ["<build><image><build></build></image></build>", ""],
    "between comments that name the build": ["<!-- <build> -->", "<!-- </build> -->"],
    "between CDATA that does": ["<name><![CDATA[<build>]]></name>", "<url><![CDATA[</build>]]></url>"],
  })) {
    it(name, () => {
      const { dependencies } = readPom(`<project>${before}${uses("wanted")}${after}</project>`)!;
      assert.same(
        ["wanted"],
        dependencies.map((each) => each.name),
      );
    });
  }
});
