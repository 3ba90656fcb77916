/** All our autocommands live in one group, which plugin/mybatis.lua has already put some into. */
export function ourGroup(): number {
  return vim.api.nvim_create_augroup("mybatis", { clear: false });
}
