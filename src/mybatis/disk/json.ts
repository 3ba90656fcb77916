// Reads the JSON files that users commit. They may come from a stranger's repository.
import { MAX_FILE_BYTES } from "../base/limits";
import { matches } from "../base/text";
import { decode } from "./decoding";
import { readBytes, TOO_LARGE, unreadable } from "./files";

export type JsonObject = Record<string, unknown>;

/** The object that a file holds, or why it holds none. */
export function readJsonObject(path: string): JsonObject | string {
  const [stat] = vim.uv.fs_stat(path);
  // Reading a pipe or a device would never end.
  if (stat?.type !== "file") return stat === undefined ? "there is no such file" : "it is not a file";
  if (stat.size > MAX_FILE_BYTES) return TOO_LARGE;
  const [bytes, failure] = readBytes(path, stat.size);
  if (bytes === undefined) return unreadable(failure);
  // Windows tools write a byte order mark, and some write UTF-16.
  const { text } = decode(bytes, "utf-8");
  const [isOk, value] = pcall(vim.json.decode, text);
  if (!isOk) return `it is not JSON (${tostring(value)})`;
  return matches(text, "^%s*{") ? (value as JsonObject) : "it must hold a JSON object";
}
