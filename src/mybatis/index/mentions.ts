import { distinct, gather } from "../base/lists";
import type { Mapper } from "../parser/mapper/mapper";
import type { Reference } from "../parser/mapper/references";
import type { Source } from "../parser/source";
import { Key, referencesByMention } from "./keys";
import { sourcesAt, type View } from "./view";

/** A mapper and the file that it is in. */
export interface Home {
  source: Source;
  mapper: Mapper;
}

export interface Occurrence extends Home {
  reference: Reference;
}

/** The references under any of the `mentions`. Those to a plain id are only found in the namespace of `home`. */
export function occurrencesOf(view: View, mentions: string[], home?: Home): Occurrence[] {
  const keys = distinct(mentions);
  const fileKeys = home === undefined ? keys : [Key.namespace(home.mapper.namespace), ...keys];
  const sources = sourcesAt(view, distinct(gather(fileKeys, view.pathsWith)));
  if (home !== undefined && !sources.includes(home.source)) sources.push(home.source);
  return occurrencesIn(sources, keys);
}

export function occurrencesIn(sources: Source[], keys: string[]): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const source of sources) {
    for (const mapper of source.mappers) {
      const byMention = referencesByMention(mapper);
      for (const key of keys)
        for (const reference of byMention.get(key) ?? []) occurrences.push({ source, mapper, reference });
    }
  }
  return occurrences;
}
