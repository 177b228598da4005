import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Sandbox } from "./sandbox.ts";

const START_TIMEOUT_MS = 60_000;

/** Runs `use` with the `host:port` of a new code-server, installing it first if need be. */
export async function withCodeServer<T>(
  sandbox: Sandbox,
  variables: Record<string, string>,
  use: (host: string) => Promise<T>,
): Promise<T> {
  const server = spawn(
    process.execPath,
    [
      entryPoint(),
      ...sandbox.profileArguments,
      "--bind-addr=127.0.0.1:0",
      "--auth=none",
      "--disable-proxy",
      "--disable-telemetry",
      "--disable-update-check",
    ],
    // A process group of its own, so that the extension host and language servers end with it.
    { env: { ...isolatedEnvironment(sandbox), ...variables }, detached: true },
  );
  const isRunning = () => server.exitCode === null && server.signalCode === null;
  const stop = () => {
    if (server.pid !== undefined && isRunning()) process.kill(-server.pid, "SIGKILL");
  };
  process.once("exit", stop);
  try {
    return await use(await listeningHost(server));
  } finally {
    process.off("exit", stop);
    stop();
    if (isRunning()) await once(server, "exit");
  }
}

/** Installs a .vsix into the sandbox's profile, as `code --install-extension` does. */
export function installExtension(sandbox: Sandbox, vsix: string): void {
  const args = [entryPoint(), ...sandbox.profileArguments, "--install-extension", vsix];
  execFileSync(process.execPath, args, { env: isolatedEnvironment(sandbox), stdio: "inherit" });
}

function entryPoint(): string {
  return join(install(), "out/node/entry.js");
}

function install(): string {
  const script = join(import.meta.dirname, "install-code-server.sh");
  return execFileSync("bash", [script], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

function isolatedEnvironment({ root }: Sandbox): NodeJS.ProcessEnv {
  return {
    ...process.env,
    XDG_CACHE_HOME: root,
    XDG_CONFIG_HOME: root,
    XDG_DATA_HOME: root,
    EXTENSIONS_GALLERY: "{}",
    // It would override the port in --bind-addr.
    PORT: undefined,
    // Set in VS Code's terminal, where it would send the command to that window.
    VSCODE_IPC_HOOK_CLI: undefined,
  };
}

function listeningHost(server: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const fail = (cause: string) => reject(new Error(`code-server ${cause}:\n${output}`));
    for (const stream of [server.stdout, server.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        const host = /listening on http:\/\/([\d.]+:\d+)\//.exec(output)?.[1];
        if (host) resolve(host);
      });
    }
    server.once("error", reject);
    server.once("exit", (status) => fail(`exited with status ${status}`));
    setTimeout(fail, START_TIMEOUT_MS, "did not start").unref();
  });
}
