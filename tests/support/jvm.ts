import { afterTest } from "./cleanup";
import { createFolder } from "./project";
import { settings } from "./settings";
import { outputOf } from "./shell";
import { waitUntil } from "./wait";

const STARTUP_MS = 120_000;

export const jvmTools = settings.jvm ?? error('this spec needs "npm run test:jvm"');

export const java = `${jvmTools.javaHome}/bin/java`;
export const javac = `${jvmTools.javaHome}/bin/javac`;

/** With no build tool to import from, jdtls needs no network and starts in seconds. */
export const jdtlsSettings = { java: { import: { maven: { enabled: false }, gradle: { enabled: false } } } };

export function jdtlsCommand(dataDir: string): string[] {
  return [
    jvmTools.jdtls,
    `--java-executable=${java}`,
    "--jvm-arg=-XX:TieredStopAtLevel=1",
    ...["-configuration", `${dataDir}/configuration`, "-data", `${dataDir}/workspace`],
  ];
}

/** The jars of a MyBatis version or of a starter, with those of H2. */
export function mybatisClasspath(name: string): string {
  return jvmTools.classpaths[name] ?? error(`the jars for ${name} are not set up`);
}

const JUDGE_MS = 900_000;

/** Runs one of the programs in tests/jvm, and gives what it prints. A `+` joins the names of several classpaths. */
export function runJava(program: string, classpath: string, words: string[]): string {
  const jars = classpath.split("+").map((name) => (name === "lombok" ? jvmTools.lombok : mybatisClasspath(name)));
  const options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", jars.join(":")];
  return outputOf([java, ...options, `${settings.root}/tests/jvm/${program}.java`, ...words], { patience: JUDGE_MS });
}

/** Attaches a real jdtls to a Java buffer for the current spec, and gives its client id once it answers. */
export function startJdtls(root: string, buffer: number, options: string[] = []): number {
  let ready = false;
  let exited = false;
  const id: number = vim.lsp.start(
    {
      name: "jdtls",
      cmd: jdtlsCommand(createFolder()).concat(options),
      root_dir: root,
      settings: jdtlsSettings,
      init_options: { settings: jdtlsSettings },
      handlers: { "language/status": (_fault, status) => void (ready ||= status.type === "ServiceReady") },
      on_exit: () => (exited = true),
    },
    { bufnr: buffer },
  );
  if (id === undefined) error("jdtls did not start");
  afterTest(() => {
    const client = vim.lsp.get_client_by_id(id);
    // Neovim 0.10 calls a client's methods without self, and later versions with it.
    if (client !== undefined) client.stop(vim.fn.has("nvim-0.11") === 1 ? client : undefined);
    waitUntil("jdtls to exit", () => exited, STARTUP_MS);
  });

  waitUntil("jdtls to be ready", () => ready || exited, STARTUP_MS);
  if (exited) error(`jdtls exited:\n${vim.fn.readblob(vim.lsp.get_log_path())}`);
  const document = { textDocument: { uri: vim.uri_from_bufnr(buffer) } };
  const answers = vim.lsp.buf_request_sync(buffer, "textDocument/documentSymbol", document, STARTUP_MS);
  if (answers?.[id]?.result === undefined) error(`jdtls does not answer: ${vim.inspect(answers)}`);
  return id;
}

/** An Eclipse project needs no build tool, and so no network. */
export function eclipseFiles(sources: string[], jars = mybatisClasspath("3.5.19")): Record<string, string> {
  const entries = sources
    .map((path) => `<classpathentry kind="src" path="${path}"/>`)
    .concat(jars.split(":").map((jar) => `<classpathentry kind="lib" path="${jar}"/>`));
  return {
    ".project": `<projectDescription><name>shop</name><buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec><natures><nature>org.eclipse.jdt.core.javanature</nature></natures></projectDescription>`,
    ".classpath": `<classpath>${entries.join("")}<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/><classpathentry kind="output" path="bin"/></classpath>`,
    ".settings/org.eclipse.jdt.core.prefs": ["source", "compliance", "codegen.targetPlatform"]
      .map((key) => `org.eclipse.jdt.core.compiler.${key}=21\n`)
      .join(""),
  };
}
