/** Parsing a bundle takes longer than linting a small file, so the build stores V8's bytecode. */
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { Script } from "node:vm";
import { WORKER_FLAGS } from "../pool/node-flags.ts";

/** Bytecode suits only the Node that made it, and the flags that it ran with. */
export function cacheFileOf(bundle: string): string {
  const role = process.execArgv.includes(WORKER_FLAGS[0]!) ? "worker" : "main";
  const name = `${path.parse(bundle).name}-${role}-${process.version}-${process.platform}-${process.arch}`;
  return path.join(path.dirname(bundle), "code-cache", name);
}

export function bytecodeOf(bundle: string): Buffer | undefined {
  const cacheFile = cacheFileOf(bundle);
  return fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
}

export function compile(bundle: string, cachedData?: Buffer): Script {
  const source = `(function (require, __filename, module) {${fs.readFileSync(bundle, "utf8")}\n})`;
  return new Script(source, { filename: bundle, cachedData });
}

/** Gives the bundle's exports. */
export function runBundle(bundle: string): unknown {
  const load = Module.createRequire(bundle);
  const bytecode = bytecodeOf(bundle);
  if (bytecode) {
    const module = { exports: {} };
    compile(bundle, bytecode).runInThisContext()(load, bundle, module);
    return module.exports;
  }
  // Node 22.8 and later can keep a cache of their own.
  (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  return load(bundle);
}
