// Our own list of the uses in Java, against which jdtls's edits are held.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice } from "../../base/span";
import { capture, WORD_BYTES } from "../../base/text";
import type { View } from "../../index/view";
import { advance, lexerAt, Token, tokenText } from "../../parser/java/lexer";
import { isKotlin, type Source } from "../../parser/source";
import { ancestorsOfAll, type Class, contextAt, resolveClassName } from "../../resolver/java/classes";
import { fieldOf } from "../../resolver/java/constants";
import { callSiteAt, receiverTypes } from "../../resolver/statements/calls";
import { callsOf, eachJavaThatSpells } from "../uses/call-sites";
import type { Plan } from "./plan";

/** By path and name, since each file is visited in a view of its own. */
function identityOf({ source, type }: Class): string {
  return `${source.path} ${type.binaryName}`;
}

function findCalls(view: View, plan: Plan, source: Source, owners: string[], methods: string[]): void {
  for (const { at } of callsOf(source, (name) => methods.includes(name) || plan.generated.includes(name))) {
    const site = callSiteAt(source, at);
    if (site === undefined || site.caller.type.methods.some((method) => method.at === at)) continue;
    const { name, from, to } = site.call.method;
    const change = { source, from, to, text: plan.spellings.get(name) ?? name };
    const types = receiverTypes(view, site.caller, site.method, site.call);
    const isOurs = ancestorsOfAll(
      view,
      gather(types, ({ classes }) => classes),
    ).some((each) => owners.includes(identityOf(each)));
    const isGenerated = plan.generated.includes(name);
    // jdtls may not see the accessors that Lombok writes, so those calls are ours to change.
    if (isOurs) (isGenerated ? plan.changes : plan.javaUses).push(change);
    else if (types.length === 0 && isGenerated) plan.possibleCalls.push(change);
  }
}

/** The words that name a class, or a constant through its class. */
function findNames(view: View, plan: Plan, source: Source, owners: string[], isClass: boolean): void {
  const lexer = lexerAt(source.text, 1);
  while (lexer.kind !== Token.End) {
    breathe();
    const { from, to } = lexer;
    const isName = lexer.kind === Token.Word && tokenText(lexer) === plan.oldName;
    advance(lexer);
    if (!isName) continue;
    const before = slice(source.text, { from: math.max(1, from - 200), to: from });
    const qualifier = before.endsWith(".") ? (capture(before, `%f[${WORD_BYTES}.][${WORD_BYTES}.]*$`) ?? ".") : "";
    const written = isClass ? qualifier + plan.oldName : string.sub(qualifier, 1, -2);
    const classes = written === "" ? [] : resolveClassName(view, contextAt(source, from), written);
    const meant = isClass ? classes : gather(classes, (each) => listOf<Class>(fieldOf(view, each, plan.oldName)));
    if (meant.some((each) => owners.includes(identityOf(each))))
      plan.javaUses.push({ source, from, to, text: plan.newName });
  }
}

export function findJavaUses(view: View, plan: Plan): void {
  const owners: string[] = [];
  const methods: string[] = [];
  let [isClass, isConstant] = [false, false];
  for (const declaration of plan.declarations) {
    const { source, from } = declaration;
    const { type } = contextAt(source, from);
    if (type === undefined) continue;
    owners.push(identityOf({ source, type }));
    isClass ||= type.at === from;
    isConstant ||= type.fields.some(({ at, isStatic }) => at === from && isStatic);
    if (type.kind === "record" || type.methods.some(({ at }) => at === from))
      methods.push(slice(source.text, declaration));
  }
  const names = methods.concat(plan.generated, isClass || isConstant ? [plan.oldName] : []);
  if (names.length === 0) return;
  eachJavaThatSpells(view, plan.declarations[0].source.path, names, (fresh, source) => {
    if (isKotlin(source)) return;
    if (isClass || isConstant) findNames(fresh, plan, source, owners, isClass);
    else findCalls(fresh, plan, source, owners, methods);
  });
}
