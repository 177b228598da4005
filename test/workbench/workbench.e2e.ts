/** The installed .vsix, in a multi-root workspace that is not trusted. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "mocha";
import { VSIX } from "../../scripts/package/artifacts.ts";
import { installExtension, withCodeServer } from "../../scripts/vscode/code-server.ts";
import { withSandbox, type Sandbox } from "../../scripts/vscode/sandbox.ts";
import { withPage } from "../../scripts/vscode/workbench.ts";
import { LIBRARY_CHOICES, RULE_IDS } from "../../server/src/project/configuration/settings.ts";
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
  "web/list.ts": SAFE_CHUNK_LOOP,
  "web/grid.ts": SAFE_CHUNK_LOOP,
  "web/admin/.looplessrc.json": '{\n  // Ours.\n  "rules": {}\n}\n',
  "web/admin/stops.js": LADDER_REDUCE,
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
        await page.setViewportSize({ width: 1400, height: 850 });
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
  let write: (name: string, text: string) => void;
  let close: (() => void) | undefined;
  let closed: Promise<void>;

  before((done) => {
    closed = withWindow((opened, root) => {
      window = opened;
      read = (name) => readFileSync(join(root, name), "utf8");
      write = (name, text) => writeFileSync(join(root, name), text);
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

  it("says when a configuration file overrides the settings", async () => {
    await window.runCommand("View: Toggle Panel Visibility");
    await window.openFile("stops.js");
    const entry = await window.languageStatus(/\.looplessrc\.json overrides your settings/);
    await window.screenshot("overridden");
    await entry.getByText("Open File").click();
    await window.page.locator(".tab.active", { hasText: ".looplessrc.json" }).waitFor();
  });

  it("says what would help when Fix All does nothing", async () => {
    await window.openFile("routes.js");
    await window.runCommand("Loopless: Fix All");
    const toast = window.toast(
      /no safe rewrite for this file\. Accepting "ties".* would make 1 rewrite safe/,
    );
    await toast.waitFor();
    await window.screenshot("fix-all");
    await toast.getByRole("button", { name: "Go to Finding" }).click();
    await window.page.locator('[id="status.editor.selection"]', { hasText: "Ln 2," }).waitFor();
  });

  it("leads from a rule's id to its page", async () => {
    const { page } = window;
    await window.runCommand("Problems: Focus on Problems View");
    await page.locator(".markers-panel .monaco-link", { hasText: "min-by" }).first().click();
    await window.webview().getByRole("heading", { name: "min-by" }).waitFor();
    await window.screenshot("rule-page");
    await window.runCommand("View: Toggle Panel Visibility");
    await window.runCommand("View: Close All Editors");
  });

  it("shows a diff of the workspace's rewrites, and applies those that are ticked and still fit", async () => {
    const { page } = window;
    const list = page.locator(".part.sidebar");
    const diffs = page.locator(".multiDiffEditor");
    await window.runCommand("Loopless: Fix Workspace");
    await diffs.locator(".view-line", { hasText: "es-toolkit" }).waitFor();
    await list.getByRole("button", { name: "Discard" }).click();
    await diffs.waitFor({ state: "detached" });
    assert.equal(read("web/table.ts"), SAFE_CHUNK_LOOP);

    await window.runCommand("Loopless: Fix Workspace");
    await diffs.locator(".view-line", { hasText: "remeda" }).first().waitFor();
    await list.getByRole("treeitem", { name: "list.ts" }).getByRole("checkbox").click();
    await list.getByText("3 safe rewrites in 3 files").waitFor();
    await window.screenshot("review");
    await list.getByText("table.ts").click();
    await page.locator(".tab.active", { hasText: "table.ts (safe rewrites)" }).waitFor();
    write("web/grid.ts", `// Changed meanwhile.\n${SAFE_CHUNK_LOOP}`);
    await list.getByRole("button", { name: "Apply" }).click();
    await window.toast(/made 2 safe rewrites in 2 files\. It left out web\/grid\.ts/).waitFor();
    await window.screenshot("applied");
    assert.match(read("api/export.ts"), /from "es-toolkit"[^]*chunk\(rows, 20\)/);
    assert.match(read("web/table.ts"), /from "remeda"[^]*chunk\(rows, 20\)/);
    assert.equal(read("web/grid.ts"), `// Changed meanwhile.\n${SAFE_CHUNK_LOOP}`);
    assert.equal(read("web/list.ts"), SAFE_CHUNK_LOOP);
    assert.equal(read("web/legacy.ts"), SAFE_CHUNK_LOOP);
    assert.equal(read("api/routes.js"), LADDER_REDUCE);
    await window.runCommand("Notifications: Clear All Notifications");
  });

  it("leads with the cause of a broken configuration, and opens it at the place", async () => {
    write("web/admin/.looplessrc.json", '{\n  "rules": {\n    "minby": "off"\n  }\n}\n');
    await window.openFile("stops.js");
    const toast = window.toast(
      /Loopless: unknown rule "minby".*\(web\/admin\/\.looplessrc\.json, line 3\)/,
    );
    await toast.waitFor();
    await window.screenshot("broken");
    await toast.getByRole("button", { name: "Open File" }).click();
    await window.page.locator(".tab.active", { hasText: ".looplessrc.json" }).waitFor();
    await window.page
      .locator('[id="status.editor.selection"]', { hasText: "Ln 3, Col 5" })
      .waitFor();
  });

  it("has a walkthrough that opens a sample, and sets up fix on save", async () => {
    const { page } = window;
    await window.runCommand("View: Close All Editors");
    await window.runCommand("Welcome: Open Walkthrough");
    await window.choose("Loopless Basics");
    await window.webview().getByText("The sample has loops like this one").waitFor();
    await window.screenshot("walkthrough");
    await page.getByRole("button", { name: "Open Sample" }).click();
    await page.locator(".editor-instance .squiggly-warning").waitFor();
    await window.screenshot("sample");
    await page.getByText("Rewrite it").click();
    await page.getByRole("button", { name: "Set Up Fix on Save" }).click();
    await window.choose("In this workspace");
    await window.toast(/Saving a file now applies/).waitFor();
    assert.match(read("shop.code-workspace"), /"source\.fixAll\.loopless": "explicit"/);
    await window.runCommand("Notifications: Clear All Notifications");
    await page.locator(".view-line", { hasText: "afresh" }).click();
    await page.keyboard.type(" ");
    await page.locator(".tab.dirty").waitFor();
    await page.keyboard.press("ControlOrMeta+s");
    await page.locator(".view-line", { hasText: /chunk\(orders/ }).waitFor();
    await page.locator(".tab.dirty").waitFor({ state: "detached" });
  });

  it("offers the libraries and the rules as choices in Settings", async () => {
    const { page } = window;
    await window.runCommand("View: Close All Editors");
    await window.runCommand("Welcome: Open Walkthrough");
    await window.choose("Loopless Basics");
    await page.getByText("Make it yours").click();
    await window.webview().getByText("one configuration").waitFor();
    await page.getByRole("button", { name: "Open Settings" }).click();
    const choicesOf = async (key: string): Promise<string[]> => {
      const select = page.locator(`[data-key="loopless.${key}"] select`).first();
      await select.waitFor();
      return select.locator("option").allTextContents();
    };
    assert.deepEqual(await choicesOf("library"), LIBRARY_CHOICES);
    await page.locator('[data-key="loopless.rules"]').getByText("Add Item").click();
    assert.deepEqual(await choicesOf("rules"), RULE_IDS);
    await window.screenshot("settings");
  });

  it("has a page with pictures and the rules", async () => {
    const { page } = window;
    await window.runCommand("View: Close All Editors");
    await window.runCommand("View: Show Extensions");
    await page.locator(".extension-list-item", { hasText: "Loopless" }).first().click();
    await window.webview().getByRole("cell", { name: "each-cons" }).waitFor();
    const widths = await window
      .webview()
      .locator("img")
      .evaluateAll((pictures: HTMLImageElement[]) =>
        Promise.all(pictures.map((picture) => picture.decode().then(() => picture.naturalWidth))),
      );
    assert.deepEqual(
      widths.map((width) => width > 300),
      [true, true, true],
    );
    await window.screenshot("extension-page");
  });
});
