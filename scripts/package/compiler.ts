/** TypeScript's compiler for any platform: npm itself installs only this machine's. */
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { COMPILER_PREFIX, MANIFEST, ROOT } from "./artifacts.ts";

const CACHE = join(ROOT, ".cache/compilers");

export interface LockedPackage {
  name: string;
  version: string;
  integrity: string;
}

export function programName(platform: string): string {
  return platform.startsWith("win32-") ? "tsc.exe" : "tsc";
}

/** Fills a new folder with the program, its `lib.*.d.ts` files, its licence and its notice. */
export function unpackCompiler(platform: string, folder: string): void {
  const input = fetchPackage(lockedPackage(COMPILER_PREFIX + platform), CACHE);
  mkdirSync(folder, { recursive: true });
  // No path is an argument, since GNU tar takes `C:` for a host.
  execFileSync("tar", ["-xzf", "-"], { cwd: folder, input });
  const unpacked = join(folder, "package");
  for (const file of readdirSync(join(unpacked, "lib"))) {
    renameSync(join(unpacked, "lib", file), join(folder, file));
  }
  for (const file of ["LICENSE", "NOTICE.txt"])
    renameSync(join(unpacked, file), join(folder, file));
  rmSync(unpacked, { recursive: true });
}

function lockedPackage(name: string): LockedPackage {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  const locked = packages[`node_modules/${name}`];
  // The bundled client speaks the protocol of its own release only.
  const { version } = packages["node_modules/typescript"];
  if (locked?.version !== version || MANIFEST.optionalDependencies[name] !== version) {
    throw new Error(
      `package.json and its lockfile must have ${name} at ${version}, as typescript is.`,
    );
  }
  return { name, version, integrity: locked.integrity };
}

/** Its tarball, from the cache or else from npm's configured registry. */
export function fetchPackage({ name, version, integrity }: LockedPackage, cache: string): Buffer {
  const file = join(cache, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  const readIfIntact = (): Buffer | undefined => {
    if (!existsSync(file)) return undefined;
    const bytes = readFileSync(file);
    const digest = createHash("sha512").update(bytes).digest("base64");
    return `sha512-${digest}` === integrity ? bytes : undefined;
  };
  const cached = readIfIntact();
  if (cached) return cached;

  mkdirSync(cache, { recursive: true });
  const flags = `--prefer-offline --loglevel=error --pack-destination "${cache}"`;
  execSync(`npm pack ${flags} ${name}@${version}`, { cwd: ROOT });
  const fetched = readIfIntact();
  if (fetched) return fetched;
  rmSync(file, { force: true });
  throw new Error(`${name}@${version} does not match its integrity in package-lock.json.`);
}
