if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local nearestName = ____spelling.nearestName
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local wordSet = ____text.wordSet
____exports.JDK_CLASSES = {
    ["java.lang"] = "AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException\n    ArrayStoreException AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence\n    Character Class ClassCastException ClassCircularityError ClassFormatError ClassLoader\n    ClassNotFoundException ClassValue CloneNotSupportedException Cloneable Comparable Deprecated Double\n    Enum EnumConstantNotPresentException Error Exception ExceptionInInitializerError Float\n    FunctionalInterface IO IllegalAccessError IllegalAccessException IllegalArgumentException\n    IllegalCallerException IllegalMonitorStateException IllegalStateException\n    IllegalThreadStateException IncompatibleClassChangeError IndexOutOfBoundsException\n    InheritableThreadLocal InstantiationError InstantiationException Integer InternalError\n    InterruptedException Iterable LayerInstantiationException LinkageError Long MatchException Math\n    Module ModuleLayer NegativeArraySizeException NoClassDefFoundError NoSuchFieldError\n    NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number\n    NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder ProcessHandle\n    Readable Record ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission\n    SafeVarargs ScopedValue SecurityException SecurityManager Short StableValue StackOverflowError\n    StackTraceElement StackWalker StrictMath String StringBuffer StringBuilder\n    StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal\n    Throwable TypeNotPresentException UnknownError UnsatisfiedLinkError UnsupportedClassVersionError\n    UnsupportedOperationException VerifyError VirtualMachineError Void WrongThreadException",
    ["java.util"] = "AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet\n    ArrayDeque ArrayList Arrays Base64 BitSet Calendar Collection Collections Comparator\n    ConcurrentModificationException Currency Date Deque Dictionary DoubleSummaryStatistics\n    DuplicateFormatFlagsException EmptyStackException EnumMap EnumSet Enumeration EventListener\n    EventListenerProxy EventObject FormatFlagsConversionMismatchException Formattable FormattableFlags\n    Formatter FormatterClosedException GregorianCalendar HashMap HashSet Hashtable HexFormat\n    IdentityHashMap IllegalFormatCodePointException IllegalFormatConversionException\n    IllegalFormatException IllegalFormatFlagsException IllegalFormatPrecisionException\n    IllegalFormatWidthException IllformedLocaleException InputMismatchException IntSummaryStatistics\n    InvalidPropertiesFormatException Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator\n    ListResourceBundle Locale LongSummaryStatistics Map MissingFormatArgumentException\n    MissingFormatWidthException MissingResourceException NavigableMap NavigableSet\n    NoSuchElementException Objects Observable Observer Optional OptionalDouble OptionalInt OptionalLong\n    PrimitiveIterator PriorityQueue Properties PropertyPermission PropertyResourceBundle Queue Random\n    RandomAccess ResourceBundle Scanner SequencedCollection SequencedMap SequencedSet\n    ServiceConfigurationError ServiceLoader Set SimpleTimeZone SortedMap SortedSet Spliterator\n    Spliterators SplittableRandom Stack StringJoiner StringTokenizer TimeZone Timer TimerTask\n    TooManyListenersException TreeMap TreeSet UUID UnknownFormatConversionException\n    UnknownFormatFlagsException Vector WeakHashMap",
    ["java.math"] = "BigDecimal BigInteger MathContext RoundingMode",
    ["java.time"] = "Clock DateTimeException DayOfWeek Duration Instant InstantSource LocalDate LocalDateTime LocalTime\n    Month MonthDay OffsetDateTime OffsetTime Period Year YearMonth ZoneId ZoneOffset ZonedDateTime",
    ["java.sql"] = "Array BatchUpdateException Blob CallableStatement ClientInfoStatus Clob Connection ConnectionBuilder\n    DataTruncation DatabaseMetaData Date Driver DriverAction DriverManager DriverPropertyInfo JDBCType\n    NClob ParameterMetaData PreparedStatement PseudoColumnUsage Ref ResultSet ResultSetMetaData RowId\n    RowIdLifetime SQLClientInfoException SQLData SQLDataException SQLException\n    SQLFeatureNotSupportedException SQLInput SQLIntegrityConstraintViolationException\n    SQLInvalidAuthorizationSpecException SQLNonTransientConnectionException SQLNonTransientException\n    SQLOutput SQLPermission SQLRecoverableException SQLSyntaxErrorException SQLTimeoutException\n    SQLTransactionRollbackException SQLTransientConnectionException SQLTransientException SQLType\n    SQLWarning SQLXML Savepoint ShardingKey ShardingKeyBuilder Statement Struct Time Timestamp Types\n    Wrapper"
}
local PRIMITIVES = {int = "Integer", char = "Character"}
local function classesOf(packageName)
    local names = {}
    for name in string.gmatch(____exports.JDK_CLASSES[packageName] or "", "%S+") do
        names[#names + 1] = name
    end
    return names
end
--- The class that a name in `java.` just misses. No library may add to those packages, but a later JDK may,
-- so a name that is like none of these is not held against it.
function ____exports.intendedJdkClass(className)
    local packageName, written = beforeLast(className, "."), afterLast(className, ".")
    local own = classesOf(packageName)
    if not __TS__StringStartsWith(className, "java.") or includes(className, "$") or __TS__ArrayIncludes(own, written) then
        return nil
    end
    local name = PRIMITIVES[written] or written
    local packages = {
        "java.lang",
        "java.util",
        "java.math",
        "java.time",
        "java.sql"
    }
    local meant = #own > 0 and packageName or nearestName(
        afterLast(packageName, "."),
        __TS__ArrayMap(
            packages,
            function(____, each) return afterLast(each, ".") end
        ),
        1
    )
    if meant == nil or #own == 0 and beforeLast(packageName, ".") ~= "java" then
        return nil
    end
    local exact = __TS__ArrayMap(
        __TS__ArrayFilter(
            packages,
            function(____, each) return __TS__ArrayIncludes(
                classesOf(each),
                name
            ) end
        ),
        function(____, each) return (each .. ".") .. name end
    )
    return __TS__ArrayConcat(
        exact,
        gather(
            listOf(nearestName(name, own, 2)),
            function(near) return {(packageName .. ".") .. near} end
        )
    )[1]
end
local namesByPackage = {}
--- Whether `java.lang`, or a package of the JDK that the file imports whole, has a class of this simple name.
function ____exports.isJdkName(____bindingPattern0, name)
    local imports
    imports = ____bindingPattern0.imports
    local function has(packageName)
        local names = namesByPackage[packageName] or wordSet(____exports.JDK_CLASSES[packageName] or "")
        namesByPackage[packageName] = names
        return names[name] ~= nil
    end
    return has("java.lang") or __TS__ArraySome(
        imports,
        function(____, entry) return entry.isOnDemand and __TS__StringStartsWith(entry.name, "java.") and has(entry.name) end
    )
end
return ____exports
