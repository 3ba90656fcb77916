if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local OF_OBJECTS = "equals getClass hashCode notify notifyAll toString wait"
local OF_VALUES = OF_OBJECTS .. " compare compareTo describeConstable resolveConstantDesc valueOf"
local OF_NUMBERS = OF_VALUES .. " byteValue doubleValue floatValue intValue longValue shortValue max min sum toHexString"
local OF_INTEGERS = OF_NUMBERS .. " bitCount compareUnsigned compress decode divideUnsigned expand getInteger getLong\n  highestOneBit lowestOneBit numberOfLeadingZeros numberOfTrailingZeros parseByte parseInt parseLong parseShort\n  parseUnsignedInt parseUnsignedLong remainderUnsigned reverse reverseBytes rotateLeft rotateRight signum toBinaryString\n  toOctalString toUnsignedInt toUnsignedLong toUnsignedString"
local OF_FRACTIONS = OF_NUMBERS .. " doubleToLongBits doubleToRawLongBits float16ToFloat floatToFloat16 floatToIntBits\n  floatToRawIntBits intBitsToFloat isFinite isInfinite isNaN longBitsToDouble parseDouble parseFloat"
____exports.OF_ARRAYS = wordSet(OF_OBJECTS .. " clone")
local integers = wordSet(OF_INTEGERS)
local fractions = wordSet(OF_FRACTIONS)
--- By the kind of value.
____exports.JDK_METHODS = {
    String = wordSet(OF_VALUES .. " charAt chars codePointAt codePointBefore codePointCount codePoints compareToFoldCase\n    compareToIgnoreCase concat contains contentEquals copyValueOf endsWith equalsFoldCase equalsIgnoreCase format formatted\n    getBytes getChars indent indexOf intern isBlank isEmpty join lastIndexOf length lines matches offsetByCodePoints\n    regionMatches repeat replace replaceAll replaceFirst split splitWithDelimiters startsWith strip stripIndent stripLeading\n    stripTrailing subSequence substring toCharArray toLowerCase toUpperCase transform translateEscapes trim"),
    Boolean = wordSet(OF_VALUES .. " booleanValue getBoolean logicalAnd logicalOr logicalXor parseBoolean"),
    Byte = integers,
    Short = integers,
    Integer = integers,
    Long = integers,
    Float = fractions,
    Double = fractions
}
return ____exports
