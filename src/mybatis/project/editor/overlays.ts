// What the text of a buffer declares. It is apart from buffers.ts so that workers can start before the parsers load.
import { isInJar } from "../../base/paths";
import { recall } from "../../base/recent";
import { config } from "../../config";
import { javaDomain, LARGEST_FOR_EDITOR, treesitterBackends, whyLegacy } from "../../disk/backends";
import { decodeBuffer } from "../../disk/decoding";
import { isExcluded } from "../../disk/exclusions";
import { type FileSource, sourceOf } from "../../disk/sources";
import { eachDeclaredKey, eachStringMention } from "../../index/file-keys";
import { isMention, Mention } from "../../index/keys";
import { eachMention, isLocalId, referencesUnder } from "../../index/references";
import { fileKind } from "../../parser/file-kinds";
import { mappersIn } from "../../parser/source";
import type { Overlay } from "./buffers";

export function overlaySource(overlay: Overlay): FileSource {
  if (overlay.source !== undefined) return overlay.source;
  const { project, path, text, fileencoding } = overlay;
  const { treesitter } = config().parser;
  const mayUseTreesitter =
    fileKind(path) !== "kotlin" &&
    whyLegacy(treesitter, fileKind(path) === "java" ? javaDomain(text) : "xml") === undefined;
  const fromDisk =
    mayUseTreesitter || project.store === undefined ? undefined : recall(project.store.parsed, path)?.source;
  const source = sourceOf(
    path,
    decodeBuffer(text, fileencoding),
    treesitterBackends(treesitter, LARGEST_FOR_EDITOR),
    fromDisk,
  );
  // Another task may have parsed it while this one was suspended.
  overlay.source ??= source;
  return overlay.source;
}

function keySet(source: FileSource, each: typeof eachDeclaredKey): LuaSet<string> {
  const keys = new LuaSet<string>();
  each(source, (key) => {
    keys.add(key);
  });
  return keys;
}

const NO_KEYS = new LuaSet<string>();

function isLeftOut(overlay: Overlay): boolean {
  return (overlay.isExcluded ??= isInJar(overlay.path) || isExcluded(overlay.project, overlay.path));
}

export function declaredKeysOf(overlay: Overlay): LuaSet<string> {
  return isLeftOut(overlay) ? NO_KEYS : (overlay.declared ??= keySet(overlaySource(overlay), eachDeclaredKey));
}

export function overlayHas(overlay: Overlay, key: string): boolean {
  if (!isMention(key)) return declaredKeysOf(overlay).has(key);
  if (isLeftOut(overlay)) return false;
  const source = overlaySource(overlay);
  if (key.startsWith(Mention.string(""))) return (overlay.strings ??= keySet(source, eachStringMention)).has(key);
  return mappersIn(source).some((mapper) => referencesUnder(mapper, key).some((each) => !isLocalId(each)));
}

export function eachMentionOf(overlay: Overlay, add: (key: string) => void): void {
  if (!isLeftOut(overlay)) for (const mapper of mappersIn(overlaySource(overlay))) eachMention(mapper, add);
}
