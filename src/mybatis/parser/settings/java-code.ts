// The factories that a method makes, and what it sets on them or on those of others.
import { addTo, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import {
  afterLast,
  beforeLast,
  capitalized,
  capture,
  includes,
  matches,
  simpleName,
  withoutClassSuffix,
  wordSet,
} from "../../base/text";
import { Byte } from "../bytes";
import { type Expression, readExpression, readList } from "../java/expressions";
import type { JavaMethod, JavaType } from "../java/facts";
import { advance, lexerAt, Token, tokenText } from "../java/lexer";
import {
  applyProperty,
  emptyFactory,
  emptyScan,
  type FactorySettings,
  flavourOfBean,
  type Gaps,
  leaveOpen,
  type Scan,
  type Setting,
  type Settings,
} from "./facts";
import { evaluate, type Evaluation } from "./java-values";

/** What each setter decides. */
const SETTERS: Record<string, (keyof Gaps)[] | undefined> = {
  setMapperLocations: ["mappers"],
  addMapperLocations: ["mappers"],
  setConfigLocation: ["mappers", "aliases"],
  setTypeAliasesPackage: ["aliases"],
  registerAliases: ["aliases"],
  setTypeAliases: ["aliases"],
  addTypeAliases: ["aliases"],
  registerAlias: ["aliases"],
  setTypeAliasesSuperType: [],
  setUseActualParamName: [],
};
const SCANNING = wordSet("setBasePackage setAnnotationClass setMarkerInterface addMapper addMappers");

export function mayConfigure(text: string): boolean {
  return [
    "SqlSessionFactory",
    "Alias",
    "apperLocations",
    "onfigLocation",
    "ActualParamName",
    "asePackage",
    "addMapper",
  ].some((word) => includes(text, word));
}

interface Call {
  name: string;
  /** The word before its dot. */
  receiver: string;
  operands: Expression[];
}

interface Body {
  calls: Call[];
  assignments: LuaMap<string, Expression[]>;
  /** The factory beans that it makes: their variables and classes. */
  beans: [variable: string, className: string][];
  /** The variables that it hands to other code. */
  handedOn: LuaSet<string>;
}

/** Each assignment and call is read again from its start, so they are bounded to keep nested ones linear. */
const MOST_READ = 200;

function isFactoryClass(name: string): boolean {
  return matches(name, "^%u") && name.endsWith("SqlSessionFactoryBean");
}

function readBody(text: string, { from, to }: Span): Body {
  const body: Body = { calls: [], assignments: new LuaMap(), beans: [], handedOn: new LuaSet() };
  const lexer = lexerAt(text, from);
  let [earlier, symbolBefore, readCount, assignedTo] = ["", 0, 0, 0];
  while (lexer.kind !== Token.End && lexer.from < to && readCount < MOST_READ) {
    breathe();
    const [word, symbol] = [lexer.kind === Token.Word ? tokenText(lexer) : "", lexer.symbol];
    advance(lexer);
    const next = lexer.symbol;
    if (word === "") {
      symbolBefore = symbol;
      continue;
    }
    // Inside Kotlin's `apply { }`, a setter has no receiver before it.
    const isOnObject =
      symbolBefore === Byte.Dot || (symbolBefore !== 0 && body.beans.some(([variable]) => variable === ""));
    if (next === Byte.Equals && string.byte(text, lexer.to) !== Byte.Equals) {
      const value = readExpression(lexerAt(text, lexer.to));
      const setter = `set${capitalized(capture(word, "^is(%u.*)") ?? word)}`;
      const isBean = (value.kind === "new" || value.kind === "call") && isFactoryClass(value.name);
      if (isOnObject && earlier !== "this" && (SETTERS[setter] !== undefined || SCANNING.has(setter)))
        body.calls.push({ name: setter, receiver: earlier, operands: [value] });
      else addTo(body.assignments, word, value);
      if (isBean) body.beans.push([word, value.name]);
      if (isBean) assignedTo = value.to;
      readCount++;
    } else if (next === Byte.OpenParen && isFactoryClass(word) && earlier !== "new" && lexer.from > assignedTo) {
      body.beans.push(["", word]);
    } else if (next === Byte.OpenParen && (SETTERS[word] !== undefined || SCANNING.has(word)) && isOnObject) {
      body.calls.push({ name: word, receiver: earlier, operands: readList(lexerAt(text, lexer.from)) });
      readCount++;
    } else if (
      (symbolBefore === Byte.OpenParen || symbolBefore === Byte.Comma) &&
      (next === Byte.CloseParen || next === Byte.Comma)
    ) {
      body.handedOn.add(word);
    }
    [earlier, symbolBefore] = [word, 0];
  }
  return body;
}

function classLiteralsIn(operands: Expression[]): string[] {
  const items = gather(operands, (operand) => (operand.kind === "array" ? operand.operands : [operand]));
  return items.map(({ kind, name }) => (kind === "name" && afterLast(name, ".") === "class" ? name : ""));
}

/** Gives whether the sources tell all of it. Classes keep their `.class`, as they are read by Java's rules. */
function applyClasses(factory: FactorySettings, { name, operands }: Call): boolean {
  const alias = name === "registerAlias" && operands.length === 2 ? operands[0] : undefined;
  const classes = classLiteralsIn(alias === undefined ? operands : operands.slice(1));
  if (name === "setTypeAliasesSuperType") factory.aliasSuperType = beforeLast(classes[0] ?? "", ".");
  else if (alias === undefined || alias.kind === "literal") {
    for (const className of classes)
      if (className !== "") factory.aliases.push({ alias: alias?.name, className, path: factory.path });
  }
  return !classes.includes("") && (alias === undefined || alias.kind === "literal");
}

type Evaluator = (operands: Expression[]) => { settings: Setting[]; isExact: boolean };

function applyCall(factory: FactorySettings, call: Call, branch: number, evaluated: Evaluator): void {
  const { name, operands } = call;
  const key = name === "registerAliases" ? "typealiasespackage" : string.lower(string.sub(name, 4));
  let isExact = true;
  if (key === "useactualparamname") {
    factory.numbersArguments = operands[0]?.name !== "true";
  } else if (key === "mapperlocations" || key === "configlocation" || key === "typealiasespackage") {
    const result = evaluated(name === "registerAliases" ? operands.slice(0, 1) : operands);
    const isFiltered = name === "registerAliases" && operands.length > 1;
    for (const setting of result.settings)
      applyProperty(factory, key, { ...setting, branch, isApproximate: !result.isExact || isFiltered });
    isExact = result.isExact;
  } else {
    isExact = applyClasses(factory, call);
  }
  if (!isExact)
    for (const fact of SETTERS[name] ?? [])
      factory.gaps[fact] ??= `${factory.name} calls ${name} with a value that code computes`;
}

function applyScan(scan: Scan, { name, operands }: Call, evaluated: Evaluator): void {
  const className = classLiteralsIn(operands)[0] ?? "";
  if (name === "addMapper") {
    if (className !== "") scan.interfaces.push(className);
  } else if (name === "setBasePackage" || name === "addMappers") {
    const { settings, isExact } = evaluated(operands.slice(0, 1));
    if (isExact && operands.length === 1) scan.packages = scan.packages.concat(settings);
  } else {
    scan[name === "setAnnotationClass" ? "annotation" : "marker"] = simpleName(withoutClassSuffix(className));
  }
}

function beanOf(path: string, type: JavaType, method: JavaMethod, className: string): FactorySettings {
  const factory = emptyFactory("bean", `${type.name}.${method.name}()`, path);
  const annotations = type.annotations.concat(method.annotations).map(({ name }) => name);
  const isConditional = annotations.some((name) => name === "Profile" || capture(name, "^Conditional") !== undefined);
  factory.flavour = flavourOfBean(className);
  factory.isUnconditional = annotations.includes("Bean") && annotations.includes("Configuration") && !isConditional;
  if (factory.flavour === undefined) leaveOpen(factory, `${className} is not a factory that we know`);
  if (method.annotations.some(({ name }) => name === "ConfigurationProperties"))
    leaveOpen(factory, `${factory.name} takes its properties from settings`);
  return factory;
}

export function readMethod(settings: Settings, path: string, text: string, type: JavaType, method: JavaMethod): void {
  const { calls, assignments, beans, handedOn } = readBody(text, { from: method.bodyAt ?? method.to, to: method.to });
  const evaluated: Evaluator = (operands) => {
    const variables = method.parameters.concat(type.fields);
    const evaluation: Evaluation = { text, variables, assignments, isApproximate: false, fuel: MOST_READ };
    const values = gather(operands, (operand) => evaluate(evaluation, operand));
    return {
      settings: values.map((code) => ({ name: "", from: code.from, to: code.to, path, code })),
      isExact: !evaluation.isApproximate,
    };
  };
  const byVariable = new LuaMap<string, FactorySettings>();
  const add = (variable: string, factory: FactorySettings) => {
    byVariable.set(variable, factory);
    settings.factories.push(factory);
    return factory;
  };
  for (const [variable, className] of beans) {
    const factory = add(variable, beanOf(path, type, method, className));
    if (variable === "" && beans.length > 1) leaveOpen(factory, `${factory.name} makes several factories`);
    if ((variable === "" ? ["this", "it"] : [variable]).some((name) => handedOn.has(name)))
      leaveOpen(factory, `${factory.name} hands its factory to other code`);
  }
  const scan = emptyScan();
  calls.forEach((call, branch) => {
    if (SCANNING.has(call.name)) {
      applyScan(scan, call, evaluated);
      return;
    }
    const factory =
      byVariable.get(call.receiver) ??
      byVariable.get("") ??
      add("", emptyFactory("addition", `${type.name}.${method.name}()`, path));
    applyCall(factory, call, branch, evaluated);
  });
  if (scan.packages.length + scan.interfaces.length > 0) settings.scans.push(scan);
}
