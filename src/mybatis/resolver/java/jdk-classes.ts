// The public classes of the JDK packages that mappers name. A JVM spec compares them with a real JDK's.
import { gather, listOf } from "../../base/lists";
import { nearestName } from "../../base/spelling";
import { afterLast, beforeLast, includes, wordSet } from "../../base/text";
import type { JavaFile } from "../../parser/java/facts";

export const JDK_CLASSES: Record<string, string> = {
  "java.lang": `AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException
    ArrayStoreException AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence
    Character Class ClassCastException ClassCircularityError ClassFormatError ClassLoader
    ClassNotFoundException ClassValue CloneNotSupportedException Cloneable Comparable Deprecated Double
    Enum EnumConstantNotPresentException Error Exception ExceptionInInitializerError Float
    FunctionalInterface IO IllegalAccessError IllegalAccessException IllegalArgumentException
    IllegalCallerException IllegalMonitorStateException IllegalStateException
    IllegalThreadStateException IncompatibleClassChangeError IndexOutOfBoundsException
    InheritableThreadLocal InstantiationError InstantiationException Integer InternalError
    InterruptedException Iterable LayerInstantiationException LinkageError Long MatchException Math
    Module ModuleLayer NegativeArraySizeException NoClassDefFoundError NoSuchFieldError
    NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number
    NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle
    Readable Record ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission
    SafeVarargs ScopedValue SecurityException SecurityManager Short StableValue StackOverflowError
    StackTraceElement StackWalker StrictMath String StringBuffer StringBuilder
    StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal
    Throwable TypeNotPresentException UnknownError UnsatisfiedLinkError UnsupportedClassVersionError
    UnsupportedOperationException VerifyError VirtualMachineError Void WrongThreadException`,
  "java.util": `AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet
    ArrayDeque ArrayList Arrays Base64 BitSet Calendar Collection Collections Comparator
    ConcurrentModificationException Currency Date Deque Dictionary DoubleSummaryStatistics
    DuplicateFormatFlagsException EmptyStackException EnumMap EnumSet Enumeration EventListener
    EventListenerProxy EventObject FormatFlagsConversionMismatchException Formattable FormattableFlags
    Formatter FormatterClosedException GregorianCalendar HashMap HashSet Hashtable HexFormat
    IdentityHashMap IllegalFormatCodePointException IllegalFormatConversionException
    IllegalFormatException IllegalFormatFlagsException IllegalFormatPrecisionException
    IllegalFormatWidthException IllformedLocaleException InputMismatchException IntSummaryStatistics
    InvalidPropertiesFormatException Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator
    ListResourceBundle Locale LongSummaryStatistics Map MissingFormatArgumentException
    MissingFormatWidthException MissingResourceException NavigableMap NavigableSet
    NoSuchElementException Objects Observable Observer Optional OptionalDouble OptionalInt OptionalLong
    PrimitiveIterator PriorityQueue Properties PropertyPermission PropertyResourceBundle Queue Random
    RandomAccess ResourceBundle Scanner SequencedCollection SequencedMap SequencedSet
    ServiceConfigurationError ServiceLoader Set SimpleTimeZone SortedMap SortedSet Spliterator
    Spliterators SplittableRandom Stack StringJoiner StringTokenizer TimeZone Timer TimerTask
    TooManyListenersException TreeMap TreeSet UUID UnknownFormatConversionException
    UnknownFormatFlagsException Vector WeakHashMap`,
  "java.math": `BigDecimal BigInteger MathContext RoundingMode`,
  "java.time": `Clock DateTimeException DayOfWeek Duration Instant InstantSource LocalDate LocalDateTime LocalTime
    Month MonthDay OffsetDateTime OffsetTime Period Year YearMonth ZoneId ZoneOffset ZonedDateTime`,
  "java.sql": `Array BatchUpdateException Blob CallableStatement ClientInfoStatus Clob Connection ConnectionBuilder
    DataTruncation DatabaseMetaData Date Driver DriverAction DriverManager DriverPropertyInfo JDBCType
    NClob ParameterMetaData PreparedStatement PseudoColumnUsage Ref ResultSet ResultSetMetaData RowId
    RowIdLifetime SQLClientInfoException SQLData SQLDataException SQLException
    SQLFeatureNotSupportedException SQLInput SQLIntegrityConstraintViolationException
    SQLInvalidAuthorizationSpecException SQLNonTransientConnectionException SQLNonTransientException
    SQLOutput SQLPermission SQLRecoverableException SQLSyntaxErrorException SQLTimeoutException
    SQLTransactionRollbackException SQLTransientConnectionException SQLTransientException SQLType
    SQLWarning SQLXML Savepoint ShardingKey ShardingKeyBuilder Statement Struct Time Timestamp Types
    Wrapper`,
};

const PRIMITIVES: Record<string, string | undefined> = { int: "Integer", char: "Character" };

function classesOf(packageName: string): string[] {
  const names: string[] = [];
  for (const [name] of string.gmatch(JDK_CLASSES[packageName] ?? "", "%S+")) names.push(name);
  return names;
}

/**
 * The class that a name in `java.` just misses. No library may add to those packages, but a later JDK may,
 * so a name that is like none of these is not held against it.
 */
export function intendedJdkClass(className: string): string | undefined {
  const [packageName, written] = [beforeLast(className, "."), afterLast(className, ".")];
  const own = classesOf(packageName);
  if (!className.startsWith("java.") || includes(className, "$") || own.includes(written)) return undefined;
  const name = PRIMITIVES[written] ?? written;
  const packages = ["java.lang", "java.util", "java.math", "java.time", "java.sql"];
  const meant =
    own.length > 0
      ? packageName
      : nearestName(
          afterLast(packageName, "."),
          packages.map((each) => afterLast(each, ".")),
          1,
        );
  if (meant === undefined || (own.length === 0 && beforeLast(packageName, ".") !== "java")) return undefined;
  const exact = packages.filter((each) => classesOf(each).includes(name)).map((each) => `${each}.${name}`);
  return exact.concat(gather(listOf(nearestName(name, own, 2)), (near) => [`${packageName}.${near}`]))[0];
}

const namesByPackage = new LuaMap<string, LuaSet<string>>();

/** Whether `java.lang`, or a package of the JDK that the file imports whole, has a class of this simple name. */
export function isJdkName({ imports }: JavaFile, name: string): boolean {
  const has = (packageName: string) => {
    const names = namesByPackage.get(packageName) ?? wordSet(JDK_CLASSES[packageName] ?? "");
    namesByPackage.set(packageName, names);
    return names.has(name);
  };
  return (
    has("java.lang") || imports.some((entry) => entry.isOnDemand && entry.name.startsWith("java.") && has(entry.name))
  );
}
