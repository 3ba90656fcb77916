---@meta _
-- Types for the Lua language server, so that users' configs complete. The build copies types/annotations.lua here.

---@class mybatis.Options
---@field root? string|fun(path: string): string? The project's folder, in place of the one that is found.
---@field exclude? mybatis.Options.Exclude
---@field selector? "float"|"select"|"quickfix" How several targets are listed.
---@field snapshot? mybatis.Options.Snapshot
---@field parser? mybatis.Options.Parser
---@field jdtls? mybatis.Options.Jdtls
---@field lsp? mybatis.Options.Lsp
---@field jars? mybatis.Options.Jars
---@field schema? mybatis.Options.Schema
---@field signs? boolean Mark the methods and statements that have a counterpart.
---@field highlight? boolean Colour the SQL in mappers.
---@field diagnostics? mybatis.Options.Diagnostics

---@class mybatis.Options.Exclude
---@field add? string[] More names, or paths from the root, to leave out.
---@field remove? string[] Folders to index although they are left out by default.

---@class mybatis.Options.Snapshot
---@field location? "project"|"cache" Where the index is kept.

---@class mybatis.Options.Parser
---@field treesitter? mybatis.Options.Parser.Treesitter

---@class mybatis.Options.Parser.Treesitter
---@field enabled? boolean Parse open buffers with tree-sitter where a grammar is installed.
---@field java? boolean For Java files with an interface.
---@field java_type? boolean For other Java files.
---@field xml? boolean For XML.
---@field index? boolean Use it for the index too. It is far slower.

---@class mybatis.Options.Jdtls
---@field enabled? boolean Let jdtls help with calls, renames and the classpath.
---@field timeout? number How many milliseconds it has to answer.

---@class mybatis.Options.Jars
---@field enabled? boolean Read the jars of dependencies for names that are not in the sources.

---@class mybatis.Options.Schema
---@field enabled? boolean Read tables and columns from the project's SQL scripts and changelogs.
---@field paths? string[] The files, folders or patterns that count. With none, all do.

---@class mybatis.Options.Lsp
---@field enabled? boolean Start the language server and show diagnostics.

---@class mybatis.Options.Diagnostics
---@field severity? mybatis.Options.Diagnostics.Severity

---@alias mybatis.Severity "error"|"warning"|"hint"|"off"|false

---@class mybatis.Options.Diagnostics.Severity
---@field ["bad-expression"]? mybatis.Severity
---@field ["column-count"]? mybatis.Severity
---@field ["duplicate-alias"]? mybatis.Severity
---@field ["duplicate-id"]? mybatis.Severity
---@field ["invalid-mapper"]? mybatis.Severity
---@field ["invalid-mapping"]? mybatis.Severity
---@field ["malformed-placeholder"]? mybatis.Severity
---@field ["malformed-xml"]? mybatis.Severity
---@field ["missing-statement"]? mybatis.Severity
---@field ["not-iterable"]? mybatis.Severity
---@field ["unbound-placeholder"]? mybatis.Severity
---@field ["unchecked-file"]? mybatis.Severity
---@field ["unknown-cache"]? mybatis.Severity
---@field ["unknown-class"]? mybatis.Severity
---@field ["unknown-jdbc-type"]? mybatis.Severity
---@field ["unknown-parameter"]? mybatis.Severity
---@field ["unknown-parameter-map"]? mybatis.Severity
---@field ["unknown-property"]? mybatis.Severity
---@field ["unknown-qualifier"]? mybatis.Severity
---@field ["unknown-refid"]? mybatis.Severity
---@field ["unknown-result-map"]? mybatis.Severity
---@field ["unknown-select"]? mybatis.Severity
---@field ["wrong-dialect"]? mybatis.Severity
---@field ["wrong-result-type"]? mybatis.Severity
---@field ["bad-sql"]? mybatis.Severity
---@field ["ambiguous-column"]? mybatis.Severity
---@field ["unknown-column"]? mybatis.Severity
---@field ["unknown-table"]? mybatis.Severity
---@field ["no-constructor"]? mybatis.Severity
---@field ["bind-in-loop"]? mybatis.Severity
---@field ["constructor-order"]? mybatis.Severity
---@field ["duplicate-column"]? mybatis.Severity
---@field ["empty-comparison"]? mybatis.Severity
---@field ["faulty-test"]? mybatis.Severity
---@field ["sql-injection"]? mybatis.Severity
---@field ["unmapped-column"]? mybatis.Severity
---@field ["unnamed-parameter"]? mybatis.Severity
---@field ["unselected-column"]? mybatis.Severity
---@field ["char-comparison"]? mybatis.Severity
---@field ["ignored-statement"]? mybatis.Severity
---@field ["namespace-typo"]? mybatis.Severity
---@field ["unknown-alias"]? mybatis.Severity
---@field ["unknown-location"]? mybatis.Severity
---@field ["unloaded-mapper"]? mybatis.Severity
---@field ["unused-copy"]? mybatis.Severity
---@field ["unused-fragment"]? mybatis.Severity
---@field ["unused-result-map"]? mybatis.Severity
---@field ["unused-statement"]? mybatis.Severity

---@class mybatis.JumpOptions
---@field on_list? fun(list: mybatis.List) Called once with the targets, in place of jumping.
---@field schema? boolean From a table or a column, go to the DDL.

---@class mybatis.List
---@field title string
---@field items mybatis.Item[]
---@field reason? string Why there are no items.

---@class mybatis.Item
---@field filename string
---@field lnum integer
---@field col integer In bytes, from 1.
---@field text string

---@class mybatis.Status
---@field state "idle"|"indexing"|"ready"|"failed"
---@field root? string
---@field files integer How many files the index holds.
---@field done integer While indexing, how many files have been read.
---@field total integer Of how many; 0 until they have been listed.
---@field error? string Why indexing failed.
