// From a file on disk to its `Source`. The editor and its workers both read this way.
import { MAX_FILE_BYTES } from "../base/limits";
import { type Backends, parseSource, skippedSource, type Source } from "../parser/source";
import { decode, type Decoded, type Encodings } from "./decoding";
import { readBytes, readWhole, TOO_LARGE, unreadable } from "./files";

export interface FileSource extends Source {
  encodings?: Encodings;
}

export interface Reader {
  root: string;
  fileencodings: string;
  backends?: Backends;
}

const HEAD_BYTES = 64 * 1024;

/** `previous` comes back if it has the same text. */
export function sourceOf(path: string, decoded: Decoded, backends?: Backends, previous?: FileSource): FileSource {
  const { text, encodings, isNotUtf8 = encodings !== undefined } = decoded;
  const isSame = previous?.text === text && previous.skipped === undefined;
  if (isSame && previous.isNotUtf8 === undefined && !isNotUtf8) return previous;
  const source: FileSource =
    text.length > MAX_FILE_BYTES
      ? skippedSource(path, TOO_LARGE, string.sub(text, 1, HEAD_BYTES))
      : parseSource(path, text, backends);
  source.encodings = encodings;
  if (isNotUtf8) source.isNotUtf8 = true;
  return source;
}

/** Undefined where the file cannot be read. */
export function readUnparsed({ root, fileencodings }: Reader, path: string): FileSource | undefined {
  const bytes = readWhole(`${root}/${path}`);
  return bytes === undefined ? undefined : { ...decode(bytes, fileencodings), path, mappers: [] };
}

export function readSource(reader: Reader, path: string, size: number, previous?: FileSource): FileSource {
  const [bytes, failure] = readBytes(`${reader.root}/${path}`, size > MAX_FILE_BYTES ? HEAD_BYTES : size);
  if (bytes === undefined) return skippedSource(path, unreadable(failure));
  if (size > MAX_FILE_BYTES) return skippedSource(path, TOO_LARGE, decode(bytes, reader.fileencodings).text);
  return sourceOf(path, decode(bytes, reader.fileencodings), reader.backends, previous);
}
