// The settings that decide which property a column fills. Each may have several values, unless the sources prove one.
import { gapIn } from "../../application/factory";
import { distinct, gather } from "../../base/lists";
import { includes, matches, replaced } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesWith, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { factoriesOf } from "../../resolver/java/deployment";
import { COMPUTED, type Library, valuesOfOption } from "../entities/library-options";

const ANYWHERE: Library = { prefix: "", mark: "batis" };
const OUTSIDE_BOOT: Library = { mark: "batis" };

const DEFAULTS = {
  mapUnderscoreToCamelCase: "false",
  autoMappingBehavior: "partial",
  argNameBasedConstructorAutoMapping: "false",
  useColumnLabel: "true",
};

export type RowSetting = keyof typeof DEFAULTS;

function normal(value: string): string {
  const lower = string.lower(value);
  return lower === "on" || lower === "yes" ? "true" : lower === "off" || lower === "no" ? "false" : lower;
}

/** Each value that some file gives the setting, in lower case. */
function statedValues(view: View, { path }: Source, name: RowSetting, where = ANYWHERE): string[] {
  return distinct(valuesOfOption(view, path, where, name).map((value) => normal(value)));
}

/** A factory of the project's own ignores Boot's keys, unless its code takes them over. */
function mayReadBootKeys(view: View, path: string): boolean {
  const text = replaced(view.textAt(path)?.text ?? "", "import [^\n]*", "");
  return (
    matches(text, "[sS]et%a*Configuration%s*%(") ||
    matches(text, "[Bb]atis%a*Properties") ||
    includes(text, '"configuration"') ||
    includes(text, ".configuration") ||
    includes(text, 'ConfigurationProperties("mybatis') ||
    includes(text, '= "mybatis')
  );
}

function findCertain(view: View, source: Source, name: RowSetting): string {
  const factories = factoriesOf(view, source);
  const values = gather(factories, (factory) => {
    const { kind, path, flavour, isStray } = factory;
    const stated = statedValues(
      view,
      source,
      name,
      kind === "boot" || mayReadBootKeys(view, path) ? ANYWHERE : OUTSIDE_BOOT,
    );
    const byDefault = flavour === "plus" && name === "mapUnderscoreToCamelCase" ? "true" : DEFAULTS[name];
    // Among several factories or profiles, a value may be meant for another.
    const mayBeDefault =
      stated.length === 0 || (factories.length > 1 && !factories.every((each) => each.kind === "boot"));
    return isStray === true || flavour === undefined ? [COMPUTED] : mayBeDefault ? stated.concat(byDefault) : stated;
  });
  const isOne = distinct(values).length === 1;
  return isOne && factories.every((factory) => gapIn(view, factory, "aliases") === undefined) ? values[0] : COMPUTED;
}

/** Whether the sources prove that every factory of a mapper has this value. It may read jars, so ask it last. */
export function isSetTo(view: View, source: Source, name: RowSetting, value: string): boolean {
  return remember(view, isSetTo, `${name} ${source.path}`, () => findCertain(view, source, name)) === value;
}

/** Whether the project changes how any row is read: by a setting, a factory of its own or an interceptor. */
export function mayReadRowsOtherwise(view: View, source: Source): boolean {
  const isExtended = remember(
    view,
    mayReadRowsOtherwise,
    "",
    () =>
      ["ReflectorFactory", "DefaultReflectorFactory", "BeanWrapper", "DefaultResultSetHandler", "Configuration"].some(
        (name) =>
          sourcesWith(view, Key.subtypeOf(name)).some(
            ({ text }) =>
              includes(text, "org.apache.ibatis.") &&
              (name !== "Configuration" || includes(text, "ResultSetHandler") || includes(text, "ResultMap")),
          ),
      ) ||
      sourcesWith(view, Key.anyExtension).some(
        ({ text, settings }) =>
          settings?.addsParameters === true &&
          (includes(text, "ResultMapping.Builder") || includes(text, "getResultSet(")),
      ),
  );
  return isExtended || statedValues(view, source, "useColumnLabel").some((value) => value !== "true");
}
