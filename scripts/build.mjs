import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { writeCodeCaches } from "./build-code-cache.mjs";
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
  define: { "import.meta.filename": "__filename" },
  logLevel: "warning",
  metafile: true,
};

/** Builds with `module` in the place of project/parsing/parser.ts. */
function parserFrom(module) {
  return {
    name: "parser",
    setup(bundler) {
      const parser = join(root, "server/src/project/parsing/parser.ts");
      bundler.onResolve({ filter: /\/parser\.ts$/ }, ({ resolveDir, path }) =>
        join(resolveDir, path) === parser
          ? { path: join(root, "server/src/project/parsing", module) }
          : undefined,
      );
    },
  };
}

/** Large parts that most runs never call. Each is a bundle of its own, with one export. */
const WASM_PARSER = {
  source: "server/src/project/parsing/wasm.ts",
  name: "createWasmParser",
  bundle: "parser-wasm.cjs",
};
const LANGUAGE_SERVER = {
  source: "server/src/lsp/server.ts",
  name: "startServer",
  bundle: "lsp.cjs",
};

const BROWSER_QUERIES = {
  source: "server/src/project/surroundings/browser-queries.ts",
  name: "browsersFor",
  bundle: "browsers.cjs",
};
const YAML = {
  source: "server/src/project/surroundings/yaml.ts",
  name: "parseYaml",
  bundle: "yaml.cjs",
};

const MARKUP = {
  source: "server/src/project/components/markup.ts",
  name: "readMarkup",
  bundle: "markup.cjs",
};

/** browserslist's own build for browsers, which reads no file and loads no module. */
const browserslistWithoutIo = {
  name: "browserslist",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/node$/ }, ({ resolveDir }) =>
      basename(resolveDir) === "browserslist"
        ? { path: join(resolveDir, "browser.js") }
        : undefined,
    );
  },
};

const TYPE_CHECKER = {
  source: "server/src/project/types/checker.ts",
  name: "createTypeChecker",
  bundle: "types.cjs",
  isCached: true,
};

function loadedOnFirstCall({ source, name, bundle, isCached }) {
  return {
    name: bundle,
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/.*\.cjs$/ }, ({ path }) =>
        path === `./${bundle}` ? { path, external: true } : undefined,
      );
      bundler.onLoad(
        { filter: /(?:wasm|server|browser-queries|yaml|markup|checker)\.ts$/ },
        ({ path }) =>
          path === join(root, source)
            ? {
                contents: isCached
                  ? `import { runBundle } from "../launch/code-cache.ts";
let loaded;
export const ${name} = (...all) => (loaded ??= runBundle(require("node:path").join(__filename, "../${bundle}"))).${name}(...all);`
                  : `export const ${name} = (...all) => require("./${bundle}").${name}(...all);`,
              }
            : undefined,
      );
    },
  };
}

/** Both packages ship these. */
const formatBundles = [BROWSER_QUERIES, YAML, MARKUP].map(({ source, bundle }) => ({
  entryPoints: [source],
  outfile: `dist/${bundle}`,
  plugins: [browserslistWithoutIo],
}));

const formatterBundle = {
  entryPoints: ["server/src/project/formatting/bundled.ts"],
  outfile: "dist/formatter.js",
  format: "iife",
  platform: "browser",
  minifyWhitespace: true,
};

/** The npm package and the extension both ship these. */
const typesBundles = [
  {
    entryPoints: [TYPE_CHECKER.source],
    outfile: `dist/${TYPE_CHECKER.bundle}`,
    // The client reads it only to find a compiler of its own, and is given ours.
    define: { ...common.define, "import.meta.url": "undefined" },
    plugins: [BROWSER_QUERIES, YAML, MARKUP].map(loadedOnFirstCall),
  },
  { entryPoints: ["server/src/project/types/link-thread.ts"], outfile: "dist/compiler-link.cjs" },
];

const npmBundles = [
  {
    entryPoints: ["server/src/project/launch/main.ts"],
    outfile: "dist/cli.cjs",
    banner: { js: "#!/usr/bin/env node" },
  },
  { entryPoints: ["server/src/project/launch/main.ts"], outfile: "dist/worker.cjs" },
  {
    entryPoints: ["server/src/cli/main.ts"],
    outfile: "dist/cli-main.cjs",
    plugins: [loadedOnFirstCall(WASM_PARSER), loadedOnFirstCall(LANGUAGE_SERVER)],
  },
  {
    entryPoints: ["server/src/project/pool/worker-main.ts"],
    outfile: "dist/worker-main.cjs",
    // The parser loads a native binary from its own folder.
    external: ["oxc-parser"],
    plugins: [parserFrom("native.ts")],
  },
  {
    entryPoints: [LANGUAGE_SERVER.source],
    outfile: `dist/${LANGUAGE_SERVER.bundle}`,
    plugins: [loadedOnFirstCall(WASM_PARSER)],
  },
  { entryPoints: [WASM_PARSER.source], outfile: `dist/${WASM_PARSER.bundle}` },
  {
    entryPoints: ["server/src/eslint/plugin.ts"],
    outfile: "dist/eslint-plugin.cjs",
    plugins: [loadedOnFirstCall(WASM_PARSER)],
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
    plugins: [parserFrom("portable.ts")],
  },
  {
    entryPoints: ["server/src/project/pool/worker-main.ts"],
    outfile: "dist/server-worker.cjs",
    plugins: [parserFrom("portable.ts")],
  },
  { entryPoints: ["client/src/extension.ts"], outfile: "dist/extension.cjs", external: ["vscode"] },
];

const testBundle = {
  entryPoints: ["test/vscode/index.ts"],
  outfile: "dist/test/vscode.cjs",
  external: ["vscode", "mocha"],
};

async function buildWithLicences(bundles, shared, licenceFile) {
  const lazy = [BROWSER_QUERIES, YAML, MARKUP, TYPE_CHECKER].map(loadedOnFirstCall);
  const results = await Promise.all(
    bundles.map(({ plugins = [], ...bundle }) =>
      build({ ...common, ...bundle, plugins: [...plugins, ...lazy] }),
    ),
  );
  const metafiles = [...results, ...shared].map(({ metafile }) => metafile);
  writeFileSync(join(root, licenceFile), thirdPartyLicences(root, metafiles));
}

// V8 would accept the old bytecode for a new bundle of the same length.
rmSync(join(root, "dist/code-cache"), { recursive: true, force: true });
const shared = await Promise.all(
  [...formatBundles, formatterBundle, ...typesBundles].map((bundle) =>
    build({ ...common, ...bundle }),
  ),
);
await Promise.all([
  buildWithLicences(npmBundles, shared, "dist/third-party-licences.txt"),
  buildWithLicences(extensionBundles, shared, "dist/extension-third-party-licences.txt"),
  build({ ...common, ...testBundle }),
]);
await writeCodeCaches(root);
const wasm = createRequire(import.meta.url).resolve("oxc-parser/wasm");
copyFileSync(wasm, join(root, "dist/parser.wasm"));
chmodSync(join(root, "dist/cli.cjs"), 0o755);
