/** The installed .vsix, in a multi-root workspace that is not trusted. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { after, afterEach, before, describe, it } from "mocha";
import { VSIX } from "../../scripts/package/artifacts.ts";
import { installExtension, withCodeServer } from "../../scripts/vscode/code-server.ts";
import { withSandbox, type Sandbox } from "../../scripts/vscode/sandbox.ts";
import { withPage } from "../../scripts/vscode/workbench.ts";
import { LADDER_REDUCE } from "../lsp/samples.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { Window } from "./window.ts";

const FILES = {
  "shop.code-workspace": { folders: [{ path: "api" }, { path: "web" }] },
  "api/package.json": { type: "module", dependencies: { "es-toolkit": "^1.54.0" } },
  "api/export.ts": SAFE_CHUNK_LOOP,
  "api/routes.js": LADDER_REDUCE,
  "web/package.json": {
    type: "module",
    dependencies: { "lodash-es": "^4.17.21", remeda: "^2.62.0" },
  },
  "web/.vscode/settings.json": { "loopless.library": "remeda", "loopless.ignore": ["legacy.ts"] },
  "web/legacy.ts": SAFE_CHUNK_LOOP,
  "web/table.ts": SAFE_CHUNK_LOOP,
};

function askForTrust(sandbox: Sandbox): Sandbox {
  const file = join(sandbox.root, "data/User/settings.json");
  const settings = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(
    file,
    JSON.stringify({ ...settings, "security.workspace.trust.startupPrompt": "never" }),
  );
  const profileArguments = sandbox.profileArguments.filter(
    (flag) => flag !== "--disable-workspace-trust",
  );
  return { ...sandbox, profileArguments };
}

function withWindow(use: (window: Window, root: string) => Promise<void>): Promise<void> {
  return withSandbox(new TemporaryFolder(FILES).root, async (sandbox) => {
    installExtension(sandbox, VSIX);
    await withCodeServer(askForTrust(sandbox), {}, (host) =>
      withPage(host, async (withoutWebviews) => {
        // A walkthrough's pages are webviews, which need a service worker.
        const page = await withoutWebviews.context().browser()!.newPage();
        await page.context().route(
          (url) => url.protocol.startsWith("http") && url.host !== host,
          (route) => route.abort(),
        );
        const workspace = join(sandbox.workspace, "shop.code-workspace");
        page.setDefaultTimeout(45_000);
        await page.setViewportSize({ width: 1300, height: 900 });
        await page.goto(`http://${host}/?${new URLSearchParams({ workspace })}`);
        await page.getByRole("treeitem", { name: "table.ts" }).waitFor();
        await use(new Window(page), sandbox.workspace);
      }),
    );
  });
}

describe("VS Code in Restricted Mode, with two folders", function () {
  this.timeout(180_000);
  let window: Window;
  let read: (name: string) => string;
  let close: (() => void) | undefined;
  let closed: Promise<void>;

  before((done) => {
    closed = withWindow((opened, root) => {
      window = opened;
      read = (name) => readFileSync(join(root, name), "utf8");
      done();
      return new Promise((resolve) => (close = resolve));
    }).catch(done);
  });
  afterEach(async function () {
    if (this.currentTest?.state === "failed") await window.screenshot(this.currentTest.title);
  });
  after(() => {
    close?.();
    return closed;
  });

  it("shows each file's findings and library, or why it is skipped", async () => {
    await window.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    await window.openFile("export.ts");
    await window.languageStatus(/Loopless: 1 finding.*uses es-toolkit/);
    await window.screenshot("status");
    await window.openFile("table.ts");
    await window.languageStatus(/Loopless: 1 finding.*uses remeda/);
    await window.openFile("legacy.ts");
    const entry = await window.languageStatus(/Loopless: skipped.*matches "ignore"/);
    await entry.getByText("Show Output").click();
    await window.page.locator(".output-view .view-lines", { hasText: /Started,\sfor/ }).waitFor();
  });

  it("previews the workspace's rewrites, and applies them only when told to", async () => {
    const { page } = window;
    const preview = page.locator(".bulk-edit-panel");
    await window.runCommand("View: Close All Editors");
    await window.runCommand("Loopless: Fix Workspace");
    await preview.getByRole("button", { name: "Discard" }).click();
    await preview.waitFor({ state: "hidden" });
    assert.equal(read("web/table.ts"), SAFE_CHUNK_LOOP);

    await window.runCommand("Loopless: Fix Workspace");
    await preview.getByText("table.ts").click();
    await page.locator(".view-line", { hasText: "remeda" }).first().waitFor();
    await window.screenshot("refactor-preview");
    await window.runCommand("Notifications: Clear All Notifications");
    await preview.getByRole("button", { name: "Apply" }).click();
    const isSaved = (name: string) => read(name).includes("chunk(rows, 20)");
    while (!isSaved("api/export.ts") || !isSaved("web/table.ts")) await sleep(50);
    assert.match(read("api/export.ts"), /from "es-toolkit"/);
    assert.match(read("web/table.ts"), /from "remeda"/);
    assert.equal(read("web/legacy.ts"), SAFE_CHUNK_LOOP);
    assert.equal(read("api/routes.js"), LADDER_REDUCE);
  });

  it("has a walkthrough whose pages load and whose button works", async () => {
    const { page } = window;
    await window.runCommand("View: Toggle Panel Visibility");
    await window.runCommand("View: Toggle Primary Side Bar Visibility");
    await window.runCommand("Welcome: Open Walkthrough");
    await window.choose("Loopless Basics");
    const media = page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await media.getByText("Paste this into a JavaScript file").waitFor();
    await window.screenshot("walkthrough");
    await page.getByText("New JavaScript File").click();
    await window.languageStatus(/Loopless: 0 findings/);
  });
});
