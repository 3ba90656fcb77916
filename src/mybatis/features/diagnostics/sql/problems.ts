// Puts each fault in SQL where it is to be mended: in a fragment if no statement can use that as it is, else at the include.
import { isGenerated } from "../../../application/modules";
import { distinct, gather, listOf } from "../../../base/lists";
import { isInJar } from "../../../base/paths";
import type { Span } from "../../../base/span";
import { afterLast } from "../../../base/text";
import { rememberCall, type View } from "../../../index/view";
import { declarationKind } from "../../../parser/mapper/declarations";
import type { Edit } from "../../../parser/strict/fault";
import { attributeOf, tagNameSpan } from "../../../parser/xml/elements";
import type { Element } from "../../../parser/xml/facts";
import { editInSource, inSource, type Script } from "../../../resolver/sql/pieces";
import { mayNeverRun } from "../../../resolver/paths/certainty";
import { sitesOf } from "../../../resolver/statements/expansion";
import type { Site } from "../../../resolver/statements/includes";
import { type Declared, idOf } from "../../../resolver/statements/namespaces";
import { resultMapProblems, selectRowProblems } from "../rows/problems";
import type { Problem } from "../problem";
import { type SqlFault, testsOf } from "./fault";
import { isOwnTable } from "./own-tables";
import { verdictOn } from "./statement";

/** From the site of the fault out to its statement. */
function sitesAround({ script }: SqlFault): Site[] {
  const sites: Site[] = [];
  for (let site: Site | undefined = script.site; site !== undefined; site = site.includedBy?.site) sites.push(site);
  return sites;
}

function faultsThrough(view: View, statement: Declared, fragment: Element): SqlFault[] {
  return verdictOn(view, statement).faults.filter((fault) =>
    sitesAround(fault).some(({ element }) => element === fragment),
  );
}

function isSameFault(a: SqlFault, b: SqlFault): boolean {
  return a.code === b.code && a.from === b.from && a.script.site.element === b.script.site.element;
}

function includersOf(view: View, fragment: Declared): Declared[] {
  const statements = distinct(
    gather(sitesOf(view, fragment, fragment.element), ({ statement }) => listOf(statement)),
    ({ element }) => element,
  );
  const isNear = ({ source }: Declared) => source === fragment.source;
  return statements.filter((each) => isNear(each)).concat(statements.filter((each) => !isNear(each)));
}

/** After so many statements that were not read whole, and show no fault in it, a fragment counts as sound. */
const MOST_UNCLEAR = 2;
/** A fault that so many statements share is the fragment's, though a later one may lack it. */
const MOST_INCLUDERS = 12;

/** The faults that no statement is known to be free of. One sound statement ends the search. */
function sharedFaults(view: View, fragment: Declared): SqlFault[] {
  let shared: SqlFault[] = [];
  let isSettled = false;
  let unclear = 0;
  for (const statement of includersOf(view, fragment).slice(0, MOST_INCLUDERS)) {
    const faults = faultsThrough(view, statement, fragment.element);
    if (!isSettled) shared = shared.concat(faults.filter((fault) => !shared.some((each) => isSameFault(each, fault))));
    if (!verdictOn(view, statement).isWhole) {
      if (shared.length === 0 && ++unclear >= MOST_UNCLEAR) break;
      continue;
    }
    // What pastes a String for one statement is to be mended in the fragment.
    shared = shared.filter((each) => each.code === "sql-injection" || faults.some((fault) => isSameFault(each, fault)));
    if (shared.length === 0) break;
    isSettled = true;
  }
  return shared;
}

/** The site at which a fault is reported, and the one that it includes on the way there. */
function homeOf(view: View, fault: SqlFault): { site: Site; inner?: Site } {
  const sites = sitesAround(fault);
  const index = sites.findIndex(
    (site) =>
      site.includedBy === undefined ||
      (!isInJar(site.source.path) &&
        !isGenerated(view, site.source.path) &&
        rememberCall(view, sharedFaults, site, site.element).some((each) => isSameFault(each, fault))),
  );
  return { site: sites[index], inner: sites[index - 1] };
}

/** All of its parts, or none. */
function wholeInSource(script: Script, edit: Edit): Edit[] {
  const { more = [] } = edit;
  const placed = gather(more, (each) => editInSource(script, each));
  return placed.length < more.length ? [] : editInSource(script, { ...edit, more: placed });
}

function problemOf(fault: SqlFault, site: Site, inner: Site | undefined): Problem {
  const { code, script, edit, edits = listOf(edit), lack } = fault;
  const { statement = site } = site;
  const tests = testsOf(fault.branches);
  const includer =
    (statement.mapper === site.mapper ? "" : `${afterLast(statement.mapper.namespace, ".")}.`) + idOf(statement);
  const notes = (site.includedBy === undefined ? [] : [`in the statement "${includer}"`]).concat(
    tests.length === 0 ? [] : [`when ${tests.join(" and ")}`],
  );
  const message = fault.message + (notes.length === 0 ? "" : ` (${notes.join(", ")})`);
  const constructs = sitesAround(fault)
    .filter(({ source }) => source === site.source)
    .map(({ element: { from, to } }): Span => ({ from, to }));
  const include = inner?.includedBy?.include;
  if (inner === undefined || include === undefined) {
    const { from, to } = inSource(script, fault);
    return {
      from,
      to: math.max(to, from + 1),
      code,
      message,
      constructs,
      lack,
      edits: gather(edits, (each) => wholeInSource(script, each)),
    };
  }
  const { from, to } = attributeOf(include, "refid") ?? tagNameSpan(include);
  return { from, to, code, message: `in the fragment "${idOf(inner)}", ${message}`, constructs, lack, edits: [] };
}

function textProblems(view: View, declared: Declared): Problem[] {
  const { element } = declared;
  const faults =
    declarationKind(element) === "statement"
      ? verdictOn(view, declared).faults
      : rememberCall(view, sharedFaults, declared, element);
  return gather(faults, (fault) => {
    const { code, lack, script } = fault;
    if (code === "unknown-table" && lack !== undefined && !isOwnTable(view, script.site.statement ?? declared, lack))
      return [];
    const { site, inner } = homeOf(view, fault);
    return site.element === element ? [problemOf(fault, site, inner)] : [];
  });
}

/** Those of a statement, a fragment or a resultMap. */
export function sqlProblems(view: View, declared: Declared): Problem[] {
  const { name } = declared.element;
  if (name === "resultMap") return resultMapProblems(view, declared);
  const problems = textProblems(view, declared);
  return name === "select" && !mayNeverRun(view, declared)
    ? problems.concat(selectRowProblems(view, declared))
    : problems;
}
