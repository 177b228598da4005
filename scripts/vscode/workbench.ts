import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

const OFFLINE_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--no-first-run",
];

/** Runs `use` with a page in a headless Chromium that can reach `host` and nothing else. */
export async function withPage<T>(host: string, use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  try {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.context().route(
      (url) => url.protocol.startsWith("http") && url.host !== host,
      (route) => route.abort(),
    );
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** `paths` are what desktop VS Code takes as the command-line flags of the same names. */
export function workbenchUrl(
  host: string,
  folder: string,
  paths: { extensionDevelopmentPath: string; extensionTestsPath?: string },
): string {
  const payload = Object.entries(paths).map(([flag, path]) => [
    flag,
    `vscode-remote://${host}${pathToFileURL(path).pathname}`,
  ]);
  return `http://${host}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`;
}

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((bin) => join(bin, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("chromium is not on the PATH: install it, or set CHROMIUM.");
  return path;
}
