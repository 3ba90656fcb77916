import { sourceInJar } from "../../src/mybatis/disk/jars/jar-sources";
import type { Declaration, JavaMethod, JavaType, TypeRef } from "../../src/mybatis/parser/java/facts";
import { annotationValue, literalOf } from "../../src/mybatis/parser/java/values";
import { codeOf, type Source } from "../../src/mybatis/parser/source";

function typeText({ name, typeArguments, dimensions }: TypeRef): string {
  const inner = typeArguments.map((each) => typeText(each)).join(",");
  return name.split(".").pop() + (inner === "" ? "" : `<${inner}>`) + "[]".repeat(dimensions);
}

/** What a mapper can tell of a file's classes, without places. */
export function factsOf(source: Source): Record<string, string[]> {
  const [text, java] = [codeOf(source), source.java];
  const marks = (declaration: Declaration) =>
    declaration.annotations
      .map(({ name }) => `@${name}(${literalOf(annotationValue(text, declaration, name))?.name ?? ""}) `)
      .join("");
  const generics = ({ typeParameters }: JavaType | JavaMethod) =>
    typeParameters.map(({ name, bound }) => `<${name} ${bound === undefined ? "" : typeText(bound)}>`).join("");
  const method = (each: JavaMethod) => {
    const parameters = each.parameters.map(
      (parameter) => `${marks(parameter)}${typeText(parameter.type)} ${parameter.name}`,
    );
    const kind = `${each.isStatic ? "static " : ""}${each.bodyAt === undefined ? "abstract " : ""}`;
    return `${marks(each)}${kind}${generics(each)}${each.returnType === undefined ? "new" : typeText(each.returnType)} ${each.name}(${parameters.join(", ")})`;
  };
  const facts: Record<string, string[]> = {};
  for (const type of java!.types) {
    facts[type.binaryName] = [
      `${marks(type)}${type.kind}${generics(type)} : ${type.supertypes.map((each) => typeText(each)).join(", ")}`,
      ...type.fields.map(
        (field) =>
          `${marks(field)}${field.isStatic ? "static " : ""}${field.isFinal ? "final " : ""}${typeText(field.type)} ${field.name}`,
      ),
      ...[...type.methods, ...type.constructors].map((each) => method(each)),
    ].sort();
  }
  return facts;
}

export function factsInJar(jar: string, path: string): Record<string, string[]> {
  return factsOf(sourceInJar(`mybatis-jar://${jar}!/${path}`));
}
