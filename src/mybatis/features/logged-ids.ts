// From a logger's name, such as `c.e.m.UserMapper.find`, to the statement.
import { COUNT_SUFFIX, ID_SUFFIXES } from "../application/libraries";
import { distinct, gather, listOf, preferring } from "../base/lists";
import { afterLast, beforeLast, replaced } from "../base/text";
import { Key } from "../index/keys";
import { sourcesWith, type View } from "../index/view";
import { anyOf, type Binding, found, unknown } from "../resolver/binding";
import { classesIn } from "../resolver/java/classes";
import { extendsLibraryMapper } from "../resolver/statements/ids";
import { bindWrittenStatement, isMapperInterface, sqlTargets } from "../resolver/statements/interfaces";
import { statementsRunBy } from "../resolver/statements/methods";
import { declaredIn, filesOfNamespace } from "../resolver/statements/namespaces";

/** Spring Boot's pattern keeps only the last 40 characters of a logger's name. */
const CUT_LENGTH = 39;

/** Each segment may be abbreviated, and the first ones may be left out. */
function isShortFor(written: string, namespace: string, mayBeCut: boolean): boolean {
  const [short, full] = [written.split("."), namespace.split(".")];
  const skipped = full.length - short.length;
  return (
    skipped >= 0 &&
    short.every((segment, index) => {
      const whole = full[skipped + index];
      // A class's name is only ever cut down to its initial.
      const isAbbreviated = whole.startsWith(segment) && (index < short.length - 1 || segment.length === 1);
      return whole === segment || isAbbreviated || (index === 0 && mayBeCut && whole.endsWith(segment));
    })
  );
}

function bindLoggedId(view: View, name: string, id: string): Binding | undefined {
  const written = replaced(beforeLast(name, "."), "^%.", "");
  const fits = (namespace: string) => isShortFor(written, namespace, name.length >= CUT_LENGTH);
  const best = (namespaces: string[]) =>
    preferring(
      distinct(namespaces).filter((each) => fits(each)),
      (each) => each === written,
    );
  const declaring = gather(sourcesWith(view, Key.shortName(id)), ({ mappers }) =>
    mappers.filter(({ declared }) => declared.statement.has(id)),
  );
  const statements = gather(best(declaring.map(({ namespace }) => namespace)), (namespace) =>
    declaredIn(filesOfNamespace(view, namespace), "statement", id),
  );
  const isExactElsewhere =
    view.has(Key.type(written)) && !statements.some(({ mapper }) => mapper.namespace === written);
  if (statements.length > 0 && !isExactElsewhere) return found(sqlTargets(view, statements));
  // The statement may be inherited, or written by a library.
  const classes = gather(best(view.keysAfter(Key.type(""))), (each) =>
    gather(sourcesWith(view, Key.type(each)), classesIn).filter(({ type }) => type.binaryName === each),
  );
  const bindings = gather(
    classes.filter((each) => isMapperInterface(view, each) || extendsLibraryMapper(view, each)),
    (mapper) => {
      const inherited = statementsRunBy(view, mapper, id);
      return inherited.length > 0
        ? [found(sqlTargets(view, inherited))]
        : listOf(bindWrittenStatement(view, mapper, id));
    },
  );
  return bindings.length === 0 ? undefined : anyOf(bindings);
}

/** The first of the names that is a statement's id. */
export function bindLoggedNames(view: View, names: string[]): Binding {
  for (const name of names) {
    const id = afterLast(name, ".");
    const bare = ID_SUFFIXES.reduce(
      (rest, suffix) => (rest.endsWith(suffix) ? string.sub(rest, 1, -suffix.length - 1) : rest),
      id,
    );
    const counting =
      id.endsWith(COUNT_SUFFIX) && view.has(Key.shortName(id)) ? bindLoggedId(view, name, id) : undefined;
    const binding = counting ?? bindLoggedId(view, name, bare);
    if (binding !== undefined) return binding;
  }
  return unknown(`no statement is called "${names[0]}"`);
}
