import { gather } from "../base/lists";
import { slice } from "../base/span";
import type { View } from "../index/view";
import type { JavaMethod, JavaType, JavaVariable } from "../parser/java/facts";
import { declarationKind } from "../parser/mapper/declarations";
import { isKotlin } from "../parser/source";
import { startTagOf, valueOf } from "../parser/xml/elements";
import type { Target } from "../resolver/binding";
import { contextAt } from "../resolver/java/classes";
import type { TypedBinding } from "../resolver/java/typed-binding";
import { type Type, typeLabel } from "../resolver/java/types";
import { methodsOf, methodTarget } from "../resolver/statements/methods";
import type { Declared } from "../resolver/statements/namespaces";
import type { Subject } from "./cursor";
import { commentOf, signatureOf, writtenType } from "./signatures";
import { sqlOf } from "./sql";
import { declarationOf, declaredAt } from "./subjects";

export interface Description {
  language: "java" | "kotlin" | "sql" | "xml" | "text";
  code: string;
  comment?: string;
}

/** `type` is that of this use, with type variables filled in. */
function describeJava({ source, declaration }: Target, type: Type | undefined): Description[] {
  if (declaration === undefined) return [];
  const owner = contextAt(source, declaration.at).type;
  let code: string;
  if ("binaryName" in declaration) {
    code = `${(declaration as JavaType).kind} ${(declaration as JavaType).binaryName}`;
  } else if ("parameters" in declaration) {
    code = signatureOf(source, declaration as JavaMethod);
  } else {
    const written = writtenType(source, (declaration as JavaVariable).type);
    const isField = owner?.fields.some((field) => field === declaration) === true;
    code = `${type === undefined ? written : typeLabel(type)} ${declaration.name}${isField ? ` // ${owner.name}` : ""}`;
  }
  return [
    {
      language: isKotlin(source) && "parameters" in declaration ? "kotlin" : "java",
      code,
      comment: commentOf(source, declaration),
    },
  ];
}

const MOST_SQL_LINES = 200;

function describeDeclared(view: View, declared: Declared, isItself: boolean): Description[] {
  const { source, mapper, element } = declared;
  const kind = declarationKind(element);
  if (kind !== "statement" && kind !== "fragment") {
    return mapper.annotated === undefined ? [{ language: "xml", code: startTagOf(source.text, element) }] : [];
  }
  const signatures =
    kind === "fragment" ? [] : gather(methodsOf(view, declared), (each) => describeJava(methodTarget(each), undefined));
  if (isItself && signatures.length > 0) return signatures;
  const databaseId = valueOf(element, "databaseId");
  const lines = (databaseId === undefined ? [] : [`-- ${databaseId}`]).concat(
    sqlOf(view, declared).slice(0, MOST_SQL_LINES),
  );
  return signatures.concat([{ language: "sql", code: lines.join("\n") }]);
}

const MOST_TARGETS = 5;

export function describe(view: View, subject: Subject): Description[] {
  const binding = declarationOf(view, subject);
  const { targets, reason } = binding;
  const type =
    targets.length === 1 && (binding as Partial<TypedBinding>).isLenient !== true
      ? (binding as Partial<TypedBinding>).types?.[0]
      : undefined;
  const isItself =
    subject.kind === "declared" || (subject.kind === "reference" && subject.reference.kind === "declaration");
  if (targets.length === 0) return reason === undefined ? [] : [{ language: "text", code: reason }];
  return gather(targets.slice(0, MOST_TARGETS), (target) => {
    const declared = declaredAt(target);
    if (declared !== undefined) return describeDeclared(view, declared, isItself);
    if (target.element === undefined) return describeJava(target, type);
    const typed: Description[] =
      type === undefined ? [] : [{ language: "java", code: `${typeLabel(type)} ${slice(target.source.text, target)}` }];
    return typed.concat([{ language: "xml", code: startTagOf(target.source.text, target.element) }]);
  });
}
