/** What a new user does with `examples/`, by mouse and keyboard. scripts/vscode/drive-ui.ts runs it. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";

export interface UiSession {
  page: Page;
  url: string;
  workspace: string;
  /** The folder for screenshots. */
  images: string;
}

/** A laptop's window, in which a hover gets 250 pixels. */
const WINDOW = { width: 1400, height: 850 };
const MARGIN = 12;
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

const SHOP = {
  "package.json": JSON.stringify({ type: "module", dependencies: { "es-toolkit": "^1.54.0" } }),
  "labels.ts": `export function print(labels: string[]) {
  for (let i = 0; i < labels.length; i += 4) {
    const sheet = labels.slice(i, i + 4);
    console.log(sheet.join(" | "));
  }
}
`,
  "pages.ts": SAFE_CHUNK_LOOP,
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

async function pointAtSquiggle(page: Page, index: number): Promise<void> {
  const boxes = await Promise.all((await squiggles(page).all()).map((one) => one.boundingBox()));
  const box = boxes.filter((one) => one !== null).sort((a, b) => a.y - b.y)[index];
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

/** The part of the window that holds all of `subjects`. */
async function takeScreenshot(
  session: UiSession,
  name: string,
  ...subjects: Locator[]
): Promise<void> {
  const boxes = await Promise.all(subjects.map((subject) => subject.boundingBox()));
  assert.ok(
    boxes.every((box) => box !== null),
    `nothing to show in ${name}`,
  );
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  await session.page.screenshot({
    path: join(session.images, `${name}.png`),
    clip: { x, y, width: width + MARGIN, height: height + MARGIN },
    animations: "disabled",
  });
}

/** Waits for all of its parts, and checks that none of them needs scrolling to. */
async function wholeHover(page: Page, code: string): Promise<Locator> {
  const hover = page.locator(".monaco-hover:visible", { hasText: "loopless" });
  await hover.locator(".monaco-tokenized-source", { hasText: code }).waitFor();
  await hover.getByText("Loading...", { exact: true }).waitFor({ state: "detached" });
  await hover.getByText("Quick Fix...").waitFor();
  const hidden = await hover
    .locator(".monaco-hover-content")
    .evaluate((content) => content.scrollHeight - content.clientHeight);
  assert.ok(hidden <= 1, `${hidden} pixels of the hover are out of sight`);
  return hover;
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
    await waitForTypeScript(page, "nextStop");
    await squiggles(page).nth(1).waitFor();
    assert.equal(await squiggles(page).count(), 2);
  },

  async "fits the hover of a loop without scrolling"({ page }) {
    await pointAtSquiggle(page, 1);
    assert.match(await textOf(await wholeHover(page, "minBy")), /Differs: [^]*\+ .*minBy\(/);
    await page.mouse.move(0, 0);
    await page.locator(".monaco-hover:visible").waitFor({ state: "detached" });
  },

  async "leads the hover with what differs, and gives the message once"(session) {
    const { page } = session;
    await pointAtSquiggle(page, 0);
    const hover = await wholeHover(page, "minBy");
    const text = await textOf(hover);
    assert.match(
      text,
      /Differs: a tie[^]*minBy\(stops, \(stop\) => distances\[stop\] \?\? Infinity[^]*Assumed: /,
    );
    assert.equal(text.split(text.slice(0, 30)).length, 2);
    await takeScreenshot(session, "hover", page.locator(".tab.active"), hover);
  },

  async "offers the rewrite under the light bulb, with its caveats"(session) {
    const { page } = session;
    await openLightBulb(page, ".reduce(");
    const action = page.locator(".action-widget .monaco-list-row", {
      hasText: "Use minBy, adding",
    });
    assert.match(await textOf(action), /\btie/);
    const titles = await page.locator(".action-widget .monaco-list-row .title").allInnerTexts();
    assert.ok(titles.includes("Turn off min-by in workspace settings"), String(titles));
    assert.deepEqual(
      titles.filter(({ length }) => length > 80),
      [],
    );
    await takeScreenshot(
      session,
      "quick-fix",
      page.locator(".tab.active"),
      page.locator(".action-widget"),
    );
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
    await takeScreenshot(
      session,
      "workspace",
      page.locator(".part.panel .composite.title"),
      problems.locator(".monaco-list-row").last(),
    );
  },

  async "shows a diff of every file on Fix Workspace"(session) {
    const { page, workspace } = session;
    const shop = join(workspace, "shop");
    mkdirSync(shop);
    for (const [name, text] of Object.entries(SHOP)) writeFileSync(join(shop, name), text);
    await runCommand(page, "View: Toggle Panel Visibility");
    await runCommand(page, "Loopless: Fix Workspace");
    const diffs = page.locator(".multiDiffEditor");
    const second = diffs.locator(".multiDiffEntry", { hasText: "pages.ts" });
    await second.locator(".view-line", { hasText: /chunk\(rows/ }).waitFor();
    await second.locator(".line-insert").first().waitFor();
    await page.locator(".tab.active .label-name:not(.italic *)", { hasText: "3 files" }).waitFor();
    await page.mouse.move(0, 0);
    await page.locator(".workbench-hover").waitFor({ state: "detached" });
    await takeScreenshot(session, "fix-workspace", page.locator(".sidebar > .title"), second);
    await page.locator(".part.editor").getByRole("button", { name: "Discard" }).click();
    await diffs.waitFor({ state: "detached" });
    assert.equal(readFileSync(join(shop, "pages.ts"), "utf8"), SAFE_CHUNK_LOOP);
    rmSync(shop, { recursive: true });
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
    await pickQuickly(page, "typed/gaps.ts", "gaps.ts");
    await codeLine(page, "club.joined.length").waitFor();
    await waitForTypeScript(page, "gaps");
    await squiggles(page).first().waitFor();
    await openLightBulb(page, "club.joined.length");
    const action = page.locator(".action-widget .monaco-list-row", {
      hasText: "Use eachCons, adding",
    });
    assert.doesNotMatch(await textOf(action), /an array/);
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
