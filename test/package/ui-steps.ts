/** What a new user does with `examples/`, by mouse and keyboard. scripts/vscode/drive-ui.ts runs it. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";

export interface UiSession {
  page: Page;
  url: string;
  workspace: string;
  /** The folder for screenshots. */
  images: string;
}

/** Tall, because a hover gets a quarter of the editor's height. Screenshots show the top part. */
const WINDOW = { width: 1120, height: 2200 };
const WAIT_MS = 60_000;
const PLAIN_LOOK = {
  "breadcrumbs.enabled": false,
  "editor.hover.above": false,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.stickyScroll.enabled": false,
  "typescript.tsserver.useSyntaxServer": "never",
  "workbench.colorTheme": "Default Dark Modern",
};

const squiggles = (page: Page) => page.locator(".editor-instance .squiggly-info");
const codeLine = (page: Page, text: string) => page.locator(".view-line", { hasText: text });

/** The editor draws spaces as no-break spaces. */
async function textOf(locator: Locator): Promise<string> {
  return (await locator.innerText()).replaceAll("\u00a0", " ");
}

async function pickQuickly(page: Page, typed: string, label: string): Promise<void> {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(typed);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
}

const runCommand = (page: Page, title: string) => pickQuickly(page, `>${title}`, title);

async function pointAtFirstSquiggle(page: Page): Promise<void> {
  const boxes = await Promise.all((await squiggles(page).all()).map((one) => one.boundingBox()));
  const [box] = boxes.filter((one) => one !== null).sort((a, b) => a.y - b.y);
  assert.ok(box, "no squiggle is in sight");
  await page.mouse.move(box.x + box.width - 12, box.y + box.height / 2, { steps: 3 });
}

/** VS Code hides the light bulb when an extension adds a provider, as TypeScript's does once it has started. */
async function waitForTypeScript(page: Page, symbol: string): Promise<void> {
  await pickQuickly(page, `@${symbol}`, symbol);
}

/** A bulb stays where it was until the next answer comes, so the cursor first goes where there is none. */
async function openLightBulb(page: Page, text: string): Promise<void> {
  const bulb = page.locator(".lightBulbWidget:visible, [class*=codicon-gutter-lightbulb]");
  await page.keyboard.press("ControlOrMeta+End");
  await bulb.waitFor({ state: "detached" });
  await codeLine(page, text).click();
  await bulb.click();
}

/** From the top of the window to a little below `lowest`. */
async function takeScreenshot(session: UiSession, name: string, lowest: Locator): Promise<void> {
  const box = await lowest.boundingBox();
  assert.ok(box, `nothing to show in ${name}`);
  await session.page.screenshot({
    path: join(session.images, `${name}.png`),
    clip: { x: 0, y: 0, width: WINDOW.width, height: box.y + box.height + 16 },
    animations: "disabled",
  });
}

