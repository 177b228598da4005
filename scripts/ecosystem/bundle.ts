import { join } from "node:path";
import { buildSync } from "esbuild";
import { installPackages } from "../corpus/corpus.ts";

export const WORKLOADS = join(import.meta.dirname, "workloads");

/** Bundles a script with the sources of one copy of the corpus. Its paths start from workloads/. */
export function bundle(script: string, copy: string, outfile: string): void {
  buildSync({
    stdin: { contents: `require("./set-up.ts");\n${script}`, resolveDir: WORKLOADS },
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    jsx: "automatic",
    loader: { ".css": "empty" },
    // Our own tsconfig.json must not apply to other people's code.
    tsconfigRaw: {},
    // Nothing may be dropped as unused, or its rewrites would not run.
    ignoreAnnotations: true,
    keepNames: true,
    nodePaths: [installPackages()],
    alias: {
      corpus: copy,
      three: join(copy, "three/src/Three.js"),
      tldraw: join(copy, "tldraw/src/index.ts"),
      "@tldraw/editor": join(copy, "tldraw-editor/src/index.ts"),
    },
    logLevel: "error",
  });
}
