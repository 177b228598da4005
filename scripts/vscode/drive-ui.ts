/** Installs the .vsix in a real VS Code and uses it. `--screenshots` also renews the README's images. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import Mocha from "mocha";
import { type UiSession, UI_STEPS } from "../../test/package/ui-steps.ts";
import { ROOT, VSIX } from "../package/artifacts.ts";
import { installExtension, withCodeServer } from "./code-server.ts";
import { withSandbox } from "./sandbox.ts";
import { withPage } from "./workbench.ts";

const STEP_TIMEOUT_MS = 120_000;
const SCRATCH_IMAGES = join(ROOT, ".cache/screenshots");

const { values: flags } = parseArgs({ options: { screenshots: { type: "boolean" } } });
const images = flags.screenshots ? join(ROOT, "docs/images") : SCRATCH_IMAGES;

function countFailures(session: UiSession): Promise<number> {
  // Each step starts where the last one ended.
  const mocha = new Mocha({ bail: true, timeout: STEP_TIMEOUT_MS });
  const suite = Mocha.Suite.create(mocha.suite, "the installed .vsix");
  for (const [title, step] of Object.entries(UI_STEPS)) {
    suite.addTest(new Mocha.Test(title, () => step(session)));
  }
  return new Promise((resolve) => mocha.run(resolve));
}

// Exit handlers stop the child processes, and a signal alone would skip them.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(2));

await withSandbox(join(ROOT, "examples"), async (sandbox) => {
  installExtension(sandbox, VSIX);
  await withCodeServer(sandbox, {}, (host) =>
    withPage(host, async (page) => {
      const { workspace } = sandbox;
      const url = `http://${host}/?${new URLSearchParams({ folder: workspace })}`;
      if ((await countFailures({ page, url, workspace, images })) === 0) return;
      const path = join(SCRATCH_IMAGES, "failure.png");
      await page.screenshot({ path });
      console.error(`The window at the time of the failure: ${path}`);
      process.exitCode = 1;
    }),
  );
});
