import { pathIn } from "../base/paths";
import { type Located, oneByOne, type Report } from "../query/checking";
import { projectFor, putToUse } from "../query/origin";
import { tell } from "./message";
import { endProgress, showProgress } from "./progress";
import { forVim } from "./text";
import { markPlace, runCommand, tellFailure } from "./waiting";

const TYPES = { error: "E", warning: "W", hint: "N" };

function toItem(root: string, { path, start, end, severity, message, code }: Located): QuickfixItem {
  return {
    filename: pathIn(root, path),
    lnum: start.line,
    col: start.column,
    end_lnum: end.line,
    end_col: end.column,
    type: TYPES[severity],
    text: forVim(`${message} [${code}]`),
  };
}

let isRunning = false;

export function check(): void {
  // The check that is under way serves this call too.
  if (isRunning) return;
  isRunning = true;
  const [buffer, isStillHere] = [vim.api.nvim_get_current_buf(), markPlace()];
  const finish = () => {
    isRunning = false;
    endProgress();
  };
  runCommand(
    (watch): Report & { root: string; summary: string } => {
      const project = projectFor(buffer);
      watch(project.root);
      putToUse(project);
      const { checkProject, summaryOf } = require("../query/checking") as typeof import("../query/checking");
      const report = checkProject(
        project,
        "",
        oneByOne(project, "", (done, total) => {
          showProgress("checking", done, total);
        }),
      );
      return { ...report, root: project.root, summary: summaryOf(report) };
    },
    ({ root, findings, hasMappers, summary }) => {
      finish();
      if (!hasMappers) {
        tell(`no MyBatis mapper was found in ${root}`);
        return;
      }
      vim.fn.setqflist([], " ", { title: "MyBatis check", items: findings.map((finding) => toItem(root, finding)) });
      // Someone who has moved on is not pulled into another window.
      if (isStillHere()) pcall(vim.cmd, "botright cwindow");
      tell(summary);
    },
    (reason) => {
      finish();
      tellFailure(reason);
    },
  );
}
