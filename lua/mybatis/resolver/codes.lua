if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
--- Every diagnostic, with its default severity. A code is part of the public interface and never changes.
____exports.SEVERITIES = {
    ["bad-expression"] = "error",
    ["bad-sql"] = "error",
    ["column-count"] = "error",
    ["duplicate-alias"] = "error",
    ["duplicate-id"] = "error",
    ["invalid-mapper"] = "error",
    ["invalid-mapping"] = "error",
    ["malformed-placeholder"] = "error",
    ["malformed-xml"] = "error",
    ["missing-statement"] = "error",
    ["not-iterable"] = "error",
    ["unbound-placeholder"] = "error",
    ["unchecked-file"] = "error",
    ["unknown-cache"] = "error",
    ["unknown-class"] = "error",
    ["unknown-jdbc-type"] = "error",
    ["unknown-parameter"] = "error",
    ["unknown-parameter-map"] = "error",
    ["unknown-property"] = "error",
    ["unknown-qualifier"] = "error",
    ["unknown-refid"] = "error",
    ["unknown-result-map"] = "error",
    ["unknown-select"] = "error",
    ["wrong-result-type"] = "error",
    ["char-comparison"] = "warning",
    ["ignored-statement"] = "warning",
    ["namespace-typo"] = "warning",
    ["unknown-alias"] = "warning",
    ["unknown-location"] = "warning",
    ["unloaded-mapper"] = "warning",
    ["wrong-dialect"] = "warning",
    ["unused-copy"] = "hint",
    ["unused-fragment"] = "hint",
    ["unused-result-map"] = "hint",
    ["unused-statement"] = "hint"
}
return ____exports
