import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { format, parseArgs } from "node:util";
import { runTests } from "@vscode/test-electron";
import { withCodeServer } from "./code-server.ts";
import { type Sandbox, withSandbox } from "./sandbox.ts";
import { withPage, workbenchUrl } from "./workbench.ts";

const ROOT = resolve(import.meta.dirname, "../..");
const FIXTURE = join(ROOT, "test/vscode/fixtures/workspace");
const PATHS = {
  extensionDevelopmentPath: ROOT,
  extensionTestsPath: join(ROOT, "dist/test/vscode.cjs"),
};
const SUITE_TIMEOUT_MS = 600_000;
const WORKBENCH_CHATTER =
  /^(Resolv\w+ connection token|Creating a socket|\[Service Worker]|ChatSessionStore|Ignoring fetching|Updating additional)/;

type Runner = (sandbox: Sandbox, variables: Record<string, string>) => Promise<void>;

const runOnDesktop: Runner = async (sandbox, variables) => {
  await runTests({
    ...PATHS,
    extensionTestsEnv: variables,
    launchArgs: [sandbox.workspace, ...sandbox.profileArguments],
  });
};

const runInCodeServer: Runner = (sandbox, variables) =>
  withCodeServer(sandbox, variables, (host) =>
    withPage(host, async (page) => {
      // When it runs tests, the workbench calls these two globals.
      await page.exposeFunction("codeAutomationLog", (_level: string, values: unknown[]) => {
        const line = format(...values);
        if (!WORKBENCH_CHATTER.test(line)) console.log(line);
      });
      await page.addInitScript("window.codeAutomationExit = () => (window.suiteEnded = true)");
      await page.goto(workbenchUrl(host, sandbox.workspace, PATHS));
      await page.waitForFunction("window.suiteEnded", undefined, {
        polling: 200,
        timeout: SUITE_TIMEOUT_MS,
      });
    }),
  );

const { values: flags } = parseArgs({ options: { "code-server": { type: "boolean" } } });
const run = flags["code-server"] ? runInCodeServer : runOnDesktop;

// Exit handlers stop the child processes, and a signal alone would skip them.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(2));

await withSandbox(FIXTURE, async (sandbox) => {
  // VS Code reports success when its extension host dies, so the suite leaves proof that it passed.
  const marker = join(sandbox.root, "passed");
  await run(sandbox, { LOOPLESS_PASSED_MARKER: marker });
  if (!existsSync(marker)) {
    console.error("The VS Code suite failed, or did not run to its end.");
    process.exitCode = 1;
  }
});
