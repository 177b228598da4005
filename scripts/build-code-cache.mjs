// Plain JavaScript, like the build that calls it.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";

const WRITE_CACHE = `
  import fs from "node:fs";
  import path from "node:path";
  import v8 from "node:v8";
  import { cacheFileOf, compile } from "./launch/code-cache.ts";

  const bundle = process.argv[1];
  v8.setFlagsFromString("--no-lazy");
  const script = compile(bundle);
  // V8 rejects a cache that was made under other flags than it runs with.
  v8.setFlagsFromString("--lazy");
  fs.mkdirSync(path.dirname(cacheFileOf(bundle)), { recursive: true });
  fs.writeFileSync(cacheFileOf(bundle), script.createCachedData());
`;

/** Stores the bytecode of every function in the command and in its worker. */
export async function writeCodeCaches(root) {
  const bundled = (contents, format) =>
    buildSync({
      stdin: { contents, resolveDir: join(root, "server/src/project") },
      bundle: true,
      platform: "node",
      format,
      write: false,
    }).outputFiles[0].text;
  const flagsModule = bundled('export * from "./pool/node-flags.ts";', "esm");
  const { WORKER_FLAGS } = await import(`data:text/javascript,${encodeURIComponent(flagsModule)}`);
  const script = bundled(WRITE_CACHE, "cjs");
  for (const [bundle, flags] of [
    ["dist/cli-main.cjs", []],
    ["dist/worker-main.cjs", WORKER_FLAGS],
    ["dist/types.cjs", []],
    ["dist/types.cjs", WORKER_FLAGS],
    ["dist/formatter.js", []],
    ["dist/formatter.js", WORKER_FLAGS],
  ]) {
    execFileSync(process.execPath, [...flags, "-e", script, join(root, bundle)]);
  }
}
