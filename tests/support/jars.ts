// Jars that the real compiler makes, in a repository of the spec's own.
import { parseFixture } from "./fixture";
import { javac, jvmTools, mybatisClasspath } from "./jvm";
import { createFolder, createProject } from "./project";
import { outputOf } from "./shell";

export function dependency(artifact: string): string {
  const [group, name, version] = artifact.split(":");
  return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
}

export function pomOf(artifact: string, dependencies: string[] = []): string {
  const inner = dependencies.map((each) => (each.startsWith("<") ? each : dependency(each))).join("");
  return dependency(artifact)
    .replace("<dependency>", "<project><modelVersion>4.0.0</modelVersion>")
    .replace("</dependency>", `<dependencies>${inner}</dependencies></project>`);
}

/** Compiles the Java of a fixture, and gives the folder of its classes and other files. */
export function compiled(fixture: string, options: string[] = []): { sources: string; classes: string } {
  const { files } = parseFixture(fixture);
  const { root } = createProject(files);
  const others = Object.fromEntries(Object.entries(files).filter(([path]) => !path.endsWith(".java")));
  const classes = createProject(others).root;
  const paths = Object.keys(files).filter((path) => path.endsWith(".java"));
  if (paths.length > 0)
    outputOf([javac, "-encoding", "utf-8", "-cp", mybatisClasspath("3.5.19"), "-d", classes, ...options, ...paths], {
      cwd: root,
    });
  return { sources: root, classes };
}

export function pack(folder: string, jar = `${createFolder()}/a.jar`): string {
  vim.fn.mkdir(vim.fs.dirname(jar), "p");
  outputOf([`${jvmTools.javaHome}/bin/jar`, "-J-XX:TieredStopAtLevel=1", "cf", jar, "-C", folder, "."]);
  return jar;
}

/** Puts an artifact into a Maven repository, and gives its path without the extension. */
export function install(repository: string, artifact: string, classes?: string, dependencies: string[] = []): string {
  const [group, name, version] = artifact.split(":");
  const stem = `${repository}/${group.replaceAll(".", "/")}/${name}/${version}/${name}-${version}`;
  vim.fn.mkdir(vim.fs.dirname(stem), "p");
  vim.fn.writefile([pomOf(artifact, dependencies)], `${stem}.pom`);
  if (classes !== undefined) pack(classes, `${stem}.jar`);
  return stem;
}
