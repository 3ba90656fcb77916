// Dynamic tags that run, but not as they seem to.
import { gather } from "../../../base/lists";
import { originOf } from "../../../base/mapped";
import { includes, matches } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import type { View } from "../../../index/view";
import { flawsOf } from "../../../parser/ognl/logic";
import { attributeOf } from "../../../parser/xml/elements";
import type { Attribute, Element } from "../../../parser/xml/facts";
import { type Problem, problemAt } from "../problem";
import { bindProblems } from "./binds";
import { decodedValue, editInTest } from "./edits";
import { guardProblems } from "./guards";

function testProblems(file: MapperFile, { texts, children }: Element, test: Attribute): Problem[] {
  if (matches(test.value, "^[%w_.]+ ?!= ?null$") || includes(test.value, "${")) return [];
  const decoded = decodedValue(test);
  // A tag with nothing in it is there for what its test does.
  const flaws = flawsOf(decoded.text).filter(
    (flaw) => flaw.isAssignment !== true || texts.length + children.length > 0,
  );
  return gather(flaws, (flaw) => [
    { ...problemAt(originOf(decoded, flaw), "faulty-test", flaw.message), edits: editInTest(file, decoded, flaw.edit) },
  ]);
}

export function tagProblems(view: View, file: MapperFile, element: Element): Problem[] {
  if (element.isBroken === true) return [];
  if (element.name === "bind") return bindProblems(view, file, element);
  const test = attributeOf(element, "test");
  const own = test === undefined ? [] : testProblems(file, element, test);
  return element.children.length < 2 || element.parent === undefined ? own : own.concat(guardProblems(file, element));
}
