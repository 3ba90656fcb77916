import { distinct, gather } from "../base/lists";
import type { Mapper } from "../parser/mapper/mapper";
import type { Reference } from "../parser/mapper/references";
import { mappersIn, type Source } from "../parser/source";
import { Key } from "./keys";
import { referencesUnder } from "./references";
import { sourcesAt, type View } from "./view";

/** A mapper and the file that it is in. */
export interface MapperFile {
  source: Source;
  mapper: Mapper;
}

export interface Occurrence extends MapperFile {
  reference: Reference;
}

/** The references under any of the `mentions`. Those to a plain id are only found in the namespace of `file`. */
export function occurrencesOf(view: View, mentions: string[], file?: MapperFile): Occurrence[] {
  const keys = distinct(mentions);
  const fileKeys = file === undefined ? keys : [Key.namespace(file.mapper.namespace), ...keys];
  const sources = sourcesAt(view, distinct(gather(fileKeys, view.pathsWith)));
  if (file !== undefined && !sources.includes(file.source)) sources.push(file.source);
  return occurrencesIn(sources, keys);
}

export function occurrencesIn(sources: Source[], keys: string[]): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const source of sources) {
    for (const mapper of mappersIn(source)) {
      for (const key of keys)
        for (const reference of referencesUnder(mapper, key)) occurrences.push({ source, mapper, reference });
    }
  }
  return occurrences;
}