export const UI_STEPS: Record<string, (session: UiSession) => Promise<void>> = {
  async "underlines each loop of an opened file"({ page, url, workspace }) {
    mkdirSync(join(workspace, ".vscode"), { recursive: true });
    writeFileSync(join(workspace, ".vscode/settings.json"), JSON.stringify(PLAIN_LOOK));
    page.setDefaultTimeout(WAIT_MS);
    await page.setViewportSize(WINDOW);
    await page.goto(url);
    await page.getByRole("treeitem", { name: "routes.js" }).dblclick();
    await codeLine(page, "nextStop").waitFor();
    await runCommand(page, "View: Toggle Primary Side Bar Visibility");
    await waitForTypeScript(page, "nextStop");
    await squiggles(page).nth(1).waitFor();
    assert.equal(await squiggles(page).count(), 2);
  },

  async "explains a finding on hover"(session) {
    const { page } = session;
    await pointAtFirstSquiggle(page);
    const hover = page.locator(".monaco-hover:visible", { hasText: "min_by" });
    await hover.locator(".monaco-tokenized-source", { hasText: "minBy" }).waitFor();
    assert.match(await textOf(hover), /minBy\(stops, \(stop\) => distances\[stop\] \?\? Infinity/);
    assert.match(await textOf(hover), /tie/);
    await hover.getByText("Loading...", { exact: true }).waitFor({ state: "detached" });
    await hover.getByText("Quick Fix...").waitFor();
    await takeScreenshot(session, "hover", hover);
  },

  async "offers the rewrite under the light bulb, with its caveats"(session) {
    const { page } = session;
    await openLightBulb(page, ".reduce(");
    const action = page.locator(".action-widget .monaco-list-row", {
      hasText: "Use minBy, adding",
    });
    assert.match(await textOf(action), /a tie now picks the first/);
    await takeScreenshot(session, "quick-fix", codeLine(page, "return nearest"));
  },

  async "applies the fix"({ page, workspace }) {
    await page.keyboard.press("Enter");
    await codeLine(page, "minBy(stops").waitFor();
    await page.locator(".tab.dirty").waitFor();
    await page.keyboard.press("ControlOrMeta+s");
    await page.locator(".tab.dirty").waitFor({ state: "detached" });
    const saved = readFileSync(join(workspace, "routes.js"), "utf8");
    assert.match(saved, /return minBy\(stops, \(stop\) => distances\[stop\] \?\? Infinity\);/);
    assert.match(saved, /function minBy\(/);
    assert.doesNotMatch(saved, /reduce/);
  },

  async "lists the findings of unopened files on Lint Workspace"(session) {
    const { page } = session;
    await runCommand(page, "Loopless: Lint Workspace");
    await page.locator(".notification-toast", { hasText: "Loopless checked 4 files" }).waitFor();
    await runCommand(page, "Notifications: Clear All Notifications");
    await runCommand(page, "View: Toggle Maximized Panel");
    const problems = page.locator(".markers-panel");
    await problems.locator(".monaco-list-row", { hasText: "each-cons" }).waitFor();
    const listed = await textOf(problems);
    for (const rule of ["chunk", "zip", "min-by", "min-max", "each-cons"]) {
      assert.match(listed, new RegExp(`loopless\\W+${rule}\\b`));
    }
    await page.mouse.move(0, 0);
    await takeScreenshot(session, "workspace", problems.locator(".monaco-list-row").last());
  },

  async "knows a type from another file"(session) {
    const { page, workspace } = session;
    const typed = join(workspace, "typed");
    mkdirSync(typed);
    writeFileSync(join(typed, "club.ts"), "export interface Club { joined: number[] }\n");
    writeFileSync(
      join(typed, "gaps.ts"),
      `import type { Club } from "./club";

export function gaps(club: Club) {
  const days: number[] = [];
  for (let i = 1; i < club.joined.length; i++) {
    days.push(club.joined[i] - club.joined[i - 1]);
  }
  return days;
}
`,
    );
    await runCommand(page, "View: Toggle Maximized Panel");
    await pickQuickly(page, "typed/gaps.ts", "gaps.ts");
    await codeLine(page, "club.joined.length").waitFor();
    await waitForTypeScript(page, "gaps");
    await squiggles(page).first().waitFor();
    await openLightBulb(page, "club.joined.length");
    const action = page.locator(".action-widget .monaco-list-row", {
      hasText: "Use eachCons, adding",
    });
    assert.doesNotMatch(await textOf(action), /has to be an array/);
    await takeScreenshot(session, "typed", codeLine(page, "return days"));
    await page.keyboard.press("Escape");
    await runCommand(page, "View: Close Editor");
    rmSync(typed, { recursive: true });
  },

  async "names a file that is nested too deeply, and still checks the others"({ page, workspace }) {
    const nested = "[\n".repeat(100_000) + "]\n".repeat(100_000);
    writeFileSync(join(workspace, "deep.js"), `let sum = 0;\nfor (const x of ${nested}) sum += x;`);
    await runCommand(page, "Loopless: Lint Workspace");
    const toast = page.locator(".notification-toast", { hasText: "could not be checked" });
    assert.match(await textOf(toast), /: 5 findings\. 1 path could not be checked/);
    await toast.getByRole("button", { name: "Show Why" }).click();
    await page.locator(".output-view .view-lines", { hasText: /deep\.js[^]*deeply/ }).waitFor();
  },
};
