rockspec_format = "3.0"
package = "nvim-mybatis"
version = "scm-1"

-- Built from a checkout, with `luarocks make`.
source = { url = "git+file://." }

description = {
  summary = "Follow MyBatis names between Java and XML in Neovim, with no JVM",
  labels = { "neovim" },
  license = "MIT",
}

dependencies = { "lua == 5.1" }

test_dependencies = { "busted >= 2.0" }
test = { type = "command", command = "npm test" }

build = {
  -- The builtin type would look for modules in src/, which holds TypeScript. With any other type but this one,
  -- lazy.nvim would build the plugin with LuaRocks, and fail for users who lack it.
  type = "none",
  -- LuaRocks moves bin/ and lua/ on into the tree.
  copy_directories = { "bin", "doc", "docs", "lua", "plugin" },
}
