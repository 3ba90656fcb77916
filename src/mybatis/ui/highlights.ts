import { ourGroup } from "../project/editor/augroup";

/** Every highlight group of ours, with the standard group that it links to. */
export const HIGHLIGHTS = {
  // Not NormalFloat: many schemes link that to the popup menu, on which code is hard to read.
  MyBatisNormal: "Normal",
  MyBatisBorder: "Comment",
  MyBatisTitle: "Title",
  MyBatisSelection: "Visual",
  MyBatisModule: "Type",
  MyBatisFile: "Directory",
  MyBatisPosition: "Number",
  MyBatisNote: "Special",
  MyBatisStatement: "Function",
  MyBatisName: "Identifier",
  MyBatisTarget: "Search",
  MyBatisTargetLine: "CursorLine",
  MyBatisKey: "Special",
  MyBatisHint: "Comment",
  MyBatisPlaceholder: "Identifier",
  MyBatisPaste: "Special",
  MyBatisSqlKeyword: "Statement",
  MyBatisSqlString: "String",
  MyBatisSqlNumber: "Number",
  MyBatisSqlComment: "Comment",
  MyBatisOgnlName: "Identifier",
  MyBatisOgnlOperator: "Operator",
  MyBatisTag: "PreProc",
  MyBatisSign: "Special",
  MyBatisProgress: "MoreMsg",
} as const;

export type HighlightGroup = keyof typeof HIGHLIGHTS;

let defined = false;

function link(): void {
  for (const [name, target] of pairs(HIGHLIGHTS)) vim.api.nvim_set_hl(0, name, { link: target, default: true });
}

/** Call before drawing. The user's own definitions win. */
export function defineHighlights(): void {
  if (defined) return;
  defined = true;
  link();
  vim.api.nvim_create_autocmd("ColorScheme", {
    group: ourGroup(),
    desc: "Restore the MyBatis highlight groups",
    callback: () => {
      link();
    },
  });
}
