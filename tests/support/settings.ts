export interface JvmTools {
  javaHome: string;
  jdtls: string;
  lombok: string;
  mysqld: string;
  initdb: string;
  starters: string;
  listClasspath: string[];
  /** A folder with a Maven `repository`, a `pom.xml`, and the `classpath` that Maven gives that. */
  downloads: string;
  classpaths: Record<string, string>;
  /** The Maven command that copies a project's resources, offline. */
  copyResources: string[];
}

interface Settings {
  /** The checkout. */
  root: string;
  /** The folder that holds parser/java.so and parser/xml.so. */
  grammars: string;
  jvm?: JvmTools;
}

/** What scripts/test.js has set up for this run. */
export const settings: Settings = vim.json.decode(vim.fn.readblob(vim.env.MYBATIS_TEST_SETTINGS));
