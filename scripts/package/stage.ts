import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { MANIFEST, ROOT } from "./artifacts.ts";

/** With `scripts` left in, npm would ask users to approve a `prepare` that has nothing to build. */
const DEVELOPMENT_KEYS = ["allowScripts", "devDependencies", "overrides", "prettier", "scripts"];

export interface Contents {
  manifest: object;
  /** Paths in the checkout. */
  copied: string[];
  /** Texts by path. */
  written?: Record<string, string>;
}

export function manifestWithout(keys: string[]): object {
  const leftOut = new Set([...DEVELOPMENT_KEYS, ...keys]);
  return Object.fromEntries(Object.entries(MANIFEST).filter(([key]) => !leftOut.has(key)));
}

/** Runs `pack` on a temporary folder, since each package needs a manifest of its own. */
export async function withStage(
  { manifest, copied, written = {} }: Contents,
  pack: (folder: string) => unknown,
): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), "loopless-package-"));
  try {
    for (const path of copied) cpSync(join(ROOT, path), join(stage, path), { recursive: true });
    for (const [file, text] of Object.entries(written)) {
      mkdirSync(dirname(join(stage, file)), { recursive: true });
      writeFileSync(join(stage, file), text);
    }
    writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
    await pack(stage);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
