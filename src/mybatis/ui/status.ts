import { projectNear } from "../project/editor/registry";
import { type Status, statusOf } from "../project/project";

export function statusAt(buffer: number): Status {
  const [isOk, project] = pcall(projectNear, buffer);
  if (isOk && project !== undefined) return statusOf(project);
  return { state: isOk ? "idle" : "failed", files: 0, done: 0, total: 0, error: isOk ? undefined : project };
}
