// A statement's SQL, read once for all the rules.
import { schemaOf } from "../../../application/schema/schema";
import { rememberCall, type View } from "../../../index/view";
import { hasCustomLanguage } from "../../../resolver/paths/certainty";
import { sqlOfStatement, type StatementSql } from "../../../resolver/sql/readings";
import type { Declared } from "../../../resolver/statements/namespaces";
import { type Selection, selectionOf } from "../../rows/labels";

interface Read {
  sql?: StatementSql;
  selection: Selection;
}

function read(view: View, statement: Declared): Read {
  const { element } = statement;
  const sql = hasCustomLanguage(view, statement) ? undefined : sqlOfStatement(view, statement, element, schemaOf(view));
  return { sql, selection: selectionOf(element.name === "select" ? sql : undefined) };
}

export function selectionIn(view: View, statement: Declared): Selection {
  return rememberCall(view, read, statement, statement.element).selection;
}

/** Only once, since all renderings of a file's statements take much memory. */
export function takeSql(view: View, statement: Declared): StatementSql | undefined {
  const known = rememberCall(view, read, statement, statement.element);
  const { sql } = known;
  known.sql = undefined;
  return sql;
}
