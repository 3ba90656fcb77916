import { type Case, fails, legal, spared } from "./case";

const NO_GETTER = "There is no getter for property";
const UNBOUND = "Invalid bound statement";
const ZIP = "@JvmInline value class Zip(val digits: Int)";

/** The functions of the interface a.M, the elements of its XML, and more Kotlin. */
function mapper(functions: string, elements = "", more = ""): string {
  return `--- a/M.kt\ninterface M {\n${functions}\n}\n${more}\n--- a/M.xml\n${elements}`;
}

function reading(bean: string, placeholders: string): string {
  return mapper(
    "fun f(bean: Bean): String",
    `<select id="f" resultType="string">select concat('', ${placeholders})</select>`,
    bean,
  );
}

function writing(bean: string, mappings: string): string {
  const elements = `<resultMap id="r" type="a.Bean">${mappings}</resultMap>\n<select id="f" resultMap="r">select id, name from t</select>`;
  return mapper("fun f(): Bean", elements, bean);
}

function returning(type: string, more: string): string {
  return mapper("fun f(): Any", `<select id="f" resultType="${type}">select 1 id</select>`, more);
}

export const KOTLIN: Case[][] = [
  legal(
    "Kotlin's kinds of property",
    reading(
      `interface Tagged { val tag: String get() = "t" }
      class Bean : Tagged {
        private var a = "a"; internal var b = 1; @JvmField var c = 1L; val isD = true; var isE = "e"; var uName = 1
        val f: String by lazy { "f" }
        private val g get() = 1
        @get:JvmName("getOther") val h = 1
        fun getI() = 1
        companion object { val j = 1 }
      }`,
      "#{tag}, #{a}, #{b}, #{c}, #{isD}, #{d}, #{isE}, #{e}, #{uName}, #{UName}, #{f}, #{g}, #{h}, #{other}, #{i}, #{j}",
    ),
  ),
  fails(
    "a computed isEmpty",
    "unknown-property",
    NO_GETTER,
    reading("class Bean { val isEmpty get() = true }", "#{»‹isEmpty|empty›}"),
  ),
  fails(
    "a computed xAxis",
    "unknown-property",
    NO_GETTER,
    reading("class Bean { val xAxis get() = 1 }", "#{»‹xAxis|XAxis›}"),
  ),
  fails(
    "a private isOn",
    "unknown-property",
    NO_GETTER,
    reading("class Bean { private val isOn = true }", "#{»‹on|isOn›}"),
  ),
  fails(
    "a computed internal property",
    "unknown-property",
    NO_GETTER,
    reading("class Bean { ‹internal |›val n get() = 1 }", "#{»n}"),
  ),
  fails("a plain constructor parameter", "unknown-property", NO_GETTER, reading("class Bean(‹|val ›n: Int)", "#{»n}")),
  fails(
    "a property of an inferred type",
    "unknown-property",
    NO_GETTER,
    reading("class Lid(val n: Int)\nclass Bean { val lid = Lid(1) }", "#{lid.»‹m|n›}"),
  ),
  spared(
    "a property whose type only the compiler knows",
    { "3.5.19": NO_GETTER },
    reading("class Lid(val n: Int)\nfun make() = Lid(1)\nclass Bean { val lid = make() }", "#{lid.m}"),
  ),
  fails(
    "a column for a computed property",
    "unknown-property",
    "Could not set property",
    writing('class Bean { val label: String ‹get() |›= "" }', '<result property="»label" column="name"/>'),
  ),
  fails(
    "an argument that @Param renames",
    "unknown-property",
    "Failed to find a constructor",
    writing(
      'class Bean(@Param("no") val number: Int)',
      '<constructor><arg name="»‹number|no›" column="id" javaType="_int"/></constructor>',
    ),
  ),
  fails(
    "a typealias in XML",
    "unknown-class",
    "Cannot find class",
    returning("»a.‹Koi|Carp›", "class Carp { var id = 0 }\ntypealias Koi = Carp"),
  ),
  legal(
    "a class in a companion",
    returning("a.Spool$Companion$Knot", "class Spool { companion object { class Knot { var id = 0 } } }"),
  ),
  legal(
    "statics of files, objects and companions",
    mapper(
      "fun f(): Int",
      '<select id="f" resultType="int">select ${@a.MKt@TOP} + ${@a.One@C} + ${@a.Outer@K} + ${@a.Outer@g()} + ${@a.Outer@Companion.h()} + ${@a.One@INSTANCE.i()}</select>',
      "const val TOP = 1\nobject One { const val C = 1; fun i() = 1 }\nclass Outer { companion object { const val K = 1; @JvmStatic fun g() = 1; fun h() = 1 } }",
    ),
  ),
  fails(
    "an abstract function",
    "missing-statement",
    UNBOUND,
    mapper("fun `»count all`(): Int\nfun body() = 1", '<select id="count ‹al|all›" resultType="int">select 1</select>'),
  ),
  fails(
    "an abstract property",
    "missing-statement",
    UNBOUND,
    mapper("val »total: Int", '<select id="‹total|getTotal›" resultType="int">select 1</select>'),
  ),
  fails(
    "a function that takes a value class",
    "missing-statement",
    UNBOUND,
    mapper("fun »f(zip: ‹Zip|Int›): Int", '<select id="f" resultType="int">select 1</select>', ZIP),
  ),
  legal(
    "a value class where the name does not count, or is kept",
    mapper(
      '@Select("select 0 + #{zip}") fun f(@Param("zip") zip: Zip): Int\n@Suppress("INAPPLICABLE_JVM_NAME") @JvmName("g") fun g(zip: Zip): Int',
      '<select id="g" resultType="int">select 0 + #{zip}</select>',
      ZIP,
    ),
  ),
  fails(
    "a lone bean of a suspend function",
    "unknown-parameter",
    "not found",
    mapper('@Select("select 0 + #{»‹|bean.›n}") suspend fun f(bean: Bean): Int', "", "class Bean(val n: Int)"),
  ),
  fails(
    "a suspend function that writes",
    "wrong-result-type",
    "unsupported return type",
    mapper('@Delete("delete from t") ‹suspend |›fun f(): »Int'),
  ),
  legal(
    "vararg and a receiver",
    mapper(
      '@Select("select 0 + #{array[0]}") fun f(vararg ids: Int): Int\n@Select("select 0 + #{param1} + #{n}") fun Int.g(n: Int): Int',
    ),
  ),
  fails(
    "a name beside templates and escapes",
    "unknown-parameter",
    "not found",
    mapper(
      `@Select("""<script>select id from $TABLE <if test="n != null">where id = #{»‹m|n›}</if> order by \${'$'}{n}</script>""") fun f(@Param(N) n: Int): Int
      @Select($$"select id from $$TABLE order by \${n}") fun g(@Param("n") n: Int): Int
      @Select(value = ["select id from \${TABLE}", "where id = " + "#{$N} order by \\\${n}"]) fun h(@Param("n") n: Int): Int`,
      "",
      'const val TABLE = "t"\nconst val N = "n"',
    ),
  ),
  fails(
    "a property in Kotlin's @Results",
    "unknown-property",
    "Could not set property",
    mapper(
      '@Select("select * from t") @Results(id = "r", value = [Result(property = "»‹nik|nick›", column = "name")]) fun f(): MutableList<Goat>',
      "",
      "class Goat { var nick: String? = null }",
    ),
  ),
  legal(
    "a Java bean in a Kotlin mapper, and providers",
    mapper(
      '@Select("select 0 + #{address.id}") fun f(user: User): Int\n@SelectProvider(type = Sql::class, method = "one") fun g(): Int',
      "",
      'class Sql { companion object { @JvmStatic fun one() = "select 1" } }',
    ),
  ),
];
