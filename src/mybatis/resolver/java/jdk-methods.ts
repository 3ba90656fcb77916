// The public methods of the JDK's classes that nothing can extend. A JVM spec holds them against the real ones.
import { wordSet } from "../../base/text";

const OF_OBJECTS = "equals getClass hashCode notify notifyAll toString wait";
const OF_VALUES = `${OF_OBJECTS} compare compareTo describeConstable resolveConstantDesc valueOf`;
const OF_NUMBERS = `${OF_VALUES} byteValue doubleValue floatValue intValue longValue shortValue max min sum toHexString`;
const OF_INTEGERS = `${OF_NUMBERS} bitCount compareUnsigned compress decode divideUnsigned expand getInteger getLong
  highestOneBit lowestOneBit numberOfLeadingZeros numberOfTrailingZeros parseByte parseInt parseLong parseShort
  parseUnsignedInt parseUnsignedLong remainderUnsigned reverse reverseBytes rotateLeft rotateRight signum toBinaryString
  toOctalString toUnsignedInt toUnsignedLong toUnsignedString`;
const OF_FRACTIONS = `${OF_NUMBERS} doubleToLongBits doubleToRawLongBits float16ToFloat floatToFloat16 floatToIntBits
  floatToRawIntBits intBitsToFloat isFinite isInfinite isNaN longBitsToDouble parseDouble parseFloat`;

export const OF_ARRAYS = wordSet(`${OF_OBJECTS} clone`);

const integers = wordSet(OF_INTEGERS);
const fractions = wordSet(OF_FRACTIONS);

/** By the kind of value. */
export const JDK_METHODS: Record<string, LuaSet<string> | undefined> = {
  String: wordSet(`${OF_VALUES} charAt chars codePointAt codePointBefore codePointCount codePoints compareToFoldCase
    compareToIgnoreCase concat contains contentEquals copyValueOf endsWith equalsFoldCase equalsIgnoreCase format formatted
    getBytes getChars indent indexOf intern isBlank isEmpty join lastIndexOf length lines matches offsetByCodePoints
    regionMatches repeat replace replaceAll replaceFirst split splitWithDelimiters startsWith strip stripIndent stripLeading
    stripTrailing subSequence substring toCharArray toLowerCase toUpperCase transform translateEscapes trim`),
  Boolean: wordSet(`${OF_VALUES} booleanValue getBoolean logicalAnd logicalOr logicalXor parseBoolean`),
  Byte: integers,
  Short: integers,
  Integer: integers,
  Long: integers,
  Float: fractions,
  Double: fractions,
};
