import { offsetAt } from "../../../src/mybatis/base/lines";
import { byFile, changedText } from "../../../src/mybatis/features/changes";
import { problemsIn } from "../../../src/mybatis/features/diagnostics/diagnostics";
import { fixesFor } from "../../../src/mybatis/features/fixes/fixes";
import { refactoringsAt } from "../../../src/mybatis/features/fixes/refactorings";
import { ask } from "../../../src/mybatis/project/asking";
import { findingsOf, inProject } from "../../support/verdicts/ours";
import { WRITING_CASES } from "../../support/writing/all";
import type { WritingCase } from "../../support/writing/case";

function actionsOf({ before, title }: WritingCase) {
  const { file, line, col } = before.cursor!;
  return inProject(before, (project) =>
    ask(project, {
      answer: (view) => {
        const source = view.sourceAt(file)!;
        const offset = offsetAt(source, { line, column: col });
        const problems = problemsIn(view, source).filter(({ from }) => from === offset);
        const fixes = problems.flatMap((problem) => fixesFor(view, source, problem));
        return fixes.concat(refactoringsAt(view, source, offset)).filter((fix) => fix.title.startsWith(title!));
      },
    }),
  );
}

for (const [kind, cases] of Object.entries(WRITING_CASES)) {
  describe(kind, () => {
    for (const each of cases) {
      it(`writes ${each.name}`, () => {
        const [fix] = actionsOf(each);
        const files = { ...each.before.files };
        for (const file of byFile(fix?.changes ?? [])) files[file.source.path] = changedText(file);
        for (const [path, text] of Object.entries(each.after.files)) assert.equal(text, files[path]);
        assert.same(
          each.remarks ?? [],
          (fix?.remarks ?? []).map(({ text }) => text),
        );
        const faults =
          each.runs === undefined ? [] : findingsOf(each.after).filter(({ severity }) => severity !== "hint");
        assert.same(
          [],
          faults.map(({ message }) => message),
        );
      });
    }

    it("writes the same where lines end with CRLF", () => {
      for (const each of cases.filter(({ runs }) => runs !== undefined)) {
        const files = vim.tbl_map((text: string) => text.replaceAll("\n", "\r\n"), each.before.files);
        for (const file of byFile(actionsOf({ ...each, before: { ...each.before, files } })[0].changes)) {
          assert.equal(each.after.files[file.source.path], changedText(file).replaceAll("\r\n", "\n"));
          assert.is_false(
            file.changes.some(({ text }) => text.includes("\r")),
            each.name,
          );
        }
      }
    });
  });
}
