import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { MANIFEST, ROOT, VSIX } from "./artifacts.ts";
import { extensionPage } from "./extension-page.ts";
import { manifestWithout, withStage } from "./stage.ts";

const NPM_ONLY_KEYS = ["bin", "dependencies", "exports"];

export async function packVsix(): Promise<void> {
  const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
  const copied = [
    MANIFEST.main,
    MANIFEST.icon,
    "dist/server.cjs",
    "dist/server-worker.cjs",
    "dist/browsers.cjs",
    "dist/yaml.cjs",
    "dist/parser.wasm",
    "LICENSE",
    ...pathsIn(MANIFEST.contributes),
  ];
  const written = {
    "README.md": extensionPage(read("README.md"), read("docs/editor.md")),
    "third-party-licences.txt": read("dist/extension-third-party-licences.txt"),
  };
  const manifest = {
    ...manifestWithout(NPM_ONLY_KEYS),
    files: [...copied, ...Object.keys(written)].map((file) => file.replace(/^\.\//, "")),
  };
  await withStage({ manifest, copied, written }, (cwd) =>
    createVSIX({ cwd, packagePath: VSIX, dependencies: false, allowMissingRepository: true }),
  );
}

/** The grammars, schemas and walkthrough pages that a part of the manifest names. */
function pathsIn(value: unknown): string[] {
  if (typeof value === "string") {
    return /^(\.\/)?([\w-]+\/)+[\w.-]+\.(json|md|png|svg)$/.test(value) ? [value] : [];
  }
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(pathsIn) : [];
}
