// Keys that lead into jars. No index holds them: they are answered from a module's classpath when they are asked for.

/** Whose classpath is meant. */
export type Dependent =
  | { tool: "maven" | "other"; module: string }
  /** Each library is `group:name:version:classifier`, or `MAVEN_LOCAL`. */
  | { tool: "gradle"; module: string; libraries: string[] }
  /** A file in a jar sees what the modules that use the jar see. */
  | { tool: "jar"; module: string };

export const MAVEN_LOCAL = "mavenLocal()";

export function encodeDependent(dependent: Dependent): string {
  return [dependent.tool, dependent.module, ...(dependent.tool === "gradle" ? dependent.libraries : [])].join("\n");
}

export function decodeDependent(text: string): Dependent {
  const [tool, module, ...libraries] = text.split("\n");
  return { tool, module, libraries } as Dependent;
}

export type JarQuestion =
  "type" | "called" | "packages" | "namespace" | "xml" | "heirs" | "unsure" | "artifact" | "setUp" | "mybatis";

/**
 * `type` takes a full name, `called` one whose last segment is in lower case, and `heirs` a binary name. `packages` gives
 * names in place of paths, and `unsure` its jar where the build may use another version. `artifact` takes its name, `setUp`
 * gives the jars that configure MyBatis, and `mybatis` its version. `dependent` is encoded.
 */
export function jarKey(question: JarQuestion, name: string, dependent: string): string {
  return `@${question} ${name}\t${dependent}`;
}

export function isJarKey(key: string): boolean {
  return string.byte(key) === 64;
}

export function partsOfJarKey(key: string): { question: JarQuestion; name: string; dependent: string } {
  const [question, name, dependent] = string.match(key, "^@(%a+) ([^\t]*)\t(.*)$");
  return { question: question as JarQuestion, name, dependent };
}

/** The answer to `heirs` where a jar has too many classes to search. */
export const TOO_MANY = "?";
