import { chmodSync, copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyLicences } from "./licences.mjs";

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
  metafile: true,
};

const portableParser = {
  name: "portable-parser",
  setup(bundler) {
    const parser = join(root, "server/src/project/parser.ts");
    bundler.onResolve({ filter: /\/parser\.ts$/ }, ({ resolveDir, path }) =>
      join(resolveDir, path) === parser
        ? { path: join(root, "server/src/project/parser-portable.ts") }
        : undefined,
    );
  },
};

const npmBundles = [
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
];

const extensionBundles = [
  {
    entryPoints: ["server/src/lsp/main.ts"],
    outfile: "dist/server.cjs",
    external: [],
    plugins: [portableParser],
  },
  { entryPoints: ["client/src/extension.ts"], outfile: "dist/extension.cjs", external: ["vscode"] },
];

const testBundle = {
  entryPoints: ["test/vscode/index.ts"],
  outfile: "dist/test/vscode.cjs",
  external: ["vscode", "mocha"],
};

async function buildWithLicences(bundles, licenceFile) {
  const results = await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle })));
  const metafiles = results.map(({ metafile }) => metafile);
  writeFileSync(join(root, licenceFile), thirdPartyLicences(root, metafiles));
}

await Promise.all([
  buildWithLicences(npmBundles, "dist/third-party-licences.txt"),
  buildWithLicences(extensionBundles, "dist/extension-third-party-licences.txt"),
  build({ ...common, ...testBundle }),
]);
const wasm = createRequire(import.meta.url).resolve("oxc-parser/wasm");
copyFileSync(wasm, join(root, "dist/parser.wasm"));
chmodSync(join(root, "dist/cli.cjs"), 0o755);
