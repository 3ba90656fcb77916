import { comparePlaces, type Place } from "./fixture";
import { type OpenFixture, openFixture } from "./navigation";
import { MAPPER_DOCTYPE } from "./verdicts/case";
import { PATIENCE_MS, waitUntil } from "./wait";

export function clientsOf(buffer: number): { id: number; server_capabilities: Record<string, unknown> }[] {
  return vim.lsp.get_clients({ bufnr: buffer, name: "mybatis" });
}

export function waitForClient(buffer: number): number {
  waitUntil("the mybatis client", () => clientsOf(buffer).length > 0);
  return clientsOf(buffer)[0].id;
}

/** The cursor as the protocol has it, counted by Neovim and not by the plugin. */
export function cursorParams(): { textDocument: { uri: string }; position: LspPosition } {
  const { position, textDocument } = vim.lsp.util.make_position_params(0, "utf-16");
  return { position, textDocument };
}

/** A real request from the current buffer. */
export function request<T>(method: string, params: object = {}): T {
  const buffer: number = vim.api.nvim_get_current_buf();
  const id = waitForClient(buffer);
  const replies = vim.lsp.buf_request_sync(buffer, method, { ...cursorParams(), ...params }, PATIENCE_MS);
  if (replies?.[id] === undefined) error(`no reply to ${method}`);
  assert.same(undefined, replies[id].error ?? replies[id].err);
  return replies[id].result;
}

/** Where locations lead, by Neovim's own conversion to byte columns. */
export function placesOf({ project }: OpenFixture, locations: unknown[]): Place[] {
  const items: QuickfixItem[] = vim.lsp.util.locations_to_items(locations, "utf-16");
  const places = items.map(({ filename, lnum, col }) => ({
    file: filename.slice(project.root.length + 1),
    line: lnum,
    col,
  }));
  return places.sort((a, b) => comparePlaces(a, b));
}

/** Each diagnostic as `code: the text that it marks`. */
export function marked(buffer: number): string[] {
  const diagnostics: { lnum: number; col: number; end_lnum: number; end_col: number; code: string; source: string }[] =
    vim.diagnostic.get(buffer);
  return diagnostics
    .filter(({ source }) => source === "mybatis")
    .map(({ lnum, col, end_lnum, end_col, code }) => {
      const lines: string[] = vim.api.nvim_buf_get_text(buffer, lnum, col, end_lnum, end_col, {});
      return `${code}: ${lines.join("\n")}`;
    })
    .sort();
}

export function waitForMarks(buffer: number, expected: string[]): void {
  vim.wait(PATIENCE_MS, () => vim.deep_equal(marked(buffer), expected), 5);
  assert.same(expected, marked(buffer));
}

export interface Action {
  title: string;
  edit: unknown;
  command?: { command: string; arguments: unknown[] };
}

/** Without the one that is always there, to ignore the finding. */
export function actionsAtCursor(): Action[] {
  return everyActionAtCursor().filter(({ title }) => !title.startsWith("Ignore "));
}

export function everyActionAtCursor(context: object = {}): Action[] {
  const { position } = cursorParams();
  return request("textDocument/codeAction", {
    range: { start: position, end: position },
    context: { diagnostics: [], ...context },
  });
}

const SHOP = `
--- src/main/java/shop/Entity.java
package shop;
public class Entity<K> {
  /** The primary key. */
  private K id;
}
--- src/main/java/shop/User.java
package shop;
import java.util.List;
public class User extends Entity<Long> {
  /**
   * 姓名, as printed.
   */
  private String name;
  private Address address; // where they live
  private List<Address> former;
}
--- src/main/java/shop/Address.java
package shop;
public class Address { private String city; private String street; }
--- src/main/resources/application.properties
mybatis.type-aliases-package=shop
`;

export const USER_MAPPER = "src/main/java/shop/UserMapper.java";
export const USER_XML = "src/main/resources/UserMapper.xml";

/** A small shop whose one mapper has these methods and this XML. `more` adds files, with no indentation. */
export function openShop(methods: string, xml: string, more = ""): OpenFixture {
  return openFixture(`${SHOP}--- ${USER_MAPPER}
package shop;
import java.util.*;
import org.apache.ibatis.annotations.*;
public interface UserMapper {
  ${methods}
}
--- ${USER_XML}
${MAPPER_DOCTYPE}<mapper namespace="shop.UserMapper">
${xml}
</mapper>
${more}`);
}
