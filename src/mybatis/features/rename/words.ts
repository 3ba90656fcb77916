// A jump starts from anywhere in a declaration, but a rename only from the very word that it changes.
import { lineAt, positionAt } from "../../base/lines";
import { contains, spanOfName } from "../../base/span";
import { type Name, wordsIn } from "../../base/text";
import { annotationValue, literalOf } from "../../parser/java/values";
import { codeOf, type Source } from "../../parser/source";
import { onText, type Subject, subjectAt } from "../cursor";

export function wordAt(source: Source, cursor: number): Name | undefined {
  const offset = onText(source, cursor);
  const { line, column } = positionAt(source, offset);
  return wordsIn(lineAt(source, line), offset - column + 1).find((word) => contains(word, offset));
}

/** Undefined on any other word of Java, which may be the use of something that only jdtls can find. */
export function namedSubjectAt(source: Source, cursor: number): Subject | undefined {
  const [subject, offset] = [subjectAt(source, cursor), onText(source, cursor)];
  const ifOn = (named: { name: string; at: number }, meant = subject) =>
    contains(spanOfName(named), offset) ? meant : undefined;
  switch (subject?.kind) {
    case "class":
      return ifOn(subject.owner.type);
    case "field":
      return ifOn(subject.field);
    case "method":
      return ifOn(
        subject.method,
        subject.method.returnType === undefined ? { kind: "class", owner: subject.owner } : subject,
      );
    case "parameter": {
      const literal = literalOf(annotationValue(codeOf(source), subject.parameter, "Param"));
      const isOnString = literal !== undefined && contains({ from: literal.from - 1, to: literal.to + 1 }, offset);
      return isOnString ? subject : ifOn(subject.parameter);
    }
    case "declared":
      return subject.declared.mapper.annotated === undefined && offset < subject.declared.element.contentAt
        ? subject
        : undefined;
    case "reference":
      return subject.reference.kind === "resource" ? undefined : subject;
    case "call":
    case "entityMap":
    case "idString":
      return subject;
    default:
      return undefined;
  }
}
