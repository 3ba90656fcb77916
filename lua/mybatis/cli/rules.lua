if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
____exports.RULES = {
    ["bad-expression"] = {"OGNL cannot parse an expression.", "Mend its operators, brackets and quotes."},
    ["duplicate-alias"] = {"Two classes share an alias.", "Give one of them another with @Alias."},
    ["duplicate-id"] = {"An id is declared twice.", "Rename or remove one, or give each a databaseId."},
    ["invalid-mapper"] = {"MyBatis's DTD refuses the file.", "Use only the elements and attributes that it allows."},
    ["invalid-mapping"] = {"MyBatis refuses a mapping that its DTD allows.", "Mend the attribute that the message names."},
    ["malformed-placeholder"] = {"A placeholder is empty, unclosed or has a bad option.", "Mend or remove it."},
    ["malformed-xml"] = {"An XML parser refuses the file.", "Escape the character, or pair the tags."},
    ["missing-statement"] = {"A method or an id has no statement.", "Add the statement, or mend its id."},
    ["not-iterable"] = {"A foreach loops over something that is no collection.", "Give it a collection, an array or a Map."},
    ["unchecked-file"] = {"A file was not read whole.", "Make it readable or smaller, or exclude it."},
    ["unknown-cache"] = {"A cache-ref names a namespace without a cache.", "Add the cache, or mend the namespace."},
    ["unknown-class"] = {"No class has this name.", "Mend the name or its package."},
    ["unknown-jdbc-type"] = {"No JDBC type has this name.", "Write a constant of JdbcType, in upper case."},
    ["unknown-parameter"] = {"The method has no such parameter.", "Mend the name, or add @Param."},
    ["unknown-parameter-map"] = {"No parameterMap has this id.", "Declare it, or use parameterType."},
    ["unknown-property"] = {"The class has no such property.", "Mend the name, or add the property."},
    ["unknown-refid"] = {"No fragment has this id.", "Declare it, or add its namespace."},
    ["unknown-result-map"] = {"No resultMap has this id.", "Declare it, or use resultType for a class."},
    ["unknown-select"] = {"A nested select names no statement.", "Declare it, or add its namespace."},
    ["wrong-result-type"] = {"The method cannot return what its statement gives.", "Change one of the two types."},
    ["char-comparison"] = {"A String is compared with a char.", "Put the letter in double quotes."},
    ["ignored-statement"] = {"MyBatis-Plus ignores a statement whose id stands twice.", "Rename or remove one."},
    ["namespace-typo"] = {"The namespace just misses an interface.", "Write the interface's full name."},
    ["unknown-alias"] = {"No factory has this alias.", "Mend it, scan its package, or write the full name."},
    ["unknown-location"] = {"A mapper location matches no file.", "Mend or remove the location."},
    ["unloaded-mapper"] = {"Nothing loads this mapper.", "Move it, or widen the location or the build's resources."},
    ["unused-copy"] = {"Nothing loads this copy of a mapper.", "Delete it."},
    ["unused-fragment"] = {"Nothing includes this fragment.", "Delete it."},
    ["unused-result-map"] = {"Nothing uses this resultMap.", "Delete it."},
    ["unused-statement"] = {"Nothing runs this statement.", "Delete it, or add its method."}
}
return ____exports
