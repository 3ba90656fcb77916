// A real MySQL or MariaDB and a real PostgreSQL on loopback, and the program that puts SQL to them.
import { afterTest } from "../cleanup";
import { jvmTools, runJava } from "../jvm";
import { createFolder, createProject } from "../project";
import { outputOf } from "../shell";
import type { Database } from "./case";

const IS_ROOT = vim.uv.getuid() === 0;
const STOP_MS = 60_000;

function freePort(): number {
  const socket = (vim.uv as unknown as { new_tcp(this: void): Socket }).new_tcp();
  socket.bind("127.0.0.1", 0);
  const { port } = socket.getsockname();
  socket.close();
  return port;
}

interface Socket {
  bind(host: string, port: number): void;
  getsockname(): { port: number };
  close(): void;
}

function serve(command: string[], signal: string): void {
  const server = vim.system(command, { cwd: "/", stdout: false, stderr: false } as object) as {
    kill(signal: string): void;
    wait(timeout: number): void;
  };
  afterTest(() => {
    server.kill(signal);
    server.wait(STOP_MS);
  });
}

function startMySql(): string {
  const [folder, port] = [createFolder(), freePort()];
  const command = [jvmTools.mysqld, "--no-defaults", `--datadir=${folder}`, ...(IS_ROOT ? ["--user=root"] : [])];
  const isMariaDb = outputOf([jvmTools.mysqld, "--version"]).includes("MariaDB");
  outputOf(
    isMariaDb
      ? ["mariadb-install-db", ...command.slice(1), "--skip-test-db", "--force"]
      : [...command, "--initialize-insecure"],
  );
  const options = ["--bind-address=127.0.0.1", `--port=${port}`, "--socket=socket", "--character-set-server=utf8mb4"];
  serve([...command, ...options, isMariaDb ? "--skip-grant-tables" : "--mysqlx=OFF"], "sigkill");
  return `jdbc:mysql://127.0.0.1:${port}/?user=root&sslMode=DISABLED&allowPublicKeyRetrieval=true`;
}

/** It refuses to run as root, and nobody else may enter a spec's own folders. */
function startPostgreSql(): string {
  const user = IS_ROOT ? ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"] : [];
  const [folder, port] = [outputOf([...user, "mktemp", "-d", "/tmp/mybatis-postgres-XXXXXX"]).trim(), freePort()];
  afterTest(() => vim.fn.delete(folder, "rf"));
  outputOf(
    [
      ...user,
      jvmTools.initdb,
      "--no-sync",
      "--auth=trust",
      "--username=judge",
      "--encoding=UTF8",
      "--no-locale",
      folder,
    ],
    { cwd: "/" },
  );
  const options = ["-D", folder, "-h", "127.0.0.1", "-p", `${port}`, "-k", "", "-F"];
  serve([...user, `${vim.fs.dirname(jvmTools.initdb)}/postgres`, ...options], "sigquit");
  return `jdbc:postgresql://127.0.0.1:${port}/postgres?user=judge`;
}

/** Starts it for the current spec, and gives its URL. */
export function startServer(database: Database): string {
  return database === "mysql" ? startMySql() : startPostgreSql();
}

export interface Answer {
  /** Absent where it was accepted. */
  refusal?: string;
  /** The SQL that MyBatis made, or the number of parameters that the server saw. */
  text: string;
}

/** SqlJudge.java says what a request is. */
export function askJudge(version: string, url: string, requests: string[][]): Answer[] {
  const folder = createProject({ requests: requests.map((fields) => fields.join("\x1f")).join("\x1e") });
  const answers = runJava("SqlJudge", `${version}+drivers`, [url, folder.path("requests")])
    .split("\x1e")
    .slice(0, -1);
  assert.equal(requests.length, answers.length);
  return answers.map((answer) => {
    const [text, refusal] = answer.split("\x1f");
    return { text, refusal: refusal === "" ? undefined : refusal };
  });
}
