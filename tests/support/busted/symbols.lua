-- The `Symbol` table of the plugin's runtime library, or false if it has none. That library does not export it.
for _, export in pairs(require("mybatis.lualib")) do
  local user = type(export) == "table" and export.prototype and export.prototype.____constructor or export
  for index = 1, type(user) == "function" and debug.getinfo(user, "u").nups or 0 do
    local name, value = debug.getupvalue(user, index)
    if name == "Symbol" then
      return value
    end
  end
end
return false
