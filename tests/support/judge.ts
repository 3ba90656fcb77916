import { createProject } from "./project";
import { runJava } from "./jvm";

/** The lines of Judge.java about one project, by their kind. */
export type Verdict = Record<"ran" | "gave" | "threw" | "sql", string[]>;

export function judge(version: string, projects: { files: Record<string, string> }[], classpath = version): Verdict[] {
  const folder = createProject();
  projects.forEach(({ files }, index) => {
    for (const [path, text] of Object.entries(files)) folder.write(`${index}/${path}`, text);
  });
  const stdout = runJava("Judge", classpath, [version, folder.root, `${projects.length}`]);
  const verdicts = projects.map((): Verdict => ({ ran: [], gave: [], threw: [], sql: [] }));
  for (const [index, kind, text] of string.gmatch(stdout, "(%d+)\t(%a+)\t([^\n]*)"))
    verdicts[Number(index)][kind as keyof Verdict].push(text);
  return verdicts;
}

/** Judges them all when the first verdict is asked for, and never again if that fails. */
export function judgeOnce(
  version: string,
  projects: Parameters<typeof judge>[1],
  classpath: string,
): (index: number) => Verdict {
  let verdicts: Verdict[] | undefined;
  let isAsked = false;
  return (index) => {
    if (!isAsked) {
      isAsked = true;
      verdicts = judge(version, projects, classpath);
    }
    return (verdicts ?? error("the judge failed in an earlier spec"))[index];
  };
}
