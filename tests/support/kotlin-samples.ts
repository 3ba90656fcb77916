/** One file of a project, which the real compiler takes. */
export const KOTLIN_SAMPLE = `@file:JvmName("Odds")
package a.\`in\`

import org.apache.ibatis.annotations.*
import org.apache.ibatis.annotations.Param as Named
import java.time.LocalDate as Day

/* a comment /* that nests */ class Ghost */
const val TABLE = "t"
typealias Pots = List<Pot>
fun Pot.weight(unit: String = "g}"): Double = 1.0

data class Pot(val id: Int = 0, var glaze: String? = null, val made: Day? = null, private val secret: Long? = 1)

open class Box<K : Number, V>(size: Int, vararg labels: String) : java.io.Serializable {
    lateinit var site: String
    @JvmField var frames = 1L
    val isActive = true
    var isText: String = "\${size + 1} $size"
    var uName = 'c'
        private set
    val marks: Array<IntArray> = arrayOf()
    val label: String
        get() { val local = "x"; return local }
    var counted: Int = 0
        set(value) { field = value }
    var 内容: MutableMap<K, List<V>>? = null
    val lid = Lid()
    @get:JvmName("getOther") val own = 1.5
    init { site = """a "quoted" \${"b"}""" }
    constructor(name: String) : this(1, name)
    fun <T> pick(first: T, any: Any?): T where T : Number = first
    class Lid
    companion object { const val NAME = "箱"; @JvmStatic fun count(): Long = 0 }
}

class Jug
    @AutomapConstructor
    private constructor(
        val litres: Int = listOf<Int>(1, 2).size,
        val isBig: Boolean,
    ) {
    val word: String = if (litres > 1)
        "many"
    else
        "one"
    val data: Int = 1; val value: Int = data
}

enum class Tint(val code: Int) { RED(1), BLUE(2); fun dark(): Boolean { return code > 1 } }
object Registry { val size: Int = 1; fun clear() {} }

@Mapper
interface Kiln {
    @Select("select 1") fun find(@Named("key") id: Int, @Named("t") tint: Tint? = null): Pot?
    fun \`all of\`(ids: Set<Long>, more: LongArray): Pots
    fun drop(pot: Pot)
    suspend fun later(pot: Pot): Int
    @get:Select("select 2") val total: Int
}
`;
