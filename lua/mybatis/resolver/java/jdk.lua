if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local wordSet = ____text.wordSet
--- Types that MyBatis has a type handler for.
____exports.SCALARS = wordSet("boolean byte char short int long float double Boolean Byte Character Short Integer Long\n  Float Double String BigDecimal BigInteger Date Time Timestamp Instant LocalDate LocalDateTime LocalTime\n  OffsetDateTime OffsetTime ZonedDateTime Month Year YearMonth JapaneseDate Reader InputStream")
--- Types that say nothing about the value that they hold.
____exports.OPAQUE = wordSet("Object Serializable Comparable Number CharSequence UUID Enum")
--- Supertypes that add no property.
____exports.MARKERS = wordSet("Object Serializable Cloneable Comparable Externalizable AutoCloseable Closeable Runnable")
--- Return types that hold the rows.
____exports.ROW_WRAPPERS = wordSet("Optional Cursor IPage Page")
--- What is declared as one of these may be a List when it is passed.
____exports.SUPERTYPES_OF_LISTS = wordSet("Collection SequencedCollection Queue Deque")
local LISTS = wordSet("List ArrayList LinkedList Vector Stack CopyOnWriteArrayList")
local COLLECTIONS = wordSet("Collection SequencedCollection Set HashSet LinkedHashSet TreeSet SortedSet NavigableSet\n  SequencedSet EnumSet Queue Deque ArrayDeque PriorityQueue")
local MAPS = wordSet("Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap SequencedMap ConcurrentMap\n  ConcurrentHashMap EnumMap Hashtable Properties")
function ____exports.containerCalled(jdkName)
    if LISTS[jdkName] ~= nil then
        return "list"
    end
    if COLLECTIONS[jdkName] ~= nil then
        return "collection"
    end
    return MAPS[jdkName] ~= nil and "map" or (jdkName == "Iterable" and "iterable" or nil)
end
--- For a library's class, such as `ImmutableList<T>`. It serves jumps, and proves nothing.
function ____exports.likelyContainer(name, isGeneric)
    if name == "JSONObject" then
        return "map"
    end
    local ____isGeneric_0
    if isGeneric then
        ____isGeneric_0 = ____exports.containerCalled(capture(name, "%u%l+$") or "")
    else
        ____isGeneric_0 = nil
    end
    return ____isGeneric_0
end
local WITH_ARRAYS = "byte char character short int integer long float double boolean"
local BUILT_IN_ALIASES = wordSet("string map hashmap list arraylist collection iterator resultset jdbc managed jndi\n  pooled unpooled perpetual fifo lru soft weak db_vendor xml raw slf4j commons_logging log4j log4j2 jdk_logging\n  stdout_logging no_logging cglib javassist")
for name in pairs(wordSet(WITH_ARRAYS .. " date decimal bigdecimal biginteger object")) do
    for ____, alias in ipairs({name, name .. "[]"}) do
        BUILT_IN_ALIASES[alias] = true
        if wordSet(WITH_ARRAYS)[name] ~= nil then
            BUILT_IN_ALIASES["_" .. alias] = true
        end
    end
end
function ____exports.isBuiltInAlias(name)
    return BUILT_IN_ALIASES[string.lower(name)] ~= nil
end
--- `char` and `character` came only with MyBatis 3.5.10.
function ____exports.isAlwaysBuiltInAlias(name)
    return ____exports.isBuiltInAlias(name) and not matches(
        string.lower(name),
        "^char"
    )
end
--- Those worth offering as the type of a parameter or a result.
____exports.COMMON_ALIASES = wordSet(WITH_ARRAYS .. " string date decimal bigdecimal biginteger object map hashmap list")
return ____exports
