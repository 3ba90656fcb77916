// The mappers that a change to Java's declarations may break.
import { distinct, gather } from "../base/lists";
import { slice } from "../base/span";
import { replaced } from "../base/text";
import { Key, Mention, wordOf } from "../index/keys";
import type { Declaration, JavaType } from "../parser/java/facts";
import type { Source } from "../parser/source";

interface Header {
  /** All that a mapper may rest on, which a body or a value is not. */
  text: string;
  keys: string[];
  type?: JavaType;
}

function headersOf({ text, java }: Source): Header[] {
  return gather(java?.types ?? [], (type) => {
    const own = [Key.namespace(type.binaryName), Mention.type(wordOf(type.name))];
    const header = ({ from, name }: Declaration, to: number, keys: string[]): Header => ({
      text: `${type.binaryName} ${replaced(slice(text, { from, to }), "%s+", " ")}`,
      keys: keys.concat([Mention.word(wordOf(name))]),
    });
    const end = type.supertypes[type.supertypes.length - 1]?.to ?? type.at + type.name.length;
    return [{ ...header(type, end, own), type } as Header].concat(
      type.fields.map((field) => header(field, field.at + field.name.length, [])),
      type.methods.concat(type.constructors).map((method) => {
        const names = gather(method.parameters, (parameter) =>
          slice(text, parameter)
            .split('"')
            .concat([parameter.name])
            .map((word) => Mention.word(wordOf(word))),
        );
        const isCalledByMyBatis = type.kind === "interface" || method.returnType === undefined;
        return header(method, method.bodyAt ?? method.to, isCalledByMyBatis ? own.concat(names) : []);
      }),
    );
  });
}

export interface Losses {
  /** Those under which the mappers are found that name what is gone or different. */
  keys: string[];
  /** The classes that may have lost inherited properties, which any mapper that takes them may read. */
  holderKeys: string[];
}

/** Undefined where every declaration of `before` still stands. */
export function lossesBetween(before: Source, after: Source): Losses | undefined {
  // What is half typed is mended in a moment.
  if (after.java?.isBroken !== false) return undefined;
  const kept = new LuaSet<string>();
  for (const { text } of headersOf(after)) kept.add(text);
  const lost = headersOf(before).filter(({ text }) => !kept.has(text));
  const holderKeys = gather(lost, ({ type }) => (type === undefined ? [] : [Key.holderOf(type.name)]));
  return lost.length === 0 ? undefined : { keys: distinct(gather(lost, ({ keys }) => keys)), holderKeys };
}
