import { appended } from "../../lists";
import {
  childOfType,
  endOf,
  field,
  hasGrammar,
  type Node,
  partsOf,
  readTree,
  spanOf,
  startOf,
  textOf,
} from "../../treesitter";
import { enumConstant, namelessType, newType, recordField } from "../declarations";
import type { JavaFile, JavaType, TypeKind } from "../facts";
import { parseJava } from "../legacy/file";
import { readFields, readMethod, readParameters } from "./members";
import { dottedName, readAnnotations, readType, readTypeParameters, unannotatedParts } from "./types";

const TYPE_KINDS: Record<string, TypeKind | undefined> = {
  class_declaration: "class",
  interface_declaration: "interface",
  enum_declaration: "enum",
  record_declaration: "record",
  annotation_type_declaration: "annotation",
};

/** Undefined where the legacy parser must answer instead. */
export function parseJavaTree(text: string): JavaFile | undefined {
  if (!hasGrammar("java")) return undefined;
  // Tree-sitter has no limit on nesting, cannot be interrupted, and accepts some half-typed text, such as a keyword
  // for a name. The legacy parser screens for these at a small fraction of its cost.
  const { isBroken, isTooDeep } = parseJava(text);
  if (isBroken || isTooDeep) return undefined;
  return readTree(text, "java", (root) => {
    const file: JavaFile = { packageName: "", imports: [], types: [], isBroken: false, isTooDeep: false };
    readMembers(text, root, file, namelessType());
    return file;
  });
}

function readMembers(text: string, body: Node, file: JavaFile, owner: JavaType): void {
  for (const node of partsOf(body)) {
    const kind = TYPE_KINDS[node.type()];
    if (kind === undefined) readMember(text, node, file, owner);
    else readTypeDeclaration(text, node, kind, file, owner);
  }
}

function readMember(text: string, node: Node, file: JavaFile, owner: JavaType): void {
  switch (node.type()) {
    case "package_declaration":
      file.packageName = dottedName(text, unannotatedParts(node)[0]);
      break;
    case "import_declaration":
      file.imports.push({
        name: dottedName(text, partsOf(node)[0]),
        isStatic: childOfType(node, "static") !== undefined,
        isOnDemand: childOfType(node, "asterisk") !== undefined,
      });
      break;
    case "field_declaration":
    case "constant_declaration":
      for (const declared of readFields(text, node, owner)) owner.fields = appended(owner.fields, declared);
      break;
    case "method_declaration":
    case "annotation_type_element_declaration":
      owner.methods = appended(owner.methods, readMethod(text, node));
      break;
    case "constructor_declaration":
      owner.constructors = appended(owner.constructors, readMethod(text, node));
      break;
    case "enum_constant": {
      const name = field(node, "name");
      const constant = enumConstant(
        owner,
        textOf(text, name),
        startOf(name),
        spanOf(node),
        readAnnotations(text, node),
      );
      owner.fields = appended(owner.fields, constant);
      break;
    }
    case "enum_body_declarations":
      readMembers(text, node, file, owner);
      break;
  }
}

function readTypeDeclaration(text: string, node: Node, kind: TypeKind, file: JavaFile, outer: JavaType): void {
  const name = field(node, "name");
  const modifiers = { from: startOf(node), annotations: readAnnotations(text, node) };
  const type = newType(kind, textOf(text, name), startOf(name), modifiers, file.packageName, outer);
  type.to = endOf(node);
  type.typeParameters = readTypeParameters(text, node);
  type.fields = readParameters(text, node).map((component) => recordField(component));
  const interfaces = childOfType(node, "super_interfaces") ?? childOfType(node, "extends_interfaces");
  for (const list of [partsOf(childOfType(node, "superclass")), partsOf(childOfType(interfaces, "type_list"))]) {
    for (const supertype of list) type.supertypes = appended(type.supertypes, readType(text, supertype));
  }
  file.types.push(type);
  readMembers(text, field(node, "body"), file, type);
}
