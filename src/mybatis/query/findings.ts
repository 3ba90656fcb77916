// The findings for one buffer.
import { gather } from "../base/lists";
import { problemsIn } from "../features/diagnostics/diagnostics";
import { cached } from "../index/result-cache";
import { sourcesAt, type View } from "../index/view";
import { type Finding, rated } from "./severities";

/** Every open mapper is checked again after any edit, and few of them rest on the edited file. */
export function findingsIn(view: View, root: string, path: string): Finding[] {
  return rated(
    root,
    cached(view, `problems ${path}`, (noted) =>
      gather(sourcesAt(noted, [path]), (source) => problemsIn(noted, source)),
    ),
  );
}
