import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

/** Runs SQL that ends in one query of one JSON value, in a session of its own, and returns that value. */
export type Query = (sql: string) => unknown;

/** Where the `pg` driver finds the cluster. `host` is the folder of its socket. */
export interface Connection {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly database: string;
}

const DEBIAN_ROOT = "/usr/lib/postgresql";
const PORT = "5432"; // It only names the socket file in the cluster's own folder.

function findBinaries(): string {
  const versions = existsSync(DEBIAN_ROOT)
    ? readdirSync(DEBIAN_ROOT).sort((a, b) => Number(b) - Number(a))
    : [];
  const initdb = [
    ...versions.map((version) => join(DEBIAN_ROOT, version, "bin")),
    ...(process.env.PATH ?? "").split(delimiter),
  ]
    .map((folder) => join(folder, "initdb"))
    .find((path) => existsSync(path));
  if (!initdb) throw new Error("PostgreSQL 14 or later is needed: on Debian, apt-get install postgresql");
  return dirname(realpathSync(initdb));
}

function run(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(command, args, {
    timeout: 120_000,
    maxBuffer: 2 ** 28,
    ...options,
    encoding: "utf8",
  });
  if (result.status !== 0)
    throw new Error(`${command} failed: ${result.stderr || result.error?.message || result.signal}`);
  return result.stdout;
}

/** PostgreSQL refuses to run as root. */
function serverAccount(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  return { uid: Number(run("id", ["-u", "postgres"])), gid: Number(run("id", ["-g", "postgres"])) };
}

/** Runs `use` against a new cluster that listens only on a socket in a private folder, then removes it all. */
export async function withCluster(
  use: (query: Query, connection: Connection) => Promise<void>,
): Promise<void> {
  const binaries = findBinaries();
  const account = serverAccount();
  const folder = mkdtempSync(join(tmpdir(), "ulpwise-pg-"));
  const data = join(folder, "data");
  // No PG* variable gets through, so nothing can point these commands at another server.
  const options = {
    ...account,
    cwd: folder,
    env: { PATH: process.env.PATH, LC_ALL: "C", PGCLIENTENCODING: "UTF8" },
  };
  const tool = (name: string, args: string[], input?: string) =>
    run(join(binaries, name), args, { ...options, input });

  const remove = (): void => {
    try {
      if (existsSync(join(data, "postmaster.pid")))
        tool("pg_ctl", ["stop", "--wait", "-m", "immediate", "-D", data]);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  // A signal would end the process at once, and leave the server running.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));
  process.once("exit", remove);
  try {
    if (account) chownSync(folder, account.uid, account.gid);
    tool("initdb", [
      "-D",
      data,
      "-U",
      "postgres",
      "--auth=trust",
      "--encoding=UTF8",
      "--locale=C",
      "--no-sync",
    ]);
    const settings = `-c listen_addresses='' -c unix_socket_directories='${folder}' -p ${PORT} -c fsync=off -c jit=off`;
    tool("pg_ctl", ["start", "--wait", "-D", data, "-l", join(folder, "log"), "-o", settings]);
    const connection = ["-h", folder, "-p", PORT, "-U", "postgres", "-d", "postgres"];
    const query: Query = (sql) =>
      JSON.parse(tool("psql", [...connection, "-XqAt", "-v", "ON_ERROR_STOP=1"], sql));
    await use(query, { host: folder, port: Number(PORT), user: "postgres", database: "postgres" });
  } finally {
    remove();
  }
}
