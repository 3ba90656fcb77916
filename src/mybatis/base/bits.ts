/** @noSelf */
interface Bits {
  band: (a: number, b: number) => number;
  bxor: (a: number, b: number) => number;
  rshift: (value: number, count: number) => number;
}

/** Neovim provides them also where it is not built with LuaJIT. */
export const { band, bxor, rshift } = _G.require("bit") as Bits;
