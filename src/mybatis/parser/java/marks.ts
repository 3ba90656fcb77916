// Bytes that no source holds. They let Java's lexer read another language's strings, with every offset in place.

export const Mark = {
  /** Before the name of a constant that a template puts in. */
  name: "\u0001",
  /** A template whose value is computed. */
  computed: "\u0002",
  /** It stands for no character. */
  filler: "\u0003",
  /** Outside both quotes of a string that may hold quotes and line breaks. */
  raw: "\u0004",
  /** A backslash that escapes nothing. */
  backslash: "\u0005",
  /** As `name`, for one that may have dots. */
  dottedName: "\u0006",
};
export const RAW_BYTE = 4;
