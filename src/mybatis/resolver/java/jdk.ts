// What we know of library types, by simple name. `jdkNameOf` tells whether a type is the JDK's.
import { capture, matches, wordSet } from "../../base/text";

export type Container = "list" | "collection" | "iterable" | "map" | "array";

/** Types that MyBatis has a type handler for. */
export const SCALARS = wordSet(`boolean byte char short int long float double Boolean Byte Character Short Integer Long
  Float Double String BigDecimal BigInteger Date Time Timestamp Instant LocalDate LocalDateTime LocalTime
  OffsetDateTime OffsetTime ZonedDateTime Month Year YearMonth JapaneseDate Reader InputStream`);

/** Types that say nothing about the value that they hold. */
export const OPAQUE = wordSet("Object Serializable Comparable Number CharSequence UUID Enum");

/** Supertypes that add no property. */
export const MARKERS = wordSet(
  "Object Serializable Cloneable Comparable Externalizable AutoCloseable Closeable Runnable",
);

/** Return types that hold the rows. */
export const ROW_WRAPPERS = wordSet("Optional Cursor IPage Page");

/** What is declared as one of these may be a List when it is passed. */
export const SUPERTYPES_OF_LISTS = wordSet("Collection SequencedCollection Queue Deque");

const LISTS = wordSet("List ArrayList LinkedList Vector Stack CopyOnWriteArrayList");
const COLLECTIONS = wordSet(`Collection SequencedCollection Set HashSet LinkedHashSet TreeSet SortedSet NavigableSet
  SequencedSet EnumSet Queue Deque ArrayDeque PriorityQueue`);
const MAPS = wordSet(`Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap SequencedMap ConcurrentMap
  ConcurrentHashMap EnumMap Hashtable Properties`);

export function containerCalled(jdkName: string): Container | undefined {
  if (LISTS.has(jdkName)) return "list";
  if (COLLECTIONS.has(jdkName)) return "collection";
  return MAPS.has(jdkName) ? "map" : jdkName === "Iterable" ? "iterable" : undefined;
}

/** For a library's class, such as `ImmutableList<T>`. It serves jumps, and proves nothing. */
export function likelyContainer(name: string, isGeneric: boolean): Container | undefined {
  if (name === "JSONObject") return "map";
  return isGeneric ? containerCalled(capture(name, "%u%l+$") ?? "") : undefined;
}

const WITH_ARRAYS = "byte char character short int integer long float double boolean";
const BUILT_IN_ALIASES = wordSet(`string map hashmap list arraylist collection iterator resultset jdbc managed jndi
  pooled unpooled perpetual fifo lru soft weak db_vendor xml raw slf4j commons_logging log4j log4j2 jdk_logging
  stdout_logging no_logging cglib javassist`);
for (const name of wordSet(`${WITH_ARRAYS} date decimal bigdecimal biginteger object`)) {
  for (const alias of [name, `${name}[]`]) {
    BUILT_IN_ALIASES.add(alias);
    if (wordSet(WITH_ARRAYS).has(name)) BUILT_IN_ALIASES.add(`_${alias}`);
  }
}

export function isBuiltInAlias(name: string): boolean {
  return BUILT_IN_ALIASES.has(string.lower(name));
}

/** `char` and `character` came only with MyBatis 3.5.10. */
export function isAlwaysBuiltInAlias(name: string): boolean {
  return isBuiltInAlias(name) && !matches(string.lower(name), "^char");
}

/** Those worth offering as the type of a parameter or a result. */
export const COMMON_ALIASES = wordSet(
  `${WITH_ARRAYS} string date decimal bigdecimal biginteger object map hashmap list`,
);
