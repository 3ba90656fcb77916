// Names that a library reads, or makes other names from, where neither jdtls nor a mapper shows it.
import { classpathOf } from "../../application/dependencies";
import { moduleOf } from "../../application/modules";
import { runtimeOf } from "../../application/runtime";
import { gather, listOf } from "../../base/lists";
import { capturesIn, includes, WORD_BYTES, wordsIn } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesWith, type View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { annotationNamed, argumentsOf, literalOf } from "../../parser/java/values";
import type { Source } from "../../parser/source";
import { type Class, classesIn } from "../../resolver/java/classes";
import { entitiesOf, importsFrom, underscored } from "../../resolver/java/entities";
import { isMapperInterface } from "../../resolver/statements/interfaces";
import { eachJavaThatSpells } from "../uses/call-sites";
import { usesOfClass } from "../uses/uses";
import { PAGE_HELPER, PLUS, statesOfOption, valuesOfOption } from "../entities/library-options";
import { obstruct, type Plan, respell } from "./plan";

/** Each option of PageHelper's `params`, and the name that it reads by default. */
const PAGING_NAMES = {
  pageNum: "pageNum",
  pageSize: "pageSize",
  count: "countSql",
  orderBy: "orderBy",
  reasonable: "reasonable",
  pageSizeZero: "pageSizeZero",
};

/** The annotations whose arguments name fields of their class in strings. */
const FIELD_LISTS: Record<string, string[] | undefined> = {
  ToString: ["of", "exclude"],
  EqualsAndHashCode: ["of", "exclude"],
  TableName: ["excludeProperty"],
};

function mayHavePageHelper(view: View): boolean {
  const builds = view.pathsWith(Key.anyBuild).map((path) => moduleOf(view, path));
  return (
    !builds.some((module) => runtimeOf(view, module).flavour !== undefined) ||
    builds.some(
      (module) =>
        runtimeOf(view, module).insider !== undefined ||
        classpathOf(view, module, false).libraries.some(({ name }) => includes(name, "pagehelper")),
    )
  );
}

/** With `supportMethodsArguments`, PageHelper looks for these names in a query's parameter. */
export function checkPaging(view: View, plan: Plan, near: string, isParameter = () => true): void {
  if (
    !mayHavePageHelper(view) ||
    !statesOfOption(view, near, PAGE_HELPER, "supportMethodsArguments", false).includes(true)
  )
    return;
  const names: Record<string, string> = { ...PAGING_NAMES };
  for (const params of valuesOfOption(view, near, PAGE_HELPER, "params"))
    for (const [option, name] of string.gmatch(params, "(%a+)%s*=%s*([%w_]+)")) names[option] = name;
  const read = [plan.oldName, plan.newName].find((name) => Object.values(names).includes(name));
  if (read !== undefined && isParameter())
    plan.obstacles.push(
      `PageHelper reads "${read}" under support-methods-arguments, so paging would ${read === plan.oldName ? "stop" : "change"}`,
    );
}

function isKnownToMappers(view: View, owner: Class): boolean {
  const holders = gather(sourcesWith(view, Key.holderOf(owner.type.name)), classesIn);
  return holders.some((each) => isMapperInterface(view, each)) || usesOfClass(view, owner).length > 0;
}

/** Refuses at each word `name` in the Java for which `isMeant` holds. It gets the few bytes before the word. */
function refuseWord(
  view: View,
  plan: Plan,
  { source: { path } }: Class,
  name: string,
  why: string,
  isMeant: (source: Source, before: string) => boolean,
): void {
  eachJavaThatSpells(view, path, [name], (_, source) => {
    for (const word of wordsIn(source.text))
      if (word.name === name && isMeant(source, string.sub(source.text, math.max(1, word.from - 80), word.from - 1)))
        obstruct(plan, source, word, why);
  });
}

function stringsOf({ source }: Class, declaration: Declaration, annotation: string, keys: string[]) {
  const values = gather(listOf(annotationNamed(declaration, annotation)), (found) =>
    gather(keys, (key) => argumentsOf(source.text, found).get(key) ?? []),
  );
  return gather(values, (value) => listOf(literalOf(value)));
}

