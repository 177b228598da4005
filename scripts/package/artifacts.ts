import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Manifest extends Record<string, unknown> {
  name: string;
  version: string;
  main: string;
  icon: string;
  files: string[];
  contributes: object;
}

export const ROOT = resolve(import.meta.dirname, "../..");
export const MANIFEST: Manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const VSIX = join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.vsix`);
export const TARBALL = join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.tgz`);
