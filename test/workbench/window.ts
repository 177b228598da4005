import { join } from "node:path";
import type { FrameLocator, Locator, Page } from "playwright-core";

const SCREENSHOTS = join(import.meta.dirname, "../../.cache/screenshots");

/** A VS Code window, used by mouse and keyboard. */
export class Window {
  constructor(readonly page: Page) {}

  runCommand(title: string): Promise<void> {
    return this.#pick(`>${title}`, title);
  }

  async openFile(name: string): Promise<void> {
    await this.#pick(name, name);
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
  }

  async choose(label: string): Promise<void> {
    await this.page
      .locator(".quick-input-list .monaco-list-row", { hasText: label })
      .first()
      .click();
  }

  /** Opens the `{}` menu, until Loopless's entry reads as expected. */
  async languageStatus(expected: RegExp): Promise<Locator> {
    const entry = this.page.locator(".hover-language-status", { hasText: expected });
    for (let attempt = 0; attempt < 30; attempt++) {
      await this.page.keyboard.press("Escape");
      await this.page.locator('[id="status.languageStatus"]').click();
      if (
        await entry.waitFor({ timeout: 1000 }).then(
          () => true,
          () => false,
        )
      )
        return entry;
    }
    throw new Error(`The language status never matched ${expected}.`);
  }

  toast(text: RegExp): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  webview(): FrameLocator {
    return this.page.locator("iframe.webview:visible").contentFrame().frameLocator("#active-frame");
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
  }

  async #pick(typed: string, label: string): Promise<void> {
    // By mouse: a webview that holds the focus does not always pass F1 on.
    await this.page.locator(".command-center-quick-pick").click();
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.choose(label);
  }
}
