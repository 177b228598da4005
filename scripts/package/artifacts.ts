import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Manifest extends Record<string, unknown> {
  name: string;
  version: string;
  main: string;
  icon: string;
  files: string[];
  optionalDependencies: Record<string, string>;
  contributes: object;
}

export const ROOT = resolve(import.meta.dirname, "../..");
export const MANIFEST: Manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
/** For any platform, and so without a compiler. */
export const UNIVERSAL_VSIX = join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.vsix`);
export const TARBALL = join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.tgz`);

/** A compiler's package is this and its platform, which Node, npm and vsce all spell alike. */
export const COMPILER_PREFIX = "@typescript/typescript-";
export const PLATFORMS = Object.keys(MANIFEST.optionalDependencies)
  .filter((name) => name.startsWith(COMPILER_PREFIX))
  .map((name) => name.slice(COMPILER_PREFIX.length));
export const THIS_PLATFORM = `${process.platform}-${process.arch}`;

/** The one that a user of this platform installs. */
export function vsixFor(platform: string): string {
  return PLATFORMS.includes(platform)
    ? join(ROOT, `${MANIFEST.name}-${platform}-${MANIFEST.version}.vsix`)
    : UNIVERSAL_VSIX;
}

export const VSIX = vsixFor(THIS_PLATFORM);
