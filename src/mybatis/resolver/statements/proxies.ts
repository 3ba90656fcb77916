// Where no proxy of MyBatis's stands behind an interface: a class does its work, or another framework with alike files.
import { askJars } from "../../application/jars";
import { dependenciesOf } from "../../application/dependencies";
import { isCommonLibrary } from "../../application/libraries";
import { isTest, moduleOf } from "../../application/modules";
import { runtimeOf } from "../../application/runtime";
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { includes } from "../../base/text";
import { remember, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import { claimsMyBatis } from "../../parser/xml/kinds";
import { type Class, descendantsOf } from "../java/classes";
import { runtimesOf } from "../java/deployment";
import { isJdkName } from "../java/jdk-classes";
import { libraryType, qualifiedNamesOf } from "../java/types";

function hasNoMyBatis(view: View, source: Source): boolean {
  const module = moduleOf(view, source.path);
  const { flavour, insider } = runtimeOf(view, module, true);
  return (
    flavour === undefined &&
    insider === undefined &&
    dependenciesOf(view, module).length > 0 &&
    runtimesOf(view, source).length === 0 &&
    askJars(view, source.path, "artifact", "mybatis").length === 0
  );
}

/** Whether an interface's methods or their parameters have an annotation that only some other framework could read. */
function hasForeignAnnotation(source: Source): boolean {
  const { java } = source;
  const methods = gather(java?.types ?? [], ({ kind, methods: own }) => (kind === "interface" ? own : []));
  const annotations = gather(methods, (method) =>
    method.annotations.concat(gather(method.parameters, (each) => each.annotations)),
  );
  return annotations.some(
    ({ name }) =>
      java !== undefined &&
      !isJdkName(java, name) &&
      qualifiedNamesOf({ ...libraryType(name), origin: { source, written: name } }).some(
        (each) => !isCommonLibrary(each),
      ),
  );
}

/** A file that bears no mark of MyBatis where one must be, in a module whose build has none. */
export function isLookAlike(view: View, source: Source): boolean {
  return remember(view, isLookAlike, source, () => {
    const isUnmarked =
      source.java === undefined
        ? source.dtd !== undefined && !claimsMyBatis(source.text)
        : !includes(source.text, "batis") && hasForeignAnnotation(source);
    return isUnmarked && hasNoMyBatis(view, source);
  });
}

/** A class that only wraps the proxy holds it in a field, or asks the session for it. */
function passesOn({ source, type }: Class, owner: Class, { name }: JavaMethod): boolean {
  return (
    type.fields.some((field) => field.type.name === owner.type.name) ||
    type.methods.some((method) => method.name === name && includes(slice(source.text, method), "getMapper"))
  );
}

/** Whether MyBatis may never look at a method's signature. */
export function mayLackProxy(view: View, owner: Class, method: JavaMethod): boolean {
  return (
    isLookAlike(view, owner.source) ||
    descendantsOf(view, owner).some(
      (heir) => heir.type.kind !== "interface" && !isTest(view, heir.source.path) && !passesOn(heir, owner, method),
    )
  );
}
