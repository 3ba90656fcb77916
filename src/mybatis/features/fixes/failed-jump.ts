import { gather } from "../../base/lists";
import { type Span, spanOfName } from "../../base/span";
import type { View } from "../../index/view";
import type { Source } from "../../parser/source";
import type { Binding } from "../../resolver/binding";
import type { Fix } from "../changes";
import type { Subject } from "../cursor";
import { problemsOf } from "../diagnostics/problem";
import { fixesFor } from "./fixes";
import { renamesForStatement } from "./half-renamed";

/** The first code action that would give a failed jump somewhere to go. */
export function cureOf(view: View, subject: Subject, binding: Binding): Fix | undefined {
  const cure = (source: Source, span: Span) =>
    gather(problemsOf(span, binding), (problem) => fixesFor(view, source, problem))[0];
  switch (subject.kind) {
    case "method":
    case "parameter":
    case "parameterType":
      return cure(subject.owner.source, spanOfName(subject.method));
    case "declared":
      return renamesForStatement(view, subject.declared)[0];
    case "reference": {
      const { file, reference } = subject;
      return reference.kind === "declaration"
        ? renamesForStatement(view, { ...file, element: reference.element })[0]
        : cure(file.source, reference);
    }
    default:
      return undefined;
  }
}
