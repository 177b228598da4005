import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { MANIFEST, ROOT, VSIX } from "./artifacts.ts";
import { extensionPage } from "./extension-page.ts";

const NPM_ONLY_KEYS = new Set([
  "allowScripts",
  "bin",
  "dependencies",
  "devDependencies",
  "exports",
  "overrides",
  "peerDependencies",
  "peerDependenciesMeta",
  "prettier",
  "scripts",
]);

/** Packs from a staging folder, because package.json's `files` describes the npm tarball. */
export async function packVsix(): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), "loopless-vsix-"));
  try {
    stageExtension(stage);
    await createVSIX({
      cwd: stage,
      packagePath: VSIX,
      dependencies: false,
      allowMissingRepository: true,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

function stageExtension(stage: string): void {
  const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
  const copied = [
    MANIFEST.main,
    MANIFEST.icon,
    "dist/server.cjs",
    "dist/parser.wasm",
    "LICENSE",
    ...pathsIn(MANIFEST.contributes),
  ];
  const written = {
    "README.md": extensionPage(read("README.md"), read("docs/editor.md")),
    "third-party-licences.txt": read("dist/extension-third-party-licences.txt"),
  };
  const manifest = {
    ...Object.fromEntries(Object.entries(MANIFEST).filter(([key]) => !NPM_ONLY_KEYS.has(key))),
    files: [...copied, ...Object.keys(written)].map((file) => file.replace(/^\.\//, "")),
  };
  for (const file of copied) cpSync(join(ROOT, file), join(stage, file));
  for (const [file, text] of Object.entries(written)) writeFileSync(join(stage, file), text);
  writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
}

/** The grammars, schemas and walkthrough pages that a part of the manifest names. */
function pathsIn(value: unknown): string[] {
  if (typeof value === "string") {
    return /^(\.\/)?([\w-]+\/)+[\w.-]+\.(json|md|png|svg)$/.test(value) ? [value] : [];
  }
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(pathsIn) : [];
}