function checkLombok(view: View, plan: Plan, owner: Class, family: Class[]): void {
  const { source, type } = owner;
  const field = type.fields.find(({ name }) => name === plan.oldName);
  if (field === undefined) return;
  if (annotationNamed(field, "Singular") !== undefined)
    obstruct(plan, source, field, "has @Singular, which makes more methods from its name");
  if (annotationNamed(type, "FieldNameConstants") === undefined) return;
  const holder = stringsOf(owner, type, "FieldNameConstants", ["innerTypeName"])[0]?.name ?? "Fields";
  const isMeant = (user: Source, before: string) =>
    family.some((each) => includes(user.text, each.type.name)) &&
    (capturesIn(before, `()([${WORD_BYTES}]+)%s*%.%s*$`)[0]?.name === holder ||
      user.java?.imports.some(({ name, isOnDemand }) => isOnDemand && name.endsWith(`${type.name}.${holder}`)) ===
        true);
  // lombok.config may ask for capitals.
  for (const name of [plan.oldName, string.upper(underscored("flex", plan.oldName))])
    refuseWord(view, plan, owner, name, `uses Lombok's ${holder}.${name}, whose text would change too`, isMeant);
}

function checkEntity(view: View, plan: Plan, owner: Class): void {
  const { oldName, newName } = plan;
  const { name } = owner.type;
  const refuseString = (why: string, isMeant: (source: Source) => boolean) => {
    refuseWord(view, plan, owner, oldName, why, (source, before) => before.endsWith('"') && isMeant(source));
  };
  for (const { flavour, madeBy } of entitiesOf(view, owner)) {
    if (flavour === "tk") {
      refuseString(
        "may name it to tk.mybatis in a string",
        (source) =>
          includes(source.text, name) &&
          ["tk.mybatis.mapper.entity", "tk.mybatis.mapper.util"].some((prefix) => importsFrom(source, prefix)),
      );
    } else if (flavour === "flex") {
      refuseString(
        "may name it in a relation of MyBatis-Flex",
        ({ text }) => includes(text, "@Relation") && includes(text, name),
      );
      refuseWord(
        view,
        plan,
        owner,
        string.upper(underscored("flex", oldName)),
        `uses the constant that ${name}TableDef has for it`,
        ({ text }, before) => before.endsWith(".") && includes(text, `${name}TableDef`),
      );
    } else if (flavour === "plus") {
      refuseString(
        "fills it by its name",
        (source) => importsFrom(source, "com.baomidou.") && includes(source.text, "MetaObjectHandler"),
      );
      const flag = valuesOfOption(view, madeBy.path, PLUS, "logicDeleteField").find(
        (each) => each === oldName || each === newName,
      );
      if (flag !== undefined)
        plan.obstacles.push(`MyBatis-Plus knows deleted rows by "${flag}", under logic-delete-field`);
    }
  }
}

/** `family` holds every class that has the property. */
export function followPropertyNames(view: View, plan: Plan, family: Class[]): void {
  for (const owner of family) {
    for (const [annotation, keys = []] of Object.entries(FIELD_LISTS))
      for (const { name, from } of stringsOf(owner, owner.type, annotation, keys))
        if (name === plan.oldName) respell(plan, owner.source, from);
    checkLombok(view, plan, owner, family);
    checkEntity(view, plan, owner);
  }
  checkPaging(view, plan, family[0].source.path, () => family.some((each) => isKnownToMappers(view, each)));
}

/** The classes that Lombok and MyBatis-Flex name after a class. */
export function checkGeneratedClasses(view: View, plan: Plan, owner: Class): void {
  const { source, type } = owner;
  const hasBuilder =
    importsFrom(source, "lombok") && includes(source.text, "Builder") && !includes(source.text, "builderClassName");
  const isFlex = entitiesOf(view, owner).some(({ flavour }) => flavour === "flex");
  for (const suffix of (hasBuilder ? ["Builder"] : []).concat(isFlex ? ["TableDef"] : []))
    refuseWord(
      view,
      plan,
      owner,
      type.name + suffix,
      `uses ${type.name}${suffix}, which is generated from its name`,
      () => true,
    );
}
