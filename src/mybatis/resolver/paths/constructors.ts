// The constructor parameters that `<arg>` and `<idArg>` name.
import { gather, preferring } from "../../base/lists";
import { includes, matches } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaVariable } from "../../parser/java/facts";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { type Binding, declarationTarget, foundOr, missing } from "../binding";
import { classesCalled } from "../java/alias-registry";
import type { Class } from "../java/classes";
import { compiledConstructors } from "../java/members";
import { parameterName } from "./arguments";
import { ownerOf } from "./results";

export interface ConstructorParameter {
  owner: Class;
  name?: string;
  variable: JavaVariable;
  position: number;
}

/** The parameters of the constructors that an `<arg>` may belong to. */
export function constructorParameters(view: View, file: MapperFile, argument: Element): ConstructorParameter[] {
  const constructor = argument.parent ?? argument;
  const classes = gather(ownerOf(view, file, constructor).types, (type) => type.classes);
  return gather(classes, (owner) => {
    const fitting = preferring(compiledConstructors(owner.type), (list) => list.length === constructor.children.length);
    const implied = fitting.find((list) => owner.type.fields.some((field) => field === list[0]));
    return gather(implied === undefined ? fitting : [implied], (list) =>
      list.map((variable, position) => ({ owner, name: parameterName(view, owner, variable), variable, position })),
    );
  });
}

/** Whether we see every constructor of the type, and none has a parameter of this name. */
function isInNoConstructor(view: View, file: MapperFile, argument: Element, name: string): boolean {
  const owner = ownerOf(view, file, argument.parent ?? argument);
  const classes = gather(owner.types, (type) => type.classes);
  if (owner.status !== "found" || owner.isLenient === true || classes.length === 0) return false;
  // Without the compiler's help the names are arg0, arg1…, and Lombok's constructors are named for the fields.
  if (matches(name, "^arg%d+$") || includes(name, "${")) return false;
  // An alias that code registers may stand for another class of its name.
  return classes.concat(classesCalled(view, classes[0].type.name)).every((each) => {
    const { source, type } = each;
    const isGenerated =
      type.kind === "record" || source.java?.imports.some((entry) => entry.name.startsWith("lombok")) === true;
    const lists = compiledConstructors(type);
    const mayBeIt = (variable: JavaVariable) => (parameterName(view, each, variable) ?? name) === name;
    return (
      source.java?.isBroken !== true &&
      !(isGenerated && type.fields.some((field) => field.name === name)) &&
      !lists.some((list) => list.some((variable) => mayBeIt(variable)))
    );
  });
}

/** By name, or by position where the `<arg>` has none. */
export function bindConstructorArgument(view: View, file: MapperFile, argument: Element): Binding {
  const name = valueOf(argument, "name");
  const position = argument.parent?.children.indexOf(argument);
  const parameters = constructorParameters(view, file, argument).filter((each) =>
    name === undefined ? each.position === position : each.name === name || name === `arg${each.position}`,
  );
  if (name !== undefined && parameters.length === 0 && isInNoConstructor(view, file, argument, name))
    return missing("unknown-property", `no constructor has a parameter "${name}"`);
  const binding = foundOr(
    parameters.map(({ owner, variable }) => declarationTarget(owner.source, variable)),
    name === undefined ? "no constructor takes this argument" : `no constructor has a parameter "${name}"`,
  );
  binding.through = gather(parameters, ({ owner, variable }) =>
    owner.type.fields
      .filter((field) => field.name === variable.name)
      .map((field) => declarationTarget(owner.source, field)),
  );
  return binding;
}
