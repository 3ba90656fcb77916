/** Gives a whole number from 1 to the limit. */
export type Random = (this: void, limit: number) => number;

/** The same seed gives the same numbers on any machine: every product here is exact in a double. */
export function seededRandom(seed: number): Random {
  const modulus = 2147483647;
  let state = (seed % (modulus - 1)) + 1;
  return (limit) => {
    state = (state * 48271) % modulus;
    return (state % limit) + 1;
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random(items.length) - 1];
}

/** What opens, closes or separates something in Java, XML or a placeholder. */
const SYNTAX = [
  ...`{ } ( ) [ ] < > </ /> " ' """ \\ /* */ // <!-- --> <![CDATA[ ]]> <? ?> <! & ; , . = @ ? #{ \${`.split(" "),
  ...["\n", "\r\n", "\t", " ", "\0", "名", '"""\n', "\n<<<<<<< HEAD\n", "\n=======\n", " class ", " extends "],
];

function mutateOnce(random: Random, text: string): string {
  const at = random(text.length + 1);
  const head = string.sub(text, 1, at - 1);
  const tail = string.sub(text, at);
  const elsewhere = random(text.length + 1);
  return pick(random, [
    () => head,
    () => head + string.sub(tail, 2),
    () => head + string.sub(tail, random(40)),
    () => head + string.match(tail, "^[^\n]*(.*)")[0],
    () => head + pick(random, SYNTAX) + tail,
    () => head + pick(random, SYNTAX) + string.sub(tail, 2),
    () => head + string.rep(pick(random, SYNTAX), random(20)) + tail,
    () => head + string.sub(text, elsewhere, elsewhere + random(60)) + tail,
  ])();
}

/** Makes a few edits of the kinds that typing, pasting and merging make. They may split a UTF-8 character. */
export function mutate(random: Random, text: string): string {
  let mutated = text;
  for (let edits = random(4); edits > 0; edits--) mutated = mutateOnce(random, mutated);
  return mutated;
}

const INSTRUCTIONS_PER_TICK = 100;

/** Measures work without a clock. Time spent inside one library call, such as `string.find`, is not seen. */
export function countInstructions(work: () => void): number {
  // Compiled code calls no hooks.
  const jit = (_G as { jit?: Record<"on" | "off" | "flush", (this: void) => void> }).jit;
  jit?.off();
  jit?.flush();
  let ticks = 0;
  debug.sethook(() => ticks++, "" as "c", INSTRUCTIONS_PER_TICK);
  const [didReturn, failure] = pcall(work);
  debug.sethook();
  jit?.on();
  if (!didReturn) error(failure);
  return ticks * INSTRUCTIONS_PER_TICK;
}
