/** Parsing a bundle takes longer than linting a small file, so the build stores V8's bytecode. */
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { Script } from "node:vm";

/** Bytecode suits only the Node that made it. */
export function cacheFileOf(bundle: string): string {
  const name = `${path.basename(bundle, ".cjs")}-${process.version}-${process.platform}-${process.arch}`;
  return path.join(path.dirname(bundle), "code-cache", name);
}

export function compile(bundle: string, cachedData?: Buffer): Script {
  const source = `(function (require, __filename, module) {${fs.readFileSync(bundle, "utf8")}\n})`;
  return new Script(source, { filename: bundle, cachedData });
}

/** Gives the bundle's exports. */
export function runBundle(bundle: string): unknown {
  const load = Module.createRequire(bundle);
  const cacheFile = cacheFileOf(bundle);
  if (fs.existsSync(cacheFile)) {
    const module = { exports: {} };
    compile(bundle, fs.readFileSync(cacheFile)).runInThisContext()(load, bundle, module);
    return module.exports;
  }
  // Node 22.8 and later can keep a cache of their own.
  (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  return load(bundle);
}
