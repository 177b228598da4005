import { chmodSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // jsonc-parser's `main` is a UMD build whose `require` calls cannot be bundled.
  mainFields: ["module", "main"],
  // The parser loads a native binary from its own folder.
  external: ["oxc-parser"],
  logLevel: "warning",
};

const bundles = [
  {
    entryPoints: ["server/src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    banner: { js: "#!/usr/bin/env node" },
  },
  {
    entryPoints: ["server/src/eslint/plugin.ts"],
    outfile: "dist/eslint-plugin.cjs",
    // So that `require` and a default `import` both give the plugin itself.
    footer: { js: "module.exports = module.exports.default;" },
  },
  {
    entryPoints: ["server/src/eslint/eslint-plugin.d.cts"],
    outfile: "dist/eslint-plugin.d.cts",
    loader: { ".cts": "copy" },
  },
  { entryPoints: ["server/src/lsp/main.ts"], outfile: "dist/server.cjs" },
  { entryPoints: ["client/src/extension.ts"], outfile: "dist/extension.cjs", external: ["vscode"] },
  {
    entryPoints: ["test/vscode/index.ts"],
    outfile: "dist/test/vscode.cjs",
    external: ["vscode", "mocha"],
  },
];

await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle })));
chmodSync(new URL("../dist/cli.cjs", import.meta.url), 0o755);
