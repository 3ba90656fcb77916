// What can be written at a place, whether or not it has a finding.
import { isGenerated } from "../../application/modules";
import { gather } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { capture } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import { declarationKind } from "../../parser/mapper/declarations";
import type { Source } from "../../parser/source";
import { elementAt, topLevelOf } from "../../parser/xml/elements";
import type { Class } from "../../resolver/java/classes";
import { bindMethod } from "../../resolver/statements/interfaces";
import { interfacesOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import type { Fix } from "../changes";
import { onText, subjectAt } from "../cursor";
import { spotAt } from "../schema/spots";
import { usesOfField } from "../uses/uses";
import { methodsWithoutStatement, newStatementFixes } from "./new-statement";
import { paramAnnotationFixes } from "./param-annotations";
import { renamesForStatement } from "./half-renamed";
import { resultLineFixes } from "./results";

function allStatementFixes(view: View, owner: Class): Fix[] {
  const methods = methodsWithoutStatement(view, owner);
  return methods.length === 0 ? [] : newStatementFixes(view, owner, methods);
}

function fieldFixes(view: View, owner: Class, field: JavaField): Fix[] {
  if (field.isStatic || usesOfField(view, owner, field).length > 0) return [];
  return (require("../writing/new-field") as typeof import("../writing/new-field")).newFieldFixes(view, owner, field);
}

/** The cursor may be on its qualifier. */
function starFixesAt(view: View, source: Source, cursor: number): Fix[] {
  const lead = capture(source.text, "^[%w_]*%.?%*", cursor);
  const spot = lead === undefined ? undefined : spotAt(source, cursor + lead.length - 1);
  if (lead === undefined || spot?.kind !== "sql") return [];
  const { starFixes } = require("../writing/star") as typeof import("../writing/star");
  return starFixes(view, spot.file, spot.element, cursor + lead.length - 1);
}

function inJava(view: View, source: Source, offset: number): Fix[] {
  const subject = subjectAt(source, offset);
  if (subject?.kind === "field") return fieldFixes(view, subject.owner, subject.field);
  if (subject?.kind === "class")
    return subject.owner.type.kind === "interface" ? allStatementFixes(view, subject.owner) : [];
  if (subject?.kind !== "method" && subject?.kind !== "parameter" && subject?.kind !== "parameterType") return [];
  const { owner, method } = subject;
  if (owner.type.kind !== "interface") return [];
  const isMissing = bindMethod(view, owner, method).status === "missing";
  return (isMissing ? allStatementFixes(view, owner) : []).concat(paramAnnotationFixes(view, owner, method));
}

function inXml(view: View, file: MapperFile, offset: number): Fix[] {
  const element = topLevelOf(elementAt(file.mapper.root, offset));
  if (element === file.mapper.root) {
    const fixes = gather(interfacesOf(view, file), (owner) => allStatementFixes(view, owner));
    return fixes.filter(({ changes }) => changes[0].source === file.source);
  }
  const isOnStatementTag = declarationKind(element) === "statement" && offset < element.contentAt;
  return isOnStatementTag ? renamesForStatement(view, { ...file, element }) : resultLineFixes(view, file, offset);
}

export function refactoringsAt(view: View, source: Source, cursor: number): Fix[] {
  if (isGenerated(view, source.path) || isInJar(source.path)) return [];
  const offset = onText(source, cursor);
  const ofStar = starFixesAt(view, source, offset);
  if (ofStar.length > 0) return ofStar;
  if (source.java !== undefined) return inJava(view, source, offset);
  return gather(mapperFilesIn(source), (file) => (file.mapper.root.name === "mapper" ? inXml(view, file, offset) : []));
}
