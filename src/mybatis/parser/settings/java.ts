// What Java or Kotlin code, or code in a language that we do not parse, says about how MyBatis is set up.
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { afterLast, includes, matches, simpleName, stemOf, withoutClassSuffix, wordSet } from "../../base/text";
import type { Annotation, JavaFile, JavaType } from "../java/facts";
import { type Arguments, argumentsOf, classLiteralOf, type Value } from "../java/values";
import { emptyFactory, emptyScan, emptySettings, leaveOpen, type Scan, type Setting, type Settings } from "./facts";
import { mayConfigure, readMethod } from "./java-code";

const BOOT_MAINS = wordSet("SpringBootApplication SpringCloudApplication");
const REMOTE_SETTINGS = wordSet("EnableApolloConfig NacosPropertySource NacosPropertySources EnableNacosConfig");
const ENVIRONMENT_HOOKS = wordSet("EnvironmentPostProcessor PropertySourceLocator ConfigDataLoader");
const ADDS_PARAMETERS = ["Intercepts", "InnerInterceptor", "setAdditionalParameter", "implements Interceptor"];
const ADDS_STATEMENTS = [
  "MappedStatement.Builder",
  "addMappedStatement",
  "SqlInjector",
  "AbstractMethod",
  "addResultMap",
  "MapperBuilderAssistant",
];

function settingsOf(path: string, values: Value[] = []): Setting[] {
  return values.map((code) => ({ name: "", from: code.from, to: code.to, path, code }));
}

function scanOf(path: string, type: JavaType, from: Arguments): Scan {
  const classes = (name: string) => gather(from.get(name) ?? [], (value) => [classLiteralOf(value)?.name ?? ""]);
  const simple = (name: string) => classes(name).map((each) => simpleName(withoutClassSuffix(each)))[0];
  const packages = settingsOf(path, from.get("value")).concat(settingsOf(path, from.get("basePackages")));
  const packageClasses = classes("basePackageClasses");
  // With no package, it scans its own.
  if (packages.length + packageClasses.length === 0) packageClasses.push(`${type.name}.class`);
  return {
    ...emptyScan(),
    packages,
    packageClasses,
    annotation: simple("annotationClass"),
    marker: simple("markerInterface"),
    isFiltered: from.has("excludeFilters"),
  };
}

function readAnnotation(
  settings: () => Settings,
  path: string,
  text: string,
  type: JavaType,
  annotation: Annotation,
): void {
  const { name } = annotation;
  if (
    (BOOT_MAINS.has(name) || name === "EnableAutoConfiguration") &&
    matches(slice(text, annotation), "Mybatis%a*AutoConfiguration")
  )
    settings().excludesStarter = true;
  if (BOOT_MAINS.has(name)) settings().isBootMain = true;
  else if (name === "ImportResource") {
    const given = argumentsOf(text, annotation);
    settings().imports.push(...settingsOf(path, given.get("value") ?? given.get("locations")));
  } else if (REMOTE_SETTINGS.has(name)) settings().changesEnvironment = true;
  else if (name === "MapperScan") settings().scans.push(scanOf(path, type, argumentsOf(text, annotation)));
  else if (name === "PropertySource") {
    for (const file of settingsOf(path, argumentsOf(text, annotation).get("value")))
      settings().propertyFiles.push(file);
  } else if (name === "MapperScans" || name === "PropertySources") {
    for (const inner of argumentsOf(text, annotation).get("value") ?? [])
      if (inner.annotation !== undefined) readAnnotation(settings, path, text, type, inner.annotation);
  }
}

function addOpening(settings: Settings, path: string, reason: string): void {
  const addition = emptyFactory("addition", stemOf(path), path);
  leaveOpen(addition, `${afterLast(path, "/")} ${reason}`);
  settings.factories.push(addition);
}

function readExtension(settings: () => Settings, text: string): void {
  if (ADDS_PARAMETERS.some((sign) => includes(text, sign))) settings().addsParameters = true;
  if (ADDS_STATEMENTS.some((sign) => includes(text, sign))) settings().addsStatements = true;
}

/** As in `properties.put("mybatis.mapper-locations", …)`, or on a command line. */
function setsFactoryKey(text: string): boolean {
  if (!includes(text, '"mybatis') && !includes(text, "-mybatis")) return false;
  for (const [at, key, after] of string.gmatch(text, '()"%-*(mybatis[%w.-]*)(.)')) {
    const before = string.sub(text, (at as unknown as number) - 20, (at as unknown as number) - 1);
    const isWritten = after === "=" || (!before.endsWith("getProperty(") && !before.endsWith("getRequiredProperty("));
    if (isWritten && (includes(key, "ocation") || includes(key, "lias"))) return true;
  }
  return false;
}

function readCode(settings: () => Settings, path: string, text: string, { types }: JavaFile): void {
  readExtension(settings, text);
  if (includes(text, "XMLMapperBuilder")) addOpening(settings(), path, "loads mappers by code");
  if (setsFactoryKey(text)) settings().changesEnvironment = true;
  if (!mayConfigure(text)) return;
  if (includes(text, "SqlSessionFactoryBuilder")) settings().buildsFactory = true;
  for (const type of types) {
    if (type.supertypes.some(({ name }) => name.endsWith("SqlSessionFactoryBean")))
      addOpening(settings(), path, "is a factory of its own");
    for (const method of type.methods.concat(type.constructors)) readMethod(settings(), path, text, type, method);
    // Outside a method we do not follow it.
    if (
      type.fields.some(
        ({ valueAt, to }) =>
          valueAt !== undefined && includes(slice(text, { from: valueAt, to }), "SqlSessionFactoryBean("),
      )
    )
      addOpening(settings(), path, "makes a factory in a field");
  }
}

/** A post-processor that neither names MyBatis nor reads a file sets only the keys that it spells. */
function mayBringOurKeys(hook: string, text: string): boolean {
  return (
    hook !== "EnvironmentPostProcessor" ||
    ["batis", "Loader", "Resource", "Stream", "Client", "Connection"].some((sign) => includes(text, sign))
  );
}

/** Undefined for nearly every file, which must stay quick. */
export function javaSettings(path: string, text: string, java: JavaFile): Settings | undefined {
  let found: Settings | undefined;
  const settings = () => (found ??= emptySettings());
  let hasClass = false;
  for (const type of java.types) {
    hasClass ||= type.kind !== "interface";
    for (const annotation of type.annotations) readAnnotation(settings, path, text, type, annotation);
    for (const { name } of type.supertypes)
      if (ENVIRONMENT_HOOKS.has(name) && mayBringOurKeys(name, text)) settings().changesEnvironment = true;
  }
  if (hasClass && includes(text, "batis")) readCode(settings, path, text, java);
  if (found?.isBootMain === true && includes(text, "spring.config.")) found.changesEnvironment = true;
  return found;
}

/** Groovy or Scala. We only see that it takes part. */
export function foreignSettings(path: string, text: string): Settings | undefined {
  const isBootMain = includes(text, "@SpringBootApplication");
  if (!isBootMain && !includes(text, "batis")) return undefined;
  const settings = {
    ...emptySettings(),
    isBootMain,
    buildsFactory: includes(text, "SqlSessionFactoryBuilder"),
  };
  readExtension(() => settings, text);
  const signs = ["SqlSessionFactoryBean", "XMLMapperBuilder", "apperLocations", "ypeAlias", "ActualParamName"];
  if (signs.some((sign) => includes(text, sign)))
    addOpening(settings, path, "sets MyBatis up in a language that is not read");
  return settings;
}
