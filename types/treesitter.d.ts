/** @noSelfInFile */
// The part of Neovim's tree-sitter API that the plugin calls, which is the same from 0.10 to 0.12.

declare namespace vim.treesitter {
  /** A row, a column and a byte offset, all counted from 0. */
  type Position = LuaMultiReturn<[number, number, number]>;

  interface Node {
    type(): string;
    start(): Position;
    end_(): Position;
    has_error(): boolean;
    named(): boolean;
    extra(): boolean;
    field(name: string): Node[];
    iter_children(): LuaIterable<LuaMultiReturn<[Node, string | undefined]>>;
  }

  interface Tree {
    root(): Node;
  }

  interface Parser {
    parse(): Tree[] | undefined;
  }

  function get_string_parser(text: string, language: string, options: { injections: Record<string, string> }): Parser;
}

declare namespace vim.treesitter.language {
  /** Without the grammar, 0.10 throws and later versions give nil and a message. */
  function add(language: string): LuaMultiReturn<[true | undefined, string | undefined]>;
}
