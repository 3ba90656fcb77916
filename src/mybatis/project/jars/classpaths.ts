// The jars of each module. They are looked for again whenever the project's own files may have changed.
import { addTo, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { pathIn, pathInJar } from "../../base/paths";
import { afterLast, capture } from "../../base/text";
import { config } from "../../config";
import { realPathOfName } from "../../disk/files";
import type { FoundJars, Jar } from "../../disk/jars/classpath";
import { knownSummary, summaryOfJar } from "../../disk/jars/summaries";
import { decodeDependent, type Dependent } from "../../index/jar-keys";
import { askJdtls, jdtlsFor } from "../editor/jdtls";
import { mayKeepJars, type Project } from "../project";
import { sharedWork } from "../tasks";
import { dealOut } from "../workers/pool";
import { jarsOfBuild } from "./resolution";

export interface JarClasspath extends FoundJars {
  from: "jdtls" | "Maven" | "Gradle" | "nowhere";
  byPackage: LuaMap<string, string[]>;
  /** The paths of the XML of MyBatis, and under "" those of config files. */
  byNamespace: LuaMap<string, string[]>;
  problems: string[];
  /** The jars that set MyBatis up, each as a package of its own, a `/` and its name. */
  settingUp: string[];
}

interface Known {
  suspicions: number;
  jdtls?: LspClient;
  /** A jump and the diagnostics of its file often ask at once. */
  wait: () => JarClasspath;
  /** The last one that was complete. */
  classpath?: JarClasspath;
}

const known = new LuaMap<Project, LuaMap<string, Known>>();

function fromJdtls(client: LspClient, folder: string): Jar[] | undefined {
  // Its second argument must be JSON in a string.
  const params = { command: "java.project.getClasspaths", arguments: [vim.uri_from_fname(folder), '{"scope":"test"}'] };
  const { result } = askJdtls(client, "workspace/executeCommand", params, config().jdtls.timeout);
  const { classpaths, modulepaths } = (type(result) === "table" ? result : {}) as Record<string, unknown>;
  const files = gather([classpaths, modulepaths], (list) => (vim.islist(list) ? list : []));
  const jars = gather(files, (file) =>
    typeof file === "string" && file.endsWith(".jar") ? [{ file: realPathOfName(file) }] : [],
  );
  return jars.length > 0 ? jars : undefined;
}

/** Up to this size, starting workers would take longer than reading the jars. */
const MOST_BYTES_IN_EDITOR = 3 * 1024 * 1024;

function withContents(project: Project, found: FoundJars, from: JarClasspath["from"]): JarClasspath {
  const mayWrite = mayKeepJars(project);
  const unread = found.jars
    .map(({ file }) => file)
    .filter((file) => {
      breathe();
      return knownSummary(file) === undefined;
    });
  const size = unread.reduce((sum, file) => sum + (vim.uv.fs_stat(file)[0]?.size ?? 0), 0);
  if (mayWrite && size > MOST_BYTES_IN_EDITOR) dealOut("mybatis.disk.jars.summaries", unread);
  const classpath: JarClasspath = {
    ...found,
    from,
    byPackage: new LuaMap(),
    byNamespace: new LuaMap(),
    problems: [],
    settingUp: [],
  };
  for (const { file } of found.jars) {
    const { packages, entries, namespaces, problems, setsUp } = summaryOfJar(file, mayWrite);
    if (setsUp) classpath.settingUp.push(`${packages[0] ?? ""}/${afterLast(file, "/")}`);
    for (const name of packages) addTo(classpath.byPackage, name, file);
    entries.forEach((entry, index) => {
      addTo(classpath.byNamespace, namespaces[index], pathInJar(file, entry));
    });
    for (const problem of problems) classpath.problems.push(`${afterLast(file, "/")}: ${problem}`);
    breathe();
  }
  return classpath;
}

function classpathWith(project: Project, ofProject: LuaMap<string, Known>, jar: string): JarClasspath {
  const holding: string[] = [];
  for (const [key, { classpath }] of ofProject)
    if (classpath?.jars.some(({ file }) => file === jar) === true) holding.push(key);
  table.sort(holding);
  return (
    ofProject.get(holding[0] ?? "")?.classpath ??
    withContents(project, { jars: [{ file: jar }], absent: [] }, "nowhere")
  );
}

function findClasspath(project: Project, dependent: Dependent, jdtls: LspClient | undefined): JarClasspath {
  const jars = jdtls && fromJdtls(jdtls, pathIn(project.root, dependent.module));
  if (jars !== undefined) {
    const [mybatis] = gather(jars, ({ file }) => listOf(capture(file, "/mybatis%-(%d[^/]*)%.jar$")));
    return withContents(project, { jars, absent: [], mybatis }, "jdtls");
  }
  const from = dependent.tool === "maven" ? "Maven" : dependent.tool === "gradle" ? "Gradle" : "nowhere";
  return withContents(project, jarsOfBuild(project, dependent), from);
}

/** Call it in a task. */
export function jarClasspathOf(project: Project, encoded: string): JarClasspath {
  const ofProject = known.get(project) ?? new LuaMap<string, Known>();
  known.set(project, ofProject);
  const dependent = decodeDependent(encoded);
  if (dependent.tool === "jar") return classpathWith(project, ofProject, dependent.module);
  const folder = pathIn(project.root, dependent.module);
  const [{ suspicions }, jdtls, last] = [project, jdtlsFor(pathIn(folder, "file")), ofProject.get(encoded)];
  const isCurrent = last?.suspicions === suspicions && last.jdtls === jdtls;
  const entry = isCurrent
    ? last
    : {
        suspicions,
        jdtls,
        classpath: last?.classpath,
        wait: sharedWork(() => findClasspath(project, dependent, jdtls)),
      };
  ofProject.set(encoded, entry);
  entry.classpath = entry.wait();
  return entry.classpath;
}
