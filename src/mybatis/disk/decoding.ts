// Bytes to UTF-8: by the byte order mark, then the XML declaration, then 'fileencodings'.
import { capture, includes, matches } from "../base/text";
import { fromWide, type WideForm } from "./wide";

/** Neovim ignores XML declarations, so it may show a file in another encoding than the one that we read it in. */
export interface Encodings {
  read: string;
  shown: string;
}

export interface Decoded {
  text: string;
  /** Absent where the file is plain UTF-8, or has a byte order mark. */
  encodings?: Encodings;
  /** For a buffer, whose text is as Neovim shows it: it will be saved in some other encoding. */
  isNotUtf8?: boolean;
}

const UTF8_MARK = string.char(0xef, 0xbb, 0xbf);
const WIDE_MARKS: [string, WideForm][] = [
  [string.char(0xff, 0xfe, 0, 0), { bytesPerUnit: 4, isBigEndian: false }],
  [string.char(0, 0, 0xfe, 0xff), { bytesPerUnit: 4, isBigEndian: true }],
  [string.char(0xff, 0xfe), { bytesPerUnit: 2, isBigEndian: false }],
  [string.char(0xfe, 0xff), { bytesPerUnit: 2, isBigEndian: true }],
];

/** The offset of the first byte from `from` on that is not ASCII, or one past the end. */
function asciiEnd(bytes: string, from: number): number {
  const byte = string.byte;
  for (const at of $range(from, bytes.length)) if (byte(bytes, at) > 127) return at;
  return bytes.length + 1;
}

/** As lax as Neovim, which takes overlong forms and up to six bytes: some GBK words pass for those. */
function isUtf8(bytes: string, from: number): boolean {
  for (let at = from; at <= bytes.length; at = asciiEnd(bytes, at)) {
    const lead = string.byte(bytes, at++);
    if (lead < 0xc0 || lead > 0xfd) return false;
    for (let left = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : lead < 0xf8 ? 3 : lead < 0xfc ? 4 : 5; left > 0; left--) {
      const next = string.byte(bytes, at++) ?? 0;
      if (next < 0x80 || next > 0xbf) return false;
    }
  }
  return true;
}

function questionMarks(text: string): number {
  const [, count] = string.gsub(text, "%?", "");
  return count;
}

function isUtf8Name(encoding: string): boolean {
  return encoding === "" || matches(string.lower(encoding), "^utf%-?8$");
}

export function converted(text: string, from: string, to: string): string | undefined {
  if (from === to || (isUtf8Name(from) && isUtf8Name(to))) return text;
  // Neovim crashes where a conversion fails at a NUL.
  if (includes(text, "\0")) return undefined;
  return vim.iconv(text, from === "" ? "utf-8" : from, to === "" ? "utf-8" : to);
}

/** iconv writes "?" for what it cannot convert, so success alone proves nothing. */
export function faithfully(text: string, from: string, to: string): string | undefined {
  const result = converted(text, from, to);
  return result !== undefined && questionMarks(result) === questionMarks(text) ? result : undefined;
}

/** Files that say GB2312 or Shift_JIS are usually saved in Microsoft's wider sets. */
const SUPERSETS: Record<string, string | undefined> = { gb2312: "gbk", shift_jis: "cp932", "euc-kr": "cp949" };

export function declaredEncoding(text: string): string | undefined {
  const declared = capture(string.sub(text, 1, 200), "^%s*<%?xml[^>]-encoding%s*=%s*[\"']([%w._-]+)");
  if (declared === undefined || matches(string.lower(declared), "^utf")) return undefined;
  return SUPERSETS[string.lower(declared)] ?? string.lower(declared);
}

function readAs(bytes: string, firstNonAscii: number, encoding: string): string | undefined {
  if (isUtf8Name(encoding)) return isUtf8(bytes, firstNonAscii) ? bytes : undefined;
  if (matches(encoding, "^ucs") || matches(encoding, "^utf%-[13]")) return undefined;
  // iconv takes "default" for the locale's encoding too.
  return faithfully(bytes, encoding, "utf-8");
}

function asNeovimWould(bytes: string, firstNonAscii: number, fileencodings: string): LuaMultiReturn<[string, string]> {
  for (const [encoding] of string.gmatch(fileencodings, "[^,]+")) {
    const text = readAs(bytes, firstNonAscii, encoding);
    if (text !== undefined) return $multi(text, encoding);
  }
  return $multi(bytes, "utf-8");
}

/** What the first bytes tell: UTF-16 or UTF-32, and the length of a byte order mark. */
export function wideFormOf(bytes: string): LuaMultiReturn<[WideForm | undefined, number]> {
  const [first, second] = string.byte(bytes, 1, 2);
  if (first === undefined || (first < 0xef && first !== 0 && second !== 0)) return $multi(undefined, 0);
  if (bytes.startsWith(UTF8_MARK)) return $multi(undefined, UTF8_MARK.length);
  for (const [mark, form] of WIDE_MARKS) if (bytes.startsWith(mark)) return $multi(form, mark.length);
  return $multi(first === 0 || second === 0 ? { bytesPerUnit: 2 as const, isBigEndian: first === 0 } : undefined, 0);
}

export function decode(bytes: string, fileencodings: string): Decoded {
  const [form, markBytes] = wideFormOf(bytes);
  if (form !== undefined) return { text: fromWide(string.sub(bytes, markBytes + 1), form) };
  if (markBytes > 0) return { text: string.sub(bytes, markBytes + 1) };
  const firstNonAscii = asciiEnd(bytes, 1);
  if (firstNonAscii > bytes.length) return { text: bytes };
  const [text, shown] = asNeovimWould(bytes, firstNonAscii, fileencodings);
  const declared = declaredEncoding(bytes);
  const asDeclared = declared === undefined ? undefined : faithfully(bytes, declared, "utf-8");
  if (declared !== undefined && asDeclared !== undefined)
    return { text: asDeclared, encodings: { read: declared, shown } };
  return isUtf8Name(shown) ? { text } : { text, encodings: { read: shown, shown } };
}

/** A buffer's text, read again by its XML declaration where Neovim has fallen back to Latin-1. */
export function decodeBuffer(text: string, fileencoding: string): Decoded {
  const declared = fileencoding === "latin1" ? declaredEncoding(text) : undefined;
  const bytes = declared === undefined ? undefined : faithfully(text, "utf-8", fileencoding);
  const asDeclared = declared === undefined || bytes === undefined ? undefined : faithfully(bytes, declared, "utf-8");
  if (declared === undefined || asDeclared === undefined)
    return { text, isNotUtf8: !isUtf8Name(fileencoding) && !matches(fileencoding, "^u[ct][sf]") };
  return { text: asDeclared, encodings: { read: declared, shown: fileencoding } };
}
